/** Looks up the names that users give, quickly: a plant model asks for the same few at every step. */

import { type Address, type Program, refuse, SymbolTable } from "@rungback/ladder";

const MOST_REMEMBERED = 50_000;

class Names extends SymbolTable {
  readonly #known = new Map<string, Address>();

  override resolve(text: string): Address {
    let address = this.#known.get(text);
    if (!address) {
      if (typeof text !== "string") refuse(`An address is text, such as "00002" or "DM 0100", not ${text}.`);
      address = super.resolve(text);
      if (this.#known.size < MOST_REMEMBERED) this.#known.set(text, address);
    }
    return address;
  }
}

const tables = new WeakMap<Program["symbols"], Names>();

export function namesOf({ symbols }: Program): Names {
  let names = tables.get(symbols);
  if (!names) {
    names = new Names(symbols);
    tables.set(symbols, names);
  }
  return names;
}
