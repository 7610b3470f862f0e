/**
 * Writes a run of instructions as the source of one JavaScript function. Only numbers go into it, never a user's text.
 *
 * Contacts and coils are inline, on words that stay in local variables between calls. The logic blocks are locals
 * too, of which only bit 0 counts. Fixed execution times are summed here, and only the rest at run time, in `t`.
 */

import { isReadOnlyWord, SR_WORD } from "../memory/system";
import type { Coil, Operation, Watcher } from "./behaviour";
import { ER_MASK } from "./operands";
import type { Site } from "./site";

const DEPTH = 8;
const VARIABLES = Array.from({ length: DEPTH + 1 }, (_, index) => `r${index}`);

/** Whether compiled code can call the definition directly, with no need of the clock. */
function isDirect({ behaviour, indirect, timing }: Site): boolean {
  return (
    !timing.varying &&
    (behaviour.kind === "operation" ? !indirect : behaviour.kind === "watcher" && behaviour.local === true)
  );
}

const isInline = (site: Site) => site.behaviour.kind !== "action" && (!("run" in site.behaviour) || isDirect(site));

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
    readonly isForced: (word: number) => boolean,
  ) {
    this.#remaining = sites.reduce((sum, site) => sum + longestTime(site), 0);
  }

  /** The body of `(cpu, m, sites, step) => nextAddress`. */
  write(): string {
    for (const site of this.sites) {
      this.#remaining -= longestTime(site);
      this.#site(site);
    }
    this.#flush();
    const end = (this.sites.at(-1) as Site).address + 1;
    const locals = [...VARIABLES, ...[...this.#declared].map((word) => `w${word}`)].join();
    return `const c=cpu.conditions;let t=0,n=0,${locals};\n${this.#lines.join("\n")}\n${this.#handOver()}return ${end};`;
  }

  #site(site: Site): void {
    const { behaviour, timing } = site;
    if (behaviour.kind === "contact" || behaviour.kind === "join") {
      const value = behaviour.kind === "join" ? this.#pop() : `${behaviour.inverted ? "~" : ""}${this.#bit(site.a)}`;
      if (behaviour.join === "load") this.#push(value);
      else this.#push(`${this.#pop()}${behaviour.join === "and" ? "&" : "|"}${value}`);
      this.#fixedTime += timing.on;
    } else if (this.locked && !(behaviour.kind === "watcher" && behaviour.runsInterlocked)) {
      this.#take(site.inputs);
      if (behaviour.kind === "coil" && behaviour.offInInterlock) this.#setBit(site.a, "0");
      this.#fixedTime += timing.off;
    } else if (behaviour.kind === "coil") this.#coil(site, behaviour);
    else if (behaviour.kind === "action" || !isDirect(site)) this.#traced(site);
    else this.#call(site, behaviour);
  }

  #coil(site: Site, coil: Coil): void {
    const inputs = this.#take(site.inputs);
    const [condition = "0", upper = "0"] = inputs;
    const previous = `m[${site.own}]`;
    this.#setBit(site.a, coil.code(condition, this.#bit(site.a), coil.other === "previous" ? previous : upper));
    if (coil.other === "previous")
      this.#lines.push(`if(${previous}!==(${condition}&1))cpu.memory.store(${site.own},${condition}&1);`);
    this.#spend(site, `(${inputs.join("|")})&1`);
  }

  #call(site: Site, behaviour: Operation | Watcher): void {
    const taken = this.#take(site.inputs);
    let inputs = site.inputs === 0 ? "1" : this.locked ? "0" : packed(taken);
    if (site.differentiated) {
      this.#lines.push(`n=m[${site.own}];if(n!==(${inputs}))cpu.memory.store(${site.own},n^1);n=(${inputs})&~n;`);
      inputs = "n";
    }
    const { address, a, b, c } = site;
    const settle = site.setsEr ? "cpu.settle();" : "";
    const run = `sites[${address}].behaviour.run`;
    this.#flush();
    if (behaviour.kind === "operation") this.#lines.push(`if(${inputs}){${run}(cpu,${a},${b},${c});${settle}}`);
    else {
      const call = `${run}(cpu,sites[${address}],${inputs});${behaviour.executesWhenOff ? settle : settle && `if(${inputs})${settle}`}`;
      const atRest = behaviour.atRest?.(site, inputs);
      const clearEr = settle && `m[${SR_WORD.flags2}]&=${~ER_MASK};`;
      this.#lines.push(atRest ? `if(${atRest}){${clearEr}}else{${call}}` : call);
    }
    this.#loaded.clear();
    this.#spend(site, inputs);
  }

  /** Hands one instruction to the tracer, and leaves the block if it jumped or an alarm has come near. */
  #traced(site: Site): void {
    const { address, behaviour, timing } = site;
    this.#flush();
    const leaves = site === this.sites.at(-1) ? "true" : `n!==${address + 1}||cpu.now+${this.#remaining}>=cpu.alarm`;
    const call = `${this.#handOver()}n=step(cpu,${address});if(${leaves})return n;t=${-this.#fixedTime};`;
    const passable = behaviour.kind !== "watcher" && site.inputs === 1;
    const [condition] = this.#blocks;
    const wanted = site.differentiated ? `(${condition}&1)!==m[${site.own}]` : `${condition}&1`;
    this.#lines.push(passable ? `if(${wanted}){${call}}else t+=${timing.off};` : call);
    this.#take(site.inputs);
    this.#loaded.clear();
  }

  #handOver(): string {
    return `cpu.now+=t+${this.#fixedTime};cpu.conditions=${packed(this.#blocks)};`;
  }

  #spend({ timing: { on, off } }: Site, condition: string): void {
    this.#fixedTime += off;
    if (on !== off) this.#lines.push(`if(${condition})t+=${on - off};`);
  }

  #push(value: string): void {
    const name = VARIABLES.find((variable) => !this.#blocks.includes(variable)) as string;
    this.#lines.push(`${name}=${value};`);
    this.#blocks = [name, ...this.#blocks.slice(0, DEPTH - 1)];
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

  #word(index: number): string {
    if (!this.#loaded.has(index)) this.#lines.push(`w${index}=m[${index}];`);
    this.#declared.add(index);
    this.#loaded.add(index);
    return `w${index}`;
  }

  #bit(bit: number): string {
    return `(${this.#word(bit >> 4)}>>${bit & 15})`;
  }

  #setBit(bit: number, value: string): void {
    const [index, position] = [bit >> 4, bit & 15];
    if (isReadOnlyWord(index)) return;
    const word = this.#word(index);
    const next = `${word}&${~(1 << position)}|((${value})&1)<<${position}`;
    this.#lines.push(
      this.isForced(index) ? `${word}^=(${word}^(${next}))&~cpu.memory.heldBits(${index});` : `${word}=${next};`,
    );
    this.#changed.add(index);
  }

  #flush(): void {
    for (const index of this.#changed) this.#lines.push(`m[${index}]=w${index};`);
    this.#changed.clear();
  }
}

/** Conditions as the bits of one number, the first lowest. */
const packed = (conditions: readonly string[]) =>
  conditions.map((name, bit) => (bit === 0 ? `${name}&1` : `(${name}&1)<<${bit}`)).join("|");
