version: 1
control: DM 0300
notify: DM 0310
numerals:
  - { table: 1, address: LR 01 }
  - { table: 2, address: LR 33 }
screens:
  - number: 1
    title: Conveyor
    items:
      - { switch: Start, bit: 20100, light: 20000 }
      - { switch: Stop, bit: 20101 }
      - { lamp: Belt, bit: 00100 }
      - { lamp: Outfeed has room, bit: LR 3200 }
      - { numeral: Sent, table: 1 }
      - { numeral: Packed, table: 2 }
