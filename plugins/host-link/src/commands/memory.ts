/** Reading and writing the data areas (W303 10-3-1 to 10-3-16). */

import { type PlcAccess, times } from "@rungback/core";
import { type Address, AREA_WORDS, type Area, DM_LAYOUT, formatWord, offsetAddress } from "@rungback/ladder";
import { addressIn, type Command, decimal, demand, hexWords } from "./command";

const AREAS: Readonly<Record<string, Area>> = { R: "IR", L: "LR", H: "HR", C: "TC", D: "DM", J: "AR", E: "EM" };

/** The first word that a command names. EM has two more characters in front, for the bank. */
function firstWord(area: Area, text: string): Address {
  if (area !== "EM") return addressIn(area, decimal(text.slice(0, 4), AREA_WORDS[area] - 1, "the first word"));
  const bank = text.startsWith("  ") ? {} : { bank: decimal(text.slice(0, 2), 2, "the bank") };
  return { area, word: decimal(text.slice(2, 6), AREA_WORDS.EM - 1, "the first word"), ...bank };
}

const demandRoom = ({ area, word }: Address, count: number) =>
  demand(count > 0 && word + count <= AREA_WORDS[area], "15", "the words run past the end of the area");

const flagOf = ({ word }: Address, offset: number): Address => ({ area: "TC", word: word + offset, bit: 0 });

const reader = (
  area: Area,
  title: string,
  items: (plc: PlcAccess, first: Address, count: number) => string[],
): Command => ({
  title,
  length: area === "EM" ? 10 : 8,
  run({ text }) {
    const count = decimal(text.slice(-4), 9999, "the count") || (area === "DM" ? AREA_WORDS.DM : 0);
    demandRoom(firstWord(area, text), count);
    return count;
  },
  items: ({ plc, text }, first, count) => items(plc, offsetAddress(firstWord(area, text), first), count),
});

function touchesUm(plc: PlcAccess, head: string, skipped: number, count: number): boolean {
  const first = Number(head) + skipped;
  const overlaps = (from: number, to: number) => from < to && first < to && first + count > from;
  return (
    overlaps(DM_LAYOUT.fixed, DM_LAYOUT.gap) || overlaps(DM_LAYOUT.expansion, DM_LAYOUT.expansion + plc.expansionDm)
  );
}

const writer = (area: Area): Command => ({
  title: `write ${area}`,
  length: { fields: area === "EM" ? 6 : 4, item: 4 },
  modes: "not RUN",
  run({ plc, head, offset, text }) {
    demand(!(area === "DM" && plc.writeProtected && touchesUm(plc, head, offset / 4, text.length / 4)), "23");
    const [first, words] = [offsetAddress(firstWord(area, head), offset / 4), hexWords(text)];
    demandRoom(first, words.length);
    plc.write(first, words);
    if (area === "TC") for (const index of words.keys()) plc.setBit(flagOf(first, index), false);
    return undefined;
  },
});

export const MEMORY_COMMANDS: Readonly<Record<string, Command>> = {
  ...Object.fromEntries(
    Object.entries(AREAS).flatMap(([letter, area]) => [
      [`R${letter}`, reader(area, `read ${area}`, (plc, first, count) => plc.read(first, count).map(formatWord))],
      [`W${letter}`, writer(area)],
    ]),
  ),

  RG: reader("TC", "read Completion Flags", (plc, first, count) =>
    times(count, (offset) => (plc.isOn(flagOf(first, offset)) ? "1" : "0")),
  ),

  WG: {
    title: "write Completion Flags",
    length: { fields: 4, item: 1 },
    modes: "not RUN",
    run({ plc, head, offset, text }) {
      const first = offsetAddress(firstWord("TC", head), offset);
      demand(/^[01]*$/.test(text), "15", "a flag is 0 or 1");
      demandRoom(first, text.length);
      for (const [index, flag] of [...text].entries()) plc.setBit(flagOf(first, index), flag === "1");
      return undefined;
    },
  },
};
