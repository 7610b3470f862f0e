/** What all Host Link commands share: their shape, their end codes and their fields. */

import type { PlcAccess } from "@rungback/core";
import { type Address, AREA_WORDS, type Area, irAddress } from "@rungback/ladder";

export const END_CODES = {
  "01": "not allowed in RUN mode",
  "02": "not allowed in MONITOR mode",
  "03": "UM is write-protected",
  "04": "the program address is beyond the program area",
  "13": "wrong FCS",
  "14": "wrong length of text",
  "15": "a value is out of range or has a wrong digit",
  "16": "the program has no such instruction",
  "18": "the frame is too long",
  "19": "cannot be executed",
  "23": "UM is write-protected",
} as const;

export class Refusal {
  constructor(
    readonly code: keyof typeof END_CODES,
    readonly detail?: string,
  ) {}
}

export function demand(condition: unknown, code: Refusal["code"], detail?: string): asserts condition {
  if (!condition) throw new Refusal(code, detail);
}

/** What lasts from one command to the next. */
export interface Session {
  /** The items that QQMR registered. */
  compound: string[];
}

/** A response that is read frame by frame, as it is sent. */
export interface Cursor {
  readonly header: string;
  readonly text: string;
  next: number;
  readonly count: number;
}

export interface Request {
  readonly plc: PlcAccess;
  readonly session: Session;
  readonly upload: { image: string };
  /** The text of this frame. */
  readonly text: string;
  /** For a later frame of a divided command: the fields that the first began with, and the characters of data since. */
  readonly head: string;
  readonly offset: number;
  readonly last: boolean;
}

export interface Command {
  readonly title: string;
  /** The length of the text; or, for a command with data, that of its fields and of one item. */
  readonly length: number | { readonly fields: number; readonly item: number } | "any";
  readonly modes?: "not RUN" | "PROGRAM";
  /** Returns the response's text, or how many items it has. For a command with data, `text` holds the data alone. */
  run(request: Request): string | number | undefined;
  items?(request: Pick<Request, "plc" | "session" | "text">, first: number, count: number): string[];
}

export function decimal(text: string, max: number, name: string): number {
  demand(/^\d+$/.test(text) && Number(text) <= max, "15", `${name} must be decimal, up to ${max}`);
  return Number(text);
}

export function hexWords(text: string): number[] {
  demand(/^[\dA-F]*$/.test(text), "15", "data must be hex in upper case");
  return (text.match(/.{4}/g) ?? []).map((word) => Number.parseInt(word, 16));
}

export const addressIn = (area: Area, word: number): Address => (area === "IR" ? irAddress(word) : { area, word });

export const TC_NAMES = ["TIM ", "TIMH", "CNT ", "CNTR", "TTIM"];
export const BIT_AREA_NAMES = new Map<string, Area>([
  ["CIO ", "IR"],
  ["LR  ", "LR"],
  ["HR  ", "HR"],
  ["AR  ", "AR"],
]);

/** A name of four characters and a word number of four digits. */
export function namedWord(text: string): Address {
  const name = text.slice(0, 4);
  const area = TC_NAMES.includes(name) ? "TC" : BIT_AREA_NAMES.get(name);
  demand(area, "15", `"${name}" is not the name of an area that this command takes`);
  return addressIn(area, decimal(text.slice(4, 8), AREA_WORDS[area] - 1, "the word"));
}

export const isSystemWord = ({ area, word }: Address): boolean => area === "SR" && word >= 253 && word <= 255;
