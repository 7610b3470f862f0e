/** Whether all four digits of a word are 0-9. */
export const isBcd = (word: number): boolean => (word & (((word & 0x4444) << 1) | ((word & 0x2222) << 2))) === 0;

/** The value of four BCD digits. A digit above 9 weighs what it says. */
export const fromBcd = (word: number): number =>
  (word >> 12) * 1000 + ((word >> 8) & 15) * 100 + ((word >> 4) & 15) * 10 + (word & 15);

/** 0-9999 as four BCD digits. */
export const toBcd = (value: number): number =>
  value + 6 * ((value / 10) | 0) + 96 * ((value / 100) | 0) + 1536 * ((value / 1000) | 0);
