/** Compares (W303 5-17). */

import { type Family, operation } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { bitsWhere, signed, signedLong } from "./bits";

function compareWithRange(cpu: Operands, value: number, lower: number, upper: number): void {
  cpu.check(lower <= upper);
  cpu.setComparison(value > upper ? 1 : value < lower ? -1 : 0);
}

export const COMPARES: Family = {
  CMP: operation((cpu, a, b) => cpu.setComparison(cpu.read(a) - cpu.read(b))),
  CMPL: operation((cpu, a, b) => cpu.setComparison(cpu.readLong(a) - cpu.readLong(b))),
  CPS: operation((cpu, a, b) => cpu.setComparison(signed(cpu.read(a)) - signed(cpu.read(b)))),
  CPSL: operation((cpu, a, b) => cpu.setComparison(signedLong(cpu.readLong(a)) - signedLong(cpu.readLong(b)))),
  ZCP: operation((cpu, cd, ll, ul) => compareWithRange(cpu, cpu.read(cd), cpu.read(ll), cpu.read(ul))),
  ZCPL: operation((cpu, cd, ll, ul) => compareWithRange(cpu, cpu.readLong(cd), cpu.readLong(ll), cpu.readLong(ul))),

  MCMP: operation((cpu, first, second, r) => {
    const [a, b] = [cpu.readBlock(first, 16), cpu.readBlock(second, 16)];
    const differences = bitsWhere((entry) => a[entry] !== b[entry]);
    cpu.write(r, differences);
    cpu.setEqual(differences === 0);
  }),

  BCMP: operation((cpu, cd, cb, r) => {
    const [value, limits] = [cpu.read(cd), cpu.readBlock(cb, 32)];
    cpu.write(
      r,
      bitsWhere((entry) => (limits[2 * entry] ?? 0) <= value && value <= (limits[2 * entry + 1] ?? 0)),
    );
  }),

  TCMP: operation((cpu, cd, tb, r) => {
    const [value, table] = [cpu.read(cd), cpu.readBlock(tb, 16)];
    cpu.write(
      r,
      bitsWhere((entry) => table[entry] === value),
    );
  }),
};
