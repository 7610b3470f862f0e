// The messages of the CPU's own check are pinned by the conformance cases.
import { expect, test } from "vitest";
import {
  assumptionsOf,
  checkProgram,
  createInstructionSet,
  crossReference,
  formatAddress,
  programWarnings,
  readProgram,
} from "../index";

const instructionSet = createInstructionSet();
const read = (text) => readProgram({ name: "a.txt", content: text.replaceAll("; ", "\n") });

test("a finding has its line and its remedy", () => {
  expect(checkProgram(read("LD 00000; OUT 00100; LD 00001; OUT 00100; END"), instructionSet)).toMatchObject([
    {
      code: "COIL DUPL",
      type: "C",
      source: { file: "a.txt", line: 4 },
      hint: expect.stringMatching(/The later one wins/),
    },
  ]);
});

test("the cross-reference knows blocks, timers, and the words that hold a bit", () => {
  const entries = crossReference(
    read("LD TIM 001; MOV DM 0000 200; LD 20003; TIM 001 #0010; ADDL DM 0000 DM 0000 DM 0001; END"),
    instructionSet,
  );
  expect(
    Object.fromEntries(entries.map(({ address, reads, writes }) => [formatAddress(address), `r${reads} w${writes}`])),
  ).toEqual({
    200: "r w1",
    20003: "r2 w1",
    "TIM 001": "r0 w3",
    "TIM 001.PV": "r w3",
    "DM 0000": "r1,4 w",
    "DM 0001": "r4 w4",
    "DM 0002": "r w4",
  });
});

test("only an @ form that can fire in the first cycle is said to depend on the edge memories", () => {
  const [assumption] = assumptionsOf(read("LD 00000; @INC DM 0000; LD NOT 00000; @INC DM 0001; END"), instructionSet);
  expect(assumption).toEqual({ text: expect.stringMatching(/Edge memories start OFF/), addresses: [3] });
});

test("DM words that nothing writes are pointed out, unless contents were loaded", () => {
  const program = read("LD 00000; TIM 000 DM 0010; END");
  expect([{}, { "DM 0010": 5 }].map((memory) => programWarnings(program, instructionSet, memory).length)).toEqual([
    1, 0,
  ]);
});
