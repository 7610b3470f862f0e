/** What is kept of a run: its configuration, every input, and now and then the whole state. All else is replayed. */

import type { Catalog, Changes, Configuration, MachineState } from "@rungback/core";
import { countWhile } from "./count-while";
import type { InputLog } from "./input-log";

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
  readonly inputs: InputLog;
  readonly checkpoints: Checkpoint[];
  readonly bookmarks: Bookmark[];
  ending(): Ending;
  /** For a live twin: its state now, unless a plugin has failed. */
  readonly present?: () => MachineState | undefined;
  /** For a live twin: these are called at each checkpoint, a moment at which a file can be brought up to date. */
  readonly listeners?: Set<() => void>;
}

/** The index of the last checkpoint at or before a cycle. */
export const checkpointBefore = ({ checkpoints }: Tape, cycle: number): number =>
  Math.max(0, countWhile(checkpoints, (checkpoint) => checkpoint.cycle <= cycle) - 1);
