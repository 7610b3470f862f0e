# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
cpu: C200HG-CPU43
program: filler.txt
units:
  - { model: C200H-ID212, slot: 0, name: inputs }
  - { model: C200H-OC225, slot: 1, name: outputs }
memory:
  # "FILLING STALLED "
  FaultText: [4649, 4C4C, 494E, 4720, 5354, 414C, 4C45, 4420]
model: plant.js
