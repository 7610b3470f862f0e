/** The AD001 and AD002, with plain conversion: their control bits and DM layouts are not known. */

import {
  analogTerminal,
  clamp,
  defineUnit,
  field,
  fractionOf,
  MILLISECOND,
  type Signal,
  signalsField,
  times,
  type UnitContext,
} from "@rungback/core";
import { toBcd } from "@rungback/ladder";
import * as z from "zod";

export const STEPS = 4000;
export const RESTART_TIME = "100ms";
const CONVERSION_TIME = 2.5 * MILLISECOND;
const NEGATIVE = 0x8000;

const settingsOf = (signals: [Signal, ...Signal[]], points: number, formats: ["binary", ...string[]]) =>
  z.strictObject({
    ranges: signalsField(signals, points),
    /** 0FA0 is the likelier; the manual's PID example treats the data as 12 bits. */
    fullScale: field.choice(["0FA0", "0FFF"]).default("0FA0"),
    format: field.choice(formats).default("binary"),
  });
type Settings = z.infer<ReturnType<typeof settingsOf>>;

function convert({ fullScale, format }: Settings, signal: Signal, level: number): number {
  const encode = format === "bcd" ? toBcd : Number;
  const steps = format === "bcd" ? STEPS : Number.parseInt(fullScale, 16);
  const fraction = clamp(fractionOf(signal, level), 0, 1);
  if (signal !== "-10-10V") return encode(Math.round(steps * fraction));
  const size = Math.round(Math.abs(steps * (fraction - 0.5)));
  return encode(Math.min(size, steps >> 1)) | (level < 0 && size > 0 ? NEGATIVE : 0);
}

function convertAll(unit: UnitContext<Settings>): void {
  for (const [point, signal] of unit.settings.ranges.entries())
    unit.setWord(point + 1, convert(unit.settings, signal, unit.terminal(`in${point + 1}`)));
}

/** The converter goes round the points, so a change shows at the end of the round in progress. */
export const endOfRound = (now: number, round: number): number => now - (now % round) + round;

const plainInputUnit = (model: string, points: number, refreshTime: string, settings: z.ZodType<Settings>) =>
  defineUnit({
    model,
    title: "Analog Input Unit",
    settings,
    words: { kind: "special", inputs: times(9, (offset) => offset + 1) },
    terminals: ({ ranges }) =>
      Object.fromEntries(ranges.map((signal, point) => [`in${point + 1}`, analogTerminal("in", signal, point + 1)])),
    refreshTime,
    restartTime: RESTART_TIME,
    initialState(unit) {
      convertAll(unit);
      return {};
    },
    terminalChanged: (_, unit) => unit.wakeAt(endOfRound(unit.now - 1, points * CONVERSION_TIME)),
    wake: (_, unit) => convertAll(unit),
    read: (_, unit, first, count) =>
      dataWords(
        unit.settings.ranges.map((signal, point) => convert(unit.settings, signal, unit.terminal(`in${point + 1}`))),
        first,
        count,
      ),
  });

/** IORD's control code is the number of the first point, from 1. */
export const dataWords = (values: readonly number[], first: number, count: number): number[] | undefined =>
  first >= 1 && first - 1 + count <= values.length ? values.slice(first - 1, first - 1 + count) : undefined;

export const AD001 = plainInputUnit("C200H-AD001", 4, "1.1ms", settingsOf(["4-20mA", "1-5V", "0-10V"], 4, ["binary"]));
export const AD002 = plainInputUnit(
  "C200H-AD002",
  8,
  "1.4ms",
  settingsOf(["4-20mA", "1-5V", "0-10V", "-10-10V"], 8, ["binary", "bcd"]),
);
