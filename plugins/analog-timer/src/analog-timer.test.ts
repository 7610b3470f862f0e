// The manual's example is in examples/analog-timer, whose scenarios the tests run.
import { createTwin } from "rungback";
import { expect, test } from "vitest";

const mount = (timers, program = "LD 00000\nOUT 00200\nEND") => {
  const twin = createTwin({ program, units: [{ model: "C200H-TM001", slot: 2, timers }] });
  twin.set("00000", true);
  return twin;
};
const doneAt = (twin, time) => {
  twin.runTo(time);
  return twin.get("00208");
};

test("it keeps timing while its rung is jumped over", () => {
  const twin = mount(["3s"], "LD NOT 00200\nJMP 01\nLD 00000\nOUT 00200\nJME 01\nEND");
  expect([doneAt(twin, "2.9s"), doneAt(twin, "3.1s")]).toEqual([false, true]);
});

test("with no external resistor wired it never completes", () => {
  expect(doneAt(mount([{ range: "0.1-1s", resistor: "external" }]), "1h")).toBe(false);
});

test("the Output OFF Bit and a power interruption lose the elapsed time", () => {
  const twin = mount(["3s"], "LD 25313\nOUT 00200\nEND");
  twin.run("2s");
  twin.set("25215", true);
  twin.scan(2);
  twin.set("25215", false);
  expect(doneAt(twin, "4s")).toBe(false);
  for (const on of [false, true]) twin.setPower(on);
  expect([doneAt(twin, "6.9s"), doneAt(twin, "7.1s")]).toEqual([false, true]);
});

test("the flags are overwritten at each refresh, and the top digit is left alone", () => {
  const twin = mount([], "END");
  twin.set("002", 0xff00);
  twin.scan();
  expect(twin.get("002")).toBe(0xf000);
});

test("a fork in mid-time can turn the resistor, and the original stays", () => {
  const twin = mount(["8s"]);
  twin.run("6s");
  const fork = twin.history.fork(twin.history.cycleAt("2s"));
  fork.set("slot2.resistor0", 1 / 3);
  expect([doneAt(fork, "3.9s"), doneAt(fork, "4.1s"), twin.get("00208")]).toEqual([false, true, false]);
});

test("a time outside its range is refused", () => {
  expect(() => mount([{ time: "3s", range: "10-60s" }])).toThrow(/3 s is outside the range 10-60s/);
  expect(() => mount(["11min"])).toThrow(/0.1 s to 10 min/);
});
