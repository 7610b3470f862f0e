/** State and inputs as JSON, with nothing lost. */

import { isProgram } from "@rungback/core";
import type { Program } from "@rungback/ladder";
import { deflateSync, strToU8 } from "fflate";

/** JSON has no place for these numbers. A program is stored once, and referred to by its number. */
type Tagged = { readonly $number?: string; readonly $program?: number; readonly $object?: [string, unknown][] };

const isOdd = (value: unknown): value is number =>
  typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0));
export const isWholeProgram = (value: unknown): value is Program =>
  isProgram(value) && Array.isArray(value.rungs) && Array.isArray(value.notices);
const hasTagKey = (value: unknown) =>
  typeof value === "object" &&
  value !== null &&
  ("$number" in value || "$program" in value || "$object" in value || "$undefined" in value);

function needsTags(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return isOdd(value);
  if (!Array.isArray(value)) return hasTagKey(value) || isWholeProgram(value) || Object.values(value).some(needsTags);
  for (const item of value) if (item === undefined || needsTags(item)) return true;
  return false;
}

/** It rebuilds only what holds a tag: a replacer would make JSON.stringify several times slower. */
export function encode(data: unknown, numberOf: (program: Program) => number): string {
  function tagged(value: unknown): unknown {
    if (!needsTags(value)) return value;
    if (isOdd(value)) return { $number: Object.is(value, -0) ? "-0" : String(value) };
    if (Array.isArray(value))
      return Array.from(value, (item) => (item === undefined ? { $undefined: true } : tagged(item)));
    if (isWholeProgram(value)) return { $program: numberOf(value) };
    const entries = Object.entries(value as object);
    return hasTagKey(value)
      ? { $object: tagged(entries) }
      : Object.fromEntries(entries.map(([key, inner]) => [key, tagged(inner)]));
  }
  return JSON.stringify(tagged(data));
}

export function decode(text: string, programs: readonly Program[]): unknown {
  if (!text.includes('"$')) return JSON.parse(text);
  return JSON.parse(text, (_, value: unknown) => {
    if (!hasTagKey(value)) return value;
    const { $number, $program, $object } = value as Tagged;
    return $object ? Object.fromEntries($object) : $number ? Number($number) : programs[$program ?? -1];
  });
}

export const deflated = (text: string): Uint8Array => deflateSync(strToU8(text), { level: 1 });
