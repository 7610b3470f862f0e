// What the conformance cases cannot reach: cassettes, the battery, the I/O table, tracing, editing and runaways.
import { createTwin, readRecording, recordingBytes } from "rungback";
import { describe, expect, test } from "vitest";

const listing = (text) => text.replaceAll("; ", "\n");
const plc = (program, options = {}) => createTwin({ program: listing(program), ...options });
const codes = (twin) => twin.errors.map(({ code }) => code);
function powerCycle(twin) {
  for (const on of [false, true]) twin.setPower(on);
  twin.scan();
}
function expectReplays(twin) {
  twin.scan();
  expect(readRecording(recordingBytes(twin)).of().at(twin.cycle).toJSON()).toEqual(twin.snapshot().toJSON());
}

describe.each(["compiled", "traced"])("a runaway program, %s", (execution) => {
  test.each([
    ["an endless jump", "JME 01; LD 25314; JMP 01; END"],
    ["an endless jump that feeds the watchdog", "JME 01; LD 25313; WDT 63; LD 25314; JMP 01; END"],
    [
      "an interrupt storm",
      "LD 25315; INT 000 004 #0001; SBN 099; LD 25313; BSET #0001 DM 0000 DM 6000; XFER #2000 DM 0000 DM 2000; XFER #2000 DM 0000 DM 2000; RET; END",
    ],
  ])("%s ends in the watchdog error", (_, program) => {
    const twin = plc(program, { execution, memory: { "DM 6622": "0101" } });
    twin.run("20s");
    expect([codes(twin)[0], twin.running]).toEqual(["9F", false]);
  });

  test("a subroutine that calls itself turns ER ON", () => {
    const twin = plc("LD 25313; SBS 020; SBN 020; LD 25313; INC DM 0000; SBS 020; AND 25503; SET 20000; RET; END", {
      execution,
    });
    twin.scan();
    expect([twin.get("DM 0000"), twin.get("20000"), twin.running]).toEqual([1, true, true]);
  });
});

describe("Memory Cassettes", () => {
  const cassette = {
    model: "C200HW-ME32K",
    program: listing("LD 25313; MOV DM 6200 DM 0000; END"),
    memory: { "DM 6200": "0042" },
  };

  test("with pin 2 ON the cassette's program and fixed DM load at power-up", () => {
    const twin = plc("END", { cassette, dip: [2] });
    twin.scan();
    expect(twin.get("DM 0000")).toBe(0x42);
    expect(codes(plc("END", { dip: [2] }))).toEqual(["F1"]);
  });

  test("memory is saved and loaded in PROGRAM mode, and any other mode raises 9D", () => {
    const twin = plc("END", { cassette: { model: "C200HW-ME32K" }, mode: "PROGRAM", memory: { "DM 0005": 7 } });
    for (const [name, value] of [
      ["27300", true],
      ["DM 0005", 8],
      ["27301", true],
    ]) {
      twin.set(name, value);
      twin.scan();
    }
    expect([twin.get("DM 0005"), codes(twin)]).toEqual([7, []]);
    twin.setMode("MONITOR");
    twin.set("27000", true);
    twin.scan();
    expect([codes(twin), twin.get("27012")]).toEqual([["9D"], true]);
    expectReplays(twin);
  });

  test("pulling it with the power on is fatal", () => {
    const twin = plc("END", { cassette });
    twin.input({ type: "cassette", cassette: null });
    expect(codes(twin)).toEqual(["F1"]);
  });
});

test("a low battery is an alarm, and without one the power takes everything", () => {
  const twin = plc("END", { battery: "low", memory: { "HR 00": 1 } });
  powerCycle(twin);
  expect([codes(twin), twin.get("25308"), twin.get("HR 00")]).toEqual([["F7"], true, 1]);
  twin.input({ type: "battery", state: "missing" });
  powerCycle(twin);
  expect([codes(twin)[0], twin.get("HR 00")]).toEqual(["F1", 0]);
  expectReplays(twin);
});

test("Units that differ from the I/O table raise E7, or E0 if they changed direction, until it is registered anew", () => {
  const ioTable = [{ model: "C200H-ID212", slot: 0 }];
  expect(codes(plc("END", { ioTable }))).toEqual(["E7"]);
  const twin = plc("END", { ioTable, units: [{ model: "C200H-OC225", slot: 0 }] });
  expect(codes(twin)).toEqual(["E0"]);
  twin.setMode("PROGRAM");
  twin.input({ type: "io-table", action: "register" });
  twin.input({ type: "clear-errors" });
  twin.setMode("RUN");
  twin.scan();
  expect([codes(twin), twin.running]).toEqual([[], true]);
});

test("each CPU keeps to its limits", () => {
  expect(() => plc(`${"LD 00000; OUT 00100; ".repeat(1100)}END`, { cpu: "C200HE-CPU11" })).toThrow(
    /3301 words, but the C200HE-CPU11 holds 3200/,
  );
  expect(() => plc("LD 25313; INC DM 5000; END", { cpu: "C200HE-CPU11" })).toThrow(
    /line 2: The C200HE-CPU11 has no DM 5000/,
  );
  expect(() => plc("END", { cpu: "C200HG-CPU43", units: [{ model: "C200H-ID212", rack: 3, slot: 0 }] })).toThrow(
    /has no Rack 3/,
  );
  expect(codes(plc("END", { cpu: "C200HE-CPU42", units: [{ model: "C200H-AD001", unit: "A" }] }))).toEqual(["E1"]);
  expect(() => plc("END", { cpu: "C200HX-CPU46" })).toThrow(/Did you mean C200HX-CPU64/);
});

test("the calendar starts where it is told, and runs through a power cut", () => {
  const twin = plc("END", { clock: "2024-02-28 23:59:00" });
  twin.setPower(false);
  twin.run("90.5s");
  powerCycle(twin);
  expect(twin.words("AR 18", 4)).toEqual([0x0030, 0x2900, 0x2402, 4]);
});

test("a data trace keeps the samples around its trigger", () => {
  const twin = plc("LD 25313; INC DM 0000; TRSM; CMP DM 0000 #0300; AND 25506; SET AR 2514; END");
  twin.input({ type: "trace", addresses: ["DM 0000"], delay: -10 });
  twin.scan(1000);
  const values = twin.dataTrace.map(({ values: [word] }) => word);
  expect([values.length, values[0], values.at(-1), twin.get("AR 2512")]).toEqual([250, 0x291, 0x540, true]);
  expectReplays(twin);
});

describe("online editing", () => {
  const BEFORE = "LD 00000; @INC DM 0000; TIM 000 #0010; END";
  const AFTER = `LD 25313; OUT 20000; ${BEFORE}`;

  test("it makes no false edge, keeps a timer running, and is part of the history", () => {
    const twin = plc(BEFORE, { memory: { "00000": true } });
    twin.run("0.55s");
    const edited = twin.cycle;
    twin.edit(listing(AFTER));
    twin.run("0.5s");
    expect(["20000", "DM 0000", "TIM 000"].map((name) => twin.get(name))).toEqual([true, 1, true]);
    expect([edited, edited + 1].map((cycle) => twin.history.at(cycle).program.instructions.length)).toEqual([4, 6]);
    expectReplays(twin);
  });

  test("RUN mode and DIP pin 1 refuse it, and nothing changes", () => {
    for (const options of [{ mode: "RUN" }, { dip: [1] }]) {
      const twin = plc(BEFORE, options);
      expect(() => twin.edit(listing(AFTER))).toThrow(/RUN mode|pin 1/);
      expect([twin.program.instructions.length, twin.history.inputs]).toEqual([4, []]);
    }
  });
});

describe("events", () => {
  test("a cycle gives its inputs, interrupts, refresh and scan in order", () => {
    const twin = plc("LD 25315; INT 000 004 #0001; SBN 099; LD 25313; FAL 05; RET; END", {
      memory: { "DM 6619": "0015" },
    });
    const events = [];
    twin.events$.subscribe(({ type, cycle }) => events.push(`${type} ${cycle}`));
    twin.set("00000", true);
    twin.scan();
    twin.setMode("PROGRAM");
    expect(events).toEqual(["input 0", "interrupt 1", "error 1", "io-refresh 1", "scan 1", "input 1", "mode 1"]);
  });

  test("a subscriber that throws harms nothing, and its inputs wait for the cycle's end", () => {
    const reported = [];
    const twin = plc("LD 00000; INC DM 0000; END", { onSubscriberError: (error) => reported.push(error.message) });
    twin.events$.subscribe((event) => {
      if (event.type !== "scan" || event.cycle !== 2) return;
      twin.set("00000", true);
      throw new Error(String(event.snapshot().get("00000")));
    });
    twin.scan(5);
    expect([reported, twin.get("DM 0000"), twin.history.inputs[0].cycle]).toEqual([["false"], 3, 2]);
  });

  test("a snapshot never changes", () => {
    const twin = plc("LD 25313; INC DM 0000; END", { units: [{ model: "C200H-TM001", slot: 0, name: "timers" }] });
    twin.scan();
    const snapshot = twin.snapshot();
    twin.scan(10);
    expect([snapshot.cycle, snapshot.get("DM 0000")]).toEqual([1, 1]);
    expect(() => snapshot.unit("timers").state.timers.push({})).toThrow(TypeError);
  });
});

test.each([
  [(twin) => twin.get("DM 6700"), /DM 6656 to DM 6999 do not exist/],
  [(twin) => twin.get("Motr"), /Did you mean Motor\?/],
  [(twin) => twin.set("Motor", 2), /is a bit, so it takes on or off/],
  [(twin) => twin.set("DM 0000", 70_000), /from -32768 to 65535/],
  [(twin) => twin.set("25313", false), /belongs to the system/],
  [(twin) => twin.force("DM 0000", true), /cannot be forced/],
  [(twin) => twin.run("5 parsecs"), /not a length of time/],
  [(twin) => twin.run("101d"), /limit of 100 days/],
  [(twin) => twin.scan(-1), /whole number of cycles/],
  [(twin) => twin.history.at(1), /cycles 0 to 0/],
  [() => plc("END", { unit: [] }), /Did you mean units\?/],
])("bad input is refused with its cause: %#", (work, message) => {
  expect(() => work(plc("Motor = 00100; LD 00000; OUT Motor; END"))).toThrow(message);
});
