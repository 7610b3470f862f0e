/** An operand as it is keyed in: perhaps CONT or CH, perhaps an area, and digits. */

import { type Address, parseAddress } from "@rungback/ladder";
import { isDigit, isHexDigit, shiftedIn } from "../keys";

export interface OperandEntry {
  readonly form: "" | "CONT" | "CH";
  readonly area: string;
  readonly digits: string;
}

export const NO_OPERAND: OperandEntry = { form: "", area: "", digits: "" };

const AREA_KEYS = ["HR", "AR", "LR", "DM", "*DM", "EM", "TIM", "CNT", "TR", "#"];

/** `role` is what the place calls for, where the keys do not say. */
function widthOf({ form, area }: OperandEntry, role: "bit" | "word" | number): number {
  if (area === "" && typeof role === "number") return role;
  const bitDigits = form === "CONT" || (form === "" && role === "bit") ? 2 : 0;
  return (
    { "": 3 + bitDigits, HR: 2 + bitDigits, AR: 2 + bitDigits, LR: 2 + bitDigits, TIM: 3, CNT: 3, TR: 1 }[area] ?? 4
  );
}

export function withKey(entry: OperandEntry, key: string, role: "bit" | "word" | number): OperandEntry | undefined {
  if (key === "CONT" || key === "CH") return { ...NO_OPERAND, form: key };
  if (AREA_KEYS.includes(key)) return { ...entry, area: key, digits: "" };
  return (entry.area === "#" ? isHexDigit : isDigit)(key)
    ? { ...entry, digits: shiftedIn(entry.digits, key, widthOf(entry, role)) }
    : undefined;
}

export const operandText = (entry: OperandEntry, role: "bit" | "word" | number): string =>
  `${entry.area}${entry.area === "" || entry.area === "#" ? "" : " "}${entry.digits.padStart(widthOf(entry, role), "0")}`;

/** For the monitor, where a timer or counter means its PV. */
export const addressOf = (entry: OperandEntry): Address =>
  parseAddress(operandText(entry, "bit"), entry.area === "TIM" || entry.area === "CNT" ? "word" : "either");
