/** Memory contents from a CSV or text file: on each line an address, then the values of consecutive words. */

import { readSwitch, wordValue } from "@rungback/core";
import {
  type Address,
  AREA_WORDS,
  checkFileSize,
  decodeText,
  foldText,
  formatAddress,
  formatWord,
  LIMITS,
  locating,
  offsetAddress,
  ProblemList,
  quote,
  readAddress,
  refuse,
  splitCells,
  splitLines,
} from "@rungback/ladder";

/** Which columns hold values, and whether they are decimal. Without a heading, all after the address do, in hex. */
interface Columns {
  readonly address: number;
  readonly value?: number;
  readonly decimal?: boolean;
}

function readHeading(cells: readonly string[]): Columns | undefined {
  const address = cells.findIndex((cell) => /^(address|addr|word|channel|dm)\b/i.test(cell));
  const value = [/\b(hex|bcd)/i, /^(value|data|content)/i, /\bdec/i]
    .map((name) => cells.findIndex((cell) => name.test(cell)))
    .find((at) => at >= 0);
  return address < 0 || value === undefined
    ? undefined
    : { address, value, decimal: /\bdec/i.test(cells[value] ?? "") };
}

/** A first row whose address is misspelt must not pass for a title. */
function looksLikeData(cells: readonly string[], { address, value }: Columns): boolean {
  const word = value === undefined ? /^([#&][\dA-F]+|0[\dA-F]{3})$/i : /^[#&]?[\dA-F]{1,5}$/i;
  return /^[A-Z]{1,3} ?\d{3,}\w?$/i.test(cells[address] ?? "") || word.test(cells[value ?? 1] ?? "");
}

/** A bare number is a DM word, since that is what such files hold. */
const addressIn = (cell: string): Address | undefined =>
  readAddress(/^\d{1,4}$/.test(cell) ? `DM${cell}` : cell, "either");

function wordIn(cell: string, name: string, decimal: boolean | undefined): string {
  if (/^\d[.,]\d+E\+\d+$/i.test(cell))
    refuse(
      `A spreadsheet has turned a hex value into the number ${cell}.`,
      "Format the column as text, or put # before each value.",
    );
  return formatWord(wordValue(decimal ? `&${cell}` : cell, name));
}

function cellsOf(line: string): string[] {
  const separator = ["\t", ";", ",", "="].find((sign) => line.includes(sign));
  return separator ? splitCells(line, separator) : line.replace(/^([A-Z]+) +(?=\d)/i, "$1").split(/[ :]+/);
}

/** The values as text, by address. */
export function readMemoryFile(content: string | Uint8Array, file?: string, encoding?: string): Record<string, string> {
  checkFileSize(content.length, file);
  const lines = locating({ file }, () => splitLines(decodeText(content, encoding)));
  const words = new Map<string, string>();
  const problems = new ProblemList();
  let columns: Columns = { address: 0 };

  function readRow(line: string): void {
    if (line.length > LIMITS.lineLength)
      refuse(`The line is longer than the limit of ${LIMITS.lineLength} characters.`);
    const cells = cellsOf(line);
    const first = addressIn(cells[columns.address] ?? "");
    if (!first) {
      const heading = readHeading(cells);
      const isTitle = words.size === 0 && !looksLikeData(cells, columns);
      if (heading) columns = heading;
      else if (!isTitle && cells.some(Boolean)) refuse(`${quote(cells[columns.address] ?? "")} is not an address.`);
      return;
    }
    const given = columns.value === undefined ? cells.slice(1) : cells.slice(columns.value, columns.value + 1);
    // Text after the values is a comment.
    const end = given.findIndex((cell, index) => index > 0 && /[^\dA-F#&x.,+-]/i.test(cell) && !/^\d\w{3}$/.test(cell));
    const values = given.slice(0, end < 0 ? undefined : end);
    if (!values.some(Boolean)) refuse(`${formatAddress(first)} has no value.`);
    for (const [offset, cell] of values.entries()) {
      const address = offsetAddress(first, offset);
      const name = formatAddress(address);
      if (cell === "") continue;
      if (address.word >= AREA_WORDS[address.area]) refuse("The values run past the end of the area.");
      const value =
        address.bit === undefined
          ? wordIn(cell, name, columns.decimal)
          : String(readSwitch(cell) ?? refuse(`${name} is a bit, so it takes on or off.`));
      if ((words.get(name) ?? value) !== value)
        refuse(
          `${name} is given two values.`,
          "If a column holds comments, name the columns in a heading: address, value, comment.",
        );
      words.set(name, value);
    }
  }

  for (const [index, text] of lines.entries()) {
    const line = foldText(text).replace(/^ +| +$/g, "");
    if (!/^(\s*$|#|\/\/|'|;\s*[^\s;\dD]|sep=)/i.test(line))
      problems.attempt({ file, line: index + 1 }, () => readRow(line));
  }
  if (words.size === 0)
    problems.add({
      message: "The file holds no values.",
      source: { file },
      hint: "Each line is an address and its value, as DM 0100, 1234.",
    });
  problems.throwIfAny();
  return Object.fromEntries(words);
}
