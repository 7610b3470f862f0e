/**
 * The layout of a mnemonic listing: comments, symbol definitions, headings and spreadsheet columns.
 * What is left are plain lines for the statement reader, with tabs between cells and `;` before a comment.
 */

import { LIMITS } from "../limits";
import { ProblemList, refuse } from "../problem";
import { symbolKey } from "../symbols";
import { splitCells } from "../text/csv";
import { foldText, splitLines } from "../text/decode";
import type { Mnemonics } from "./mnemonics";
import type { SourceFile, SourceLine, SymbolRow } from "./source";
import { readCellRow } from "./symbol-rows";

const COLUMNS = {
  rung: /^(rung|network)s?$/,
  address: /^(address|addr|adr|step|line|no|nr)$/,
  instruction: /^(instruction|mnemonic|instr|opcode|code|command)s?$/,
  operand: /^(operand|data|definer)s? ?\d?$/,
  ignored: /^(value|in\/out|type|data type)$/,
  comment: /^(comment|symbol|name|remark|description|note)s?$/,
};
type Column = keyof typeof COLUMNS;

const columnOf = (cell: string) =>
  (Object.keys(COLUMNS) as Column[]).find((name) => COLUMNS[name].test(cell.toLowerCase().replace(/[.:]$/, "")));

interface Table {
  readonly separator: string;
  readonly columns?: readonly (Column | undefined)[];
}

function readHeading(line: string): Table | undefined {
  if (/\d\d/.test(line)) return undefined;
  for (const separator of ["\t", ";", ",", " "]) {
    const cells = splitCells(line, separator);
    const columns = cells.map(columnOf);
    const known = columns.filter(Boolean).length;
    if (cells[0] === "" && separator === ";") continue;
    if (known < 2 || known < cells.filter(Boolean).length - 1) continue;
    // After the instruction, "Address" is that of the operand.
    const instruction = columns.indexOf("instruction");
    if (instruction < 0 || separator === " ") return { separator: "\t" };
    return {
      separator,
      columns: columns.map((name, at) => (name === "address" && at > instruction ? "operand" : name)),
    };
  }
  return undefined;
}

/** A semicolon starts a comment, unless most lines have one where an instruction or its operand must still come. */
function guessTable(lines: readonly string[], mnemonics: Mnemonics): Table {
  const sample = lines.filter((line) => /^\s*[^\s;]/.test(line)).slice(0, 200);
  const separates = (separator: string) => (line: string) => {
    const [first = "", ...others] = splitCells(foldText(line), separator);
    const found = mnemonics.find(first);
    if (others.length === 0) return /^"[^"]*"$/.test(line.trim());
    return /^\d+$/.test(first) || (found?.rest.trim() === "" && found.signature.operands.length > 0);
  };
  return { separator: [";", ","].find((mark) => sample.filter(separates(mark)).length > sample.length / 2) ?? "\t" };
}

function operandCell(cell: string): string {
  if (/^[A-Z ]*\d+[.,]1$/i.test(cell)) {
    refuse(`${cell} could be bit 01 or bit 10, as a spreadsheet drops the last zero.`, "Write both digits of the bit.");
  }
  return cell.replace(/^([A-Z ]*\d+),(\d\d?)$/i, "$1.$2");
}

/** A row of a table as a plain line. */
function flatten(
  line: string,
  { separator, columns }: Table,
  mnemonics: Mnemonics,
): { text: string; startsRung?: boolean } {
  if (separator === "\t" && !columns) return { text: line };
  const cells = splitCells(line, separator);
  const tidy = separator === "\t" ? (cell: string) => cell : operandCell;
  const instruction = columns && cells[columns.indexOf("instruction")];
  if (!columns || instruction === undefined || (instruction !== "" && !mnemonics.find(foldText(instruction)))) {
    const isComment = separator === ";" && /^\s*;\s*[^\s;]/.test(line) && !mnemonics.find(foldText(cells[1] ?? ""));
    return { text: isComment || separator === "\t" ? line : cells.map(tidy).join("\t") };
  }
  const pick = (...names: (Column | undefined)[]) =>
    cells.filter((cell, at) => cell !== "" && names.includes(columns[at]));
  const [rung = ""] = pick("rung");
  if (!/^\d*$/.test(rung)) return { text: line };
  const code = [...(instruction === "" ? [] : pick("address", "instruction")), ...pick("operand", undefined).map(tidy)];
  const comment = pick("comment").join(" ");
  if (code.length === 0 && /\D/.test(pick("address").join(""))) return { text: cells.join("\t") };
  return { text: code.join("\t") + (comment && ` ; ${comment}`), startsRung: rung !== "" };
}

const DEFINITION = /^\s*([\p{L}_][\p{L}\p{N}_]*)\s*=\s*([^\s=].*)$/u;
const RUNG_MARK = /^(?:\^\^\^|(?:rung|network) +\d+\b[\s:-]*(.*))$/i;
const FURNITURE = /^(?:[-=_*~\s]{4,}|page +\d+(?: *(?:of|\/) *\d+)?|sep=.|```\w*)$/i;

/** Splits a line at the sign that starts its comment. */
export function splitComment(line: string): [code: string, comment?: string] {
  const sign = /[;；'’‘]|\/\/|／／/.exec(line);
  if (!sign) return [foldText(line).trim()];
  return [foldText(line.slice(0, sign.index)).trim(), line.slice(sign.index + sign[0].length).trim()];
}

export function readListing(
  content: string,
  file: string | undefined,
  firstLine: number,
  mnemonics: Mnemonics,
): SourceFile {
  const texts = splitLines(content);
  const lines: SourceLine[] = [];
  const symbols = new Map<string | number, SymbolRow>();
  const problems = new ProblemList();
  let table = guessTable(
    texts.filter((text) => text.length <= LIMITS.lineLength),
    mnemonics,
  );

  function readLine(line: string, source: SourceLine["source"]): void {
    if (line.length > LIMITS.lineLength)
      refuse(`The line is longer than the limit of ${LIMITS.lineLength} characters.`);
    const plain = foldText(line).trim();
    const heading = readHeading(plain);
    if (heading) table = heading.columns ? heading : table;
    if (heading || FURNITURE.test(plain)) return;
    const row = mnemonics.find(plain.replace(/^\d+[\s;,]+|[;,].*/g, "")) ? undefined : readCellRow(line, source);
    if (row) return void symbols.set(symbols.size, row);
    const { text, startsRung } = flatten(line, table, mnemonics);
    const [code, comment = ""] = splitComment(text);
    const [, name, address = ""] = DEFINITION.exec(code) ?? [];
    const mark = RUNG_MARK.exec(code);
    if (name && !mnemonics.find(name)?.signature.mnemonic.match(/^(LD|AND|OR)$/)) {
      if (symbols.has(symbolKey(name))) refuse(`The symbol ${name} is defined twice.`);
      const [place = "", ...note] = address.split("\t");
      symbols.set(symbolKey(name), {
        name,
        type: "",
        address: place,
        comment: comment || note.join(" ").trim(),
        source,
      });
      lines.push({ text: "", source });
    } else if (mark) lines.push({ text: "", source, rung: { comment: mark[1] || undefined } });
    else lines.push({ text, source, rung: startsRung ? {} : undefined });
  }

  for (const [index, line] of texts.entries()) {
    const source = { file, line: firstLine + index };
    problems.attempt(source, () => readLine(line, source));
  }
  problems.throwIfAny();
  return { layout: "listing", lines, symbols: [...symbols.values()], notices: [] };
}
