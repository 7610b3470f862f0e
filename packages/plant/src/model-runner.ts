/** Steps a plant model, and keeps enough of its past to give a fork the state that it had. */

import { MICROSECOND, parseDuration, SECOND, type StateReader, type Value } from "@rungback/core";
import { RungbackError, refuse } from "@rungback/ladder";
import { countWhile, onBehalfOf, splitName, type Twin } from "@rungback/recorder";
import { fieldReader, type PlantModel } from "./model";

const SHORTEST_STEP = 100 * MICROSECOND;
const STEPS_BETWEEN_COPIES = 2000;
const BY_MODEL = { model: true } as const;

/** The model's state before its step at a time. */
export interface ModelCopy {
  readonly time: number;
  readonly state: unknown;
}

export class ModelRunner {
  readonly step: number;
  state: unknown;
  nextStep: number;
  readonly #copies: ModelCopy[];
  readonly #names = new Map<string, { twin: Twin; name: string; read: ReturnType<typeof fieldReader> }>();

  /** The last of `copies` is where it starts. */
  constructor(
    readonly model: PlantModel,
    readonly twins: ReadonlyMap<string, Twin>,
    copies: readonly ModelCopy[],
  ) {
    if (typeof model?.update !== "function")
      refuse("A plant model has a step and an update function.", "Make one with definePlantModel.");
    this.step = parseDuration(model.step ?? refuse("The plant model needs a step, such as 10ms."));
    if (this.step < SHORTEST_STEP)
      refuse("A plant model's step is at least 0.1ms.", 'A number is nanoseconds; write text such as "10ms".');
    this.#copies = [...copies];
    const { time, state } = copies.at(-1) as ModelCopy;
    [this.nextStep, this.state] = [time, this.#guarded(time, () => structuredClone(state))];
  }

  /** The twins must have reached the time of the step. */
  advance(): void {
    const time = this.nextStep;
    if (time - (this.#copies.at(-1) as ModelCopy).time >= STEPS_BETWEEN_COPIES * this.step) {
      this.#copies.push({ time, state: this.#guarded(time, () => structuredClone(this.state)) });
    }
    const settings: [string, Value][] = [];
    this.#update(
      time,
      this.state,
      (twin) => twin,
      (name, value) => settings.push([name, value]),
    );
    this.nextStep += this.step;
    for (const [key, value] of settings) {
      const { twin, name } = this.#guarded(time, () => this.#find(key));
      this.#guarded(time, () => onBehalfOf(BY_MODEL, twin, () => twin.set(name, value)));
    }
  }

  /** The copies that a fork at a time starts from. The model is stepped again over what the twins did. */
  copiesAt(time: number, stateAt: (twin: Twin, time: number) => StateReader): ModelCopy[] {
    const earlier = this.#copies.slice(
      0,
      Math.max(
        1,
        countWhile(this.#copies, (copy) => copy.time <= time),
      ),
    );
    const start = earlier.at(-1) as ModelCopy;
    const state = structuredClone(start.state);
    let next = start.time;
    for (; next <= time && next < this.nextStep; next += this.step)
      this.#update(
        next,
        state,
        (twin) => stateAt(twin, next),
        () => {},
      );
    return [...earlier, { time: next, state }];
  }

  #update(
    time: number,
    state: unknown,
    view: (twin: Twin) => StateReader,
    set: (name: string, value: Value) => void,
  ): void {
    const get = (key: string) => {
      const { twin, read } = this.#find(key);
      return read(view(twin));
    };
    this.#guarded(time, () => {
      const result: unknown = this.model.update({ time: time / SECOND, dt: this.step / SECOND, get, set }, state);
      if (result instanceof Promise) throw new TypeError("update is async, but it must finish before it returns.");
    });
  }

  #find(key: string) {
    let found = this.#names.get(key);
    if (!found) {
      const [twin, name] = splitName(this.twins, key);
      found = { twin, name, read: fieldReader(twin, name) };
      this.#names.set(key, found);
    }
    return found;
  }

  #guarded<T>(time: number, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new RungbackError(
        `The plant model failed at ${time / SECOND} s: ${error instanceof Error ? error.message : error}`,
        { cause: error },
      );
    }
  }
}
