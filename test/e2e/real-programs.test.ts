// These programs are other people's and are not part of the project. The tests run where a copy lies beside it.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { machineOf } from "@rungback/core";
import { checkProgram, findRungStarts } from "@rungback/ladder";
import { pastOf, traceCycle } from "@rungback/recorder";
import { createTwin, readProgram } from "rungback";
import { describe, expect, test } from "vitest";
import { layoutsOf, overlaps, poweredPins } from "../support/drawings";

const folder = fileURLToPath(new URL("../../../shared/programs/", import.meta.url));
const present = existsSync(folder);
if (!present) console.warn("Skipped the tests of real programs: their folder is not beside the project.");

const file = (name) => ({ name, content: readFileSync(folder + name) });
const sterilizer = () => ["1", "2", "4"].map((section) => file(`c200he-sterilizer/Sterilizer_Section${section}.cxr`));

describe.skipIf(!present)("real programs", () => {
  test("the sterilizer loads whole, and passes the CPU's check", () => {
    const twin = createTwin({ program: sterilizer() });
    const { instructionSet } = machineOf(twin).catalog;
    expect([twin.cpu, twin.program.rungs.length, twin.program.instructions.length]).toEqual([
      "C200HE-CPU42",
      403,
      2853,
    ]);
    expect(twin.program.expansionCodes).toEqual({ 17: "PMCR", 63: "PID" });
    expect(checkProgram(twin.program, instructionSet).filter(({ type }) => type === "A")).toEqual([]);
    expect(findRungStarts(twin.program.instructions, instructionSet)).toEqual(
      twin.program.rungs.map(({ start }) => start),
    );
  });

  test("its start-up sequence advances for ten minutes, the same on both ways to execute", () => {
    const [compiled, traced] = ["compiled", "traced"].map((execution) => {
      const twin = createTwin({ program: sterilizer(), execution });
      for (const input of ["I008", "I001"]) twin.set(input, true);
      twin.run("10min");
      return twin;
    });
    // Its rungs wait 60 s for PS5, 5 s more for PS8, and then 120.1 s for PS10.
    const { history } = compiled;
    const seconds = ["PS4", "PS5", "PS8", "PS10"].map((step) =>
      (history.at(history.nextChange(step)).time / 1e9).toFixed(1),
    );
    expect([compiled.running, seconds]).toEqual([true, ["0.0", "60.0", "65.0", "185.1"]]);
    const told = String(history.why("PS10"))
      .split("\n")
      .filter((line) => line.includes(" went "));
    expect(new Set(told.map((line) => line.replace(/^\W+/, ""))).size).toBe(told.length);
    expect(told.join()).toMatch(/I008 \(00008\) went ON.*from outside/);
    expect(compiled.snapshot().equals(traced.snapshot())).toBe(true);
  });

  test("all its rungs draw without overlap, and with the power flow that the tracer finds", () => {
    const twin = createTwin({ program: sterilizer() });
    for (const input of ["I008", "I001"]) twin.set(input, true);
    twin.run("1min");
    const layouts = layoutsOf(twin.program, machineOf(twin).catalog.instructionSet);
    expect([layouts.length, layouts.flatMap(overlaps)]).toEqual([403, []]);
    const acts = new Map(traceCycle(pastOf(twin.history), twin.cycle).map((act) => [act.doer.site?.address, act]));
    const conducts = (address) => {
      const {
        reads: [{ value, mask }],
        doer,
      } = acts.get(address);
      return ((value & mask) !== 0) !== doer.site.behaviour.inverted;
    };
    for (const layout of layouts.filter(({ pins }) => pins.every(({ output }) => acts.has(output)))) {
      const powered = poweredPins(layout, conducts);
      // The tracer's condition after an instruction is that of its last input.
      const lastPins = new Map(layout.pins.map(({ output }, index) => [output, powered[index]]));
      for (const [output, live] of lastPins)
        if (acts.get(output).doer.site.inputs > 0) expect([output, live]).toEqual([output, acts.get(output).condition]);
    }
  });

  test("a joined file names each symbol that it lacks, and the symbol file supplies them", () => {
    const joined = file("c200he-sterilizer/Sterilizer_with_symbols.txt");
    const missing = (() => {
      try {
        return readProgram(joined);
      } catch (error) {
        return new Set(error.problems.map(({ message }) => message));
      }
    })();
    expect(missing.size).toBe(10);
    expect(
      readProgram([joined, file("c200he-sterilizer/Sterilizer_Symbols.cxr")], { addEnd: true }).instructions,
    ).toHaveLength(2853);
  });

  test.each([
    ["cpm2/PrensaTeste.cxp", 7, 53],
    ["cpm2/PrensaTeste.cxt", 7, 53],
    ["cpm2/cpm2_teste.cxp", 3, 6],
    ["cqm1h/plc.cxp", 11, 35],
  ])("%s runs, with a notice", (name, rungs, instructions) => {
    const twin = createTwin({ program: file(name) });
    twin.run("5s");
    expect([twin.program.rungs.length, twin.program.instructions.length, twin.running]).toEqual([
      rungs,
      instructions,
      true,
    ]);
    expect(twin.program.notices[0].message).toMatch(/is for a (CPM2|CQM1H)/);
  });

  test("each project of another family is refused with its CPU named", () => {
    for (const name of readdirSync(`${folder}other-families`)) {
      expect(() => readProgram(file(`other-families/${name}`))).toThrow(
        new RegExp(`${name}: This program is for a ${name.slice(0, 4).toUpperCase()}`),
      );
    }
  });
});
