/** Where memory and terminals lie among Modbus registers and coils. docs/serving.md has the same table. */

import { hasWord, isReadOnlyWord, momentOf, type Terminal, valueAt, wordIndex } from "@rungback/core";
import { type Address, AREA_WORDS, type Area, formatAddress, irAddress } from "@rungback/ladder";
import type { Twin } from "@rungback/recorder";

/** The first register of each area. The coil of a bit is 16 times its word's register, plus the bit number. */
const REGISTERS: readonly (readonly [Area, number])[] = [
  ["IR", 0],
  ["HR", 1000],
  ["AR", 1100],
  ["LR", 1200],
  ["TC", 2000],
  ["DM", 10_000],
  ["EM", 20_000],
];
const COMPLETION_FLAGS = 32_000;
/** Terminals that have no bit of their own: two registers each for a 32-bit float, high word first. */
const OTHER_TERMINALS = 50_000;

export class IllegalAddress extends Error {}

const illegal = (): never => {
  throw new IllegalAddress();
};

const float = new DataView(new ArrayBuffer(4));

export class ModbusMap {
  readonly #terminals: readonly Terminal[];

  constructor(readonly twin: Twin) {
    this.#terminals = momentOf(twin).rack.terminals.all.filter(({ address }) => address?.bit === undefined);
  }

  get terminalRegisters(): [register: number, terminal: string][] {
    return this.#terminals.map(({ name }, index) => [OTHER_TERMINALS + 2 * index, name]);
  }

  #word(register: number): Address {
    const [area, first] =
      REGISTERS.find(([name, start]) => register >= start && register < start + AREA_WORDS[name]) ?? illegal();
    const address = area === "IR" ? irAddress(register) : { area, word: register - first };
    const { model, status } = momentOf(this.twin);
    return hasWord(model, address, status.expansionDm) ? address : illegal();
  }

  #bit(coil: number): Address {
    if (coil >= COMPLETION_FLAGS)
      return coil < COMPLETION_FLAGS + AREA_WORDS.TC
        ? { area: "TC", word: coil - COMPLETION_FLAGS, bit: 0 }
        : illegal();
    return { ...this.#word(coil >> 4), bit: coil & 15 };
  }

  #terminal(register: number): Terminal {
    return this.#terminals[(register - OTHER_TERMINALS) >> 1] ?? illegal();
  }

  #read(address: Address, onWires: boolean): number {
    const moment = momentOf(this.twin);
    return Number(
      onWires && moment.rack.terminals.at(address).length > 0
        ? this.twin.terminal(formatAddress(address))
        : valueAt(moment, address),
    );
  }

  /** `onWires`: an Input or Output Unit's terminals, in place of its word in memory. */
  readBit(coil: number, onWires: boolean): number {
    return this.#read(this.#bit(coil), onWires);
  }

  readRegister(register: number, onWires: boolean): number {
    if (register < OTHER_TERMINALS) return this.#read(this.#word(register), onWires);
    float.setFloat32(0, momentOf(this.twin).terminal(this.#terminal(register)));
    return float.getUint16(2 * (register & 1));
  }

  /** Every address is checked before the first is written. */
  writeBits(first: number, values: readonly boolean[]): void {
    const addresses = values.map((_, offset) => writable(this.#bit(first + offset)));
    for (const [offset, address] of addresses.entries()) this.twin.set(address, values[offset] ?? false);
  }

  writeRegisters(first: number, values: readonly number[]): void {
    if (first < OTHER_TERMINALS) {
      const [address = ""] = values.map((_, offset) => writable(this.#word(first + offset)));
      this.twin.set(address, values);
      return;
    }
    if (first % 2 !== 0 || values.length % 2 !== 0) illegal();
    const levels = values.flatMap((high, offset) => {
      if (offset % 2 !== 0) return [];
      const { name, direction } = this.#terminal(first + offset);
      float.setUint32(0, high * 0x10000 + (values[offset + 1] ?? 0));
      return direction === "in" ? [[name, float.getFloat32(0)] as const] : illegal();
    });
    for (const [name, level] of levels) this.twin.set(name, level);
  }
}

const writable = (address: Address) => (isReadOnlyWord(wordIndex(address)) ? illegal() : formatAddress(address));
