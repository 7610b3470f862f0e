# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
program: polling.txt
memory:
  DM 6555: 6000 # port A: protocol macro
  ReadRequest: [0002, 0000]
  Command: [0003, 0000]
units:
  - { model: C200HW-COM06, include: macros.yaml }
  - { model: SERIAL-DEVICE, port: A, name: oven, include: controller.yaml }
