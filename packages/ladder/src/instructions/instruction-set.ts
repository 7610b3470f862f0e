import { RungbackError } from "../problem";
import { INSTRUCTION_FAMILIES } from "./families";
import type { Signature } from "./signature";

/** Signatures by mnemonic: the built-in ones, and those that plugins add. */
export type InstructionSet = ReadonlyMap<string, Signature>;

/** The function codes that expansion instructions can take (W303 5-5). */
export const EXPANSION_CODES: readonly number[] = [
  17, 18, 19, 47, 48, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 87, 88, 89,
];

export function createInstructionSet(added: readonly Signature[] = []): InstructionSet {
  const all = [...Object.values(INSTRUCTION_FAMILIES).flat(), ...added];
  return new Map(all.map((signature) => [signature.mnemonic, signature]));
}

export function signatureOf(instructionSet: InstructionSet, mnemonic: string): Signature {
  const signature = instructionSet.get(mnemonic);
  if (signature) return signature;
  throw new RungbackError({
    message: `The instruction ${mnemonic} is not known.`,
    hint: "Load the plugin that adds it.",
  });
}
