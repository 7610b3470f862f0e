import fc from "fast-check";
import { createTwin, readRecording, recordingBytes } from "rungback";
import { describe, expect, test } from "vitest";
import { KEYBOARD, ProgrammingConsole } from "./index";

const PROGRAM = "LD 00000\nAND NOT 00104\nTIM 000 #0123\nLD 00001\nMOV #0010 DM 0100\nLD 00002\nFAL 12\nEND";

/** `keys` presses keys, a number digit by digit, scans once, and gives the display as one line. */
function plugIn(options = {}) {
  const twin = createTwin({ program: PROGRAM, ...options });
  const device = new ProgrammingConsole(twin);
  const keys = (text) => {
    for (const key of text.split(" ").flatMap((word) => (/^\d+$/.test(word) ? [...word] : word)))
      expect([key, device.press(key)]).toEqual([key, true]);
    twin.scan();
    return device.display.map((line) => line.trimEnd()).join("/");
  };
  keys("CLR MONTR CLR");
  return { twin, device, keys };
}
const mnemonics = (twin) =>
  twin.program.instructions.map(({ mnemonic, differentiated }) => (differentiated ? "@" : "") + mnemonic).join();

test("it asks for the password, and ignores keys that mean nothing", () => {
  const device = new ProgrammingConsole(createTwin({ program: "END" }));
  expect([device.press("DOWN"), device.display]).toEqual([false, ["<MONITOR>       ", "PASSWORD!       "]]);
  for (const key of ["CLR", "MONTR"]) device.press(key);
  expect(device.display[0]).toBe("<MONITOR>     BZ");
});

describe("the program", () => {
  test.each([
    ["1 DOWN", "00001READ    OFF/AND NOT    00104"],
    ["2 DOWN DOWN", "00002 TIM DATA/           #0123"],
    ["4 DOWN DOWN DOWN", "00004 MOV DATA B/         DM 0100"],
    ["LD 2 SRCH", "00005SRCH/LD         00002"],
    ["FUN 21 SRCH SRCH", "00007SRCH/END (01)(00.0KW)"],
    ["SHIFT # 104 SRCH", "00001CONT SRCH/AND NOT    00104"],
    ["99999 DOWN", "99999ADDR OVER/"],
    ["EXT", "INST TBL READ/FUN17:ASFT"],
  ])("%s shows %s", (sequence, display) => {
    expect(plugIn().keys(sequence)).toBe(display);
  });

  test("instructions are written, inserted and deleted in PROGRAM mode, and then run", () => {
    const { twin, device, keys } = plugIn({ program: "END", mode: "PROGRAM" });
    keys("LD NOT 5 WRITE FUN 21 NOT WRITE # 42 WRITE DM 7 WRITE OUT 100 WRITE FUN 01 WRITE");
    expect(keys("CLR 1 DOWN AND 6 INS DOWN")).toBe("00002INSERT END/@MOV (21)");
    expect(keys("DOWN DOWN DOWN DEL UP")).toBe("00003DELETE END/END (01)");
    device.turnSwitch("RUN");
    twin.set("00006", true);
    twin.scan();
    expect([mnemonics(twin), twin.get("DM 0007")]).toEqual(["LD NOT,AND,@MOV,END", 0x42]);
  });

  test("MONITOR mode allows a new SV and nothing else", () => {
    const { twin, device, keys } = plugIn();
    expect(keys("TIM 0 SRCH DOWN CHG")).toBe("00002 TIM DATA/T000 #0123 #????");
    expect(keys("45 WRITE CHG EXT UP")).toBe("00002DATA ? U/D/T000 #0045 #0046");
    expect(twin.get("TIM 000.PV")).toBe(0x46);
    keys("CLR LD 5");
    expect([device.press("WRITE"), twin.program.instructions[0].operands[0].address.bit]).toEqual([false, 0]);
  });

  test.each([
    [{}, "LD 99 WRITE", "00000I/O NO. ERR"],
    [{}, "TIM 1 WRITE 12 SHIFT 0 WRITE", "00000SETDATA ERR"],
    [{ dip: [1] }, "LD 1 WRITE", "00000REPL ROM"],
    [{ program: "LD 00000\nOUT 00100\nOUT 00100\nEND" }, "SRCH 0", "00002COIL DUPL"],
  ])("with %j, %s shows %s", (options, sequence, line) => {
    expect(
      plugIn({ mode: "PROGRAM", ...options })
        .keys(sequence)
        .startsWith(line),
    ).toBe(true);
  });

  test("memory clear keeps what is named", () => {
    const { twin, keys } = plugIn({ mode: "PROGRAM", memory: { "HR 00": 1, "DM 0000": 2 } });
    expect(keys("SET NOT RESET 3 HR")).toBe("00003MEMORY CLR?/   CNT DM EM~");
    keys("MONTR");
    expect([mnemonics(twin), twin.get("HR 00"), twin.get("DM 0000")]).toEqual(["LD,AND NOT,TIM", 1, 0]);
  });
});

describe("data", () => {
  const memory = { "DM 0000": ["4142", "FFFE", "0003"] };

  test.each([
    ["TIM 0 MONTR SHIFT # 1 MONTR DM 0 MONTR", "D000000001 T000/ 4142 ^OFF 0123"],
    ["DM 0 MONTR TR", 'D0000/ "AB"'],
    ["DM 1 MONTR SHIFT TR", "D0001/   -2"],
    ["DM 0 MONTR EXT", "D0002D0001D0000/ 0003 FFFE 4142"],
    ["DM 2 SHIFT MONTR", "D0002 MONTR/0000000000000011"],
    ["FUN SHIFT MONTR", "TIM     00-01-01/00:00:00  SAT(6)"],
    ["MONTR", "00000SCAN TIME/AVG      000.9MS"],
  ])("%s shows %s", (sequence, display) => {
    expect(plugIn({ memory }).keys(sequence)).toBe(display);
  });

  test("a word is changed in hex and bit by bit", () => {
    const { twin, keys } = plugIn({ memory });
    expect(keys("DM 0 MONTR CHG 1 SHIFT 5")).toBe("PRES VAL?/D0000 4142 001F");
    keys("WRITE DOWN SHIFT MONTR CHG 0 0 WRITE");
    expect(twin.words("DM 0000", 2)).toEqual([0x1f, 0x3ffe]);
  });

  test("SET forces while it is held, and after SHIFT until it is released", () => {
    const { twin, device, keys } = plugIn();
    expect(keys("SHIFT # 1 MONTR SET")).toBe("00001/ S ON");
    device.release();
    expect([twin.forced, twin.get("DM 0100")]).toEqual([[], 0x10]);
    keys("SHIFT RESET");
    device.release();
    expect(twin.forced).toEqual(["00001"]);
    expect([keys("CLR SET RESET NOT"), twin.forced]).toEqual(["00000FORCE RELE/END", []]);
  });
});

test("errors are read and cleared one by one", () => {
  const { twin, keys } = plugIn({ memory: { "00002": true } });
  twin.set("00002", false);
  expect([keys("FUN MONTR"), keys("MONTR")]).toEqual(["SYS FAIL FAL12/", "00000ERR CHK/OK"]);
});

test("the I/O table is verified, registered and read", () => {
  const { keys } = plugIn({ mode: "PROGRAM", ioTable: [], units: [{ model: "C200H-ID212", slot: 5 }] });
  expect(keys("FUN SHIFT *DM VER")).toBe("00000IOTBL CHK/0-5U=**** ii**");
  expect(keys("CLR FUN SHIFT *DM CHG 9713 WRITE")).toBe("00000IOTBL WRIT/OK");
  expect(keys("CLR FUN SHIFT *DM 05 MONTR")).toBe("00000IOTBL READ/0-5U=ii** 005");
});

test("in TERMINAL mode the program has the display and the keys", () => {
  const { twin, keys } = plugIn({
    program: "LD 00000\n@TERM\n@LMSG DM 0000\nEND",
    memory: { "DM 0000": ["5049", "4E3F", "0D00"] },
  });
  twin.set("00000", true);
  twin.scan();
  expect([keys("3 SHIFT 0"), twin.get("AR 22")]).toEqual(["PIN?/", 0x408]);
});

test("no sequence of keys breaks it, and all that it did replays", () => {
  const key = fc.constantFrom(...KEYBOARD.flat().filter(Boolean), "MONTR", "WRITE", "DOWN", "CHG", "A/0", "B/1");
  const property = fc.property(
    fc.constantFrom("PROGRAM", "MONITOR"),
    fc.array(key, { maxLength: 150, size: "max" }),
    (mode, pressed) => {
      const { twin, device } = plugIn({ mode });
      for (const name of pressed) {
        device.press(name);
        twin.scan();
        expect(device.display.join("")).toMatch(/^[ -~]{32}$/);
      }
      expect(readRecording(recordingBytes(twin)).of().at(twin.cycle).toJSON()).toEqual(twin.snapshot().toJSON());
    },
  );
  fc.assert(property, { numRuns: 60 * Number(process.env.RUNS ?? 1) });
});
