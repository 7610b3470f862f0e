/** A PLC at one moment, for ever. It shares unchanged pages of memory with the snapshots before it. */

import { formatAddress, formatWord } from "@rungback/ladder";
import type { Machine, MachineState } from "./machine";
import { addressAt, REGION } from "./memory/map";
import { imageWord, samePage } from "./memory/memory";
import { samePlainData } from "./plain-data";
import { StateReader } from "./reader";

export function sameState(
  { memory, ...rest }: MachineState,
  { memory: otherMemory, ...otherRest }: MachineState,
): boolean {
  return (
    memory.every((page, number) => samePage(page, otherMemory[number] as Uint16Array)) && samePlainData(rest, otherRest)
  );
}

const states = new WeakMap<Snapshot, MachineState>();

export const stateOf = (snapshot: Snapshot): MachineState => states.get(snapshot) as MachineState;

export class Snapshot extends StateReader {
  constructor({ model, rack }: Pick<Machine, "model" | "rack">, state: MachineState) {
    const { cycle, time, cycleTime, status, program } = state;
    super({
      model,
      rack,
      cycle,
      time,
      cycleTime,
      status,
      program,
      word: (index) => imageWord(state.memory, index),
      terminal: ({ unitIndex, index }) => state.units[unitIndex]?.terminals[index] ?? 0,
      unitState: (index) => state.units[index]?.state,
    });
    states.set(this, state);
    Object.defineProperty(this, "contents", CONTENTS);
    Object.freeze(this);
  }

  /** Whether all is the same, down to edge memories and the state of each Unit. */
  equals(other: Snapshot): boolean {
    return sameState(stateOf(this), stateOf(other));
  }

  /** The state as plain data, with the words that are not 0000. */
  toJSON() {
    const { cycle, time, cycleTime, powered, mode, running, errors, messages, forced, units } = this;
    const image = stateOf(this).memory;
    const memory: Record<string, string> = {};
    for (let index = 0; index < REGION.private; index++) {
      const word = imageWord(image, index);
      const isFlags = index >= REGION.completionFlags && index < REGION.PV;
      for (let bit = 0; word !== 0 && bit < (isFlags ? 16 : 1); bit++) {
        const address = isFlags && !((word >> bit) & 1) ? undefined : addressAt(index, isFlags ? bit : undefined);
        if (address) memory[formatAddress(address)] = isFlags ? "on" : formatWord(word);
      }
    }
    return { cycle, time, cycleTime, powered, mode, running, errors, messages, forced, memory, units };
  }
}

/** A lazy property, without which `assert.deepEqual` and its like would find any two snapshots equal. */
const CONTENTS: PropertyDescriptor & ThisType<Snapshot> = {
  enumerable: true,
  get() {
    return this.toJSON();
  },
};
