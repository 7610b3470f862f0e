/** Who reads and who writes each address. */

import { type Address, AREA_WORDS, addressKey, offsetAddress } from "../address";
import { type InstructionSet, signatureOf } from "../instructions/instruction-set";
import type { Access, Signature } from "../instructions/signature";
import type { Instruction, Program } from "../program";

/** An operand's claim on memory, as far as the program text shows it. */
export interface Use {
  readonly address: Address;
  /** How many words from the address; 1 for a bit. */
  readonly words: number;
  readonly access: Exclude<Access, "names">;
}

export function usesOf({ operands }: Instruction, signature: Signature): Use[] {
  return operands.flatMap((operand, index): Use[] => {
    const spec = signature.operands[index];
    if (!spec || operand.kind === "constant") return [];
    if (operand.kind === "definer") {
      if (spec.kind !== "definer" || (spec.defines !== "timer" && spec.defines !== "counter")) return [];
      const pv: Address = { area: "TC", word: operand.value, ...(spec.defines === "counter" && { counter: true }) };
      return [{ ...pv, bit: 0 }, pv].map((address) => ({ address, words: 1, access: "writes" }));
    }
    const { address } = operand;
    if (operand.kind === "indirect") return [{ address, words: 1, access: "reads" }];
    if (spec.kind === "definer" || spec.access === "names") return [];
    const next = operands[index + 1];
    const range = next?.kind === "address" ? Math.max(1, next.address.word - address.word + 1) : 1;
    const words = spec.kind === "bit" || spec.words === "varies" ? 1 : spec.words === "range" ? range : spec.words;
    return [{ address, words: Math.min(words, AREA_WORDS[address.area] - address.word), access: spec.access }];
  });
}

export interface CrossReference {
  readonly address: Address;
  /** Program addresses. A bit also lists the instructions that take its whole word. */
  readonly reads: readonly number[];
  readonly writes: readonly number[];
}

const AREA_ORDER = ["IR", "HR", "AR", "LR", "TC", "DM"];
const rank = ({ area, word, bit = -1 }: Address) => (Math.max(0, AREA_ORDER.indexOf(area)) * 10_000 + word) * 17 + bit;

/** An entry for each address that an operand names, and for each word of a short block. */
export function crossReference(program: Program, instructionSet: InstructionSet): CrossReference[] {
  const LONGEST_LISTED = 64;
  const uses = program.instructions.flatMap((instruction, at) =>
    usesOf(instruction, signatureOf(instructionSet, instruction.mnemonic)).map((use) => ({ ...use, at })),
  );
  const entries = new Map<string, { address: Address; reads: number[]; writes: number[] }>();
  const byWord = new Map<string, { address: Address; reads: number[]; writes: number[] }[]>();
  const wordKey = ({ area, word }: Address) => `${area}${word}`;
  for (const { address: first, words } of uses) {
    for (let offset = 0; offset < (words > LONGEST_LISTED ? 1 : words) && first.area !== "TR"; offset++) {
      const entry = { address: offsetAddress(first, offset), reads: [], writes: [] };
      if (entries.has(addressKey(entry.address))) continue;
      entries.set(addressKey(entry.address), entry);
      byWord.set(wordKey(entry.address), [...(byWord.get(wordKey(entry.address)) ?? []), entry]);
    }
  }
  for (const { address, words, access, at } of uses) {
    const exact = address.bit !== undefined || address.area === "TC";
    for (let offset = 0; offset < words; offset++) {
      const place = offsetAddress(address, offset);
      for (const entry of exact ? [entries.get(addressKey(place))] : (byWord.get(wordKey(place)) ?? [])) {
        if (access !== "writes" && entry?.reads.at(-1) !== at) entry?.reads.push(at);
        if (access !== "reads" && entry?.writes.at(-1) !== at) entry?.writes.push(at);
      }
    }
  }
  return [...entries.values()].sort((a, b) => rank(a.address) - rank(b.address));
}
