/** The PC Setup (W303 3-6-4) as one table of fields. A value out of range counts as the default, and raises error 9B. */

import { fromBcd, isBcd } from "@rungback/ladder";
import { REGION } from "../memory/map";
import type { Memory } from "../memory/memory";
import { SR } from "../memory/system";
import { MILLISECOND } from "../time";

type Field = readonly [word: number, firstBit: number, bits: number, allowed: number | readonly number[] | "any"];

/** A number as the last column is the highest BCD value. */
const FIELDS = {
  startupRule: [6600, 8, 8, 2],
  startupMode: [6600, 0, 8, 2],
  keepIoHold: [6601, 8, 4, 1],
  keepForceHold: [6601, 12, 4, 1],
  specialUnitArea: [6602, 8, 8, [0, 1, 2, 11, 12]],
  powerDipTime: [6605, 0, 8, 10],
  portBShareSet: [6613, 8, 8, 1],
  portBShare: [6613, 0, 8, 99],
  portAShareSet: [6614, 8, 8, 1],
  portAShare: [6614, 0, 8, 99],
  rs232cShareSet: [6616, 8, 8, 1],
  rs232cShare: [6616, 0, 8, 99],
  peripheralShareSet: [6617, 8, 8, 1],
  peripheralShare: [6617, 0, 8, 99],
  watchdogUnit: [6618, 8, 8, 3],
  watchdogCount: [6618, 0, 8, 99],
  minimumCycle: [6619, 0, 16, 9999],
  unrefreshedUnits: [6620, 0, 10, "any"],
  highSpeedInterrupts: [6620, 12, 4, 1],
  noSpecialRefresh: [6621, 8, 8, 1],
  interruptUnitSet: [6622, 8, 8, 1],
  interruptUnit: [6622, 0, 8, 1],
  moreUnrefreshedUnits: [6623, 0, 16, "any"],
  ignoreInterruptError: [6655, 0, 4, 1],
  ignoreLongCycle: [6655, 8, 4, 1],
  ignoreBattery: [6655, 12, 4, 1],
} as const satisfies Record<string, Field>;

function readField(memory: Memory, [word, firstBit, bits, allowed]: Field): number | undefined {
  const raw = (memory.peek(REGION.DM + word) >> firstBit) & ((1 << bits) - 1);
  if (allowed === "any") return raw;
  const value = fromBcd(raw);
  return isBcd(raw) && (typeof allowed === "number" ? value <= allowed : allowed.includes(value)) ? value : undefined;
}

export const setting = (memory: Memory, name: keyof typeof FIELDS): number => readField(memory, FIELDS[name]) ?? 0;

/** The SR flag for each group of words, with its last word. */
const GROUPS = [
  [SR.badStartupSetup, 6600, 6605],
  [SR.badCycleSetup, 6613, 6623],
  [SR.badPortSetup, 6645, 6655],
] as const;

/** Sets the flags of the groups that hold a bad value, and returns whether any does. */
export function flagBadSettings(memory: Memory, badPort: boolean): boolean {
  const badWords = Object.values(FIELDS).flatMap((field) => (readField(memory, field) === undefined ? field[0] : []));
  const bad = GROUPS.map(([flag, first, last]) => {
    const found = badWords.some((word) => word >= first && word <= last) || (badPort && flag === SR.badPortSetup);
    memory.setFlag(flag, found);
    return found;
  });
  return bad.includes(true);
}

/** The settings that are read when operation starts. */
export interface CycleSetup {
  readonly watchdog: number;
  readonly minimumCycle: number;
  readonly highSpeedInterrupts: boolean;
  readonly interruptUnit: number;
  /** Bit u: Special I/O Unit u is left to IORF(97). */
  readonly unrefreshedUnits: number;
  /** The percentage of the cycle that each port gets. */
  readonly shares: Readonly<Record<string, number>>;
}

export const DEFAULT_SHARE = 5;
const DEFAULT_WATCHDOG = 120 * MILLISECOND;

export function readCycleSetup(memory: Memory): CycleSetup {
  const read = (name: keyof typeof FIELDS) => setting(memory, name);
  const share = (port: "portA" | "portB" | "rs232c" | "peripheral") =>
    read(`${port}ShareSet`) ? read(`${port}Share`) : DEFAULT_SHARE;
  const highSpeedInterrupts = read("highSpeedInterrupts") === 1;
  const chosenUnits = highSpeedInterrupts ? read("unrefreshedUnits") | read("moreUnrefreshedUnits") : 0;
  return {
    watchdog:
      (read("watchdogUnit") && read("watchdogCount") * 10 ** read("watchdogUnit") * MILLISECOND) || DEFAULT_WATCHDOG,
    minimumCycle: read("minimumCycle") * MILLISECOND,
    highSpeedInterrupts,
    interruptUnit: (read("interruptUnitSet") && read("interruptUnit") ? 1 : 10) * MILLISECOND,
    unrefreshedUnits: read("noSpecialRefresh") ? 0xffff : chosenUnits,
    shares: { A: share("portA"), B: share("portB"), rs232c: share("rs232c"), peripheral: share("peripheral") },
  };
}

/** Where Special I/O Units find their settings (DM 6602): how many words of expansion DM, and whether they are copied down. */
export function specialUnitArea(memory: Memory): { words: number; copied: boolean } {
  const mode = setting(memory, "specialUnitArea");
  return { words: mode === 0 ? 0 : mode > 10 ? 1600 : 1000, copied: mode % 10 === 1 };
}
