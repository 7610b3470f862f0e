/** Reads a message in the notation of OMRON's protocol software, such as `<h> + $(R(1),2) + "100" + <c> + <t>`. */

import { foldText, quote, refuse } from "@rungback/ladder";

/** yN + x, where N is the repeat counter. */
export interface Linear {
  readonly y: number;
  readonly x: number;
}

/** Words from a base: the PMCR operand where it is empty; else a link area, an address or a device's register. */
export interface Reference {
  readonly access: "R" | "W";
  readonly base: string;
  readonly offset: Linear;
}

export type Item =
  | { readonly kind: "bytes"; readonly bytes: string; readonly role?: "header" | "terminator" }
  | { readonly kind: "length" | "check" }
  | {
      readonly kind: "variable";
      readonly source: Reference | Linear | "*";
      /** In bytes on the line. */
      readonly length: Reference | Linear | "*";
      /** `$` and `&`: the words appear on the line as hex digits. */
      readonly ascii: boolean;
      readonly reversed: boolean;
    };

export type Message = readonly Item[];

export const isReference = (value: Reference | Linear | "*"): value is Reference =>
  typeof value === "object" && "access" in value;

const CONTROL_CHARACTERS =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US".split(
    " ",
  );
const LINEAR = String.raw`(?:\d*N(?:\+\d+)?|\d+)`;
const TERM = String.raw`(\*|${LINEAR}|[RW]\([^()]*\))`;
const VARIABLE = new RegExp(String.raw`^([~$&]{0,2})\(${TERM},${TERM}\)$`, "i");
const REFERENCE = new RegExp(String.raw`^([RW])\((?:(${LINEAR})|([^+]+)(?:\+(${LINEAR}))?)\)$`, "i");
const ITEM = /\s*("[^"]*"|\[[^\]]*\]|<\w>|[~$&]*\s*\((?:[^()]|\([^()]*\))*\)|[A-Z][A-Z\d]*)\s*(?:\+|$)/iy;

function readLinear(text = "0"): Linear {
  const [, y, x = "0"] = /^(?:(\d*)N\+?)?(\d+)?$/i.exec(text) ?? [];
  return { y: y === undefined ? 0 : Number(y || 1), x: Number(x) };
}

export function readTerm(written: string): Reference | Linear | "*" {
  const text = written.replace(/\s/g, "");
  if (text === "*") return text;
  if (new RegExp(`^${LINEAR}$`, "i").test(text)) return readLinear(text);
  const [, access, plain, base = "", offset] =
    REFERENCE.exec(text) ?? refuse(`${quote(written)} is neither a number nor a word such as R(1) or R(2N+6).`);
  return { access: access?.toUpperCase() === "R" ? "R" : "W", base, offset: readLinear(plain ?? offset) };
}

function readItem(text: string, parts: Parts): readonly Item[] {
  if (text.startsWith('"')) return [{ kind: "bytes", bytes: text.slice(1, -1) }];
  const compact = text.replace(/\s/g, "");
  if (/^\[([\dA-F]{2})+\]$/i.test(compact)) {
    return [
      {
        kind: "bytes",
        bytes: compact.slice(1, -1).replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16))),
      },
    ];
  }
  const control = CONTROL_CHARACTERS.indexOf(text.toUpperCase());
  if (control >= 0) return [{ kind: "bytes", bytes: String.fromCharCode(control) }];
  if (/^<[hatlc]>$/i.test(text)) return readPart(text.toLowerCase(), parts);
  const [, signs = "", source = "", length = ""] =
    VARIABLE.exec(compact) ??
    refuse(`${quote(text)} is no item of a message.`, 'Items look like "AB", [0D0A], CR, <c> or $(R(1),2).');
  return [
    {
      kind: "variable",
      source: readTerm(source),
      length: readTerm(length),
      ascii: /[$&]/.test(signs),
      reversed: signs.includes("~"),
    },
  ];
}

/** What `<h>`, `<a>` and `<t>` stand for, and whether `<c>` and `<l>` are defined. */
export interface Parts {
  readonly header?: string;
  readonly address?: string;
  readonly terminator?: string;
  readonly check?: unknown;
}

function readPart(part: string, parts: Parts): readonly Item[] {
  if (part === "<l>") return [{ kind: "length" }];
  const name = ({ "<h>": "header", "<a>": "address", "<t>": "terminator" } as const)[part] ?? "check";
  if (parts[name] === undefined) refuse(`The message has ${part}, but no ${name} is defined.`);
  if (name === "check") return [{ kind: "check" }];
  const items = readMessage(parts[name] ?? "", {});
  if (name === "address") return items;
  return [
    {
      kind: "bytes",
      role: name,
      bytes: items
        .map((item) => (item.kind === "bytes" ? item.bytes : refuse(`A ${name} holds only constants.`)))
        .join(""),
    },
  ];
}

export function readMessage(written: string, parts: Parts): Message {
  const text = foldText(written).trim();
  const items: Item[] = [];
  const pattern = new RegExp(ITEM);
  while (pattern.lastIndex < text.length) {
    const rest = text.slice(pattern.lastIndex);
    const [, item = ""] =
      pattern.exec(text) ??
      refuse(
        `The message cannot be read from ${quote(rest.trim())} on.`,
        "Join items with +, and put text in double quotes.",
      );
    items.push(...readItem(item, parts));
  }
  if (items.some((item) => item.kind === "bytes" && /[\u0100-\uffff]/.test(item.bytes)))
    refuse("Text in a message is ASCII; write other bytes in hex, as [82A0].");
  return items;
}

const [MOST_ITEMS, MOST_WRITES] = [96, 30];

/** Refuses what the Board could not execute. */
export function checkMessage(items: Message, direction: "send" | "receive"): Message {
  const variables = items.filter((item) => item.kind === "variable");
  const writes = variables.filter(({ source }) => isReference(source) && source.access === "W");
  if (items.length === 0 || items.length > MOST_ITEMS) refuse(`A message has 1 to ${MOST_ITEMS} items.`);
  if (writes.length > MOST_WRITES) refuse(`A message has at most ${MOST_WRITES} W() items.`);
  if (items.findLastIndex((item) => item.kind === "bytes" && item.role === "header") > 0)
    refuse("The header comes first in a message.");
  if (variables.some(({ length }) => isReference(length) && length.access === "W"))
    refuse("A length is read, with R().");
  if (
    direction === "send" &&
    (writes.length > 0 || variables.some(({ source, length }) => source === "*" || length === "*"))
  ) {
    refuse("W() and * belong in a message that is received.");
  }
  return items;
}
