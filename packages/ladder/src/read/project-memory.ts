/** The PC Setup and the memory contents that a CX-Programmer project can hold, both as hex bytes. */

import { AREA_WORDS, type Area, DM_LAYOUT, formatAddress, formatWord } from "../address";

interface StoredMemory {
  readonly words: Record<string, number>;
  readonly notes: string[];
}

const SETUP_WORDS = DM_LAYOUT.gap - DM_LAYOUT.setup;
const SETUP_HEADER = /^\[OMRON\.PLC Setup\.Component\] [^ ]* [^ ]* /;

const AREAS: Readonly<Record<string, Area>> = {
  IR: "IR",
  CIO: "IR",
  HR: "HR",
  H: "HR",
  AR: "AR",
  LR: "LR",
  DM: "DM",
  D: "DM",
  EM: "EM",
  TC: "TC",
  C: "TC",
};

/** One character for each byte. */
const bytesOf = (hex: string) =>
  hex.replace(/\s+/g, "").replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));

function readSetup(hex: string, { words, notes }: StoredMemory): void {
  const bytes = bytesOf(hex).replace(SETUP_HEADER, "");
  if (bytes.length !== SETUP_WORDS * 2) {
    notes.push("The project's PC Setup has a layout that is not known, so the defaults apply.");
    return;
  }
  const taken: string[] = [];
  for (let index = 0; index < SETUP_WORDS; index++) {
    const value = bytes.charCodeAt(2 * index) | (bytes.charCodeAt(2 * index + 1) << 8);
    if (value === 0) continue;
    const address = formatAddress({ area: "DM", word: DM_LAYOUT.setup + index });
    words[address] = value;
    taken.push(`${address} = ${formatWord(value)}`);
  }
  if (taken.length > 0) notes.push(`PC Setup taken from the project: ${taken.join(", ")}.`);
}

function readArea(area: Area, list: string, words: Record<string, number>): void {
  const values = new Uint16Array(AREA_WORDS[area]);
  for (const [, first, last = first, hex = ""] of list.matchAll(/(?<!\d)(\d+)(?:-(\d+))?:([\da-f]+)/gi)) {
    values.fill(Number.parseInt(hex, 16), Number(first), Number(last) + 1);
  }
  if (area === "DM") values.fill(0, DM_LAYOUT.gap, DM_LAYOUT.expansion);
  // The system rebuilds SR at power-up.
  if (area === "IR") values.fill(0, 236, 300);
  for (const [word, value] of values.entries()) if (value !== 0) words[formatAddress({ area, word })] = value;
}

function readContents(hex: string, { words, notes }: StoredMemory): void {
  const lists = new Map([...bytesOf(hex).matchAll(/^(\w+)=(\d.*)$/gm)].map(([, name = "", list = ""]) => [name, list]));
  const [loaded, left]: [string[], string[]] = [[], []];
  for (const [name, list] of lists) {
    const area = Object.hasOwn(AREAS, name) ? AREAS[name] : undefined;
    if (area) readArea(area, list, words);
    (area ? loaded : left).push(name);
  }
  if (loaded.length > 0) notes.push(`Memory taken from the project: ${loaded.join(", ")}.`);
  if (left.length > 0) notes.push(`Memory areas of the project that were not loaded: ${left.join(", ")}.`);
}

export function readStoredMemory(setup: string | undefined, contents: string | undefined): StoredMemory {
  const memory: StoredMemory = { words: {}, notes: [] };
  if (contents) readContents(contents, memory);
  if (setup) readSetup(setup, memory);
  return memory;
}
