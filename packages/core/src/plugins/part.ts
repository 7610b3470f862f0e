/** What a mounted Unit and a port's protocol have in common: plugin code, with plain state that immer advances. */

import { RungbackError } from "@rungback/ladder";
import { current, Immer, isDraft } from "immer";
import type { Machine } from "../machine";
import { type PlainData, seal } from "../plain-data";
import { NEVER } from "../time";
import { type PlcAccess, plcAccess } from "./plc-access";

/** A plugin's code threw, or broke the contract. The twin cannot go on, but its history stays readable. */
export class PluginError extends RungbackError {
  override readonly name = "PluginError";

  constructor(plugin: string, place: string, cause: unknown) {
    super(`The plugin ${plugin} failed in ${place}: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}

/** Sealing freezes the state, and checks it in the same pass. */
const immer = new Immer({ autoFreeze: false });

function undrafted(value: unknown): unknown {
  if (isDraft(value)) return current(value);
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return value.map(undrafted);
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, undrafted(inner)])) : value;
}

/** A frozen copy of data that leaves a hook, which may hold parts of its draft. */
export const detached = (data: PlainData): PlainData => seal(undrafted(data), "the data") as PlainData;

interface Watch {
  readonly index: number;
  readonly words: readonly number[];
}

export interface PartState {
  readonly state: unknown;
  readonly wakeTime: number;
  readonly serviceDue: boolean;
  readonly watches: readonly Watch[];
}

export abstract class Part {
  state: unknown = undefined;
  wakeTime = NEVER;
  serviceDue = false;
  /** The time that the running hook is told, which for a wake-up lies a little before the CPU's. */
  now = 0;
  readonly plc: PlcAccess;
  #watches: readonly Watch[] = [];
  #wanted: { index: number; count: number }[] = [];

  constructor(
    readonly machine: Machine,
    readonly name: string,
  ) {
    this.plc = plcAccess(machine, (index, count) => this.#wanted.push({ index, count }));
  }

  /** For messages: the plugin, and what of it this is. */
  protected abstract get origin(): { plugin: string; what: string };

  /** Runs plugin code that makes a new state. */
  protected begin(time: number, make: (previous: unknown) => unknown): void {
    this.wakeTime = NEVER;
    this.#watches = [];
    this.serviceDue = true;
    this.#guarded("initialState", time, () => make(this.state) ?? {});
  }

  /** Runs plugin code on a draft of the state. */
  protected call(hook: string, time: number, work: (draft: never) => unknown): void {
    this.#guarded(hook, time, () =>
      immer.produce(this.state, (draft: unknown) => {
        if (work(draft as never) instanceof Promise)
          throw new TypeError("it is async, but a hook must finish before it returns.");
      }),
    );
  }

  protected serve(work: (draft: never) => unknown): void {
    const { memory, cpu } = this.machine;
    this.serviceDue = false;
    this.#wanted = [];
    this.call("service", cpu.now, work);
    this.#watches = this.#wanted.map(({ index, count }) => ({
      index,
      words: memory.copy(index, count),
    }));
  }

  protected watchedWordsChanged(): boolean {
    if (this.#watches.length === 0) return false;
    const { memory, cpu } = this.machine;
    for (const { index, words } of this.#watches) {
      cpu.noteRead(index, words.length);
      for (let offset = 0; offset < words.length; offset++)
        if (memory.peek(index + offset) !== words[offset]) return true;
    }
    return false;
  }

  wakeAt(time: number): void {
    if (typeof time !== "number" || Number.isNaN(time))
      throw new TypeError(`wakeAt takes a time in nanoseconds, not ${time}.`);
    this.wakeTime = Math.max(this.now, Math.ceil(time));
  }

  protected savePart(): PartState {
    return { state: this.state, wakeTime: this.wakeTime, serviceDue: this.serviceDue, watches: this.#watches };
  }

  protected restorePart({ state, wakeTime, serviceDue, watches }: PartState): void {
    [this.state, this.wakeTime, this.serviceDue, this.#watches] = [seal(state, "state"), wakeTime, serviceDue, watches];
  }

  #guarded(hook: string, time: number, next: () => unknown): void {
    const { machine } = this;
    const { actor } = machine;
    this.now = time;
    machine.actor = this;
    machine.touch();
    try {
      this.state = seal(next(), "state");
    } catch (error) {
      const { plugin, what } = this.origin;
      throw machine.breakDown(new PluginError(plugin, `${hook} of ${what}, in cycle ${machine.stamp}`, error));
    } finally {
      machine.actor = actor;
    }
  }
}
