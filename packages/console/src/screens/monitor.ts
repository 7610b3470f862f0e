/** Monitoring, forcing and changing data (W303 7-2). Every change acts on the leftmost item. */

import { byteString, bytesOf, momentOf, signed, times, valueAt } from "@rungback/core";
import {
  type Address,
  addressKey,
  formatAddress,
  formatWord,
  offsetAddress,
  padDigits,
  refuse,
} from "@rungback/ladder";
import { isHexDigit, shiftedIn } from "../keys";
import { type Context, fiveDigits, type Screen, spread } from "../screen";
import { addressOf, NO_OPERAND, type OperandEntry, operandText, withKey } from "./operand-entry";
import { searching, usesAddress } from "./program";

const [REMEMBERED, SHOWN] = [6, 3];

type Form = "hex" | "ascii" | "signed" | "unsigned";

function labelOf({ area, word, bit, counter }: Address): string {
  const letter = area === "IR" || area === "SR" ? "" : area[0];
  if (area === "TC") return `${counter ? "C" : "T"}${padDigits(word, 3)}`;
  if (area === "DM" || area === "EM") return `${area === "DM" ? "D" : "e"}${padDigits(word, 4)}`;
  return bit === undefined
    ? `c${letter}${padDigits(word, letter ? 2 : 3)}`
    : `${letter}${padDigits(word * 100 + bit, letter ? 4 : 5)}`;
}

const read = ({ plc }: Context, address: Address) => Number(valueAt(momentOf(plc), address));
const bitOf = (address: Address): Address => ({ ...address, bit: address.bit ?? 0 });

function valueText(context: Context, address: Address, form: Form = "hex"): string {
  const value = read(context, address);
  if (address.area === "TC")
    return `${read(context, bitOf(address)) ? "^" : ""}${formatWord(read(context, { area: "TC", word: address.word }))}`;
  if (address.bit !== undefined)
    return context.plc.forced.includes(addressKey(address)) ? (value ? "S ON" : "R OFF") : value ? "^ ON" : "^OFF";
  if (form === "ascii") return `"${byteString(bytesOf([value])).replace(/[^ -~]/g, " ")}"`;
  return form === "hex" ? formatWord(value) : String(form === "signed" ? signed(value) : value);
}

const fields = (texts: readonly string[]) => texts.map((text) => text.padStart(5)).join("");

function neighbour(address: Address, step: number): Address {
  if (address.bit === undefined || address.area === "TC") return offsetAddress(address, step);
  return { ...offsetAddress(address, (address.bit + step) >> 4), bit: (address.bit + step) & 15 };
}

function writeWords(context: Context, first: Address, words: readonly number[]): void {
  if (first.area === "SR") refuse("SR words cannot be changed.");
  context.plc.input({ type: "write", address: formatAddress(first), values: words });
}

/** Changes one word, or three from the leftmost down. CHG moves on to the next. */
function changing(context: Context, words: readonly Address[], back: Screen, keyed: readonly string[] = [""]): Screen {
  context.require("PROGRAM", "MONITOR");
  const [first] = words as [Address];
  const present = (index: number) => keyed[index] || formatWord(read(context, words[index] ?? first));
  return {
    lines: () =>
      words.length === 1
        ? ["PRES VAL?", `${labelOf(first)} ${formatWord(read(context, first))} ${keyed[0] || "????"}`]
        : [`${labelOf(words[keyed.length - 1] ?? first)} 3CH CHG?`, fields(times(SHOWN, present))],
    key(key) {
      if (isHexDigit(key)) return changing(context, words, back, keyed.with(-1, shiftedIn(keyed.at(-1) ?? "", key, 4)));
      if (key === "CHG")
        return keyed.length < words.length ? changing(context, words, back, [...keyed, ""]) : undefined;
      if (key === "WRITE")
        for (const [index, digits] of keyed.entries())
          if (digits !== "") writeWords(context, words[index] ?? first, [Number.parseInt(digits, 16)]);
      return key === "WRITE" || key === "CLR" ? back : undefined;
    },
  };
}

function threeWords(context: Context, lowest: Address): Screen {
  const words = times(SHOWN, (index) => context.machine.requireWord(offsetAddress(lowest, SHOWN - 1 - index)));
  const self: Screen = {
    lines: () => [fields(words.map(labelOf)), fields(words.map((word) => valueText(context, word)))],
    key(key) {
      if (key === "DOWN" || key === "UP") return threeWords(context, neighbour(lowest, key === "DOWN" ? 1 : -1));
      return key === "CHG" ? changing(context, words, self) : key === "CLR" ? monitoring(context) : undefined;
    },
  };
  return self;
}

/** With a cursor, the word is being changed bit by bit. */
function binary(context: Context, word: Address, edit?: { cursor: number; value: number }): Screen {
  const digit = (bit: number) => {
    const on = ((edit?.value ?? read(context, word)) >> bit) & 1;
    return edit?.cursor === bit ? "_" : context.plc.forced.includes(addressKey({ ...word, bit })) ? "RS"[on] : on;
  };
  function editKey(key: string, { cursor, value }: { cursor: number; value: number }): Screen | undefined {
    const next = (level: number) =>
      binary(context, word, { cursor: Math.max(0, cursor - 1), value: (value & ~(1 << cursor)) | (level << cursor) });
    const name = formatAddress({ ...word, bit: cursor });
    if (key === "SHIFT SET" || key === "SHIFT RESET") context.plc.force(name, key === "SHIFT SET");
    else if (key === "NOT") context.plc.release(name);
    else if (key === "WRITE") writeWords(context, word, [value]);
    if (key === "WRITE" || key === "CLR") return binary(context, word);
    if (key === "UP") return binary(context, word, { cursor: Math.min(15, cursor + 1), value });
    if (key === "DOWN" || key === "NOT") return next((value >> cursor) & 1);
    return /^([01]|SHIFT (RE)?SET)$/.test(key) ? next(Number(key === "1" || key === "SHIFT SET")) : undefined;
  }
  return {
    lines: () => [`${labelOf(word)} ${edit ? "CHG?" : "MONTR"}`, times(16, (index) => digit(15 - index)).join("")],
    key(key) {
      if (edit) return editKey(key, edit);
      if (key === "DOWN" || key === "UP")
        return binary(context, context.machine.requireWord(neighbour(word, key === "DOWN" ? 1 : -1)));
      if (key === "CHG") context.require("PROGRAM", "MONITOR");
      return key === "CHG"
        ? binary(context, word, { cursor: 15, value: read(context, word) })
        : key === "CLR"
          ? monitor(context, word)
          : undefined;
    },
  };
}

function monitoring(context: Context, form: Form = "hex"): Screen {
  const { plc, monitored } = context;
  const [first] = monitored;
  if (!first) return context.home();
  const [isWord, forcible] = [first.bit === undefined, first.bit !== undefined || first.area === "TC"];
  const showing = (items: Address[]) => {
    context.monitored = items;
    return monitoring(context);
  };
  const self: Screen = {
    lines() {
      const items = form === "signed" || form === "unsigned" ? [first] : monitored.slice(0, SHOWN);
      return [fields(items.map(labelOf)), fields(items.map((item) => valueText(context, item, form)))];
    },
    key(key) {
      const name = formatAddress(bitOf(first));
      if (forcible && /^(SHIFT )?(RE)?SET$/.test(key)) {
        plc.force(name, !key.endsWith("RESET"));
        context.held = key.startsWith("SHIFT") ? undefined : name;
        return self;
      }
      if (forcible && key === "NOT") plc.release(name);
      const byKey: Record<string, () => Screen | undefined> = {
        NOT: () => (forcible ? self : undefined),
        DOWN: () => showing(monitored.with(0, context.machine.requireWord(neighbour(first, 1)))),
        UP: () => showing(monitored.with(0, context.machine.requireWord(neighbour(first, -1)))),
        MONTR: () => showing([...monitored.slice(-1), ...monitored.slice(0, -1)]),
        CLR: () => showing(monitored.slice(1)),
        "SHIFT CLR": () => showing([]),
        CHG: () => (isWord ? changing(context, [first], self) : undefined),
        EXT: () => (isWord ? threeWords(context, first) : undefined),
        "SHIFT MONTR": () => (isWord ? binary(context, first) : undefined),
        TR: () =>
          monitoring(context, ({ hex: "ascii", ascii: "hex", signed: "unsigned", unsigned: "signed" } as const)[form]),
        "SHIFT TR": () => monitoring(context, form === "hex" || form === "ascii" ? "signed" : "hex"),
      };
      return Object.hasOwn(byKey, key) ? byKey[key]?.() : operandKeying(context, 0, NO_OPERAND).key(key);
    },
  };
  return self;
}

/** A new item enters at the left. */
export function monitor(context: Context, address: Address): Screen {
  if (address.area === "TR") refuse("TR bits cannot be monitored.");
  const item = context.machine.requireWord(address.area === "TC" ? { ...address, bit: undefined } : address);
  context.monitored = [item, ...context.monitored.filter((other) => addressKey(other) !== addressKey(item))].slice(
    0,
    REMEMBERED,
  );
  return monitoring(context);
}

/** An operand on its own, for the monitor or for a search from a program address. */
export function operandKeying(context: Context, from: number, entry: OperandEntry): Screen {
  const isWord = entry.form === "CH" || /DM|EM/.test(entry.area);
  return {
    lines: () => [
      fiveDigits(from),
      /TIM|CNT/.test(entry.area)
        ? spread(entry.area, entry.digits.padStart(3, "0"))
        : spread(isWord ? "CHANNEL" : "CONT", operandText(entry, "bit")),
    ],
    key(key) {
      if (entry !== NO_OPERAND && key === "MONTR") return monitor(context, addressOf(entry));
      if (isWord && key === "SHIFT MONTR") return binary(context, context.machine.requireWord(addressOf(entry)));
      if (entry !== NO_OPERAND && key === "SRCH")
        return searching(context, from, "CONT SRCH", usesAddress(addressKey(addressOf(entry))));
      const keyed = key === "#" || key === "*DM" ? undefined : withKey(entry, key, "bit");
      return keyed && operandKeying(context, from, keyed);
    },
  };
}
