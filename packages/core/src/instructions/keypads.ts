/**
 * Keypads, thumbwheels and displays (W303 5-28). Each execution is one step of a round: it reads the input word, then
 * writes the outputs of its step. The patterns are reconstructions, listed in docs/fidelity.md.
 */

import type { Cpu } from "../cpu/cpu";
import { type Family, operation, watcher } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { operandsOf } from "../execution/site";
import type { Bit } from "../memory/map";
import { SR } from "../memory/system";
import { digitOf, hasBit, lowestBit, withByte, withDigit } from "./bits";

interface Step {
  /** From 0. */
  readonly step: number;
  readonly last: boolean;
  readonly operands: [number, number, number];
  /** Two private words that last from one execution to the next. */
  readonly kept: number;
}

const inRounds = (length: number, busy: Bit, run: (cpu: Cpu, step: Step) => void) =>
  watcher((cpu, site, on) => {
    const step = cpu.memory.peek(site.own);
    cpu.memory.setFlag(busy, on === 1);
    if (on) run(cpu, { step, last: step === length - 1, operands: operandsOf(cpu, site), kept: site.own + 1 });
    if (!cpu.failed) cpu.memory.store(site.own, on ? (step + 1) % length : 0);
  });

const writeBits = (cpu: Operands, word: number, mask: number, value: number) =>
  cpu.write(word, (cpu.read(word) & ~mask) | (value & mask));

const enterDigit = (cpu: Operands, digits: number, key: number) =>
  cpu.writeLong(digits, (cpu.readLong(digits) << 4) | key);

export const KEYPADS: Family = {
  "7SEG": inRounds(12, SR.sevenSegmentBusy, (cpu, { step, last, operands: [s, o, c] }) => {
    const [invertsLatches, invertsData, eight] = [hasBit(c, 0), hasBit(c, 1), hasBit(c, 2)];
    const [low = 0, high = 0] = cpu.readBlock(s, eight ? 2 : 1);
    const [digit, width] = [Math.floor(step / 3), eight ? 8 : 4];
    const data = (digitOf(low, digit) | (digitOf(high, digit) << 4)) ^ (invertsData ? 0xff : 0);
    const latches = (step % 3 === 1 ? 1 << digit : 0) ^ (invertsLatches ? 15 : 0);
    writeBits(cpu, o, (32 << width) - 1, (data & ((1 << width) - 1)) | ((latches | (last ? 16 : 0)) << width));
  }),

  DSW: inRounds(16, SR.dswBusy, (cpu, { step, last, kept, operands: [iw, ow, r] }) => {
    const [READ, ROUND] = [0x10, 0x20];
    if (!cpu.checkWritable(r, 2)) return;
    const [digit, phase] = [step >> 2, step & 3];
    for (const half of phase === 3 ? [0, 1] : []) {
      cpu.memory.store(kept + half, withDigit(cpu.memory.peek(kept + half), digit, digitOf(cpu.read(iw), half)));
    }
    if (last) cpu.writeBlock(r, [cpu.memory.peek(kept), cpu.memory.peek(kept + 1)]);
    writeBits(cpu, ow, 0x3f, (1 << digit) | (phase === 1 || phase === 2 ? READ : 0) | (last ? ROUND : 0));
  }),

  HKY: inRounds(12, SR.hkyBusy, (cpu, { step, kept, operands: [iw, ow, d] }) => {
    if (!cpu.checkWritable(d, 3)) return;
    const [row, keys] = [Math.floor(step / 3), cpu.read(iw) & 15];
    let held = cpu.memory.peek(kept) - 1;
    if (step % 3 === 2 && held < 0 && keys !== 0) {
      held = 4 * row + lowestBit(keys);
      enterDigit(cpu, d, held);
      cpu.write(d + 2, 1 << held);
    } else if (step % 3 === 2 && held >> 2 === row && !hasBit(keys, held & 3)) held = -1;
    cpu.memory.store(kept, held + 1);
    writeBits(cpu, ow, 0x1f, (1 << row) | (held < 0 ? 0 : 0x10));
  }),

  TKY: operation((cpu, iw, digits, lastKey) => {
    const [KEYS, KEY_DOWN] = [0x3ff, 0x400];
    const keys = cpu.read(iw) & KEYS;
    cpu.checkWritable(digits, 2);
    if (keys !== 0 && (cpu.read(lastKey) & KEY_DOWN) === 0) {
      enterDigit(cpu, digits, lowestBit(keys));
      writeBits(cpu, lastKey, KEYS, keys & -keys);
    }
    writeBits(cpu, lastKey, KEY_DOWN, keys === 0 ? 0 : KEY_DOWN);
  }),

  MTR: inRounds(24, SR.mtrBusy, (cpu, { step, last, operands: [iw, ow, d] }) => {
    if (!cpu.checkWritable(d, 4)) return;
    const row = Math.floor(step / 3);
    if (step % 3 === 2) cpu.write(d + (row >> 1), withByte(cpu.read(d + (row >> 1)), row, cpu.read(iw)));
    writeBits(cpu, ow, 0x1ff, (1 << row) | (last ? 0x100 : 0));
  }),
};
