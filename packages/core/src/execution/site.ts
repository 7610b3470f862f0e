/** An instruction at its place in a program, with its operands turned into numbers and its times looked up. */

import { type Instruction, inputCount, type Operand, type Signature } from "@rungback/ladder";
import { bitIndex, wordIndex } from "../memory/map";
import type { Behaviour } from "./behaviour";
import { constantOperand, indirectOperand, type OperandRules } from "./operands";
import type { Timing } from "./timing";

type Three<T> = [T, T, T];

export interface Site {
  readonly address: number;
  readonly instruction: Instruction;
  readonly behaviour: Behaviour;
  /** The operands: a `Bit`, a word operand or a definer each. One that is absent is -1. */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly written: Readonly<Three<boolean>>;
  readonly indirect: boolean;
  readonly differentiated: boolean;
  /** How many execution conditions it takes. */
  readonly inputs: number;
  readonly setsEr: boolean;
  /** The first of its private words. An @ form keeps its edge memory in that one. */
  readonly own: number;
  readonly timing: Timing;
}

function encode(operand: Operand | undefined): number {
  switch (operand?.kind) {
    case undefined:
      return -1;
    case "address":
      return operand.address.bit === undefined ? wordIndex(operand.address) : bitIndex(operand.address);
    case "indirect":
      return indirectOperand(wordIndex(operand.address));
    case "constant":
      return constantOperand(operand.value);
    case "definer":
      return operand.value;
  }
}

export function createSite(
  place: Pick<Site, "address" | "instruction" | "behaviour" | "own" | "timing">,
  signature: Signature,
): Site {
  const { address, instruction, behaviour, own, timing } = place;
  const { operands } = instruction;
  const isWritten = (index: number) => {
    const spec = signature.operands[index];
    return spec?.kind === "word" && (spec.access === "writes" || spec.access === "modifies");
  };
  return {
    address,
    instruction,
    behaviour,
    // These go into generated code, so they are made numbers whatever a stored program held.
    a: encode(operands[0]) | 0,
    b: encode(operands[1]) | 0,
    c: encode(operands[2]) | 0,
    written: [isWritten(0), isWritten(1), isWritten(2)],
    indirect: operands.some((operand) => operand.kind === "indirect"),
    differentiated: instruction.differentiated,
    inputs: inputCount(signature),
    setsEr: signature.flags.includes("ER"),
    own,
    timing,
  };
}

/** The operands with their pointers followed. A bad pointer fails the instruction. */
export function operandsOf(cpu: OperandRules, { a, b, c, written }: Site): Three<number> {
  return [
    a === -1 ? a : cpu.resolve(a, written[0]),
    b === -1 ? b : cpu.resolve(b, written[1]),
    c === -1 ? c : cpu.resolve(c, written[2]),
  ];
}
