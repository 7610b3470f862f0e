/** The recording file: MCAP, with these topics. docs/formats.md describes it for other tools. */

import type { Configuration, MachineState } from "@rungback/core";
import type { Position } from "../tape";

export const FORMAT_VERSION = 2;
export const PROFILE = "rungback";

/** A topic's channel id is its position here, from 1. Version 1 has `input`, one a message, in place of `inputs`. */
export const TOPICS = ["header", "program", "input", "checkpoint", "mark", "bookmark", "inputs"] as const;
export type Topic = (typeof TOPICS)[number];
export const isDeflated = (topic: Topic): boolean =>
  topic === "program" || topic === "checkpoint" || topic === "inputs";

/** Once inflated. */
export const LARGEST_MESSAGE = 32 * 1024 * 1024;

export interface Header {
  readonly version: number;
  readonly plugins: readonly { readonly name: string; readonly version: string }[];
  readonly plcs: readonly { readonly name: string; readonly configuration: Configuration }[];
}

/** How far a PLC had got when a chunk was written. */
export interface Mark extends Position {
  readonly plc: number;
  /** Absent if a plugin had failed. */
  readonly hash?: string;
}

/** Decimal numbers between commas, which is several times quicker to write than the list that version 1 has. */
export type StoredWords = string | readonly number[];

export interface StoredCheckpoint extends Mark {
  readonly state: Omit<MachineState, "memory">;
  /** The pages that differ from the checkpoint before, by number. */
  readonly pages: Readonly<Record<number, StoredWords>>;
  readonly changes?: { readonly bits: StoredWords; readonly words: StoredWords };
}
