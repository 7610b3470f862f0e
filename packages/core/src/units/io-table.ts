/** The I/O table (W303 4-6-4): the kind of Unit in each slot, in the Programming Console's notation. */

import type { IoTable } from "../cpu/status";
import type { PlacedUnit } from "./placement";

export const EMPTY_SLOT = "****";

function typeOf({ definition: { words, interrupts }, place }: PlacedUnit): string {
  const number = place.unit?.toString(16).toUpperCase();
  if (interrupts) return "INT*";
  if (words.kind === "special") return `$${number}**`;
  if (words.kind === "group2") return `#${number}${words.direction === "in" ? "I" : "O"}${words.count}`;
  if (words.kind !== "slot") return "LINK";
  if (words.direction === "both") return "n***";
  return (words.direction[0] as string).repeat((words.points ?? 16) > 8 ? 2 : 1).padEnd(4, "*");
}

export function ioTableOf(units: readonly PlacedUnit[]): IoTable {
  const slotted = units.filter(({ place }) => place.slot !== undefined);
  return Object.fromEntries(slotted.map((unit) => [`${unit.place.rack}-${unit.place.slot}`, typeOf(unit)]));
}

interface Mismatch {
  readonly slot: string;
  readonly registered: string;
  readonly actual: string;
  /** An Input Unit stands for an Output Unit, or the reverse. */
  readonly swapped: boolean;
}

export function compareIoTable(table: IoTable, mounted: IoTable): Mismatch[] {
  const kindOf = (type: string) => (/^[io]/.test(type) ? type[0] : type);
  return Object.keys({ ...table, ...mounted })
    .sort()
    .map((slot) => ({ slot, registered: table[slot] ?? EMPTY_SLOT, actual: mounted[slot] ?? EMPTY_SLOT }))
    .filter(({ registered, actual }) => kindOf(registered) !== kindOf(actual))
    .map((entry) => ({ ...entry, swapped: /^[io]/.test(entry.registered) && /^[io]/.test(entry.actual) }));
}
