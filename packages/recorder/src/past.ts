/** The past of one PLC, handed out only after its replay has been seen to arrive at the next recorded state. */

import {
  BIT_WORDS,
  bitIndex,
  type Duration,
  isTerminal,
  type Moment,
  parseDuration,
  type Snapshot,
  SR,
  sameState,
  type Terminal,
  valueAt,
  wordIndex,
} from "@rungback/core";
import { type Address, refuse } from "@rungback/ladder";
import { countWhile } from "./count-while";
import { DriftError, Player } from "./player";
import { type Checkpoint, checkpointBefore, type Tape } from "./tape";

export type Place = Address | Terminal;

/** The clock pulses change even while cycles are skipped. */
const hasPulses = (place: Place) =>
  !isTerminal(place) && place.area === "SR" && (place.word === SR.pulse1s >> 4 || place.word === SR.pulse1min >> 4);

function mayHaveChanged({ changes }: Partial<Checkpoint>, place: Place): boolean {
  if (!changes || isTerminal(place) || place.area === "EM" || hasPulses(place)) return true;
  const index = wordIndex(place);
  if (index >= BIT_WORDS) return changes.words.includes(index);
  return ((changes.bits[index] as number) & (place.bit === undefined ? 0xffff : 1 << (bitIndex(place) & 15))) !== 0;
}

export class Past {
  /** The other PLCs of its plant, and its own name there. */
  plant: { readonly name: string; readonly peers: ReadonlyMap<string, Past> } | undefined;
  #player: Player | undefined;
  #checker: Player | undefined;
  /** For each checkpoint, the last cycle after it that is known to replay truly. */
  readonly #verified = new Map<number, number>();

  constructor(readonly tape: Tape) {}

  get lastCycle(): number {
    return this.tape.ending().cycle;
  }

  get player(): Player {
    this.#player ??= new Player(this.tape);
    return this.#player;
  }

  checkCycle(cycle: number): number {
    const last = this.lastCycle;
    return Number.isInteger(cycle) && cycle >= 0 && cycle <= last
      ? cycle
      : refuse(`There is no cycle ${cycle}: the history has cycles 0 to ${last}.`);
  }

  /** Throws unless the span that holds a cycle replays as it was recorded. */
  verify(cycle: number): void {
    const { tape } = this;
    const index = checkpointBefore(tape, cycle - 1);
    const [start, next] = [tape.checkpoints[index] as Checkpoint, tape.checkpoints[index + 1]];
    if (cycle <= (this.#verified.get(index) ?? start.cycle)) return;
    const end = next
      ? { ...next, matches: (state: Checkpoint["state"]) => sameState(state, next.state) }
      : tape.ending();
    if (!end.matches) return;
    this.#checker ??= new Player(tape);
    const checker = this.#checker;
    if (checker.machine.cycle !== this.#verified.get(index) || checker.applied > end.inputs || checker.machine.failure)
      checker.restore(start);
    while (checker.machine.cycle < end.cycle) checker.step(end.cycle);
    checker.applyInputs(end.inputs);
    if (!end.matches(checker.machine.save())) throw new DriftError(start.cycle, end.cycle);
    this.#verified.set(index, end.cycle);
  }

  seek(cycle: number): Player {
    const isStored = this.tape.checkpoints[checkpointBefore(this.tape, this.checkCycle(cycle))]?.cycle === cycle;
    if (!isStored) this.verify(cycle);
    return this.player.seek(cycle);
  }

  at(cycle: number): Snapshot {
    return this.seek(cycle).snapshot();
  }

  /** The last cycle that had ended by a time. */
  cycleAt(duration: Duration): number {
    const [time, end] = [parseDuration(duration), this.tape.ending()];
    if (time >= end.time) return end.cycle;
    const { cycle: first } = this.tape.checkpoints[
      countWhile(this.tape.checkpoints, (checkpoint) => checkpoint.time <= time) - 1
    ] as Checkpoint;
    this.verify(first + 1);
    const { player } = this;
    const { machine } = player;
    if (machine.cycle < first || machine.time > time || machine.failure) player.seek(first);
    while (machine.time < time) player.step(end.cycle, time);
    return machine.time > time ? machine.cycle - 1 : machine.cycle;
  }

  /** Visits the ends of the cycles after `from`, up to `to`, until `visit` returns true. Idle ones may be passed over. */
  walk(from: number, to: number, everyCycle: boolean, visit: (moment: Moment) => unknown, player = this.player): void {
    const { machine, moment } = player.seek(this.checkCycle(from));
    for (let spanEnd = from; machine.cycle < to; ) {
      if (machine.cycle >= spanEnd) {
        this.verify(machine.cycle + 1);
        spanEnd = Math.min(to, this.tape.checkpoints[checkpointBefore(this.tape, machine.cycle) + 1]?.cycle ?? to);
      }
      player.step(everyCycle ? machine.cycle + 1 : spanEnd);
      if (visit(moment) === true) return;
    }
  }

  /** Visits the cycles in which any of some places may have changed. */
  follow(
    places: readonly Place[],
    from: number,
    to: number,
    visit: (moment: Moment) => unknown,
    player = this.player,
  ): void {
    this.walk(from, to, places.some(hasPulses), visit, player);
  }

  /** The first, or last, cycle after `from` and up to `to` at whose end a place differed from the cycle before. */
  findChange(place: Place, from: number, to: number, which: "first" | "last"): number | undefined {
    const { checkpoints } = this.tape;
    const [low, high] = [checkpointBefore(this.tape, from), checkpointBefore(this.tape, to - 1)];
    for (let count = 0; count <= high - low && from < to; count++) {
      const index = which === "first" ? low + count : high - count;
      const next = checkpoints[index + 1];
      if (!mayHaveChanged(next ?? {}, place)) continue;
      const start = Math.max(from, (checkpoints[index] as Checkpoint).cycle);
      let value = valueAt(this.seek(start).moment, place);
      let found: number | undefined;
      this.follow([place], start, Math.min(to, next?.cycle ?? to), (moment) => {
        const present = valueAt(moment, place);
        if (present !== value) found = moment.cycle;
        value = present;
        return which === "first" && found !== undefined;
      });
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
