// One plain use of every instruction, with its result and its flags. The conformance cases go into the corners.
import { createCatalog, machineOf } from "@rungback/core";
import { withStandardPlugins } from "@rungback/main/standard-plugins";
import { createTwin } from "rungback";
import { describe, expect, test } from "vitest";

/**
 * The rungs, which follow LD 25313; memory before; memory after two cycles; and the flags that end up ON.
 * `D0=1 2` stands for DM 0000 = 0001 and DM 0001 = 0002. The rungs run in the second cycle only, unless they start with LD.
 */
const CASES = `
LD       | LD 00000; OUT 00100                            | 000=1                | 001=1
LD NOT   | LD NOT 00000; OUT 00100                        |                      | 001=1
AND      | AND 00000; OUT 00100; AND 00001; OUT 00101     | 000=1                | 001=1
AND NOT  | AND NOT 00001; OUT 00100; AND NOT 00000; OUT 00101 | 000=1            | 001=1
OR       | LD 00001; OR 00000; OUT 00100                  | 000=1                | 001=1
OR NOT   | LD 00001; OR NOT 00002; OUT 00100              |                      | 001=1
AND LD   | LD 00000; LD 00001; AND LD; OUT 00100          | 000=1, 001=1         | 001=0
OR LD    | LD 00000; LD 00001; OR LD; OUT 00100           | 000=1                | 001=1
OUT      | OUT 00103                                      |                      | 001=8
OUT NOT  | OUT NOT 00100                                  | 001=3                | 001=2
DIFU     | LD NOT 25315; DIFU 00100; LD 25313; DIFU 00101 |                      | 001=1
DIFD     | LD 25315; DIFD 00100                           |                      | 001=1
SET      | LD 25315; SET 00100                            |                      | 001=1
RSET     | RSET 00100                                     | 001=3                | 001=2
KEEP     | LD 25315; LD 25314; KEEP 00100                 |                      | 001=1
IL       | LD 25314; IL; LD 25313; OUT 00100; ILC         | 001=1                | 001=0
ILC      | LD 25314; IL; ILC; LD 25313; OUT 00100         |                      | 001=1
JMP      | LD 25314; JMP 01; LD 25314; OUT 00100; JME 01  | 001=1                | 001=1
JME      | LD 25314; JMP 01; JME 01; LD 25313; OUT 00100  |                      | 001=1
NOP      | NOP; OUT 00100                                 |                      | 001=1
TIM      | TIM 000 D0                                     | D0=12                | T0.PV=12
TIMH     | TIMH 000 D0                                    | D0=1A                | T0.PV=20       | ER
TTIM     | TTIM 000 #0005 00000                           |                      | T0.PV=0
CNT      | LD NOT 25315; LD 25315; CNT 000 #0005          |                      | C0.PV=4
CNTR     | LD 25314; LD NOT 25315; LD 25314; CNTR 000 #0005 |                    | C0.PV=5
SFT      | LD 25313; LD NOT 25315; LD 25314; SFT 001 002  | 001=8000             | 001=1 1
SFTR     | SFTR D0 D1 D1                                  | D0=7000 8000         | D1=1           | CY
ASL      | ASL D0                                         | D0=C000              | D0=8000        | CY N
ASR      | ASR D0                                         | D0=1                 | D0=0           | CY EQ
ROL      | ROL D0                                         | D0=8001              | D0=2           | CY
ROR      | ROR D0                                         | D0=3                 | D0=1           | CY
SLD      | SLD D0 D1                                      | D0=1234 5678         | D0=2340 6781
SRD      | SRD D0 D1                                      | D0=1234 5678         | D0=8123 0567
WSFT     | WSFT D0 D2                                     | D0=1 2 3             | D0=0 1 2
ASFT     | ASFT #4000 D0 D2                               | D0=1 0 3             | D0=0 1 3
MOV      | MOV #8000 D0                                   |                      | D0=8000        | N
MVN      | MVN #FFFF D0                                   | D0=1                 | D0=0           | EQ
BSET     | BSET #0007 D0 D1                               |                      | D0=7 7 0
XFER     | XFER #0002 D0 D2                               | D0=1 2               | D2=1 2 0
XCHG     | XCHG D0 D1                                     | D0=1 2               | D0=2 1
DIST     | DIST #8001 D0 #0002                            |                      | D2=8001        | N
COLL     | COLL D0 #0002 D5                               | D5=9                 | D5=0           | EQ
MOVB     | MOVB #0004 #1502 D0                            |                      | D0=8000
MOVD     | MOVD #1234 #0210 D0                            |                      | D0=3400
XFRB     | XFRB #0484 D0 D1                               | D0=00A0              | D1=0A00
XFR2     | XFR2 #0001 D0 #0007                            | D0=5                 | EM7=5
BXF2     | BXF2 D0 D5 #0007                               | D0=0 1, D5=6         | EM7=6
MCMP     | MCMP D0 D16 D40                                | D2=1                 | D40=4
CMP      | CMP #8000 D0                                   | D0=1                 | D0=1           | GR
CMPL     | CMPL D0 D2                                     | D0=FFFF 0 0 1        | D0=FFFF        | LE
BCMP     | BCMP #0015 D0 D40                              | D0=0 10 11 20        | D40=2
TCMP     | TCMP #0007 D0 D40                              | D0=7 0 7             | D40=5
ZCP      | ZCP D0 #0010 #0020                             | D0=20                | D0=20          | EQ
ZCPL     | ZCPL D0 D2 D4                                  | D0=0 2 0 0 0 1       | D0=0           | GR
CPS      | CPS #8000 D0                                   | D0=1                 | D0=1           | LE
CPSL     | CPSL D0 D2                                     | D0=0 0 0 FFFF        | D0=0           | GR
BIN      | BIN D0 D1                                      | D0=3452              | D1=0D7C
BINL     | BINL D0 D2                                     | D0=1930 0296         | D2=320A 002D
BCD      | BCD D0 D1                                      | D0=2710 7            | D1=7           | ER
BCDL     | BCDL D0 D2                                     | D0=320A 002D         | D2=1930 0296
SEC      | SEC D0 D2                                      | D0=3207 2815         | D2=5927 1013
HMS      | HMS D0 D2                                      | D0=5927 1013         | D2=3207 2815
MLPX     | MLPX D0 #0021 D1                               | D0=06F0              | D1=8000 0040 0001
DMPX     | DMPX D0 D1 #0001                               | D0=1116              | D1=00C0
SDEC     | SDEC D0 #0010 D1                               | D0=0017              | D1=0627
ASC      | ASC D0 #0030 D1                                | D0=1A9F              | D1=3946 3141
HEX      | HEX D0 #0110 D2                                | D0=3130 4232         | D2=0021
SCL      | SCL #0100 D0 D4                                | D0=10 5 50 19        | D4=0512
LINE     | LINE D0 #0001 D20                              | D0=2 0 2             | D20=5
COLM     | COLM D20 D0 #0001                              | D20=5                | D0=2 0 2
NEG      | NEG #8000 D0                                   |                      | D0=8000        | UF N
NEGL     | NEGL D0 D2                                     | D0=FFFF 001F         | D2=1 FFE0      | N
INC      | INC D0                                         | D0=9999              | D0=0           | EQ
DEC      | DEC D0                                         | D0=100               | D0=99
STC      | STC; ADD #0001 #0001 D0; STC                   |                      | D0=3           | CY
CLC      | STC; CLC; ADD #0001 #0001 D0                   |                      | D0=2
ADD      | ADD #9999 #0001 D0                             | D0=5                 | D0=0           | CY EQ
ADDL     | ADDL D0 D2 D4                                  | D0=9999 0 1 0        | D4=0 1
SUB      | SUB #1029 #3452 D0                             |                      | D0=7577        | CY
SUBL     | SUBL D0 D2 D4                                  | D0=0 1 1 0           | D4=9999 0
MUL      | MUL #3356 #0025 D0                             |                      | D0=3900 8
MULL     | MULL D0 D0 D2                                  | D0=9999 9999         | D2=1 0 9998 9999
DIV      | DIV #3452 #0003 D0                             |                      | D0=1150 2
DIVL     | DIVL D0 D2 D4                                  | D0=5 0 0 1           | D4=0 0 5 0     | EQ
FDIV     | FDIV D0 D2 D4                                  | D0=2000 4345 9000 4007 | D4=9620 2436
ROOT     | ROOT D0 D2                                     | D0=0 6017            | D2=7756
ADB      | ADB #A6E2 #80C5 D0                             |                      | D0=27A7        | CY UF
SBB      | SBB #7544 #C47A D0                             |                      | D0=B0CA        | CY OF N
MLB      | MLB #FFFF #FFFF D0                             |                      | D0=1 FFFE      | N
DVB      | DVB #FFFF #0010 D0                             |                      | D0=0FFF F
ADBL     | ADBL D0 D2 D4                                  | D0=167D 6B3C 8C47 EF25 | D4=A2C4 5A61 | CY
SBBL     | SBBL D0 D2 D4                                  | D0=167D 6B3C 8C47 EF25 | D4=8A36 7C16 | CY
MBS      | MBS #15B1 #FC13 D0                             |                      | D0=D823 FFAA   | N
MBSL     | MBSL D0 D2 D4                                  | D0=FFFF FFFF 2 0     | D4=FFFE FFFF FFFF FFFF | N
DBS      | DBS #DDDA #001A D0                             |                      | D0=FEB0 FFFA   | N
DBSL     | DBSL D0 D2 D4                                  | D0=B15C FF7A 1A 0    | D4=DF70 FFFA FFFC FFFF | N
COM      | COM D0                                         | D0=00FF              | D0=FF00        | N
ANDW     | ANDW #F0F0 #0F0F D0                            | D0=1                 | D0=0           | EQ
ORW      | ORW #F000 #000F D0                             |                      | D0=F00F        | N
XORW     | XORW #00FF #0F0F D0                            |                      | D0=0FF0
XNRW     | XNRW #00FF #0F0F D0                            |                      | D0=F00F        | N
MAX      | MAX #4003 D10 D0                               | D10=5 9000 7         | D0=9000 11     | N
MIN      | MIN #C003 D10 D0                               | D10=5 9000 7         | D0=9000 11     | N
AVG      | LD 25313; AVG D10 #0002 D0; INC D10; INC D10   | D10=2                | D0=3 8000 2 4
SUM      | SUM #0003 D10 D0                               | D10=9999 1 5         | D0=5 1
APR      | APR #0000 D0 D1                                | D0=300               | D1=5000
BCNT     | BCNT #0002 D0 D2                               | D0=FFFF 3            | D2=18
FCS      | FCS #2002 D0 D1                                | D0=4030              | D1=3730
SRCH     | SRCH #0003 D10 D0                              | D0=7, D10=5 6 7      | D1=12          | EQ
SBS      | SBS 020                                        |                      | D99=1
SBN      | OUT 00100                                      |                      | D99=0
RET      | SBS 020; SBS 020                               |                      | D99=2
MCRO     | MCRO 021 D0 D4                                 | D0=7                 | D4=7
INT      | INT 000 000 #0005; INT 002 000 D0              |                      | D0=5
STEP     | LD 25314; SNXT 00100; STEP 00100; LD 25313; OUT 00101; STEP | 001=0   | 001=0
SNXT     | LD 25315; SNXT 00100; STEP 00100; LD 25313; OUT 00101; STEP |         | 001=3
FAL      | FAL 12; XFER #0001 253 D0                      |                      | D0=2012
SCAN     | SCAN #0200                                     |                      | AR27=200
TRSM     | TRSM; OUT 00100                                |                      | 001=1
MSG      | MSG D0                                         | D0=4869 0D00         | messages=Hi
LMSG     | LMSG D0                                        | D0=4869 0D00         | longMessage=Hi
TERM     | TERM                                           |                      | terminalMode=true
WDT      | WDT 02; SCAN #2500                             |                      | AR27=2500
FPD      | FPD #0007 #0000 D0; LD 00003; OUT 00100        |                      | D0=8000 800B   | CY
XDMR     | XDMR #0001 #7000 D0                            | D7000=5              | D0=5
IEMS     | IEMS #E0B1; MOV #0005 *D0                      | D0=7                 | E1_7=5
IORF     | SET 00500; IORF 005 005; RSET 00500            |                      | refreshes=1
MPRF     | MPRF #0000 #0000                               |                      | refreshes=1
7SEG     | LD 25313; 7SEG D0 001 000                      | D0=1234              | 001=14
DSW      | DSW 000 001 D0                                 |                      | 001=1
HKY      | HKY 000 001 D0                                 |                      | 001=1
TKY      | TKY 000 D0 D2                                  | 000=80, D0=1         | D0=17 0 480
MTR      | MTR 000 001 D0                                 |                      | 001=1
IORD     | IORD #0001 #1001 D0                            | D0=9                 | D0=0           | EQ
IOWR     | IOWR #0001 D0 #2001                            |                      | D0=0           | ER
CMCR     | CMCR D0 D1 D2                                  | D2=5                 | D2=5           | ER
PID      | PID D0 D100 D1                                 | D1=FFFF, D100=0 100 10 0 1 0 404 | D1=0FFF | CY
PMCR     | PMCR #1000 D0 D10                              | D0=2, D6555=6000     | 289=100
SEND     | SEND D0 D0 D10                                 | D10=1 C000 2         | 252=0
RECV     | RECV D0 D0 D10                                 | D10=1 8000 2         | 252=2          | ER
TXD      | TXD D0 #0000 #0002                             | D6645=1000           | 264=2000
RXD      | RXD D0 #0000 #0002                             | D0=5                 | D0=5           | ER
STUP     | STUP 000 D0                                    | D0=1000              | D6645=1000
`
  .trim()
  .split("\n")
  .map((row) => row.split("|").map((cell) => cell.trim()));

const FLAGS = { ER: "25503", CY: "25504", GR: "25505", EQ: "25506", LE: "25507", OF: "25404", UF: "25405", N: "25402" };
const UNITS = [
  { model: "C200H-OD212", slot: 5 },
  { model: "C200H-OD218", unit: 0 },
  { model: "C200H-AD001", unit: 1 },
  { model: "C200HW-COM04" },
  { model: "C200HW-SLK23", node: 1 },
];
const SUBROUTINES =
  "SBN 020; LD 25313; BSET #0000 D98 D98; ADB D99 #0001 D99; RET; SBN 021; LD 25313; XFER #0001 290 294; RET";
const { instructionSet } = createCatalog(withStandardPlugins());
const pairs = (text) => (text ? text.split(", ").map((pair) => pair.split("=")) : []);

function run(rungs, before, execution, presetFlags) {
  const copies = Object.values(FLAGS).map((flag, bit) => `LD ${flag}; OUT 2000${bit}`);
  const listing = [rungs.startsWith("LD ") ? rungs : `LD NOT 25315; ${rungs}`, ...copies, SUBROUTINES, "END"].join(
    "; ",
  );
  const memory = Object.fromEntries(pairs(before).map(([address, words]) => [address, words.split(" ")]));
  const twin = createTwin({ program: listing.replaceAll("; ", "\n"), memory, units: UNITS, execution });
  twin.input({ type: "connect", port: "peripheral", connected: true });
  twin.scan();
  let refreshes = 0;
  twin.events$.subscribe((event) => {
    if (event.by === "program") refreshes++;
  });
  for (const flag of presetFlags)
    machineOf(twin).memory.setFlag(Math.floor(FLAGS[flag] / 100) * 16 + (FLAGS[flag] % 100), true);
  twin.scan();
  const others = {
    refreshes,
    messages: twin.messages[0],
    longMessage: twin.longMessage,
    terminalMode: machineOf(twin).status.terminalMode,
  };
  return { twin, others, flags: Object.keys(FLAGS).filter((_, bit) => twin.get(`2000${bit}`)) };
}

describe.each(["compiled", "traced"])("%s", (execution) => {
  test.each(CASES)("%s", (_, rungs, before, after, flags = "") => {
    const { twin, others, flags: actual } = run(rungs, before, execution, []);
    for (const [name, value] of pairs(after)) {
      const words = value.split(" ").map((word) => Number.parseInt(word, 16));
      expect(name in others ? String(others[name]) : twin.words(name, words.length)).toEqual(
        name in others ? value : words,
      );
    }
    expect(actual.join(" ")).toBe(flags);
  });

  test.each(CASES.filter(([mnemonic, rungs]) => rungs.startsWith(`${mnemonic} `) && !/;|^(SBS|MCRO)/.test(rungs)))(
    "%s writes the flags of its row, and leaves the others ON",
    (mnemonic, rungs, before, _, flags = "") => {
      const preset = Object.keys(FLAGS).filter((flag) => flag !== "CY");
      const written = flags === "ER" && !/^(TIM|IO)/.test(mnemonic) ? ["ER"] : instructionSet.get(mnemonic).flags;
      const expected = Object.keys(FLAGS).filter((flag) =>
        written.includes(flag) ? flags.includes(flag) : preset.includes(flag),
      );
      expect(run(rungs, before, execution, preset).flags).toEqual(expected);
    },
  );

  test("END turns every flag OFF, and FALS stops the program where it stands", () => {
    const { twin } = run("OUT 00100", "", execution, Object.keys(FLAGS));
    expect(Object.values(FLAGS).filter((flag) => twin.get(flag))).toEqual([]);
    const stopped = run("SET 00100; FALS 07; SET 00101", "", execution, []).twin;
    expect([stopped.get("001"), stopped.errors[0].code, stopped.get("25503")]).toEqual([1, "07", false]);
  });
});

test("every one of the 145 mnemonics has its case", () => {
  expect([...CASES.map(([mnemonic]) => mnemonic), "END", "FALS"].sort()).toEqual([...instructionSet.keys()].sort());
  expect(instructionSet.size).toBe(145);
});
