/** Replays a tape on a machine of its own. */

import { liveMoment, Machine, type Moment, NEVER, PluginError, Snapshot } from "@rungback/core";
import { isRungbackError, RungbackError } from "@rungback/ladder";
import type { LoggedInput } from "./input-log";
import { type Checkpoint, checkpointBefore, type Tape } from "./tape";

/** A replay did not arrive where the run did. */
export class DriftError extends RungbackError {
  override readonly name = "DriftError";

  constructor(from: number, to: number, cause?: unknown) {
    const message = `The replay drifts from the recorded run between cycle ${from} and cycle ${to}, so those cycles cannot be shown.`;
    super({ message, hint: "A plugin is not deterministic, or differs from the one that was recorded." }, { cause });
  }
}

export class Player {
  readonly machine: Machine;
  readonly moment: Moment;
  /** How many inputs have been applied. */
  applied = 0;

  constructor(readonly tape: Tape) {
    this.machine = new Machine(tape.configuration, tape.catalog, {}, (tape.checkpoints[0] as Checkpoint).state);
    this.moment = liveMoment(this.machine);
  }

  restore({ state, inputs }: Checkpoint): void {
    this.machine.restore(state);
    this.applied = inputs;
  }

  /** Goes to the end of a cycle, from where it stands if that is nearer than a checkpoint. */
  seek(cycle: number): this {
    const { machine, tape } = this;
    const checkpoint = tape.checkpoints[checkpointBefore(tape, cycle)] as Checkpoint;
    const isPast = machine.cycle > cycle || tape.inputs.get(this.applied - 1)?.cycle === cycle;
    if (isPast || machine.cycle < checkpoint.cycle || machine.failure) this.restore(checkpoint);
    while (machine.cycle < cycle) this.step(cycle);
    return this;
  }

  /** Applies the inputs that follow the present cycle, up to a count of all inputs. */
  applyInputs(limit = NEVER, before?: (logged: LoggedInput) => void): void {
    const {
      machine,
      tape: { inputs },
    } = this;
    for (
      let next = inputs.get(this.applied);
      next?.cycle === machine.cycle && this.applied < limit;
      next = inputs.get(this.applied)
    ) {
      before?.(next);
      this.applied++;
      try {
        machine.apply(next.input);
      } catch (error) {
        throw isRungbackError(error) && !(error instanceof PluginError)
          ? new DriftError(machine.cycle, machine.cycle + 1, error)
          : error;
      }
    }
  }

  /** Goes on by one cycle, or by many idle ones. */
  step(untilCycle: number, untilTime = NEVER): void {
    this.applyInputs();
    this.machine.step(Math.min(untilCycle, this.tape.inputs.get(this.applied)?.cycle ?? NEVER), untilTime);
  }

  snapshot(): Snapshot {
    return new Snapshot(this.machine, this.machine.save());
  }
}
