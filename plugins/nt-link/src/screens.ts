/** The screen data of a Programmable Terminal, as a user writes it. */

import { field, reading } from "@rungback/core";
import { type Address, addressKey, offsetAddress, parseAddress, refuse } from "@rungback/ladder";
import * as z from "zod";
import type { Block } from "./link";

const address = (role: "bit" | "word") =>
  z.string().transform(
    reading((text) => {
      const parsed = parseAddress(text, role);
      return (parsed.bit === undefined) === (role === "word") && !(role === "bit" && parsed.area === "TC")
        ? parsed
        : refuse(`${text} is no ${role} that a terminal can reach.`);
    }),
  );

const CODING = field.choice(["bcd", "binary"]);
const TABLE_NUMBER = field.integer(0, 1999);
const SCREEN_NUMBER = field.integer(1, 3999);
const LABEL = z.string();

const ITEM = z.union([
  z.strictObject({ text: LABEL }),
  z.strictObject({ lamp: LABEL, bit: address("bit") }),
  z.strictObject({
    switch: LABEL,
    /** The bit that it writes, the bit that lights it, and the screen that it changes to. */
    bit: address("bit").optional(),
    action: field.choice(["momentary", "alternate", "set", "reset"]).default("momentary"),
    light: address("bit").optional(),
    screen: SCREEN_NUMBER.optional(),
  }),
  z.strictObject({
    numeral: LABEL,
    table: TABLE_NUMBER,
    input: field.boolean().default(false),
    decimals: field.integer(0, 7).default(0),
  }),
  z.strictObject({ string: LABEL, table: TABLE_NUMBER, input: field.boolean().default(false) }),
]);

export const SETTINGS = z
  .strictObject({
    link: field.choice(["1:1", "1:N"]).default("1:1"),
    number: field.integer(0, 7).default(0),
    /** Of the numbers in the control and notify areas, and of numeral tables unless they say. */
    coding: CODING.default("bcd"),
    control: address("word"),
    notify: address("word"),
    /** A table with `initial` writes it to the PC as the terminal starts. */
    numerals: z
      .array(
        z.strictObject({
          table: TABLE_NUMBER,
          address: address("word"),
          words: field.integer(1, 2).default(1),
          coding: CODING.optional(),
          initial: field.integer(-(2 ** 31), 2 ** 31 - 1).optional(),
        }),
      )
      .default([]),
    strings: z
      .array(
        z.strictObject({
          table: TABLE_NUMBER,
          address: address("word"),
          words: field.integer(1, 20),
          initial: z.string().optional(),
        }),
      )
      .default([]),
    screens: z
      .array(z.strictObject({ number: SCREEN_NUMBER, title: LABEL.default(""), items: z.array(ITEM).default([]) }))
      .min(1),
  })
  .superRefine(({ control, notify, numerals, strings, screens }, context) => {
    const complain = (path: PropertyKey[], message: string) => context.addIssue({ code: "custom", path, message });
    if (control.area === notify.area && notify.word - control.word < 5 && control.word - notify.word < 3)
      complain(["notify"], "overlaps the control area.");
    for (const [index, { items }] of screens.entries()) {
      for (const [at, item] of items.entries()) {
        const [tables, path] = ["numeral" in item ? numerals : strings, ["screens", index, "items", at]];
        if ("table" in item && !tables.some(({ table }) => table === item.table))
          complain([...path, "table"], "is not among the tables.");
        if ("screen" in item && item.screen && !screens.some(({ number }) => number === item.screen))
          complain([...path, "screen"], "is not among the screens.");
      }
    }
  });

export type Settings = z.output<typeof SETTINGS>;
export type Item = z.output<typeof ITEM>;

export const itemsOf = ({ screens }: Settings, screen: number): Item[] =>
  screens.find(({ number }) => number === screen)?.items ?? [];

export const wordOf = ({ bit: _, ...word }: Address): Address => word;

export const tableOf = (settings: Settings, kind: "numerals" | "strings", number: number) =>
  (settings[kind] as readonly (Settings["numerals" | "strings"][number] & { coding?: Settings["coding"] })[]).find(
    ({ table }) => table === number,
  );

/** The words that a screen uses: those of its bits, its numeral tables and its string tables. */
export function blocksOf(settings: Settings, screen: number): Block[] {
  const blocks = itemsOf(settings, screen).flatMap((item): Block[] => {
    const bit = "lamp" in item ? item.bit : "switch" in item ? item.light : undefined;
    const table =
      "table" in item ? tableOf(settings, "numeral" in item ? "numerals" : "strings", item.table) : undefined;
    return bit ? [{ first: wordOf(bit), count: 1 }] : table ? [{ first: table.address, count: table.words }] : [];
  });
  return [...new Map(blocks.map((block) => [`${addressKey(block.first)} ${block.count}`, block])).values()];
}

export const wordsAt = (
  known: Readonly<Record<string, number>>,
  first: Address,
  count: number,
): (number | undefined)[] =>
  Array.from({ length: count }, (_, offset) => known[addressKey(offsetAddress(first, offset))]);
