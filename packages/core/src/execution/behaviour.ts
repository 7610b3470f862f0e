/** The kinds of thing that an instruction can be. The tracer and the compiler each know how to carry out every kind. */

import type { Cpu } from "../cpu/cpu";
import type { OperandRules } from "./operands";
import type { Site } from "./site";

/** A contact: `load` opens a logic block, the others join the execution condition. */
export interface Contact {
  readonly kind: "contact";
  readonly join: "load" | "and" | "or";
  readonly inverted: boolean;
}

/** AND LD and OR LD. */
export interface BlockJoin {
  readonly kind: "join";
  readonly join: "and" | "or";
}

/**
 * An instruction that drives one bit. Its next state is a function of three bits: the execution condition, the bit
 * itself, and one more, which is the upper input of KEEP or the condition at the previous execution. `code` says
 * the same as JavaScript. Both work bit by bit, so the bit may lie at any position.
 */
export interface Coil {
  readonly kind: "coil";
  readonly other?: "input" | "previous";
  readonly offInInterlock?: true;
  next(condition: number, bit: number, other: number): number;
  code(condition: string, bit: string, other: string): string;
}

/** Works on words and flags alone, when its condition is ON. Its operands come resolved. */
export interface Operation {
  readonly kind: "operation";
  run(cpu: OperandRules, a: number, b: number, c: number): void;
}

/** Like an operation, but it may use the rest of the CPU: the clock, the Units, the flow of the program. */
export interface Action {
  readonly kind: "action";
  /** Other actions do not run at all once a `*DM` pointer has failed. */
  readonly runsOnBadPointer?: true;
  run(cpu: Cpu, site: Site, a: number, b: number, c: number): void;
}

/**
 * Runs at every pass, whatever its conditions are. `inputs` holds them as bits, the last one lowest; for an @ form
 * it is 1 on the rising edge. It resolves its own operands, with `operandsOf`.
 */
export interface Watcher {
  readonly kind: "watcher";
  /** In an interlock it still runs, with its conditions OFF. */
  readonly runsInterlocked?: true;
  /** It writes ER with its conditions OFF too. */
  readonly executesWhenOff?: true;
  /** It uses only memory and the timer ticks, so compiled code can call it without bringing the clock up to date. */
  readonly local?: true;
  /** It can change the next address or the interlock, so compiled code hands over after it. */
  readonly steers?: true;
  /**
   * For a local one: JavaScript over the words `m` that gives 0 where `run` would do nothing but turn ER OFF, so that
   * compiled code can leave the call out. Undefined where that cannot be told.
   */
  needsRun?(site: Site, inputs: string): string | undefined;
  run(cpu: Cpu, site: Site, inputs: number): void;
}

export type Behaviour = Contact | BlockJoin | Coil | Operation | Action | Watcher;

/** Behaviours by mnemonic. */
export type Family = Readonly<Record<string, Behaviour>>;

export const operation = (run: Operation["run"]): Operation => ({ kind: "operation", run });

export const action = (run: Action["run"]): Action => ({ kind: "action", run });

export const watcher = (run: Watcher["run"], traits: Omit<Watcher, "kind" | "run"> = {}): Watcher => ({
  kind: "watcher",
  run,
  ...traits,
});
