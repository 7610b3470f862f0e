/** What a scenario expects of memory and terminals: a value, a list of consecutive words, or a range such as `0100..0200`. */

import { bitValue, formatValue, isTerminal, locate, momentOf, wordValue } from "@rungback/core";
import { formatAddress, offsetAddress, quote, refuse } from "@rungback/ladder";
import type { Twin } from "@rungback/recorder";

export interface Expectation {
  readonly twin: Twin;
  readonly name: string;
  /** The key of the scenario that it came from. */
  readonly key: string;
  readonly expected: string;
  holds(): boolean;
  actual(): string;
}

function levelOf(text: string, name: string): number {
  const level = Number.parseFloat(text);
  return Number.isFinite(level)
    ? level
    : refuse(`${name} is an analog terminal, so it takes a number, not ${quote(text)}.`);
}

function expectation(twin: Twin, key: string, name: string, expected: string, onWires: boolean): Expectation {
  const place = locate(momentOf(twin), name);
  const read = () => (onWires ? twin.terminal(name) : twin.get(name));
  const isAnalog = isTerminal(place) && place.kind === "analog";
  const common = { twin, name, key, expected, actual: () => (isAnalog ? String(read()) : formatValue(read())) };
  if (typeof read() === "boolean") {
    const on = bitValue(expected, name);
    return { ...common, holds: () => read() === on };
  }
  const [low = 0, high = low] = expected
    .split("..")
    .map((text) => (isAnalog ? levelOf(text, name) : wordValue(text, name)));
  // A level that is written with some decimals is meant to that many.
  const slack = isAnalog && !expected.includes("..") ? 0.5 / 10 ** (/\.(\d+)/.exec(expected)?.[1]?.length ?? 0) : 0;
  return { ...common, holds: () => Number(read()) >= low - slack && Number(read()) <= high + slack };
}

export function expectationsOf(
  twin: Twin,
  key: string,
  name: string,
  expected: string | readonly string[],
  onWires: boolean,
): Expectation[] {
  if (typeof expected === "string") return [expectation(twin, key, name, expected, onWires)];
  const first = locate(momentOf(twin), name);
  if (isTerminal(first) || first.bit !== undefined) refuse(`${name} is no word, so it takes one value and no list.`);
  return expected.map((value, offset) =>
    expectation(twin, key, formatAddress(offsetAddress(first, offset)), value, onWires),
  );
}
