/**
 * Reads lines into instructions. An instruction takes as many operands as it has, across line ends: that is the only
 * way to tell a continuation line `001` from a program address.
 */

import { padDigits } from "../address";
import { isAreaPrefix, looksLikeAddress } from "../parse-address";
import { type Problem, type ProblemList, quote, refuse, type SourceLocation } from "../problem";
import type { Instruction, Operand } from "../program";
import { splitComment } from "./listing";
import { checkMnemonic, type Mnemonic, type Mnemonics } from "./mnemonics";
import { checkShiftRegister, readOperand } from "./operands";
import type { SourceFile, SourceLine } from "./source";
import type { Scope } from "./symbol-rows";

export interface Statement {
  readonly instruction: Instruction;
  readonly code?: number;
  /** The file marks the start of a rung here. */
  readonly rung?: SourceLine["rung"];
  /** The comment lines above it. */
  readonly heading?: string;
}

interface Draft {
  readonly mnemonic: Mnemonic;
  readonly source: SourceLocation;
  readonly rung: SourceLine["rung"];
  readonly heading: string;
  readonly operands: (Operand | undefined)[];
  readonly comments: string[];
  fillers: number;
}

const NUMBERING = /^(?:(\d+)[\s,]+(?=\d+[\s,]))?(\d+)(?:[:.)]?[\s,]+|:)/;
const TOKEN = /[^\s,]+/g;
const isNumber = (token = "") => /^\d/.test(token);
const looksLikeOperand = (token: string) => looksLikeAddress(token.replace(/^\*/, "")) || /^[#&][\dA-F]+$/i.test(token);

export class StatementReader {
  readonly statements: Statement[] = [];
  readonly notices: Problem[] = [];
  #draft: Draft | undefined;
  /** After a line that could not be read, its continuation lines are no further errors. */
  #lost = false;
  #count = 0;
  #rung: SourceLine["rung"];
  #heading: string[] = [];
  #numbered: { address: number; count: number } | undefined;

  constructor(
    readonly mnemonics: Mnemonics,
    readonly scope: Scope,
    readonly problems: ProblemList,
  ) {}

  read({ lines, layout }: SourceFile): this {
    for (const line of lines) this.problems.attempt(line.source, () => this.#readLine(line, layout === "listing"));
    this.#finish();
    return this;
  }

  #readLine({ text, source, rung }: SourceLine, typed: boolean): void {
    const [code, comment] = splitComment(text);
    this.#rung = rung ?? this.#rung;
    if (code === "") {
      if (comment === undefined) this.#heading = [];
      else this.#heading.push(comment);
      return;
    }
    const [numbering = "", rungNumber, address] = NUMBERING.exec(code) ?? [];
    const statement = code.slice(numbering.length);
    const mnemonic = this.mnemonics.find(statement);
    if (this.#continues(code, mnemonic, address)) {
      this.#addOperands(code, source, comment);
      return;
    }
    if (typed && this.#count === 0 && this.#isTitle(statement, mnemonic)) {
      this.notices.push({ message: `${quote(code)} was taken as a title.`, source });
      return;
    }
    this.#finish();
    if (!mnemonic && this.#tokens(code).every(looksLikeOperand)) {
      if (this.#lost) return;
      refuse(`The operand ${quote(code)} belongs to no instruction.`, "The one above it has all of its operands.");
    }
    this.#count++;
    this.#lost = true;
    if (rungNumber !== undefined) this.#rung ??= {};
    if (address !== undefined) this.#checkAddress(Number(address), source);
    if (!mnemonic) this.mnemonics.refuseUnknown(statement);
    const heading = this.#heading.join("\n");
    this.#draft = { mnemonic, source, rung: this.#rung, heading, operands: [], comments: [], fillers: 0 };
    [this.#rung, this.#heading, this.#lost] = [undefined, [], false];
    this.problems.attempt(source, () => checkMnemonic(mnemonic));
    this.#addOperands(mnemonic.rest, source, comment);
  }

  #continues(code: string, mnemonic: Mnemonic | undefined, address: string | undefined): boolean {
    if (!this.#draft) return false;
    const {
      operands,
      mnemonic: { signature },
    } = this.#draft;
    if (/^-+$/.test(code) || this.#isFiller(code)) return true;
    const wanted = signature.operands[operands.length];
    if (!wanted) return false;
    if (!mnemonic)
      return !(address !== undefined && this.#numbered) || this.#tokens(code).every((token) => this.#isOperand(token));
    if (address !== undefined) return false;
    const fits = this.#tokens(code).length <= signature.operands.length - operands.length;
    return this.scope.has(code) || (fits && /^(TIM|CNT)\s*\d/i.test(code) && !("optional" in wanted));
  }

  #isOperand(token: string): boolean {
    return looksLikeOperand(token) || this.scope.has(token.replace(/^\*/, ""));
  }

  #isFiller(token: string): boolean {
    if (!this.#draft) return false;
    const {
      operands,
      fillers,
      mnemonic: { signature },
    } = this.#draft;
    if (operands.length < signature.operands.length) return false;
    if (signature.expansion) return operands.length + fillers < 3 && /^#?0+$/.test(token);
    // As in "END 01".
    return operands.length + fillers === 0 && token === padDigits(signature.code ?? -1, 2);
  }

  /** Above the first instruction, a line is a title unless it could be an instruction with a slip in it. */
  #isTitle(statement: string, mnemonic: Mnemonic | undefined): boolean {
    if (!mnemonic) {
      const [word = "", ...rest] = this.#tokens(statement);
      const isBit = (token: string) => this.scope.has(token) || (looksLikeOperand(token) && /\D|\d{5}/.test(token));
      return !(word.length <= 9 && rest.some(isBit) && rest.length <= 4) && !/^\S+\(\d+\)/.test(statement);
    }
    const { signature, code, rest } = mnemonic;
    if (code !== undefined || /^(LD|AND|OR|OUT)/i.test(statement)) return false;
    const tokens = this.#tokens(rest.trim().split("\t")[0] ?? "");
    const tooFew = tokens.length > 0 && tokens.length < signature.operands.length && /^[A-Z][a-z]/.test(statement);
    return tooFew || !tokens.every((token) => this.#isOperand(token));
  }

  #checkAddress(address: number, source: SourceLocation): void {
    const last = this.#numbered;
    this.#numbered = { address, count: this.#count };
    if (!last) return;
    const expected = last.address + this.#count - last.count;
    // Numbers that stand only on the first line of each rung count rungs.
    if (address === expected || address === last.address + 1) return;
    const message = `The program address is ${padDigits(address, 5)} where ${padDigits(expected, 5)} should follow.`;
    this.problems.add({ message, source, hint: "A line was lost or doubled; if not, take the addresses out." });
  }

  /** Words, with a prefix such as `DM` or `#` joined to its number. */
  #tokens(text: string): string[] {
    return this.#positions(text).map(({ token }) => token);
  }

  #positions(text: string, wanted = 0): { token: string; start: number }[] {
    const words = [...text.matchAll(TOKEN)].filter(([word]) => !/^(-+|[XYIQ]:)$/i.test(word));
    const tokens: { token: string; start: number }[] = [];
    for (const { 0: word, index: start } of words) {
      const last = tokens.at(-1);
      const isName = last && this.scope.has(last.token) && words.length <= wanted;
      const opens =
        last && (/^[#&*]$/.test(last.token) || (isAreaPrefix(last.token.replace(/^\*/, "")) && isNumber(word)));
      if (opens && !isName) last.token += last.token === "*" ? word : ` ${word}`;
      else tokens.push({ token: word, start });
    }
    return tokens.map(({ token, start }) => ({ token: token.replace(/^([#&]) /, "$1"), start }));
  }

  #addOperands(text: string, source: SourceLocation, comment: string | undefined): void {
    const draft = this.#draft as Draft;
    const { operands: specs, mnemonic } = draft.mnemonic.signature;
    for (const { token, start } of this.#positions(text, specs.length - draft.operands.length)) {
      const spec = specs[draft.operands.length];
      if (spec)
        draft.operands.push(this.problems.attempt(source, () => readOperand(token, spec, mnemonic, this.scope)));
      else if (this.#isFiller(token)) draft.fillers++;
      else if (
        /\t *$| {2}$/.test(text.slice(0, start)) &&
        !looksLikeOperand(token) &&
        !this.#hidesStatement(text.slice(start))
      ) {
        draft.comments.push(text.slice(start).trim());
        break;
      } else {
        const count = `${specs.length} operand${specs.length === 1 ? "" : "s"}`;
        refuse(`${mnemonic} takes ${count}, so ${quote(token)} is one too many.`, "A comment starts with a semicolon.");
      }
    }
    if (comment) draft.comments.push(comment);
  }

  /** A listing printed in two columns must not lose the second as a comment. */
  #hidesStatement(text: string): boolean {
    const tokens = this.#tokens(this.mnemonics.find(text)?.rest ?? "");
    return tokens.length > 0 && tokens.every((token) => this.#isOperand(token));
  }

  #finish(): void {
    if (!this.#draft) return;
    const {
      mnemonic: { signature, differentiated, code },
      operands,
      source,
      comments,
      rung,
      heading,
    } = this.#draft;
    this.#draft = undefined;
    const missing = signature.operands.slice(operands.length).filter((spec) => !("optional" in spec));
    if (missing.length > 0) {
      const names = (specs: typeof signature.operands) => specs.map(({ name }) => name).join(" ");
      const hint = `It is written ${signature.mnemonic} ${names(signature.operands)}.`;
      this.problems.add({ message: `${signature.mnemonic} lacks its operand ${names(missing)}.`, source, hint });
    }
    const instruction: Instruction = {
      mnemonic: signature.mnemonic,
      differentiated,
      operands: operands.filter((operand) => operand !== undefined),
      ...(comments.length > 0 && { comment: comments.join(" ") }),
      source,
    };
    this.problems.attempt(source, () => checkShiftRegister(instruction));
    this.statements.push({ instruction, code, rung, heading: heading || undefined });
  }
}
