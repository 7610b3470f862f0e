/** Host Link frames (W303 8-2-2), and how a long response is divided among them. */

import { byteValues } from "@rungback/core";

export const CR = "\r";
export const LONGEST_FRAME = 132;

export const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, "0");

/** The frame check sequence of the characters before it. */
export const fcs = (text: string): string =>
  hex(
    byteValues(text).reduce((sum, byte) => sum ^ byte, 0),
    2,
  );

/** The last frame of a message ends with the terminator, and the others with the delimiter alone. */
export const frame = (text: string, last = true): string => `${text}${fcs(text)}${last ? "*" : ""}${CR}`;

export interface Frame {
  /** All that stands before the FCS. */
  readonly text: string;
  readonly last: boolean;
  readonly given: string;
  readonly expected: string;
  readonly sound: boolean;
}

/** `line` is a frame without its CR. Some hosts write the FCS in lower case, or drop its leading zero. */
export function readFrame(line: string): Frame {
  const last = line.endsWith("*");
  const body = last ? line.slice(0, -1) : line;
  const [usual, short] = [2, 1].map((digits): Frame => {
    const [text, given] = [body.slice(0, -digits), body.slice(-digits)];
    return { text, last, given, expected: fcs(text), sound: given.toUpperCase().padStart(2, "0") === fcs(text) };
  }) as [Frame, Frame];
  // A wrong FCS of two digits can pass for a right one of one digit, but not with a text of a possible length.
  return !usual.sound && short.sound && hasLikelyLength(short.text) ? short : usual;
}

function hasLikelyLength(text: string): boolean {
  const header = text.slice(3, 5);
  return text.startsWith("@") && (header === "TS" || header === "WG" || text.length % 2 === 1);
}

/** How many of `items` go into the next frame, which has `room` characters left with a delimiter. */
export function itemsThatFit(items: readonly string[], room: number): number {
  let [count, length] = [0, 0];
  while (count < items.length && length + (items[count] as string).length <= room)
    length += (items[count++] as string).length;
  // The last frame needs one more character, for its terminator.
  return count === items.length && length === room && count > 1 ? count - 1 : count;
}
