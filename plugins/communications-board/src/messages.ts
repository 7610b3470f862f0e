/** Builds a message from memory, and matches received bytes against one. */

import { byteString, bytesOf, byteValues, times } from "@rungback/core";
import { formatWord, fromBcd } from "@rungback/ladder";
import * as z from "zod";
import {
  CHECK,
  type Check,
  checkCode,
  decodeNumber,
  encodeNumber,
  LENGTH,
  type NumberForm,
  sizeOnLine,
} from "./check-codes";
import { type Item, isReference, type Linear, type Message, type Reference } from "./notation";

export const LONGEST_MESSAGE = 256;

/** The settings that say what `<h>`, `<a>`, `<t>`, `<l>` and `<c>` are. */
export const FRAMING_KEYS = {
  header: z.string().optional(),
  address: z.string().optional(),
  terminator: z.string().optional(),
  length: LENGTH.optional(),
  check: CHECK.optional(),
};

export interface Scope {
  /** The repeat counter. */
  readonly n: number;
  readonly check?: Check;
  readonly length?: NumberForm;
  read(base: string, offset: number, count: number): number[];
}

export interface Write {
  readonly base: string;
  readonly offset: number;
  readonly words: number[];
}

type Variable = Item & { kind: "variable" };
const PLAIN_LENGTH: NumberForm = { form: "binary", reversed: false };

const linear = ({ y, x }: Linear, { n }: Scope) => y * n + x;

/** A count that a word holds is BCD. */
export const countOf = (term: Reference | Linear, scope: Scope): number =>
  isReference(term) ? fromBcd(scope.read(term.base, linear(term.offset, scope), 1)[0] ?? 0) : linear(term, scope);

const wordsFor = ({ ascii }: Variable, length: number) => Math.ceil(length / (ascii ? 4 : 2));
const swapped = (word: number) => ((word & 0xff) << 8) | (word >> 8);
const backwards = (text: string) => [...text].reverse().join("");

/** As hex digits the words are one number, the first word lowest. */
function toLine({ ascii, reversed }: Variable, words: number[], length: number): string {
  if (!ascii) return byteString(bytesOf(reversed ? words.map(swapped) : words).slice(0, length));
  const digits = words.map(formatWord).reverse().join("");
  return (reversed ? backwards : String)(digits.slice(digits.length - length));
}

function fromLine(variable: Variable, text: string): number[] | undefined {
  const count = wordsFor(variable, text.length);
  if (!variable.ascii) {
    const bytes = byteValues(text);
    return times(count, (index) => ((bytes[2 * index] ?? 0) << 8) | (bytes[2 * index + 1] ?? 0)).map(
      variable.reversed ? swapped : Number,
    );
  }
  const digits = (variable.reversed ? backwards(text) : text).padStart(4 * count, "0");
  return /^[\dA-F]*$/i.test(text)
    ? times(count, (index) => Number.parseInt(digits.slice(4 * index, 4 * index + 4), 16)).reverse()
    : undefined;
}

function textOf(variable: Variable, length: number, scope: Scope): string {
  const { source, ascii, reversed } = variable;
  if (source === "*") return "";
  if (isReference(source))
    return toLine(variable, scope.read(source.base, linear(source.offset, scope), wordsFor(variable, length)), length);
  const value = linear(source, scope);
  const text = ascii
    ? value.toString(16).toUpperCase().padStart(length, "0").slice(-length)
    : byteString(times(length, (index) => Math.floor(value / 256 ** (length - 1 - index))));
  return reversed ? backwards(text) : text;
}

/** Undefined where the length is `*`. */
function sizeOf(item: Item, scope: Scope): number | undefined {
  if (item.kind === "bytes") return item.bytes.length;
  if (item.kind === "variable")
    return item.length === "*" ? undefined : Math.min(LONGEST_MESSAGE + 1, countOf(item.length, scope));
  return sizeOnLine((item.kind === "check" ? scope.check : scope.length) ?? PLAIN_LENGTH);
}

const codeFor = (texts: readonly string[], at: number, check: Check) =>
  checkCode(
    check,
    texts
      .slice(check.from - 1, check.to ?? at)
      .filter((_, index) => check.from - 1 + index !== at)
      .join(""),
  );

export function build(message: Message, scope: Scope): string {
  const texts = message.map((item) =>
    item.kind === "bytes" ? item.bytes : item.kind === "variable" ? textOf(item, sizeOf(item, scope) ?? 0, scope) : "",
  );
  for (const [at, { kind }] of message.entries())
    if (kind === "length") texts[at] = encodeNumber(texts[at + 1]?.length ?? 0, scope.length ?? PLAIN_LENGTH);
  for (const [at, { kind }] of message.entries())
    if (kind === "check" && scope.check) texts[at] = codeFor(texts, at, scope.check);
  return texts.join("");
}

export type Match =
  /** `started`: the header has come. */
  | { readonly result: "incomplete"; readonly started: boolean }
  | { readonly result: "no match" | "bad check code"; readonly end: number }
  | { readonly result: "match"; readonly end: number; readonly writes: Write[] };

const constant = (message: Message, role: string) =>
  message.findIndex((item) => item.kind === "bytes" && item.role === role);
const fixedSize = (items: Message, scope: Scope) => items.reduce((sum, item) => sum + (sizeOf(item, scope) ?? 0), 0);

/** Cuts a frame into its items. `whole`: it is known to end where `frame` does. Undefined if it is too short. */
function split(message: Message, frame: string, whole: boolean, scope: Scope): string[] | undefined {
  const texts: string[] = [];
  let position = 0;
  for (const [at, item] of message.entries()) {
    const next = message[at + 1];
    let size = sizeOf(item, scope);
    if (size === undefined && message[at - 1]?.kind === "length")
      size = decodeNumber(texts[at - 1] ?? "", scope.length ?? PLAIN_LENGTH) || 0;
    size ??=
      next?.kind === "bytes"
        ? frame.indexOf(next.bytes, position) - position
        : (whole ? frame.length : LONGEST_MESSAGE) - position - fixedSize(message.slice(at + 1), scope);
    if (size < 0 || position + size > frame.length) return undefined;
    texts.push(frame.slice(position, position + size));
    position += size;
  }
  return texts;
}

function compare(message: Message, texts: readonly string[], scope: Scope, end: number): Match {
  const writes: Write[] = [];
  const checkAt = message.findIndex(({ kind }) => kind === "check");
  if (scope.check && checkAt >= 0 && texts[checkAt] !== codeFor(texts, checkAt, scope.check))
    return { result: "bad check code", end };
  const fits = message.every((item, at) => {
    const text = texts[at] as string;
    if (item.kind === "bytes") return text === item.bytes;
    if (item.kind !== "variable")
      return item.kind === "check" || decodeNumber(text, scope.length ?? PLAIN_LENGTH) === texts[at + 1]?.length;
    const { source } = item;
    if (!isReference(source) || source.access === "R")
      return source === "*" || textOf(item, text.length, scope) === text;
    const words = fromLine(item, text);
    if (words) writes.push({ base: source.base, offset: linear(source.offset, scope), words });
    return words !== undefined;
  });
  return fits ? { result: "match", end, writes } : { result: "no match", end };
}

/** Drops bytes until the header, and ends the frame at the terminator or, without one, at the message's own length. */
export function match(message: Message, received: string, scope: Scope): Match {
  const [header, terminatorAt] = [message[constant(message, "header")], constant(message, "terminator")];
  const terminator = message[terminatorAt];
  const opening = header?.kind === "bytes" ? header.bytes : "";
  const start = received.indexOf(opening);
  if (start < 0 || received === "") return { result: "incomplete", started: false };
  const tooLong = received.length - start > LONGEST_MESSAGE;
  const waiting: Match = tooLong
    ? { result: "no match", end: received.length }
    : { result: "incomplete", started: true };
  if (terminator?.kind !== "bytes") {
    const texts = split(message, received.slice(start), false, scope);
    return texts ? compare(message, texts, scope, start + texts.join("").length) : waiting;
  }
  const found = received.indexOf(terminator.bytes, start + opening.length);
  const end = found + fixedSize(message.slice(terminatorAt), scope);
  if (found < 0 || end > received.length) return waiting;
  const texts = split(message, received.slice(start, end), true, scope);
  return texts?.join("").length === end - start ? compare(message, texts, scope, end) : { result: "no match", end };
}
