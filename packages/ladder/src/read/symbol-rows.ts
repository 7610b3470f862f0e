/** The rows of symbol tables, and the scope in which a file's statements look names up. */

import { parseAddress, type Role } from "../parse-address";
import type { ProblemList, SourceLocation } from "../problem";
import type { ProgramSymbol } from "../program";
import { SymbolTable, symbolKey } from "../symbols";
import { splitCells } from "../text/csv";
import { foldText } from "../text/decode";
import type { SymbolRow } from "./source";

const TYPE = "(?:BOOL|CHANNEL|NUMBER|L?REAL|[DL]?WORD|U?[DL]?INT(?:_BCD)?)(?:\\[\\d+\\])?";
const TYPE_CELL = new RegExp(`^${TYPE}$`, "i");
const SPACED_ROW = new RegExp(`^(?:(\\S+) +)?(${TYPE}) +(\\S+)(?: +(.*))?$`, "i");

/** Name, type, address and comment in cells, as CX-Programmer writes and copies them. */
export function readCellRow(line: string, source: SourceLocation): SymbolRow | undefined {
  for (const separator of ["\t", ";", ","]) {
    if (!line.includes(separator)) continue;
    const cells = separator === "\t" ? line.split("\t").map((cell) => cell.trim()) : splitCells(line, separator);
    const at = cells.findIndex((cell, index) => index > 0 && TYPE_CELL.test(foldText(cell)));
    if (at < 0 || cells.slice(0, at - 1).join("") !== "") continue;
    const [name = "", type = "", address = "", comment = ""] = cells.slice(at - 1);
    return { name, type, address, comment, source };
  }
  return undefined;
}

/** The same, also where an editor has turned the tabs into spaces. */
export function readSymbolRow(line: string, source: SourceLocation): SymbolRow | undefined {
  const row = readCellRow(line, source);
  if (row) return row;
  const [, name = "", type, address = "", rest = ""] =
    SPACED_ROW.exec(foldText(line).replaceAll("\t", " ").trim()) ?? [];
  return type === undefined ? undefined : { name, type, address, comment: rest.replace(/(^| )0$/, "").trim(), source };
}

interface FileSymbols {
  readonly symbols: readonly ProgramSymbol[];
  /** NUMBER symbols, and with NaN those that have no usable address. */
  readonly numbers: ReadonlyMap<string, number>;
}

export function readSymbols(rows: readonly SymbolRow[], problems: ProblemList): FileSymbols {
  const symbols: ProgramSymbol[] = [];
  const numbers = new Map<string, number>();
  for (const { name, type, address: text, comment, source } of rows) {
    const kind = symbolKey(type);
    const role: Role = kind === "" ? "either" : kind.startsWith("BOOL") ? "bit" : "word";
    if (kind === "NUMBER" || text === "") {
      numbers.set(symbolKey(name), text === "" ? Number.NaN : Number(text));
      continue;
    }
    const read = () => parseAddress(text.replace(/(?<=\d),(?=\d)/, "."), role);
    // A project's table may name what this CPU lacks. That matters only once a rung uses the name.
    const address = kind === "" ? problems.attempt(source, read) : attemptQuietly(read);
    if (address) symbols.push({ ...(name && { name }), address, ...(comment && { comment }) });
    else numbers.set(symbolKey(name), Number.NaN);
  }
  return { symbols, numbers };
}

function attemptQuietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** A file's own names first, then those of the files that came with it. */
export class Scope extends SymbolTable {
  readonly #numbers: ReadonlyMap<string, number>;

  constructor(tables: readonly FileSymbols[]) {
    super(tables.flatMap(({ symbols }) => symbols));
    this.#numbers = new Map(tables.toReversed().flatMap(({ numbers }) => [...numbers]));
  }

  number(name: string): number | undefined {
    return this.named(name) ? undefined : this.#numbers.get(symbolKey(name));
  }

  has(name: string): boolean {
    return this.named(name) !== undefined || this.#numbers.has(symbolKey(name));
  }
}
