import { formatWord, fromBcd, isBcd } from "@rungback/ladder";

export const NUMBER_FORMS = ["hex", "BCD", "decimal", "signed", "binary"] as const;
export type NumberForm = (typeof NUMBER_FORMS)[number];

export const isLevel = (name: string): boolean => /^\p{L}.*\.(?!PV$)\p{L}/iu.test(name);

export function formatValue(value: boolean | number | null | undefined, form: NumberForm | "level" = "hex"): string {
  if (typeof value !== "number") return value === undefined ? "" : value === null ? "?" : value ? "ON" : "OFF";
  if (form === "level") return String(Number(value.toPrecision(5)));
  if (form === "BCD") return isBcd(value) ? String(fromBcd(value)) : "not BCD";
  if (form === "binary")
    return value
      .toString(2)
      .padStart(16, "0")
      .replace(/\d{4}(?=\d)/g, "$& ");
  return form === "hex" ? formatWord(value) : String(form === "signed" ? (value << 16) >> 16 : value);
}

/** What was typed in a form, as the twin takes it. BCD digits are hex digits. */
export function typedValue(text: string, form: NumberForm | "level"): string {
  const digits = text.replaceAll(" ", "");
  if (form === "binary" && /^[01]+$/.test(digits)) return `&${Number.parseInt(digits, 2)}`;
  return form === "decimal" || form === "signed" ? `&${digits}` : digits;
}

/** Nanoseconds as a clock shows them. */
export function formatClock(time: number): string {
  const milliseconds = Math.floor(time / 1e6);
  const two = (value: number) => String(Math.floor(value)).padStart(2, "0");
  return `${Math.floor(milliseconds / 3_600_000)}:${two((milliseconds / 60_000) % 60)}:${two((milliseconds / 1000) % 60)}.${String(milliseconds % 1000).padStart(3, "0")}`;
}

export const formatCount = (count: number): string => count.toLocaleString("en");

export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}
