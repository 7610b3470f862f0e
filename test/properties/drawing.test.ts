import { createInstructionSet, liveNodes } from "@rungback/ladder";
import fc from "fast-check";
import { createTwin } from "rungback";
import { expect, test } from "vitest";
import { layoutsOf, overlaps, poweredPins } from "../support/drawings";
import { runs } from "../support/random-runs";

const contact = (join) =>
  fc.tuple(fc.constantFrom("", " NOT"), fc.nat(7)).map(([not, bit]) => `${join}${not} 0000${bit}`);
const { block, outputs } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 3 },
    contact("LD").map((line) => [line]),
    fc.tuple(tie("block"), fc.oneof(contact("AND"), contact("OR"))).map((parts) => parts.flat()),
    fc.tuple(tie("block"), tie("block"), fc.constantFrom("AND LD", "OR LD")).map((parts) => parts.flat()),
  ),
  further: fc.oneof(
    fc.constant([]),
    contact("AND").map((line) => [line]),
    contact("OR").map((line) => [line]),
    fc.tuple(tie("block"), fc.constantFrom("AND LD", "OR LD")).map((parts) => parts.flat()),
  ),
  // Each is a function of the first free TR bit.
  outputs: fc.oneof(
    { maxDepth: 3 },
    fc.constant(() => ["OUT ?"]),
    tie("block").map((reset) => () => [...reset, "KEEP ?"]),
    fc.tuple(contact("AND"), tie("outputs")).map(([line, rest]) => (tr) => ["OUT ?", line, ...rest(tr)]),
    fc
      .array(fc.tuple(tie("further"), tie("outputs")), { minLength: 2, maxLength: 3 })
      .map(
        (branches) => (tr) =>
          branches.flatMap(([lines, rest], index) => [
            `${index === 0 ? "OUT" : "LD"} TR ${tr}`,
            ...lines,
            ...rest(tr + 1),
          ]),
      ),
  ),
}));

test("a drawn rung evaluates as its mnemonics do, and nothing in it overlaps", () => {
  const property = fc.property(
    block,
    outputs,
    fc.array(fc.nat(255), { minLength: 6, maxLength: 6 }),
    (first, rest, inputs) => {
      const lines = [...first, ...rest(0), "END"].map((line, address) => line.replace("?", `${100 + address}00`));
      const twin = createTwin({ program: lines.join("\n") });
      const [layout, ...others] = layoutsOf(twin.program, createInstructionSet());
      expect([overlaps(layout), others.length]).toEqual([[], 1]);
      for (const word of inputs) {
        twin.set("100", Array(130).fill(0));
        twin.set("000", word);
        twin.scan();
        const conducts = (address) => twin.get(lines[address].slice(-5)) !== lines[address].includes("NOT");
        const powered = poweredPins(layout, conducts);
        const at = (output, input) =>
          powered[layout.pins.findIndex((pin) => pin.output === output && pin.input === input)];
        for (const { output } of layout.pins)
          expect(twin.get(lines[output].slice(-5))).toBe(at(output, 0) && !at(output, 1));
        const live = liveNodes(layout, conducts);
        expect(layout.pins.map(({ node }) => live.has(node))).toEqual(powered);
      }
    },
  );
  fc.assert(property, runs(300));
});
