/** Puts the statements of all files together as one program: its rungs and its expansion codes. */

import { findRungStarts } from "../blocks";
import { EXPANSION_CODES, type InstructionSet, signatureOf } from "../instructions/instruction-set";
import { RungbackError } from "../problem";
import type { Instruction, Rung } from "../program";
import type { Statement } from "./statements";

/** The rungs of one file, whose first instruction has the program address `offset`. */
export function rungsOf(statements: readonly Statement[], offset: number, infer: InstructionSet | undefined): Rung[] {
  const instructions = statements.map(({ instruction }) => instruction);
  const inferred = new Set(infer ? findRungStarts(instructions, infer) : [0]);
  const starts = [...statements.keys()].filter((index) => inferred.has(index) || statements[index]?.rung);
  return starts.map((start, index) => {
    const { rung, heading } = statements[start] as Statement;
    const comment = [rung?.comment, heading].filter(Boolean).join("\n");
    return {
      start: offset + start,
      end: offset + (starts[index + 1] ?? statements.length),
      ...(rung?.section && { section: rung.section }),
      ...(comment && { comment }),
    };
  });
}

/** A code that the files give stands; then come default codes; the other instructions share what is left. */
export function assignExpansionCodes(
  instructions: readonly Instruction[],
  given: readonly (readonly [code: number, mnemonic: string])[],
  instructionSet: InstructionSet,
): Record<number, string> {
  const used = new Map<string, Instruction>();
  for (const instruction of instructions) {
    const { mnemonic } = instruction;
    if (signatureOf(instructionSet, mnemonic).expansion && !used.has(mnemonic)) used.set(mnemonic, instruction);
  }
  const codes: Record<number, string> = {};
  const offer = (code: number | undefined, mnemonic: string) => {
    if (code === undefined || code in codes || !EXPANSION_CODES.includes(code) || !used.delete(mnemonic)) return;
    codes[code] = mnemonic;
  };
  for (const [code, mnemonic] of given) offer(code, mnemonic);
  for (const mnemonic of [...used.keys()]) offer(signatureOf(instructionSet, mnemonic).code, mnemonic);
  for (const mnemonic of [...used.keys()])
    offer(
      EXPANSION_CODES.find((code) => !(code in codes)),
      mnemonic,
    );
  for (const [mnemonic, { source }] of used) {
    const message = `No function code is left for ${mnemonic}: a program can use ${EXPANSION_CODES.length} expansion instructions.`;
    throw new RungbackError({ message, source });
  }
  return codes;
}
