/** How logic blocks open and close along a program. The program check and the finding of rungs both rest on it. */

import { type InstructionSet, signatureOf } from "./instructions/instruction-set";
import { inputCount } from "./instructions/signature";
import type { Instruction } from "./program";

export const MAX_BLOCKS = 8;

export interface BlockStep {
  /** The blocks do not balance here: CIRCUIT ERR. */
  readonly unbalanced: boolean;
  /** It takes up the condition that the last output left. */
  readonly resumes: boolean;
  /** No block is open before it. */
  readonly fresh: boolean;
}

export const isLoad = ({ mnemonic }: Instruction): boolean => mnemonic === "LD" || mnemonic === "LD NOT";

export const usesTr = ({ operands: [first] }: Instruction): boolean =>
  first?.kind === "address" && first.address.area === "TR";

export const isSeriesOrParallel = ({ mnemonic }: Instruction): boolean => /^(AND|OR)( NOT)?$/.test(mnemonic);

export function walkBlocks(instructions: readonly Instruction[], instructionSet: InstructionSet): BlockStep[] {
  let open = 0;
  let spare = false;
  return instructions.map((instruction) => {
    const { mnemonic } = instruction;
    const fresh = open === 0;
    if (mnemonic === "NOP" || mnemonic === "TRSM") return { unbalanced: false, resumes: false, fresh };
    if (isLoad(instruction)) {
      if (++open >= MAX_BLOCKS) spare = false;
      return { unbalanced: open > MAX_BLOCKS, resumes: false, fresh };
    }
    const inputs = inputCount(signatureOf(instructionSet, mnemonic));
    const resumes = spare && open === inputs - 1;
    if (resumes) [open, spare] = [inputs, false];
    const joins = mnemonic === "AND LD" || mnemonic === "OR LD";
    const passes = joins || isSeriesOrParallel(instruction) || usesTr(instruction);
    const unbalanced = passes ? open < inputs : open !== inputs;
    if (passes) open = Math.max(joins ? open - 1 : open, 1);
    else [open, spare] = [0, inputs === 1 && mnemonic !== "IL" && mnemonic !== "JMP"];
    return { unbalanced, resumes, fresh };
  });
}

/** The addresses at which rungs start, for a program whose files do not say. */
export function findRungStarts(instructions: readonly Instruction[], instructionSet: InstructionSet): number[] {
  const starts: number[] = [];
  /** For each TR bit, where it was last saved; and where the last output stood. */
  const saved = new Map<number | undefined, number>();
  let lastOutput = 0;
  const reachBack = (address = Number.POSITIVE_INFINITY) => {
    while ((starts.at(-1) ?? 0) > address) starts.pop();
  };
  for (const [address, step] of walkBlocks(instructions, instructionSet).entries()) {
    const instruction = instructions[address] as Instruction;
    const [operand] = instruction.operands;
    const tr = usesTr(instruction) && operand?.kind === "address" ? operand.address.bit : undefined;
    const inputs = inputCount(signatureOf(instructionSet, instruction.mnemonic));
    if (address === 0 || (step.fresh && inputs === 0)) starts.push(address);
    if (step.resumes) reachBack(lastOutput);
    if (tr !== undefined && isLoad(instruction)) reachBack(saved.get(tr));
    else if (tr !== undefined) saved.set(tr, address);
    else if (inputs > 0 && !isSeriesOrParallel(instruction) && !instruction.mnemonic.endsWith(" LD"))
      lastOutput = address;
  }
  return starts;
}
