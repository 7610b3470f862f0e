/** The inputs, interrupts and errors of one PLC, thinned out for the timeline. */

import type { TwinEvent } from "@rungback/core";
import { countWhile, pastOf, replay, type Twin } from "@rungback/recorder";
import type { Mark } from "../protocol";

const [SLOTS, MOST_KEPT] = [300, 6000];
/** In real milliseconds: how long one request may spend on the part of the history that was there before. */
const CATCH_UP_TIME = 25;

function markOf(event: TwinEvent): Mark | undefined {
  const { cycle, time } = event;
  if (event.type === "error") return { kind: "error", cycle, time, text: `Error ${event.code}: ${event.cause}` };
  if (event.type === "interrupt") return { kind: "interrupt", cycle, time, text: `Interrupt: subroutine ${event.subroutine}` };
  if (event.type !== "input" || event.input.type === "message") return undefined;
  const { input } = event;
  return { kind: "input", cycle, time, text: `Input: ${"terminal" in input ? input.terminal : "address" in input ? input.address : input.type}` };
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

export class Marks {
  #marks: Mark[] = [];
  /** The cycles up to `#inherited` were over before this listened, and are replayed little by little. */
  readonly #inherited: number;
  #replayed = 0;

  constructor(readonly twin: Twin) {
    this.#inherited = twin.cycle;
    twin.changes$.subscribe((event) => this.#add(event));
  }

  #add(event: TwinEvent): void {
    const mark = markOf(event);
    if (mark && this.#marks.push(mark) > MOST_KEPT) this.#marks = thinned(this.#marks, this.twin.time, 2 * SLOTS);
  }

  list(): Mark[] {
    const past = pastOf(this.twin.history);
    const { checkpoints } = past.tape;
    for (const start = performance.now(); this.#replayed < this.#inherited && performance.now() - start < CATCH_UP_TIME; ) {
      const from = this.#replayed;
      this.#replayed = Math.min(this.#inherited, checkpoints[countWhile(checkpoints, ({ cycle }) => cycle <= from)]?.cycle ?? this.#inherited);
      replay(past, from + 1, this.#replayed, "changes").subscribe((event) => this.#add(event));
    }
    return thinned(this.#marks, this.twin.time, SLOTS);
  }
}
