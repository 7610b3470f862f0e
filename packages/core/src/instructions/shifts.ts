/** Shifts (W303 5-15). St is the least significant word of a register, and "left" is towards E. */

import { type Family, operation, watcher } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { SR_WORD } from "../memory/system";
import { hasBit } from "./bits";
import { storeWord } from "./results";
import { risen } from "./timers";

const [LEFT, DATA, SHIFT, RESET] = [12, 13, 14, 15];
const TOWARDS_ST = 13;

/** Moves a register `bits` places, with `entering` coming in. Returns what fell out. */
function shiftLeft(cpu: Operands, first: number, count: number, bits: number, entering: number): number {
  let carry = entering;
  for (let word = first; word < first + count; word++) {
    const value = cpu.read(word);
    cpu.write(word, (value << bits) | carry);
    carry = value >> (16 - bits);
  }
  return carry;
}

function shiftRight(cpu: Operands, first: number, count: number, bits: number, entering: number): number {
  let carry = entering;
  for (let word = first + count - 1; word >= first; word--) {
    const value = cpu.read(word);
    cpu.write(word, (value >> bits) | (carry << (16 - bits)));
    carry = value & ((1 << bits) - 1);
  }
  return carry;
}

function clear(cpu: Operands, first: number, count: number): void {
  for (let word = first; word < first + count; word++) cpu.write(word, 0);
}

function register(cpu: Operands, first: number, last: number): number {
  cpu.size = cpu.range(first, last);
  return cpu.size;
}

function rotateLeft(cpu: Operands, word: number, entering: number): void {
  const value = cpu.read(word);
  storeWord(cpu, word, (value << 1) | entering);
  cpu.setCarry(hasBit(value, 15));
}

function rotateRight(cpu: Operands, word: number, entering: number): void {
  const value = cpu.read(word);
  storeWord(cpu, word, (value >> 1) | (entering << 15));
  cpu.setCarry(hasBit(value, 0));
}

export const SHIFTS: Family = {
  SFT: watcher(
    (cpu, site, inputs) => {
      const count = site.b - site.a + 1;
      const pulse = risen(cpu, site, inputs & 0b010);
      if (inputs & 0b001) clear(cpu, site.a, count);
      else if (pulse) shiftLeft(cpu, site.a, count, 1, inputs >> 2);
      cpu.noteRead(site.a, count);
    },
    {
      local: true,
      needsRun: ({ a, b, own }, inputs) =>
        a <= SR_WORD.flags2 && b >= SR_WORD.flags1 ? undefined : `${inputs}&3^m[${own}]`,
    },
  ),

  SFTR: operation((cpu, c, first, last) => {
    const [control, count] = [cpu.read(c), register(cpu, first, last)];
    if (hasBit(control, RESET)) {
      clear(cpu, first, count);
      cpu.setCarry(false);
    } else if (hasBit(control, SHIFT)) {
      const shift = hasBit(control, LEFT) ? shiftLeft : shiftRight;
      cpu.setCarry(shift(cpu, first, count, 1, (control >> DATA) & 1) === 1);
    }
  }),

  ASL: operation((cpu, word) => rotateLeft(cpu, word, 0)),
  ASR: operation((cpu, word) => rotateRight(cpu, word, 0)),
  ROL: operation((cpu, word) => rotateLeft(cpu, word, cpu.carry())),
  ROR: operation((cpu, word) => rotateRight(cpu, word, cpu.carry())),
  SLD: operation((cpu, first, last) => shiftLeft(cpu, first, register(cpu, first, last), 4, 0)),
  SRD: operation((cpu, first, last) => shiftRight(cpu, first, register(cpu, first, last), 4, 0)),
  WSFT: operation((cpu, first, last) => shiftLeft(cpu, first, register(cpu, first, last), 16, 0)),

  ASFT: operation((cpu, c, first, last) => {
    const [control, count] = [cpu.read(c), register(cpu, first, last)];
    if (hasBit(control, RESET)) return clear(cpu, first, count);
    if (!hasBit(control, SHIFT)) return;
    const before = cpu.readBlock(first, count);
    const step = hasBit(control, TOWARDS_ST) ? -1 : 1;
    for (const [index, value] of before.entries()) {
      if (value === 0 || before[index + step] !== 0) continue;
      cpu.write(first + index + step, value);
      cpu.write(first + index, 0);
    }
  }),
};
