import { bitValue, isTerminal, locate, momentOf, type StateReader, wordValue } from "@rungback/core";
import { quote, refuse } from "@rungback/ladder";

const TESTS: Readonly<Record<string, (difference: number) => boolean>> = {
  "=": (difference) => difference === 0,
  "==": (difference) => difference === 0,
  "!=": (difference) => difference !== 0,
  "<": (difference) => difference < 0,
  "<=": (difference) => difference <= 0,
  ">": (difference) => difference > 0,
  ">=": (difference) => difference >= 0,
};

/** Reads `Fault`, `Fault = off` or `DM 0100 >= 0050`. */
export function readCondition(text: string, state: StateReader): () => boolean {
  const [, given = "", sign = "=", wanted = "on"] =
    /^([^=!<>]+)(?:([=!<>]=|[=<>])(.+))?$/.exec(text.trim()) ??
    refuse(`${quote(text)} is not a condition such as DM 0100 >= 0050.`);
  const name = given.trim();
  const isBit = typeof state.get(name) === "boolean";
  const level = isBit
    ? Number(bitValue(wanted, name))
    : isTerminal(locate(momentOf(state), name))
      ? Number(wanted)
      : wordValue(wanted, name);
  if (Number.isNaN(level)) refuse(`${name} is an analog terminal, so it is compared with a number.`);
  return () => TESTS[sign]?.(Number(state.get(name)) - level) === true;
}
