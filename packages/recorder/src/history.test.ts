import { createTwin } from "rungback";
import { lastValueFrom, toArray } from "rxjs";
import { describe, expect, test } from "vitest";
import { compare } from "./compare";
import { csv, csvCell } from "./export";
import { pastOf } from "./history";
import { signalsOf } from "./signals";

const PROGRAM = `Start = 00000
Stop = 00001
Motor = 00100
Lamp = 00101
LD Start
OR Motor
AND NOT Stop
OUT Motor
TIM 000 #0010
LD TIM 000
OUT Lamp
@INC DM 0000
END`;
const UNITS = [
  { model: "C200H-ID212", slot: 0 },
  { model: "C200H-OD212", slot: 1 },
];

/** The motor starts at 1 s and 4 s, and stops at 3 s. */
function run(program = PROGRAM) {
  const twin = createTwin({ program, units: UNITS });
  for (const [time, button] of [
    [1, "Start"],
    [3, "Stop"],
    [4, "Start"],
  ]) {
    twin.runTo(`${time}s`);
    twin.set(button, true);
    twin.run("0.1s");
    twin.set(button, false);
  }
  twin.runTo("6s");
  return twin;
}
const twin = run();
const { history } = twin;
const secondsAt = (cycle) => (history.at(cycle).time / 1e9).toFixed(1);

describe("seeking", () => {
  test("by time, bookmark, change and condition", () => {
    history.bookmark("lit", history.nextChange("Lamp"));
    const cycles = [
      "lit",
      history.previousChange("Lamp"),
      history.nextChange("Lamp", "lit"),
      history.find((state) => state.get("DM 0000") === 2),
      history.findLast((state) => !state.get("Motor")),
    ];
    expect(cycles.map(secondsAt)).toEqual(["2.0", "5.0", "3.0", "5.0", "4.0"]);
    expect([
      history.atTime("2.5s").terminal("Lamp"),
      history.nextChange("Lamp", history.cycle),
      history.find(() => false),
    ]).toEqual([true, undefined, undefined]);
    expect(() => history.at("lt")).toThrow(/Did you mean lit\?/);
  });

  test("inside a cycle, instruction by instruction", () => {
    const cycle = history.nextChange("Lamp");
    expect(history.steps(cycle).slice(5, 8)).toMatchObject([
      { instruction: "LD TIM 000", condition: true, rung: 1, changes: [] },
      { instruction: "OUT 00101", changes: [{ address: "00101", before: false, after: true }] },
      {
        instruction: "@INC(38) DM 0000",
        executed: true,
        flags: [],
        changes: [{ address: "DM 0000", before: 0, after: 1 }],
      },
    ]);
    expect([5, 6].map((step) => history.atStep(cycle, step).get("Lamp"))).toEqual([false, true]);
  });

  test("two cycles differ in memory, terminals and Unit state", () => {
    const differences = history.diff(history.cycleAt("1.5s"), history.cycleAt("2.5s"));
    expect(differences).toContainEqual({ address: "00101", symbol: "Lamp", before: false, after: true });
    expect(differences.map(({ address }) => address)).toEqual(
      expect.arrayContaining(["DM 0000", "TIM 000", "slot1.out1", "slot1.state.words.0"]),
    );
  });

  test("a span replays as events", async () => {
    const from = history.cycleAt("1s") + 2;
    const events = await lastValueFrom(history.replay(from, from + 1).pipe(toArray()));
    expect(events.map(({ type, cycle }) => `${type} ${cycle - from}`)).toEqual([
      "input -1",
      "io-refresh 0",
      "scan 0",
      "io-refresh 1",
      "scan 1",
    ]);
  });
});

describe("why", () => {
  test("it leads through a timer and an Input Unit to the terminal", () => {
    expect(String(history.why("Lamp")).replace(/ in cycle .*?\)|, since.*/g, "")).toBe(
      [
        "Lamp (00101) went ON: OUT 00101 in rung 1",
        "└─ TIM 000 went ON: TIM 000 #0010 in rung 0",
        "   └─ Motor (00100) went ON: OUT 00100 in rung 0",
        "      ├─ Start (00000) went ON: from the Unit slot0 (C200H-ID212)",
        "      │  └─ slot0.in0 went ON: driven from outside",
        "      └─ Stop (00001) was OFF already",
      ].join("\n"),
    );
  });

  test("for a coil that is off it names the contacts that block it", () => {
    const blockers = ["3.05s", "3.5s"].map((time) =>
      history.why("Motor", history.cycleAt(time)).blockedBy.map(({ symbol }) => symbol),
    );
    expect(blockers).toEqual([["Start", "Stop"], ["Start"]]);
  });

  test("it leads through a comparison and a move, and out of an interlock", () => {
    const other = createTwin({
      program:
        "LD 25313\nMOV DM 0000 DM 0001\nCMP DM 0001 #0005\nAND 25505\nOUT 20000\nLD NOT 20000\nIL\nLD 25313\nOUT 00100\nILC\nEND",
    });
    other.scan(5);
    other.set("DM 0000", 6);
    other.scan(5);
    const chain = (cause) => (cause ? [cause.address, ...chain(cause.causes[0])] : []);
    expect(chain(other.history.why("00100"))).toEqual(["00100", "20000", "25505", "DM 0001", "DM 0000"]);
  });
});

test("a fork with other inputs or another program goes its own way, and the original stays", () => {
  const end = twin.snapshot();
  const cycle = history.cycleAt("2.5s");
  const [unstopped, edited] = [
    history.fork(cycle),
    history.fork(cycle, { program: PROGRAM.replace("OUT Lamp", "OUT NOT Lamp") }),
  ];
  for (const fork of [unstopped, edited]) fork.runTo("3.5s");
  expect([unstopped.get("Lamp"), edited.get("Lamp"), edited.history.atTime("2.2s").get("Lamp")]).toEqual([
    true,
    false,
    true,
  ]);
  expect([history.atTime("3.5s").get("Motor"), twin.snapshot().equals(end)]).toEqual([false, true]);
});

describe("comparing with an edited program", () => {
  const against = (program, options = {}) =>
    compare(pastOf(history), createTwin({ program }).program, options).divergence;

  test("a longer cycle alone is no difference", () => {
    expect(against(PROGRAM.replace("END", "LD 25313\nSCAN #0070\nEND"))).toBeUndefined();
  });

  test("a changed timer is, unless the tolerance covers it", () => {
    const edited = PROGRAM.replace("#0010", "#0013");
    expect(against(edited)).toMatchObject({
      output: "Lamp",
      recorded: true,
      edited: false,
      time: expect.closeTo(2e9, -8),
    });
    expect(against(edited, { tolerance: 0.5e9 })).toBeUndefined();
  });
});

test("exported CSV has a row for each change, and no cell that starts a formula", () => {
  const past = pastOf(history);
  const rows = [...csv([{ past, signals: signalsOf(past, ["Lamp", "DM 0000"]), from: 0, to: history.cycle }])];
  expect(rows.map((row) => row.trim().split(",").slice(2).join())).toEqual([
    "Lamp,DM 0000",
    "0,#0000",
    "1,#0001",
    "0,#0001",
    "1,#0002",
  ]);
  expect(["=1+1", "+A1", "-2", "@SUM(1)", " =x", 'a,"b"'].map(csvCell)).toEqual([
    "'=1+1",
    "'+A1",
    "'-2",
    "'@SUM(1)",
    "' =x",
    '"a,""b"""',
  ]);
});
