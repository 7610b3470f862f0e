# Shifts, moves and compares.
# Reference: spec/instructions.md and spec/instructions-basic.md.
# Flags are copied to word 201: 20102 N, 20103 ER, 20104 CY, 20105 GR, 20106 EQ, 20107 LE.

- name: SFT shifts once for each rise of P
  source: W303 5-15-1
  basis: rule
  program: |
    LD 00000
    LD 00001
    LD 00002
    SFT(10) 010 010
    END(01)
  steps:
    - scan: 1
    - set: { 000: 0003 }
    - scan: 3
    - expect: { 010: 0001 }
    - set: { 000: 0001 }
    - scan: 1
    - expect: { 010: 0001 }
    - set: { 000: 0002 }
    - scan: 1
    - expect: { 010: 0002 }
    - set: { 000: 0000 }
    - scan: 1
    - set: { 000: 0003 }
    - scan: 1
    - expect: { 010: 0005 }

- name: SFT carries from word to word and loses the top bit
  source: W303 5-15-1
  basis: rule
  program: |
    LD 00000
    LD 00001
    LD 00002
    SFT(10) HR 01 HR 03
    END(01)
  steps:
    - set: { HR 00: [FFFF, 8000, 8001, C000, 0000] }
    - scan: 1
    - set: { 00001: on }
    - scan: 1
    - set: { 00001: off }
    - scan: 1
    - expect: { HR 00: [FFFF, 0000, 0003, 8001, 0000] }

- name: SFT clocked by the 1 s pulse
  source: W303 5-15-1
  basis: example
  program: |
    LD 00005
    LD 25502
    LD 00006
    SFT(10) 010 012
    END(01)
  steps:
    - set: { 00005: on }
    - run: 18.5s
    - expect: { 010: FFFF, 01100: on, 01101: on, 01104: off, 012: 0000 }
    - set: { 00006: on }
    - scan: 1
    - expect: { 010: [0000, 0000, 0000] }

- name: An interlocked SFT neither shifts nor resets
  source: W303 5-10
  basis: rule
  program: |
    LD NOT 00003
    IL(02)
    LD 00000
    LD 00001
    LD 00002
    SFT(10) 020 020
    ILC(03)
    END(01)
  steps:
    - set: { 020: 0F00 }
    - scan: 1
    - set: { 00003: on }
    - set: { 00001: on }
    - scan: 1
    - set: { 00001: off }
    - scan: 1
    - set: { 00002: on }
    - scan: 1
    - set: { 00002: off }
    - scan: 1
    - expect: { 020: 0F00 }
    - set: { 00003: off }
    - scan: 1
    - set: { 00001: on }
    - scan: 1
    - set: { 00001: off }
    - scan: 1
    - expect: { 020: 1E00 }

- name: SFTR shifts left with the input bit
  source: W303 5-15-2
  basis: rule
  program: |
    LD 00000
    @SFTR(84) HR 00 DM 0010 DM 0011
    END(01)
  steps:
    - set: { DM 0010: [8001, 4000, 0000] }
    - scan: 1
    - set: { HR 00: 7000, 00000: on }
    - scan: 2
    - expect: { DM 0010: [0003, 8001, 0000] }

- name: SFTR does nothing without bit 14, and bit 15 clears register and CY
  source: W303 5-15-2
  basis: rule
  program: |
    LD 25313
    STC(40)
    SFTR(84) HR 00 DM 0010 DM 0011
    LD 25504
    OUT 20104 ; CY
    END(01)
  steps:
    - set: { DM 0009: [1111, 2222, 3333, 4444], HR 00: 3000 }
    - scan: 1
    - expect: { DM 0010: [2222, 3333] }
    - set: { HR 00: F000 }
    - scan: 1
    - expect: { DM 0009: [1111, 0000, 0000, 4444], 20104: off }

- name: ASL shifts in a 0 and puts bit 15 into CY
  source: W303 5-15-3
  basis: rule
  program: |
    LD 25313
    STC(40)
    ASL(25) DM 0000
    LD 25503
    OUT 20103 ; ER
    LD 25504
    OUT 20104 ; CY
    END(01)
  steps:
    - set: { DM 0000: 9C53 }
    - scan: 1
    - expect: { DM 0000: 38A6, 20104: on, 20103: off }
    - scan: 1
    - expect: { DM 0000: 714C, 20104: off }

- name: ASR puts bit 0 into CY
  source: W303 5-15-4
  basis: rule
  program: |
    LD 25313
    ASR(26) DM 0000
    LD 25504
    OUT 20104 ; CY
    END(01)
  steps:
    - set: { DM 0000: 4C55 }
    - scan: 1
    - expect: { DM 0000: 262A, 20104: on }
    - scan: 1
    - expect: { DM 0000: 1315, 20104: off }

- name: ROL rotates through CY
  source: W303 5-15-5
  basis: rule
  program: |
    LD 00000
    STC(40)
    LD 25313
    ROL(27) DM 0000
    LD 25504
    OUT 20104 ; CY
    END(01)
  steps:
    - set: { DM 0000: 8001 }
    - scan: 1
    - expect: { DM 0000: 0002, 20104: on }
    - scan: 1
    - expect: { DM 0000: 0004, 20104: off }
    - set: { 00000: on }
    - scan: 1
    - expect: { DM 0000: 0009, 20104: off }

- name: ROR moves the bits right and bit 0 into CY
  source: W303 5-15-6
  basis: rule
  program: |
    LD 00000
    STC(40)
    LD 25313
    ROR(28) DM 0000
    LD 25504
    OUT 20104 ; CY
    END(01)
  steps:
    - set: { DM 0000: 8422 }
    - scan: 1
    - expect: { DM 0000: 4211, 20104: off }
    - set: { 00000: on }
    - scan: 1
    - expect: { DM 0000: A108, 20104: on }

- name: SLD over three words
  source: CV 5-14-23, as W303 5-15-7
  basis: example
  program: |
    LD 25313
    SLD(74) DM 0010 DM 0012
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0009: [FFFF, 9ABC, 5678, 1234, FFFF] }
    - scan: 1
    - expect: { DM 0009: [FFFF, ABC0, 6789, 2345, FFFF], 20103: off }

- name: SRD over three words
  source: CV 5-14-24, as W303 5-15-8
  basis: example
  program: |
    LD 25313
    SRD(75) DM 0010 DM 0012
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0009: [FFFF, 9ABC, 5678, 1234, FFFF] }
    - scan: 1
    - expect: { DM 0009: [FFFF, 89AB, 4567, 0123, FFFF], 20103: off }

- name: SLD and SRD on a single word
  source: W303 5-15-7, 5-15-8
  basis: rule
  program: |
    LD 25313
    SLD(74) HR 00 HR 00
    SRD(75) HR 01 HR 01
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: [1234, 1234, FFFF] }
    - scan: 1
    - expect: { HR 00: [2340, 0123, FFFF], 20103: off }
    - scan: 1
    - expect: { HR 00: [3400, 0012, FFFF] }

- name: SLD raises ER when St is above E
  source: W303 5-15-7
  basis: rule
  program: |
    LD 25313
    SLD(74) *DM 0000 *DM 0001
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0011, 0010], DM 0010: [1234, 5678] }
    - scan: 1
    - expect: { 20103: on, DM 0010: [1234, 5678] }

- name: WSFT does nothing when OFF or with a bad pointer
  source: W303 5-15-9, 5-3
  basis: rule
  program: |
    LD 00000
    WSFT(16) *DM 0000 DM 0012
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 001A, DM 0010: [1111, 2222, 3333] }
    - scan: 1
    - expect: { 20103: off }
    - set: { 00000: on }
    - scan: 1
    - expect: { 20103: on, DM 0010: [1111, 2222, 3333] }

- name: ASFT moves words down one place into zeros
  source: W303 5-15-10; CQM1H
  basis: rule
  program: |
    LD 25313
    ASFT(17) HR 00 DM 0100 DM 0105
    END(01)
  steps:
    - set: { HR 00: 6000, DM 0100: [0000, AAAA, BBBB, 0000, 0000, CCCC] }
    - scan: 1
    - expect: { DM 0100: [AAAA, 0000, BBBB, 0000, CCCC, 0000] }
    - scan: 1
    - expect: { DM 0100: [AAAA, BBBB, 0000, CCCC, 0000, 0000] }
    - scan: 5
    - expect: { DM 0100: [AAAA, BBBB, CCCC, 0000, 0000, 0000] }

- name: ASFT needs bit 14 to shift, and bit 15 clears it
  source: W303 5-15-10; CQM1H
  basis: rule
  program: |
    LD 25313
    ASFT(17) HR 00 DM 0100 DM 0105
    END(01)
  steps:
    - set: { HR 00: 2000, DM 0099: [FFFF, 0000, 0001, 0000, 0002, 0000, 0003, FFFF] }
    - scan: 1
    - expect: { DM 0100: [0000, 0001, 0000, 0002, 0000, 0003] }
    - set: { HR 00: 8000 }
    - scan: 1
    - expect: { DM 0099: [FFFF, 0000, 0000, 0000, 0000, 0000, 0000, FFFF] }

- name: ASFT raises ER when St is above E
  source: W303 5-15-10; CQM1H
  basis: rule
  program: |
    LD 25313
    ASFT(17) HR 00 *DM 0000 *DM 0001
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: 8000, DM 0000: [0101, 0100], DM 0100: [1111, 2222] }
    - scan: 1
    - expect: { 20103: on, DM 0100: [1111, 2222] }

- name: MOV sets EQ and N from the value and leaves CY
  source: W303 5-16-1
  basis: rule
  program: |
    LD 25313
    STC(40)
    MOV(21) DM 0000 HR 05
    LD 25402
    OUT 20102 ; N
    LD 25504
    OUT 20104 ; CY
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 8000 }
    - scan: 1
    - expect: { HR 05: 8000, 20102: on, 20106: off, 20104: on }
    - set: { DM 0000: 0000 }
    - scan: 1
    - expect: { HR 05: 0000, 20102: off, 20106: on }
    - set: { DM 0000: 7FFF }
    - scan: 1
    - expect: { HR 05: 7FFF, 20102: off, 20106: off, DM 0000: 7FFF }

- name: MOV through an indirect address
  source: W303 3-6
  basis: example
  program: |
    LD 25313
    MOV(21) *DM 0100 LR 00
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0099: [4C59, 0324, F35A], DM 0324: [5555, 2506, D541] }
    - scan: 1
    - expect: { LR 00: 5555, 20103: off }

- name: MOV raises ER for a pointer that is not BCD or is beyond DM
  source: W303 5-16-1, 5-3
  basis: rule
  program: |
    LD 25313
    MOV(21) *DM 0000 HR 00
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: 1111, DM 0000: 00A0 }
    - scan: 1
    - expect: { 20103: on, HR 00: 1111 }
    - set: { DM 0000: 6656 }
    - scan: 1
    - expect: { 20103: on, HR 00: 1111 }
    - set: { DM 0000: 5999, DM 5999: 2222 }
    - scan: 1
    - expect: { 20103: off, HR 00: 2222 }
    - expect-state: { running: yes }

- name: A good MOV turns ER OFF again, and a pointer set above it counts
  source: W303 5-16-1; CPM1 Appendix B
  basis: rule
  program: |
    LD 25313
    MOV(21) #1234 *DM 0000
    AND 25503
    OUT 20000
    LD 25313
    MOV(21) #0050 DM 0001
    MOV(21) #ABCD *DM 0001
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 005F }
    - scan: 1
    - expect: { 20000: on, 20103: off, DM 0050: ABCD, DM 0080: 0000, DM 0065: 0000, DM 0095: 0000 }

- name: MOV reads the PV of a counter
  source: W303 3-8, 5-16-1
  basis: rule
  program: |
    LD 00000
    LD 00001
    CNT 005 #0020
    LD 25313
    MOV(21) CNT 005 DM 0000
    END(01)
  steps:
    - set: { 00001: on }
    - scan: 1
    - set: { 00001: off }
    - scan: 1
    - expect: { DM 0000: 0020 }
    - set: { 00000: on }
    - scan: 1
    - set: { 00000: off }
    - scan: 1
    - expect: { DM 0000: 0019 }

- name: MVN stores the complement
  source: CV 5-15-2, as W303 5-16-2
  basis: example
  program: |
    LD 25313
    MVN(22) DM 0100 002
    LD 25402
    OUT 20102 ; N
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0100: 801F }
    - scan: 1
    - expect: { 002: 7FE0, DM 0100: 801F, 20102: off, 20106: off }

- name: BSET fills St to E inclusive
  source: W303 5-16-3
  basis: rule
  program: |
    LD 25313
    BSET(71) #A5A5 DM 0010 DM 0013
    BSET(71) DM 0010 HR 99 HR 99
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - scan: 1
    - expect: { DM 0009: [0000, A5A5, A5A5, A5A5, A5A5, 0000], HR 98: [0000, A5A5], 20103: off }

- name: XFER reads its count as BCD
  source: W303 5-16-4
  basis: rule
  program: |
    LD 25313
    XFER(70) #0010 DM 0100 HR 20
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0100: [1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008, 1009, 100A, 100B, 100C] }
    - scan: 1
    - expect: { HR 19: [0000, 1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008, 1009, 100A, 0000, 0000], 20103: off }

- name: XFER raises ER for a bad count
  source: W303 5-16-4
  basis: rule
  program: |
    LD 25313
    XFER(70) HR 00 DM 0000 DM 3000
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 1111, DM 1999: [2222, 3333], HR 00: 000A }
    - scan: 1
    - expect: { 20103: on, DM 3000: 0000 }
    - set: { HR 00: 7000 }
    - scan: 1
    - expect: { 20103: on, DM 3000: 0000 }
    - set: { HR 00: 2000 }
    - scan: 1
    - expect: { 20103: off, DM 3000: 1111, DM 4999: [2222, 0000] }

- name: XFER copies nothing when the destination overruns its area
  source: W303 5-16-4
  basis: rule
  program: |
    LD 25313
    XFER(70) DM 0000 DM 0100 HR 97
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 0005, DM 0100: [1111, 2222, 3333, 4444, 5555] }
    - scan: 1
    - expect: { 20103: on, HR 97: [0000, 0000, 0000] }

- name: XCHG swaps in every cycle
  source: W303 5-16-5
  basis: rule
  program: |
    LD 25313
    XCHG(73) DM 0000 HR 00
    END(01)
  steps:
    - set: { DM 0000: 1234, HR 00: ABCD }
    - scan: 1
    - expect: { DM 0000: ABCD, HR 00: 1234 }
    - scan: 1
    - expect: { DM 0000: 1234, HR 00: ABCD }

- name: DIST stores at a BCD offset
  source: W303 5-16-6
  basis: rule
  program: |
    LD 25313
    DIST(80) #00FF DM 0100 HR 10
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 10: 0010 }
    - scan: 1
    - expect: { DM 0110: 00FF, DM 0116: 0000, DM 0100: 0000, 20103: off }
    - set: { HR 10: 0000 }
    - scan: 1
    - expect: { DM 0100: 00FF }

- name: DIST pushes until the stack is full
  source: W303 5-16-6
  basis: rule
  program: |
    LD 00000
    @DIST(80) 001 DM 0000 #9002
    END(01)
  steps:
    - scan: 1
    - set: { 001: AAAA }
    - set: { 00000: on }
    - scan: 1
    - set: { 00000: off }
    - scan: 1
    - expect: { DM 0000: [0001, AAAA, 0000] }
    - set: { 001: BBBB }
    - set: { 00000: on }
    - scan: 1
    - set: { 00000: off }
    - scan: 1
    - expect: { DM 0000: [0002, AAAA, BBBB] }
    - set: { 001: CCCC }
    - set: { 00000: on }
    - scan: 1
    - set: { 00000: off }
    - scan: 1
    - expect: { DM 0000: [0002, AAAA, BBBB, 0000] }

- name: COLL loads from a BCD offset and sets EQ for zero
  source: W303 5-16-7
  basis: rule
  program: |
    LD 25313
    COLL(81) DM 0100 HR 00 LR 00
    LD 25503
    OUT 20103 ; ER
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0125: 4321, HR 00: 0025 }
    - scan: 1
    - expect: { LR 00: 4321, 20106: off, 20103: off }
    - set: { HR 00: 0026 }
    - scan: 1
    - expect: { LR 00: 0000, 20106: on }

- name: COLL takes the oldest entries of a ten-word stack
  source: C200HS 5-16-7, as W303 5-16-7
  basis: example
  program: |
    LD 00001
    COLL(81) 001 HR 00 LR 20
    END(01)
  steps:
    - set: { HR 00: 9010, 001: [0002, 1234, ABCD], 00001: on }
    - scan: 1
    - expect: { LR 20: 1234, 001: [0001, ABCD] }
    - scan: 1
    - expect: { LR 20: ABCD, 001: 0000 }

- name: COLL in FIFO mode moves the other entries down
  source: CPM1 5-17, as W303 5-16-7
  basis: example
  program: |
    LD 00000
    @COLL(81) DM 0000 216 001
    END(01)
  steps:
    - set: { 216: 9005, DM 0000: [0005, AAAA, BBBB, CCCC, DDDD, EEEE] }
    - scan: 1
    - set: { 00000: on }
    - scan: 2
    - expect: { 001: AAAA, DM 0000: [0004, BBBB, CCCC, DDDD, EEEE] }

- name: COLL in LIFO mode changes only the pointer
  source: CPM1 5-17, as W303 5-16-7
  basis: example
  program: |
    LD 00000
    @COLL(81) DM 0000 216 001
    END(01)
  steps:
    - set: { 216: 8005, DM 0000: [0005, AAAA, BBBB, CCCC, DDDD, EEEE] }
    - scan: 1
    - set: { 00000: on }
    - scan: 2
    - expect: { 001: EEEE, DM 0000: [0004, AAAA, BBBB, CCCC, DDDD, EEEE] }

- name: COLL raises ER for an offset that is not BCD or leaves the area
  source: W303 5-16-7
  basis: rule
  program: |
    LD 25313
    COLL(81) HR 90 DM 0000 DM 0001
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: [000A, 1111], HR 99: 2222 }
    - scan: 1
    - expect: { 20103: on, DM 0001: 1111 }
    - set: { DM 0000: 0010 }
    - scan: 1
    - expect: { 20103: on, DM 0001: 1111 }
    - set: { DM 0000: 0009 }
    - scan: 1
    - expect: { 20103: off, DM 0001: 2222 }

- name: MOVB takes the source bit from the low byte of Bi
  source: W303 5-16-8
  basis: rule
  program: |
    LD 25313
    MOVB(82) DM 0000 #0902 DM 0001
    END(01)
  steps:
    - set: { DM 0000: [0004, 8001] }
    - scan: 1
    - expect: { DM 0001: 8201 }
    - set: { DM 0000: FFFB }
    - scan: 1
    - expect: { DM 0001: 8001 }

- name: MOVD with the four designators of the manual
  source: W303 5-16-9
  basis: rule
  program: |
    LD 25313
    MOVD(83) DM 0000 HR 00 DM 0001
    END(01)
  steps:
    - set: { DM 0000: [1234, FFFF], HR 00: 0010 }
    - scan: 1
    - expect: { DM 0001: FF34 }
    - set: { DM 0000: [1234, FFFF], HR 00: 0030 }
    - scan: 1
    - expect: { DM 0001: 1234 }
    - set: { DM 0000: [1234, FFFF], HR 00: 0031 }
    - scan: 1
    - expect: { DM 0001: 4123 }
    - set: { DM 0000: [1234, FFFF], HR 00: 0023 }
    - scan: 1
    - expect: { DM 0001: F341 }

- name: MOVD raises ER for a designator digit above 3
  source: W303 5-16-9
  basis: rule
  program: |
    LD 25313
    MOVD(83) DM 0000 HR 00 DM 0001
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: [1234, FFFF] }
    - set: { HR 00: 0004 }
    - scan: 1
    - expect: { 20103: on, DM 0001: FFFF }
    - set: { HR 00: 0040 }
    - scan: 1
    - expect: { 20103: on, DM 0001: FFFF }
    - set: { HR 00: 0400 }
    - scan: 1
    - expect: { 20103: on, DM 0001: FFFF }

- name: XFRB does nothing with a bad pointer
  source: W303 5-16-10, 5-3
  basis: rule
  program: |
    LD 25313
    XFRB(62) #0540 *DM 0000 LR 21
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 00B0, LR 21: 1234 }
    - scan: 1
    - expect: { 20103: on, LR 21: 1234 }

- name: XFR2 does nothing with a bad pointer
  source: W303 5-16-11, 5-3
  basis: rule
  program: |
    LD 25313
    XFR2 #0002 *DM 0000 DM 0100
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 00B0, DM 0100: [1234, 5678] }
    - scan: 1
    - expect: { 20103: on, DM 0100: [1234, 5678] }

- name: BXF2 does nothing with a bad pointer
  source: W303 5-16-12, Appendix C
  basis: rule
  program: |
    LD 25313
    BXF2 DM 0010 *DM 0000 DM 0100
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 00B0, DM 0010: [0000, 0002], DM 0100: [1234, 5678] }
    - scan: 1
    - expect: { 20103: on, DM 0100: [1234, 5678] }

- name: CMP is unsigned and sets exactly one flag
  source: W303 5-17-2
  basis: rule
  program: |
    LD 25313
    CMP(20) DM 0000 DM 0001
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { DM 0000: [8000, 7FFF] }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }
    - set: { DM 0000: [ABCD, ABCD] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }
    - set: { DM 0000: [0000, FFFF] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }

- name: MOV after CMP rewrites EQ but not GR
  source: W303 5-17-2, 5-16-1
  basis: rule
  program: |
    LD 25313
    CMP(20) #0002 #0001
    MOV(21) #0000 DM 0000
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - scan: 1
    - expect: { 20105: on, 20106: on, 20107: off }

- name: CMP against a timer PV gives outputs at 100, 200 and 300 s
  source: W303 5-17-2
  basis: example
  program: |
    LD 00000
    TIM 010 #5000
    CMP(20) TIM 010 #4000
    AND 25507
    OUT 00200
    LD 00200
    CMP(20) TIM 010 #3000
    AND 25507
    OUT 00201
    LD 00201
    CMP(20) TIM 010 #2000
    AND 25507
    OUT 00202
    END(01)
  steps:
    - scan: 1
    - set: { 00000: on }
    - run: 99.5s
    - expect: { 002: 0000 }
    - run: 1s
    - expect: { 002: 0001 }
    - run: 99s
    - expect: { 002: 0001 }
    - run: 1s
    - expect: { 002: 0003 }
    - run: 99s
    - expect: { 002: 0003 }
    - run: 1s
    - expect: { 002: 0007 }

- name: CMPL weighs the higher address first and is unsigned
  source: W303 5-17-3
  basis: rule
  program: |
    LD 00000
    OUT TR 0
    CMPL(60) HR 09 010 000
    AND 25505
    OUT 00200
    LD TR 0
    AND 25506
    OUT 00201
    LD TR 0
    AND 25507
    OUT 00202
    END(01)
  steps:
    - set: { 00000: on, HR 09: [0000, 0002], 010: [FFFF, 0001] }
    - scan: 1
    - expect: { 002: 0001 }
    - set: { 010: [0000, 0002] }
    - scan: 1
    - expect: { 002: 0002 }
    - set: { 010: [0000, 8000] }
    - scan: 1
    - expect: { 002: 0004 }

- name: A word pair may cross the IR/SR border
  source: W303 5-3
  basis: rule
  program: |
    LD 25313
    CMPL(60) 235 235 000
    LD 25503
    OUT 20103 ; ER
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { 235: 1234 }
    - scan: 1
    - expect: { 20103: off, 20106: on }

- name: BCMP finds the range that holds the data, limits included
  source: W303 5-17-4
  basis: rule
  program: |
    LD 25313
    BCMP(68) 001 HR 10 HR 05
    END(01)
  steps:
    - set:
        {
          HR 10:
            [
              0000,
              0100,
              0101,
              0200,
              0201,
              0300,
              0301,
              0400,
              0401,
              0500,
              0501,
              0600,
              0601,
              0700,
              0701,
              0800,
              0801,
              0900,
              0901,
              1000,
              1001,
              1100,
              1101,
              1200,
              1201,
              1300,
              1301,
              1400,
              1401,
              1500,
              1501,
              1600,
            ],
          HR 05: FFFF,
        }
    - set: { 001: 0210 }
    - scan: 1
    - expect: { HR 05: 0004 }
    - set: { 001: 0200 }
    - scan: 1
    - expect: { HR 05: 0002 }
    - set: { 001: 0201 }
    - scan: 1
    - expect: { HR 05: 0004 }
    - set: { 001: 1600 }
    - scan: 1
    - expect: { HR 05: 8000 }
    - set: { 001: 1601 }
    - scan: 1
    - expect: { HR 05: 0000 }

- name: TCMP leaves its result when OFF or with a bad pointer
  source: W303 5-17-5, 5-3
  basis: rule
  program: |
    LD 00000
    TCMP(85) 001 *DM 0000 HR 05
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 0F00, HR 05: 5A5A }
    - scan: 1
    - expect: { 20103: off, HR 05: 5A5A }
    - set: { 00000: on }
    - scan: 1
    - expect: { 20103: on, HR 05: 5A5A }

- name: MCMP leaves its result when OFF or with a bad pointer
  source: W303 5-17-1, 5-3
  basis: rule
  program: |
    LD 00000
    MCMP(19) DM 0100 *DM 0000 DM 0300
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 6700, DM 0300: 5A5A }
    - scan: 1
    - expect: { 20103: off, DM 0300: 5A5A }
    - set: { 00000: on }
    - scan: 1
    - expect: { 20103: on, DM 0300: 5A5A }

- name: ZCP includes both limits
  source: W303 5-17-6
  basis: rule
  program: |
    LD 25313
    ZCP(88) DM 0000 #0010 #0200
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { DM 0000: 000F }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }
    - set: { DM 0000: 0010 }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }
    - set: { DM 0000: 0200 }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }
    - set: { DM 0000: 0201 }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }

- name: ZCP raises ER when the lower limit is above the upper
  source: W303 5-17-6
  basis: rule
  program: |
    LD 25313
    ZCP(88) DM 0000 DM 0001 DM 0002
    LD 25503
    OUT 20103 ; ER
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [0050, 0051, 0050] }
    - scan: 1
    - expect: { 20103: on, 20106: off }
    - set: { DM 0001: 0050 }
    - scan: 1
    - expect: { 20103: off, 20106: on }

- name: ZCPL compares 32-bit values with a range
  source: W303 5-17-7
  basis: rule
  program: |
    LD 25313
    ZCPL DM 0000 DM 0010 DM 0020
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { DM 0010: [8000, 0001], DM 0020: [0010, 0003] }
    - set: { DM 0000: [7FFF, 0001] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }
    - set: { DM 0000: [8000, 0001] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }
    - set: { DM 0000: [FFFF, 0002] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }
    - set: { DM 0000: [0010, 0003] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }
    - set: { DM 0000: [0011, 0003] }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }

- name: CPS is signed
  source: W303 5-17-8
  basis: rule
  program: |
    LD 25313
    CPS DM 0000 DM 0001 000
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { DM 0000: [8000, 7FFF] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }
    - set: { DM 0000: [0000, FFFF] }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }
    - set: { DM 0000: [FFFE, FFFF] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }
    - set: { DM 0000: [8000, 8000] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }

- name: CPSL takes the sign from the high word only
  source: W303 5-17-9
  basis: rule
  program: |
    LD 25313
    CPSL DM 0000 DM 0002 000
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { DM 0000: [0000, 8000, FFFF, 7FFF] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }
    - set: { DM 0000: [8000, 0000, 7FFF, 0000] }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }
    - set: { DM 0000: [0000, 0000, FFFF, FFFF] }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }
    - set: { DM 0000: [1234, 8000, 1234, 8000] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }

- name: CPSL orders two negative values
  source: W303 5-17-9
  basis: rule
  program: |
    LD 25313
    CPSL HR 00 HR 02 000
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { HR 00: [FFFF, FFFF, 0000, FFFF] }
    - scan: 1
    - expect: { 20105: on, 20106: off, 20107: off }
    - set: { HR 00: [FFFF, FFFE, 0000, FFFF] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }
    - set: { HR 00: [7FFF, 8000, 8000, 8000] }
    - scan: 1
    - expect: { 20105: off, 20106: off, 20107: on }

- name: CMP raises ER for a bad pointer
  source: W303 5-17-2
  basis: rule
  program: |
    LD 25313
    CMP(20) *DM 0000 #0000
    LD 25503
    OUT 20103 ; ER
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 00AA }
    - scan: 1
    - expect: { 20103: on, 20106: off }
    - set: { DM 0000: 0100 }
    - scan: 1
    - expect: { 20103: off, 20106: on }

- name: A pointer gives the first word of a 32-bit operand
  source: W303 5-3, 5-17-3
  basis: rule
  program: |
    LD 25313
    CMPL(60) *DM 0000 HR 00 000
    LD 25505
    OUT 20105 ; GR
    LD 25506
    OUT 20106 ; EQ
    LD 25507
    OUT 20107 ; LE
    END(01)
  steps:
    - set: { DM 0000: [0100, 0200], DM 0100: [0005, 0001], DM 0200: 0009, HR 00: [0005, 0001] }
    - scan: 1
    - expect: { 20105: off, 20106: on, 20107: off }

- name: Expansion instructions with and without a default code work side by side
  source: W303 5-5
  basis: rule
  program: |
    LD 25313
    CMPL(60) DM 0000 DM 0002 000
    AND 25505
    OUT 20000
    LD 25313
    CPSL DM 0000 DM 0002 000
    AND 25507
    OUT 20001
    LD 25313
    ZCP(88) DM 0002 #0001 #0003
    AND 25506
    OUT 20002
    END(01)
  steps:
    - set: { DM 0000: [0000, F000, 0002, 0000] }
    - scan: 1
    - expect: { 200: 0007 }

# ---- Behaviour that the reference marks as unconfirmed

- name: ASR does not keep the sign
  source: W303 5-15-4
  basis: recalled
  program: |
    LD 25313
    STC(40)
    ASR(26) DM 0000
    LD 25402
    OUT 20102 ; N
    LD 25504
    OUT 20104 ; CY
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 8002 }
    - scan: 1
    - expect: { DM 0000: 4001, 20102: off, 20104: off, 20106: off }
    - set: { DM 0000: 0001 }
    - scan: 1
    - expect: { DM 0000: 0000, 20104: on, 20106: on }

- name: ROR puts the old CY, not the old bit 0, into bit 15
  source: W303 5-15-6
  basis: recalled
  program: |
    LD 00000
    STC(40)
    LD 25313
    ROR(28) DM 0000
    LD 25402
    OUT 20102 ; N
    LD 25504
    OUT 20104 ; CY
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 0001 }
    - scan: 1
    - expect: { DM 0000: 0000, 20102: off, 20104: on, 20106: on }
    - set: { 00000: on }
    - scan: 1
    - expect: { DM 0000: 8000, 20102: on, 20104: off, 20106: off }

- name: WSFT moves each word up and puts 0000 into St
  source: W303 5-15-9
  basis: recalled
  program: |
    LD 25313
    WSFT(16) DM 0010 DM 0012
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0009: [FFFF, 1111, 2222, 3333, FFFF] }
    - scan: 1
    - expect: { DM 0009: [FFFF, 0000, 1111, 2222, FFFF], 20103: off }
    - scan: 1
    - expect: { DM 0009: [FFFF, 0000, 0000, 1111, FFFF] }

- name: WSFT refuses St above E, and clears a one-word register
  source: W303 5-15-9
  basis: recalled
  program: |
    LD 25313
    WSFT(16) *DM 0000 *DM 0001
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0011, 0010], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222], 20103: on }
    - set: { DM 0000: 0010 }
    - scan: 1
    - expect: { DM 0010: [0000, 2222], 20103: off }

- name: XFER refuses 2001 words
  source: W303 5-16-4; the limit is an open point
  basis: recalled
  program: |
    LD 25313
    XFER(70) HR 00 DM 0000 DM 3000
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: 2001, DM 0000: 1111 }
    - scan: 1
    - expect: { DM 3000: 0000, 20103: on }

- name: XFRB copies five bits to bit 04 and leaves the rest
  source: W303 5-16-10
  basis: recalled
  program: |
    LD 25313
    XFRB(62) #0540 020 LR 21
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { 020: FFF5, LR 21: A0AA }
    - scan: 1
    - expect: { LR 21: A15A, 20103: off }

- name: XFRB counts in hex and runs on into the next words
  source: W303 5-16-10
  basis: recalled
  program: |
    LD 25313
    XFRB(62) #148C DM 0000 DM 0010
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: [1234, 5678, 9ABC], DM 0010: [EEEE, EEEE, EEEE] }
    - scan: 1
    - expect: { DM 0010: [81EE, E567, EEEE], 20103: off }

- name: XFRB does nothing for no bits, and refuses a run past HR 99
  source: W303 5-16-10
  basis: recalled
  program: |
    LD 25313
    XFRB(62) DM 0001 DM 0000 HR 99
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: [FFFF, 00C0] }
    - scan: 1
    - expect: { HR 99: 0000, 20103: off }
    - set: { DM 0001: 05C0 }
    - scan: 1
    - expect: { HR 99: 0000, 20103: on }
    - set: { DM 0001: 04C0 }
    - scan: 1
    - expect: { HR 99: F000, 20103: off }

- name: XFR2 takes a constant as an address in the current EM bank
  source: W303 5-16-11
  basis: recalled
  program: |
    LD 25313
    XFR2 #0300 DM 0000 #2000
    XFR2 #0002 #2298 HR 10
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { DM 0000: 1111, DM 0298: [2222, 3333, 4444] }
    - scan: 1
    - expect: { E0_2000: 1111, E0_2298: [2222, 3333, 0000], E1_2000: 0000, DM 2000: 0000 }
    - expect: { HR 10: [2222, 3333, 0000], 20103: off }

- name: XFR2 refuses a block that runs past EM 6143
  source: W303 5-16-11
  basis: recalled
  program: |
    LD 25313
    XFR2 HR 00 DM 0000 #6142
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: 0003, DM 0000: [1111, 2222, 3333] }
    - scan: 1
    - expect: { E0_6142: [0000, 0000], E1_0000: 0000, 20103: on }
    - set: { HR 00: 0002 }
    - scan: 1
    - expect: { E0_6142: [1111, 2222], 20103: off }

- name: BXF2 copies from bank 2 to bank 1 and leaves the current bank
  source: W303 5-16-12
  basis: recalled
  program: |
    LD 25313
    BXF2 HR 00 #0100 #2000
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: [0201, 0010], E2_0100: 1111, E2_0109: [2222, 3333], E0_2000: 0E0E }
    - scan: 1
    - expect: { E1_2000: 1111, E1_2009: [2222, 0000], E2_2000: 0000, EM 2000: 0E0E, 20103: off }

- name: BXF2 refuses a bank that the CPU lacks, but ignores the bank of a DM operand
  source: W303 5-16-12
  basis: recalled
  cpu: C200HG-CPU63
  program: |
    LD 25313
    BXF2 HR 00 DM 0000 #0010
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: [0001, 0001], DM 0000: 1234 }
    - scan: 1
    - expect: { E0_0010: 0000, 20103: on }
    - set: { HR 00: 0200 }
    - scan: 1
    - expect: { E0_0010: 1234, 20103: off }

- name: MCMP marks the words that differ, and sets EQ when none does
  source: W303 5-17-1
  basis: recalled
  program: |
    LD 25313
    MCMP(19) DM 0100 DM 0200 DM 0300
    LD 25503
    OUT 20103 ; ER
    LD 25506
    OUT 20106 ; EQ
    END(01)
  steps:
    - set: { DM 0100: [1111, 2222, 3333], DM 0200: [1111, 2220, 3333], DM 0215: [0001, 0001] }
    - scan: 1
    - expect: { DM 0300: 8002, 20103: off, 20106: off }
    - set: { DM 0201: 2222, DM 0215: 0000 }
    - scan: 1
    - expect: { DM 0300: 0000, 20106: on }

- name: TCMP marks every word that equals the data
  source: W303 5-17-5
  basis: recalled
  program: |
    LD 25313
    TCMP(85) 001 DM 0100 HR 05
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { 001: 0210, DM 0100: [0210, 0211, 0210], DM 0115: [0210, 0210], HR 05: 0FF0 }
    - scan: 1
    - expect: { HR 05: 8005, 20103: off }
    - set: { 001: 9999 }
    - scan: 1
    - expect: { HR 05: 0000 }

- name: MCMP and TCMP refuse a table that runs past DM 6655
  source: W303 5-17-1, 5-17-5
  basis: recalled
  program: |
    LD 25313
    MCMP(19) DM 0100 *DM 0000 HR 00
    AND 25503
    OUT 20000
    LD 25313
    TCMP(85) #0000 *DM 0000 HR 01
    AND 25503
    OUT 20001
    END(01)
  steps:
    - set: { DM 0000: 6641, HR 00: [5A5A, 5A5A] }
    - scan: 1
    - expect: { HR 00: [5A5A, 5A5A], 200: 0003 }
    - set: { DM 0000: 6640 }
    - scan: 1
    - expect: { HR 00: [0000, FFFF], 200: 0000 }

- name: A block may end at SR 255 but not run on into SR 256
  source: W303 3-4; that the result is ER is unconfirmed
  basis: recalled
  program: |
    LD 25313
    XFER(70) HR 00 254 DM 0010
    LD 25503
    OUT 20103 ; ER
    END(01)
  steps:
    - set: { HR 00: 0003, DM 0012: 5555 }
    - scan: 1
    - expect: { DM 0012: 5555, 20103: on }
    - set: { HR 00: 0002 }
    - scan: 1
    - expect: { DM 0012: 5555, 20103: off }
