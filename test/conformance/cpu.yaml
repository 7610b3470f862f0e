# Memory areas, modes, forcing, errors, the error history, the clock and the program check.
# Reference: spec/memory.md and spec/cpu.md.

# ---- First cycle, constant flags, clock pulses

- name: First Cycle Flag is ON for one cycle only
  source: W303 3-4-11
  basis: rule
  program: |
    LD 25315
    OUT 20000
    INC(38) DM 0000
    END(01)
  steps:
    - scan: 1
    - expect: { 20000: on, DM 0000: 0001 }
    - scan: 1
    - expect: { 20000: off }
    - scan: 20
    - expect: { 20000: off, DM 0000: 0001 }

- name: First Cycle Flag comes again after each power cycle
  source: W303 3-4-11, 5-14-4
  basis: rule
  program: |
    LD 25315
    OUT 20000
    INC(38) DM 0000
    END(01)
  steps:
    - scan: 5
    - power: cycle
    - scan: 5
    - expect: { DM 0000: 0002 }
    - power: cycle
    - scan: 1
    - expect: { 20000: on, DM 0000: 0003 }

- name: Always ON and Always OFF flags
  source: W303 3-4, 2-6
  basis: rule
  program: |
    LD 25313
    OUT 20000
    LD 25314
    OUT 20001
    LD NOT 25314
    OUT 20002
    END(01)
  steps:
    - scan: 1
    - expect: { 200: 0005 }
    - run: 1.2s
    - expect: { 200: 0005 }

- name: 25502 gives one pulse a second
  source: W303 3-4-12
  basis: rule
  program: |
    LD 25502
    @INC(38) DM 0000
    LD 25313
    CMP(20) DM 0000 #0009
    AND NOT 25507
    OUT 20000 ; at least 9 pulses
    LD 25313
    CMP(20) DM 0000 #0012
    AND NOT 25505
    OUT 20001 ; at most 12 pulses
    END(01)
  steps:
    - run: 10.2s
    - expect: { 20000: on, 20001: on }

- name: 25500 gives ten pulses a second
  source: W303 3-4-12
  basis: rule
  program: |
    LD 25500
    @INC(38) DM 0000
    LD 25313
    CMP(20) DM 0000 #0029
    AND NOT 25507
    OUT 20000 ; at least 29 pulses
    LD 25313
    CMP(20) DM 0000 #0032
    AND NOT 25505
    OUT 20001 ; at most 32 pulses
    END(01)
  steps:
    - run: 3.02s
    - expect: { 20000: on, 20001: on }

- name: END turns the carry flag OFF before the next cycle
  source: W303 3-4 (SR 25503 to 25507)
  basis: rule
  program: |
    LD 25504
    OUT 20000
    LD 25313
    STC(40)
    AND 25504
    OUT 20001
    END(01)
  steps:
    - scan: 3
    - expect: { 20000: off, 20001: on, 25504: off }

# ---- Areas and I/O words

- name: The last word of each area is separate memory
  source: W303 3-1
  basis: rule
  program: |
    LD 25313
    MOV(21) #8001 235
    MOV(21) #8002 511
    MOV(21) #8003 HR 99
    MOV(21) #8004 LR 63
    MOV(21) #8005 DM 5999
    LD 23515
    AND 51115
    AND HR 9915
    AND LR 6315
    OUT 30000
    END(01)
  steps:
    - scan: 1
    - expect: { 235: 8001, 511: 8002, HR 99: 8003, LR 63: 8004, DM 5999: 8005, 30000: on }
    - expect: { 099: 0000, 063: 0000, DM 0235: 0000, DM 0511: 0000, HR 63: 0000 }

- name: The program reads fixed DM, which outlasts a power cycle
  source: W303 3-6
  basis: rule
  memory:
    DM 6144: 1357
    DM 6500: ABCD
  program: |
    LD 25313
    MOV(21) DM 6144 200
    MOV(21) DM 6500 201
    END(01)
  steps:
    - scan: 1
    - expect: { 200: [1357, ABCD] }
    - power: cycle
    - scan: 1
    - expect: { 200: [1357, ABCD], DM 6144: 1357 }

- name: An Input Unit owns the word of its slot, and empty slots do not shift it
  source: W303 3-3
  basis: rule
  units:
    - { model: C200H-ID212, slot: 3 }
  program: |
    LD 25313
    MOV(21) 003 DM 0000
    END(01)
  steps:
    - set: { 000: 1111, 002: 2222, 003: 00A5 }
    - run: 100ms
    - expect: { DM 0000: 00A5 }
    - mode: PROGRAM
    - scan: 2
    - mode: MONITOR
    - run: 100ms
    - expect: { 000: 0000, 002: 0000, 003: 00A5 }

# ---- Retention

- name: A power cycle clears both IR areas and keeps HR and DM
  source: W303 3-3, 5-9-4, 6-1
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { 200: 1111, 235: 2222, 310: 3333, 511: 4444, HR 00: 5555, HR 99: 6666, DM 0000: 7777, DM 5999: 8888 }
    - scan: 2
    - power: cycle
    - scan: 1
    - expect: { 200: 0000, 235: 0000, 310: 0000, 511: 0000 }
    - expect: { HR 00: 5555, HR 99: 6666, DM 0000: 7777, DM 5999: 8888 }

- name: AR work words outlast a power cycle
  source: W303 3-5, 5-9-4
  basis: rule
  program: |
    LD 20000
    MOV(21) #1248 AR 09
    END(01)
  steps:
    - set: { 20000: on }
    - scan: 1
    - power: cycle
    - scan: 2
    - expect: { AR 09: 1248, 20000: off }

- name: A power cycle restarts a running timer
  source: W303 6-1
  basis: rule
  program: |
    LD HR 0000
    TIM 010 #0050
    END(01)
  steps:
    - set: { HR 0000: on }
    - run: 3s
    - power: cycle
    - run: 3s
    - expect: { TIM 010: off }
    - run: 2.5s
    - expect: { TIM 010: on }

- name: A counter keeps its PV over a power cycle
  source: W303 5-14-4
  basis: rule
  program: |
    LD 20000
    LD 20001
    CNT 020 #0005
    END(01)
  steps:
    - set: { 20001: on }
    - scan: 1
    - set: { 20001: off }
    - scan: 1
    - set: { 20000: on }
    - scan: 1
    - set: { 20000: off }
    - scan: 1
    - set: { 20000: on }
    - scan: 1
    - set: { 20000: off }
    - scan: 1
    - expect: { CNT 020.PV: 0003 }
    - power: cycle
    - scan: 2
    - expect: { CNT 020.PV: 0003 }
    - set: { 20000: on }
    - scan: 1
    - set: { 20000: off }
    - scan: 1
    - expect: { CNT 020.PV: 0002 }

- name: Stopping operation clears IR and keeps HR and DM
  source: W303 3-3 (C200HS 3-3)
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { 210: 00FF, 400: FF00, HR 10: 1234, DM 0010: 5678 }
    - scan: 2
    - mode: PROGRAM
    - scan: 2
    - expect: { 210: 0000, 400: 0000, 23000: off, HR 10: 1234, DM 0010: 5678 }
    - mode: MONITOR
    - scan: 2
    - expect: { 210: 0000, 23000: on, HR 10: 1234, DM 0010: 5678 }

- name: PROGRAM mode does not execute the program
  source: W303 4-5-2
  basis: rule
  program: |
    LD 25313
    INC(38) DM 0000
    END(01)
  steps:
    - scan: 3
    - expect: { DM 0000: 0003 }
    - mode: PROGRAM
    - scan: 10
    - expect-state: { running: no, error: none }
    - expect: { DM 0000: 0003 }
    - mode: RUN
    - scan: 2
    - expect-state: { running: yes }
    - expect: { DM 0000: 0005 }

- name: MONITOR to RUN and back neither clears IR nor restarts operation
  source: W303 4-5-2, 3-3
  basis: rule
  program: |
    LD 25315
    OUT 20000
    INC(38) DM 0000
    END(01)
  steps:
    - set: { 215: BEEF }
    - scan: 3
    - mode: RUN
    - scan: 3
    - expect: { 215: BEEF, DM 0000: 0001 }
    - mode: MONITOR
    - scan: 3
    - expect: { 215: BEEF, DM 0000: 0001 }

# ---- Indirect addressing (ER is copied to 20003)

- name: Indirect source, the manual's example
  source: W303 3-6
  basis: example
  memory:
    DM 0099: [4C59, 0324, F35A]
    DM 0324: [5555, 2506, D541]
  program: |
    LD 25313
    MOV(21) *DM 0100 LR 00
    AND 25503
    OUT 20003
    END(01)
  steps:
    - scan: 1
    - expect: { LR 00: 5555, 20003: off }

- name: A pointer is BCD and is read anew at each execution
  source: W303 3-6
  basis: rule
  memory:
    DM 0000: 0009
  program: |
    LD 25313
    MOV(21) #00AA *DM 0000
    INC(38) DM 0000
    END(01)
  steps:
    - scan: 3
    - expect: { DM 0008: [0000, 00AA, 00AA, 00AA, 0000], DM 0016: 0000, DM 0000: 0012 }

- name: A source pointer that is not BCD sets ER and moves nothing
  source: W303 3-6, 5-16-1
  basis: rule
  program: |
    LD 25313
    MOV(21) *DM 0100 LR 00
    AND 25503
    OUT 20003
    END(01)
  steps:
    - set: { LR 00: 9999, DM 0100: 002A, DM 0030: 1111, DM 0042: 2222 }
    - scan: 1
    - expect: { 20003: on, LR 00: 9999 }
    - expect-state: { running: yes, error: none }
    - set: { DM 0100: 0030 }
    - scan: 1
    - expect: { 20003: off, LR 00: 1111 }

- name: DM ends at 6655 for a source pointer
  source: W303 3-6, 10-3-35
  basis: rule
  memory:
    DM 6144: 4321
  program: |
    LD 25313
    MOV(21) *DM 0100 LR 00
    AND 25503
    OUT 20003
    END(01)
  steps:
    - set: { LR 00: 9999, DM 0100: 6656 }
    - scan: 1
    - expect: { 20003: on, LR 00: 9999 }
    - set: { DM 0100: 6999 }
    - scan: 1
    - expect: { 20003: on, LR 00: 9999 }
    - set: { DM 0100: 6144 }
    - scan: 1
    - expect: { 20003: off, LR 00: 4321 }
    - set: { DM 0100: 6655 }
    - scan: 1
    - expect: { 20003: off, LR 00: 0000 }

- name: A pointer cannot write fixed DM or the PC Setup
  source: W303 3-6
  basis: rule
  memory:
    DM 6144: 2468
  program: |
    LD 25313
    MOV(21) #0001 *DM 0000
    END(01)
  steps:
    - set: { DM 0000: 6144 }
    - scan: 1
    - expect: { DM 6144: 2468 }
    - set: { DM 0000: 6619 }
    - scan: 1
    - expect: { DM 6619: 0000 }
    - set: { DM 0000: 5999 }
    - scan: 1
    - expect: { DM 5999: 0001 }

- name: General DM of the CPU11 ends at 4095
  source: W303 2-3, 3-6
  basis: rule
  cpu: C200HE-CPU11
  program: |
    LD 25313
    MOV(21) *DM 0100 LR 00
    AND 25503
    OUT 20003
    END(01)
  steps:
    - set: { DM 4095: 0BAD, DM 0100: 4095 }
    - scan: 1
    - expect: { 20003: off, LR 00: 0BAD }
    - set: { DM 0100: 5000 }
    - scan: 1
    - expect: { 20003: on, LR 00: 0BAD }

- name: IEMS sends an indirect write to EM bank 1
  source: W303 3-12
  basis: example
  memory:
    DM 0000: [0100, 0101]
  program: |
    LD 25313
    IEMS #E0B1
    MOV(21) #1234 *DM 0000
    IEMS 000
    MOV(21) #5678 *DM 0001
    END(01)
  steps:
    - scan: 1
    - expect: { E1_0100: 1234, E0_0100: 0000, DM 0100: 0000, DM 0101: 5678, E1_0101: 0000 }

# ---- Forcing (each contact is read before the rung that writes the bit)

- name: A force-set bit stays ON against OUT until it is released
  source: W303 7-2-2, 10-3-26
  basis: rule
  program: |
    LD 20100
    OUT 20200
    LD 20000
    OUT 20100
    END(01)
  steps:
    - scan: 1
    - force: { 20100: on }
    - scan: 3
    - expect: { 20100: on, 20200: on }
    - force: { 20100: cancel }
    - scan: 2
    - expect: { 20100: off, 20200: off }

- name: A word write spares only the forced bits
  source: W303 10-3-28 (C200HS 11-3-26)
  basis: rule
  program: |
    LD 25313
    MOV(21) #00FF HR 05
    END(01)
  steps:
    - force: { HR 0500: off, HR 0515: on }
    - scan: 2
    - expect: { HR 05: 80FE }
    - force: { HR 0500: cancel }
    - scan: 2
    - expect: { HR 05: 80FF }

- name: A Completion Flag can be forced
  source: W303 10-3-26
  basis: rule
  program: |
    LD TIM 005
    OUT 20200
    LD 20000
    TIM 005 #0100
    END(01)
  steps:
    - scan: 1
    - force: { TIM 005: on }
    - scan: 3
    - expect: { TIM 005: on, 20200: on }
    - force: { TIM 005: cancel }
    - scan: 2
    - expect: { TIM 005: off, 20200: off }

- name: With the default PC Setup a power cycle drops the Forced Status Hold Bit and the forces
  source: W303 3-4-4
  basis: rule
  program: |
    LD 20000
    OUT HR 0100
    END(01)
  steps:
    - set: { 25211: on }
    - force: { HR 0100: on }
    - scan: 2
    - expect: { HR 0100: on, 25211: on }
    - power: cycle
    - scan: 2
    - expect: { HR 0100: off, 25211: off }

# ---- Errors and the error history

- name: FAL is reported and the program runs on
  source: W303 9-4, 5-25-1
  basis: rule
  program: |
    LD 20000
    @FAL(06) 12
    LD 25313
    INC(38) DM 0000
    END(01)
  steps:
    - scan: 1
    - expect-state: { running: yes, error: none }
    - set: { 20000: on }
    - scan: 4
    - expect-state: { running: yes, error: 12 }
    - expect: { DM 0000: 0005 }
    - expect: { DM 6000: [0000, 0000] } # the history is not enabled

- name: FALS stops the program, and removing the cause does not restart it
  source: W303 9-4, 10-3-25
  basis: rule
  program: |
    LD 25313
    INC(38) DM 0000
    LD HR 0000
    FALS(07) 34
    END(01)
  steps:
    - scan: 2
    - set: { HR 0000: on }
    - scan: 1
    - expect-state: { running: no, error: 34 }
    - expect: { DM 0000: 0003 }
    - set: { HR 0000: off }
    - scan: 5
    - expect-state: { running: no, error: 34 }
    - expect: { DM 0000: 0003 }

- name: A program without END is fatal error F0
  source: W303 9-4, 3-6-3
  basis: rule
  program: |
    LD 25313
    OUT 20000
  steps:
    - scan: 2
    - expect-state: { running: no, error: F0 }

- name: The history records a FAL and then a FALS
  source: W303 3-6-3
  basis: rule
  program: |
    LD 20000
    @FAL(06) 27
    LD 20001
    FALS(07) 58
    END(01)
  steps:
    - set: { AR 0715: on }
    - scan: 1
    - set: { 20000: on }
    - scan: 3
    - expect: { DM 6000: [0001, 0027] }
    - set: { 20001: on }
    - scan: 3
    - expect: { DM 6000: [0002, 0027], DM 6004: 8058 }
    - expect-state: { running: no, error: 58 }

- name: A history record carries the time of the error
  source: W303 3-6-3, 3-5-9
  basis: rule
  program: |
    LD 20000
    @FAL(06) 27
    LD 20001
    FALS(07) 58
    END(01)
  steps:
    - set: { AR 0715: on }
    - set: { AR 2114: on }
    - scan: 2
    - set: { AR 18: [3007, 1509, 9806, 4001] }
    - set: { AR 2115: on }
    - scan: 2
    - set: { AR 2114: off, AR 2115: off }
    - scan: 2
    - set: { 20000: on }
    - scan: 3
    - expect: { DM 6000: [0001, 0027, 3007, 1509] }

- name: A full history shifts down when the Overwrite Bit is ON
  source: W303 3-6-3
  basis: rule
  memory:
    DM 6000: 000A
    DM 6001: [0001, 0100, 0112]
    DM 6004: [0002, 0200, 0112]
    DM 6007: [0003, 0300, 0112]
    DM 6010: [0004, 0400, 0112]
    DM 6013: [0005, 0500, 0112]
    DM 6016: [0006, 0600, 0112]
    DM 6019: [0007, 0700, 0112]
    DM 6022: [0008, 0800, 0112]
    DM 6025: [0009, 0900, 0112]
    DM 6028: [0010, 1000, 0112]
  program: |
    LD 20000
    @FAL(06) 27
    LD 20001
    FALS(07) 58
    END(01)
  steps:
    - set: { AR 0715: on, AR 0713: on }
    - scan: 1
    - set: { 20000: on }
    - scan: 3
    - expect: { DM 6000: [000A, 0002, 0200, 0112, 0003], DM 6025: [0010, 1000, 0112, 0027] }

- name: The Reset Bit empties the history
  source: W303 3-6-3
  basis: rule
  memory:
    DM 6000: 0002
    DM 6001: [0001, 0100, 0112]
    DM 6004: [0002, 0200, 0112]
  program: |
    LD 20000
    @FAL(06) 27
    LD 20001
    FALS(07) 58
    END(01)
  steps:
    - set: { AR 0715: on }
    - scan: 1
    - set: { AR 0714: on }
    - scan: 2
    - set: { AR 0714: off }
    - scan: 2
    - expect: { DM 6000: [0000, 0000, 0000, 0000, 0000, 0000, 0000] }
    - set: { 20000: on }
    - scan: 3
    - expect: { DM 6000: [0001, 0027] }

- name: A power interruption is recorded as fatal code 00
  source: W303 3-6-3
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { AR 0715: on }
    - scan: 2
    - expect: { DM 6000: 0000 }
    - power: cycle
    - scan: 2
    - expect: { DM 6000: [0001, 8000] }
    - expect-state: { running: yes, error: none }

# ---- Clock

- name: The clock reaches 29 February in a leap year
  source: W303 3-5-9
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { AR 2114: on }
    - scan: 2
    - set: { AR 18: [5958, 2823, 9602, 4003] }
    - set: { AR 2115: on }
    - scan: 2
    - set: { AR 2114: off, AR 2115: off }
    - run: 4s
    - expect: { AR 19: [2900, 9602, 0004] }

- name: The clock wraps from year 99 to year 00
  source: W303 3-5-9
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { AR 2114: on }
    - scan: 2
    - set: { AR 18: [5958, 3123, 9912, 4005] }
    - set: { AR 2115: on }
    - scan: 2
    - set: { AR 2114: off, AR 2115: off }
    - run: 4s
    - expect: { AR 19: [0100, 0001, 0006] }

- name: The Stop Bit freezes the clock
  source: W303 3-5-9
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { AR 2114: on }
    - scan: 2
    - set: { AR 18: [1020, 0514, 9707, 4006] }
    - set: { AR 2115: on }
    - scan: 2
    - set: { AR 2114: off, AR 2115: off }
    - scan: 2
    - set: { AR 2114: on }
    - run: 3s
    - expect: { AR 18: [1020, 0514, 9707] }

- name: 30-second compensation rounds second 30 up
  source: W303 3-5-9
  basis: rule
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { AR 2114: on }
    - scan: 2
    - set: { AR 18: [1930, 0514, 9707, 4006] }
    - set: { AR 2115: on }
    - scan: 2
    - set: { AR 2114: off, AR 2115: off }
    - scan: 2
    - set: { AR 2113: on }
    - scan: 3
    - expect: { AR 18: [2000, 0514] }

# ---- Program check

- name: A clean program with a jump, an interlock and a subroutine
  source: W303 4-7-3
  basis: rule
  program: |
    LD 20000
    IL(02)
    LD 20001
    OUT 20100
    ILC(03)
    LD 20002
    JMP(04) 01
    LD 20001
    OUT 20101
    JME(05) 01
    LD 20003
    SBS(91) 020
    SBN(92) 020
    LD 20001
    OUT 20102
    RET(93)
    END(01)
  expect-check: []

- name: The check finds a missing END
  source: W303 4-7-3 (rule as the message names it)
  basis: rule
  program: |
    LD 20000
    OUT 20100
  expect-check: [NO END INSTR]

- name: The check finds a bit driven by two OUTs
  source: W303 4-7-3, 3-3
  basis: rule
  program: |
    LD 20000
    OUT 20100
    LD 20001
    OUT 20100
    END(01)
  expect-check: [COIL DUPL]

- name: The check finds a JMP without its JME
  source: W303 4-7-3 (rule as the message names it)
  basis: rule
  program: |
    LD 20000
    JMP(04) 05
    LD 20001
    OUT 20100
    END(01)
  expect-check: [JME UNDEFD]

- name: The check finds a call to a missing subroutine
  source: W303 4-7-3 (rule as the message names it)
  basis: rule
  program: |
    LD 20000
    SBS(91) 030
    END(01)
  expect-check: [SBN UNDEFD]

- name: The check finds a subroutine that nothing calls
  source: W303 4-7-3 (rule as the message names it)
  basis: rule
  program: |
    LD 20000
    OUT 20100
    SBN(92) 040
    LD 20001
    OUT 20101
    RET(93)
    END(01)
  expect-check: [SBS UNDEFD]

- name: The check finds an ILC without an IL
  source: W303 4-7-3 (rule as the message names it)
  basis: rule
  program: |
    LD 20000
    OUT 20100
    ILC(03)
    END(01)
  expect-check: [IL-ILC ERR]

# ---- Behaviour that the reference marks as unconfirmed

- name: 25400 is ON for 30 s and OFF for 30 s
  source: W303 3-4-12
  basis: recalled
  program: |
    LD 25400
    OUT 20000
    END(01)
  steps:
    - run: 29s
    - expect: { 20000: on }
    - run: 2s
    - expect: { 20000: off }
    - run: 28s
    - expect: { 20000: off }
    - run: 2s
    - expect: { 20000: on }

- name: 25401 gives fifty pulses a second
  source: W303 3-4-12
  basis: recalled
  program: |
    LD 25401
    @INC(38) DM 0000
    LD 25313
    ZCP(88) DM 0000 #0099 #0102
    AND 25506
    OUT 20000 ; 99 to 102 pulses
    END(01)
  steps:
    - run: 2.01s
    - expect: { 20000: on }

- name: The I/O Status Hold Bit keeps IR, LR and the outputs over a mode change
  source: W303 3-4-5
  basis: recalled
  units:
    - { model: C200H-OD212, slot: 1 }
  program: |
    LD 20000
    OUT 00100
    END(01)
  steps:
    - set: { 25212: on, 20000: on, 400: 1234, LR 10: 5678 }
    - run: 5ms
    - mode: PROGRAM
    - run: 5ms
    - expect-terminal: { 00100: on }
    - mode: MONITOR
    - run: 5ms
    - expect: { 20000: on, 400: 1234, LR 10: 5678, 25212: on }
    - set: { 25212: off }
    - mode: PROGRAM
    - run: 5ms
    - expect-terminal: { 00100: off }
    - expect: { 20000: off, 400: 0000, LR 10: 0000 }

- name: With the default PC Setup a power cycle drops the I/O Status Hold Bit and IR
  source: W303 3-4-5, 3-6-4
  basis: recalled
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { 25212: on, 210: 1234, LR 10: 5678 }
    - scan: 2
    - power: cycle
    - scan: 1
    - expect: { 25212: off, 210: 0000, LR 10: 0000 }

- name: DM 6601 = 0100 keeps IR over a power cycle, but only with the I/O Status Hold Bit
  source: W303 3-4-5, 3-6-4
  basis: recalled
  memory:
    DM 6601: 0100
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - set: { 25212: on, 25211: on, 210: 1234, LR 10: 5678 }
    - scan: 2
    - power: cycle
    - scan: 1
    - expect: { 25212: on, 25211: off, 210: 1234, LR 10: 5678 }
    - set: { 25212: off }
    - power: cycle
    - scan: 1
    - expect: { 25212: off, 210: 0000, LR 10: 0000 }

- name: The I/O Status Hold Bit keeps a timer over a mode change, not over a power cycle
  source: W303 3-4-5, 6-1
  basis: recalled
  memory:
    DM 6601: 0100
  program: |
    LD 25313
    TIM 010 #0030
    END(01)
  steps:
    - set: { 25212: on }
    - run: 2s
    - mode: PROGRAM
    - run: 2s
    - expect: { TIM 010: off }
    - mode: MONITOR
    - run: 0.7s
    - expect: { TIM 010: off }
    - run: 0.5s
    - expect: { TIM 010: on }
    - power: cycle
    - run: 2.5s
    - expect: { TIM 010: off }

- name: A force outlasts PROGRAM mode only with the Forced Status Hold Bit
  source: W303 3-4-4
  basis: recalled
  program: |
    LD 25314
    OUT HR 0100
    OUT 20100
    END(01)
  steps:
    - set: { 25211: on }
    - force: { HR 0100: on, 20100: on }
    - scan: 2
    - mode: PROGRAM
    - scan: 2
    - mode: MONITOR
    - scan: 2
    - expect: { HR 0100: on, 20100: on }
    - set: { 25211: off }
    - mode: PROGRAM
    - scan: 2
    - expect: { HR 0100: on, 20100: off }
    - mode: MONITOR
    - scan: 2
    - expect: { HR 0100: off, 20100: off }

- name: DM 6601 = 1000 keeps the Forced Status Hold Bit and the forces over a power cycle
  source: W303 3-4-4, 3-6-4
  basis: recalled
  memory:
    DM 6601: 1000
  program: |
    LD 25314
    OUT HR 0100
    END(01)
  steps:
    - set: { 25211: on, 25212: on }
    - force: { HR 0100: on }
    - scan: 2
    - power: cycle
    - scan: 2
    - expect: { 25211: on, 25212: off, HR 0100: on }
    - force: { HR 0100: cancel }
    - scan: 2
    - expect: { HR 0100: off }

- name: Entering RUN releases the forces and keeps the values
  source: W303 3-4-4; an open point
  basis: recalled
  program: |
    LD 25314
    OUT HR 0100
    END(01)
  steps:
    - set: { 25211: on }
    - force: { HR 0100: on, HR 0101: on }
    - scan: 2
    - expect: { HR 01: 0003 }
    - mode: RUN
    - scan: 2
    - expect: { HR 01: 0002 }

- name: The Output OFF Bit darkens the terminals while the program runs on
  source: W303 3-4-6
  basis: recalled
  units:
    - { model: C200H-OD212, slot: 1 }
  program: |
    LD 25313
    MOV(21) HR 00 001
    END(01)
  steps:
    - set: { HR 00: 8005 }
    - run: 5ms
    - expect-terminal: { 001: 8005 }
    - set: { 25215: on, HR 00: 00F0 }
    - run: 5ms
    - expect-terminal: { 001: 0000 }
    - expect: { 001: 00F0 }
    - expect-state: { running: yes, error: none }
    - set: { 25215: off }
    - run: 5ms
    - expect-terminal: { 001: 00F0 }

- name: The Output OFF Bit outlasts a power cycle and a mode change
  source: W303 3-4-6
  basis: recalled
  units:
    - { model: C200H-OD212, slot: 1 }
  program: |
    LD 25313
    OUT 00100
    END(01)
  steps:
    - set: { 25215: on }
    - scan: 2
    - power: cycle
    - scan: 2
    - mode: PROGRAM
    - mode: MONITOR
    - run: 5ms
    - expect: { 25215: on, 00100: on }
    - expect-terminal: { 00100: off }

- name: A fatal error turns the terminals OFF and keeps IR until PROGRAM mode
  source: W303 9-4
  basis: recalled
  units:
    - { model: C200H-OD212, slot: 1 }
  program: |
    LD 25313
    OUT 00100
    LD 20000
    FALS(07) 01
    END(01)
  steps:
    - run: 5ms
    - expect-terminal: { 00100: on }
    - set: { 20000: on }
    - run: 5ms
    - expect-terminal: { 00100: off }
    - expect: { 00100: on }
    - mode: PROGRAM
    - scan: 1
    - expect: { 00100: off }

- name: DM 6600 = 0200 powers up into PROGRAM mode
  source: W303 3-6-4
  basis: recalled
  memory:
    DM 6600: 0200
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - mode: RUN
    - power: cycle
    - scan: 2
    - expect-state: { running: no, error: none }
    - expect: { 23000: off }

- name: DM 6600 = 0202 powers up into RUN mode
  source: W303 3-6-4
  basis: recalled
  memory:
    DM 6600: 0202
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - mode: PROGRAM
    - power: cycle
    - scan: 2
    - expect-state: { running: yes }
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0002????*" }

- name: DM 6600 = 0100 powers up into the mode at power-off
  source: W303 3-6-4
  basis: recalled
  memory:
    DM 6600: 0100
  program: |
    LD 25313
    OUT 23000
    END(01)
  steps:
    - hostlink: { send: "@00SC03{fcs}*", reply: "@00SC00{fcs}*" }
    - power: cycle
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0002????*" }
    - hostlink: { send: "@00SC00{fcs}*", reply: "@00SC00{fcs}*" }
    - power: cycle
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0000????*" }

- name: The check accepts conditions and blocks after an output
  source: W303 4-7-3; spec/program-files.md 5.6
  basis: recalled
  program: |
    LD 20000
    TIM 502 #0100
    AND TIM 502
    OUT 20100
    LD 20001
    CMP(20) DM 0000 #0005
    LD 25507
    OR 25506
    AND LD
    OUT 20101
    LD 20002
    OUT TR 0
    AND 20003
    OUT 20102
    LD TR 0
    LD 20004
    OR 20005
    AND LD
    OUT 20103
    NOP(00)
    TRSM(45)
    END(01)
  expect-check: []

- name: The check finds a block that is never used
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    LD 20001
    OUT 20100
    END(01)
  expect-check: [CIRCUIT ERR]

- name: The check finds an AND LD and a KEEP that lack a block
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    AND LD
    IL(02)
    LD 20001
    KEEP(11) 20100
    ILC(03)
    END(01)
  expect-check: [CIRCUIT ERR, CIRCUIT ERR]

- name: The check finds a RET in the main program and an SNXT in a subroutine
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    SBS(91) 020
    RET(93)
    SBN(92) 020
    LD 20001
    SNXT(09) 21000
    RET(93)
    END(01)
  expect-check: [LOCN ERR, LOCN ERR]

- name: The check finds a jump number and a subroutine number used twice
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    JMP(04) 01
    LD 20001
    SBS(91) 020
    JME(05) 01
    JME(05) 01
    SBN(92) 020
    RET(93)
    SBN(92) 020
    RET(93)
    END(01)
  expect-check: [DUPL, DUPL]

- name: The check finds a set value that is not BCD, and a TC number defined twice
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    TIM 000 #00A0
    LD 20001
    LD 20002
    CNT 000 #0010
    END(01)
  expect-check: [OPERAND ERR, COIL DUPL]

- name: The check finds a step area that is never closed
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    SNXT(09) 21000
    STEP(08) 21000
    LD 20001
    SNXT(09) 21001
    END(01)
  expect-check: [STEP ERR]

- name: The check reports a second IL before the ILC, and a JME 00 without a JMP 00
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    IL(02)
    LD 20001
    IL(02)
    LD 20002
    OUT 20100
    ILC(03)
    JME(05) 00
    END(01)
  expect-check: [IL-ILC ERR, JMP-JME ERR]

- name: The check finds a missing RET, and does not ask who calls an interrupt subroutine
  source: W303 4-7-3
  basis: recalled
  program: |
    LD 20000
    OUT 20100
    SBN(92) 003
    LD 20001
    OUT 20101
    RET(93)
    SBN(92) 099
    LD 20001
    OUT 20102
    END(01)
  expect-check: [SBN-RET ERR]
