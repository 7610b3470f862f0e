/** The contract for what runs on a serial port. Bytes are strings with one character for each. */

import type { Draft } from "immer";
import type { PlainData } from "../plain-data";
import type { PlcAccess } from "../plugins/plc-access";
import type { PortSettings } from "./settings";

export interface PortFlags {
  /** 0 none, 1 parity, 2 framing, 3 overrun, 4 FCS, 5 time-out, 6 checksum, 7 command. */
  readonly errorCode?: number;
  readonly ready?: boolean;
  readonly complete?: boolean;
  readonly overflow?: boolean;
  /** The port's counter word, as it is to be stored. */
  readonly counter?: number;
}

export interface SendOptions {
  readonly note?: string;
  readonly delay?: number;
  /** The one host that is to get it. Without this, all do. */
  readonly channel?: number;
}

export interface PortContext {
  readonly name: string;
  readonly now: number;
  readonly settings: PortSettings;
  /** The Unit or Board that the port is on. */
  readonly owner?: { readonly model: string; readonly settings: unknown };
  readonly connected: boolean;
  /** False where the port is tied to a socket or a real serial device, and bytes take no simulated time. */
  readonly paced: boolean;
  /** When the last byte that was sent has left. */
  readonly busyUntil: number;
  readonly plc: PlcAccess;
  /** The bytes that have arrived since the last call. */
  take(): string;
  /** The same, kept apart by sender, where a server lets several hosts share the port. */
  takeEach(): readonly { readonly bytes: string; readonly channel?: number }[];
  /** Sends after `delay`, and after what is still going out. Returns when the last byte will have left. */
  send(bytes: string, options?: SendOptions): number;
  /** Says on `events$` what the protocol made of bytes that it received. */
  note(text: string, bytes?: string): void;
  /** For a link that is modelled without its bytes: a message that reaches the other end at time `at`. */
  post(message: PlainData, at: number): void;
  /** Asks for `service` at the first servicing from a time on, in place of any earlier request. */
  wakeAt(time: number): void;
  setFlags(flags: PortFlags): void;
}

export interface ProtocolDefinition<State extends object> {
  readonly name: string;
  /** The values of bits 12-15 of the port's first PC Setup word that select it. */
  readonly modes: readonly number[];
  /** At power-up, at a port reset, and when the port's settings change. */
  initialState(port: PortContext): State;
  /** In the port's slot of the cycle, when bytes or messages have come, it is due, or the CPU's state or watched words changed. */
  readonly service: (state: Draft<State>, port: PortContext, messages: readonly PlainData[]) => void;
  /** Before the port is given to another protocol or restarted, to take its flags down. */
  stop?(port: PortContext): void;
}

export interface AnyProtocol {
  readonly name: string;
  readonly modes: readonly number[];
}

export const defineProtocol = <State extends object>(
  definition: ProtocolDefinition<State>,
): ProtocolDefinition<State> => definition;
