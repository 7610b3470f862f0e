/** The execution condition of each instruction, as an expression over the contacts before it. */

import { isLoad, isSeriesOrParallel, MAX_BLOCKS, usesTr } from "../blocks";
import { type InstructionSet, signatureOf } from "../instructions/instruction-set";
import { inputCount } from "../instructions/signature";
import type { Instruction, Program } from "../program";

/** `address` is the instruction after which the execution condition has this value. Expressions share their parts. */
export type Condition =
  | { readonly kind: "contact"; readonly address: number }
  | { readonly kind: "and" | "or"; readonly address: number; readonly left: Condition; readonly right: Condition }
  /** A block that was never opened. */
  | { readonly kind: "missing"; readonly address: number };

export const isOutput = (instruction: Instruction): boolean =>
  !isLoad(instruction) &&
  !isSeriesOrParallel(instruction) &&
  !instruction.mnemonic.endsWith(" LD") &&
  !usesTr(instruction);

/** For each output from `start` to `end`, its conditions from the top one down. TR bits are followed to what they saved. */
export function conditionsOf(
  { instructions }: Program,
  instructionSet: InstructionSet,
  start = 0,
  end = instructions.length,
): Map<number, Condition[]> {
  const outputs = new Map<number, Condition[]>();
  const saved = new Map<number | undefined, Condition>();
  let blocks: Condition[] = [];
  for (let address = start; address < end; address++) {
    const instruction = instructions[address] as Instruction;
    const {
      mnemonic,
      operands: [operand],
    } = instruction;
    const pop = (): Condition => blocks.pop() ?? { kind: "missing", address };
    const contact: Condition = { kind: "contact", address };
    const tr = usesTr(instruction) && operand?.kind === "address" ? operand.address.bit : undefined;
    const kind = mnemonic.startsWith("AND") ? "and" : "or";
    if (isLoad(instruction)) blocks = [...blocks.slice(1 - MAX_BLOCKS), saved.get(tr) ?? contact];
    else if (tr !== undefined) saved.set(tr, blocks.at(-1) ?? pop());
    else if (isSeriesOrParallel(instruction)) blocks.push({ kind, address, left: pop(), right: contact });
    else if (mnemonic.endsWith(" LD")) blocks.push({ kind, address, right: pop(), left: pop() });
    else {
      const inputs = Array.from({ length: inputCount(signatureOf(instructionSet, mnemonic)) }, pop).reverse();
      outputs.set(address, inputs);
      blocks.push(...inputs.slice(-1));
    }
  }
  return outputs;
}
