/** The vocabulary in which signatures state their operands. */

import { type Area, padDigits } from "../address";
import { fromBcd, isBcd } from "../bcd";
import type { Access, BitOperandSpec, ConstantRule, DefinerSpec, WordOperandSpec } from "./signature";

export const BIT_AREAS: readonly Area[] = ["IR", "SR", "AR", "HR", "LR"];
export const WORD_AREAS: readonly Area[] = [...BIT_AREAS, "DM"];
export const WORD_AND_TC_AREAS: readonly Area[] = [...WORD_AREAS, "TC"];

export const ANY_CONSTANT: ConstantRule = { expected: "any value", accepts: () => true };

export const bcdConstant = (min = 0, max = 9999): ConstantRule => ({
  expected: `BCD, ${padDigits(min, 4)} to ${padDigits(max, 4)}`,
  accepts: (value) => isBcd(value) && fromBcd(value) >= min && fromBcd(value) <= max,
});

/** A control word, as a pattern over its four hex digits. */
export const digitsConstant = (pattern: RegExp, expected: string): ConstantRule => ({
  expected,
  accepts: (value) => pattern.test(value.toString(16).toUpperCase().padStart(4, "0")),
});

type WordOptions = Partial<Pick<WordOperandSpec, "areas" | "words" | "constant" | "zeroIsConstant">>;

const word =
  (access: Access, areas: readonly Area[]) =>
  (name: string, options: WordOptions = {}): WordOperandSpec => ({
    kind: "word",
    name,
    access,
    areas,
    words: 1,
    ...options,
  });

/** Words that are read: any area, and no constant. */
export const source = word("reads", WORD_AND_TC_AREAS);
/** Words that are written: any area but TC. */
export const result = word("writes", WORD_AREAS);
/** Words that are read and then written. */
export const register = word("modifies", WORD_AREAS);
/** A word that only marks a place, such as the end of a range. */
export const marker = word("names", WORD_AREAS);

/** One word that is read, or a constant. */
export const value = (name: string, constant = ANY_CONSTANT, options: WordOptions = {}): WordOperandSpec =>
  source(name, { constant, ...options });

export const bit = (name: string, access: Access, areas = BIT_AREAS): BitOperandSpec => ({
  kind: "bit",
  name,
  access,
  areas,
});

export const definer = (name: string, defines: DefinerSpec["defines"], max: number, min = 0): DefinerSpec => ({
  kind: "definer",
  name,
  defines,
  min,
  max,
  digits: max > 99 ? 3 : 2,
});
