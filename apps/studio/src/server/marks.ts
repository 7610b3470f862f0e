/** The inputs, interrupts and errors of one PLC, thinned out for the timeline. */

import { SR_WORD, type TwinEvent } from "@rungback/core";
import { pastOf, replay, type Twin } from "@rungback/recorder";
import type { Mark } from "../protocol";

const [SLOTS, MOST_KEPT] = [300, 6000];
/** In real milliseconds: how long one request may spend on the part of the history that was there before. */
const CATCH_UP_TIME = 25;

function markOf(event: TwinEvent): Mark | undefined {
  const { cycle, time } = event;
  if (event.type === "error") return { kind: "error", cycle, time, text: `Error ${event.code}: ${event.cause}` };
  if (event.type === "interrupt")
    return { kind: "interrupt", cycle, time, text: `Interrupt: subroutine ${event.subroutine}` };
  if (event.type !== "input" || event.input.type === "message") return undefined;
  const { input } = event;
  return {
    kind: "input",
    cycle,
    time,
    text: `Input: ${"terminal" in input ? input.terminal : "address" in input ? input.address : input.type}`,
  };
}

/** The first of each kind in each slot of time. */
function thinned(marks: readonly Mark[], length: number, slots: number): Mark[] {
  const kept = new Map<string, Mark>();
  for (const mark of marks) {
    const slot = `${mark.kind}${Math.floor((mark.time / (length || 1)) * slots)}`;
    if (!kept.has(slot)) kept.set(slot, mark);
  }
  return [...kept.values()];
}

/** The spans of the history that may hold an interrupt or an error. Only a replay can tell. */
function eventfulSpans(twin: Twin): [from: number, to: number][] {
  const { checkpoints } = pastOf(twin.history).tape;
  return checkpoints.flatMap(({ cycle, state }, index): [number, number][] => {
    const next = checkpoints[index + 1];
    const isQuiet =
      next?.changes !== undefined &&
      index > 0 &&
      ((next.changes.bits[SR_WORD.falArea] ?? 0) & 0xff) === 0 &&
      next.state.status.errors.length === state.status.errors.length &&
      next.state.status.interrupts.longest < 0 &&
      state.status.interrupts.longest < 0;
    return isQuiet || cycle >= twin.cycle ? [] : [[cycle + 1, next?.cycle ?? twin.cycle]];
  });
}

export class Marks {
  #marks: Mark[] = [];
  /** Of the history that was there before this listened. They are replayed little by little. */
  readonly #unread: [from: number, to: number][];

  constructor(readonly twin: Twin) {
    this.#unread = eventfulSpans(twin);
    for (const { cycle, time, input } of pastOf(twin.history).tape.inputs.between())
      this.#add({ type: "input", cycle, time, input });
    twin.changes$.subscribe((event) => this.#add(event));
  }

  #add(event: TwinEvent): void {
    const mark = markOf(event);
    if (mark && this.#marks.push(mark) > MOST_KEPT) this.#marks = thinned(this.#marks, this.twin.time, 2 * SLOTS);
  }

  list(): Mark[] {
    for (const start = performance.now(); this.#unread.length > 0 && performance.now() - start < CATCH_UP_TIME; ) {
      const [from = 1, to] = this.#unread.shift() ?? [];
      replay(pastOf(this.twin.history), from, to, "changes").subscribe((event) => this.#add(event));
    }
    return thinned(this.#marks, this.twin.time, SLOTS);
  }
}
