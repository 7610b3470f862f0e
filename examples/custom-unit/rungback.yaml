# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
plugins: [./counter.mjs]
program: cutter.txt
units:
  - { model: ACME-CT01, slot: 0, unit: 0, name: encoder, divider: 2 }
memory:
  Length: "&5000"
