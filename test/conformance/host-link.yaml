# Host Link and no-protocol RS-232C: see spec/host-link.md and spec/serial.md.
# A frame that ends in * has the terminator; one that does not ends with the delimiter alone.
# reply: "" is a lone delimiter coming back.

- name: FCS is the exclusive OR of every character from the @
  source: W303 8-2-2
  basis: rule
  program: |
    END(01)
  steps:
    - set: { DM 0150: [8006, 0001, 000A] }
    - hostlink: { send: "@00RD0150000351*", reply: "@00RD0080060001000A28*" }
    - hostlink: { send: "@00WD0150FFFF57*", reply: "@00WD0053*" }

- name: undefined header answers IC with no end code
  source: W303 10-3-40
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00ZZ{fcs}*", reply: "@00IC4A*" }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: wrong FCS answers 13 and writes nothing
  source: W303 10-2-1
  basis: rule
  program: |
    END(01)
  steps:
    - set: { DM 0100: 1111 }
    - hostlink: { send: "@00WD0100222243*", reply: "@00WD13{fcs}*" }
    - expect: { DM 0100: 1111 }

- name: a frame for another node gets no response
  source: W303 8-2-2, 10-2-1
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@01WD01001234{fcs}*", reply: none }
    - expect: { DM 0100: 0000 }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: node number is BCD from DM 6648
  source: W303 8-2-1
  basis: rule
  memory:
    DM 6645: 0001
    DM 6646: 0303
    DM 6648: 0031
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00MM{fcs}*", reply: none }
    - hostlink: { send: "@31MM{fcs}*", reply: "@31MM0012{fcs}*" }
    - hostlink: { send: "@31ZZ{fcs}*", reply: "@31IC{fcs}*" }

- name: a frame without @ and a lone delimiter are dropped
  source: W303 9-6; W342 4-2
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "00MM{fcs}*", reply: none }
    - hostlink: { send: "", reply: none }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: 30 words in one terminated write frame is too long
  source: W303 10-2-1
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink:
        {
          send: "@00WD01000100010101020103010401050106010701080109010A010B010C010D010E010F0110011101120113011401150116011701180119011A011B011C011D{fcs}*",
          reply: "@00WD18{fcs}*",
        }
    - hostlink:
        {
          send: "@00WD02000200020102020203020402050206020702080209020A020B020C020D020E020F0210021102120213021402150216021702180219021A021B021C{fcs}*",
          reply: "@00WD00{fcs}*",
        }
    - expect: { DM 0200: 0200, DM 0228: 021C, DM 0229: 0000 }

- name: more than 280 bytes gets no response and sets the overflow flag
  source: W303 9-6
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink:
        {
          send: "@00TSAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA{fcs}*",
          reply: none,
        }
    - expect: { 26407: on }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: a read command cannot be divided
  source: W303 10-2-1
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00RD00000001{fcs}", reply: "@00RD14{fcs}*" }
    - hostlink: { send: "@00RD00000001{fcs}*", reply: "@00RD000000{fcs}*" }

- name: RR reads IR words in order
  source: W303 10-3-1
  basis: rule
  program: |
    END(01)
  steps:
    - set: { 200: [1234, ABCD, 00F0] }
    - hostlink: { send: "@00RR02000003{fcs}*", reply: "@00RR001234ABCD00F0{fcs}*" }

- name: RR reaches IR 511 and no further
  source: W303 10-3-1
  basis: rule
  program: |
    END(01)
  steps:
    - set: { 510: [0510, 0511] }
    - hostlink: { send: "@00RR05100002{fcs}*", reply: "@00RR0005100511{fcs}*" }
    - hostlink: { send: "@00RR05100003{fcs}*", reply: "@00RR15{fcs}*" }
    - hostlink: { send: "@00RR05120001{fcs}*", reply: "@00RR15{fcs}*" }

- name: RL reads LR up to 63
  source: W303 10-3-2
  basis: rule
  program: |
    END(01)
  steps:
    - set: { LR 62: [6262, FFFF] }
    - hostlink: { send: "@00RL00620002{fcs}*", reply: "@00RL006262FFFF{fcs}*" }
    - hostlink: { send: "@00RL00630002{fcs}*", reply: "@00RL15{fcs}*" }

- name: RH reads HR up to 99; the address is decimal
  source: W303 10-3-3
  basis: rule
  program: |
    END(01)
  steps:
    - set: { HR 10: 0A0A, HR 16: 1616, HR 99: 9999 }
    - hostlink: { send: "@00RH00100001{fcs}*", reply: "@00RH000A0A{fcs}*" }
    - hostlink: { send: "@00RH00990001{fcs}*", reply: "@00RH009999{fcs}*" }
    - hostlink: { send: "@00RH01000001{fcs}*", reply: "@00RH15{fcs}*" }

- name: RJ reads AR up to 27
  source: W303 10-3-7
  basis: rule
  program: |
    END(01)
  steps:
    - set: { AR 09: [0909, 1010] }
    - hostlink: { send: "@00RJ00090002{fcs}*", reply: "@00RJ0009091010{fcs}*" }
    - hostlink: { send: "@00RJ00270001{fcs}*", reply: "@00RJ00??????*" }
    - hostlink: { send: "@00RJ00270002{fcs}*", reply: "@00RJ15{fcs}*" }

- name: RC returns present values in BCD
  source: W303 10-3-4
  basis: rule
  program: |
    LD 20000
    TIM 000 #0150
    LD 20001
    LD 25313
    CNT 001 #0025
    END(01)
  steps:
    - scan: 2
    - hostlink: { send: "@00RC00000002{fcs}*", reply: "@00RC0001500025{fcs}*" }
    - hostlink: { send: "@00RC05110002{fcs}*", reply: "@00RC15{fcs}*" }

- name: RG returns one character for each Completion Flag
  source: W303 10-3-5
  basis: rule
  program: |
    LD 25313
    TIM 000 #0001
    LD 25313
    TIM 001 #0900
    LD 25313
    TIM 002 #0002
    END(01)
  steps:
    - run: 500ms
    - hostlink: { send: "@00RG00000004{fcs}*", reply: "@00RG001010{fcs}*" }
    - hostlink: { send: "@00RG05120001{fcs}*", reply: "@00RG15{fcs}*" }

- name: RD gives 0000 for the gap at DM 6656 and stops at 9999
  source: W303 10-3-6, 10-3-14; C200HS 11-3-6
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00RD66560002{fcs}*", reply: "@00RD0000000000{fcs}*" }
    - hostlink: { send: "@00RD99990001{fcs}*", reply: "@00RD000000{fcs}*" }
    - hostlink: { send: "@00RD99990002{fcs}*", reply: "@00RD15{fcs}*" }

- name: RD with a count of 0000 means 10,000 words
  source: W303 10-3-6
  basis: rule
  program: |
    END(01)
  steps:
    - set:
        {
          DM 0000:
            [
              0A00,
              0A01,
              0A02,
              0A03,
              0A04,
              0A05,
              0A06,
              0A07,
              0A08,
              0A09,
              0A0A,
              0A0B,
              0A0C,
              0A0D,
              0A0E,
              0A0F,
              0A10,
              0A11,
              0A12,
              0A13,
              0A14,
              0A15,
              0A16,
              0A17,
              0A18,
              0A19,
              0A1A,
              0A1B,
              0A1C,
              0A1D,
              0A1E,
            ],
        }
    - hostlink: { send: "@00RD00010000{fcs}*", reply: "@00RD15{fcs}*" }
    - hostlink:
        {
          send: "@00RD00000000{fcs}*",
          reply: "@00RD000A000A010A020A030A040A050A060A070A080A090A0A0A0B0A0C0A0D0A0E0A0F0A100A110A120A130A140A150A160A170A180A190A1A0A1B0A1C0A1D{fcs}",
        }
    - hostlink:
        {
          send: "",
          reply: "0A1E000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000{fcs}",
        }
    - hostlink: { send: "@00XZ{fcs}*", reply: none }

- name: reads are allowed in RUN and PROGRAM mode
  source: W303 10-3-6
  basis: rule
  program: |
    END(01)
  steps:
    - set: { DM 0005: BEEF }
    - mode: RUN
    - hostlink: { send: "@00RD00050001{fcs}*", reply: "@00RD00BEEF{fcs}*" }
    - mode: PROGRAM
    - hostlink: { send: "@00RD00050001{fcs}*", reply: "@00RD00BEEF{fcs}*" }

- name: RE reads a numbered bank and the current bank
  source: W303 10-3-8; that the current bank starts as 0 is unconfirmed
  basis: rule
  program: |
    END(01)
  steps:
    - set: { E0_0010: E000, E1_0010: E111, E2_0010: E222 }
    - hostlink: { send: "@00RE0200100001{fcs}*", reply: "@00RE00E222{fcs}*" }
    - hostlink: { send: "@00RE0100100001{fcs}*", reply: "@00RE00E111{fcs}*" }
    - hostlink: { send: "@00RE  00100001{fcs}*", reply: "@00RE00E000{fcs}*" }

- name: RE refuses a bad bank and an overrun
  source: W303 10-3-8
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00RE0300000001{fcs}*", reply: "@00RE15{fcs}*" }
    - hostlink: { send: "@00RE0061430001{fcs}*", reply: "@00RE000000{fcs}*" }
    - hostlink: { send: "@00RE0061430002{fcs}*", reply: "@00RE15{fcs}*" }
    - hostlink: { send: "@00RE00000001{fcs}*", reply: "@00RE14{fcs}*" }

- name: 30 words fit one response frame
  source: W303 10-3-6
  basis: rule
  program: |
    END(01)
  steps:
    - set:
        {
          DM 0100:
            [
              0100,
              0101,
              0102,
              0103,
              0104,
              0105,
              0106,
              0107,
              0108,
              0109,
              010A,
              010B,
              010C,
              010D,
              010E,
              010F,
              0110,
              0111,
              0112,
              0113,
              0114,
              0115,
              0116,
              0117,
              0118,
              0119,
              011A,
              011B,
              011C,
              011D,
            ],
        }
    - hostlink:
        {
          send: "@00RD01000030{fcs}*",
          reply: "@00RD000100010101020103010401050106010701080109010A010B010C010D010E010F0110011101120113011401150116011701180119011A011B011C011D{fcs}*",
        }

- name: 31 words come as 30 and 1
  source: W303 10-3-6
  basis: rule
  program: |
    END(01)
  steps:
    - set:
        {
          DM 0100:
            [
              0300,
              0301,
              0302,
              0303,
              0304,
              0305,
              0306,
              0307,
              0308,
              0309,
              030A,
              030B,
              030C,
              030D,
              030E,
              030F,
              0310,
              0311,
              0312,
              0313,
              0314,
              0315,
              0316,
              0317,
              0318,
              0319,
              031A,
              031B,
              031C,
              031D,
              031E,
            ],
        }
    - hostlink:
        {
          send: "@00RD01000031{fcs}*",
          reply: "@00RD000300030103020303030403050306030703080309030A030B030C030D030E030F0310031103120313031403150316031703180319031A031B031C031D{fcs}",
        }
    - hostlink: { send: "", reply: "031E{fcs}*" }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: 64 LR words come as 30, 31 and 3
  source: W303 10-3-2
  basis: rule
  program: |
    END(01)
  steps:
    - set:
        {
          LR 00:
            [
              0B00,
              0B01,
              0B02,
              0B03,
              0B04,
              0B05,
              0B06,
              0B07,
              0B08,
              0B09,
              0B0A,
              0B0B,
              0B0C,
              0B0D,
              0B0E,
              0B0F,
              0B10,
              0B11,
              0B12,
              0B13,
              0B14,
              0B15,
              0B16,
              0B17,
              0B18,
              0B19,
              0B1A,
              0B1B,
              0B1C,
              0B1D,
              0B1E,
              0B1F,
              0B20,
              0B21,
              0B22,
              0B23,
              0B24,
              0B25,
              0B26,
              0B27,
              0B28,
              0B29,
              0B2A,
              0B2B,
              0B2C,
              0B2D,
              0B2E,
              0B2F,
              0B30,
              0B31,
              0B32,
              0B33,
              0B34,
              0B35,
              0B36,
              0B37,
              0B38,
              0B39,
              0B3A,
              0B3B,
              0B3C,
              0B3D,
              0B3E,
              0B3F,
            ],
        }
    - hostlink:
        {
          send: "@00RL00000064{fcs}*",
          reply: "@00RL000B000B010B020B030B040B050B060B070B080B090B0A0B0B0B0C0B0D0B0E0B0F0B100B110B120B130B140B150B160B170B180B190B1A0B1B0B1C0B1D{fcs}",
        }
    - hostlink:
        {
          send: "",
          reply: "0B1E0B1F0B200B210B220B230B240B250B260B270B280B290B2A0B2B0B2C0B2D0B2E0B2F0B300B310B320B330B340B350B360B370B380B390B3A0B3B0B3C{fcs}",
        }
    - hostlink: { send: "", reply: "0B3D0B3E0B3F{fcs}*" }

- name: another command in place of the delimiter acts as the delimiter
  source: W303 10-3-1
  basis: rule
  program: |
    END(01)
  steps:
    - set:
        {
          300:
            [
              0500,
              0501,
              0502,
              0503,
              0504,
              0505,
              0506,
              0507,
              0508,
              0509,
              050A,
              050B,
              050C,
              050D,
              050E,
              050F,
              0510,
              0511,
              0512,
              0513,
              0514,
              0515,
              0516,
              0517,
              0518,
              0519,
              051A,
              051B,
              051C,
              051D,
              051E,
              051F,
            ],
        }
    - hostlink:
        {
          send: "@00RR03000032{fcs}*",
          reply: "@00RR000500050105020503050405050506050705080509050A050B050C050D050E050F0510051105120513051405150516051705180519051A051B051C051D{fcs}",
        }
    - hostlink: { send: "@00WD0000FFFF{fcs}*", reply: "051E051F{fcs}*" }
    - expect: { DM 0000: 0000 }

- name: XZ cancels a divided response
  source: W303 10-3-37
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink:
        {
          send: "@00RD00000100{fcs}*",
          reply: "@00RD00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000{fcs}",
        }
    - hostlink: { send: "@00XZ{fcs}*", reply: none }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: INITIALIZE cancels a divided response and is never answered
  source: W303 10-3-38
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@**", reply: none }
    - hostlink:
        {
          send: "@00RD00000100{fcs}*",
          reply: "@00RD00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000{fcs}",
        }
    - hostlink: { send: "@**", reply: none }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: 130 Completion Flags come as 121 and 9
  source: W303 10-3-5; W342 2-4-1
  basis: rule
  program: |
    END(01)
  steps:
    - set: { CNT 120: on, CNT 121: on, CNT 129: on }
    - hostlink:
        {
          send: "@00RG00000130{fcs}*",
          reply: "@00RG000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001{fcs}",
        }
    - hostlink: { send: "", reply: "100000001{fcs}*" }

- name: WR writes words that the program then sees
  source: W303 10-3-9
  basis: rule
  program: |
    LD 20000
    OUT 21000
    END(01)
  steps:
    - hostlink: { send: "@00WR02000001ABCD{fcs}*", reply: "@00WR00{fcs}*" }
    - scan: 1
    - expect: { 200: [0001, ABCD], 21000: on }

- name: WR to SR 253 to 255 succeeds and changes nothing
  source: W303 10-3-9
  basis: rule
  program: |
    LD 25313
    AND NOT 25314
    OUT 20000
    END(01)
  steps:
    - hostlink: { send: "@00WR02534000{fcs}*", reply: "@00WR00{fcs}*" }
    - expect: { 25313: on, 25314: off }
    - scan: 1
    - expect: { 20000: on }

- name: a write that overruns the area writes nothing
  source: W303 10-3-9; C200HS 11-3-8
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WR051111112222{fcs}*", reply: "@00WR15{fcs}*" }
    - expect: { 511: 0000 }
    - hostlink: { send: "@00WR05111111{fcs}*", reply: "@00WR00{fcs}*" }
    - expect: { 511: 1111 }

- name: WL and WH write up to the last word
  source: W303 10-3-10, 10-3-11
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WL0062AAAABBBB{fcs}*", reply: "@00WL00{fcs}*" }
    - hostlink: { send: "@00WH0098CCCCDDDD{fcs}*", reply: "@00WH00{fcs}*" }
    - expect: { LR 62: [AAAA, BBBB], HR 98: [CCCC, DDDD] }

- name: WJ writes AR words and checks the limit
  source: W303 10-3-15
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WJ000912345678{fcs}*", reply: "@00WJ00{fcs}*" }
    - expect: { AR 09: [1234, 5678] }
    - hostlink: { send: "@00WJ00280000{fcs}*", reply: "@00WJ15{fcs}*" }

- name: memory writes are refused in RUN mode
  source: W303 10-3-9 to 10-3-16
  basis: rule
  program: |
    END(01)
  steps:
    - mode: RUN
    - hostlink: { send: "@00WR02000001{fcs}*", reply: "@00WR01{fcs}*" }
    - hostlink: { send: "@00WH00000001{fcs}*", reply: "@00WH01{fcs}*" }
    - hostlink: { send: "@00WD00000001{fcs}*", reply: "@00WD01{fcs}*" }
    - hostlink: { send: "@00WG01001{fcs}*", reply: "@00WG01{fcs}*" }
    - expect: { 200: 0000, HR 00: 0000, DM 0000: 0000, CNT 100: off }

- name: WD refuses bad digits and part words
  source: W303 10-3-14
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WD010012G4{fcs}*", reply: "@00WD15{fcs}*" }
    - hostlink: { send: "@00WD01A01234{fcs}*", reply: "@00WD15{fcs}*" }
    - hostlink: { send: "@00WD0100123{fcs}*", reply: "@00WD14{fcs}*" }
    - hostlink: { send: "@00WD0100{fcs}*", reply: "@00WD14{fcs}*" }
    - expect: { DM 0100: 0000 }

- name: WD into the gap and into unallocated expansion DM succeeds and stores nothing
  source: W303 10-3-14, 10-3-36
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WD67001234{fcs}*", reply: "@00WD00{fcs}*" }
    - hostlink: { send: "@00WD70001234{fcs}*", reply: "@00WD00{fcs}*" }
    - hostlink: { send: "@00RD67000001{fcs}*", reply: "@00RD000000{fcs}*" }
    - hostlink: { send: "@00RD70000001{fcs}*", reply: "@00RD000000{fcs}*" }
    - hostlink: { send: "@00WD999911112222{fcs}*", reply: "@00WD15{fcs}*" }

- name: WC writes a present value and turns the Completion Flag off
  source: W303 10-3-12; C200HS 11-3-11
  basis: rule
  program: |
    END(01)
  steps:
    - set: { CNT 100: on, CNT 102: on }
    - hostlink: { send: "@00WC010000420007{fcs}*", reply: "@00WC00{fcs}*" }
    - expect: { CNT 100.PV: 0042, CNT 101.PV: 0007, CNT 100: off, CNT 102: on }

- name: WC takes hex digits on a CPU Unit port and checks the limit
  source: W303 10-3-12
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WC010000AB{fcs}*", reply: "@00WC00{fcs}*" }
    - hostlink: { send: "@00WC010000XB{fcs}*", reply: "@00WC15{fcs}*" }
    - hostlink: { send: "@00WC0510000100020003{fcs}*", reply: "@00WC15{fcs}*" }
    - expect: { CNT 510.PV: 0000 }

- name: WG writes one flag for each character
  source: W303 10-3-13
  basis: rule
  program: |
    END(01)
  steps:
    - set: { CNT 201: on }
    - hostlink: { send: "@00WG0200101{fcs}*", reply: "@00WG00{fcs}*" }
    - expect: { CNT 200: on, CNT 201: off, CNT 202: on, CNT 203: off }

- name: WE writes the named bank only
  source: W303 10-3-16; that the current bank starts as 0 is unconfirmed
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WE02614211112222{fcs}*", reply: "@00WE00{fcs}*" }
    - hostlink: { send: "@00WE  00053333{fcs}*", reply: "@00WE00{fcs}*" }
    - expect: { E2_6142: [1111, 2222], E0_6142: 0000, E0_0005: 3333, E2_0005: 0000 }
    - hostlink: { send: "@00WE00614311112222{fcs}*", reply: "@00WE15{fcs}*" }

- name: a write divided into three frames
  source: W303 8-2-2, 10-3-14
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink:
        {
          send: "@00WD01000700070107020703070407050706070707080709070A070B070C070D070E070F0710071107120713071407150716071707180719071A071B071C{fcs}",
          reply: "",
        }
    - hostlink:
        {
          send: "071D071E071F0720072107220723072407250726072707280729072A072B072C072D072E072F0730073107320733073407350736073707380739073A073B{fcs}",
          reply: "",
        }
    - hostlink: { send: "073C073D073E073F0740{fcs}*", reply: "@00WD00{fcs}*" }
    - expect:
        {
          DM 0100:
            [
              0700,
              0701,
              0702,
              0703,
              0704,
              0705,
              0706,
              0707,
              0708,
              0709,
              070A,
              070B,
              070C,
              070D,
              070E,
              070F,
              0710,
              0711,
              0712,
              0713,
              0714,
              0715,
              0716,
              0717,
              0718,
              0719,
              071A,
              071B,
              071C,
              071D,
              071E,
              071F,
              0720,
              0721,
              0722,
              0723,
              0724,
              0725,
              0726,
              0727,
              0728,
              0729,
              072A,
              072B,
              072C,
              072D,
              072E,
              072F,
              0730,
              0731,
              0732,
              0733,
              0734,
              0735,
              0736,
              0737,
              0738,
              0739,
              073A,
              073B,
              073C,
              073D,
              073E,
              073F,
              0740,
            ],
          DM 0165: 0000,
        }

- name: the first word of write data must be in the first frame
  source: W303 10-3-14
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WD0100{fcs}", reply: "@00WD14{fcs}*" }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: a bad FCS in a later frame answers A3 and keeps the earlier data
  source: W303 10-2-1; C200HS 11-4
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WD010011112222{fcs}", reply: "" }
    - hostlink: { send: "333311*", reply: "@00WDA3{fcs}*" }
    - expect: { DM 0100: [1111, 2222, 0000] }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: a part word in a later frame answers A4
  source: W303 10-2-1
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WD01001111{fcs}", reply: "" }
    - hostlink: { send: "222233{fcs}*", reply: "@00WDA4{fcs}*" }

- name: an overlong later frame answers A8
  source: W303 10-2-1
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WD01001111{fcs}", reply: "" }
    - hostlink:
        {
          send: "2222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222222{fcs}*",
          reply: "@00WDA8{fcs}*",
        }

- name: R# reads a constant SV in any mode
  source: W303 10-3-17
  basis: rule
  program: |
    LD 20000
    TIM 000 #0150
    LD 20001
    TIMH(15) 001 DM 0020
    LD 20002
    LD 20003
    CNT 010 HR 05
    LD 20004
    TIM 011 *DM 0030
    LD 20005
    LD 20006
    LD 20007
    CNTR(12) 012 #0777
    END(01)
  steps:
    - hostlink: { send: "@00R#TIM 0000{fcs}*", reply: "@00R#000150{fcs}*" }
    - mode: RUN
    - hostlink: { send: "@00R#CNTR0012{fcs}*", reply: "@00R#000777{fcs}*" }

- name: R# tells a bad name or number from a missing instruction
  source: W303 10-3-17; CQM1H 6-5-17
  basis: rule
  program: |
    LD 20000
    TIM 000 #0150
    LD 20001
    TIMH(15) 001 DM 0020
    LD 20002
    LD 20003
    CNT 010 HR 05
    LD 20004
    TIM 011 *DM 0030
    LD 20005
    LD 20006
    LD 20007
    CNTR(12) 012 #0777
    END(01)
  steps:
    - hostlink: { send: "@00R#TIM 0005{fcs}*", reply: "@00R#16{fcs}*" }
    - hostlink: { send: "@00R#CNT 0000{fcs}*", reply: "@00R#16{fcs}*" }
    - hostlink: { send: "@00R#TIMH0001{fcs}*", reply: "@00R#16{fcs}*" }
    - hostlink: { send: "@00R#TIX 0000{fcs}*", reply: "@00R#15{fcs}*" }
    - hostlink: { send: "@00R#TIM 0512{fcs}*", reply: "@00R#15{fcs}*" }
    - hostlink: { send: "@00R#TIM0000{fcs}*", reply: "@00R#14{fcs}*" }

- name: R$ names the kind of SV
  source: W303 10-3-18
  basis: rule
  program: |
    LD 20000
    TIM 000 #0150
    LD 20001
    TIMH(15) 001 DM 0020
    LD 20002
    LD 20003
    CNT 010 HR 05
    LD 20004
    TIM 011 *DM 0030
    LD 20005
    LD 20006
    LD 20007
    CNTR(12) 012 #0777
    END(01)
  steps:
    - hostlink: { send: "@00R$0001TIM 0000{fcs}*", reply: "@00R$00CON 0150{fcs}*" }
    - hostlink: { send: "@00R$0003TIMH0001{fcs}*", reply: "@00R$00DM  0020{fcs}*" }
    - hostlink: { send: "@00R$0008TIM 0011{fcs}*", reply: "@00R$00DM* 0030{fcs}*" }
    - hostlink: { send: "@00R$0001TIM 0099{fcs}*", reply: "@00R$16{fcs}*" }

- name: W# changes the SV that the timer then uses
  source: W303 10-3-20
  basis: rule
  program: |
    LD 20000
    TIM 000 #0900
    LD TIM 000
    OUT 21000
    END(01)
  steps:
    - hostlink: { send: "@00W#TIM 00000005{fcs}*", reply: "@00W#00{fcs}*" }
    - hostlink: { send: "@00R#TIM 0000{fcs}*", reply: "@00R#000005{fcs}*" }
    - set: { 20000: on }
    - run: 300ms
    - expect: { 21000: off }
    - run: 400ms
    - expect: { 21000: on }

- name: SV changes are refused in RUN mode
  source: W303 10-3-20 to 10-3-22
  basis: rule
  program: |
    LD 20000
    TIM 000 #0900
    LD TIM 000
    OUT 21000
    END(01)
  steps:
    - mode: RUN
    - hostlink: { send: "@00W#TIM 00000005{fcs}*", reply: "@00W#01{fcs}*" }
    - hostlink: { send: "@00W$0001TIM 0000CON 0005{fcs}*", reply: "@00W$01{fcs}*" }
    - hostlink: { send: "@00W%000001TIM 0000CON 0005{fcs}*", reply: "@00W%01{fcs}*" }
    - hostlink: { send: "@00R#TIM 0000{fcs}*", reply: "@00R#000900{fcs}*" }

- name: W% changes an SV and refuses SR 253 and a constant that is not BCD
  source: W303 10-3-22
  basis: rule
  program: |
    LD 20000
    TIM 000 #0900
    LD TIM 000
    OUT 21000
    END(01)
  steps:
    - hostlink: { send: "@00W%000001TIM 0000CIO 0253{fcs}*", reply: "@00W%15{fcs}*" }
    - hostlink: { send: "@00W%000001TIM 0000CON 00A0{fcs}*", reply: "@00W%15{fcs}*" }
    - hostlink: { send: "@00W%000001TIM 0000LR  0063{fcs}*", reply: "@00W%00{fcs}*" }
    - hostlink: { send: "@00R%000001TIM 0000{fcs}*", reply: "@00R%00LR  0063{fcs}*" }

- name: MS reports MONITOR as 3, RUN as 2 and PROGRAM as 0
  source: W303 10-3-23
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0003????*" }
    - mode: RUN
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0002????*" }
    - mode: PROGRAM
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0000????*" }

- name: SC 03 selects RUN and SC 02 MONITOR, the reverse of MS
  source: W303 10-3-24
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00SC0353*", reply: "@00SC0050*" }
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0002????*" }
    - hostlink: { send: "@00WD00000001{fcs}*", reply: "@00WD01{fcs}*" }
    - hostlink: { send: "@00SC0252*", reply: "@00SC0050*" }
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0003????*" }
    - hostlink: { send: "@00WD00000001{fcs}*", reply: "@00WD00{fcs}*" }

- name: SC refuses an undefined mode and a wrong length
  source: W303 10-3-24; W342 4-3-24
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00SC01{fcs}*", reply: "@00SC15{fcs}*" }
    - hostlink: { send: "@00SC2{fcs}*", reply: "@00SC14{fcs}*" }
    - hostlink: { send: "@00MS{fcs}*", reply: "@00MS0003????*" }

- name: MF reports no error as eight zeros and checks its parameter
  source: W303 10-3-25; W342 4-3-25
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00MF00{fcs}*", reply: "@00MF0000000000{fcs}*" }
    - hostlink: { send: "@00MF02{fcs}*", reply: "@00MF15{fcs}*" }
    - hostlink: { send: "@00MF{fcs}*", reply: "@00MF14{fcs}*" }

- name: MF reports a FAL, and with 01 clears it before reading
  source: W303 10-3-25; W342 4-3-25
  basis: rule
  program: |
    LD 20000
    FAL(06) 12
    END(01)
  steps:
    - set: { 20000: on }
    - scan: 1
    - set: { 20000: off }
    - scan: 1
    - hostlink: { send: "@00MF00{fcs}*", reply: "@00MF0000800012{fcs}*" }
    - hostlink: { send: "@00MF00{fcs}*", reply: "@00MF0000800012{fcs}*" }
    - hostlink: { send: "@00MF01{fcs}*", reply: "@00MF0000000000{fcs}*" }
    - expect-state: { running: yes, error: none }

- name: MM answers 12 on a C200HE too
  source: W303 10-3-30
  basis: rule
  cpu: C200HE-CPU42
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00MM40*", reply: "@00MM001243*" }

- name: TS echoes its text with no end code
  source: W303 10-3-31
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00TSHello, plc 01{fcs}*", reply: "@00TSHello, plc 01{fcs}*" }
    - hostlink:
        {
          send: "@00TS012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789AB{fcs}*",
          reply: "@00TS012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789AB{fcs}*",
        }
    - hostlink:
        {
          send: "@00TSxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx{fcs}*",
          reply: "@00TS18{fcs}*",
        }

- name: KS and KR hold against the program until KC
  source: W303 10-3-26, 10-3-27, 10-3-29
  basis: rule
  program: |
    LD 20000
    OUT 21000
    LD 20001
    OUT 21001
    END(01)
  steps:
    - set: { 20001: on }
    - hostlink: { send: "@00KSCIO 021000{fcs}*", reply: "@00KS00{fcs}*" }
    - hostlink: { send: "@00KRCIO 021001{fcs}*", reply: "@00KR00{fcs}*" }
    - scan: 3
    - expect: { 21000: on, 21001: off }
    - hostlink: { send: "@00KC{fcs}*", reply: "@00KC00{fcs}*" }
    - scan: 2
    - expect: { 21000: off, 21001: on }

- name: KS refuses SR 253 to 255, DM and a short name
  source: W303 10-3-26
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00KSCIO 025314{fcs}*", reply: "@00KS15{fcs}*" }
    - hostlink: { send: "@00KRCIO 025500{fcs}*", reply: "@00KR15{fcs}*" }
    - hostlink: { send: "@00KSDM  000000{fcs}*", reply: "@00KS15{fcs}*" }
    - hostlink: { send: "@00KSHR000000{fcs}*", reply: "@00KS14{fcs}*" }

- name: KS forces a Completion Flag
  source: W303 10-3-26
  basis: rule
  program: |
    LD 20000
    TIM 005 #0100
    LD TIM 005
    OUT 21000
    END(01)
  steps:
    - hostlink: { send: "@00KSTIM 000500{fcs}*", reply: "@00KS00{fcs}*" }
    - scan: 2
    - expect: { 21000: on }
    - hostlink: { send: "@00KC{fcs}*", reply: "@00KC00{fcs}*" }
    - scan: 2
    - expect: { 21000: off }

- name: forcing commands are refused in RUN mode
  source: W303 10-3-26 to 10-3-29
  basis: rule
  program: |
    END(01)
  steps:
    - mode: RUN
    - hostlink: { send: "@00KSHR  000000{fcs}*", reply: "@00KS01{fcs}*" }
    - hostlink: { send: "@00KRHR  000000{fcs}*", reply: "@00KR01{fcs}*" }
    - hostlink: { send: "@00FKHR  00005555555555555555{fcs}*", reply: "@00FK01{fcs}*" }
    - hostlink: { send: "@00KC{fcs}*", reply: "@00KC01{fcs}*" }
    - expect: { HR 00: 0000 }

- name: FK takes 16 digits, bit 15 first
  source: W303 10-3-28
  basis: rule
  program: |
    END(01)
  steps:
    - set: { HR 10: 4101 }
    - hostlink: { send: "@00FKHR  00103200000050000004{fcs}*", reply: "@00FK00{fcs}*" }
    - expect: { HR 10: 8180 }
    - hostlink: { send: "@00FKHR  0010333333333333333{fcs}*", reply: "@00FK14{fcs}*" }

- name: FK on a counter uses the first digit and only forces
  source: W303 10-3-28
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00FKCNT 00203000000000000000{fcs}*", reply: "@00FK15{fcs}*" }
    - expect: { CNT 020: off }
    - hostlink: { send: "@00FKCNT 00205000000000000000{fcs}*", reply: "@00FK00{fcs}*" }
    - expect: { CNT 020: on }
    - hostlink: { send: "@00FKCIO 02540000000000000005{fcs}*", reply: "@00FK15{fcs}*" }

- name: RP sends 30 words and then 31
  source: W303 10-3-32
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00RP00{fcs}*", reply: "@00RP14{fcs}*" }
    - hostlink:
        {
          send: "@00RP{fcs}*",
          reply: "@00RP00??????????????????????????????????????????????????????????????????????????????????????????????????????????????????????????",
        }
    - hostlink:
        {
          send: "",
          reply: "??????????????????????????????????????????????????????????????????????????????????????????????????????????????????????????????",
        }
    - hostlink: { send: "@00XZ{fcs}*", reply: none }
    - hostlink: { send: "@00MM{fcs}*", reply: "@00MM0012{fcs}*" }

- name: WP needs PROGRAM mode
  source: W303 10-3-33; W342 4-3-33
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00WP0000000000000000{fcs}*", reply: "@00WP02{fcs}*" }
    - mode: RUN
    - hostlink: { send: "@00WP0000000000000000{fcs}*", reply: "@00WP01{fcs}*" }

- name: QQIR before any QQMR answers 19
  source: W303 10-3-36
  basis: rule
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00QQIR{fcs}*", reply: "@00QQIR19{fcs}*" }

- name: QQIR returns fresh values in the order registered
  source: W303 10-3-35, 10-3-36
  basis: rule
  program: |
    END(01)
  steps:
    - set: { DM 0100: 1234, 200: 0020, HR 05: BEEF }
    - hostlink: { send: "@00QQMRDM  0100CH,CIO 020005,HR  0005CH,CIO 020004{fcs}*", reply: "@00QQMR00{fcs}*" }
    - hostlink: { send: "@00QQIR{fcs}*", reply: "@00QQIR001234,1,BEEF,0{fcs}*" }
    - set: { DM 0100: 5678 }
    - mode: RUN
    - hostlink: { send: "@00QQIRX{fcs}*", reply: "@00QQIR14{fcs}*" }
    - hostlink: { send: "@00QQMRDM  0100CH{fcs}*", reply: "@00QQMR00{fcs}*" }
    - hostlink: { send: "@00QQIR{fcs}*", reply: "@00QQIR005678{fcs}*" }

- name: QQMR keeps the items before a bad one
  source: W303 10-3-35
  basis: rule
  program: |
    END(01)
  steps:
    - set: { LR 01: 0101 }
    - hostlink: { send: "@00QQMRLR  0001CH,HR  0100CH,LR  0002CH{fcs}*", reply: "@00QQMR15{fcs}*" }
    - hostlink: { send: "@00QQIR{fcs}*", reply: "@00QQIR000101{fcs}*" }
    - hostlink: { send: "@00QQMRLR  0001CHLR  0002CH{fcs}*", reply: "@00QQMR14{fcs}*" }

- name: QQMR can be divided, and power loss forgets the list
  source: W303 10-3-35
  basis: rule
  program: |
    END(01)
  steps:
    - set: { DM 0000: [0D00, 0D01, 0D02, 0D03, 0D04, 0D05, 0D06, 0D07, 0D08, 0D09, 0D0A, 0D0B, 0D0C, 0D0D] }
    - hostlink:
        {
          send: "@00QQMRDM  0000CH,DM  0001CH,DM  0002CH,DM  0003CH,DM  0004CH,DM  0005CH,DM  0006CH,DM  0007CH,DM  0008CH,DM  0009CH,{fcs}",
          reply: "",
        }
    - hostlink: { send: "DM  0010CH,DM  0011CH,DM  0012CH,DM  0013CH{fcs}*", reply: "@00QQMR00{fcs}*" }
    - hostlink:
        {
          send: "@00QQIR{fcs}*",
          reply: "@00QQIR000D00,0D01,0D02,0D03,0D04,0D05,0D06,0D07,0D08,0D09,0D0A,0D0B,0D0C,0D0D{fcs}*",
        }
    - power: cycle
    - hostlink: { send: "@00QQIR{fcs}*", reply: "@00QQIR19{fcs}*" }

- name: TXD in Host Link mode sends an EX frame of hex text
  source: W303 5-27-2, 8-2-3
  basis: rule
  program: |
    LD 20000
    @TXD DM 0000 #0000 #0010
    END(01)
  steps:
    - set: { DM 0000: [1234, 5678, 9ABC, DEF0, 0011] }
    - scan: 2
    - set: { 20000: on }
    - hostlink: { send: "", reply: "@00EX123456789ABCDEF00011{fcs}*" }

- name: TXD sets ER for 62 bytes in Host Link mode, an overrun and a bad pointer
  source: W303 5-27-2; C200HS 5-27-2
  basis: rule
  program: |
    LD 25313
    TXD DM 0000 #0000 DM 0500
    AND 25503
    OUT 21000
    LD 25313
    MOV(21) #0001 DM 0600
    TXD HR 99 #0000 DM 0501
    AND 25503
    OUT 21001
    LD 25313
    MOV(21) #0001 DM 0600
    TXD *DM 0502 #0000 #0002
    AND 25503
    OUT 21002
    END(01)
  steps:
    - set: { DM 0500: 0062, DM 0501: 0004, DM 0502: 00AB }
    - scan: 1
    - expect: { 21000: on, 21001: on, 21002: on }
    - hostlink: { send: "", reply: none }

- name: no-protocol reception ends at the end code and RXD clears flag and counter
  source: W303 5-27-1, 8-3-2
  basis: rule
  memory:
    DM 6645: 1001
    DM 6646: 0303
    DM 6648: 1000
    DM 6649: 0D00
  program: |
    LD 20000
    @RXD DM 0100 #0000 #0004
    END(01)
  steps:
    - set: { DM 0102: FFFF }
    - hostlink: { send: "ABCD", reply: none }
    - expect: { 26406: on, DM 0100: 0000 }
    - set: { 20000: on }
    - scan: 2
    - expect: { DM 0100: [4142, 4344, FFFF], 26406: off, 265: 0000 }

- name: no-protocol TXD can send the low byte first and adds the end code
  source: W303 5-27-2, 8-3-1
  basis: rule
  memory:
    DM 6645: 1001
    DM 6646: 0303
    DM 6648: 1000
    DM 6649: 0D00
  program: |
    LD 26406
    RXD DM 0100 #0000 #0004
    TXD DM 0100 #0001 #0004
    END(01)
  steps:
    - hostlink: { send: "ABCD", reply: "BADC" }
    - expect: { DM 0100: [4142, 4344] }

- name: without an end code reception ends at the set count, and RXD with N of 0 clears it
  source: W303 5-27-1, 8-3
  basis: rule
  memory:
    DM 6645: 1001
    DM 6646: 0303
    DM 6648: 0000
    DM 6649: 0500
  program: |
    LD 20000
    @RXD DM 0100 #0000 #0000
    END(01)
  steps:
    - hostlink: { send: "AB", reply: none }
    - expect: { 26406: off }
    - hostlink: { send: "C", reply: none }
    - expect: { 26406: on, 265: 0005 }
    - set: { 20000: on }
    - scan: 2
    - expect: { 26406: off, 265: 0000, DM 0100: 0000 }

- name: a port in no-protocol mode does not answer Host Link
  source: W303 8-3
  basis: rule
  memory:
    DM 6645: 1001
    DM 6646: 0303
    DM 6648: 1000
    DM 6649: 0D00
  program: |
    END(01)
  steps:
    - hostlink: { send: "@00MM{fcs}*", reply: none }
    - expect: { 26406: on }
