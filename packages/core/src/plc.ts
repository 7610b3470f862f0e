/** A simulated PLC as a user drives it: inputs by name, time in cycles or durations, and events as observables. */

import {
  type Address,
  formatAddress,
  offsetAddress,
  type Program,
  type ProgramInput,
  quote,
  readProgram,
  refuse,
} from "@rungback/ladder";
import { type Observable, Subject } from "rxjs";
import { configure, type PlcSettings } from "./configuration";
import type { Mode } from "./cpu/status";
import { type ErrorReporter, EventStream } from "./event-stream";
import type { TwinEvent } from "./events";
import { checkInput } from "./inputs/apply";
import { type Input, isProgram } from "./inputs/schema";
import { type EngineOptions, Machine } from "./machine";
import { createCatalog } from "./plugins/catalog";
import type { Plugin } from "./plugins/plugin";
import { isTerminal, locate, type Moment, momentOf, StateReader } from "./reader";
import { Snapshot } from "./snapshot";
import { type Duration, MAX_TIME, MICROSECOND, NEVER, parseDuration } from "./time";
import type { Terminal } from "./units/terminals";
import { bitValue, byteString, storedValues, type Value } from "./values";

export interface PlcOptions extends PlcSettings, EngineOptions {
  readonly plugins?: readonly Plugin[];
  /** Hears of what a subscriber throws, and of an input from a subscriber that is refused. By default, `console.error`. */
  readonly onSubscriberError?: ErrorReporter;
}

/** What the recorder attaches to a PLC. */
export interface Journal {
  input(input: Input): void;
  /** Called when `machine.executed` has reached `nextCheckpoint`. */
  checkpoint(): void;
  readonly nextCheckpoint: number;
  at(cycle: number): Snapshot;
}

export function createMachine({
  plugins = [],
  execution,
  skipIdle,
  onSubscriberError: _,
  ...settings
}: PlcOptions): Machine {
  if (execution !== undefined && execution !== "compiled" && execution !== "traced")
    refuse(`execution is "compiled" or "traced", not ${quote(String(execution))}.`);
  const catalog = createCatalog(plugins);
  return new Machine(configure(settings, catalog), catalog, { execution, skipIdle });
}

export function liveMoment(machine: Machine): Moment {
  const { model, rack, memory } = machine;
  return {
    model,
    rack,
    get cycle() {
      return machine.cycle;
    },
    get time() {
      return machine.time;
    },
    get cycleTime() {
      return machine.cycleTime;
    },
    get status() {
      return machine.status;
    },
    get program() {
      return machine.cpu.program.source;
    },
    word: (index) => memory.peek(index),
    terminal: ({ unitIndex, key }) => rack.units[unitIndex]?.terminal(key) ?? 0,
    unitState: (index) => rack.units[index]?.state,
  };
}

const machines = new WeakMap<Plc, Machine>();

/** For the packages that are built on core. */
export const machineOf = (plc: Plc): Machine => machines.get(plc) as Machine;

/** No cycle is shorter, so this many cannot fit into the limit of simulated time. */
const MOST_CYCLES = MAX_TIME / (100 * MICROSECOND);

export class Plc extends StateReader {
  /** Every event, delivered as its cycle ends. With no subscriber, none is built. */
  readonly events$: Observable<TwinEvent>;
  /** The same without `scan` and `io-refresh`, so that subscribing costs nothing while the PLC is idle. */
  readonly changes$: Observable<TwinEvent>;

  readonly #machine: Machine;
  readonly #journal: Journal | undefined;
  readonly #report: ErrorReporter;
  readonly #all = new Subject<TwinEvent>();
  readonly #changes = new Subject<TwinEvent>();
  #delivering = false;
  #queued: Input[] = [];
  /** Where `run` was asked to get to, and where its last whole cycle ended. */
  #goal = { asked: 0, reached: 0 };

  constructor(
    machine: Machine,
    journal?: Journal,
    report: ErrorReporter = (error) => console.error("A subscriber of the twin failed:", error),
  ) {
    super(liveMoment(machine));
    [this.#machine, this.#journal, this.#report] = [machine, journal, report];
    machines.set(this, machine);
    const stream = (subject: Subject<TwinEvent>) =>
      new EventStream<TwinEvent>(report, (subscriber) => {
        const subscription = subject.subscribe(subscriber);
        this.#listen();
        return () => {
          subscription.unsubscribe();
          this.#listen();
        };
      });
    this.events$ = stream(this.#all);
    this.changes$ = stream(this.#changes);
  }

  /** Runs whole cycles. */
  scan(cycles = 1): void {
    if (!Number.isInteger(cycles) || cycles < 0) refuse(`scan takes a whole number of cycles, not ${cycles}.`);
    if (cycles > MOST_CYCLES) refuse(`${cycles} cycles are past the limit of 100 days of simulated time.`);
    this.#advance(this.cycle + cycles, NEVER);
  }

  /** Runs whole cycles until that much time has passed. The last cycle's overshoot counts towards the next call. */
  run(duration: Duration): void {
    const asked = (this.time === this.#goal.reached ? this.#goal.asked : this.time) + parseDuration(duration);
    this.runTo(asked);
    this.#goal = { asked, reached: this.time };
  }

  /** Runs whole cycles until the simulated clock has reached a time. */
  runTo(time: Duration): void {
    this.#advance(NEVER, parseDuration(time));
  }

  /**
   * Writes a bit, a word or consecutive words, or drives a terminal. On a word that an Input Unit owns it drives the
   * terminals, and the program sees them after the input delay and the next I/O refresh.
   */
  set(name: string, value: Value | readonly Value[]): void {
    const place = locate(momentOf(this), name);
    if (isTerminal(place)) {
      this.#drive(place, this.#levelOf(place, value));
      return;
    }
    const values = storedValues(place, value);
    const inputsAt = (address: Address) =>
      this.#machine.rack.terminals.at(address).filter(({ direction }) => direction === "in");
    if (values.every((_, offset) => inputsAt(offsetAddress(place, offset)).length === 0)) {
      this.input({ type: "write", address: formatAddress(place), values });
      return;
    }
    for (const [offset, word] of values.entries()) {
      const address = offsetAddress(place, offset);
      const terminals = inputsAt(address);
      if (terminals.length === 0) this.input({ type: "write", address: formatAddress(address), values: [word] });
      for (const terminal of terminals)
        this.#drive(terminal, address.bit === undefined ? (word >> (terminal.bit ?? 0)) & 1 : word);
    }
  }

  #levelOf({ kind, name, unit }: Terminal, value: Value | readonly Value[]): number {
    if (kind === "digital") return Number(bitValue(String(value), name));
    const level = typeof value === "string" && /\d/.test(value) ? Number(value.replace(unit ?? "", "")) : value;
    return typeof level === "number" && Number.isFinite(level)
      ? level
      : refuse(`${name} is an analog terminal, so it takes a number, not ${quote(String(value))}.`);
  }

  /** A plant model sets the same level step after step. That is no input, and must not end an idle spell. */
  #drive(terminal: Terminal, value: number): void {
    const unchanged =
      terminal.direction === "in" && this.#queued.length === 0 && momentOf(this).terminal(terminal) === value;
    if (!unchanged) this.input({ type: "terminal", terminal: terminal.name, value });
  }

  /** Force-sets or force-resets a bit, which then holds against every writer. */
  force(address: string, value: boolean): void {
    this.input({
      type: "force",
      address: formatAddress(this.#machine.resolve(address)),
      value: bitValue(value, address),
    });
  }

  /** Releases one forced bit, or all. */
  release(address?: string): void {
    this.input(
      address === undefined
        ? { type: "release-forces" }
        : { type: "force", address: formatAddress(this.#machine.resolve(address)), value: null },
    );
  }

  setMode(mode: Mode): void {
    this.input({ type: "mode", mode });
  }

  setPower(on: boolean): void {
    this.input({ type: "power", on });
  }

  /** Online editing: the next cycle runs this program. Instructions that stay keep their edge memories. */
  edit(program: ProgramInput | Program): void {
    this.input({ type: "program", program: editedProgram(this.#machine, program) });
  }

  /** Bytes arrive at a port: `rs232c`, `peripheral`, `A`, `B`, or that of a Unit. A string has one character for each. */
  receive(port: string, bytes: string | Uint8Array): void {
    this.input({ type: "receive", port, bytes: typeof bytes === "string" ? bytes : byteString(bytes) });
  }

  /** Sends plain data to a Unit, such as a touch on a terminal's screen. */
  send(unit: string, message: Extract<Input, { type: "message" }>["message"]): void {
    this.input({ type: "message", to: unit, message });
  }

  /** The one door through which everything reaches the PLC. From inside a subscriber it waits until the cycle's events are out. */
  input(input: Input): void {
    const checked = checkInput(input);
    if (this.#delivering) this.#queued.push(checked);
    else {
      this.#apply(checked);
      this.#deliver();
    }
  }

  snapshot(): Snapshot {
    return new Snapshot(this.#machine, this.#machine.save());
  }

  #listen(): void {
    this.#machine.listen(this.#all.observed ? "all" : this.#changes.observed ? "changes" : "none");
  }

  #apply(input: Input): void {
    this.#machine.apply(input);
    this.#journal?.input(input);
  }

  #advance(untilCycle: number, untilTime: number): void {
    if (this.#delivering) refuse("A subscriber cannot run the twin that it is listening to.");
    const machine = this.#machine;
    const journal = this.#journal;
    this.#deliver();
    while (machine.cycle < untilCycle && machine.cpu.now < untilTime) {
      machine.step(untilCycle, untilTime);
      if (journal && machine.executed >= journal.nextCheckpoint) journal.checkpoint();
      if (machine.listening === "all") machine.events.push(scanEvent(machine, this.#snapshotAt));
      if (machine.events.length > 0) this.#deliver();
    }
  }

  readonly #snapshotAt = (cycle: number): Snapshot => {
    if (this.#delivering && cycle === this.cycle) return this.snapshot();
    return (
      this.#journal?.at(cycle) ??
      refuse("Without recording, a scan event leads to its snapshot only while it is being delivered.")
    );
  };

  #deliver(): void {
    const machine = this.#machine;
    while (machine.events.length > 0) {
      const { events } = machine;
      machine.events = [];
      this.#delivering = true;
      for (const event of events) {
        this.#all.next(event);
        if (event.type !== "scan" && event.type !== "io-refresh") this.#changes.next(event);
      }
      this.#delivering = false;
      if (this.#queued.length > 0) this.#applyQueued();
    }
  }

  #applyQueued(): void {
    for (const input of this.#queued.splice(0)) {
      try {
        this.#apply(input);
      } catch (error) {
        if (this.#machine.failure) throw error;
        this.#report(error);
      }
    }
  }
}

export function scanEvent({ cycle, time, cycleTime }: Machine, snapshotAt: (cycle: number) => Snapshot): TwinEvent {
  return { type: "scan", cycle, time, duration: cycleTime, snapshot: () => snapshotAt(cycle) };
}

/** A program for a PLC that is running one already, whose symbols stay unless the new one brings its own. */
export function editedProgram({ catalog, cpu }: Machine, input: ProgramInput | Program): Program {
  const program = isProgram(input)
    ? input
    : readProgram(input, { instructionSet: catalog.instructionSet, symbols: cpu.program.source.symbols });
  return program.symbols.length > 0 ? program : { ...program, symbols: cpu.program.source.symbols };
}
