// The answers of `why` are proved by experiment: take the named cause away in a fork, and the result must change.
import fc from "fast-check";
import { createTwin } from "rungback";
import { expect, test } from "vitest";
import { runs } from "../support/random-runs";

const INPUTS = ["00000", "00001", "00002", "00003"];

/** Rung n drives 2000n from the inputs and the rungs above it, directly, through a latch, a timer or a comparison. */
function rung(number) {
  const bit = fc.constantFrom(...INPUTS, ...Array.from({ length: number }, (_, earlier) => `2000${earlier}`));
  const contact = (...joins) =>
    fc
      .tuple(fc.constantFrom(...joins), fc.constantFrom("", " NOT"), bit)
      .map(([join, not, name]) => `${join}${not} ${name}`);
  const condition = fc
    .tuple(contact("LD"), fc.array(contact("AND", "OR"), { maxLength: 2 }))
    .map((parts) => parts.flat().join("\n"));
  const [coil, word] = [`2000${number}`, `DM 000${number}`];
  return fc
    .tuple(condition, condition, fc.nat(3))
    .map(
      ([first, second, kind]) =>
        [
          `${first}\nOUT ${coil}`,
          `${first}\n${second}\nKEEP ${coil}`,
          `${first}\nTIM 00${number} #0002\nLD TIM 00${number}\nOUT ${coil}`,
          `${first}\nMOV #0007 ${word}\nLD 25313\nCMP ${word} #0005\nAND 25505\nOUT ${coil}`,
        ][kind],
    );
}

const inputsNamed = (cause) =>
  cause.standing ? [] : cause.kind === "input" ? [cause] : cause.causes.flatMap(inputsNamed);

test("without the inputs that why names, the change does not happen", () => {
  let proved = 0;
  const program = fc.tuple(...[0, 1, 2, 3, 4].map(rung)).map((rungs) => `${rungs.join("\n")}\nEND`);
  const toggles = fc.array(fc.constantFrom(...INPUTS), { minLength: 3, maxLength: 10 });
  const property = fc.property(program, toggles, fc.nat(4), fc.boolean(), (text, names, coil, wired) => {
    const twin = createTwin({ program: text, units: wired ? [{ model: "C200H-ID212", slot: 0 }] : [] });
    // Each input waits until all timers have run out, so that one thing happens at a time.
    for (const name of [undefined, ...names]) {
      if (name) twin.set(name, !twin.get(name));
      twin.run("1.5s");
    }
    const answer = twin.history.why(`2000${coil}`);
    const named = inputsNamed(answer);
    if (answer.time < 1.5e9) return;
    expect(named).not.toEqual([]);

    const start = Math.min(...named.map(({ cycle }) => cycle)) - 1;
    const fork = twin.history.fork(start);
    const isNamed = (logged) => named.some(({ input }) => input === logged.input);
    for (const logged of twin.history.inputs.filter(({ time }) => time >= fork.time && time < answer.time)) {
      fork.runTo(logged.time);
      if (!isNamed(logged)) fork.input(logged.input);
    }
    fork.runTo(answer.time + 0.1e9);
    const happened = fork.get(answer.address) === answer.value && fork.history.previousChange(answer.address) > start;
    expect(happened).toBe(false);
    proved++;
  });
  fc.assert(property, runs(300));
  expect(proved).toBeGreaterThan(100);
});
