/** An Input Unit. A point must hold its new level for the whole delay before the CPU can see it. */

import { defineUnit, hasBit, times, type UnitContext, withField } from "@rungback/core";
import { type Model, terminalsOf, wordCount, wordsOf } from "./models";

interface State {
  /** The levels that have passed the filter. */
  words: number[];
  /** For each point that is changing, when it will have. */
  settling: Record<number, number>;
}

const wakeForNext = ({ settling }: State, unit: UnitContext<unknown>) =>
  unit.wakeAt(Math.min(...Object.values(settling)));

export const inputUnit = (model: Model, interrupts?: true) =>
  defineUnit({
    model: model.model,
    title: interrupts ? "Interrupt Input Unit" : "Input Unit",
    words: wordsOf(model, "in"),
    terminals: terminalsOf(model, "in"),
    refreshTime: model.refreshTime,
    interrupts,

    initialState(unit): State {
      const on = times(model.points, (point) => point).filter((point) => unit.terminal(`in${point}`));
      const state = {
        words: times(wordCount(model), () => 0),
        settling: Object.fromEntries(on.map((point) => [point, unit.now + model.onDelay])),
      };
      wakeForNext(state, unit);
      return state;
    },

    terminalChanged(state, unit, name) {
      const [point, on] = [Number(name.slice("in".length)), unit.terminal(name) === 1];
      if (on === hasBit(state.words[point >> 4] ?? 0, point & 15)) delete state.settling[point];
      else state.settling[point] = unit.now + (on ? model.onDelay : model.offDelay);
      wakeForNext(state, unit);
    },

    wake(state, unit) {
      for (const [key, due] of Object.entries(state.settling)) {
        if (due > unit.now) continue;
        const [point, level] = [Number(key), unit.terminal(`in${key}`)];
        const word = withField(state.words[point >> 4] ?? 0, point & 15, 1, level);
        state.words[point >> 4] = word;
        delete state.settling[point];
        unit.setWord(point >> 4, word);
        if (level) unit.interrupt(point);
      }
      wakeForNext(state, unit);
    },
  });
