/** The contract for Unit models. A Unit is plain state and hooks; it reads no wall clock and does no I/O. */

import type { Address } from "@rungback/ladder";
import type { Draft } from "immer";
import type * as z from "zod";
import type { PlainData } from "../plain-data";
import type { CpuState, PlcAccess } from "../plugins/plc-access";
import type { Duration } from "../time";

/** How a Unit takes words of the IR area (W303 3-3). The words, or bits, that are not its inputs are its outputs. */
export type WordAllocation =
  /** The word of its slot. For `both`, `inputBits` is the mask of the bits that the Unit writes. */
  | { readonly kind: "slot"; readonly direction: "in" | "out"; readonly points?: number }
  | { readonly kind: "slot"; readonly direction: "both"; readonly inputBits: number }
  /** Ten words and 100 DM words for each unit number. `inputs` are the offsets of the words that the Unit writes. */
  | { readonly kind: "special"; readonly inputs: readonly number[]; readonly unitNumbers?: 1 | 2 }
  | { readonly kind: "group2"; readonly direction: "in" | "out"; readonly count: 2 | 4 }
  /** In a slot, with no words. */
  | { readonly kind: "none" }
  /** In the CPU's Board slot. */
  | { readonly kind: "board" }
  /** Outside the PLC, with its own power, on the cable of a port. */
  | { readonly kind: "device" };

export interface TerminalSpec {
  /** `in`: the plant drives it. `out`: the Unit does. */
  readonly direction: "in" | "out";
  readonly kind: "digital" | "analog";
  /** Such as `V` or `mA`, and the usual range, for display. */
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  readonly initial?: number;
  /** The offset of the word that it appears in. With `bit`, that bit's address also names the terminal. */
  readonly word?: number;
  readonly bit?: number;
}

/** A port on a Unit. `A` and `B` are the Board's; any other brings its five setup words. */
export interface PortDeclaration {
  readonly name: string;
  readonly setup?: readonly number[];
  /** The address of its Ready to Send Flag. */
  readonly readyFlag?: string;
}

export interface UnitContext<Settings> {
  readonly name: string;
  readonly settings: Settings;
  /** Simulated nanoseconds. */
  readonly now: number;
  readonly cpu: CpuState;
  /** An output word as of the last refresh: 0000 while the CPU holds its outputs OFF. */
  word(offset: number): number;
  /** An input word, which the next refresh gives to the CPU. */
  setWord(offset: number, value: number): void;
  /** One of a Special I/O Unit's 100 DM words. A real Unit reads them only as it starts. */
  dm(offset: number): number;
  /** The value at a terminal; 0 or 1 for a digital one. */
  terminal(name: string): number;
  drive(name: string, value: number | boolean): void;
  /** Asks for `wake` at a time, in place of any earlier request. */
  wakeAt(time: number): void;
  /** Reports on `events$`. */
  emit(name: string, data?: PlainData): void;
  /** Sets or clears the Unit's error flag, which raises error D0. */
  setError(failed: boolean): void;
  /** For a Unit with `interrupts`: input 0 to 7 has fired. */
  interrupt(input: number): void;
  /** Sends a message that reaches the other Units on the same `bus`, in all PLCs of a plant, at time `at`. */
  broadcast(message: PlainData, at: number): void;
  /** For a device: bytes, one character each, onto the cable of its port. */
  send(bytes: string): void;
  /** For a device: a message to its port's protocol, where a link is modelled without its bytes. */
  post(message: PlainData): void;
}

type Hook<Settings, State, Rest extends unknown[] = [], Result = void> = (
  state: Draft<State>,
  unit: UnitContext<Settings>,
  ...rest: Rest
) => Result;
type BySettings<Settings, T> = T | ((settings: Settings) => T);

export interface UnitDefinition<Settings, State extends object> {
  readonly model: string;
  /** What kind of Unit it is, such as "Analog Timer Unit". */
  readonly title?: string;
  readonly settings?: z.ZodType<Settings>;
  readonly words: WordAllocation;
  readonly terminals?: BySettings<Settings, Readonly<Record<string, TerminalSpec>>>;
  readonly ports?: BySettings<Settings, readonly PortDeclaration[]>;
  /** What it adds to each I/O refresh. */
  readonly refreshTime?: Duration;
  /** What its servicing adds to each cycle. A Host Link Unit is serviced before the ports, and others after. */
  readonly serviceTime?: BySettings<Settings, Duration>;
  readonly servicedAs?: "host-link";
  /** How long a Special I/O Unit takes to restart; three cycles without it. */
  readonly restartTime?: Duration;
  readonly interrupts?: true;
  /** The name of the network that it is on. */
  bus?(settings: Settings): string;
  /** Names something that only one Unit of a PLC can have, such as an operating level. Two give error E1. */
  claim?(settings: Settings): string;
  /** Why it cannot work beside these Unit models, if it cannot. */
  lacks?(models: readonly string[]): string | undefined;

  /** For `why`: the address in the sending PLC from which a message carried the value of `address`, if it did. */
  sourceOf?(message: PlainData, address: Address, state: State, settings: Settings): Address | undefined;

  /** At power-up and at a restart. `previous` is for what the Unit keeps in non-volatile memory. */
  initialState(unit: UnitContext<Settings>, previous: State | undefined): State;
  /** At an I/O refresh, if its output words or anything else about it changed since the last. */
  readonly refresh?: Hook<Settings, State>;
  readonly wake?: Hook<Settings, State>;
  readonly terminalChanged?: Hook<Settings, State, [name: string]>;
  readonly message?: Hook<Settings, State, [message: PlainData]>;
  /** For a device: its port has finished sending these bytes. */
  readonly hear?: Hook<Settings, State, [bytes: string]>;
  /** In the Link Units' slot of the cycle, after any other hook ran, the CPU's state changed, or watched words did. */
  readonly service?: Hook<Settings, State, [plc: PlcAccess]>;
  readonly powerOff?: Hook<Settings, State>;
  /** IORD and IOWR. Undefined or false refuses. */
  readonly read?: Hook<Settings, State, [code: number, count: number], readonly number[] | undefined>;
  readonly write?: Hook<Settings, State, [code: number, words: readonly number[]], boolean>;
}

/** A Unit model whose types of settings and state no longer matter. */
export interface AnyUnit {
  readonly model: string;
  readonly title?: string;
  readonly settings?: z.ZodType;
  readonly words: WordAllocation;
}

export function defineUnit<Settings = Record<string, never>, State extends object = Record<string, never>>(
  definition: UnitDefinition<Settings, State>,
): UnitDefinition<Settings, State> {
  return definition;
}
