/** The ports of the CPU and its Board, with the places of their settings and flags (W303 8-1, 3-4). */

import { quote, refuse } from "@rungback/ladder";
import { type Bit, bitOf } from "../memory/map";
import { SR } from "../memory/system";

export interface PortLayout {
  /** The first of its five PC Setup words, or the words themselves where switches set them. */
  readonly setup: number | readonly number[];
  readonly highestMode: number;
  /** The first of eight bits: the error code, then error, ready to send, reception complete and overflow. */
  readonly flags?: Bit;
  readonly readyFlag?: Bit;
  readonly counter?: number;
  readonly resetBit?: Bit;
  /** For the Board's ports, the bit of SR 268 that tells of a bad setting. */
  readonly badSetupFlag?: Bit;
}

export const BUILT_IN_PORTS: Readonly<Record<string, PortLayout>> = {
  rs232c: { setup: 6645, highestMode: 5, flags: bitOf(264, 0), counter: 265, resetBit: SR.rs232cPortReset },
  peripheral: { setup: 6650, highestMode: 1, flags: bitOf(264, 8), counter: 266, resetBit: SR.peripheralPortReset },
  A: {
    setup: 6555,
    highestMode: 6,
    flags: bitOf(283, 0),
    counter: 284,
    resetBit: bitOf(289, 0),
    badSetupFlag: bitOf(268, 14),
  },
  B: {
    setup: 6550,
    highestMode: 6,
    flags: bitOf(283, 8),
    counter: 285,
    resetBit: bitOf(289, 1),
    badSetupFlag: bitOf(268, 13),
  },
};

/** A port's name in our spelling: `RS-232C` is `rs232c`, and `a` is `A`. */
export function portName(text: string): string {
  const key = text.trim().toLowerCase();
  if (!/^[\w-]+$/.test(key)) refuse(`${quote(text)} is not the name of a port.`);
  return /^rs-?232c?$/.test(key) ? "rs232c" : key.length === 1 ? key.toUpperCase() : key;
}
