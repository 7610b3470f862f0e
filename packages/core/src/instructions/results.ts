/** Storing a result together with the flags that describe it. */

import type { Operands } from "../execution/operands";

/** A word, with EQ and N. */
export function storeWord(cpu: Operands, result: number, value: number): void {
  cpu.write(result, value);
  cpu.setEqual((value & 0xffff) === 0);
  cpu.setNegative((value & 0x8000) !== 0);
}

/** Two words, with EQ and N. */
export function storeLong(cpu: Operands, result: number, value: number): void {
  cpu.writeLong(result, value);
  cpu.setEqual((value | 0) === 0);
  cpu.setNegative((value | 0) < 0);
}

/** Four BCD digits, with EQ. */
export function storeBcd(cpu: Operands, result: number, value: number): void {
  cpu.writeBcd(result, value);
  cpu.setEqual(value === 0);
}

/** Eight BCD digits, with EQ. */
export function storeBcdLong(cpu: Operands, result: number, value: number): void {
  cpu.writeBcdLong(result, value);
  cpu.setEqual(value === 0);
}
