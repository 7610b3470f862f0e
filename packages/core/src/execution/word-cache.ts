/** How compiled code reaches bits. It loads words two at a time from `p`, into the locals `w0`, `w1` and so on. */

import type { Bit } from "../memory/map";
import { type BitCode, bitCode } from "./bit-code";

export class WordCache {
  readonly locals = new Set<string>();
  readonly #loaded = new Set<number>();

  constructor(readonly emit: (line: string) => void) {}

  read(bit: Bit, inverted = false): BitCode {
    const pair = bit >> 5;
    if (!this.#loaded.has(pair)) this.emit(`w${pair}=p[${pair}];`);
    this.#loaded.add(pair);
    this.locals.add(`w${pair}`);
    return bitCode(`w${pair}`, bit & 31, inverted);
  }

  /**
   * `value` has the bit at its own position in the pair. Each write goes to memory at once: without a store between
   * them, V8 interleaves hundreds of rungs and keeps them all on the stack, which takes four times as long.
   */
  write(bit: Bit, value: string): void {
    const { code: word, at } = this.read(bit);
    this.emit(`p[${bit >> 5}]=${word}=${word}&${~(1 << at)}|(${value})&${1 << at};`);
  }

  /** After a call, which may have changed any word. */
  forget(): void {
    this.#loaded.clear();
  }
}
