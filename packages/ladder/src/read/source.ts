/** What every kind of program file comes down to, before its statements are read. */

import type { Problem, SourceLocation } from "../problem";

export interface SourceLine {
  readonly text: string;
  readonly source: SourceLocation;
  /** The file says that a rung starts here. */
  readonly rung?: { readonly section?: string; readonly comment?: string };
}

export interface SymbolRow {
  readonly name: string;
  /** BOOL, CHANNEL, NUMBER and so on; empty where the file gives none. */
  readonly type: string;
  readonly address: string;
  readonly comment: string;
  readonly source: SourceLocation;
}

export interface SourceFile {
  /** A listing is typed by people and may have a title or columns; a statement list is written by software. */
  readonly layout: "listing" | "statements";
  readonly lines: readonly SourceLine[];
  /** Local rows come before global ones, which they hide. */
  readonly symbols: readonly SymbolRow[];
  readonly cpu?: string;
  readonly expansionCodes?: Readonly<Record<number, string>>;
  readonly memory?: Readonly<Record<string, number>>;
  readonly notices: readonly Problem[];
}
