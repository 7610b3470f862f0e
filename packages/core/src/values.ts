/** Values as users write them, and as we show them. */

import { type Address, formatAddress, formatWord, quote, refuse } from "@rungback/ladder";
import { readSwitch } from "./validation";

/** A bit is a boolean and a word a number. As text, a bit is `on` or `off` and a word up to four hex digits. */
export type Value = boolean | number | string;

export function bitValue(value: Value, name: string): boolean {
  return readSwitch(value) ?? refuse(`${name} is a bit, so it takes on or off, not ${quote(String(value))}.`);
}

/** Text is hex, or decimal after `&`. A negative number is stored in two's complement. */
export function wordValue(value: Value, name: string): number {
  const text = typeof value === "string" ? value.trim() : undefined;
  const hex = text && /^(?:#|0x)?([\da-f]{1,4})$/i.exec(text)?.[1];
  const number = hex ? Number.parseInt(hex, 16) : text && /^&-?\d+$/.test(text) ? Number(text.slice(1)) : value;
  if (typeof number === "number" && Number.isInteger(number) && number >= -0x8000 && number <= 0xffff)
    return number & 0xffff;
  const takes =
    text === undefined ? "a whole number from -32768 to 65535" : "up to four hex digits, or a decimal number after &";
  return refuse(`${name} is a word, so it takes ${takes}, not ${quote(String(value))}.`);
}

/** What is stored for a value, or for a list of consecutive words. */
export function storedValues(address: Address, value: Value | readonly Value[]): number[] {
  const name = formatAddress(address);
  if (address.bit === undefined) return [value].flat().map((word) => wordValue(word, name));
  if (typeof value === "object") refuse(`${name} is a bit, so it takes one value and no list.`);
  return [Number(bitValue(value, name))];
}

export const formatValue = (value: boolean | number): string =>
  typeof value === "number" ? formatWord(value) : value ? "on" : "off";

/** A string with one character for each byte, which is how ports carry bytes. */
export const byteString = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte & 0xff)).join("");

export const byteValues = (bytes: string): number[] => Array.from(bytes, (character) => character.charCodeAt(0) & 0xff);

const CONTROL_NAMES: Readonly<Record<string, string>> = { "\r": "CR", "\n": "LF", "\x02": "STX", "\x03": "ETX" };

/** Bytes for people: `@00RD<CR>`, with hex in brackets for what does not print. */
export const formatBytes = (bytes: string): string =>
  bytes.replace(/[^ -~]/g, (byte) => `<${CONTROL_NAMES[byte] ?? formatWord(byte.charCodeAt(0)).slice(2)}>`);
