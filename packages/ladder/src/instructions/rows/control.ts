/** Subroutines, interrupts and steps (W303 5-23, 5-24). */

import { bit, definer, register, source, value } from "../operands";
import type { Signature } from "../signature";

const SUBROUTINE = definer("N", "subroutine", 255);
const CONTROL_BIT_AREAS = ["IR", "AR", "HR", "LR"] as const;

export const CONTROL: readonly Signature[] = [
  {
    mnemonic: "SBS",
    code: 91,
    differentiable: true,
    title: "Subroutine call",
    summary: "Runs subroutine N, then goes on. Calls nest 16 deep and cannot recur.",
    section: "5-23-3",
    operands: [SUBROUTINE],
    flags: ["ER"],
  },
  {
    mnemonic: "SBN",
    code: 92,
    title: "Subroutine start",
    summary: "Starts subroutine N. The first SBN ends the main program.",
    section: "5-23-4",
    inputs: [],
    operands: [SUBROUTINE],
    flags: [],
  },
  {
    mnemonic: "RET",
    code: 93,
    title: "Subroutine return",
    summary: "Ends a subroutine.",
    section: "5-23-4",
    inputs: [],
    operands: [],
    flags: [],
  },
  {
    mnemonic: "MCRO",
    code: 99,
    differentiable: true,
    title: "Macro",
    summary:
      "Runs subroutine N with four words from I1 in SR 290-293, and four from O1 in SR 294-297, which it copies back.",
    section: "5-23-5",
    operands: [SUBROUTINE, source("I1", { words: 4 }), register("O1", { words: 4 })],
    flags: ["ER"],
  },
  {
    mnemonic: "INT",
    code: 89,
    expansion: true,
    differentiable: true,
    title: "Interrupt control",
    summary:
      "Masks, clears or reads input interrupts (N = 000, 001), times the scheduled one (N = 004), or masks all (C = 100, 200).",
    section: "5-23-6",
    operands: [definer("C", "number", 999), definer("N", "number", 999), value("D")],
    flags: ["ER"],
  },
  {
    mnemonic: "STEP",
    code: 8,
    title: "Step define",
    summary: "Opens a step that runs while B is ON. With no operand it closes the step area.",
    section: "5-24-1",
    inputs: [],
    operands: [{ ...bit("B", "reads", CONTROL_BIT_AREAS), optional: true }],
    flags: [],
  },
  {
    mnemonic: "SNXT",
    code: 9,
    title: "Step start",
    summary: "Ends the present step and starts the step of B.",
    section: "5-24-1",
    operands: [bit("B", "writes", CONTROL_BIT_AREAS)],
    flags: [],
  },
];
