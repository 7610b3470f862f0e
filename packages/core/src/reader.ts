/** Reading a PLC's state by name. The live twin and a snapshot answer the same questions in the same way. */

import {
  type Address,
  type CpuModel,
  formatAddress,
  isRungbackError,
  offsetAddress,
  type Program,
  quote,
  refuse,
  suggest,
} from "@rungback/ladder";
import { type CalendarTime, calendarAt } from "./cpu/calendar";
import type { TraceSample } from "./cpu/data-trace";
import type { PlcError } from "./cpu/errors";
import { forcedBits } from "./cpu/forcing";
import { messageText } from "./cpu/messages";
import type { Mode, Status } from "./cpu/status";
import { addressAt, bitIndex, hasWord, wordIndex } from "./memory/map";
import { namesOf } from "./names";
import type { Rack } from "./units/rack";
import { type Terminal, terminalValue } from "./units/terminals";

/** One moment of a PLC, however it is held. */
export interface Moment {
  readonly model: CpuModel;
  readonly rack: Pick<Rack, "units" | "terminals" | "ioTable">;
  readonly cycle: number;
  readonly time: number;
  readonly cycleTime: number;
  readonly status: Status;
  readonly program: Program;
  word(index: number): number;
  terminal(terminal: Terminal): number;
  unitState(index: number): unknown;
}

export interface UnitView {
  readonly name: string;
  readonly model: string;
  readonly settings: unknown;
  /** Frozen. */
  readonly state: unknown;
  readonly terminals: Readonly<Record<string, boolean | number>>;
}

const moments = new WeakMap<StateReader, Moment>();

/** For the packages that are built on core: all that lies behind a twin or a snapshot. */
export const momentOf = (reader: StateReader): Moment => moments.get(reader) as Moment;

/** A terminal by its name, else an address or symbol. */
export function locate({ rack, program }: Pick<Moment, "rack" | "program">, name: string): Terminal | Address {
  const terminal = typeof name === "string" && name.includes(".") ? rack.terminals.named(name) : undefined;
  try {
    return terminal ?? namesOf(program).resolve(name);
  } catch (error) {
    const hint =
      isRungbackError(error) && /^\p{L}.*\.\p{L}/u.test(name)
        ? suggest(
            name,
            rack.terminals.all.map((other) => other.name),
          )
        : undefined;
    if (hint) refuse(`There is no terminal ${quote(name)}.`, hint);
    throw error;
  }
}

export const isTerminal = (place: Terminal | Address): place is Terminal => "direction" in place;

export function valueAt(moment: Moment, place: Terminal | Address): boolean | number {
  if (isTerminal(place)) return terminalValue(place, moment.terminal(place));
  const { emBank, expansionDm } = moment.status;
  if (!hasWord(moment.model, place, expansionDm)) refuse(`This ${moment.model.name} has no ${formatAddress(place)}.`);
  if (place.bit === undefined) return moment.word(wordIndex(place, emBank));
  const bit = bitIndex(place, emBank);
  return ((moment.word(bit >> 4) >> (bit & 15)) & 1) === 1;
}

export abstract class StateReader {
  readonly #moment: Moment;

  protected constructor(moment: Moment) {
    this.#moment = moment;
    moments.set(this, moment);
  }

  /** The cycles completed. */
  get cycle(): number {
    return this.#moment.cycle;
  }

  /** Simulated nanoseconds since the twin was made. */
  get time(): number {
    return this.#moment.time;
  }

  /** The length of the last cycle, in nanoseconds. */
  get cycleTime(): number {
    return this.#moment.cycleTime;
  }

  get cpu(): string {
    return this.#moment.model.name;
  }

  get program(): Program {
    return this.#moment.program;
  }

  get powered(): boolean {
    return this.#moment.status.powered;
  }

  get mode(): Mode {
    return this.#moment.status.mode;
  }

  /** Whether the program is executing. */
  get running(): boolean {
    return this.#moment.status.running;
  }

  /** The errors present, the most severe first. */
  get errors(): PlcError[] {
    return this.#moment.status.errors.map((error) => ({ ...error }));
  }

  /** The texts of MSG(46), the oldest first. */
  get messages(): string[] {
    return this.#moment.status.messages.map(({ word }) => messageText((index) => this.#moment.word(index), word, 8));
  }

  /** The text of LMSG(47). */
  get longMessage(): string | undefined {
    const { longMessage } = this.#moment.status;
    return longMessage === null ? undefined : messageText((index) => this.#moment.word(index), longMessage, 16);
  }

  get calendar(): CalendarTime {
    return { ...calendarAt(this.#moment.status.calendar, this.time) };
  }

  /** The samples of the CPU's data trace. */
  get dataTrace(): TraceSample[] {
    return structuredClone([...(this.#moment.status.trace?.samples ?? [])]);
  }

  /** The addresses of the bits that are forced. */
  get forced(): string[] {
    return forcedBits((index) => this.#moment.word(index)).map((bit) =>
      formatAddress(addressAt(bit >> 4, bit & 15) as Address),
    );
  }

  get units(): UnitView[] {
    return this.#moment.rack.units.map(({ name }) => this.unit(name));
  }

  /** A bit as a boolean, a word as a number, or the value at a terminal such as `tank.in1`. Symbols work too. */
  get(name: string): boolean | number {
    return valueAt(this.#moment, locate(this.#moment, name));
  }

  /** Consecutive words. */
  words(first: string, count: number): number[] {
    const address = namesOf(this.program).resolve(first);
    if (address.bit !== undefined) refuse(`${formatAddress(address)} is a bit, not a word.`);
    return Array.from(
      { length: count },
      (_, offset) => valueAt(this.#moment, offsetAddress(address, offset)) as number,
    );
  }

  /** What is on the wires: by a terminal's name, or by the address of an Input or Output Unit's bit or word. */
  terminal(name: string): boolean | number {
    const moment = this.#moment;
    const place = locate(moment, name);
    if (isTerminal(place)) return valueAt(moment, place);
    const terminals = moment.rack.terminals.at(place);
    if (terminals.length === 0) refuse(`No Unit has a terminal at ${formatAddress(place)}.`, "Mount one under units.");
    const word = terminals.reduce((bits, terminal) => bits | (moment.terminal(terminal) << (terminal.bit ?? 0)), 0);
    return place.bit === undefined ? word : word !== 0;
  }

  unit(name: string): UnitView {
    const moment = this.#moment;
    const { units, terminals } = moment.rack;
    const index = units.findIndex((unit) => unit.name.toUpperCase() === String(name).toUpperCase());
    const names = units.map((unit) => unit.name);
    const unit =
      units[index] ??
      refuse(
        `There is no Unit named ${quote(name)}.`,
        suggest(name, names) ?? `The Units are: ${names.join(", ") || "none"}.`,
      );
    const own = terminals.all.filter(({ unitIndex }) => unitIndex === index);
    return {
      name: unit.name,
      model: unit.definition.model,
      settings: unit.settings,
      state: moment.unitState(index),
      terminals: Object.fromEntries(own.map((terminal) => [terminal.key, valueAt(moment, terminal)])),
    };
  }
}
