/** Forced set and reset (W303 7-2-2). */

import type { Machine } from "../machine";
import { BIT_WORDS, type Bit, bitOf, REGION } from "../memory/map";
import { isReadOnlyWord } from "../memory/system";

/** Forces a bit, or with null releases it; it then keeps its value until something writes it. */
export function force({ memory, cpu }: Machine, bit: Bit, value: boolean | null): void {
  const [word, mask] = [bit >> 4, 1 << (bit & 15)];
  if (value !== null) memory.overwrite(word, value ? mask : 0, mask);
  memory.store(REGION.forces + word, value === null ? memory.heldBits(word) & ~mask : memory.heldBits(word) | mask);
  cpu.noteForces();
}

export function releaseForces({ memory }: Machine): void {
  for (let word = 0; word < BIT_WORDS; word++) if (!isReadOnlyWord(word)) memory.store(REGION.forces + word, 0);
}

export function forcedBits(read: (index: number) => number): Bit[] {
  const bits: Bit[] = [];
  for (let word = 0; word < BIT_WORDS; word++) {
    const mask = isReadOnlyWord(word) ? 0 : read(REGION.forces + word);
    for (let bit = 0; mask >> bit !== 0; bit++) if ((mask >> bit) & 1) bits.push(bitOf(word, bit));
  }
  return bits;
}
