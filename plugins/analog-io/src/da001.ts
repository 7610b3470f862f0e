/** The DA001: two outputs, each from the low twelve bits of its word. */

import { analogTerminal, defineUnit, levelOf, MILLISECOND, signalsField, type UnitContext } from "@rungback/core";
import * as z from "zod";
import { endOfRound, RESTART_TIME } from "./plain-inputs";

const FULL_SCALE = 0xfff;
const ROUND = 2 * 2.5 * MILLISECOND;

const SETTINGS = z.strictObject({ ranges: signalsField(["4-20mA", "1-5V", "0-10V"], 2) });

interface State {
  /** The words as last refreshed, and the values to convert, which IOWR can also set. */
  words: number[];
  values: number[];
}

type Unit = UnitContext<z.infer<typeof SETTINGS>>;

function convert({ values }: State, unit: Unit): void {
  for (const [point, signal] of unit.settings.ranges.entries())
    unit.drive(`out${point + 1}`, levelOf(signal, (values[point] ?? 0) / FULL_SCALE));
}

function setValue(state: State, unit: Unit, point: number, word: number): void {
  state.values[point] = word & FULL_SCALE;
  unit.wakeAt(endOfRound(unit.now, ROUND));
}

export const DA001 = defineUnit({
  model: "C200H-DA001",
  title: "Analog Output Unit",
  settings: SETTINGS,
  words: { kind: "special", inputs: [] },
  terminals: ({ ranges }) =>
    Object.fromEntries(ranges.map((signal, point) => [`out${point + 1}`, analogTerminal("out", signal, point)])),
  refreshTime: "0.9ms",
  restartTime: RESTART_TIME,

  initialState(unit): State {
    const state = { words: [0, 0], values: [0, 0] };
    convert(state, unit);
    return state;
  },

  refresh(state, unit) {
    for (const point of [0, 1]) {
      const isStale = !unit.cpu.running && unit.word(point) === 0 && state.values[point] !== 0;
      if (unit.word(point) === state.words[point] && !isStale) continue;
      state.words[point] = unit.word(point);
      setValue(state, unit, point, unit.word(point));
    }
  },

  wake: convert,
  read: ({ values }, _, first, count) => (first >= 1 && first + count <= 3 ? values.slice(first - 1) : undefined),

  write(state, unit, first, words) {
    if (first < 1 || first + words.length > 3) return false;
    for (const [offset, word] of words.entries()) setValue(state, unit, first - 1 + offset, word);
    return true;
  },
});
