/** The console is a state machine whose states are screens. */

import { type Machine, type Mode, machineOf, type Plc } from "@rungback/core";
import { type Address, padDigits, refuse } from "@rungback/ladder";

export const WIDTH = 16;

export interface Screen {
  /** Worked out afresh each time, so that values are live. */
  lines(): readonly [string, string];
  /** The screen that a key leads to; undefined where the key has no meaning. CLR goes home unless it is handled. */
  key(key: string): Screen | undefined;
}

/** What lasts from screen to screen. */
export class Context {
  /** The items of the monitor, the leftmost first. */
  monitored: Address[] = [];
  /** A bit that is forced for as long as its key is down. */
  held: string | undefined;
  buzzer = true;
  home!: (address?: number) => Screen;

  constructor(readonly plc: Plc) {}

  get machine(): Machine {
    return machineOf(this.plc);
  }

  require(...modes: Mode[]): void {
    if (!modes.includes(this.plc.mode)) refuse(`Not in ${this.plc.mode} mode.`);
  }
}

export const fiveDigits = (address: number): string => padDigits(address, 5);

/** One text at the left of the line, and one at the right. */
export const spread = (left: string, right: string): string => left + right.padStart(WIDTH - left.length);

/** A screen with fixed text, and the keys that lead on from it. */
export const screen = (
  top: string,
  bottom = "",
  keys: Readonly<Record<string, () => Screen | undefined>> = {},
): Screen => ({
  lines: () => [top, bottom],
  key: (key) => (Object.hasOwn(keys, key) ? keys[key]?.() : undefined),
});
