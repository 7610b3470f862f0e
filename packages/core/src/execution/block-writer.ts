/**
 * Writes a run of instructions as the source of one JavaScript function. Only numbers go into it, never a user's text.
 *
 * Contacts and coils are inline, and the logic blocks are expressions or locals. Fixed execution times are summed here,
 * and only the rest at run time, in `t`.
 *
 * A call is left out where it would do nothing. V8 throws a function's optimised code away the first time that a new
 * branch is taken, and a plant program takes new ones for minutes. So in its first runs, while `all` is set, a function
 * makes every call.
 */

import type { Bit } from "../memory/map";
import { isReadOnlyWord, SR } from "../memory/system";
import type { Coil } from "./behaviour";
import { type BitCode, bitCode, joined, moved, OFF, packed } from "./bit-code";
import type { Site } from "./site";
import { WordCache } from "./word-cache";

const DEPTH = 8;
const VARIABLES = Array.from({ length: 2 * DEPTH }, (_, index) => `r${index}`);
const LONGEST_EXPRESSION = 400;

/** Whether compiled code can call the definition directly, with no need of the clock. */
function isDirect({ behaviour, timing }: Site): boolean {
  return (
    !timing.varying && (behaviour.kind === "operation" || (behaviour.kind === "watcher" && behaviour.local === true))
  );
}

const isInline = (site: Site) => !("run" in site.behaviour) || isDirect(site);

/** The most time that a site can take without compiled code looking at the clock. */
export const longestTime = (site: Site): number =>
  isInline(site) ? Math.max(site.timing.on, site.timing.off) : site.timing.off;

const callIf = (needed: string, address: number) => `if(${needed}|all)call(cpu,${address},n);`;

export class BlockWriter {
  readonly #lines: string[] = [];
  readonly #words = new WordCache((line) => this.#lines.push(line));
  /** The logic blocks, the execution condition first. */
  #blocks = Array.from({ length: DEPTH }, (_, depth) => bitCode("c", depth));
  #fixedTime = 0;
  #remaining: number;

  constructor(
    readonly sites: readonly Site[],
    readonly locked: boolean,
    /** No instruction after it can reach below the execution condition. */
    readonly endsRung: boolean,
    readonly isForced: (word: number) => boolean,
  ) {
    this.#remaining = sites.reduce((sum, site) => sum + longestTime(site), 0);
  }

  /** The body of `(cpu, m, p, step, call, all) => nextAddress`. */
  write(): string {
    for (const site of this.sites) {
      this.#remaining -= longestTime(site);
      this.#site(site);
    }
    this.#evaluate();
    if (this.endsRung) this.#blocks.length = 1;
    const end = (this.sites.at(-1) as Site).address + 1;
    const locals = [...VARIABLES, ...this.#words.locals].join();
    return `const c=cpu.conditions;let t=0,n=0,${locals};\n${this.#lines.join("\n")}\n${this.#handOver()}return ${end};`;
  }

  #site(site: Site): void {
    const { behaviour, timing } = site;
    if (behaviour.kind === "contact" || behaviour.kind === "join") {
      const value = behaviour.kind === "join" ? this.#pop() : this.#words.read(site.a, behaviour.inverted);
      this.#push(behaviour.join === "load" ? value : joined(this.#pop(), behaviour.join, value));
      this.#fixedTime += timing.on;
      return;
    }
    this.#evaluate();
    if (this.locked && !(behaviour.kind === "watcher" && behaviour.runsInterlocked)) {
      this.#take(site.inputs);
      if (behaviour.kind === "coil" && behaviour.offInInterlock) this.#setBit(site.a, "0");
      this.#fixedTime += timing.off;
    } else if (behaviour.kind === "coil") this.#coil(site, behaviour);
    else if (isDirect(site)) this.#call(site);
    else this.#traced(site);
  }

  #coil({ a: bit, own, inputs: count, address, timing: { on, off } }: Site, coil: Coil): void {
    const [condition = OFF, upper = OFF] = this.#take(count);
    const other = coil.other === "previous" ? bitCode(`m[${own}]`) : upper;
    const inPlace = (value: BitCode) => moved(value, bit & 31);
    this.#setBit(bit, coil.code(inPlace(condition), inPlace(this.#words.read(bit)), inPlace(other)));
    if (coil.other === "previous") this.#lines.push(`n=${packed([condition])};${callIf(`n^m[${own}]`, address)}`);
    this.#fixedTime += off;
    if (on !== off)
      this.#lines.push(`t+=${on - off}&-(${packed([count > 1 ? joined(upper, "or", condition) : condition])});`);
  }

  #call(site: Site): void {
    const {
      behaviour,
      address,
      own,
      differentiated,
      timing: { on, off },
    } = site;
    const taken = this.#take(site.inputs);
    this.#lines.push(`n=${site.inputs === 0 ? "1" : this.locked ? "0" : packed(taken)};`);
    const needed =
      behaviour.kind === "watcher" ? behaviour.needsRun?.(site, "n") : differentiated ? `n^m[${own}]` : "n";
    const executed = differentiated ? `n&~m[${own}]` : "-n>>>31";
    this.#fixedTime += off;
    if (on !== off) this.#lines.push(`t+=${on - off}&-(${executed});`);
    if (behaviour.kind === "watcher" && needed && site.setsEr) this.#words.write(SR.ER, "0");
    this.#words.forget();
    this.#lines.push(callIf(needed ?? "1", address));
  }

  /** Hands one instruction to the tracer, and leaves the block if it jumped or an alarm has come near. */
  #traced(site: Site): void {
    const leaves =
      site === this.sites.at(-1) ? "true" : `n!==${site.address + 1}||cpu.now+${this.#remaining}>=cpu.alarm`;
    this.#words.forget();
    this.#lines.push(`${this.#handOver()}n=step(cpu,${site.address});if(${leaves})return n;t=0;`);
    this.#fixedTime = 0;
    this.#take(site.inputs);
  }

  #handOver(): string {
    return `cpu.now+=t+${this.#fixedTime};cpu.conditions=${packed(this.#blocks)};`;
  }

  #push(value: BitCode): void {
    this.#blocks = [value, ...this.#blocks.slice(0, DEPTH - 1)];
    if (value.code.length > LONGEST_EXPRESSION) this.#evaluate();
  }

  /** Puts the blocks that are still expressions into locals, before anything can change the words that they read. */
  #evaluate(): void {
    const inUse = new Set(this.#blocks.flatMap(({ code }) => code.match(/r\d+/g) ?? []));
    this.#blocks = this.#blocks.map((block) => {
      if (!/[w|&]/.test(block.code)) return block;
      const code = VARIABLES.find((variable) => !inUse.has(variable)) as string;
      inUse.add(code);
      this.#lines.push(`${code}=${block.code};`);
      return { ...block, code };
    });
  }

  #pop(): BitCode {
    const [top = OFF, ...rest] = this.#blocks;
    this.#blocks = [...rest, OFF];
    return top;
  }

  /** The conditions of an instruction, the last one first. That one stays as the execution condition. */
  #take(count: number): BitCode[] {
    const inputs = this.#blocks.slice(0, count);
    for (let taken = 1; taken < count; taken++) this.#blocks = [...this.#blocks.toSpliced(1, 1), OFF];
    return inputs;
  }

  #setBit(bit: Bit, value: string): void {
    const word = bit >> 4;
    if (isReadOnlyWord(word)) return;
    if (!this.isForced(word)) this.#words.write(bit, value);
    else {
      const { code: before } = this.#words.read(bit);
      this.#words.write(bit, `${before}^(${before}^(${value}))&~(cpu.memory.heldBits(${word})<<${bit & 16})`);
    }
  }
}
