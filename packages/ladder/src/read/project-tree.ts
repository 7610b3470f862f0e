/** The syntax of CX-Programmer's project text: a tree of `Key:=` entries. */

import { LIMITS } from "../limits";
import { refuse } from "../problem";

/** A scalar or long string, the rows of a list, or a block. */
export type TreeValue = string | string[][] | Block;
export type Block = Map<string, TreeValue>;

const KEY = /\s*([\w[\]]+):=[ \t]*/y;
const BLOCK_END = /\s*END;/iy;
const BLOCK_START = /\s*BEGIN(?=\s)/iy;
const LIST_START = /\s*BEGIN_LIST_\$#\[\d+\]/iy;
const LIST_END = /\s*END_LIST_\$#\[\d+\];/iy;
const MARKER = /\s*(\$\?St\$Bk\?_#\[\d+\])[ \t]*\n/iy;
const SCALAR = /(?:"([^"\n]*)"|'([^'\n]*)'|([^;\n]*));/y;
const FIELD = /"([^"\n]*)"(?=[,;])|[^,\n]*?(?=,|;[ \t]*\n)/y;
const SPACE = /\s*/y;

class Parser {
  #position = 0;

  constructor(readonly text: string) {}

  block(depth: number): Block {
    if (depth > LIMITS.nesting) this.#fail(`nests deeper than the limit of ${LIMITS.nesting}`);
    const entries: Block = new Map();
    for (;;) {
      this.#take(SPACE);
      if (depth > 0 ? this.#take(BLOCK_END) : this.#position === this.text.length) return entries;
      const key = this.#take(KEY)?.[1] ?? this.#fail();
      entries.set(key.toLowerCase(), this.#value(depth));
    }
  }

  #value(depth: number): TreeValue {
    if (this.#take(LIST_START)) return this.#rows();
    if (this.#take(BLOCK_START)) return this.block(depth + 1);
    const long = this.#longString();
    if (long !== undefined) return long;
    const [, double, single, bare = ""] = this.#take(SCALAR) ?? this.#fail();
    return double ?? single ?? bare;
  }

  #longString(): string | undefined {
    const marker = this.#take(MARKER)?.[1];
    if (marker === undefined) return undefined;
    const [start, end] = [this.#position, this.text.indexOf(marker, this.#position)];
    if (end < 0) this.#fail("is cut short");
    this.#position = end + marker.length;
    return this.text.slice(start, end);
  }

  #rows(): string[][] {
    const rows: string[][] = [];
    while (this.#take(SPACE) && !this.#take(LIST_END)) {
      const row: string[] = [];
      do row.push(this.#longString() ?? this.#field());
      while (this.text[this.#position++] === ",");
      rows.push(row);
    }
    return rows;
  }

  #field(): string {
    const [whole, quoted] = this.#take(FIELD) ?? this.#fail();
    return quoted ?? whole;
  }

  #take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.#position = pattern.lastIndex;
    return match;
  }

  #fail(cause = this.text.includes("\n", this.#position + 1) ? "is damaged" : "is cut short"): never {
    const line = this.text.slice(0, this.#position).split("\n").length;
    return refuse(`The project's text ${cause} at its line ${line}.`, "Save it again from CX-Programmer.");
  }
}

export const parseTree = (text: string): Block => new Parser(text).block(0);

function valueAt(block: Block, path: string): TreeValue | undefined {
  const step = (value: TreeValue | undefined, key: string) => (value instanceof Map ? value.get(key) : undefined);
  return path.toLowerCase().split("/").reduce<TreeValue | undefined>(step, block);
}

export function textAt(block: Block, path: string): string | undefined {
  const value = valueAt(block, path);
  return typeof value === "string" ? value : undefined;
}

export function rowsAt(block: Block, path: string): string[][] {
  const value = valueAt(block, path);
  return Array.isArray(value) ? value : [];
}

export function blockAt(block: Block, path: string): Block {
  const value = valueAt(block, path);
  return value instanceof Map ? value : new Map();
}

/** The blocks `name[0]`, `name[1]` and so on. The format has no checksum, so their count is held to `countKey`. */
export function itemsOf(block: Block, name: string, countKey?: string): Block[] {
  const items: Block[] = [];
  while (valueAt(block, `${name}[${items.length}]`) instanceof Map)
    items.push(blockAt(block, `${name}[${items.length}]`));
  const count = countKey && textAt(block, countKey);
  if (count !== undefined && Number(count) !== items.length) {
    refuse(`The project is damaged: its ${countKey} is ${count}, but it holds ${items.length} ${name} entries.`);
  }
  return items;
}
