/** The parameters of the PID Control Unit. The codes and the defaults are our convention, not OMRON's. */

import { fromBcd, isBcd, toBcd } from "@rungback/ladder";

type Row = readonly [code: number, min: number, max: number, initial: number];

/** Percentages are in tenths, and times in seconds. */
const IN_BANK = {
  sp: [0x00, -999, 9999, 0],
  alarm1: [0x01, -999, 9999, 0],
  alarm2: [0x02, -999, 9999, 0],
  shift: [0x03, -999, 9999, 0],
  band: [0x04, 0, 9999, 100],
  integralTime: [0x05, 0, 9999, 240],
  derivativeTime: [0x06, 0, 9999, 40],
  controlPeriod: [0x07, 1, 99, 20],
  hysteresis: [0x08, 0, 1000, 2],
} as const satisfies Record<string, Row>;

const COMMON = {
  scaleLow: [0x10, -999, 9999, 0],
  scaleHigh: [0x11, -999, 9999, 1000],
  spLow: [0x12, -999, 9999, 0],
  spHigh: [0x13, -999, 9999, 1000],
  alarmMode1: [0x14, 0, 9, 2],
  alarmMode2: [0x15, 0, 9, 2],
  alarmHysteresis: [0x16, 0, 1000, 2],
} as const satisfies Record<string, Row>;

export const PARAMETERS = { ...IN_BANK, ...COMMON };
export const [OUTPUT_CODE, TUNING_CODE] = [0x20, 0x21];
export const BANKS = 8;

export type ParameterName = keyof typeof PARAMETERS;
export type Bank = Record<keyof typeof IN_BANK, number>;

/** What the Unit keeps in its non-volatile memory, for one loop. */
export interface Stored {
  banks: Bank[];
  common: Record<keyof typeof COMMON, number>;
}

export const parameterNamed = (code: number) =>
  (Object.keys(PARAMETERS) as ParameterName[]).find((name) => PARAMETERS[name][0] === code);

export function storedFrom(given: Partial<Record<ParameterName, number>>): Stored {
  const valuesOf = <Table extends object>(table: Table) =>
    Object.fromEntries(
      (Object.keys(table) as ParameterName[]).map((name) => [name, given[name] ?? PARAMETERS[name][3]]),
    ) as Record<keyof Table, number>;
  const common = valuesOf(COMMON);
  return {
    banks: Array.from({ length: BANKS }, () => valuesOf(IN_BANK)),
    common: { ...common, spLow: given.spLow ?? common.scaleLow, spHigh: given.spHigh ?? common.scaleHigh },
  };
}

const holderOf = ({ banks, common }: Stored, bank: number, name: ParameterName) =>
  (name in IN_BANK ? banks[bank] : common) as Record<ParameterName, number>;

export const readParameter = (stored: Stored, bank: number, name: ParameterName): number =>
  holderOf(stored, bank, name)[name];

/** Returns whether the value was in range. */
export function writeParameter(stored: Stored, bank: number, name: ParameterName, value: number): boolean {
  const { scaleLow, scaleHigh, spLow, spHigh } = stored.common;
  const narrower: Partial<Record<ParameterName, [number, number]>> = {
    sp: [spLow, spHigh],
    scaleLow: [-999, scaleHigh - 1],
    scaleHigh: [scaleLow + 1, 9999],
    spLow: [scaleLow, Math.min(spHigh, scaleHigh)],
    spHigh: [Math.max(spLow, scaleLow), scaleHigh],
  };
  const [min, max] = narrower[name] ?? [PARAMETERS[name][1], PARAMETERS[name][2]];
  if (!(value >= min && value <= max)) return false;
  holderOf(stored, bank, name)[name] = value;
  return true;
}

/** Four BCD digits, with F in the top digit for minus. NaN for a word that is neither. */
export function decode(word: number): number {
  const negative = word >> 12 === 0xf;
  const digits = negative ? word & 0xfff : word;
  return isBcd(digits) ? (negative ? 0 - fromBcd(digits) : fromBcd(digits)) : Number.NaN;
}

export const encode = (value: number): number =>
  value < 0 ? 0xf000 | toBcd(Math.min(999, -value)) : toBcd(Math.min(9999, value));
