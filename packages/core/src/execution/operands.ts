/**
 * The rules that all instructions share: operand access, BCD, area borders, ER and the flags (W303 5-3).
 *
 * An operand is a number: the index of a word in memory, or a constant. So the word after `s` is `s + 1`.
 * Once an operand is found bad the instruction has *failed*: every later write, of a word or a flag, is dropped,
 * and ER turns ON when it ends. An instruction therefore reads and checks first, then writes, then sets its flags,
 * and needs no error branches of its own.
 */

import { AREA_WORDS, type CpuModel, DM_LAYOUT, type Flag, fromBcd, isBcd, toBcd } from "@rungback/ladder";
import { areaEnd, REGION } from "../memory/map";
import type { Memory } from "../memory/memory";
import { SR, SR_WORD } from "../memory/system";

const CONSTANT = 0x10000;

export const constantOperand = (value: number): number => CONSTANT + value;
/** `*DM`, until `resolve` has followed it. */
export const indirectOperand = (pointer: number): number => -pointer;

const maskOf = (flag: Flag) => 1 << (SR[flag] & 15);
const [ER, CY, GR, EQ, LE] = [maskOf("ER"), maskOf("CY"), maskOf("GR"), maskOf("EQ"), maskOf("LE")];
const [N, OF, UF] = [maskOf("N"), maskOf("OF"), maskOf("UF")];
const { flags1: FLAGS_1, flags2: FLAGS_2 } = SR_WORD;

const FIXED_DM = REGION.DM + DM_LAYOUT.fixed;
const EM = REGION.EM;

/** What a data instruction can do. */
export interface Operands {
  /** Whether the instruction has found an error. */
  readonly failed: boolean;
  /** For the execution time: how many words, digits or bits this execution handled. */
  size: number;
  /** For the execution time: which row applies, where the table has several, such as `zero` for FDIV. */
  variant: string | undefined;

  /** Fails unless the condition holds. Returns whether the instruction is still sound. */
  check(condition: boolean): boolean;
  isConstant(operand: number): boolean;
  /** Checks that `count` words from `first` lie in one area. */
  checkBlock(first: number, count: number): boolean;
  /** The same, and that the program may write them. */
  checkWritable(first: number, count: number): boolean;
  /** The number of words from `first` to `last`, which must be in order, in one area and writable; else 0. */
  range(first: number, last: number): number;

  read(operand: number): number;
  /** The value of four BCD digits, which must lie from `min` to `max`; else 0. */
  readBcd(operand: number, min?: number, max?: number): number;
  /** Two words, low word first, unsigned. */
  readLong(operand: number): number;
  readBcdLong(operand: number): number;
  /** A copy of `count` words; empty if they leave their area. */
  readBlock(first: number, count: number): number[];

  /** Stores the low 16 bits. */
  write(operand: number, value: number): void;
  writeBcd(operand: number, value: number): void;
  writeLong(operand: number, value: number): void;
  writeBcdLong(operand: number, value: number): void;
  /** All of the words, or none. */
  writeBlock(first: number, values: readonly number[]): void;

  /** CY, as 0 or 1. */
  carry(): number;
  setCarry(on: boolean): void;
  setEqual(on: boolean): void;
  setNegative(on: boolean): void;
  setOverflow(on: boolean): void;
  setUnderflow(on: boolean): void;
  /** GR for an order above zero, LE for one below, else EQ. */
  setComparison(order: number): void;
}

export abstract class OperandRules implements Operands {
  failed = false;
  size = 0;
  variant: string | undefined = undefined;
  /** The EM bank that `*DM` reaches after IEMS, or -1 for DM. */
  indirectBank = -1;
  /** Something read the words of the clock pulses in this cycle, in a way that the program text does not show. */
  pulsesRead = false;

  constructor(
    readonly memory: Memory,
    readonly model: CpuModel,
  ) {}

  /** The bank that XFR2 uses. */
  abstract get currentBank(): number;

  /** The operand for word `word` of an EM bank, which must exist. */
  emOperand(bank: number, word: number): number {
    return this.check(bank < this.model.emBanks && word < AREA_WORDS.EM) ? EM + bank * AREA_WORDS.EM + word : EM;
  }

  /** Follows a `*DM` pointer (W303 3-6). Any other operand is returned as it is. */
  resolve(operand: number, forWriting: boolean): number {
    if (operand >= 0) return operand;
    const word = this.readBcd(-operand);
    if (this.indirectBank >= 0) return this.emOperand(this.indirectBank, word);
    const target = REGION.DM + word;
    return this.check(target < areaEnd(target, this.model) && !(forWriting && target >= FIXED_DM)) ? target : REGION.DM;
  }

  /** Ends an instruction that has ER among its flags. */
  settle(): void {
    this.memory.overwrite(FLAGS_2, this.failed ? ER : 0, ER);
    this.failed = false;
  }

  check(condition: boolean): boolean {
    if (!condition) this.failed = true;
    return !this.failed;
  }

  isConstant(operand: number): boolean {
    return operand >= CONSTANT;
  }

  checkBlock(first: number, count: number): boolean {
    if (first >= CONSTANT) return this.check(count <= 1);
    this.noteRead(first, count);
    return this.check(first + count <= areaEnd(first, this.model));
  }

  noteRead(first: number, count: number): void {
    if (first <= FLAGS_2 && first + count > FLAGS_1) this.pulsesRead = true;
  }

  checkWritable(first: number, count: number): boolean {
    return this.checkBlock(first, count) && this.check(first < CONSTANT && (first >= EM || first + count <= FIXED_DM));
  }

  range(first: number, last: number): number {
    const count = last - first + 1;
    return this.check(count > 0) && this.checkWritable(first, count) ? count : 0;
  }

  read(operand: number): number {
    return operand >= CONSTANT ? operand - CONSTANT : this.memory.read(operand);
  }

  readBcd(operand: number, min = 0, max = 9999): number {
    const word = this.read(operand);
    const value = fromBcd(word);
    return this.check(isBcd(word) && value >= min && value <= max) ? value : 0;
  }

  readLong(operand: number): number {
    return this.checkBlock(operand, 2) ? this.read(operand) + this.read(operand + 1) * 0x10000 : 0;
  }

  readBcdLong(operand: number): number {
    return this.checkBlock(operand, 2) ? this.readBcd(operand) + this.readBcd(operand + 1) * 10_000 : 0;
  }

  readBlock(first: number, count: number): number[] {
    const values: number[] = [];
    if (this.checkBlock(first, count)) for (let i = 0; i < count; i++) values.push(this.read(first + i));
    return values;
  }

  write(operand: number, value: number): void {
    if (!this.failed) this.memory.write(operand, value);
  }

  writeBcd(operand: number, value: number): void {
    this.write(operand, toBcd(value));
  }

  writeLong(operand: number, value: number): void {
    this.checkWritable(operand, 2);
    this.write(operand, value);
    this.write(operand + 1, value >>> 16);
  }

  writeBcdLong(operand: number, value: number): void {
    this.writeLong(operand, toBcd(value % 10_000) | (toBcd(Math.floor(value / 10_000)) << 16));
  }

  writeBlock(first: number, values: readonly number[]): void {
    if (!this.checkWritable(first, values.length)) return;
    for (let i = 0; i < values.length; i++) this.memory.write(first + i, values[i] as number);
  }

  carry(): number {
    return this.memory.read(FLAGS_2, CY) === 0 ? 0 : 1;
  }

  setCarry(on: boolean): void {
    this.#setFlags(FLAGS_2, on ? CY : 0, CY);
  }

  setEqual(on: boolean): void {
    this.#setFlags(FLAGS_2, on ? EQ : 0, EQ);
  }

  setNegative(on: boolean): void {
    this.#setFlags(FLAGS_1, on ? N : 0, N);
  }

  setOverflow(on: boolean): void {
    this.#setFlags(FLAGS_1, on ? OF : 0, OF);
  }

  setUnderflow(on: boolean): void {
    this.#setFlags(FLAGS_1, on ? UF : 0, UF);
  }

  setComparison(order: number): void {
    this.#setFlags(FLAGS_2, order > 0 ? GR : order < 0 ? LE : EQ, GR | EQ | LE);
  }

  /** All eight arithmetic flags as one number, for `restoreFlags`. */
  saveFlags(): number {
    return (this.memory.peek(FLAGS_1) << 16) | this.memory.peek(FLAGS_2);
  }

  restoreFlags(flags: number): void {
    this.memory.overwrite(FLAGS_1, flags >> 16, N | OF | UF);
    this.memory.overwrite(FLAGS_2, flags, ER | CY | GR | EQ | LE);
  }

  #setFlags(word: number, value: number, mask: number): void {
    if (!this.failed) this.memory.overwrite(word, value, mask);
  }
}
