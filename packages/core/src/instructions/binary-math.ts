/** Binary arithmetic and word logic (W303 5-20, 5-22). */

import { type Family, operation } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { signed, signedLong, times } from "./bits";
import { storeLong, storeWord } from "./results";

/** One sum serves unsigned and signed data: CY tells of the first reading, OF and UF of the second. */
function setSumFlags(cpu: Operands, unsigned: number, asSigned: number, modulus: number): void {
  cpu.setCarry(unsigned < 0 || unsigned >= modulus);
  cpu.setOverflow(asSigned >= modulus / 2);
  cpu.setUnderflow(asSigned < -modulus / 2);
}

function add(cpu: Operands, a: number, b: number, r: number, sign: number): void {
  const carry = cpu.carry();
  const total = a + sign * (b + carry);
  storeWord(cpu, r, total);
  setSumFlags(cpu, total, signed(a) + sign * (signed(b) + carry), 0x10000);
}

function addLong(cpu: Operands, a: number, b: number, r: number, sign: number): void {
  const carry = cpu.carry();
  const total = a + sign * (b + carry);
  storeLong(cpu, r, total);
  setSumFlags(cpu, total, signedLong(a) + sign * (signedLong(b) + carry), 2 ** 32);
}

function divide(cpu: Operands, dividend: number, divisor: number, r: number): void {
  if (!cpu.check(divisor !== 0) || !cpu.checkWritable(r, 2)) return;
  storeWord(cpu, r, Math.trunc(dividend / divisor));
  cpu.write(r + 1, dividend % divisor);
}

export const BINARY_MATH: Family = {
  ADB: operation((cpu, a, b, r) => add(cpu, cpu.read(a), cpu.read(b), r, 1)),
  SBB: operation((cpu, a, b, r) => add(cpu, cpu.read(a), cpu.read(b), r, -1)),
  ADBL: operation((cpu, a, b, r) => addLong(cpu, cpu.readLong(a), cpu.readLong(b), r, 1)),
  SBBL: operation((cpu, a, b, r) => addLong(cpu, cpu.readLong(a), cpu.readLong(b), r, -1)),
  MLB: operation((cpu, a, b, r) => storeLong(cpu, r, cpu.read(a) * cpu.read(b))),
  MBS: operation((cpu, a, b, r) => storeLong(cpu, r, signed(cpu.read(a)) * signed(cpu.read(b)))),

  MBSL: operation((cpu, a, b, r) => {
    const product = BigInt(signedLong(cpu.readLong(a))) * BigInt(signedLong(cpu.readLong(b)));
    cpu.writeBlock(
      r,
      times(4, (word) => Number((product >> BigInt(16 * word)) & 0xffffn)),
    );
    cpu.setEqual(product === 0n);
    cpu.setNegative(product < 0n);
  }),

  DVB: operation((cpu, dd, dr, r) => divide(cpu, cpu.read(dd), cpu.read(dr), r)),
  DBS: operation((cpu, dd, dr, r) => divide(cpu, signed(cpu.read(dd)), signed(cpu.read(dr)), r)),

  DBSL: operation((cpu, dd, dr, r) => {
    const [dividend, divisor] = [signedLong(cpu.readLong(dd)), signedLong(cpu.readLong(dr))];
    if (!cpu.check(divisor !== 0) || !cpu.checkWritable(r, 4)) return;
    storeLong(cpu, r, Math.trunc(dividend / divisor));
    cpu.writeLong(r + 2, dividend % divisor);
  }),

  COM: operation((cpu, word) => storeWord(cpu, word, ~cpu.read(word))),
  ANDW: operation((cpu, a, b, r) => storeWord(cpu, r, cpu.read(a) & cpu.read(b))),
  ORW: operation((cpu, a, b, r) => storeWord(cpu, r, cpu.read(a) | cpu.read(b))),
  XORW: operation((cpu, a, b, r) => storeWord(cpu, r, cpu.read(a) ^ cpu.read(b))),
  XNRW: operation((cpu, a, b, r) => storeWord(cpu, r, ~(cpu.read(a) ^ cpu.read(b)))),
};
