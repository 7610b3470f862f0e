/** The standard analog signals, for any Unit that has such terminals. */

import * as z from "zod";
import { field } from "../validation";
import type { TerminalSpec } from "./definition";

export const SIGNALS = {
  "4-20mA": { min: 4, max: 20, unit: "mA" },
  "1-5V": { min: 1, max: 5, unit: "V" },
  "0-5V": { min: 0, max: 5, unit: "V" },
  "0-10V": { min: 0, max: 10, unit: "V" },
  "-10-10V": { min: -10, max: 10, unit: "V" },
} as const;

export type Signal = keyof typeof SIGNALS;

/** The setting for the signals of `count` points: one for all, or a list. Points that it leaves out are 4-20mA. */
export function signalsField(names: readonly [Signal, ...Signal[]], count: number) {
  const signal = z.preprocess(
    (name) =>
      String(name)
        .replace(/^(±|\+-|\+\/-)10 ?V$/i, "-10-10V")
        .replace(" to ", "-"),
    field.choice(names),
  );
  const toList = (given: unknown) => (Array.isArray(given) ? given : Array(count).fill(given ?? "4-20mA"));
  return z
    .preprocess(toList, z.array(signal).max(count))
    .prefault([])
    .transform((list) => Array.from({ length: count }, (_, point): Signal => list[point] ?? "4-20mA"));
}

/** Where a level lies in a signal's range: 0 at its low end and 1 at its high end. */
export const fractionOf = (signal: Signal, level: number): number =>
  (level - SIGNALS[signal].min) / (SIGNALS[signal].max - SIGNALS[signal].min);

export const levelOf = (signal: Signal, fraction: number): number =>
  SIGNALS[signal].min + fraction * (SIGNALS[signal].max - SIGNALS[signal].min);

export const analogTerminal = (direction: "in" | "out", signal: Signal, word?: number): TerminalSpec => ({
  direction,
  kind: "analog",
  word,
  ...SIGNALS[signal],
});

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));
