/** The C200H-TM001: four ON-delay timers that run on the Unit's own clock (W303 4-13). */

import { definePlugin, defineUnit, hasBit, NEVER, times, type UnitContext } from "@rungback/core";
import type * as z from "zod";
import { DEFAULT_TIMER, SETTINGS, setValueOf } from "./settings";

const TIMERS = 4;
/** The first bit of each group of four in the Unit's word. */
const [SET_BITS, STOP_BITS, COMPLETION_FLAGS] = [0, 4, 8];

interface Timer {
  set: boolean;
  stopped: boolean;
  done: boolean;
  elapsed: number;
}

interface State {
  timers: Timer[];
  updatedAt: number;
}

type Unit = UnitContext<z.infer<typeof SETTINGS>>;

/** Brings the timers up to the present, and asks to wake when the first runs out. */
function advance(state: State, unit: Unit): void {
  let [flags, due] = [0, NEVER];
  for (const [number, timer] of state.timers.entries()) {
    if (timer.set && !timer.stopped && !timer.done) {
      timer.elapsed += unit.now - state.updatedAt;
      const left =
        setValueOf(unit.settings.timers[number] ?? DEFAULT_TIMER, unit.terminal(`resistor${number}`)) - timer.elapsed;
      if (left <= 0) timer.done = true;
      else due = Math.min(due, unit.now + left);
    }
    if (timer.done) flags |= 1 << (COMPLETION_FLAGS + number);
  }
  state.updatedAt = unit.now;
  unit.setWord(0, flags);
  unit.wakeAt(due);
}

const analogTimerUnit = defineUnit({
  model: "C200H-TM001",
  title: "Analog Timer Unit",
  settings: SETTINGS,
  words: { kind: "slot", direction: "both", inputBits: 0xf << COMPLETION_FLAGS },
  terminals: ({ timers }) =>
    Object.fromEntries(
      times(TIMERS, (number) => [
        `resistor${number}`,
        {
          direction: "in",
          kind: "analog",
          min: 0,
          max: 1,
          initial: (timers[number] ?? DEFAULT_TIMER).position,
        } as const,
      ]),
    ),

  initialState: (unit): State => ({
    timers: times(TIMERS, () => ({ set: false, stopped: false, done: false, elapsed: 0 })),
    updatedAt: unit.now,
  }),

  refresh(state, unit) {
    advance(state, unit);
    for (const [number, timer] of state.timers.entries()) {
      timer.set = hasBit(unit.word(0), SET_BITS + number);
      timer.stopped = hasBit(unit.word(0), STOP_BITS + number);
      if (!timer.set) Object.assign(timer, { done: false, elapsed: 0 });
    }
    advance(state, unit);
  },

  wake: advance,
  terminalChanged: advance,
});

export const analogTimer = definePlugin({ name: "analog-timer", version: "1", units: [analogTimerUnit] });
