/** Numerals and strings as they lie in the PC's words. The first word is the low one, or the start of the text. */

import { byteString, bytesOf, times } from "@rungback/core";
import { formatWord } from "@rungback/ladder";

type Coding = "bcd" | "binary";

/** Undefined for BCD with a bad digit, which leaves the entry as it was. */
export function readNumeral(words: readonly number[], coding: Coding): number | undefined {
  const digits = words.map(formatWord).reverse().join("");
  if (coding === "binary") return Number(BigInt.asIntN(16 * words.length, BigInt(`0x${digits}`)));
  return /^[F\d]\d*$/.test(digits) ? Number(digits.replace("F", "-")) + 0 : undefined;
}

/** In BCD the low digits that fit, with F in place of the top one for minus. */
export function numeralWords(value: number, count: number, coding: Coding): number[] {
  if (coding === "binary") return times(count, (word) => (value >> (16 * word)) & 0xffff);
  const size = String(Math.abs(value))
    .padStart(4 * count, "0")
    .slice(-4 * count);
  const digits = value < 0 ? `F${size.slice(1)}` : size;
  return times(count, (word) => Number.parseInt(digits.slice(4 * word, 4 * word + 4), 16)).reverse();
}

export const readString = (words: readonly number[]): string => byteString(bytesOf(words)).replace(/\0.*/s, "");

export const stringWords = (text: string, count: number): number[] =>
  times(count, (word) => ((text.charCodeAt(2 * word) & 0xff) << 8) | (text.charCodeAt(2 * word + 1) & 0xff));
