/** The CPU as a port or a Link Unit reaches it, in its servicing slot of the cycle. */

import { type Address, type CpuModel, type InstructionSet, offsetAddress, type Program } from "@rungback/ladder";
import type { PlcError } from "../cpu/errors";
import { forcedBits } from "../cpu/forcing";
import { requestSubroutine } from "../cpu/interrupts";
import { messageText } from "../cpu/messages";
import { changeMode } from "../cpu/operation";
import { DIP, type Mode } from "../cpu/status";
import { applyInput } from "../inputs/apply";
import type { Input } from "../inputs/schema";
import type { Machine } from "../machine";
import { bitIndex, wordIndex } from "../memory/map";

export type Place = Address | string;

export interface CpuState {
  readonly model: CpuModel;
  readonly mode: Mode;
  readonly running: boolean;
  /** The most severe first. */
  readonly errors: readonly PlcError[];
}

export interface PlcAccess extends CpuState {
  readonly program: Program;
  readonly instructionSet: InstructionSet;
  readonly messages: readonly string[];
  readonly hasForcedBits: boolean;
  /** DIP switch pin 1 is ON. */
  readonly writeProtected: boolean;
  /** The size of expansion DM, in words. */
  readonly expansionDm: number;
  address(place: Place): Address;
  /** Whether this CPU has the word. */
  has(place: Place): boolean;
  /** A word that does not exist reads as 0000. */
  read(place: Place, count: number): number[];
  isOn(place: Place): boolean;
  /** Reaches fixed DM too. Forced bits, SR 253 to 255 and words that do not exist stay as they are. */
  write(place: Place, words: readonly number[]): void;
  setBit(place: Place, on: boolean): void;
  /** Asks to be serviced again when one of these words changes. It holds until the next servicing. */
  watch(place: Place, count: number): void;
  /** Changes the mode without moving the Programming Console's switch. */
  setMode(mode: Mode): void;
  /** Does what a user's input would, such as forcing or clearing errors, and is refused in the same way. */
  apply(input: Input): void;
  /** Has the CPU run a subroutine as an interrupt. */
  interrupt(subroutine: number): void;
}

export function plcAccess(machine: Machine, watch: (index: number, count: number) => void): PlcAccess {
  const address = (place: Place) => (typeof place === "string" ? machine.resolve(place) : place);
  const peek = (index: number) => machine.memory.peek(index);
  const indexOf = (place: Address) => wordIndex(place, machine.status.emBank);
  return {
    model: machine.model,
    instructionSet: machine.catalog.instructionSet,
    get mode() {
      return machine.status.mode;
    },
    get running() {
      return machine.status.running;
    },
    get errors() {
      return machine.status.errors;
    },
    get program() {
      return machine.cpu.program.source;
    },
    get messages() {
      return machine.status.messages.map(({ word }) => messageText(peek, word, 8));
    },
    get hasForcedBits() {
      return forcedBits(peek).length > 0;
    },
    get writeProtected() {
      return machine.dip(DIP.protect);
    },
    get expansionDm() {
      return machine.status.expansionDm;
    },
    address,
    has: (place) => machine.has(address(place)),
    read(place, count) {
      const first = address(place);
      const words: number[] = [];
      const [whole, index] = [machine.hasBlock(first, count), indexOf(first)];
      for (let offset = 0; offset < count; offset++) {
        words.push(whole || machine.has(offsetAddress(first, offset)) ? peek(index + offset) : 0);
      }
      return words;
    },
    isOn: (place) =>
      machine.has(address(place)) && machine.memory.peekBit(bitIndex(address(place), machine.status.emBank)),
    write: (place, words) => machine.write(address(place), words),
    setBit: (place, on) => machine.write(address(place), [Number(on)]),
    watch(place, count) {
      if (machine.has(address(place))) watch(indexOf(address(place)), count);
    },
    setMode: (mode) => changeMode(machine, mode),
    apply: (input) => applyInput(machine, input),
    interrupt: (subroutine) => requestSubroutine(machine, subroutine),
  };
}
