/**
 * Writes a run of instructions as the source of one JavaScript function. Only numbers go into it, never a user's text.
 *
 * Contacts and coils are inline. They reach memory two words at a time, through `p`, and each such pair stays in a
 * local variable between calls; that halves the loads. The logic blocks are expressions or locals, of which only bit 0
 * counts. Fixed execution times are summed here, and only the rest at run time, in `t`.
 *
 * The code has no branch that holds work. V8 throws a function's optimised code away the first time that such a branch
 * is taken, and a plant program takes new ones for minutes.
 */

import { isReadOnlyWord } from "../memory/system";
import type { Coil } from "./behaviour";
import type { Site } from "./site";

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

export class BlockWriter {
  readonly #lines: string[] = [];
  /** The logic blocks as expressions, the execution condition first. */
  #blocks = Array.from({ length: DEPTH }, (_, depth) => `(c>>${depth})`);
  readonly #declared = new Set<number>();
  readonly #loaded = new Set<number>();
  readonly #changed = new Set<number>();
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

  /** The body of `(cpu, m, p, sites, step, call) => nextAddress`. */
  write(): string {
    for (const site of this.sites) {
      this.#remaining -= longestTime(site);
      this.#site(site);
    }
    this.#evaluate();
    this.#flush();
    if (this.endsRung) this.#blocks.length = 1;
    const end = (this.sites.at(-1) as Site).address + 1;
    const locals = [...VARIABLES, ...[...this.#declared].map((word) => `w${word}`)].join();
    return `const c=cpu.conditions;let t=0,n=0,${locals};\n${this.#lines.join("\n")}\n${this.#handOver()}return ${end};`;
  }

  #site(site: Site): void {
    const { behaviour, timing } = site;
    if (behaviour.kind === "contact" || behaviour.kind === "join") {
      const value = behaviour.kind === "join" ? this.#pop() : `${behaviour.inverted ? "~" : ""}${this.#bit(site.a)}`;
      if (behaviour.join === "load") this.#push(value);
      else this.#push(`(${this.#pop()}${behaviour.join === "and" ? "&" : "|"}${value})`);
      this.#fixedTime += timing.on;
      return;
    }
    this.#evaluate();
    if (this.locked && !(behaviour.kind === "watcher" && behaviour.runsInterlocked)) {
      this.#take(site.inputs);
      if (behaviour.kind === "coil" && behaviour.offInInterlock) this.#setBit(site.a, "0");
      this.#fixedTime += timing.off;
    } else if (behaviour.kind === "coil") this.#coil(site, behaviour);
    else if (!isDirect(site)) this.#traced(site);
    else this.#call(site);
  }

  #coil(site: Site, coil: Coil): void {
    const inputs = this.#take(site.inputs);
    const [condition = "0", upper = "0"] = inputs;
    const previous = `m[${site.own}]`;
    this.#setBit(site.a, coil.code(condition, this.#bit(site.a), coil.other === "previous" ? previous : upper));
    if (coil.other === "previous") this.#lines.push(`cpu.memory.store(${site.own},${condition}&1);`);
    this.#spend(site, `(${inputs.join("|")})&1`);
  }

  #call(site: Site): void {
    const taken = this.#take(site.inputs);
    const inputs = site.inputs === 0 ? "1" : this.locked ? "0" : packed(taken);
    this.#flush();
    const self = `sites[${site.address}]`;
    if (site.behaviour.kind === "operation") this.#lines.push(`t+=call(cpu,${self},${inputs});`);
    else {
      this.#lines.push(`n=${inputs};${self}.behaviour.run(cpu,${self},n);${site.setsEr ? "cpu.settle();" : ""}`);
      this.#spend(site, "-n>>>31");
    }
    this.#loaded.clear();
  }

  /** Hands one instruction to the tracer, and leaves the block if it jumped or an alarm has come near. */
  #traced(site: Site): void {
    const leaves =
      site === this.sites.at(-1) ? "true" : `n!==${site.address + 1}||cpu.now+${this.#remaining}>=cpu.alarm`;
    this.#flush();
    this.#lines.push(`${this.#handOver()}n=step(cpu,${site.address});if(${leaves})return n;t=0;`);
    this.#fixedTime = 0;
    this.#take(site.inputs);
    this.#loaded.clear();
  }

  #handOver(): string {
    return `cpu.now+=t+${this.#fixedTime};cpu.conditions=${packed(this.#blocks)};`;
  }

  #spend({ timing: { on, off } }: Site, condition: string): void {
    this.#fixedTime += off;
    if (on !== off) this.#lines.push(`t+=${on - off}&-(${condition});`);
  }

  #push(value: string): void {
    this.#blocks = [value, ...this.#blocks.slice(0, DEPTH - 1)];
    if (value.length > LONGEST_EXPRESSION) this.#evaluate();
  }

  /** Puts the blocks that are still expressions into locals, before anything can change the words that they read. */
  #evaluate(): void {
    const inUse = new Set(this.#blocks.join().match(/r\d+/g));
    this.#blocks = this.#blocks.map((block) => {
      if (!/[w|&]/.test(block)) return block;
      const name = VARIABLES.find((variable) => !inUse.has(variable)) as string;
      inUse.add(name);
      this.#lines.push(`${name}=${block};`);
      return name;
    });
  }

  #pop(): string {
    const [top = "0", ...rest] = this.#blocks;
    this.#blocks = [...rest, "0"];
    return top;
  }

  /** The conditions of an instruction, the last one first. That one stays as the execution condition. */
  #take(count: number): string[] {
    const inputs = this.#blocks.slice(0, count);
    for (let taken = 1; taken < count; taken++) this.#blocks = [...this.#blocks.toSpliced(1, 1), "0"];
    return inputs;
  }

  #pair(index: number): string {
    if (!this.#loaded.has(index)) this.#lines.push(`w${index}=p[${index}];`);
    this.#declared.add(index);
    this.#loaded.add(index);
    return `w${index}`;
  }

  #bit(bit: number): string {
    return `(${this.#pair(bit >> 5)}>>${bit & 31})`;
  }

  #setBit(bit: number, value: string): void {
    const [index, position] = [bit >> 4, bit & 31];
    if (isReadOnlyWord(index)) return;
    const word = this.#pair(bit >> 5);
    const next = `${word}&${~(1 << position)}|((${value})&1)<<${position}`;
    this.#lines.push(
      this.isForced(index)
        ? `${word}^=(${word}^(${next}))&~(cpu.memory.heldBits(${index})<<${bit & 16});`
        : `${word}=${next};`,
    );
    this.#changed.add(bit >> 5);
  }

  #flush(): void {
    for (const index of this.#changed) this.#lines.push(`p[${index}]=w${index};`);
    this.#changed.clear();
  }
}

/** Conditions as the bits of one number, the first lowest. */
const packed = (conditions: readonly string[]) =>
  conditions.map((name, bit) => (bit === 0 ? `${name}&1` : `(${name}&1)<<${bit}`)).join("|");
