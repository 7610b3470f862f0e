import { createTwin } from "rungback";
import { expect, test } from "vitest";

const mount = (input, output) =>
  createTwin({
    program: "LD 00000\nOUT 00100\nSET 20000\nEND",
    units: [
      { model: input, slot: 0 },
      { model: output, slot: 1 },
    ],
  });

test("a pulse shorter than the input delay is never seen", () => {
  const twin = mount("C200H-IA122", "C200H-OD212");
  const seen = ["30ms", "40ms"].map((length) => {
    twin.set("00000", true);
    twin.run(length);
    twin.set("00000", false);
    twin.run("0.1s");
    return twin.get("20000");
  });
  expect(seen).toEqual([false, true]);
});

test("a relay closes 10 ms after its bit, and opens with the Output OFF Bit and the power", () => {
  const twin = mount("C200H-ID212", "C200H-OC225");
  twin.set("00000", true);
  twin.run("50ms");
  const [bit, contact] = ["00100", "slot1.out0"].map((name) => twin.history.at(twin.history.previousChange(name)).time);
  expect(Math.abs(contact - bit - 10e6)).toBeLessThan(twin.cycleTime);
  const fork = twin.history.fork();
  fork.setPower(false);
  twin.set("25215", true);
  twin.run("20ms");
  expect([twin.get("00100"), twin.terminal("00100"), fork.terminal("00100")]).toEqual([true, false, false]);
});

test("Group-2 Units take their words by I/O number", () => {
  const twin = createTwin({
    program: "LD 25313\nMOV 035 330\nEND",
    units: [
      { model: "C200H-ID217", unit: 1, name: "a" },
      { model: "C200H-OD218", unit: "A", name: "b" },
    ],
  });
  twin.set("a.in49", true);
  twin.run("10ms");
  expect([twin.get("035"), twin.get("b.out1")]).toEqual([2, true]);
});

test("a misspelt model gets a suggestion", () => {
  expect(() => mount("C200H-ID221", "OC225")).toThrow(/Did you mean C200H-ID212\?.*\n.*Did you mean C200H-OC225\?/);
});
