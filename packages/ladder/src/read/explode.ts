/**
 * Decodes a PKWARE Data Compression Library stream, which is what a .cxp file is, in time linear in its size.
 * The stream holds literals and back references, coded with three fixed Huffman tables.
 */

import { formatMegabytes, LIMITS } from "../limits";
import { refuse } from "../problem";

/** Canonical codes: how many there are of each length, and the symbols in the order of their codes. */
interface Code {
  readonly counts: readonly number[];
  readonly symbols: readonly number[];
}

/** `lengths` gives the length of each symbol's code as one hex digit. */
function huffman(lengths: string): Code {
  const bits = [...lengths].map((digit) => Number.parseInt(digit, 16));
  const symbols = [...bits.keys()].sort((a, b) => (bits[a] as number) - (bits[b] as number));
  return { symbols, counts: Array.from({ length: 14 }, (_, length) => bits.filter((n) => n === length).length) };
}

const LITERALS = huffman(
  [
    "bcccccccc87cc7ccccccccccccdccccc4a8caca87789767876777787788cb79b",
    "c676657886b967667b66679899b8b9c8c566656665b756556a55558788abbccc",
    "ddddddddddddddddddddddddddddddddddddddddddddddddcccccccccccccccc",
    "ccccccccccccccccccccccccccccccccdcdddcdddcddddcdddcccddddddddddd",
  ].join(""),
);
const LENGTHS = huffman("2333444555566677");
const DISTANCES = huffman(`2${"4".repeat(2)}${"5".repeat(4)}${"6".repeat(15)}${"7".repeat(26)}${"8".repeat(16)}`);
const LENGTH_BASE = [3, 2, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 40, 72, 136, 264];
const END_OF_STREAM = 519;

const damaged = (cause: string) => refuse(`The project file ${cause}.`, "Copy it again, or try the .bak beside it.");

class BitReader {
  #position = 16;

  constructor(readonly bytes: Uint8Array) {}

  bits(count: number): number {
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.#position++) {
      const byte = this.bytes[this.#position >> 3] ?? damaged("is cut short");
      value |= ((byte >> (this.#position & 7)) & 1) << bit;
    }
    return value;
  }

  symbol({ counts, symbols }: Code): number {
    let [offset, skipped] = [0, 0];
    for (let length = 1; length < counts.length; length++) {
      const count = counts[length] as number;
      offset = offset * 2 + (this.bits(1) ^ 1);
      if (offset < count) return symbols[skipped + offset] as number;
      offset -= count;
      skipped += count;
    }
    return damaged("is damaged");
  }
}

export const isImploded = ([mode = 2, window = 0]: Uint8Array): boolean => mode <= 1 && window >= 4 && window <= 6;

function grown(output: Uint8Array): Uint8Array {
  if (output.length >= LIMITS.decompressedBytes) {
    refuse(`The project unpacks to more than the limit of ${formatMegabytes(LIMITS.decompressedBytes)}.`);
  }
  const larger = new Uint8Array(output.length * 2);
  larger.set(output);
  return larger;
}

export function explode(bytes: Uint8Array): Uint8Array {
  const [codedLiterals, windowBits = 0] = bytes;
  const input = new BitReader(bytes);
  let output: Uint8Array = new Uint8Array(1 << 16);
  let size = 0;
  for (;;) {
    if (size + END_OF_STREAM > output.length) output = grown(output);
    if (input.bits(1) === 0) {
      output[size++] = codedLiterals ? input.symbol(LITERALS) : input.bits(8);
      continue;
    }
    const symbol = input.symbol(LENGTHS);
    const length = (LENGTH_BASE[symbol] as number) + input.bits(Math.max(0, symbol - 7));
    if (length === END_OF_STREAM) return output.subarray(0, size);
    const lowBits = length === 2 ? 2 : windowBits;
    const distance = (input.symbol(DISTANCES) << lowBits) + input.bits(lowBits) + 1;
    if (distance > size) damaged("is damaged");
    for (const end = size + length; size < end; size++) output[size] = output[size - distance] as number;
  }
}
