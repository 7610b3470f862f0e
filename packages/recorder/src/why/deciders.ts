/** Within one traced cycle: the contacts and operands that decided what an instruction did. */

import { Lock, REGION, type Site } from "@rungback/core";
import { type Condition, conditionsOf, definerOf, type InstructionSet, type Program } from "@rungback/ladder";
import type { Act, Read } from "../cycle-trace";

/** A read, and the position of the act that made it. */
export interface Reading extends Read {
  readonly position: number;
}

const known = new WeakMap<Program, Map<number, Condition[]>>();
const MOST_OPERANDS = 4;

export const siteOf = (act: Act | undefined): Site | undefined =>
  act?.doer.kind === "instruction" ? act.doer.site : undefined;

export class Deciders {
  readonly #conditions: Map<number, Condition[]>;
  /** For each program address, the positions at which it ran. */
  readonly #runs = new Map<number, number[]>();

  constructor(
    readonly acts: readonly Act[],
    readonly program: Program,
    instructionSet: InstructionSet,
  ) {
    this.#conditions = known.get(program) ?? conditionsOf(program, instructionSet);
    known.set(program, this.#conditions);
    for (const [position, act] of acts.entries()) {
      const address = siteOf(act)?.address;
      if (address === undefined) continue;
      if (!this.#runs.has(address)) this.#runs.set(address, []);
      this.#runs.get(address)?.push(position);
    }
  }

  lastRun(address: number, before = this.acts.length): number | undefined {
    return this.#runs.get(address)?.findLast((position) => position < before);
  }

  #holds(condition: Condition, before: number): boolean {
    const act = this.acts[this.lastRun(condition.address, before) ?? -1];
    const [site, read] = [siteOf(act), act?.reads[0]];
    if (condition.kind !== "contact") return condition.kind !== "missing" && act?.condition === true;
    return (
      read !== undefined &&
      site?.behaviour.kind === "contact" &&
      ((read.value & read.mask) !== 0) !== site.behaviour.inverted
    );
  }

  /** All contacts of a series that conducts, but of one that does not only the open ones; and the reverse in parallel. */
  #contacts(root: Condition, before: number): Reading[] {
    const found: Reading[] = [];
    const pending = new Set([root]);
    for (const condition of pending) {
      const position = this.lastRun(condition.address, before) ?? -1;
      const read = this.acts[position]?.reads[0];
      if (condition.kind === "contact" && read) found.push({ ...read, position });
      if (condition.kind !== "and" && condition.kind !== "or") continue;
      for (const side of [condition.left, condition.right])
        if (this.#holds(side, before) === this.#holds(condition, before)) pending.add(side);
    }
    return found.sort((a, b) => a.position - b.position);
  }

  /** The inputs that mattered: a reset that is ON overrules the others. */
  #inputs(position: number): Condition[] {
    const inputs = this.#conditions.get(siteOf(this.acts[position])?.address ?? -1) ?? [];
    const reset = inputs.length > 1 ? inputs.at(-1) : undefined;
    return reset && this.#holds(reset, position) ? [reset] : inputs;
  }

  #conditionOf(position: number): Reading[] {
    return this.#inputs(position).flatMap((condition) => this.#contacts(condition, position));
  }

  /** The positions of the IL, JMP, STEP and SBS that stand over a program address and ran before a position. */
  #guards(address: number, position: number): number[] {
    const { instructions } = this.program;
    const guards: (number | undefined)[] = [];
    const closed = new Set<string>();
    for (let at = address - 1; at >= 0; at--) {
      const instruction = instructions[at];
      const name =
        instruction && /^JM/.test(instruction.mnemonic)
          ? `${instruction.mnemonic}${definerOf(instruction)}`
          : instruction?.mnemonic;
      if (name === "SBN" && instruction) {
        const calls = (act: Act, index: number) =>
          index < position &&
          /^(SBS|MCRO)$/.test(siteOf(act)?.instruction.mnemonic ?? "") &&
          siteOf(act)?.a === definerOf(instruction);
        guards.push(this.acts.findLastIndex(calls));
        break;
      }
      if (name === "ILC" || name?.startsWith("JME")) closed.add(name === "ILC" ? "IL" : name.replace("JME", "JMP"));
      else if (name && /^(IL$|JMP|STEP)/.test(name) && !closed.has(name)) guards.push(this.lastRun(at, position));
      if (name === "STEP") closed.add(name);
    }
    return guards.filter((guard): guard is number => guard !== undefined && guard >= 0);
  }

  #guardReadings(guard: number): Reading[] {
    return [
      ...this.#conditionOf(guard),
      ...(this.acts[guard]?.reads.slice(0, 1) ?? []).map((read) => ({ ...read, position: guard })),
    ];
  }

  /** The guards whose condition was OFF. */
  #closedGuards(address: number, position: number): Reading[] {
    const isClosed = (guard: number) => {
      const act = this.acts[guard] as Act;
      const [read] = act.reads;
      return siteOf(act)?.instruction.mnemonic === "STEP"
        ? read !== undefined && (read.value & read.mask) === 0
        : !act.executed && (act.locks & Lock.interlock) === 0;
    };
    return this.#guards(address, position)
      .filter(isClosed)
      .flatMap((guard) => this.#guardReadings(guard));
  }

  /** What decided the act at a position. */
  of(position: number): Reading[] {
    const act = this.acts[position] as Act;
    const site = siteOf(act);
    if (!site) return [];
    if (act.locks !== 0) return this.#closedGuards(site.address, position);
    const isOwn = ({ index }: Read) => act.writes.some((write) => write.index === index) && index !== REGION.IR + 255;
    const operands = act.reads
      .filter((read) => !isOwn(read))
      .slice(0, MOST_OPERANDS)
      .map((read) => ({ ...read, position }));
    const guards = this.#guards(site.address, position).flatMap((guard) => this.#guardReadings(guard));
    return [...this.#conditionOf(position), ...operands, ...guards];
  }

  /** What keeps the instruction at a program address from turning its bit ON. */
  blocking(address: number): Reading[] {
    const position = this.lastRun(address);
    const act = this.acts[position ?? -1];
    if (position === undefined || !act || act.locks !== 0)
      return this.#closedGuards(address, position ?? this.acts.length);
    const mnemonic = siteOf(act)?.instruction.mnemonic;
    const inputs = this.#conditions.get(address) ?? [];
    const wantsOff = (index: number) =>
      mnemonic === "OUT NOT" || mnemonic === "RSET" || (inputs.length > 1 && index === inputs.length - 1);
    return inputs
      .filter((input, index) => this.#holds(input, position) === wantsOff(index))
      .flatMap((input) => this.#contacts(input, position));
  }
}
