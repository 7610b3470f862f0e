# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
plcs:
  infeed:
    program: infeed.txt
    memory:
      AR 07: 000D # automatic data link: LR only, two nodes of 32 words
      DM 6645: 4000 # RS-232C port: NT Link 1:1
    units:
      - { model: C200H-ID212, slot: 0 }
      - { model: C200H-OC225, slot: 1 }
      - { model: C200HW-COM01 }
      - { model: C200HW-SLK23, slot: 9, name: link, node: 1, startDataLink: true }
      - { model: NT31, port: rs232c, name: terminal, include: screens.yaml }
  outfeed:
    program: outfeed.txt
    units:
      - { model: C200H-OC225, slot: 1 }
      - { model: C200HW-COM01 }
      - { model: C200HW-SLK23, slot: 9, name: link, node: 2 }
model: plant.js
