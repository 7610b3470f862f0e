/** Finds the mnemonic at the start of a line, in any of its spellings. */

import { padDigits } from "../address";
import { EXPANSION_CODES, type InstructionSet } from "../instructions/instruction-set";
import type { Signature } from "../instructions/signature";
import { quote, refuse } from "../problem";
import { suggest } from "../suggest";

export interface Mnemonic {
  readonly signature: Signature;
  readonly differentiated: boolean;
  /** The two-digit function code that the text gives. */
  readonly code?: number;
  /** What follows on the line. */
  readonly rest: string;
}

const ALIASES: Readonly<Record<string, string>> = { RESET: "RSET", RST: "RSET" };
const CODE = String.raw`(?:\s*\(\s*(\d{1,3}|-*)\s*\))?(?=[\s#*&,]|$)`;
const PATTERNS = [
  new RegExp(String.raw`^(@?)\s*((?:LD|LOAD|AND|OR|OUT)[\s_-]*(?:NOT|LD|LOAD))${CODE}`, "i"),
  new RegExp(String.raw`^(@?)\s*(\d?[A-Z]\w*)${CODE}`, "i"),
  /^(@?)(TIMH?|CNTR?)()(?=\d+(?:\s|#|$))/i,
];
const CONSOLE_KEYS = /^(@?)FUN\s*\(?(\d\d)\)?(?=\s|$)/i;
const OTHER_SERIES = /^(?:[%!]|@(?:LD|AND|OR)\b|(?:LD|AND|OR)[=<>]|@?[-+*/=<>])/i;

export class Mnemonics {
  readonly #byKey: ReadonlyMap<string, Signature>;

  constructor(readonly instructionSet: InstructionSet) {
    this.#byKey = new Map([...instructionSet].map(([mnemonic, signature]) => [mnemonic.replace(" ", ""), signature]));
  }

  find(text: string): Mnemonic | undefined {
    const [keys, at, digits] = CONSOLE_KEYS.exec(text) ?? [];
    const coded = keys && [...this.#byKey.values()].find(({ code }) => code === Number(digits));
    if (coded) return { signature: coded, differentiated: at === "@", rest: text.slice(keys.length) };
    for (const pattern of PATTERNS) {
      const [whole, sign, name = "", code] = pattern.exec(text) ?? [];
      const key = name
        .toUpperCase()
        .replace(/[\s_-]/g, "")
        .replace("LOAD", "LD");
      const signature = this.#byKey.get(Object.hasOwn(ALIASES, key) ? (ALIASES[key] as string) : key);
      if (whole === undefined || !signature) continue;
      // Three digits are the numbering of another series, which says nothing here.
      const given = /^\d\d?$/.test(code ?? "") ? Number(code) : undefined;
      return { signature, differentiated: sign === "@", code: given, rest: text.slice(whole.length) };
    }
    return undefined;
  }

  refuseUnknown(text: string): never {
    const [word = ""] = text.split(/[\s(]/);
    if (OTHER_SERIES.test(text)) {
      refuse(`${quote(word)} is an instruction of the CS/CJ series or the -Z models, which is not modelled.`);
    }
    const name = word.replace(/^@/, "");
    const hint = suggest(name, this.instructionSet.keys()) ?? "To make the line a comment, start it with a semicolon.";
    return refuse(`${quote(word)} is not an instruction of the C200HX, HG or HE.`, hint);
  }
}

export function checkMnemonic({ signature, differentiated, code }: Mnemonic): void {
  const { mnemonic, expansion, differentiable } = signature;
  if (differentiated && !differentiable) {
    refuse(`${mnemonic} has no @ form on this CPU.`, "Put a DIFU(13) bit in its condition.");
  }
  if (code === undefined || (expansion ? EXPANSION_CODES.includes(code) : code === (signature.code ?? code))) return;
  const right = expansion ? `one of ${EXPANSION_CODES.join(", ")}` : padDigits(signature.code ?? 0, 2);
  refuse(`The function code of ${mnemonic} is ${right}, not ${padDigits(code, 2)}.`, "Mend the name or the code.");
}
