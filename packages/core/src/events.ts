/** What a twin reports. Replaying a span gives the same events again. */

import type { PlcError } from "./cpu/errors";
import type { Mode } from "./cpu/status";
import type { Input } from "./inputs/schema";
import type { PlainData } from "./plain-data";
import type { Snapshot } from "./snapshot";

export interface Stamp {
  /** The cycle in which it happened. What happens between cycles carries the number of the one before. */
  readonly cycle: number;
  /** Simulated nanoseconds since the twin was made. */
  readonly time: number;
}

export type Occurrence =
  /** A cycle has ended. */
  | { readonly type: "scan"; readonly duration: number; snapshot(): Snapshot }
  /** `program`: by IORF(97) or MPRF(61). */
  | { readonly type: "io-refresh"; readonly by: "cycle" | "program" }
  | { readonly type: "interrupt"; readonly source: "input" | "scheduled" | "port"; readonly subroutine: number }
  | { readonly type: "input"; readonly input: Input }
  | { readonly type: "mode"; readonly mode: Mode; readonly powered: boolean; readonly running: boolean }
  | ({ readonly type: "error" } & PlcError)
  | { readonly type: "unit"; readonly unit: string; readonly name: string; readonly data?: PlainData }
  | {
      readonly type: "port";
      readonly port: string;
      readonly direction: "in" | "out";
      /** One character for each byte. */
      readonly bytes?: string;
      /** For links that are modelled without their bytes. */
      readonly message?: PlainData;
      /** What the protocol made of it. */
      readonly note?: string;
      /** When the last byte has left, or the message arrives. */
      readonly until?: number;
      /** The one client of a server that it is for. */
      readonly channel?: number;
    };

export type TwinEvent = Occurrence & Stamp;

/** The name of the `unit` event by which a Unit sends to the others on its bus. */
export const BROADCAST = "broadcast";

export interface Broadcast {
  readonly bus: string;
  readonly message: PlainData;
  readonly at: number;
}
