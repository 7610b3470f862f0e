/** BCD arithmetic (W303 5-19). */

import { fromBcd, isBcd, toBcd } from "@rungback/ladder";
import { type Family, operation } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { times } from "./bits";
import { storeBcd, storeBcdLong } from "./results";

const [FOUR_DIGITS, EIGHT_DIGITS] = [10_000, 100_000_000];

function storeSum(cpu: Operands, r: number, total: number): void {
  storeBcd(cpu, r, (total + FOUR_DIGITS) % FOUR_DIGITS);
  cpu.setCarry(total < 0 || total >= FOUR_DIGITS);
}

function storeLongSum(cpu: Operands, r: number, total: number): void {
  storeBcdLong(cpu, r, (total + EIGHT_DIGITS) % EIGHT_DIGITS);
  cpu.setCarry(total < 0 || total >= EIGHT_DIGITS);
}

/** Four BCD words, lowest first. */
const sixteenDigits = (value: bigint) => times(4, (word) => toBcd(Number((value / 10_000n ** BigInt(word)) % 10_000n)));

const MANTISSA_DIGITS = 7;
const NEGATIVE_EXPONENT = 8;

/** The value is 0.mmmmmmm times ten to the exponent. */
function readFloat(cpu: Operands, operand: number) {
  const [low = 0, high = 0] = cpu.readBlock(operand, 2);
  cpu.check(isBcd(low) && isBcd(high & 0xfff));
  const size = (high >> 12) & 7;
  return {
    mantissa: BigInt(fromBcd(high & 0xfff) * FOUR_DIGITS + fromBcd(low)),
    exponent: high & 0x8000 ? -size : size,
  };
}

function divideFloats(cpu: Operands, dd: number, dr: number, r: number): void {
  const [dividend, divisor] = [readFloat(cpu, dd), readFloat(cpu, dr)];
  if (!cpu.check(divisor.mantissa !== 0n)) return;
  if (dividend.mantissa === 0n) {
    cpu.variant = "zero";
    storeBcdLong(cpu, r, 0);
    return;
  }
  const spare = 2 * MANTISSA_DIGITS;
  const digits = String((dividend.mantissa * 10n ** BigInt(spare)) / divisor.mantissa);
  const exponent = dividend.exponent - divisor.exponent + digits.length - spare;
  cpu.check(Math.abs(exponent) <= 7);
  const top = exponent < 0 ? NEGATIVE_EXPONENT - exponent : exponent;
  cpu.writeLong(r, (top << 28) | Number.parseInt(digits.slice(0, MANTISSA_DIGITS), 16));
  cpu.setEqual(false);
}

export const BCD_MATH: Family = {
  INC: operation((cpu, word) => storeBcd(cpu, word, (cpu.readBcd(word) + 1) % FOUR_DIGITS)),
  DEC: operation((cpu, word) => storeBcd(cpu, word, (cpu.readBcd(word) + FOUR_DIGITS - 1) % FOUR_DIGITS)),
  STC: operation((cpu) => cpu.setCarry(true)),
  CLC: operation((cpu) => cpu.setCarry(false)),
  ADD: operation((cpu, a, b, r) => storeSum(cpu, r, cpu.readBcd(a) + cpu.readBcd(b) + cpu.carry())),
  SUB: operation((cpu, a, b, r) => storeSum(cpu, r, cpu.readBcd(a) - cpu.readBcd(b) - cpu.carry())),
  ADDL: operation((cpu, a, b, r) => storeLongSum(cpu, r, cpu.readBcdLong(a) + cpu.readBcdLong(b) + cpu.carry())),
  SUBL: operation((cpu, a, b, r) => storeLongSum(cpu, r, cpu.readBcdLong(a) - cpu.readBcdLong(b) - cpu.carry())),
  MUL: operation((cpu, a, b, r) => storeBcdLong(cpu, r, cpu.readBcd(a) * cpu.readBcd(b))),

  MULL: operation((cpu, a, b, r) => {
    const product = BigInt(cpu.readBcdLong(a)) * BigInt(cpu.readBcdLong(b));
    cpu.writeBlock(r, sixteenDigits(product));
    cpu.setEqual(product === 0n);
  }),

  DIV: operation((cpu, dd, dr, r) => {
    const [dividend, divisor] = [cpu.readBcd(dd), cpu.readBcd(dr)];
    if (!cpu.check(divisor !== 0)) return;
    cpu.writeBlock(r, [toBcd(Math.floor(dividend / divisor)), toBcd(dividend % divisor)]);
    cpu.setEqual(dividend < divisor);
  }),

  DIVL: operation((cpu, dd, dr, r) => {
    const [dividend, divisor] = [cpu.readBcdLong(dd), cpu.readBcdLong(dr)];
    if (!cpu.check(divisor !== 0) || !cpu.checkWritable(r, 4)) return;
    storeBcdLong(cpu, r, Math.floor(dividend / divisor));
    cpu.writeBcdLong(r + 2, dividend % divisor);
  }),

  FDIV: operation(divideFloats),
  ROOT: operation((cpu, square, r) => storeBcd(cpu, r, Math.floor(Math.sqrt(cpu.readBcdLong(square))))),
};
