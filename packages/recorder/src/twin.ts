/** A PLC with its history. */

import {
  createMachine,
  type EngineOptions,
  type ErrorReporter,
  editedProgram,
  Machine,
  machineOf,
  Plc,
  type PlcOptions,
} from "@rungback/core";
import { type Program, type ProgramInput, refuse } from "@rungback/ladder";
import { History } from "./history";
import type { Origin } from "./input-log";
import { TapeJournal } from "./journal";
import { Past } from "./past";
import { checkpointBefore } from "./tape";

export interface TwinOptions extends PlcOptions {
  /** Whether to keep a history. On unless given. */
  readonly record?: boolean;
}

export interface ForkOptions extends EngineOptions {
  /** The fork goes on with this program, in any mode. Instructions that stay keep their edge memories. */
  readonly program?: ProgramInput | Program;
  readonly onSubscriberError?: ErrorReporter;
}

const journals = new WeakMap<Twin, TapeJournal>();

export const isRecorded = (twin: Twin): boolean => journals.has(twin);

export class Twin extends Plc {
  readonly #history: History | undefined;

  constructor(machine: Machine, journal: TapeJournal | undefined, report?: ErrorReporter) {
    super(machine, journal, report);
    if (!journal) return;
    const past = new Past(journal.tape);
    journal.at = (cycle) => past.at(cycle);
    journals.set(this, journal);
    this.#history = new History(past);
  }

  get history(): History {
    return this.#history ?? refuse("This twin has no history, since it was made with record: false.");
  }
}

/** A twin with just the plugins that the options name. */
export function newTwin({ record = true, ...options }: TwinOptions): Twin {
  const machine = createMachine(options);
  return new Twin(machine, record ? new TapeJournal(machine) : undefined, options.onSubscriberError);
}

export function forkOf(past: Past, cycle: number, { program, onSubscriberError, ...engine }: ForkOptions): Twin {
  const { tape } = past;
  const machine = new Machine(tape.configuration, tape.catalog, engine, past.seek(cycle).machine.save());
  const inherited = {
    inputs: tape.inputs.before(cycle),
    checkpoints: tape.checkpoints.slice(0, checkpointBefore(tape, cycle) + 1),
    bookmarks: tape.bookmarks.filter((bookmark) => bookmark.cycle <= cycle),
  };
  const twin = new Twin(machine, new TapeJournal(machine, inherited), onSubscriberError);
  if (program !== undefined)
    twin.input({ type: "program", program: editedProgram(machineOf(twin), program), anyMode: true });
  return twin;
}

/** Makes inputs on behalf of a plant model or another PLC, so that the history knows where they came from. */
export function onBehalfOf(origin: Origin, twin: Twin, makeInputs: () => void): void {
  const journal = journals.get(twin) ?? { origin };
  journal.origin = origin;
  try {
    makeInputs();
  } finally {
    journal.origin = undefined;
  }
}
