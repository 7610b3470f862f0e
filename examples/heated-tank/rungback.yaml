# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
program: tank.txt
units:
  - { model: C200H-AD001, slot: 0, unit: 0, name: sensor, ranges: 4-20mA }
  - { model: C200H-DA001, slot: 1, unit: 1, name: heater, ranges: 4-20mA }
memory: parameters.csv
model: plant.js
