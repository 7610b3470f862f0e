/** The data areas (W303 3-1). IR and SR share one run of word numbers. */
export type Area = "IR" | "SR" | "HR" | "AR" | "LR" | "TC" | "DM" | "EM" | "TR";

/**
 * A word, or with `bit` one bit of it. In the TC area the word is the PV and bit 0 the Completion Flag.
 * TR n is bit n of word 0.
 */
export interface Address {
  readonly area: Area;
  readonly word: number;
  readonly bit?: number;
  /** The EM bank; absent for the current one. */
  readonly bank?: number;
  /** A TC number that was written with CNT. It names the same cell as TIM does. */
  readonly counter?: true;
}

/** How many words each area has on the largest CPU. DM includes the gap at 6656-6999 and expansion DM. */
export const AREA_WORDS: Readonly<Record<Area, number>> = {
  IR: 512,
  SR: 512,
  HR: 100,
  AR: 28,
  LR: 64,
  TC: 512,
  DM: 10_000,
  EM: 6144,
  TR: 1,
};

/** Where the parts of DM begin (W303 3-6). The program can write only below `fixed`. */
export const DM_LAYOUT = { fixed: 6144, setup: 6600, gap: 6656, expansion: 7000 } as const;

export const EM_BANKS = 3;

/** The address of an IR or SR word or bit, which its number alone decides. */
export function irAddress(word: number, bit?: number): Address {
  const area = word >= 236 && word <= 299 ? "SR" : "IR";
  return bit === undefined ? { area, word } : { area, word, bit };
}

/** The word that lies `count` words further on in the same run of numbers. */
export function offsetAddress(address: Address, count: number): Address {
  const word = address.word + count;
  return address.area === "IR" || address.area === "SR" ? irAddress(word, address.bit) : { ...address, word };
}

export const padDigits = (value: number, width: number): string => String(value).padStart(width, "0");

/** A word as the Programming Console shows it: four hex digits. */
export const formatWord = (value: number): string => value.toString(16).toUpperCase().padStart(4, "0");

/** The manual's spelling: `00002`, `HR 0015`, `DM 0100`, `TIM 000`, `TIM 000.PV`. `parseAddress` reads it back. */
export function formatAddress({ area, word, bit, bank, counter }: Address): string {
  const bitDigits = bit === undefined ? "" : padDigits(bit, 2);
  switch (area) {
    case "IR":
    case "SR":
      return padDigits(word, 3) + bitDigits;
    case "HR":
    case "AR":
    case "LR":
      return `${area} ${padDigits(word, 2)}${bitDigits}`;
    case "TC":
      return `${counter ? "CNT" : "TIM"} ${padDigits(word, 3)}${bit === undefined ? ".PV" : ""}`;
    case "DM":
    case "EM": {
      const prefix = bank === undefined ? `${area} ` : `E${bank}_`;
      return prefix + padDigits(word, 4) + (bitDigits && `.${bitDigits}`);
    }
    case "TR":
      return `TR ${bit}`;
  }
}

/** Equal for two addresses exactly when they name the same bit or word. */
export const addressKey = ({ area, word, bit, bank }: Address): string => formatAddress({ area, word, bit, bank });
