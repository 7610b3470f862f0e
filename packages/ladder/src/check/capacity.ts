/** Whether a CPU model can hold a program. */

import { formatAddress } from "../address";
import type { CpuModel } from "../cpu-models";
import { type InstructionSet, signatureOf } from "../instructions/instruction-set";
import { sizeInWords } from "../instructions/signature";
import type { Problem } from "../problem";
import type { Program } from "../program";

const ERROR_HISTORY = 6000;

export const programWords = ({ instructions }: Pick<Program, "instructions">, instructionSet: InstructionSet): number =>
  instructions.reduce((sum, { mnemonic }) => sum + sizeInWords(signatureOf(instructionSet, mnemonic)), 0);

/** Why the program would not load into this CPU; empty if it would. Expansion DM comes out of program memory. */
export function loadProblems(
  program: Program,
  instructionSet: InstructionSet,
  model: CpuModel,
  expansionDm = 0,
): Problem[] {
  const hint = "Choose a larger CPU with --cpu, or with the cpu setting.";
  const absent = program.instructions.flatMap(({ operands, source }) =>
    operands.flatMap((operand) => {
      const address = "address" in operand ? operand.address : undefined;
      if (address?.area !== "DM" || address.word < model.dmWords || address.word >= ERROR_HISTORY) return [];
      return { message: `The ${model.name} has no ${formatAddress(address)}.`, source, hint };
    }),
  );
  const [words, capacity] = [programWords(program, instructionSet), model.programWords - expansionDm];
  const message = `The program takes ${words} words, but the ${model.name} holds ${capacity}.`;
  const source = { file: program.instructions.at(-1)?.source.file };
  return [...(words > capacity ? [{ message, source, hint }] : []), ...absent];
}
