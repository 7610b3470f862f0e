/** The switches and resistors of the Analog Timer Unit. */

import { field, formatDuration, MILLISECOND, MINUTE, reading, SECOND } from "@rungback/core";
import { refuse } from "@rungback/ladder";
import * as z from "zod";

const RANGES = {
  "0.1-1s": [100 * MILLISECOND, SECOND],
  "1-10s": [SECOND, 10 * SECOND],
  "10-60s": [10 * SECOND, MINUTE],
  "1-10min": [MINUTE, 10 * MINUTE],
} as const;
type Range = keyof typeof RANGES;
const RANGE_NAMES = Object.keys(RANGES) as [Range, ...Range[]];

const LONG_FORM = z.strictObject({
  time: field.duration().optional(),
  range: field.choice(RANGE_NAMES).optional(),
  resistor: field.choice(["internal", "external"]).default("internal"),
  /** How much too long the timer runs, as a fraction. */
  error: field.number(-0.5, 0.5).default(0),
});

interface TimerSetting {
  readonly range: Range;
  readonly resistor: "internal" | "external";
  /** Where the resistor stands at first, from 0 to 1; or UNWIRED. */
  readonly position: number;
  readonly error: number;
}

const UNWIRED = -1;

function readTimer({ time, range: chosen, resistor, error }: z.infer<typeof LONG_FORM>): TimerSetting {
  const fits = (name: Range) => time === undefined || (time >= RANGES[name][0] && time <= RANGES[name][1]);
  const range = chosen ?? RANGE_NAMES.find(fits);
  if (range === undefined || !fits(range)) {
    refuse(
      `${formatDuration(time ?? 0)} is outside ${chosen ? `the range ${chosen}` : "the Unit's ranges, 0.1 s to 10 min"}.`,
    );
  }
  const [min, max] = RANGES[range];
  return {
    range,
    resistor,
    error,
    position: time !== undefined ? (time - min) / (max - min) : resistor === "external" ? UNWIRED : 0,
  };
}

const TIMER = z
  .preprocess((timer) => (typeof timer === "object" ? timer : { time: timer }), LONG_FORM)
  .transform(reading(readTimer));

export const SETTINGS = z.strictObject({ timers: z.array(TIMER).max(4).default([]) });

export const DEFAULT_TIMER = readTimer({ resistor: "internal", error: 0 });

/** The time for a position of the resistor. With none wired it never runs out. */
export function setValueOf({ range, error }: TimerSetting, position: number): number {
  const [min, max] = RANGES[range];
  return position < 0
    ? Number.POSITIVE_INFINITY
    : Math.round((min + Math.min(1, position) * (max - min)) * (1 + error));
}
