/** What the page asks of the server, and what it gets. The page holds the chosen moment; the server holds the plant. */

import type { Input, Mode, PlainData, PlcError, TerminalSpec } from "@rungback/core";
import type { Program, Signature } from "@rungback/ladder";
import type { Cause, Explanation, Step } from "@rungback/recorder";

/** A moment of one PLC. Without a cycle it is the present; with a step, within that cycle. */
export interface Cursor {
  readonly plc: string;
  readonly cycle?: number;
  /** In place of a cycle, while it is not yet known which one had ended by this time. */
  readonly time?: number;
  readonly step?: number;
}

export interface FrameRequest {
  readonly cursor: Cursor;
  /** The program addresses in view, and the names whose values are wanted. */
  readonly span: readonly [number, number];
  readonly names: readonly string[];
  readonly traffic: boolean;
}

export interface UnitPanel {
  readonly name: string;
  readonly model: string;
  readonly title: string;
  readonly place: string;
  readonly state: unknown;
  readonly terminals: readonly (TerminalSpec & {
    readonly name: string;
    readonly key: string;
    readonly label?: string;
    readonly value: boolean | number;
  })[];
}

export interface Mark {
  readonly kind: "input" | "interrupt" | "error";
  readonly cycle: number;
  readonly time: number;
  readonly text: string;
}

/** For an instruction that ran: its execution condition after it, whether it executed, and whether a contact conducted. */
export const FLOW = { condition: 1, executed: 2, conducts: 4 } as const;

export interface Frame {
  readonly title: string;
  readonly branches: readonly string[];
  readonly branch: number;
  readonly plcs: readonly string[];
  readonly plc: string;
  /** Changes whenever the program to show does. */
  readonly programId: number;
  readonly present: {
    readonly cycle: number;
    readonly time: number;
    readonly playing: boolean;
    readonly speed: number | null;
  };
  readonly cycle: number;
  readonly time: number;
  readonly stepCount: number;
  readonly step?: Step;
  readonly cpu: {
    readonly model: string;
    readonly mode: Mode;
    readonly powered: boolean;
    readonly running: boolean;
    readonly cycleTime: number;
    readonly outputsOff: boolean;
    readonly errors: readonly PlcError[];
    readonly messages: readonly string[];
  };
  /** The program addresses that `flow` covers. */
  readonly span: FrameRequest["span"];
  readonly flow: Readonly<Record<number, number>>;
  /** Null for a name that means nothing. */
  readonly values: Readonly<Record<string, boolean | number | null>>;
  readonly forced: readonly string[];
  readonly units: readonly UnitPanel[];
  readonly marks: readonly Mark[];
  readonly traffic: readonly { readonly cycle: number; readonly time: number; readonly text: string }[];
  /** The Programming Console's display, once it is plugged in. */
  readonly console?: readonly [string, string];
  /** The last thing that went wrong by itself, such as a reload. */
  readonly notice?: { readonly id: number; readonly text: string };
}

export interface Trend {
  readonly from: number;
  readonly to: number;
  readonly signals: readonly { readonly name: string; readonly kind: "bit" | "word" | "level" }[];
  readonly times: readonly number[];
  readonly values: readonly (readonly number[])[];
}

export type Change =
  | { readonly set: string; readonly value: string | number | boolean }
  | { readonly send: string; readonly message: PlainData }
  | { readonly input: Input }
  | { readonly key: string }
  | { readonly releaseKey: true }
  | { readonly plugConsole: true }
  | { readonly modeSwitch: Mode };

export interface Api {
  frame(request: FrameRequest): Frame;
  program(cursor: Cursor): { readonly program: Program; readonly signatures: readonly Signature[] };

  why(request: { cursor: Cursor; name: string }): Cause & Pick<Explanation, "blockedBy">;
  findChange(request: { cursor: Cursor; name: string; forwards: boolean }): number | null;
  trend(request: { cursor: Cursor; names: readonly string[]; length: number }): Trend;
  /** `speed` is null for flat out. `until` is a condition such as `DM 0100 >= 0050`. */
  play(request: { plc: string; speed: number | null; until?: string }): void;
  pause(request: null): void;
  scan(request: { plc: string }): void;
  /** In the past it forks first. Returns false where a key of the console was refused. */
  change(request: { cursor: Cursor; change: Change }): boolean;
  chooseBranch(branch: number): void;
  open(files: readonly { name: string; base64: string }[]): void;
}
