/**
 * One or more twins, their links and a plant model, advancing in lockstep.
 *
 * The model steps, and the links exchange, on fixed grids of simulated time. At a grid point every twin has run whole
 * cycles up to it. So the result does not depend on the slices in which the plant is run.
 */

import {
  type Duration,
  EventStream,
  MILLISECOND,
  NEVER,
  parseDuration,
  type TwinEvent,
  type Value,
} from "@rungback/core";
import { quote, refuse } from "@rungback/ladder";
import { isRecorded, onBehalfOf, pastOf, plcNamed, splitName, Timeline, type Twin } from "@rungback/recorder";
import { map, merge, type Observable } from "rxjs";
import type { PlantModel } from "./model";
import { type ModelCopy, ModelRunner } from "./model-runner";
import { type Cable, Wiring } from "./wiring";

/** No longer than the shortest time that a Link Unit takes for a frame. */
const EXCHANGE_STEP = 5 * MILLISECOND;

export type PlantEvent = TwinEvent & { readonly plc: string };

export interface PlantParts<State = unknown> {
  readonly twins: ReadonlyMap<string, Twin>;
  readonly links?: readonly Cable[];
  readonly model?: PlantModel<State>;
}

export class Plant<State = unknown> {
  /** The events of all PLCs, each with the name of its own. They are in order within each PLC. */
  readonly events$: Observable<PlantEvent>;
  readonly changes$: Observable<PlantEvent>;

  readonly #parts: PlantParts<State>;
  readonly #twins: readonly Twin[];
  readonly #order: ReadonlyMap<string, number>;
  readonly #wiring: Wiring;
  readonly #runner: ModelRunner | undefined;
  #timeline: Timeline | undefined;
  #time: number;
  #nextExchange: number;

  /** `resumed` is where a fork starts. */
  constructor(parts: PlantParts<State>, resumed?: { time: number; copies?: readonly ModelCopy[] }) {
    const { twins, links = [], model } = parts;
    if (twins.size === 0) refuse("A plant needs at least one PLC.");
    for (const name of twins.keys())
      if (!/^[\p{L}\p{N}_-]+$/u.test(name))
        refuse(`${quote(name)} cannot name a PLC.`, "Use letters, digits and hyphens.");
    this.#parts = parts;
    this.#twins = [...twins.values()];
    this.#order = new Map([...twins.keys()].map((name, index) => [name, index]));
    this.#time = resumed?.time ?? Math.min(...this.#twins.map(({ time }) => time));
    this.#wiring = new Wiring(twins, links);
    this.#nextExchange = this.#wiring.exists ? this.#time - (this.#time % EXCHANGE_STEP) + EXCHANGE_STEP : NEVER;
    this.#runner =
      model && new ModelRunner(model, twins, resumed?.copies ?? [{ time: this.#time, state: model.initialState }]);
    const merged = (stream: "events$" | "changes$") =>
      new EventStream<PlantEvent>(console.error, (subscriber) =>
        merge(...[...twins].map(([plc, twin]) => twin[stream].pipe(map((event) => ({ ...event, plc }))))).subscribe(
          subscriber,
        ),
      );
    [this.events$, this.changes$] = [merged("events$"), merged("changes$")];
    // The timeline also tells each history of the others, which `why` needs.
    if (this.#twins.every(isRecorded)) this.#timeline = this.history;
  }

  /** The simulated time that the plant has been run to. A twin may be ahead by part of a cycle. */
  get time(): number {
    return this.#time;
  }

  get names(): string[] {
    return [...this.#parts.twins.keys()];
  }

  /** The plant model's state. */
  get modelState(): State {
    return this.#runner?.state as State;
  }

  /** One timeline over all the PLCs. */
  get history(): Timeline {
    this.#timeline ??= new Timeline(new Map([...this.#parts.twins].map(([name, twin]) => [name, twin.history])));
    return this.#timeline;
  }

  /** One of the twins; without a name, the only one. */
  plc(name?: string): Twin {
    return plcNamed(this.#parts.twins, name);
  }

  /** As `twin.get`. With several PLCs a name starts with one, as `filler/DM 0100`. */
  get(name: string): boolean | number {
    const [twin, rest] = splitName(this.#parts.twins, name);
    return twin.get(rest);
  }

  set(name: string, value: Value | readonly Value[]): void {
    const [twin, rest] = splitName(this.#parts.twins, name);
    twin.set(rest, value);
  }

  run(duration: Duration): void {
    this.runTo(this.#time + parseDuration(duration));
  }

  runTo(time: Duration): void {
    const target = parseDuration(time);
    for (let next = this.#nextPoint; next <= target; next = this.#nextPoint) {
      for (const twin of this.#twins) twin.runTo(next);
      this.#time = Math.max(this.#time, next);
      if (next === this.#nextExchange) {
        this.#wiring.exchange(this.#order);
        this.#nextExchange += EXCHANGE_STEP;
      }
      if (next === this.#runner?.nextStep) this.#runner.advance();
    }
    for (const twin of this.#twins) twin.runTo(target);
    this.#time = Math.max(this.#time, target);
  }

  /** Runs whole cycles of one PLC, and the rest of the plant along with it. */
  scan(cycles = 1, plc?: string): void {
    const twin = this.plc(plc);
    const atOnce = this.#nextPoint === NEVER || !Number.isInteger(cycles) || cycles < 0;
    this.runTo(twin.time);
    for (let done = 0; done < (atOnce ? 1 : cycles); done++) {
      twin.scan(atOnce ? cycles : 1);
      this.runTo(twin.time);
    }
  }

  get #nextPoint(): number {
    return Math.min(this.#nextExchange, this.#runner?.nextStep ?? NEVER);
  }

  /** An independent plant that stands at an earlier time. With links that is the last exchange before it, at most 5 ms earlier. */
  fork(time: Duration = this.#time): Plant<State> {
    const wanted = parseDuration(time);
    if (wanted > this.#time) refuse("A plant cannot be forked at a time that it has not reached.");
    const start = this.#wiring.exists ? wanted - (wanted % EXCHANGE_STEP) : wanted;
    const twins = new Map([...this.#parts.twins].map(([name, twin]) => [name, forkAt(twin, start)]));
    const copies = this.#runner?.copiesAt(start, (twin, at) => twin.history.at(cycleReaching(twin, at)));
    return new Plant({ ...this.#parts, twins }, { time: start, copies });
  }
}

/** The cycle at whose end a twin stood when the plant stood at a time. */
const cycleReaching = ({ history }: Twin, time: number) => (time === 0 ? 0 : history.cycleAt(time - 1) + 1);

/** What the model and the links handed over at that moment belongs to the plant's state, so the fork gets it too. */
function forkAt(twin: Twin, time: number): Twin {
  const cycle = cycleReaching(twin, time);
  const { inputs } = pastOf(twin.history).tape;
  const fork = twin.history.fork(cycle);
  for (const { input, origin } of inputs.between(inputs.countBefore(cycle), inputs.countBefore(cycle + 1))) {
    if (origin) onBehalfOf(origin, fork, () => fork.input(input));
  }
  return fork;
}

export const twinsOf = (plant: Plant): Map<string, Twin> => new Map(plant.names.map((name) => [name, plant.plc(name)]));
