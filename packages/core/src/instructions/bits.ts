/** Digits, bytes and signs within words. Digit 0 and byte 0 are the rightmost. */

export const digitOf = (word: number, position: number): number => (word >> ((position & 3) * 4)) & 15;

export const byteOf = (word: number, position: number): number => (word >> ((position & 1) * 8)) & 0xff;

export const withField = (word: number, shift: number, mask: number, value: number): number =>
  (word & ~(mask << shift)) | ((value & mask) << shift);

export const withDigit = (word: number, position: number, digit: number): number =>
  withField(word, (position & 3) * 4, 15, digit);

export const withByte = (word: number, position: number, byte: number): number =>
  withField(word, (position & 1) * 8, 0xff, byte);

export const hasBit = (word: number, bit: number): boolean => ((word >> bit) & 1) === 1;

export const highestBit = (word: number): number => 31 - Math.clz32(word);

export const lowestBit = (word: number): number => highestBit(word & -word);

export function countBits(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export const signed = (word: number): number => (word << 16) >> 16;

export const signedLong = (long: number): number => long | 0;

/** A word whose bit i says whether entry i of sixteen passes. */
export function bitsWhere(passes: (entry: number) => boolean): number {
  let word = 0;
  for (let entry = 0; entry < 16; entry++) if (passes(entry)) word |= 1 << entry;
  return word;
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Bytes in the order of text: the high byte of each word first. */
export const bytesOf = (words: readonly number[]): number[] => words.flatMap((word) => [word >> 8, word & 0xff]);
