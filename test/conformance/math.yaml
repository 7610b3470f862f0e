# BCD, binary, special math, PID and logic instructions (W303 5-19 to 5-22).
# See spec/instructions-data.md and spec/instruction-pid.md.
# Flags are copied to word 200: 20003 ER, 20004 CY, 20006 EQ, 20008 OF, 20009 UF, 20010 N.

- name: INC counts in decimal
  source: W303 5-19-1
  basis: rule
  program: |
    LD 25313
    INC(38) DM 0000
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 0999 }
    - scan: 1
    - expect: { DM 0000: 1000, 20003: off, 20006: off }

- name: INC wraps from 9999 with EQ and without CY
  source: W303 5-19-1
  basis: rule
  program: |
    LD 25313
    CLC(41)
    INC(38) DM 0000
    LD 25506
    OUT 20006 ; EQ
    LD 25504
    OUT 20004 ; CY
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 9999 }
    - scan: 1
    - expect: { DM 0000: 0000, 20006: on, 20004: off, 20003: off }

- name: "@INC counts edges while INC counts scans"
  source: W303 5-19-1
  basis: rule
  program: |
    LD 00000
    @INC(38) DM 0000
    INC(38) DM 0001
    END(01)
  steps:
    - scan: 1
    - set: { 00000: on }
    - scan: 12
    - expect: { DM 0000: [0001, 0012] }
    - set: { 00000: off }
    - scan: 2
    - set: { 00000: on }
    - scan: 1
    - expect: { DM 0000: [0002, 0013] }

- name: DEC borrows in decimal and sets EQ at zero
  source: W303 5-19-2
  basis: rule
  program: |
    LD 25313
    DEC(39) DM 0000
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 1000 }
    - scan: 1
    - expect: { DM 0000: 0999, 20006: off }
    - set: { DM 0000: 0001 }
    - scan: 1
    - expect: { DM 0000: 0000, 20006: on }

- name: DEC refuses non-BCD data
  source: W303 5-19-2
  basis: rule
  program: |
    LD 25313
    DEC(39) DM 0000
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: F001 }
    - scan: 1
    - expect: { DM 0000: F001, 20003: on }

- name: STC and CLC act only with an ON condition
  source: W303 5-19-3, 5-19-4
  basis: rule
  program: |
    LD 25313
    STC(40)
    LD 00000
    CLC(41)
    LD 25504
    OUT 20000
    LD 25313
    CLC(41)
    LD 00001
    STC(40)
    LD 25504
    OUT 20001
    END(01)
  steps:
    - scan: 1
    - expect: { 20000: on, 20001: off }
    - set: { 00000: on, 00001: on }
    - scan: 1
    - expect: { 20000: off, 20001: on }

- name: CLC leaves ER and EQ alone
  source: W303 Appendix C
  basis: rule
  program: |
    LD 25313
    BIN(23) DM 0000 DM 0010
    CLC(41)
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 000A }
    - scan: 1
    - expect: { 20003: on }
    - set: { DM 0000: 0000 }
    - scan: 1
    - expect: { 20003: off, 20006: on }

- name: ADD carries out of four digits
  source: W303 5-19-5
  basis: rule
  program: |
    LD 25313
    CLC(41)
    ADD(30) LR 25 #6103 DM 0100
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { LR 25: 5000 }
    - scan: 1
    - expect: { DM 0100: 1103, 20004: on, 20006: off, 20003: off }
    - set: { LR 25: 3896 }
    - scan: 1
    - expect: { DM 0100: 9999, 20004: off, 20006: off }

- name: ADD adds the incoming carry
  source: W303 5-19-5
  basis: rule
  program: |
    LD 25313
    STC(40)
    ADD(30) DM 0000 DM 0001 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [1234, 0765] }
    - scan: 1
    - expect: { DM 0010: 2000, 20004: off, 20006: off }
    - set: { DM 0000: [9999, 0000] }
    - scan: 1
    - expect: { DM 0010: 0000, 20004: on, 20006: on }

- name: ADD refuses non-BCD data and keeps R
  source: W303 5-19-5
  basis: rule
  program: |
    LD 25313
    CLC(41)
    ADD(30) DM 0000 DM 0001 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0001, 00A0], DM 0010: 5555 }
    - scan: 1
    - expect: { DM 0010: 5555, 20003: on }

- name: A successful instruction runs after an error and clears ER
  source: W303 Appendix C
  basis: rule
  program: |
    LD 25313
    CLC(41)
    BIN(23) DM 0000 DM 0011
    ADD(30) #0001 #0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: FFFF }
    - scan: 1
    - expect: { DM 0010: 0003, 20003: off }

- name: An instruction with an OFF condition leaves the flags alone
  source: W303 Appendix C
  basis: rule
  program: |
    LD 25313
    CLC(41)
    ADD(30) #5000 #5000 DM 0010
    LD 00000
    ADD(30) #0001 #0001 DM 0011
    LD 25504
    OUT 20004
    LD 25506
    OUT 20006
    END(01)
  steps:
    - scan: 1
    - expect: { DM 0010: [0000, 0000], 20004: on, 20006: on }
    - set: { 00000: on }
    - scan: 1
    - expect: { DM 0011: 0003, 20004: off, 20006: off }

- name: ADDL, ADD and ADB chain into a 13-digit sum
  source: W303 5-19-6
  basis: rule
  program: |
    LD 25313
    CLC(41)
    ADDL(54) LR 20 DM 0010 HR 10
    ADD(30) LR 22 DM 0012 HR 12
    ADB(50) #0000 #0000 HR 13
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { LR 20: [9012, 5678, 9234], DM 0010: [1000, 5000, 0900] }
    - scan: 1
    - expect: { HR 10: [0012, 0679, 0135, 0001], 20003: off }

- name: ADDL wraps to zero with CY and EQ
  source: W303 5-19-6
  basis: rule
  program: |
    LD 25313
    STC(40)
    ADDL(54) DM 0000 DM 0002 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 9999, 0000, 0000], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [0000, 0000], 20004: on, 20006: on }

- name: SUB gives the tens complement of a negative result
  source: W303 5-19-7
  basis: example
  program: |
    LD 25313
    CLC(41)
    SUB(31) 010 DM 0100 HR 20
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { 010: 1029, DM 0100: 3452 }
    - scan: 1
    - expect: { HR 20: 7577, 20004: on, 20006: off, 20003: off }

- name: SUB from zero recovers the magnitude
  source: W303 5-19-7
  basis: example
  program: |
    LD 25313
    CLC(41)
    SUB(31) #0000 HR 20 HR 20
    LD 25504
    OUT 20004 ; CY
    END(01)
  steps:
    - set: { HR 20: 7577 }
    - scan: 1
    - expect: { HR 20: 2423, 20004: on }

- name: SUB takes the incoming carry as a borrow
  source: W303 5-19-7
  basis: rule
  program: |
    LD 25313
    STC(40)
    SUB(31) DM 0000 DM 0001 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [0500, 0499], DM 0010: 5555 }
    - scan: 1
    - expect: { DM 0010: 0000, 20004: off, 20006: on }
    - set: { DM 0000: [0500, 0500] }
    - scan: 1
    - expect: { DM 0010: 9999, 20004: on, 20006: off }

- name: SUBL with a negative result
  source: W303 5-19-8; figures from the CS/CJ manual
  basis: example
  program: |
    LD 25313
    CLC(41)
    SUBL(55) DM 0000 DM 0002 DM 0010
    CLC(41)
    SUBL(55) DM 0004 DM 0010 DM 0012
    LD 25504
    OUT 20004 ; CY
    END(01)
  steps:
    - set: { DM 0000: [3960, 0958, 2641, 1707] }
    - scan: 1
    - expect: { DM 0010: [1319, 9251, 8681, 0748], 20004: on }

- name: SUBL borrows from its high word
  source: W303 5-19-8
  basis: rule
  program: |
    LD 25313
    CLC(41)
    SUBL(55) DM 0000 DM 0002 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0000, 0001, 0001, 0000] }
    - scan: 1
    - expect: { DM 0010: [9999, 0000], 20004: off, 20006: off, 20003: off }

- name: MUL of 3356 and 25
  source: W303 5-19-9; figures from the CV-series manual
  basis: example
  program: |
    LD 25313
    MUL(32) 013 DM 0005 HR 07
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { 013: 3356, DM 0005: 0025 }
    - scan: 1
    - expect: { HR 07: [3900, 0008], 20003: off, 20006: off }

- name: MUL at its limit and with non-BCD data
  source: W303 5-19-9
  basis: rule
  program: |
    LD 25313
    MUL(32) DM 0000 DM 0001 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [9999, 9999] }
    - scan: 1
    - expect: { DM 0010: [0001, 9998], 20003: off }
    - set: { DM 0001: 999A }
    - scan: 1
    - expect: { DM 0010: [0001, 9998], 20003: on }

- name: MULL keeps all sixteen digits
  source: W303 5-19-10
  basis: rule
  program: |
    LD 25313
    MULL(56) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 9999, 9999, 9999] }
    - scan: 1
    - expect: { DM 0010: [0001, 0000, 9998, 9999], 20003: off, 20006: off }

- name: MULL refuses a non-BCD high word
  source: W303 5-19-10
  basis: rule
  program: |
    LD 25313
    MULL(56) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0001, 0000, 0001, 000C], DM 0010: [1111, 2222, 3333, 4444] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222, 3333, 4444], 20003: on }

- name: DIV of 3452 by 3
  source: W303 5-19-11; figures from the C200HS manual
  basis: example
  program: |
    LD 25313
    DIV(33) 020 HR 09 DM 0017
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { 020: 3452, HR 09: 0003 }
    - scan: 1
    - expect: { DM 0017: [1150, 0002], 20003: off, 20006: off }

- name: DIV by zero sets ER and keeps R
  source: W303 5-19-11
  basis: rule
  program: |
    LD 25313
    DIV(33) DM 0000 DM 0001 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0010, 0000], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222], 20003: on }

- name: DIVL stores quotient, then remainder
  source: W303 5-19-12
  basis: rule
  program: |
    LD 25313
    DIVL(57) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 9999, 2345, 0001] }
    - scan: 1
    - expect: { DM 0010: [8100, 0000, 5499, 0000], 20003: off, 20006: off }

- name: DIVL by zero sets ER
  source: W303 5-19-12
  basis: rule
  program: |
    LD 25313
    DIVL(57) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0001, 0001, 0000, 0000], DM 0010: [1111, 2222, 3333, 4444] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222, 3333, 4444], 20003: on }

- name: FDIV of 3452 by an unnormalised 79
  source: W303 5-19-13
  basis: example
  program: |
    LD 25313
    FDIV(79) HR 00 HR 02 DM 0002
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { HR 00: [2000, 4345, 9000, 4007] }
    - scan: 1
    - expect: { DM 0002: [9620, 2436], 20003: off, 20006: off }

- name: FDIV with negative exponents
  source: W303 5-19-13; figures from the CS/CJ manual
  basis: example
  program: |
    LD 25313
    FDIV(79) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0000, A567, 4567, B123] }
    - scan: 1
    - expect: { DM 0010: [2703, 2459], 20003: off }

- name: FDIV cuts the eighth digit
  source: W303 5-19-13; CS/CJ manual
  basis: rule
  program: |
    LD 25313
    FDIV(79) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0000, 2200, 0000, 1300] }
    - scan: 1
    - expect: { DM 0010: [6666, 1666], 20003: off }

- name: FDIV refuses a zero divisor and a result that is too large
  source: W303 5-19-13
  basis: rule
  program: |
    LD 25313
    FDIV(79) DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0000, 1100, 0000, 0000], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222], 20003: on }
    - set: { DM 0000: [0000, 7500, 0000, 0500] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222], 20003: on }

- name: ROOT of 60170000 is cut to 7756
  source: W303 5-19-14
  basis: example
  program: |
    LD 25313
    ROOT(72) DM 0100 DM 0102
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0100: [0000, 6017] }
    - scan: 1
    - expect: { DM 0102: 7756, 20003: off, 20006: off }

- name: ROOT at its limits
  source: W303 5-19-14
  basis: rule
  program: |
    LD 25313
    ROOT(72) DM 0000 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 9999], DM 0011: 5555 }
    - scan: 1
    - expect: { DM 0010: [9999, 5555], 20006: off }
    - set: { DM 0000: [0000, 0000] }
    - scan: 1
    - expect: { DM 0010: 0000, 20006: on }

- name: ADB of A6E2 and 80C5 carries
  source: W303 5-20-1; figures from the CQM1H manual
  basis: example
  program: |
    LD 25313
    CLC(41)
    ADB(50) 010 DM 0100 HR 10
    LD 25504
    OUT 20004 ; CY
    LD 25405
    OUT 20009 ; UF
    LD 25404
    OUT 20008 ; OF
    LD 25402
    OUT 20010 ; N
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { 010: A6E2, DM 0100: 80C5 }
    - scan: 1
    - expect: { HR 10: 27A7, 20004: on, 20009: on, 20008: off, 20010: off, 20006: off }

- name: ADB of signed values within range
  source: W303 5-20-1
  basis: example
  program: |
    LD 25313
    CLC(41)
    ADB(50) DM 0000 DM 0001 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25402
    OUT 20010 ; N
    END(01)
  steps:
    - set: { DM 0000: [62E9, CC3B] }
    - scan: 1
    - expect: { DM 0010: 2F24, 20004: on, 20008: off, 20009: off, 20010: off }

- name: ADB overflows through the incoming carry alone
  source: W303 5-20-1
  basis: rule
  program: |
    LD 25313
    STC(40)
    ADB(50) DM 0000 DM 0001 DM 0010
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25402
    OUT 20010 ; N
    LD 25504
    OUT 20004 ; CY
    END(01)
  steps:
    - set: { DM 0000: [7FFF, 0000] }
    - scan: 1
    - expect: { DM 0010: 8000, 20008: on, 20009: off, 20010: on, 20004: off }

- name: SBB of F8C5 and 7A03
  source: W303 5-20-2
  basis: example
  program: |
    LD 25313
    CLC(41)
    SBB(51) 001 LR 20 HR 21
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    LD 25405
    OUT 20009 ; UF
    END(01)
  steps:
    - set: { 001: F8C5, LR 20: 7A03 }
    - scan: 1
    - expect: { HR 21: 7EC2, 20004: off, 20006: off, 20009: on }

- name: SBB overflows to B0CA
  source: W303 5-20-2; figures from the C200HS manual
  basis: example
  program: |
    LD 25313
    CLC(41)
    SBB(51) DM 0000 DM 0001 DM 0010
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25402
    OUT 20010 ; N
    LD 25504
    OUT 20004 ; CY
    END(01)
  steps:
    - set: { DM 0000: [7544, C47A] }
    - scan: 1
    - expect: { DM 0010: B0CA, 20008: on, 20009: off, 20010: on, 20004: on }

- name: SBB underflows to 7F18 and NEG gives the magnitude
  source: W303 5-20-2; figures from the C200HS manual
  basis: example
  program: |
    LD 25313
    CLC(41)
    SBB(51) DM 0000 DM 0001 DM 0010
    LD 25405
    OUT 20100
    LD 25313
    NEG DM 0010 DM 0011 000
    END(01)
  steps:
    - set: { DM 0000: [8AD0, 0BB8] }
    - scan: 1
    - expect: { DM 0010: [7F18, 80E8], 20100: on }

- name: SBB of 0000 and 8000 overflows unless CY is on
  source: W303 5-20-2
  basis: rule
  program: |
    LD 25313
    CLC(41)
    SBB(51) #0000 #8000 DM 0010
    LD 25404
    OUT 20100
    LD 25313
    STC(40)
    SBB(51) #0000 #8000 DM 0011
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25504
    OUT 20004 ; CY
    END(01)
  steps:
    - scan: 1
    - expect: { DM 0010: [8000, 7FFF], 20100: on, 20008: off, 20009: off, 20004: on }

- name: MLB is unsigned
  source: W303 5-20-3
  basis: rule
  program: |
    LD 25313
    MLB(52) DM 0000 DM 0001 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [FFFF, FFFF] }
    - scan: 1
    - expect: { DM 0010: [0001, FFFE], 20003: off, 20006: off }

- name: MLB keeps CY and OF from an earlier addition
  source: W303 5-20-3, Appendix C
  basis: rule
  program: |
    LD 25313
    CLC(41)
    ADB(50) #7FFF #0001 DM 0012
    STC(40)
    MLB(52) DM 0000 DM 0001 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25404
    OUT 20008 ; OF
    LD 25506
    OUT 20006 ; EQ
    LD 25402
    OUT 20010 ; N
    END(01)
  steps:
    - set: { DM 0000: [0000, 1234], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [0000, 0000], 20004: on, 20008: on, 20006: on, 20010: off }

- name: DVB is unsigned and takes N from the quotient
  source: W303 5-20-4
  basis: rule
  program: |
    LD 25313
    DVB(53) DM 0000 DM 0001 DM 0010
    LD 25402
    OUT 20010 ; N
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [FFFF, 0002] }
    - scan: 1
    - expect: { DM 0010: [7FFF, 0001], 20010: off, 20006: off }
    - set: { DM 0001: 0001 }
    - scan: 1
    - expect: { DM 0010: [FFFF, 0000], 20010: on }

- name: DVB by zero sets ER
  source: W303 5-20-4
  basis: rule
  program: |
    LD 25313
    DVB(53) DM 0000 DM 0001 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [1234, 0000], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222], 20003: on }

- name: ADBL of unsigned values
  source: W303 5-20-5; figures from the C200HS manual
  basis: example
  program: |
    LD 25313
    CLC(41)
    ADBL DM 0000 DM 0002 DM 0010
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [0187, 1402, F8C5, 00A3] }
    - scan: 1
    - expect: { DM 0010: [FA4C, 14A5], 20004: off, 20006: off }

- name: ADBL of signed values within range
  source: W303 5-20-5
  basis: example
  program: |
    LD 25313
    CLC(41)
    ADBL LR 20 DM 0010 DM 0020
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25504
    OUT 20004 ; CY
    END(01)
  steps:
    - set: { LR 20: [167D, 6B3C], DM 0010: [8C47, EF25] }
    - scan: 1
    - expect: { DM 0020: [A2C4, 5A61], 20008: off, 20009: off, 20004: on }

- name: ADBL carries the incoming CY through both words
  source: W303 5-20-5
  basis: rule
  program: |
    LD 25313
    STC(40)
    ADBL DM 0000 DM 0002 DM 0010
    LD 25404
    OUT 20008 ; OF
    LD 25504
    OUT 20004 ; CY
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [FFFF, 7FFF, 0000, 0000] }
    - scan: 1
    - expect: { DM 0010: [0000, 8000], 20008: on, 20004: off, 20006: off }
    - set: { DM 0001: FFFF }
    - scan: 1
    - expect: { DM 0010: [0000, 0000], 20008: off, 20004: on, 20006: on }

- name: SBBL of signed values within range
  source: W303 5-20-6
  basis: example
  program: |
    LD 25313
    CLC(41)
    SBBL DM 0000 DM 0002 DM 0010
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25504
    OUT 20004 ; CY
    LD 25402
    OUT 20010 ; N
    END(01)
  steps:
    - set: { DM 0000: [167D, 6B3C, 8C47, EF25] }
    - scan: 1
    - expect: { DM 0010: [8A36, 7C16], 20008: off, 20009: off, 20004: on, 20010: off }

- name: SBBL overflows
  source: W303 5-20-6; figures from the CQM1H manual
  basis: example
  program: |
    LD 25313
    CLC(41)
    SBBL DM 0000 DM 0002 DM 0010
    LD 25404
    OUT 20008 ; OF
    LD 25405
    OUT 20009 ; UF
    LD 25504
    OUT 20004 ; CY
    LD 25402
    OUT 20010 ; N
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [FFF0, 7FFF, FFF0, FFFF] }
    - scan: 1
    - expect: { DM 0010: [0000, 8000], 20008: on, 20009: off, 20004: on, 20010: on, 20006: off }

- name: MBS of 5553 and -1005
  source: W303 5-20-7; figures from the CQM1H manual
  basis: example
  program: |
    LD 25313
    MBS DM 0000 DM 0001 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [15B1, FC13] }
    - scan: 1
    - expect: { DM 0010: [D823, FFAA], 20003: off, 20006: off }

- name: MBS of two negative values
  source: W303 5-20-7
  basis: rule
  program: |
    LD 25313
    MBS DM 0000 DM 0001 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [8000, 8000] }
    - scan: 1
    - expect: { DM 0010: [0000, 4000], 20006: off }
    - set: { DM 0000: [FFFF, FFFF] }
    - scan: 1
    - expect: { DM 0010: [0001, 0000], 20006: off }

- name: MBSL keeps all 64 bits
  source: W303 5-20-8
  basis: rule
  program: |
    LD 25313
    MBSL DM 0000 DM 0002 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [FFFF, 7FFF, FFFF, 7FFF] }
    - scan: 1
    - expect: { DM 0010: [0001, 0000, FFFF, 3FFF], 20006: off }

- name: MBSL extends the sign through four words
  source: W303 5-20-8
  basis: rule
  program: |
    LD 25313
    MBSL DM 0000 DM 0002 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [FFFE, FFFF, 0003, 0000] }
    - scan: 1
    - expect: { DM 0010: [FFFA, FFFF, FFFF, FFFF], 20006: off }
    - set: { DM 0002: 0000 }
    - scan: 1
    - expect: { DM 0010: [0000, 0000, 0000, 0000], 20006: on }

- name: DBS of -8742 by 26
  source: W303 5-20-9
  basis: example
  program: |
    LD 25313
    DBS 001 DM 0020 LR 21
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    LD 25402
    OUT 20010 ; N
    END(01)
  steps:
    - set: { 001: DDDA, DM 0020: 001A }
    - scan: 1
    - expect: { LR 21: [FEB0, FFFA], 20003: off, 20006: off, 20010: on }

- name: DBS sets EQ from the quotient alone, and refuses zero
  source: W303 5-20-9
  basis: rule
  program: |
    LD 25313
    DBS DM 0000 DM 0001 DM 0010
    LD 25506
    OUT 20006 ; EQ
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0005, 0007] }
    - scan: 1
    - expect: { DM 0010: [0000, 0005], 20006: on, 20003: off }
    - set: { DM 0001: 0000 }
    - scan: 1
    - expect: { DM 0010: [0000, 0005], 20003: on }

- name: DBSL of -8,736,420 by 26
  source: W303 5-20-10; figures from the CQM1 manual
  basis: example
  program: |
    LD 25313
    DBSL DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    LD 25402
    OUT 20010 ; N
    END(01)
  steps:
    - set: { DM 0000: [B15C, FF7A, 001A, 0000] }
    - scan: 1
    - expect: { DM 0010: [DF70, FFFA, FFFC, FFFF], 20003: off, 20006: off, 20010: on }

- name: DBSL by zero sets ER
  source: W303 5-20-10
  basis: rule
  program: |
    LD 25313
    DBSL DM 0000 DM 0002 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: [0001, 0000, 0000, 0000], DM 0010: [1111, 2222, 3333, 4444] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222, 3333, 4444], 20003: on }

- name: MAX is unsigned by default and leaves D+1 alone
  source: W303 5-21-1
  basis: rule
  program: |
    LD 25313
    MAX DM 0000 DM 0110 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 0005, DM 0011: 5555, DM 0110: [0001, 8000, 7FFF, FFFF, 7FFF] }
    - scan: 1
    - expect: { DM 0010: [FFFF, 5555], 20003: off, 20006: off }

- name: MAX signed reports the first DM address in BCD
  source: W303 5-21-1
  basis: rule
  program: |
    LD 25313
    MAX DM 0000 DM 0110 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: C005, DM 0110: [0001, 8000, 7FFF, FFFF, 7FFF] }
    - scan: 1
    - expect: { DM 0010: [7FFF, 0112], 20003: off }

- name: MAX outside DM reports a BCD offset
  source: W303 5-21-1
  basis: example
  program: |
    LD 25313
    MAX DM 0000 014 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 4101, 114: 0042, 115: 0099 }
    - scan: 1
    - expect: { DM 0010: [0042, 0100], 20003: off }

- name: MAX refuses a range that runs past HR 99
  source: W303 5-21-1
  basis: rule
  program: |
    LD 25313
    MAX DM 0000 HR 95 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 0006, DM 0010: 5555 }
    - scan: 1
    - expect: { DM 0010: 5555, 20003: on }
    - set: { DM 0000: 0005 }
    - scan: 1
    - expect: { DM 0010: 0000, 20003: off, 20006: on }

- name: MIN reports the first of two equal minima
  source: W303 5-21-2; figures from the CPM2A manual
  basis: example
  program: |
    LD 25313
    MIN DM 0300 DM 0010 DM 0500
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0300: 4010, DM 0010: [3F2A, 51C3, E02A, 7C9F, 2A20, A827, 33BF, E02A, 2A20, 94DC] }
    - scan: 1
    - expect: { DM 0500: [2A20, 0014], 20003: off, 20006: off }

- name: MIN signed and unsigned differ
  source: W303 5-21-2
  basis: rule
  program: |
    LD 25313
    MIN DM 0000 LR 10 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: C005, LR 10: [0001, 8000, 7FFF, FFFF, 7FFF] }
    - scan: 1
    - expect: { DM 0010: [8000, 0001], 20003: off }
    - set: { DM 0000: 4005 }
    - scan: 1
    - expect: { DM 0010: [0001, 0000], 20003: off }

- name: AVG over three cycles of a rising count
  source: W303 5-21-3; figures from the CQM1 manual
  basis: example
  program: |
    LD 00001
    AVG 040 #0003 DM 1000
    CLC(41)
    ADB(50) 040 #0001 040
    END(01)
  steps:
    - scan: 1
    - set: { 00001: on }
    - scan: 1
    - expect: { DM 1000: 0000 }
    - scan: 1
    - expect: { DM 1000: 0001 }
    - scan: 1
    - expect: { DM 1000: 0001, DM 1002: [0000, 0001, 0002] }
    - scan: 1
    - expect: { DM 1000: 0002, DM 1002: [0003, 0001, 0002] }

- name: AVG keeps its pointer and its full flag in D+1
  source: W303 5-21-3
  basis: rule
  program: |
    LD 00001
    AVG DM 0000 #0003 DM 0010
    END(01)
  steps:
    - scan: 1
    - set: { 00001: on, DM 0000: 0030 }
    - scan: 1
    - expect: { DM 0010: [0030, 0001] }
    - set: { DM 0000: 0060 }
    - scan: 1
    - expect: { DM 0010: [0060, 0002] }
    - set: { DM 0000: 0001 }
    - scan: 1
    - expect: { DM 0010: [0030, 8000] }
    - set: { DM 0000: 0002 }
    - scan: 1
    - expect: { DM 0010: [0021, 8001, 0002, 0060, 0001] }

- name: AVG reads its cycle count as BCD
  source: W303 5-21-3
  basis: rule
  program: |
    LD 00001
    AVG DM 0000 #0010 DM 0010
    END(01)
  steps:
    - set: { DM 0022: 5555 }
    - scan: 1
    - set: { 00001: on, DM 0000: 0000 }
    - scan: 8
    - set: { DM 0000: 0032 }
    - scan: 1
    - expect: { DM 0010: 0032 }
    - scan: 1
    - expect: { DM 0010: 000A, DM 0022: 5555 }

- name: SUM adds ten BCD words into eight digits
  source: W303 5-21-4
  basis: rule
  program: |
    LD 25313
    SUM DM 0000 DM 0020 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 0010, DM 0020: [9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999] }
    - scan: 1
    - expect: { DM 0010: [9990, 0009], 20003: off }

- name: SUM of binary words, unsigned and signed
  source: W303 5-21-4
  basis: rule
  program: |
    LD 25313
    SUM DM 0000 DM 0020 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 4003, DM 0020: [FFFF, FFFE, 0001] }
    - scan: 1
    - expect: { DM 0010: [FFFE, 0001], 20003: off }
    - set: { DM 0000: C003 }
    - scan: 1
    - expect: { DM 0010: [FFFE, FFFF], 20003: off }

- name: SUM of bytes starts at the high byte unless bit 12 is on
  source: W303 5-21-4
  basis: rule
  program: |
    LD 25313
    SUM DM 0000 DM 0020 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 6003, DM 0020: [F001, 0280] }
    - scan: 1
    - expect: { DM 0010: [00F3, 0000], 20003: off }
    - set: { DM 0000: 7003 }
    - scan: 1
    - expect: { DM 0010: [0083, 0000], 20003: off }

- name: SUM refuses non-BCD data in BCD mode
  source: W303 5-21-4
  basis: rule
  program: |
    LD 25313
    SUM DM 0000 DM 0020 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 0002, DM 0020: [0001, 000A], DM 0010: [1111, 2222] }
    - scan: 1
    - expect: { DM 0010: [1111, 2222], 20003: on }

- name: APR gives the sine of 30 degrees as 5000
  source: W303 5-21-5
  basis: example
  program: |
    LD 25313
    APR(69) #0000 DM 0000 DM 0100
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 0300 }
    - scan: 1
    - expect: { DM 0100: 5000, 20003: off, 20006: off }

- name: APR gives the cosine of 30 and of 0 degrees
  source: W303 5-21-5; figures from the CQM1H manual
  basis: example
  program: |
    LD 25313
    APR(69) #0001 DM 0010 DM 0110
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0010: 0300 }
    - scan: 1
    - expect: { DM 0110: 8660, 20003: off }
    - set: { DM 0010: 0000 }
    - scan: 1
    - expect: { DM 0110: 9999, 20003: off }

- name: APR cuts the sine, caps it at 9999 and refuses 90.1 degrees
  source: W303 5-21-5
  basis: rule
  program: |
    LD 25313
    APR(69) #0000 DM 0000 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0000: 0010 }
    - scan: 1
    - expect: { DM 0010: 0174, 20003: off }
    - set: { DM 0000: 0900 }
    - scan: 1
    - expect: { DM 0010: 9999, 20003: off }
    - set: { DM 0000: 0901, DM 0010: 5555 }
    - scan: 1
    - expect: { DM 0010: 5555, 20003: on }

- name: APR interpolates on a falling segment
  source: W303 5-21-5; points 3 to 11 are fillers; control word unconfirmed
  basis: example
  program: |
    LD 25313
    APR(69) DM 0000 010 011
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set:
        010: 0014
        DM 0000:
          [
            C00B,
            05F0,
            0000,
            0005,
            0F00,
            001A,
            0402,
            00C0,
            0800,
            0100,
            0900,
            0140,
            0A00,
            0180,
            0B00,
            01C0,
            0C00,
            0200,
            0D00,
            0240,
            0E00,
            0280,
            0F00,
            02C0,
            1000,
            05F0,
            1F20,
          ]
    - scan: 1
    - expect: { 011: 0726, 20003: off }

- name: APR with BCD input and output on a binary table
  source: W303 5-21-5; CQM1 manual; polarity of bits 14 and 15 unconfirmed
  basis: recalled
  program: |
    LD 25313
    APR(69) DM 0020 DM 0000 DM 0010
    LD 25503
    OUT 20003 ; ER
    END(01)
  steps:
    - set: { DM 0020: [0001, 00C8, 000A, 0064, 006E, 00C8, 0136], DM 0000: 0050 }
    - scan: 1
    - expect: { DM 0010: 0060, 20003: off }
    - set: { DM 0000: 0150 }
    - scan: 1
    - expect: { DM 0010: 0210, 20003: off }

- name: PID leaves the output word to the user while its condition is off
  source: W303 5-21-6
  basis: rule
  program: |
    LD 00000
    PID DM 0000 DM 0100 DM 0001
    END(01)
  steps:
    - set: { DM 0000: [0100, 0123], DM 0100: [0800, 0100, 0010, 0000, 0001, 0000, 0404] }
    - run: 1s
    - expect: { DM 0001: 0123 }

- name: PID in reverse action drives a low PV to full output and a high PV to zero
  source: W303 5-21-6
  basis: rule
  program: |
    LD 00000
    PID DM 0000 DM 0100 DM 0001
    END(01)
  steps:
    - set: { DM 0000: [0100, 0000], DM 0100: [0800, 0100, 0010, 0000, 0001, 0000, 0404] }
    - scan: 1
    - set: { 00000: on }
    - run: 20s
    - expect: { DM 0001: 0FFF }
    - set: { DM 0000: 0F00 }
    - run: 60s
    - expect: { DM 0001: 0000 }

- name: PID takes a new direction only at the next rising edge
  source: W303 5-21-6
  basis: rule
  program: |
    LD 00000
    PID DM 0000 DM 0100 DM 0001
    END(01)
  steps:
    - set: { DM 0000: [0100, 0000], DM 0100: [0800, 0100, 0010, 0000, 0001, 0000, 0404] }
    - scan: 1
    - set: { 00000: on }
    - run: 20s
    - set: { DM 0105: 0001 }
    - run: 20s
    - expect: { DM 0001: 0FFF }
    - set: { 00000: off }
    - scan: 2
    - set: { 00000: on }
    - run: 20s
    - expect: { DM 0001: 0000 }

- name: PID refuses a proportional band of zero
  source: W303 5-21-6; flags from the CS/CJ manual; unconfirmed for this CPU
  basis: recalled
  program: |
    LD 00000
    PID DM 0000 DM 0100 DM 0001
    LD 25503
    OUT 20003
    END(01)
  steps:
    - set: { DM 0000: [0100, 0123], DM 0100: [0800, 0000, 0010, 0000, 0001, 0000, 0404] }
    - scan: 1
    - set: { 00000: on }
    - scan: 1
    - expect: { 20003: on, DM 0001: 0123 }

- name: PID computes once in each sampling period
  source: W303 5-21-6; flags from the CS/CJ manual; unconfirmed for this CPU
  basis: recalled
  program: |
    LD 00000
    PID DM 0000 DM 0100 DM 0001
    LD 25504
    INC(38) DM 0002
    END(01)
  steps:
    - set: { DM 0000: [0700, 0000], DM 0100: [0800, 1000, 0100, 0000, 0010, 0000, 0404] }
    - scan: 1
    - set: { 00000: on }
    - run: 500ms
    - set: { DM 0002: 0000 }
    - run: 3s
    - expect: { DM 0002: 0003 }

- name: COM inverts in place on every scan
  source: W303 5-22-1
  basis: rule
  program: |
    LD 25313
    COM(29) DM 0000
    LD 25402
    OUT 20010 ; N
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 1234 }
    - scan: 1
    - expect: { DM 0000: EDCB, 20010: on, 20006: off }
    - scan: 1
    - expect: { DM 0000: 1234, 20010: off, 20006: off }

- name: ANDW masks and sets EQ on zero
  source: W303 5-22-2
  basis: rule
  program: |
    LD 25313
    ANDW(34) DM 0000 #0FF0 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: 9999 }
    - scan: 1
    - expect: { DM 0010: 0990, 20006: off }
    - set: { DM 0000: F00F }
    - scan: 1
    - expect: { DM 0010: 0000, 20006: on }

- name: ORW merges and sets EQ on zero
  source: W303 5-22-3
  basis: rule
  program: |
    LD 25313
    ORW(35) DM 0000 DM 0001 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 5555] }
    - scan: 1
    - expect: { DM 0010: DDDD, 20006: off }
    - set: { DM 0000: [0000, 0000] }
    - scan: 1
    - expect: { DM 0010: 0000, 20006: on }

- name: XORW finds differing bits
  source: W303 5-22-4
  basis: rule
  program: |
    LD 25313
    XORW(36) DM 0000 DM 0001 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 5555] }
    - scan: 1
    - expect: { DM 0010: CCCC, 20006: off }
    - set: { DM 0001: 9999 }
    - scan: 1
    - expect: { DM 0010: 0000, 20006: on }

- name: "@XORW toggles a word once for each rising edge"
  source: W303 5-22-4
  basis: rule
  program: |
    LD 00000
    @XORW(36) DM 0000 #00FF DM 0000
    END(01)
  steps:
    - set: { DM 0000: 1234 }
    - scan: 1
    - set: { 00000: on }
    - scan: 4
    - expect: { DM 0000: 12CB }

- name: XNRW finds equal bits and stays within 16 bits
  source: W303 5-22-5
  basis: rule
  program: |
    LD 25313
    XNRW(37) DM 0000 DM 0001 DM 0010
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0000: [9999, 5555] }
    - scan: 1
    - expect: { DM 0010: 3333, 20006: off }
    - set: { DM 0001: 9999 }
    - scan: 1
    - expect: { DM 0010: FFFF, 20006: off }

- name: APR mirrors its input with bit 13
  source: W303 5-21-5; CQM1 manual; polarity of bits 14 and 15 unconfirmed
  basis: recalled
  program: |
    LD 25313
    APR(69) DM 0020 DM 0000 DM 0010
    LD 25503
    OUT 20003 ; ER
    LD 25506
    OUT 20006 ; EQ
    END(01)
  steps:
    - set: { DM 0020: [E000, 0100, 0000, 0100, 0400], DM 0000: 0040 }
    - scan: 1
    - expect: { DM 0010: 0300, 20003: off }
    - set: { DM 0000: 0100 }
    - scan: 1
    - expect: { DM 0010: 0000, 20006: on }

- name: PID refuses a set value wider than its input range
  source: W303 5-21-6; flags from the CS/CJ manual; unconfirmed for this CPU
  basis: recalled
  program: |
    LD 00000
    PID DM 0000 DM 0100 DM 0001
    LD 25503
    OUT 20003
    END(01)
  steps:
    - set: { DM 0000: [0010, 0023], DM 0100: [0100, 0100, 0010, 0000, 0001, 0000, 0000] }
    - scan: 1
    - set: { 00000: on }
    - scan: 1
    - expect: { 20003: on, DM 0001: 0023 }
