/** Conversions (W303 5-18). */

import { type Family, operation } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import {
  bitsWhere,
  byteOf,
  countBits,
  digitOf,
  hasBit,
  highestBit,
  times,
  withByte,
  withDigit,
  withField,
} from "./bits";
import { storeBcd, storeBcdLong, storeLong, storeWord } from "./results";

const SEGMENTS = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x27, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71];
const HEX_DIGITS = "0123456789ABCDEF";
const [NO_PARITY, ODD_PARITY] = [0, 2];

/** The control word of MLPX and DMPX. `wide` is the form for bytes and 256 bits. */
function coderControl(cpu: Operands, operand: number) {
  const control = cpu.read(operand);
  const wide = digitOf(control, 3) === 1;
  cpu.check((control & (wide ? 0xefee : 0xffcc)) === 0);
  cpu.size = digitOf(control, 1) + 1;
  return { wide, first: digitOf(control, 0), count: cpu.size };
}

/** The control word of SDEC, ASC and HEX: digits of one word pair with a string of bytes, low byte first. */
function textControl(cpu: Operands, operand: number, highestParity: number) {
  const control = cpu.read(operand);
  const [first, count, half, parity] = [
    digitOf(control, 0),
    digitOf(control, 1) + 1,
    digitOf(control, 2),
    digitOf(control, 3),
  ];
  cpu.check(first <= 3 && count <= 4 && half <= 1 && parity <= highestParity);
  cpu.size = count;
  return { first, count, half, parity, words: (half + count + 1) >> 1 };
}

function withParity(character: number, parity: number): number {
  if (parity === NO_PARITY) return character;
  return (countBits(character) & 1) === Number(parity === ODD_PARITY) ? character : character | 0x80;
}

const digitsToBytes = (highestParity: number, encode: (digit: number, parity: number) => number) =>
  operation((cpu, s, di, d) => {
    const source = cpu.read(s);
    const { first, count, half, parity, words } = textControl(cpu, di, highestParity);
    const text = cpu.readBlock(d, words);
    for (let i = 0; i < count; i++) {
      const word = (half + i) >> 1;
      text[word] = withByte(text[word] ?? 0, half + i, encode(digitOf(source, first + i), parity));
    }
    cpu.writeBlock(d, text);
  });

export const CONVERSIONS: Family = {
  BIN: operation((cpu, s, r) => storeWord(cpu, r, cpu.readBcd(s))),
  BINL: operation((cpu, s, r) => storeLong(cpu, r, cpu.readBcdLong(s))),

  BCD: operation((cpu, s, r) => {
    const value = cpu.read(s);
    if (cpu.check(value <= 9999)) storeBcd(cpu, r, value);
  }),

  BCDL: operation((cpu, s, r) => {
    const value = cpu.readLong(s);
    if (cpu.check(value <= 99_999_999)) storeBcdLong(cpu, r, value);
  }),

  SEC: operation((cpu, s, r) => {
    const time = cpu.readBcdLong(s);
    const [hours, minutes, seconds] = [Math.floor(time / 10_000), Math.floor(time / 100) % 100, time % 100];
    if (cpu.check(minutes < 60 && seconds < 60)) storeBcdLong(cpu, r, hours * 3600 + minutes * 60 + seconds);
  }),

  HMS: operation((cpu, s, r) => {
    const total = cpu.readBcdLong(s);
    const [hours, minutes] = [Math.floor(total / 3600), Math.floor(total / 60) % 60];
    if (cpu.check(hours <= 9999)) storeBcdLong(cpu, r, hours * 10_000 + minutes * 100 + (total % 60));
  }),

  MLPX: operation((cpu, s, c, r) => {
    const source = cpu.read(s);
    const { wide, first, count } = coderControl(cpu, c);
    const decodeByte = (byte: number) => times(16, (word) => (word === byte >> 4 ? 1 << (byte & 15) : 0));
    const results = times(count, (i) =>
      wide ? decodeByte(byteOf(source, first + i)) : 1 << digitOf(source, first + i),
    );
    cpu.writeBlock(r, results.flat());
  }),

  DMPX: operation((cpu, s, r, c) => {
    const { wide, first, count } = coderControl(cpu, c);
    const width = wide ? 16 : 1;
    const sources = cpu.readBlock(s, count * width);
    let result = cpu.read(r);
    for (let i = 0; i < count; i++) {
      const group = sources.slice(i * width, (i + 1) * width);
      const word = group.findLastIndex((value) => value !== 0);
      cpu.check(word >= 0);
      result = (wide ? withByte : withDigit)(result, first + i, 16 * word + highestBit(group[word] ?? 0));
    }
    cpu.write(r, result);
  }),

  SDEC: digitsToBytes(NO_PARITY, (digit) => SEGMENTS[digit] as number),
  ASC: digitsToBytes(ODD_PARITY, (digit, parity) => withParity(HEX_DIGITS.charCodeAt(digit), parity)),

  HEX: operation((cpu, s, di, d) => {
    const { first, count, half, parity, words } = textControl(cpu, di, ODD_PARITY);
    const text = cpu.readBlock(s, words);
    let result = cpu.read(d);
    for (let i = 0; i < count; i++) {
      const byte = byteOf(text[(half + i) >> 1] ?? 0, half + i);
      const digit = HEX_DIGITS.indexOf(String.fromCharCode(byte & 0x7f).toUpperCase());
      cpu.check(digit >= 0 && withParity(byte & 0x7f, parity) === byte);
      result = withDigit(result, first + i, digit);
    }
    cpu.write(d, result);
  }),

  SCL: operation((cpu, s, p, r) => {
    if (!cpu.checkBlock(p, 4)) return;
    const [ay, ax, by, bx] = [cpu.readBcd(p), cpu.read(p + 1), cpu.readBcd(p + 2), cpu.read(p + 3)];
    if (!cpu.check(ax !== bx)) return;
    const scaled = Math.round(by - ((by - ay) * (bx - cpu.read(s))) / (bx - ax));
    storeBcd(cpu, r, Math.min(9999, Math.max(0, scaled)));
  }),

  LINE: operation((cpu, s, c, d) => {
    const [words, column] = [cpu.readBlock(s, 16), cpu.readBcd(c, 0, 15)];
    const line = bitsWhere((row) => hasBit(words[row] ?? 0, column));
    cpu.write(d, line);
    cpu.setEqual(line === 0);
  }),

  COLM: operation((cpu, s, d, c) => {
    const [line, column] = [cpu.read(s), cpu.readBcd(c, 0, 15)];
    cpu.writeBlock(
      d,
      cpu.readBlock(d, 16).map((word, row) => withField(word, column, 1, line >> row)),
    );
    cpu.setEqual(line === 0);
  }),

  NEG: operation((cpu, s, r) => {
    const value = cpu.read(s);
    storeWord(cpu, r, -value);
    cpu.setUnderflow(value === 0x8000);
  }),

  NEGL: operation((cpu, s, r) => {
    const value = cpu.readLong(s);
    storeLong(cpu, r, -value);
    cpu.setUnderflow(value === 0x80000000);
  }),
};
