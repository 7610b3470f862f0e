/** The field terminals of all Units, by name and by the address of their bit. */

import { type Address, addressKey, irAddress } from "@rungback/ladder";
import type { TerminalSpec } from "./definition";
import type { MountedUnit } from "./mounted-unit";

export interface Terminal extends TerminalSpec {
  /** `unit.terminal`. */
  readonly name: string;
  readonly key: string;
  readonly unitIndex: number;
  readonly index: number;
  /** The bit or word that it appears in. */
  readonly address?: Address;
}

export class Terminals {
  readonly all: readonly Terminal[];
  readonly #byName: ReadonlyMap<string, Terminal>;
  readonly #byBit: ReadonlyMap<string, Terminal>;

  constructor(units: readonly MountedUnit[]) {
    this.all = units.flatMap(({ name, terminalSpecs, place }, unitIndex) =>
      [...terminalSpecs].map(([key, spec]) => {
        const mapped = spec.word !== undefined || spec.bit !== undefined;
        return {
          ...spec,
          name: `${name}.${key}`,
          key,
          unitIndex,
          address: mapped ? irAddress(place.firstWord + (spec.word ?? 0), spec.bit) : undefined,
        };
      }),
    );
    this.#byName = new Map(
      this.all.flatMap((terminal) => [terminal.name, terminal.name.toUpperCase()].map((name) => [name, terminal])),
    );
    this.#byBit = new Map(
      this.all.flatMap((terminal) =>
        terminal.address?.bit === undefined ? [] : [[addressKey(terminal.address), terminal]],
      ),
    );
  }

  named(name: string): Terminal | undefined {
    return this.#byName.get(name) ?? this.#byName.get(name.trim().toUpperCase());
  }

  /** The terminal of a bit, or those of the bits of a word. */
  at(address: Address): Terminal[] {
    if (address.area !== "IR" || this.#byBit.size === 0) return [];
    const bits = address.bit === undefined ? Array.from({ length: 16 }, (_, bit) => bit) : [address.bit];
    return bits.flatMap((bit) => this.#byBit.get(addressKey({ ...address, bit })) ?? []);
  }
}

export const terminalValue = ({ kind }: TerminalSpec, value: number): boolean | number =>
  kind === "digital" ? value !== 0 : value;
