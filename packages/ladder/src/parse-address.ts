/** Addresses in all their spellings: the manual's, CX-Programmer's, SYSWIN's and those of tutorials. */

import { type Address, AREA_WORDS, type Area, DM_LAYOUT, EM_BANKS, formatAddress, irAddress } from "./address";
import { quote, refuse } from "./problem";
import { foldText } from "./text/decode";

/** What the place calls for. Where either will do, the number of digits tells a bit from a word. */
export type Role = "bit" | "word" | "either";

const PREFIXES: Readonly<Record<string, Area>> = {
  "": "IR",
  IR: "IR",
  SR: "IR",
  CIO: "IR",
  HR: "HR",
  H: "HR",
  AR: "AR",
  A: "AR",
  LR: "LR",
  DM: "DM",
  D: "DM",
  EM: "EM",
  TR: "TR",
  TIM: "TC",
  TC: "TC",
  T: "TC",
  CNT: "TC",
  C: "TC",
};

export const isAreaPrefix = (text: string): boolean => text !== "" && Object.hasOwn(PREFIXES, text.toUpperCase());

const SPELLING = /^(?:[XYIQ]: *)?(?:EM?(\d)_|([A-Z]*)) *(\d{1,6})(?:\.(\d{1,2}|PV))?$/;
const OTHER_SERIES = "is an address of the CS/CJ series, which a C200HX does not have.";

function splitDigits(area: Area, digits: string, role: Role, text: string): [word: number, bit?: number] {
  const wordDigits = area === "IR" ? 3 : 2;
  const asBit: [number, number] = [Number(digits.slice(0, -2)), Number(digits.slice(-2))];
  if (role === "bit" || (role === "either" && digits.length === wordDigits + 2)) return asBit;
  if (digits.length <= wordDigits || (role === "word" && area !== "IR")) return [Number(digits)];
  if (role === "word") {
    refuse(`${text} is not a word address.`, "A word has up to three digits, and a constant starts with #.");
  }
  return refuse(
    `${text} could be a bit or a word.`,
    `Write ${wordDigits} digits for a word, and ${wordDigits + 2} or a dot for a bit.`,
  );
}

function checkRange(address: Address, text: string): Address {
  const { area, word, bit = 0, bank = 0 } = address;
  if (area === "TR" && bit > 7) refuse(`There is no ${text}.`, "The TR bits are TR 0 to TR 7.");
  if (bit > 15) refuse(`${text} names bit ${bit}, but a word has bits 00 to 15.`);
  if (bank >= EM_BANKS) refuse(`${text} names EM bank ${bank}, but the banks are 0 to ${EM_BANKS - 1}.`);
  if (word >= AREA_WORDS[area]) {
    const last = formatAddress({ area, word: AREA_WORDS[area] - 1, bit: area === "TC" ? 0 : undefined });
    refuse(`${text} is beyond the ${area} area, which ends at ${last}.`);
  }
  if (area === "DM" && word >= DM_LAYOUT.gap && word < DM_LAYOUT.expansion) {
    refuse(`There is no ${text}: DM 6656 to DM 6999 do not exist.`);
  }
  return address;
}

/** The address that `written` spells, or undefined if it has the shape of none. One out of range is an error. */
export function readAddress(written: string, role: Role): Address | undefined {
  const text = foldText(written).trim().toUpperCase();
  const [, bank, prefix = "EM", digits, suffix] = SPELLING.exec(text) ?? [];
  if (digits === undefined) return undefined;
  if (prefix === "W" || prefix === "CF") refuse(`${text} ${OTHER_SERIES}`);
  const area = Object.hasOwn(PREFIXES, prefix) ? PREFIXES[prefix] : undefined;
  if (area === undefined) return undefined;
  if (suffix === "PV" ? area !== "TC" : suffix !== undefined && (area === "TC" || area === "TR")) return undefined;
  if (area === "TR") return checkRange({ area, word: 0, bit: Number(digits) }, text);
  if (area === "TC") {
    const kind = prefix.startsWith("C") ? { counter: true as const } : {};
    const flag = suffix === "PV" || role === "word" ? {} : { bit: 0 };
    return checkRange({ area, word: Number(digits), ...flag, ...kind }, text);
  }
  const whole = suffix !== undefined || area === "DM" || area === "EM" || prefix === "A";
  const [word, bit] = whole
    ? [Number(digits), suffix === undefined ? undefined : Number(suffix)]
    : splitDigits(area, digits, role, text);
  if (prefix === "A" && word >= AREA_WORDS.AR) refuse(`${text} ${OTHER_SERIES}`);
  if (area === "IR") return checkRange(irAddress(word, bit), text);
  return checkRange({ area, word, ...(bit !== undefined && { bit }), ...(bank && { bank: Number(bank) }) }, text);
}

/** Whether the text has the shape of an address, in range or not. */
export function looksLikeAddress(text: string): boolean {
  const match = SPELLING.exec(text.toUpperCase());
  return match !== null && Object.hasOwn(PREFIXES, match[2] ?? "EM");
}

/** An address in any spelling, with no symbols. */
export function parseAddress(text: string, role: Role = "either"): Address {
  return (
    readAddress(text, role) ??
    refuse(`${quote(text)} is not an address.`, "Addresses look like 00002, HR 0015, DM 0100 or TIM 000.")
  );
}
