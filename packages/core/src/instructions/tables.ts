/** Instructions that work through a table of words (W303 5-21, 5-25). */

import { formatWord, fromBcd, isBcd, toBcd } from "@rungback/ladder";
import { type Family, operation, watcher } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { operandsOf } from "../execution/site";
import { addressAt, REGION } from "../memory/map";
import { bytesOf, countBits, hasBit, signed } from "./bits";
import { storeBcd, storeLong, storeWord } from "./results";

const [LOW_BYTE_FIRST, BYTES, BINARY, SIGNED] = [12, 13, 14, 15];
const WITH_POSITION = 14;
const LONGEST_TABLE = 6656;

const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

/** The count in the low three digits of a control word. */
function countOf(cpu: Operands, control: number): number {
  const digits = control & 0xfff;
  cpu.size = cpu.check(isBcd(digits) && digits !== 0) ? fromBcd(digits) : 0;
  return cpu.size;
}

/** The words or bytes that SUM and FCS work on. */
function itemsOf(cpu: Operands, control: number, first: number): number[] {
  const count = countOf(cpu, control);
  if (!hasBit(control, BYTES)) return cpu.readBlock(first, count);
  const skipped = (control >> LOW_BYTE_FIRST) & 1;
  return bytesOf(cpu.readBlock(first, (count + skipped + 1) >> 1)).slice(skipped, skipped + count);
}

/** In DM and EM a position is the word's own address; elsewhere, its distance from the start of the table. */
const positionOf = (first: number, offset: number) =>
  first >= REGION.DM ? (addressAt(first + offset)?.word ?? 0) : offset;

const findExtreme = (pick: (...values: number[]) => number) =>
  operation((cpu, c, first, d) => {
    const control = cpu.read(c);
    const words = cpu.readBlock(first, countOf(cpu, control));
    const values = hasBit(control, SIGNED) ? words.map(signed) : words;
    if (cpu.failed) return;
    const extreme = pick(...values);
    if (hasBit(control, WITH_POSITION) && cpu.checkWritable(d, 2))
      cpu.writeBcd(d + 1, positionOf(first, values.indexOf(extreme)));
    storeWord(cpu, d, extreme);
  });

const LONGEST_AVERAGE = 64;
const FULL = 0x8000;

function average(cpu: Operands, [s, n, d]: [number, number, number], afresh: boolean): void {
  const [sample, count] = [cpu.read(s), Math.min(LONGEST_AVERAGE, cpu.readBcd(n, 1))];
  if (!cpu.checkWritable(d, count + 2)) return;
  cpu.size = count;
  const state = afresh ? 0 : cpu.read(d + 1);
  const slot = (state & 0xff) < count ? state & 0xff : 0;
  const full = slot === count - 1 ? FULL : state & FULL;
  cpu.write(d + 2 + slot, sample);
  cpu.write(d, full ? Math.round(total(cpu.readBlock(d + 2, count)) / count) : sample);
  cpu.write(d + 1, full | ((slot + 1) % count));
}

/** The first four decimals. The small term makes up for sin 30°, which floating point puts just under 0.5. */
const sineOf = (tenths: number) => Math.min(9999, Math.floor(Math.sin((tenths * Math.PI) / 1800) * 10_000 + 1e-7));

function interpolate(cpu: Operands, table: number, s: number): number {
  const [SOURCE_BINARY, RESULT_BINARY, MIRRORED] = [15, 14, 13];
  const control = cpu.read(table);
  cpu.size = (control & 0xff) + 1;
  const [, largest = 0, start = 0, ...points] = cpu.readBlock(table, 2 * cpu.size + 3);
  const input = Math.min(largest, hasBit(control, SOURCE_BINARY) ? cpu.read(s) : cpu.readBcd(s));
  const x = hasBit(control, MIRRORED) ? largest - input : input;
  let [x0, y0] = [0, start];
  let y: number | undefined;
  for (let index = 0; index < points.length; index += 2) {
    const [x1 = 0, y1 = 0] = [points[index], points[index + 1]];
    cpu.check(x1 >= x0);
    if (x <= x1) y ??= x1 === x0 ? y1 : y0 + Math.trunc(((y1 - y0) * (x - x0)) / (x1 - x0));
    [x0, y0] = [x1, y1];
  }
  y ??= y0;
  return hasBit(control, RESULT_BINARY) || !cpu.check(y <= 9999) ? y : toBcd(y);
}

export const TABLES: Family = {
  MAX: findExtreme(Math.max),
  MIN: findExtreme(Math.min),

  AVG: watcher((cpu, site, on) => {
    const wasOff = site.own + 1;
    if (on) average(cpu, operandsOf(cpu, site), cpu.memory.peek(wasOff) === 1);
    if (!site.differentiated) cpu.memory.store(wasOff, on ^ 1);
  }),

  SUM: operation((cpu, c, first, d) => {
    const control = cpu.read(c);
    const items = itemsOf(cpu, control, first);
    if (!hasBit(control, BINARY)) {
      cpu.check(items.every(isBcd));
      return storeLong(cpu, d, Number.parseInt(String(total(items.map(fromBcd))), 16));
    }
    const extend = hasBit(control, BYTES) ? (byte: number) => signed(byte << 8) >> 8 : signed;
    storeLong(cpu, d, total(hasBit(control, SIGNED) ? items.map(extend) : items));
  }),

  APR: operation((cpu, c, s, d) => {
    cpu.variant = cpu.isConstant(c) ? "trig" : "table";
    if (!cpu.isConstant(c)) return storeWord(cpu, d, interpolate(cpu, c, s));
    const [cosine, angle] = [cpu.readBcd(c, 0, 1), cpu.readBcd(s, 0, 900)];
    storeWord(cpu, d, toBcd(sineOf(cosine ? 900 - angle : angle)));
  }),

  BCNT: operation((cpu, n, first, d) => {
    cpu.size = cpu.readBcd(n, 1, LONGEST_TABLE);
    const count = total(cpu.readBlock(first, cpu.size).map(countBits));
    if (cpu.check(count <= 9999)) storeBcd(cpu, d, count);
  }),

  FCS: operation((cpu, c, first, d) => {
    const control = cpu.read(c);
    const text = formatWord(itemsOf(cpu, control, first).reduce((sum, item) => sum ^ item, 0));
    const pair = (index: number) => (text.charCodeAt(index) << 8) | text.charCodeAt(index + 1);
    cpu.writeBlock(d, hasBit(control, BYTES) ? [pair(2)] : [pair(2), pair(0)]);
  }),

  SRCH: operation((cpu, n, first, c) => {
    cpu.size = cpu.readBcd(n, 1, LONGEST_TABLE);
    cpu.checkWritable(c, 2);
    const offset = cpu.readBlock(first, cpu.size).indexOf(cpu.read(c));
    if (offset >= 0) cpu.writeBcd(c + 1, positionOf(first, offset));
    cpu.setEqual(offset >= 0);
  }),
};
