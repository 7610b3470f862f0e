/** The CPU's state outside its words. It is plain data, and is replaced rather than changed, so snapshots share it. */

import type { Program } from "@rungback/ladder";
import type { Configuration } from "../configuration";
import { NEVER } from "../time";
import type { CalendarState } from "./calendar";
import type { Cassette } from "./cassette";
import type { DataTrace } from "./data-trace";
import type { PlcError } from "./errors";
import type { Message } from "./messages";
import type { CycleSetup } from "./setup";

export const MODES = ["PROGRAM", "MONITOR", "RUN"] as const;
export type Mode = (typeof MODES)[number];

export const BATTERY_STATES = ["good", "low", "missing"] as const;
export type Battery = (typeof BATTERY_STATES)[number];

/** The pins of the DIP switch (W303 2-5). */
export const DIP = { protect: 1, autoTransfer: 2, standardPort: 5, expansionTerminal: 6 } as const;

export interface InterruptState {
  /** Bit n stands for input interrupt n. */
  readonly masked: number;
  readonly pending: number;
  readonly allMasked: boolean;
  /** The scheduled interrupt: its interval and first delay in time units, and when it next comes. */
  readonly interval: number;
  readonly first: number;
  readonly due: number;
  readonly scheduledPending: boolean;
  /** Subroutines that a port has asked for. */
  readonly requested: readonly number[];
  /** The longest run of an interrupt subroutine so far, or -1. */
  readonly longest: number;
}

export const NO_INTERRUPTS: InterruptState = {
  masked: 0xffff,
  pending: 0,
  allMasked: false,
  interval: 0,
  first: 0,
  due: NEVER,
  scheduledPending: false,
  requested: [],
  longest: -1,
};

/** What the I/O table shows for each slot, by `rack-slot`. */
export type IoTable = Readonly<Record<string, string>>;

export interface Status {
  readonly powered: boolean;
  readonly poweredAt: number;
  readonly mode: Mode;
  /** The mode that the user last chose, which stands for the Programming Console's key switch. */
  readonly modeSwitch: Mode;
  readonly running: boolean;
  /** When operation last started, and its shortest cycle since. */
  readonly started: { readonly cycle: number; readonly time: number };
  readonly shortestCycle: number;
  readonly setup: CycleSetup;
  /** The most severe first. */
  readonly errors: readonly PlcError[];
  /** The next overseeing looks again for the causes of errors. */
  readonly diagnosisDue: boolean;
  readonly messages: readonly Message[];
  /** The first word of the text of LMSG(47). */
  readonly longMessage: number | null;
  readonly terminalMode: boolean;
  readonly interrupts: InterruptState;
  readonly calendar: CalendarState;
  /** The pins that are ON. */
  readonly dip: readonly number[];
  readonly battery: Battery;
  readonly cassette: Cassette | null;
  readonly ioTable: IoTable | null;
  readonly emBank: number;
  readonly expansionDm: number;
  readonly trace: DataTrace | null;
  /** An online edit that AR 2509 holds back. */
  readonly heldEdit: Program | null;
  /** Control bits that act when they go OFF, as the last overseeing saw them. */
  readonly restartBits: number;
  readonly historyResetBit: boolean;
}

/** A CPU that has never had power. */
export function initialStatus(
  { mode, dip, battery, cassette, ioTable, expansionDm, clock }: Configuration,
  setup: CycleSetup,
): Status {
  return {
    powered: false,
    poweredAt: 0,
    mode,
    modeSwitch: mode,
    running: false,
    started: { cycle: 0, time: 0 },
    shortestCycle: NEVER,
    setup,
    errors: [],
    diagnosisDue: false,
    messages: [],
    longMessage: null,
    terminalMode: false,
    interrupts: NO_INTERRUPTS,
    calendar: { shown: clock, since: 0, stopped: false },
    dip,
    battery,
    cassette,
    ioTable,
    emBank: 0,
    expansionDm,
    trace: null,
    heldEdit: null,
    restartBits: 0,
    historyResetBit: false,
  };
}
