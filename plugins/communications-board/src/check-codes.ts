/** The check codes and the length field of a message. */

import { byteString, byteValues, field, reading, times, wordValue } from "@rungback/core";
import * as z from "zod";

const sum = (bytes: number[], initial: number) => bytes.reduce((total, byte) => total + byte, initial);

const crc =
  (take: (register: number, byte: number) => number, shift: (register: number) => number) =>
  (bytes: number[], initial: number) =>
    bytes.reduce((register, byte) => times(8, () => 0).reduce(shift, take(register, byte)), initial);

const ALGORITHMS = {
  LRC: (bytes: number[], initial: number) => bytes.reduce((total, byte) => total ^ byte, initial),
  LRC2: (bytes: number[], initial: number) => -sum(bytes, initial),
  SUM: sum,
  SUM1: (bytes: number[], initial: number) => ~sum(bytes, initial),
  SUM2: (bytes: number[], initial: number) => -sum(bytes, initial),
  "CRC-16": crc(
    (register, byte) => register ^ byte,
    (register) => (register & 1 ? (register >> 1) ^ 0xa001 : register >> 1),
  ),
  "CRC-CCITT": crc(
    (register, byte) => register ^ (byte << 8),
    (register) => ((register << 1) ^ (register & 0x8000 ? 0x1021 : 0)) & 0xffff,
  ),
};

const NUMBER_FORM = {
  /** The size of the number. In ASCII it takes twice as many bytes on the line. */
  bytes: field.integer(1, 2).optional(),
  form: field.choice(["binary", "ascii"]).default("binary"),
  /** The low byte first. */
  reversed: field.boolean().default(false),
};

export const LENGTH = z.strictObject(NUMBER_FORM);

export const CHECK = z
  .strictObject({
    code: field.choice(Object.keys(ALGORITHMS) as [keyof typeof ALGORITHMS]),
    initial: z
      .union([z.string(), z.number()])
      .transform(reading((value) => wordValue(value, "initial")))
      .default(0),
    /** The first and last item that it covers, counted from 1; without them, all that stands before it. */
    from: field.integer(1, 96).default(1),
    to: field.integer(1, 96).optional(),
    ...NUMBER_FORM,
  })
  .transform((check) => ({ ...check, bytes: check.bytes ?? (check.code.startsWith("CRC") ? 2 : 1) }));

export type NumberForm = z.infer<typeof LENGTH>;
export type Check = z.infer<typeof CHECK>;

export const sizeOnLine = ({ bytes = 1, form }: NumberForm): number => (form === "ascii" ? 2 * bytes : bytes);

export function encodeNumber(value: number, { bytes = 1, form, reversed }: NumberForm): string {
  const values = times(bytes, (index) => (value >> (8 * (reversed ? index : bytes - 1 - index))) & 0xff);
  return form === "binary"
    ? byteString(values)
    : values.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join("");
}

export function decodeNumber(text: string, { form, reversed }: NumberForm): number {
  const values = form === "binary" ? byteValues(text) : (text.match(/../gs) ?? []).map((pair) => Number(`0x${pair}`));
  return (reversed ? values.reverse() : values).reduce((value, byte) => value * 256 + byte, 0);
}

export const checkCode = (check: Check, covered: string): string =>
  encodeNumber(ALGORITHMS[check.code](byteValues(covered), check.initial), check);
