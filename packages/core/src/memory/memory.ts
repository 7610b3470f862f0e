/**
 * The CPU's words. Every write passes through here, or is a coil in compiled code, which stays below BIT_WORDS.
 * That is how memory knows which pages a snapshot can share, and whether a cycle changed anything.
 */

import { BIT_WORDS, type Bit, REGION } from "./map";
import { isReadOnlyWord, SR_WORD } from "./system";

export const PAGE_WORDS = 256;
const PAGE_COUNT = REGION.end / PAGE_WORDS;
const EMPTY_PAGE = new Uint16Array(PAGE_WORDS);

/** A cycle that changes more words than this counts as busy, even if it puts them all back. */
const JOURNAL_LENGTH = 128;

/** Memory at one moment. Pages are never written again, so images share those that did not change. */
export type MemoryImage = readonly Uint16Array[];

export const imageWord = (image: MemoryImage, index: number): number => image[index >> 8]?.[index & 0xff] ?? 0;

/** Hears of each access, with the bits that it concerns. */
interface MemoryProbe {
  read?(index: number, mask: number, value: number): void;
  write?(index: number, mask: number, before: number, after: number): void;
}

/** What differed from one cycle's end to the next, at any time in a span: it may say more, but never less. */
export interface Changes {
  /** For each word below BIT_WORDS, its bits that changed. */
  readonly bits: Uint16Array;
  /** The other words that did. */
  readonly words: Uint16Array;
}

/** The bit words are compared after most cycles, which is quickest four at a time. */
const QUADS = BIT_WORDS / 4;

/** The first four words from `from` on that differ; QUADS if none do. */
function nextDifference(a: BigInt64Array, b: BigInt64Array, from: number): number {
  let index = from;
  while (index < QUADS && a[index] === b[index]) index++;
  return index;
}

export class Memory {
  readonly words = new Uint16Array(REGION.end);
  probe: MemoryProbe | undefined = undefined;

  #image: MemoryImage = Array(PAGE_COUNT).fill(EMPTY_PAGE);
  readonly #dirty = new Uint8Array(PAGE_COUNT);

  /** The words below BIT_WORDS, two at a time. */
  readonly pairs = new Int32Array(this.words.buffer, 0, BIT_WORDS / 2);
  readonly #quads = new BigInt64Array(this.words.buffer, 0, QUADS);
  readonly #markedBitWords = new BigInt64Array(QUADS);
  readonly #journalIndex = new Uint16Array(JOURNAL_LENGTH);
  readonly #journalBefore = new Uint16Array(JOURNAL_LENGTH);
  #journalled = 0;

  readonly #seenBitWords = new BigInt64Array(QUADS);
  readonly #changedBits = new BigInt64Array(QUADS);
  readonly #changedWords = new Uint8Array(REGION.end);

  constructor() {
    // Marking the read-only words as forced lets one mask keep the program out of both.
    for (let index: number = SR_WORD.falArea; isReadOnlyWord(index); index++) this.store(REGION.forces + index, 0xffff);
  }

  /** A word, unseen by the probe. */
  peek(index: number): number {
    return this.words[index] as number;
  }

  copy(first: number, count: number): number[] {
    const words: number[] = [];
    for (let index = first; index < first + count; index++) words.push(this.peek(index));
    return words;
  }

  peekBit(bit: Bit): boolean {
    return ((this.peek(bit >> 4) >> (bit & 15)) & 1) === 1;
  }

  read(index: number, mask = 0xffff): number {
    const value = this.words[index] as number;
    this.probe?.read?.(index, mask, value);
    return value & mask;
  }

  readBit(bit: Bit): boolean {
    return this.read(bit >> 4, 1 << (bit & 15)) !== 0;
  }

  /** Writes the bits of `mask` that are neither forced nor read-only. */
  write(index: number, value: number, mask = 0xffff): void {
    this.overwrite(index, value, index < BIT_WORDS ? mask & ~this.heldBits(index) : mask);
  }

  writeBit(bit: Bit, on: boolean): void {
    this.write(bit >> 4, on ? 0xffff : 0, 1 << (bit & 15));
  }

  /** Writes the bits of `mask`, forced or not. This is how the system sets the flags of SR 253 to 255. */
  overwrite(index: number, value: number, mask = 0xffff): void {
    const before = this.words[index] as number;
    const after = (before & ~mask) | (value & mask);
    this.probe?.write?.(index, mask, before, after);
    if (index < BIT_WORDS) this.words[index] = after;
    else if (after !== before) this.store(index, after);
  }

  /** A flag that the system owns, wherever it lies. */
  setFlag(bit: Bit, on: boolean): void {
    if (isReadOnlyWord(bit >> 4)) this.overwrite(bit >> 4, on ? 0xffff : 0, 1 << (bit & 15));
    else this.writeBit(bit, on);
  }

  /** Writes a private word, from BIT_WORDS up, unseen by the probe. */
  store(index: number, value: number): void {
    const before = this.words[index] as number;
    if (before === value) return;
    this.words[index] = value;
    this.#dirty[index >> 8] = 1;
    this.#changedWords[index] = 1;
    if (this.#journalled === JOURNAL_LENGTH) return;
    this.#journalIndex[this.#journalled] = index;
    this.#journalBefore[this.#journalled++] = before;
  }

  clear(first: number, end: number): void {
    for (let index = first; index < end; index++) if (this.words[index] !== 0) this.write(index, 0);
  }

  /** The bits of a word below BIT_WORDS that no writer can change. */
  heldBits(index: number): number {
    return this.words[REGION.forces + index] as number;
  }

  /** Remembers the present contents for `unchangedSinceMark`. */
  mark(): void {
    this.#journalled = 0;
    this.#markedBitWords.set(this.#quads);
  }

  unchangedSinceMark(): boolean {
    if (this.#journalled === JOURNAL_LENGTH) return false;
    for (let entry = 0; entry < this.#journalled; entry++) {
      const index = this.#journalIndex[entry] as number;
      const differs = this.words[index] !== this.#journalBefore[entry];
      if (differs && this.#journalIndex.indexOf(index) === entry) return false;
    }
    return nextDifference(this.#quads, this.#markedBitWords, 0) === QUADS;
  }

  /** Adds the bits that differ from the last call to the changes. */
  noteChanges(): void {
    const [words, seen] = [this.#quads, this.#seenBitWords];
    for (let i = nextDifference(words, seen, 0); i < QUADS; i = nextDifference(words, seen, i + 1)) {
      this.#changedBits[i] = (this.#changedBits[i] as bigint) | ((words[i] as bigint) ^ (seen[i] as bigint));
      seen[i] = words[i] as bigint;
    }
  }

  /** The changes since the last call. `complete` is false if some cycles went without `noteChanges`. */
  takeChanges(complete: boolean): Changes {
    this.noteChanges();
    const bits = new Uint16Array(this.#changedBits.buffer.slice(0));
    const words: number[] = [];
    const flags = this.#changedWords;
    const inFours = new Int32Array(flags.buffer, 0, REGION.private / 4);
    for (let four = 0; four < inFours.length; four++) {
      if (inFours[four] !== 0) for (let at = 4 * four; at < 4 * four + 4; at++) if (flags[at] === 1) words.push(at);
    }
    this.#changedBits.fill(0n);
    flags.fill(0);
    return { bits: complete ? bits : bits.fill(0xffff), words: Uint16Array.from(words) };
  }

  save(): MemoryImage {
    let image: Uint16Array[] | undefined;
    for (let number = 0; number < PAGE_COUNT; number++) {
      if (!this.#mayDiffer(number)) continue;
      const page = this.words.subarray(number * PAGE_WORDS, (number + 1) * PAGE_WORDS);
      if (samePage(page, this.#image[number] as Uint16Array)) continue;
      image ??= [...this.#image];
      image[number] = page.slice();
    }
    this.#dirty.fill(0);
    this.#image = image ?? this.#image;
    return this.#image;
  }

  restore(image: MemoryImage): void {
    image.forEach((page, number) => {
      if (this.#mayDiffer(number) || page !== this.#image[number]) this.words.set(page, number * PAGE_WORDS);
    });
    this.#dirty.fill(0);
    this.#image = image;
  }

  #mayDiffer(page: number): boolean {
    return page < BIT_WORDS / PAGE_WORDS || this.#dirty[page] === 1;
  }
}

export function samePage(a: Uint16Array, b: Uint16Array): boolean {
  if (a !== b) for (let i = 0; i < PAGE_WORDS; i++) if (a[i] !== b[i]) return false;
  return true;
}
