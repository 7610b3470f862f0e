/** What is kept of a run: its configuration, every input, and now and then the whole state. All else is replayed. */

import type { Catalog, Changes, Configuration, Input, MachineState } from "@rungback/core";

/** Where an input came from, if not from the user: the plant model, or a cycle of another PLC of the plant. */
export type Origin = { readonly model: true } | { readonly plc: string; readonly cycle: number };

export interface LoggedInput {
  /** It came after this cycle, and before the next. */
  readonly cycle: number;
  readonly time: number;
  readonly input: Input;
  readonly origin?: Origin;
}

/** A point of a run: the end of a cycle, with this many inputs applied. */
export interface Position {
  readonly cycle: number;
  readonly time: number;
  readonly inputs: number;
}

/** Always taken as its cycle ended, before any later input. */
export interface Checkpoint extends Position {
  readonly state: MachineState;
  /** Since the checkpoint before. */
  readonly changes?: Changes;
}

/** The last point of a run, with the means to tell whether a replay has arrived in the same state. */
export interface Ending extends Position {
  matches?(state: MachineState): boolean;
}

export interface Bookmark {
  readonly name: string;
  readonly cycle: number;
}

export interface Tape {
  readonly configuration: Configuration;
  readonly catalog: Catalog;
  readonly inputs: LoggedInput[];
  readonly checkpoints: Checkpoint[];
  readonly bookmarks: Bookmark[];
  ending(): Ending;
  /** For a live twin: its state now, unless a plugin has failed. */
  readonly present?: () => MachineState | undefined;
  /** For a live twin: these are called at each checkpoint, a moment at which a file can be brought up to date. */
  readonly listeners?: Set<() => void>;
}

/** How many of the items, which are in order, pass. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last checkpoint at or before a cycle. */
export const checkpointBefore = ({ checkpoints }: Tape, cycle: number): number =>
  Math.max(0, countWhile(checkpoints, (checkpoint) => checkpoint.cycle <= cycle) - 1);

export const inputsBefore = ({ inputs }: Tape, cycle: number): number =>
  countWhile(inputs, (logged) => logged.cycle < cycle);
