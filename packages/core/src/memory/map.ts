/** Where everything lies in the one array of words that holds the CPU's fast-changing state. */

import { type Address, AREA_WORDS, type CpuModel, DM_LAYOUT, irAddress } from "@rungback/ladder";

export const REGION = {
  IR: 0,
  HR: 512,
  AR: 612,
  LR: 640,
  completionFlags: 704,
  TR: 736,
  PV: 768,
  /** One word for each TC number: whether it is timing, and since which tick. */
  timers: 1280,
  /** For each word below PV, which of its bits are forced. */
  forces: 1792,
  DM: 2560,
  EM: 12_800,
  /** Edge memories and the like. An instruction owns as many words here as it takes in program memory. */
  private: 31_232,
  end: 64_000,
} as const;

/** The words below this index are those that bit instructions reach. */
export const BIT_WORDS = REGION.PV;

/** The word index of a bit, times 16, plus its bit number. */
export type Bit = number;

export const bitOf = (word: number, bit: number): Bit => word * 16 + bit;

export const completionFlag = (number: number): Bit => bitOf(REGION.completionFlags, number);

/** The index of the word that is, or holds, an address. */
export function wordIndex({ area, word, bit, bank }: Address, currentBank = 0): number {
  switch (area) {
    case "IR":
    case "SR":
      return word;
    case "TC":
      return bit === undefined ? REGION.PV + word : completionFlag(word) >> 4;
    case "EM":
      return REGION.EM + (bank ?? currentBank) * AREA_WORDS.EM + word;
    default:
      return REGION[area] + word;
  }
}

export const bitIndex = (address: Address, currentBank = 0): Bit =>
  address.area === "TC" ? completionFlag(address.word) : bitOf(wordIndex(address, currentBank), address.bit ?? 0);

const PLAIN_AREAS = ["HR", "AR", "LR", "TR", "DM"] as const;

/** The reverse of `wordIndex` and `bitIndex`. The CPU's private words have no address. */
export function addressAt(index: number, bit?: number): Address | undefined {
  const within = (first: number, count: number) => index >= first && index < first + count;
  const withBit = bit === undefined ? {} : { bit };
  if (index < REGION.HR) return irAddress(index, bit);
  if (within(REGION.PV, AREA_WORDS.TC)) return { area: "TC", word: index - REGION.PV };
  if (index >= REGION.completionFlags && index < REGION.TR) {
    return { area: "TC", word: bitOf(index - REGION.completionFlags, bit ?? 0), bit: 0 };
  }
  if (index >= REGION.EM && index < REGION.private) {
    const offset = index - REGION.EM;
    return { area: "EM", bank: Math.floor(offset / AREA_WORDS.EM), word: offset % AREA_WORDS.EM, ...withBit };
  }
  const area = PLAIN_AREAS.find((name) => within(REGION[name], AREA_WORDS[name]));
  return area && { area, word: index - REGION[area], ...withBit };
}

const SR_2 = 256;
const ERROR_HISTORY = 6000;

/** The index just past the area of a word. No operand runs over such a border (W303 5-3). */
export function areaEnd(index: number, model: CpuModel): number {
  if (index >= REGION.EM) return index - ((index - REGION.EM) % AREA_WORDS.EM) + AREA_WORDS.EM;
  if (index >= REGION.DM) {
    const beforeHole = model.dmWords < ERROR_HISTORY && index < REGION.DM + ERROR_HISTORY;
    return REGION.DM + (beforeHole ? model.dmWords : DM_LAYOUT.gap);
  }
  if (index >= REGION.PV) return REGION.PV + AREA_WORDS.TC;
  if (index >= REGION.LR) return REGION.LR + AREA_WORDS.LR;
  if (index >= REGION.AR) return REGION.LR;
  if (index >= REGION.HR) return REGION.AR;
  return index >= SR_2 ? REGION.HR : SR_2;
}

/** Whether a CPU has the word at all. */
export function hasWord(model: CpuModel, address: Address, expansionDm: number): boolean {
  const { area, word, bank } = address;
  if (word < 0 || word >= AREA_WORDS[area]) return false;
  if (area === "EM") return (bank ?? 0) < model.emBanks;
  if (area !== "DM") return true;
  if (word >= DM_LAYOUT.expansion) return word < DM_LAYOUT.expansion + expansionDm;
  return REGION.DM + word < areaEnd(REGION.DM + word, model);
}
