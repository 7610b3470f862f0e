# yaml-language-server: $schema=../../docs/rungback.schema.json
version: 1
cpu: C200HX-CPU64
# Put your own files here, in order: listings, or CX-Programmer's .cxp, .cxt and .cxr.
program: program.txt
units:
  - { model: C200H-ID212, slot: 0 }
  - { model: C200H-OC225, slot: 1 }
