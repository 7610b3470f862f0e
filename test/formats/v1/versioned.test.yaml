version: 1
scenarios:
  - name: a forced input drives an output
    units: [{ model: C200H-OD212, slot: 1 }]
    program: |
      LD 00000
      OUT 00100
      END(01)
    expect-check: []
    steps:
      - force: { 00000: on }
      - run: 10ms
      - expect-terminal: { 00100: on }
      - expect-cycle-time: { max: 1ms }
      - hostlink: { send: "@00RR00010001{fcs}*", reply: "@00RR000001{fcs}*" }
      - mode: RUN
      - power: cycle
      - scan: 1
      - expect: { 00100: off }
