/** Simulated time, which is always a whole number of nanoseconds. */

import { RungbackError, toBcd } from "@rungback/ladder";

export const MICROSECOND = 1000;
export const MILLISECOND = 1_000_000;
export const SECOND = 1_000_000_000;
export const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** A little short of 2^53 ns, where a number stops being exact. */
export const MAX_TIME = 100 * DAY;

/** Nanoseconds, or text such as `1.5s`, `20ms` or `1h 30min`. */
export type Duration = number | string;

const UNITS: Readonly<Record<string, number>> = {
  ns: 1,
  us: MICROSECOND,
  µs: MICROSECOND,
  μs: MICROSECOND,
  ms: MILLISECOND,
  s: SECOND,
  sec: SECOND,
  m: MINUTE,
  min: MINUTE,
  h: HOUR,
  d: DAY,
};

const PART = /\s*(\d+(?:\.\d*)?|\.\d+)\s*([a-zµμ]+)\s*/gy;

function readParts(text: string): number {
  let [total, length] = [0, 0];
  for (const [part, amount, unit = ""] of text.toLowerCase().matchAll(PART)) {
    total += Number(amount) * (Object.hasOwn(UNITS, unit) ? (UNITS[unit] as number) : Number.NaN);
    length += part.length;
  }
  return length > 0 && length === text.length ? total : Number.NaN;
}

export function parseDuration(duration: Duration): number {
  const time = Math.round(typeof duration === "number" ? duration : duration === "0" ? 0 : readParts(String(duration)));
  if (!(time >= 0)) {
    throw new RungbackError({
      message: `"${duration}" is not a length of time.`,
      hint: "Write a number and a unit (ms, s, min or h), such as 1.5s.",
    });
  }
  if (time > MAX_TIME) throw new RungbackError(`${duration} is past the limit of 100 days of simulated time.`);
  return time;
}

/** For people: `725 µs`, `1.82 ms`, `12.345 s`, `2 h 5 min 3.2 s`. `parseDuration` reads it back. */
export function formatDuration(time: number): string {
  const rounded = (unit: number, value = time) => Number((value / unit).toFixed(3));
  if (time === 0) return "0 s";
  if (time < MILLISECOND) return `${rounded(MICROSECOND)} µs`;
  if (time < SECOND) return `${rounded(MILLISECOND)} ms`;
  const whole = Math.round(time / MILLISECOND) * MILLISECOND;
  const parts = [
    [Math.floor(whole / HOUR), "h"],
    [Math.floor((whole % HOUR) / MINUTE), "min"],
    [rounded(SECOND, whole % MINUTE), "s"],
  ];
  return parts.flatMap((part) => (part[0] === 0 ? [] : part)).join(" ");
}

export const NEVER = Number.POSITIVE_INFINITY;

/** As AR 26 and its like show a time: four BCD digits of 0.1 ms. */
export const tenthsOfMillisecond = (time: number): number =>
  toBcd(Math.min(9999, time * (10 / MILLISECOND) + 1e-9) | 0);
