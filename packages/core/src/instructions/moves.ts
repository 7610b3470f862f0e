/** Moves (W303 5-16). */

import { fromBcd, isBcd } from "@rungback/ladder";
import { type Family, operation } from "../execution/behaviour";
import type { OperandRules, Operands } from "../execution/operands";
import { byteOf, digitOf, withDigit, withField } from "./bits";
import { storeWord } from "./results";

const LONGEST_XFER = 2000;
const LONGEST_EM_TRANSFER = 6144;
const [LAST_OFFSET, LIFO, FIFO] = [6655, 8000, 9000];

function copy(cpu: Operands, count: number, source: number, destination: number): void {
  cpu.size = count;
  if (count > 0) cpu.writeBlock(destination, cpu.readBlock(source, count));
}

/** For XFR2 and BXF2 a constant is no data but an address in EM. */
const orEm = (cpu: OperandRules, operand: number, bank: number) =>
  cpu.isConstant(operand) ? cpu.emOperand(bank, cpu.readBcd(operand)) : operand;

/** The number of entries of the stack at `base`, whose capacity is the low three digits of the control word. */
function stackDepth(cpu: Operands, base: number, control: number): number {
  const capacity = control % 1000;
  return cpu.checkWritable(base, capacity + 1) ? cpu.readBcd(base, 0, capacity) : 0;
}

function bitNumber(cpu: Operands, byte: number): number {
  return cpu.check(isBcd(byte) && byte <= 0x15) ? fromBcd(byte) : 0;
}

export const MOVES: Family = {
  MOV: operation((cpu, s, d) => storeWord(cpu, d, cpu.read(s))),
  MVN: operation((cpu, s, d) => storeWord(cpu, d, ~cpu.read(s))),

  BSET: operation((cpu, s, first, last) => {
    const value = cpu.read(s);
    cpu.size = cpu.range(first, last);
    for (let word = first; word < first + cpu.size; word++) cpu.write(word, value);
  }),

  XFER: operation((cpu, n, s, d) => copy(cpu, cpu.readBcd(n, 0, LONGEST_XFER), s, d)),

  XCHG: operation((cpu, first, second) => {
    const [a, b] = [cpu.read(first), cpu.read(second)];
    cpu.write(first, b);
    cpu.write(second, a);
  }),

  DIST: operation((cpu, s, base, c) => {
    const [value, control] = [cpu.read(s), cpu.readBcd(c)];
    if (control < FIFO) {
      cpu.check(control <= LAST_OFFSET);
      cpu.checkWritable(base, control + 1);
      return storeWord(cpu, base + control, value);
    }
    const depth = stackDepth(cpu, base, control) + 1;
    cpu.check(depth <= control - FIFO);
    cpu.writeBcd(base, depth);
    storeWord(cpu, base + depth, value);
  }),

  COLL: operation((cpu, base, c, d) => {
    const control = cpu.readBcd(c);
    if (control < LIFO) {
      if (cpu.check(control <= LAST_OFFSET) && cpu.checkBlock(base, control + 1))
        storeWord(cpu, d, cpu.read(base + control));
      return;
    }
    const depth = stackDepth(cpu, base, control);
    if (!cpu.check(depth > 0)) return;
    const value = cpu.read(control < FIFO ? base + depth : base + 1);
    if (control >= FIFO) copy(cpu, depth - 1, base + 2, base + 1);
    cpu.writeBcd(base, depth - 1);
    storeWord(cpu, d, value);
  }),

  MOVB: operation((cpu, s, bi, d) => {
    const control = cpu.read(bi);
    const [from, to] = [bitNumber(cpu, byteOf(control, 0)), bitNumber(cpu, byteOf(control, 1))];
    cpu.write(d, withField(cpu.read(d), to, 1, cpu.read(s) >> from));
  }),

  MOVD: operation((cpu, s, di, d) => {
    const [source, control] = [cpu.read(s), cpu.read(di)];
    if (!cpu.check((control & 0x0ccc) === 0)) return;
    let word = cpu.read(d);
    for (let i = 0; i <= digitOf(control, 1); i++) {
      word = withDigit(word, digitOf(control, 2) + i, digitOf(source, digitOf(control, 0) + i));
    }
    cpu.write(d, word);
  }),

  XFRB: operation((cpu, c, s, d) => {
    const control = cpu.read(c);
    const [from, to, count] = [digitOf(control, 0), digitOf(control, 1), byteOf(control, 1)];
    if (count === 0) return;
    cpu.size = count;
    const [source, target] = [cpu.readBlock(s, (from + count + 15) >> 4), cpu.readBlock(d, (to + count + 15) >> 4)];
    for (let i = 0; i < count; i++) {
      const bit = (source[(from + i) >> 4] ?? 0) >> ((from + i) & 15);
      target[(to + i) >> 4] = withField(target[(to + i) >> 4] ?? 0, (to + i) & 15, 1, bit);
    }
    cpu.writeBlock(d, target);
  }),

  XFR2: operation((cpu, n, s, d) => {
    copy(cpu, cpu.readBcd(n, 0, LONGEST_EM_TRANSFER), orEm(cpu, s, cpu.currentBank), orEm(cpu, d, cpu.currentBank));
  }),

  BXF2: operation((cpu, c, s, d) => {
    if (!cpu.checkBlock(c, 2)) return;
    const [banks, count] = [cpu.read(c), cpu.readBcd(c + 1, 0, LONGEST_EM_TRANSFER)];
    copy(cpu, count, orEm(cpu, s, byteOf(banks, 1)), orEm(cpu, d, byteOf(banks, 0)));
  }),
};
