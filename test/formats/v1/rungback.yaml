version: 1
plcs:
  a:
    cpu: C200HX-CPU64
    program: a.txt
    clock: 2026-03-01 06:00:00
    cassette: { model: C200HW-ME16K }
    ioTable: mounted
    memory:
      - dm.csv
      - { AR 07: 0005, DM 6555: 6000, DM 6645: 4000, DM 0200: [1234, 0001, C000, 0002] }
    units:
      - { model: C200H-ID212, slot: 0 }
      - { model: C200H-OC225, slot: 1 }
      - { model: C200H-TM001, slot: 2, timers: [0.6s, { time: 20s, resistor: external }] }
      - { model: C200H-AD001, unit: 0, name: sensor }
      - { model: C200H-DA001, unit: 1 }
      - { model: C200H-PID03, unit: 2, loops: [{ sp: 500 }] }
      - { model: C200H-AD003, unit: 3 }
      - model: C200HW-COM04
        sequences:
          - { number: 900, terminator: CR, steps: [{ send: '"A" + <t>', receive: '(W(1),*) + <t>', retries: 1 }] }
      - { model: SERIAL-DEVICE, port: A, include: device.yaml }
      - { model: C200HW-SLK23, node: 1, startDataLink: true }
      - model: NT31
        port: rs232c
        name: pt
        control: DM 0310
        notify: DM 0320
        numerals: [{ table: 1, address: DM 0300 }]
        screens: [{ number: 1, items: [{ numeral: Speed, table: 1, input: true }] }]
  b:
    program: |
      LD 25313
      INC(38) DM 0000
      END(01)
    units: [{ model: C200HW-COM01 }, { model: C200HW-SLK23, node: 2 }]
