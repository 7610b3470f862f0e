/** The keyboard of the C200H-PRO27. Where two names stand on a key, the first is its meaning after SHIFT. */

export const KEYBOARD = [
  ["FUN", "SFT", "NOT", "", "", "SHIFT"],
  ["AND", "OR", "CNT", "TR", "*EM/LR", "AR/HR"],
  ["LD", "OUT", "TIM", "EM/DM", "CH/*DM", "CONT/#"],
  ["7", "8", "9", "EXT", "CHG", "SRCH"],
  ["E/4", "F/5", "6", "SET", "DEL", "MONTR"],
  ["B/1", "C/2", "D/3", "RESET", "INS", "UP"],
  ["A/0", "", "CLR", "VER", "WRITE", "DOWN"],
] as const;

const LEGENDS: readonly string[] = KEYBOARD.flat();

/** The place of a key in the grid, by its whole legend or its unshifted name; -1 if there is none. */
export const positionOf = (key: string): number =>
  key === "" ? -1 : LEGENDS.findIndex((legend) => legend === key || legend.endsWith(`/${key}`));

/** What a key means. After SHIFT, one with a single name gives `SHIFT` and that name. */
export function meaningOf(position: number, shifted: boolean): string {
  const [first = "", second] = (LEGENDS[position] ?? "").split("/");
  return second === undefined ? (shifted ? `SHIFT ${first}` : first) : shifted ? first : second;
}

export const isDigit = (key: string): boolean => /^\d$/.test(key);
export const isHexDigit = (key: string): boolean => /^[\dA-F]$/.test(key);

/** Digits shift in from the right of a field. */
export const shiftedIn = (field: string, digit: string, width = field.length): string =>
  (field + digit).slice(-width).padStart(width, "0");
