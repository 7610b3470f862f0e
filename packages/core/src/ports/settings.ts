/** A port's five PC Setup words (W303 8-2-1, 8-3). A field out of range takes its default. */

import { fromBcd, isBcd } from "@rungback/ladder";
import { byteOf, digitOf } from "../instructions/bits";
import { MILLISECOND, SECOND } from "../time";

export interface PortSettings {
  /** 0 Host Link, 1 no-protocol, 2 and 3 one-to-one slave and master, 4 and 5 NT Link, 6 protocol macro. */
  readonly mode: number;
  /** Bits 08-11 of the first word: the words of a one-to-one link, or the highest PT number. */
  readonly linkDigit: number;
  readonly baudRate: number;
  readonly dataBits: number;
  readonly parity: "even" | "odd" | "none";
  readonly stopBits: number;
  /** The time of one character on the line, in nanoseconds. */
  readonly characterTime: number;
  readonly sendDelay: number;
  readonly node: number;
  /** No-protocol framing. Without an end code a frame ends after `frameLength` bytes. */
  readonly startCode: string;
  readonly endCode: string;
  readonly frameLength: number;
}

const BAUD_RATES = [1200, 2400, 4800, 9600, 19_200];
const PARITIES = ["even", "odd", "none"] as const;
/** 9,600 bit/s, 7 data bits, even parity, 2 stop bits. */
const [STANDARD_SPEED, STANDARD_FORMAT] = [3, 3];

export function readPortSettings(
  [first = 0, line = 0, delay = 0, framing = 0, codes = 0]: readonly number[],
  highestMode: number,
) {
  let valid = true;
  const bcd = (raw: number, highest: number, fallback = 0) => {
    if (isBcd(raw) && fromBcd(raw) <= highest) return fromBcd(raw);
    valid = false;
    return fallback;
  };
  const custom = bcd(digitOf(first, 0), 1) === 1;
  const baudRate = BAUD_RATES[custom ? bcd(byteOf(line, 0), 4, STANDARD_SPEED) : STANDARD_SPEED] as number;
  const format = custom ? bcd(byteOf(line, 1), 11, STANDARD_FORMAT) : STANDARD_FORMAT;
  const [dataBits, parity, stopBits] = [
    format < 6 ? 7 : 8,
    PARITIES[format % 3] as PortSettings["parity"],
    format % 6 < 3 ? 1 : 2,
  ];
  const ending = bcd(digitOf(framing, 3), 2);
  const mode = bcd(digitOf(first, 3), highestMode);
  bcd(digitOf(first, 1), 1);
  const settings: PortSettings = {
    mode,
    linkDigit: bcd(digitOf(first, 2), mode === 3 ? 2 : 7),
    baudRate,
    dataBits,
    parity,
    stopBits,
    characterTime: Math.round(((1 + dataBits + Number(parity !== "none") + stopBits) * SECOND) / baudRate),
    sendDelay: bcd(delay, 9999) * 10 * MILLISECOND,
    node: bcd(byteOf(framing, 0), 31),
    startCode: bcd(digitOf(framing, 2), 1) ? String.fromCharCode(byteOf(codes, 0)) : "",
    endCode: ending === 0 ? "" : ending === 1 ? String.fromCharCode(byteOf(codes, 1)) : "\r\n",
    frameLength: (ending === 0 && byteOf(codes, 1)) || 256,
  };
  return { settings, valid };
}
