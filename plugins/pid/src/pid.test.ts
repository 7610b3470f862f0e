import { createPlant, createTwin } from "rungback";
import { describe, expect, test } from "vitest";

describe("the PID instruction", () => {
  const BLOCK = ["0800", "0500", "0010", "0002", "0001", "0000", "0404"];
  function start(block = BLOCK) {
    const program =
      "LD 00000\nPID DM 0000 DM 0100 DM 0001\nOUT TR 0\nAND 25504\nINC DM 0002\nLD TR 0\nAND 25503\nOUT 20000\nEND";
    const twin = createTwin({ program, memory: { "DM 0000": ["0800", "0400"], "DM 0100": block } });
    twin.set("00000", true);
    twin.run("50ms");
    return twin;
  }

  test("it starts bumplessly, and follows a worked trace", () => {
    const twin = start();
    const samples = [
      [0x800, 0x800],
      [0x900, 0x800],
      [0x900, 0x800],
      [0x900, 0x840],
      [0x900, 0x840],
      [0x900, 0x840],
    ];
    const outputs = samples.map(([sv, pv]) => {
      twin.set("DM 0100", sv);
      twin.set("DM 0000", pv);
      twin.run("100ms");
      return twin.get("DM 0001");
    });
    expect(outputs).toEqual([0x400, 0x4e6, 0x51a, 0x3f3, 0x4bd, 0x505]);
  });

  test("CY is ON once in each sampling period", () => {
    const twin = start();
    twin.run("2s");
    expect([twin.get("DM 0002"), twin.get("20000")]).toEqual([0x21, false]);
  });

  test.each([
    [0, "1000"],
    [1, "0000"],
    [4, "0000"],
    [5, "0500"],
    [5, "0002"],
    [6, "0904"],
    [6, "0424"],
  ])("C+%i = %s turns ER ON, and D is not written", (offset, word) => {
    const twin = start(BLOCK.with(offset, word));
    twin.set("DM 0000", 0);
    twin.run("1s");
    expect([twin.get("20000"), twin.get("DM 0001")]).toEqual([true, 0x400]);
  });

  test("the manual's two loops heat and cool through analog Units", () => {
    const twin = createTwin({
      program: `LD 25315
        @MOV #0F00 DM 0000
        @MOV DM 0000 HR 00
        @MOV DM 0000 HR 40
        LD 00000
        PID 101 HR 00 110
        PID 101 HR 40 111
        SCL 101 DM 0100 DM 0200
        END`,
      units: [
        { model: "C200H-AD001", unit: 0 },
        { model: "C200H-DA001", unit: 1 },
      ],
      memory: {
        "HR 01": ["0080", "0200", "0100", "0001", "0000", "0404"],
        "HR 41": ["0060", "0150", "0100", "0001", "0001", "0404"],
        "DM 0100": ["0000", "0000", "0200", "0FFF"],
      },
    });
    twin.set("00000", true);
    const levels = [12, 20].map((level) => {
      twin.set("unit0.in1", level);
      twin.run("3min");
      return [twin.get("unit1.out1"), twin.get("unit1.out2"), twin.get("DM 0200")];
    });
    expect(["DM 0000", "HR 00", "HR 40"].map((word) => twin.get(word))).toEqual([0xf00, 0xf00, 0xf00]);
    expect(levels).toEqual([
      [20, 4, 0x98],
      [4, 20, 0x195],
    ]);
  });
});

describe("the PID Control Unit", () => {
  const options = (settings, model = "C200H-PID03") => ({
    program: "END",
    units: [{ model, unit: 2, name: "pid", ...settings }],
  });
  function mount(settings = {}, model = undefined) {
    const twin = createTwin(options(settings, model));
    twin.set("pid.in1", 12);
    twin.run("0.2s");
    return twin;
  }
  function after(twin, values, ...names) {
    for (const [name, value] of values) twin.set(name, value);
    twin.run("0.2s");
    return names.map((name) => twin.get(name));
  }
  const PROPORTIONAL = { loops: [{ band: 200, integralTime: 0, derivativeTime: 0, sp: 600 }] };

  test("the fixed map shows the PV, and takes an SP by handshake", () => {
    const twin = mount();
    expect(
      after(
        twin,
        [
          ["120", 0x600],
          ["12207", true],
        ],
        "123",
        "124",
        "129",
      ),
    ).toEqual([0x500, 0x600, 0x80]);
    expect(after(twin, [["12207", false]], "129")).toEqual([0]);
    expect(
      after(
        twin,
        [
          ["120", 0x1200],
          ["12207", true],
        ],
        "124",
        "129",
      ),
    ).toEqual([0x600, 0x81]);
  });

  test("half the band gives half the output: 12 mA, or 10 s ON in each 20 s", () => {
    expect(after(mount(PROPORTIONAL), [["12202", true]], "pid.out1")[0]).toBeCloseTo(12);
    const twin = mount(PROPORTIONAL, "C200H-PID01");
    twin.set("12202", true);
    twin.runTo("35s");
    const off = twin.history.previousChange("pid.out1");
    const seconds = [twin.history.previousChange("pid.out1", off - 1), off].map(
      (cycle) => twin.history.at(cycle).time / 1e9,
    );
    expect(seconds.map((time) => time.toFixed(1))).toEqual(["20.0", "30.0"]);
  });

  test("an upper-limit alarm has its hysteresis", () => {
    const twin = mount({ loops: [{ sp: 600, alarm1: 50 }] });
    const states = [650, 651, 649, 647].map((pv) => after(twin, [["pid.in1", 4 + (16 * pv) / 1000]], "12501")[0]);
    expect(states).toEqual([false, true, true, false]);
  });

  test("the command map writes and reads a bank, which outlasts the power", () => {
    const twin = mount({ map: "command" });
    after(twin, [
      ["120", 0x1301],
      ["121", 0xf015],
      ["122", 0x80],
    ]);
    for (const on of [false, true]) twin.setPower(on);
    expect(
      after(
        twin,
        [
          ["120", 0x1301],
          ["122", 0x3040],
        ],
        "124",
        "129",
      ),
    ).toEqual([0xf015, 0x40]);
    expect((twin.get("125") >> 8) & 15).toBe(3);
  });

  test("a broken wire is an input error, and turns the output off", () => {
    const twin = mount(PROPORTIONAL);
    expect(
      after(
        twin,
        [
          ["12202", true],
          ["pid.in1", 0],
        ],
        "12513",
        "pid.out1",
      ),
    ).toEqual([true, 4]);
  });

  test("auto-tuning finds constants that hold a tank on its SP, also from a fork in mid-test", () => {
    const plant = createPlant({
      plcs: { plc: options({ map: "command", loops: [{ sp: 500, band: 9999 }] }) },
      model: {
        step: "100ms",
        initialState: { lags: [0, 0, 0] },
        update(io, { lags }) {
          for (const [index, lag] of lags.entries())
            lags[index] += (((index === 0 ? (io.get("pid.out1") - 4) / 16 : lags[index - 1]) - lag) * io.dt) / 10;
          io.set("pid.in1", 4 + 16 * lags[2]);
        },
      },
    });
    plant.run("1s");
    expect(
      after(
        plant,
        [
          ["120", 0x1021],
          ["121", 1],
          ["122", 0x84],
        ],
        "12503",
      ),
    ).toEqual([true]);
    plant.runTo("8min");
    expect([plant.get("12503"), plant.get("123")]).toEqual([false, 0x500]);
    expect(plant.plc().unit("pid").state.loops[0].stored.banks[0].band).toBeLessThan(400);
    const fork = plant.fork("50s");
    fork.runTo("8min");
    expect(fork.plc().snapshot().equals(plant.plc().snapshot())).toBe(true);
  });
});
