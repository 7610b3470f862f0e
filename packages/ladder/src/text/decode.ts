/** Turns the bytes of a file into text, however an editor, a spreadsheet or Windows saved it. */

import { LIMITS } from "../limits";
import { quote, refuse } from "../problem";

function decoderFor(encoding: string) {
  const label = encoding.replace(/^cp-?(125\d)$/i, "windows-$1").replace(/^cp-?932$/i, "shift_jis");
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    return refuse(`There is no encoding ${quote(encoding)}.`, "Try utf-8, utf-16le, windows-1252 or shift_jis.");
  }
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = decoderFor(encoding);
  try {
    if (encoding === "utf-8") return decoder.decode(bytes);
    // Outside a stream, some releases of Node read Windows-1252 as Latin-1 and lose its dashes and quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** UTF-16 without a mark shows by the zero in every second byte. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= sample.length / 6 || Math.min(even, odd) > sample.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Accented Western letters can pass for lone kanji, but not for kana, full-width forms or a run of kanji. */
const JAPANESE = /[\u3000-\u30ff\uff01-\uff5e]|(?<![A-Za-z])[\u4e00-\u9fff]{2}(?![a-z])/;

function guess(bytes: Uint8Array): string | undefined {
  const utf8 = tryDecode(bytes, "utf-8");
  if (utf8 !== undefined) return utf8;
  const japanese = tryDecode(bytes, "shift_jis");
  return japanese !== undefined && JAPANESE.test(japanese) ? japanese : tryDecode(bytes, "windows-1252");
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined): string {
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const text = known === undefined ? guess(bytes) : tryDecode(bytes, known);
  return text ?? refuse(`The file is not valid ${known ?? "text"}.`, "Name its encoding with --encoding.");
}

/** The text of a file, with LF for every line end. A byte-order mark outranks `encoding`. */
export function decodeText(content: string | Uint8Array, encoding?: string): string {
  const text = typeof content === "string" ? content : decodeBytes(content, encoding);
  const withoutDosEnd = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return withoutDosEnd.replaceAll("\ufeff", "").replace(/\r\r?\n|[\r\f\u0085\u2028\u2029]/g, "\n");
}

/** What other scripts, and UTF-8 with a stray byte, look like as Windows-1252. Western text has no such runs. */
const GARBLED = /(?:([\xa1-\xff])(?!\1)){4}|[ÂÃ][\xa0-\xbf]/;

/** The number of the first line that looks as if it was decoded wrongly. */
export function garbledLine(text: string): number | undefined {
  const at = text.search(GARBLED);
  return at < 0 ? undefined : text.slice(0, at).split("\n").length;
}

export function splitLines(text: string): string[] {
  const lines = text.split("\n", LIMITS.lines + 1);
  if (lines.length > LIMITS.lines) refuse(`The file has more than the limit of ${LIMITS.lines} lines.`);
  return lines;
}

/** Full-width characters, odd spaces, and the dashes and stars of a PDF, as their ASCII counterparts. */
export function foldText(text: string): string {
  if (!/[^\t -~]/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Zs}/gu, " ")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[∗⁎✱﹡]/g, "*")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"');
}
