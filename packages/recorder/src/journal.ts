/** Writes the tape of a live twin. */

import { type Input, type Journal, type Machine, type Snapshot, sameState } from "@rungback/core";
import { InputLog, type Origin } from "./input-log";
import type { Ending, Tape } from "./tape";

/** In cycles that were really run, so that a seek costs the same wherever the PLC was busy or idle. */
const CHECKPOINT_INTERVAL = 2500;
/** With more checkpoints than this the interval grows, which bounds the memory of a PLC that is never idle. */
const CHECKPOINTS_AT_FULL_RATE = 20_000;

export class TapeJournal implements Journal {
  readonly tape: Tape;
  nextCheckpoint = 0;
  /** Set by a plant around the inputs that it makes. */
  origin: Origin | undefined = undefined;
  at!: (cycle: number) => Snapshot;

  /** `past` is what a fork inherits. The machine must stand at its end. */
  constructor(
    readonly machine: Machine,
    past: Pick<Tape, "inputs" | "checkpoints" | "bookmarks"> = {
      inputs: new InputLog(),
      checkpoints: [],
      bookmarks: [],
    },
  ) {
    const { configuration, catalog } = machine;
    this.tape = {
      ...past,
      configuration,
      catalog,
      ending: () => this.#ending(),
      present: () => (machine.failure ? undefined : machine.save()),
      listeners: new Set(),
    };
    machine.notesChanges = true;
    machine.takeChanges();
    const { checkpoints } = this.tape;
    if (checkpoints.at(-1)?.cycle !== machine.cycle) checkpoints.push({ ...this.#position(), state: machine.save() });
    this.nextCheckpoint = machine.executed + CHECKPOINT_INTERVAL;
  }

  input(input: Input): void {
    const { cycle, time } = this.machine;
    this.tape.inputs.push(this.origin ? { cycle, time, input, origin: this.origin } : { cycle, time, input });
    this.nextCheckpoint--;
  }

  checkpoint(): void {
    const {
      machine,
      tape: { checkpoints },
    } = this;
    checkpoints.push({ ...this.#position(), state: machine.save(), changes: machine.takeChanges() });
    this.nextCheckpoint =
      machine.executed + CHECKPOINT_INTERVAL * 2 ** Math.floor(checkpoints.length / CHECKPOINTS_AT_FULL_RATE);
    for (const listener of this.tape.listeners ?? []) listener();
  }

  #position() {
    return { cycle: this.machine.cycle, time: this.machine.time, inputs: this.tape.inputs.length };
  }

  #ending(): Ending {
    const { machine } = this;
    // After a plugin has failed, the machine stands in the middle of a cycle that never ended.
    if (machine.failure) return { ...this.#position(), time: machine.cpu.cycleStart };
    return { ...this.#position(), matches: (state) => sameState(state, machine.save()) };
  }
}
