/** The hash by which a replay is checked against a recorded state. */

import type { MachineState } from "@rungback/core";
import type { Program } from "@rungback/ladder";
import { isWholeProgram } from "../json";

/** Two 32-bit FNV-1a lanes. It guards against accidents, not against forgery. */
class Hash {
  #low = 0x811c9dc5;
  #high = 0x1b873593;

  add(value: number): void {
    this.#low = Math.imul(this.#low ^ value, 0x01000193);
    this.#high = Math.imul(this.#high ^ value ^ (this.#low >>> 15), 0x2c1b3c6d);
  }

  addText(text: string): this {
    for (let index = 0; index < text.length; index++) this.add(text.charCodeAt(index));
    return this;
  }

  /** The order of keys makes no difference, and one that is undefined counts as absent. */
  addData(value: unknown): this {
    if (typeof value !== "object" || value === null) return this.addText(`${typeof value}${value};`);
    if (value instanceof Uint16Array || isWholeProgram(value)) return this.addText(digestOf(value));
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    for (const [key, inner] of Array.isArray(value) ? entries : entries.sort(([a], [b]) => (a < b ? -1 : 1)))
      this.addText(key).addData(inner);
    return this.addText("}");
  }

  toString(): string {
    return [this.#high, this.#low].map((lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
  }
}

/** Pages and programs never change, and are shared by many states. */
const digests = new WeakMap<object, string>();

function digestOf(value: Uint16Array | Program): string {
  let digest = digests.get(value);
  if (!digest) {
    const hash = new Hash();
    if (value instanceof Uint16Array) for (let at = 0; at < value.length; at++) hash.add(value[at] as number);
    else
      hash.addData(
        value.instructions.map(({ mnemonic, differentiated, operands }) => [mnemonic, differentiated, operands]),
      );
    digest = hash.toString();
    digests.set(value, digest);
  }
  return digest;
}

export const hashOf = (state: MachineState): string => new Hash().addData(state).toString();
