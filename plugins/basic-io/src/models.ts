/** The models, with their points and their longest delays in milliseconds (unconfirmed; see docs/fidelity.md). */

import { MICROSECOND, MILLISECOND, type TerminalSpec, times, type WordAllocation } from "@rungback/core";

export interface Model {
  readonly model: string;
  readonly points: number;
  readonly onDelay: number;
  readonly offDelay: number;
  readonly refreshTime: number;
}

/** 20 µs for each 8 points, unless the row gives a time. */
function models(onMs: number, offMs: number, points: Record<string, number>, refreshMs?: number): Model[] {
  return Object.entries(points).map(([name, count]) => ({
    model: name.includes("-") ? name : `C200H-${name}`,
    points: count,
    onDelay: Math.round(onMs * MILLISECOND),
    offDelay: Math.round(offMs * MILLISECOND),
    refreshTime: Math.round(
      refreshMs === undefined ? Math.ceil(count / 8) * 20 * MICROSECOND : refreshMs * MILLISECOND,
    ),
  }));
}

export const INPUT_MODELS = [
  ...models(1.5, 1.5, { ID211: 8, ID212: 16 }),
  ...models(15, 15, { IM211: 8, IM212: 16 }),
  ...models(35, 55, { IA121: 8, IA221: 8, IA122: 16, IA222: 16 }),
  ...models(1, 1, { ID216: 32 }, 0.18),
  ...models(1, 1, { ID217: 64 }, 0.31),
];

export const INTERRUPT_MODELS = models(0.2, 0.5, { "C200HS-INT01": 8 });

export const OUTPUT_MODELS = [
  ...models(10, 10, { OC221: 8, OC224: 8, OC222: 12, OC223: 5, OC225: 16 }),
  ...models(15, 15, { OC222N: 12, OC224N: 8, OC226N: 16 }),
  ...models(0.2, 0.3, { OD411: 8, OD213: 8, OD211: 12, OD212: 16 }),
  ...models(1, 1, { OD214: 8 }),
  ...models(1.5, 2, { OD216: 8, OD217: 12 }),
  // A triac lets go at the next zero crossing: half a period of 50 Hz, and 1 ms.
  ...models(1, 11, { OA221: 8, OA223: 8, OA222V: 12, OA224: 12 }),
  ...models(0.1, 0.4, { OD218: 32 }, 0.14),
  ...models(0.1, 0.4, { OD219: 64 }, 0.23),
];

export const wordCount = ({ points }: Model): number => Math.ceil(points / 16);

export const wordsOf = ({ points }: Model, direction: "in" | "out"): WordAllocation =>
  points > 16 ? { kind: "group2", direction, count: points === 64 ? 4 : 2 } : { kind: "slot", direction, points };

/** `in0`, `in1` and so on, or `out0`. */
export const terminalsOf = ({ points }: Model, direction: "in" | "out"): Record<string, TerminalSpec> =>
  Object.fromEntries(
    times(points, (point) => [direction + point, { direction, kind: "digital", word: point >> 4, bit: point & 15 }]),
  );
