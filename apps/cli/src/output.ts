/** Results go to standard output; notices and progress go to standard error. */

import { formatValue, isTerminal, locate, momentOf, type StateReader } from "@rungback/core";
import { formatProblem, type Problem } from "@rungback/ladder";

/** A comment or a file name must not be able to steer the terminal. */
const printable = (text: string) => text.replace(/[^\n\t\P{Cc}]/gu, "?");

export const print = (...lines: readonly string[]): void =>
  void process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));

export const printJson = (data: unknown): void => void process.stdout.write(`${JSON.stringify(data, undefined, 2)}\n`);

export const notify = (message: string | Problem): void =>
  void process.stderr.write(`${printable(typeof message === "string" ? message : formatProblem(message))}\n`);

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function table(rows: readonly (readonly string[])[], indent = ""): string[] {
  const widths =
    rows[0]?.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0)) ?? [];
  return rows.map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")).trimEnd());
}

/** As a user reads it: on or off, four hex digits, or an analog level with its unit. */
export function shownValue(state: StateReader, name: string): string {
  const [place, value] = [locate(momentOf(state), name), state.get(name)];
  return isTerminal(place) && typeof value === "number"
    ? `${Number(value.toPrecision(6))}${place.unit ? ` ${place.unit}` : ""}`
    : formatValue(value);
}

/** One line that rewrites itself on a terminal; elsewhere, a line now and then. It appears only on a long run. */
export class Progress {
  #next = performance.now() + 1000;
  #shown = false;

  update(text: () => string): void {
    if (performance.now() < this.#next) return;
    const { isTTY } = process.stderr;
    this.#next = performance.now() + (isTTY ? 200 : 5000);
    this.#shown = isTTY;
    process.stderr.write(isTTY ? `\r${text()}\x1b[K` : `${text()}\n`);
  }

  clear(): void {
    if (this.#shown) process.stderr.write("\r\x1b[K");
    this.#shown = false;
  }
}
