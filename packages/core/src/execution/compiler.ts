/**
 * Turns a program into JavaScript functions, one for each block of instructions.
 * A block runs only if it is sure to end before the CPU's next alarm, so interrupts fall exactly where
 * the tracer would take them.
 */

import type { Cpu } from "../cpu/cpu";
import { BIT_WORDS } from "../memory/map";
import type { Memory } from "../memory/memory";
import { BlockWriter, longestTime } from "./block-writer";
import type { LoadedProgram } from "./loaded-program";
import { call, step } from "./tracer";

interface Compiled {
  run(cpu: Cpu, words: Uint16Array, pairs: Int32Array, trace: typeof step, direct: typeof call, all: number): number;
  /** Counted up to FIRST_RUNS. */
  runs: number;
}

interface Block {
  /** The most time that it takes before it looks at the clock. */
  readonly longest: number;
  readonly compiled: Compiled;
}

/** V8 starts to gather what a function does within this many runs. */
const FIRST_RUNS = 16;

/** Returns the next address. */
export function runBlock(cpu: Cpu, { compiled }: Block): number {
  const isNew = compiled.runs < FIRST_RUNS;
  if (isNew) compiled.runs++;
  return compiled.run(cpu, cpu.memory.words, cpu.memory.pairs, step, call, isNew ? 1 : 0);
}

/** In contacts; a call weighs as much as several. V8 does not optimise a function of about twice this weight. */
const BLOCK_WEIGHT = 1500;
const CALL_WEIGHT = 10;
const LONG_RUNG = 100;

/** Twins of one program, and the replays of one twin, share functions and so are warm at once. */
const functions = new Map<string, Compiled>();
const MOST_FUNCTIONS = 2000;

function functionOf(source: string): Compiled {
  let compiled = functions.get(source);
  if (!compiled) {
    if (functions.size >= MOST_FUNCTIONS) functions.clear();
    compiled = { run: new Function("cpu", "m", "p", "step", "call", "all", source) as Compiled["run"], runs: 0 };
    functions.set(source, compiled);
  }
  return compiled;
}

/** False on a big-endian machine, under a content security policy, and with Node's --disallow-code-generation-from-strings. */
export function canCompile(): boolean {
  try {
    functionOf("");
    return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  } catch {
    return false;
  }
}

/** For each address at which a block starts, the address at which it ends; else 0. */
function blockEnds({ sites, jumps, rungStarts }: LoadedProgram): Int32Array {
  const targets = new Set([...jumps.values()].map(({ target }) => target));
  const ends = new Int32Array(sites.length);

  let [start, weight] = [0, 0];
  for (const { address, behaviour } of sites) {
    weight += "run" in behaviour ? CALL_WEIGHT : 1;
    const steers = behaviour.kind === "watcher" && behaviour.steers;
    if (
      !steers &&
      !targets.has(address + 1) &&
      weight < (rungStarts.has(address + 1) ? BLOCK_WEIGHT : BLOCK_WEIGHT + LONG_RUNG) &&
      address + 1 < sites.length
    )
      continue;
    ends[start] = address + 1;
    [start, weight] = [address + 1, 0];
  }
  return ends;
}

export class Compiler {
  readonly #ends: Int32Array;
  /** Two places for each address: outside an interlock, and inside one. */
  readonly #blocks: (Block | undefined)[];
  /** The words that have ever had a forced bit. Only their coils pay for a look at the mask. */
  readonly #forced = new Uint8Array(BIT_WORDS);

  constructor(readonly program: LoadedProgram) {
    this.#ends = blockEnds(program);
    this.#blocks = Array.from({ length: 2 * program.sites.length }, () => undefined);
  }

  /** The block that starts at an address, if one does. It is compiled when first needed. */
  blockAt(address: number, locked: boolean): Block | undefined {
    const slot = 2 * address + (locked ? 1 : 0);
    return this.#blocks[slot] ?? (this.#ends[address] === 0 ? undefined : this.#compile(address, locked, slot));
  }

  noteForces(memory: Memory): void {
    for (let word = 0; word < BIT_WORDS; word++) {
      if (memory.heldBits(word) === 0 || this.#forced[word] === 1) continue;
      this.#forced[word] = 1;
      this.#blocks.fill(undefined);
    }
  }

  #compile(address: number, locked: boolean, slot: number): Block {
    const sites = this.program.sites.slice(address, this.#ends[address]);
    const source = new BlockWriter(
      sites,
      locked,
      this.program.rungStarts.has(address + sites.length),
      (word) => this.#forced[word] === 1,
    ).write();
    const block = { longest: sites.reduce((sum, site) => sum + longestTime(site), 0), compiled: functionOf(source) };
    this.#blocks[slot] = block;
    return block;
  }
}
