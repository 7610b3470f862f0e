# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
program: timers.txt
units:
  - { model: C200H-ID212, slot: 0 }
  - model: C200H-TM001
    slot: 2
    name: timers
    timers:
      - 0.6s
      - 3s
      - { time: 20s, range: 10-60s, resistor: external }
      - { time: 8min, range: 1-10min, resistor: external }
  - { model: C200H-OC225, slot: 5 }
