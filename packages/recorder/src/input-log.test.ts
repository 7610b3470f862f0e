import { readProgram } from "@rungback/ladder";
import fc from "fast-check";
import { createTwin, readRecording, recordingBytes } from "rungback";
import { expect, test } from "vitest";
import { InputLog } from "./input-log";

const program = readProgram("END(01)");

/** Enough for several blocks, with cycles that span their borders and values that JSON has no place for. */
const rows = Array.from({ length: 6000 }, (_, index) => {
  const odd = [-0, Number.NaN, Number.POSITIVE_INFINITY, { $number: "1", deeper: [-0, undefined] }, "é\ud800"];
  const input =
    index % 700 === 0 ? { type: "program", program } : { type: "message", to: "a", message: odd[index % 7] ?? index };
  const cycle = Math.floor(index / 5) * 3;
  return { cycle, time: cycle * 1_234_567_891, input, ...(index % 2 && { origin: { plc: "b", cycle: index } }) };
});
const log = new InputLog();
for (const row of rows) log.push(row);

test("a log gives back what it was given, and nothing outside it", () => {
  expect([...log.between()]).toEqual(rows);
  expect(log.get(700).input.program).toBe(program);
  expect(Object.isFrozen(log.get(3).input.message)).toBe(true);
  expect([log.get(-1), log.get(6000), log.get(7000)]).toEqual([undefined, undefined, undefined]);
});

test("the part before a cycle is a log of its own", () => {
  const property = fc.property(fc.nat(3700), (cycle) => {
    const count = rows.filter((row) => row.cycle < cycle).length;
    const copy = log.before(cycle);
    expect([log.countBefore(cycle), copy.length, copy.get(count - 1)]).toEqual([count, count, rows[count - 1]]);
    for (const row of rows.slice(0, 600)) copy.push(row);
    expect([copy.get(count), log.get(count)]).toEqual([rows[0], rows[count]]);
  });
  fc.assert(property, { examples: [[0], [306], [307], [3600]] });
});

test("a run with thousands of inputs rewinds, forks, explains and is stored", () => {
  const twin = createTwin({ program: "LD 25313\nMOV(21) DM 0000 DM 0001\nEND(01)" });
  for (let cycle = 1; cycle <= 5000; cycle++) {
    twin.set("DM 0000", cycle);
    twin.scan();
  }
  for (const history of [twin.history, readRecording(recordingBytes(twin)).of()]) {
    for (const cycle of [4999, 1, 512, 513, 3000]) {
      expect(history.at(cycle).get("DM 0001")).toBe(cycle);
      expect(history.fork(cycle).history.inputs).toHaveLength(cycle);
      expect(history.why("DM 0001", cycle).causes[0]).toMatchObject({ kind: "input", cycle });
    }
  }
});
