/** The past of a twin, or of a recording: any cycle of it, searches through it, its causes, and branches from it. */

import { type Duration, locate, type Moment, type Snapshot, StateReader, type TwinEvent } from "@rungback/core";
import { quote, refuse, suggest } from "@rungback/ladder";
import type { Observable } from "rxjs";
import { type Difference, difference } from "./difference";
import type { LoggedInput } from "./input-log";
import type { Past } from "./past";
import { Player } from "./player";
import { replay } from "./replay";
import { type Step, snapshotWithin, stepsOf } from "./steps";
import type { Bookmark } from "./tape";
import { type ForkOptions, forkOf, type Twin } from "./twin";
import type { Explanation } from "./why/cause";
import { why } from "./why/why";

/** A cycle's number, or the name of a bookmark. */
export type When = number | string;

export interface Span {
  readonly from?: When;
  readonly to?: When;
}

/** The state as a search passes through it. It moves on, so keep its values and not the view itself. */
class View extends StateReader {
  constructor(moment: Moment) {
    super(moment);
  }
}

const pasts = new WeakMap<History, Past>();

/** For the packages that are built on the recorder. */
export const pastOf = (history: History): Past => pasts.get(history) as Past;

export class History {
  readonly #past: Past;

  constructor(past: Past) {
    this.#past = past;
    pasts.set(this, past);
  }

  /** The last cycle. Cycle 0 is the state after the first power-up. */
  get cycle(): number {
    return this.#past.lastCycle;
  }

  get time(): number {
    return this.#past.tape.ending().time;
  }

  /** Everything that has reached the twin, in order. */
  get inputs(): LoggedInput[] {
    return [...this.#past.tape.inputs.between()];
  }

  get bookmarks(): Bookmark[] {
    return [...new Map(this.#past.tape.bookmarks.map((bookmark) => [bookmark.name, { ...bookmark }])).values()];
  }

  #cycleOf(when: When = this.cycle): number {
    if (typeof when !== "string") return this.#past.checkCycle(when);
    const names = this.bookmarks.map(({ name }) => name);
    const found = this.bookmarks.find(({ name }) => name === when);
    return (
      found?.cycle ??
      refuse(`There is no bookmark ${quote(when)}.`, suggest(when, names) ?? "For a time, use atTime or cycleAt.")
    );
  }

  /** Names a cycle. The name then serves wherever a cycle is wanted. */
  bookmark(name: string, when?: When): void {
    this.#past.tape.bookmarks.push({ name: String(name), cycle: this.#cycleOf(when) });
  }

  /** The snapshot as a cycle ended, before any later input. */
  at(when: When): Snapshot {
    return this.#past.at(this.#cycleOf(when));
  }

  /** The last cycle that had ended by a simulated time. */
  cycleAt(time: Duration): number {
    return this.#past.cycleAt(time);
  }

  atTime(time: Duration): Snapshot {
    return this.at(this.cycleAt(time));
  }

  /** The instructions that a cycle went through, each with the execution condition and flags after it. */
  steps(when: When): Step[] {
    return stepsOf(this.#past, this.#cycleOf(when));
  }

  /** The snapshot just after one of those steps, counted from 0. */
  atStep(when: When, step: number): Snapshot {
    return snapshotWithin(this.#past, this.#cycleOf(when), step);
  }

  /** The events of some cycles, as `events$` gave them. Each cycle comes with the inputs that went before it. */
  replay(from: When = 1, to?: When): Observable<TwinEvent> {
    return replay(
      this.#past,
      typeof from === "number" ? from : this.#cycleOf(from),
      to === undefined ? to : this.#cycleOf(to),
      "all",
    );
  }

  /** The last cycle, up to and including `when`, in which an address or terminal changed. */
  previousChange(name: string, when?: When): number | undefined {
    const cycle = this.#cycleOf(when);
    return this.#past.findChange(this.#locate(name, cycle), 0, cycle, "last");
  }

  /** The first cycle after `when` in which it changed. */
  nextChange(name: string, when: When = 0): number | undefined {
    const cycle = this.#cycleOf(when);
    return this.#past.findChange(this.#locate(name, cycle), cycle, this.cycle, "first");
  }

  /** The first cycle of a span at whose end a condition held. */
  find(condition: (state: StateReader) => unknown, span: Span = {}): number | undefined {
    return this.#search(condition, this.#cycleOf(span.from ?? 0), this.#cycleOf(span.to), true);
  }

  /** The last such cycle. */
  findLast(condition: (state: StateReader) => unknown, span: Span = {}): number | undefined {
    const [from, to] = [this.#cycleOf(span.from ?? 0), this.#cycleOf(span.to)];
    const starts = this.#past.tape.checkpoints.map(({ cycle }) => cycle).filter((cycle) => cycle > from && cycle <= to);
    let end = to;
    for (const start of [from, ...starts].reverse()) {
      const found = this.#search(condition, start, end, false);
      if (found !== undefined) return found;
      end = start - 1;
    }
    return undefined;
  }

  /** On a player of its own, since the condition may look into the history too. */
  #search(condition: (state: StateReader) => unknown, from: number, to: number, first: boolean): number | undefined {
    this.#past.verify(from);
    const player = new Player(this.#past.tape).seek(from);
    const view = new View(player.moment);
    let found: number | undefined;
    const test = () => {
      if (condition(view)) found = view.cycle;
      return first && found !== undefined;
    };
    if (from <= to && !test()) this.#past.walk(from, to, true, test, player);
    return found;
  }

  /** What differs between the ends of two cycles: memory, terminals and the state of Units. */
  diff(from: When, to?: When): Difference[] {
    return difference(this.at(from), this.at(this.#cycleOf(to)));
  }

  /** Why an address or terminal had its value as a cycle ended: the change, and its causes back to the outside. */
  why(name: string, when?: When): Explanation {
    const cycle = this.#cycleOf(when);
    return why(this.#past, this.#locate(name, cycle), cycle);
  }

  /** An independent twin that stands at the end of a cycle, with this history up to there as its own. */
  fork(when?: When, options: ForkOptions = {}): Twin {
    return forkOf(this.#past, this.#cycleOf(when), options);
  }

  #locate(name: string, cycle: number) {
    return locate(this.#past.seek(cycle).moment, name);
  }
}
