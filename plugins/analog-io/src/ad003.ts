/** The AD003, which takes its settings from DM as it starts: inputs in use, ranges and moving means. */

import {
  analogTerminal,
  clamp,
  defineUnit,
  field,
  fractionOf,
  hasBit,
  MILLISECOND,
  type Signal,
  times,
  type UnitContext,
} from "@rungback/core";
import * as z from "zod";
import { dataWords, endOfRound, RESTART_TIME, STEPS } from "./plain-inputs";

const POINTS = 8;
const [DM_IN_USE, DM_RANGES, DM_MEANS] = [0, 1, 2];
const FLAG_WORD = 9;
/** Of the range: 5 % beyond each end is followed, and far below a live zero the wire is broken. */
const [OVERRANGE, BROKEN_WIRE] = [0.05, -0.175];
const [BAD_RANGE, BAD_MEAN] = [0x10, 0x20];

const SETTINGS = z.strictObject({
  /** The inputs, from 1, that are wired for current. */
  current: z.array(field.integer(1, POINTS)).default([]),
});

interface Input {
  point: number;
  signal: Signal;
  /** The last samples, as many as the mean takes. */
  samples: number[];
  value: number;
}

interface State {
  inputs: Input[];
  errorCode: number;
}

type Unit = UnitContext<z.infer<typeof SETTINGS>>;

function sampleOf(unit: Unit, { point, signal }: Pick<Input, "point" | "signal">): number | undefined {
  const fraction = fractionOf(signal, unit.terminal(`in${point}`));
  if ((signal === "1-5V" || signal === "4-20mA") && fraction <= BROKEN_WIRE + 1e-9) return undefined;
  return Math.round(STEPS * clamp(fraction, -OVERRANGE, 1 + OVERRANGE)) - (signal === "-10-10V" ? STEPS / 2 : 0);
}

const askForRound = ({ inputs }: State, unit: Unit, from: number) =>
  unit.wakeAt(endOfRound(from, Math.max(1, inputs.length) * MILLISECOND));

function convert(state: State, unit: Unit): void {
  let flags = state.errorCode << 8;
  for (const input of state.inputs) {
    const sample = sampleOf(unit, input);
    if (sample === undefined) flags |= 1 << (input.point - 1);
    const samples = [...input.samples.slice(1), sample ?? 0];
    const mean =
      sample === undefined ? 0 : Math.round(samples.reduce((sum, value) => sum + value) / samples.length) + 0;
    const holdsPeak = hasBit(unit.word(0), input.point - 1);
    input.samples = samples;
    input.value = holdsPeak ? Math.max(input.value, mean) : mean;
    unit.setWord(input.point, input.value);
    if (samples.some((value) => value !== samples[0])) askForRound(state, unit, unit.now);
  }
  unit.setWord(FLAG_WORD, flags);
}

export const AD003 = defineUnit({
  model: "C200H-AD003",
  title: "Analog Input Unit",
  settings: SETTINGS,
  words: { kind: "special", inputs: times(FLAG_WORD, (offset) => offset + 1) },
  terminals: ({ current }) =>
    Object.fromEntries(
      times(POINTS, (index) => [
        `in${index + 1}`,
        analogTerminal("in", current.includes(index + 1) ? "4-20mA" : "-10-10V", index + 1),
      ]),
    ),
  refreshTime: "0.7ms",
  restartTime: RESTART_TIME,

  initialState(unit): State {
    const state: State = { inputs: [], errorCode: 0 };
    for (let index = 0; index < POINTS; index++) {
      if (!hasBit(unit.dm(DM_IN_USE), index)) continue;
      const point = index + 1;
      const signals: Signal[] = ["-10-10V", "0-10V", unit.settings.current.includes(point) ? "4-20mA" : "1-5V"];
      const [signal, mean] = [signals[(unit.dm(DM_RANGES) >> (2 * index)) & 3], unit.dm(DM_MEANS + index)];
      if (!signal || mean > 4) state.errorCode ||= (signal ? BAD_MEAN : BAD_RANGE) + point;
      else
        state.inputs.push({
          point,
          signal,
          value: 0,
          samples: times(2 ** mean, () => sampleOf(unit, { point, signal }) ?? 0),
        });
    }
    if (state.errorCode !== 0) state.inputs = [];
    unit.setError(state.errorCode !== 0);
    convert(state, unit);
    return state;
  },

  terminalChanged: (state, unit) => askForRound(state, unit, unit.now - 1),
  wake: convert,

  refresh(state, unit) {
    const released = ({ point, value, samples }: Input) =>
      !hasBit(unit.word(0), point - 1) && value > Math.max(...samples);
    if (state.inputs.some(released)) askForRound(state, unit, unit.now);
  },

  read: ({ inputs }, _, first, count) =>
    dataWords(
      times(POINTS, (index) => inputs.find(({ point }) => point === index + 1)?.value ?? 0),
      first,
      count,
    ),
});
