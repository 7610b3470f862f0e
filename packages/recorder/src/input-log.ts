/**
 * Every input of a run, in order. A plant model or a network makes millions in a shift, so all but the latest are
 * kept deflated, in blocks.
 */

import { type Input, seal } from "@rungback/core";
import type { Program } from "@rungback/ladder";
import { inflateSync, strFromU8 } from "fflate";
import { countWhile } from "./count-while";
import { decode, deflated, encode } from "./json";

/** Where an input came from, if not from the user: the plant model, or a cycle of another PLC of the plant. */
export type Origin = { readonly model: true } | { readonly plc: string; readonly cycle: number };

export interface LoggedInput {
  /** It came after this cycle, and before the next. */
  readonly cycle: number;
  readonly time: number;
  readonly input: Input;
  readonly origin?: Origin;
}

/** Inputs in the form that deflates best: by column, with each cycle and time as the step from the one before. */
export interface InputColumns {
  readonly cycles: readonly number[];
  readonly times: readonly number[];
  readonly inputs: readonly Input[];
  readonly origins: readonly (Origin | null)[];
}

export const toColumns = (rows: readonly LoggedInput[]): InputColumns => ({
  cycles: rows.map(({ cycle }, index) => cycle - (rows[index - 1]?.cycle ?? 0)),
  times: rows.map(({ time }, index) => time - (rows[index - 1]?.time ?? 0)),
  inputs: rows.map(({ input }) => input),
  origins: rows.map(({ origin }) => origin ?? null),
});

export function toRows({ cycles, times, inputs, origins }: InputColumns): LoggedInput[] {
  let [cycle, time] = [0, 0];
  return inputs.map((input, index) => {
    cycle += cycles[index] as number;
    time += times[index] as number;
    const origin = origins[index];
    return origin ? { cycle, time, input, origin } : { cycle, time, input };
  });
}

const BLOCK_LENGTH = 512;
/** Enough for a replay that goes to and fro between two checkpoints. */
const BLOCKS_KEPT_OPEN = 8;

interface Block {
  readonly lastCycle: number;
  readonly bytes: Uint8Array;
  readonly programs: readonly Program[];
}

function pack(rows: readonly LoggedInput[]): Block {
  const programs: Program[] = [];
  const bytes = deflated(encode(toColumns(rows), (program) => programs.push(program) - 1));
  return { lastCycle: (rows.at(-1) as LoggedInput).cycle, bytes, programs };
}

const unpack = ({ bytes, programs }: Block): readonly LoggedInput[] =>
  toRows(seal(decode(strFromU8(inflateSync(bytes)), programs), "input") as InputColumns);

export class InputLog {
  #blocks: Block[] = [];
  #latest: LoggedInput[] = [];
  /** The blocks that were read last, by number, the oldest first. */
  readonly #open = new Map<number, readonly LoggedInput[]>();

  get length(): number {
    return this.#blocks.length * BLOCK_LENGTH + this.#latest.length;
  }

  push(logged: LoggedInput): void {
    if (this.#latest.push(logged) < BLOCK_LENGTH) return;
    this.#blocks.push(pack(this.#latest));
    this.#latest = [];
  }

  get(index: number): LoggedInput | undefined {
    return index < 0 ? undefined : this.#rowsOf(Math.floor(index / BLOCK_LENGTH))[index % BLOCK_LENGTH];
  }

  *between(from = 0, to = this.length): Generator<LoggedInput> {
    for (let index = from; index < to; index++) yield this.get(index) as LoggedInput;
  }

  /** How many came before the end of a cycle. */
  countBefore(cycle: number): number {
    const whole = countWhile(this.#blocks, ({ lastCycle }) => lastCycle < cycle);
    return whole * BLOCK_LENGTH + countWhile(this.#rowsOf(whole), (logged) => logged.cycle < cycle);
  }

  /** An independent log of those that came before the end of a cycle. */
  before(cycle: number): InputLog {
    const count = this.countBefore(cycle);
    const whole = Math.floor(count / BLOCK_LENGTH);
    const copy = new InputLog();
    copy.#blocks = this.#blocks.slice(0, whole);
    copy.#latest = this.#rowsOf(whole).slice(0, count % BLOCK_LENGTH);
    return copy;
  }

  #rowsOf(number: number): readonly LoggedInput[] {
    const block = this.#blocks[number];
    if (!block) return number === this.#blocks.length ? this.#latest : [];
    let rows = this.#open.get(number);
    if (!rows) {
      rows = unpack(block);
      if (this.#open.size === BLOCKS_KEPT_OPEN) this.#open.delete(this.#open.keys().next().value as number);
      this.#open.set(number, rows);
    }
    return rows;
  }
}
