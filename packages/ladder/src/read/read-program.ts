/** Reads one or more program files, of any kind that we open, as one program. */

import { addressKey } from "../address";
import { createInstructionSet, type InstructionSet } from "../instructions/instruction-set";
import { LIMITS } from "../limits";
import { type Problem, ProblemList, RungbackError, refuse } from "../problem";
import type { Instruction, Program, ProgramSymbol, Rung } from "../program";
import { assignExpansionCodes, rungsOf } from "./assemble";
import { Mnemonics } from "./mnemonics";
import { type FileOptions, type ProgramFile, recognise } from "./recognise";
import type { SourceFile } from "./source";
import { StatementReader } from "./statements";
import { readSymbols, Scope } from "./symbol-rows";

export type ProgramInput = string | Uint8Array | ProgramFile | readonly (string | Uint8Array | ProgramFile)[];

export interface ReadOptions extends FileOptions {
  readonly instructionSet?: InstructionSet;
  /** Put END(01) after the last instruction, if the program has none. */
  readonly addEnd?: boolean;
  /** Symbols that the files may use without defining them. */
  readonly symbols?: readonly ProgramSymbol[];
}

function filesOf(input: ProgramInput): ProgramFile[] {
  return [input].flat().map((file) => {
    const named = typeof file === "string" || ArrayBuffer.isView(file) ? { content: file } : file;
    if (typeof named?.content === "string" || ArrayBuffer.isView(named?.content)) return named;
    return refuse("A program is the text or the bytes of a program file, or a list of them.");
  });
}

/** Sections exported one by one repeat the rows that they share. */
function distinct(symbols: readonly ProgramSymbol[]): ProgramSymbol[] {
  const rows = new Map<string, ProgramSymbol>();
  for (const symbol of symbols) {
    const key = `${symbol.name?.toUpperCase()} ${addressKey(symbol.address)}`;
    if (!rows.get(key)?.comment) rows.set(key, symbol);
  }
  return [...rows.values()];
}

function endNotices(instructions: readonly Instruction[]): Problem[] {
  const end = instructions.findIndex(({ mnemonic }) => mnemonic === "END");
  const after =
    end < 0 ? undefined : instructions.slice(end).find(({ mnemonic }) => mnemonic !== "END" && mnemonic !== "NOP");
  const hint = "If the program is in several files, give the one with END(01) last.";
  return after ? [{ message: "What follows END(01) never runs.", source: after.source, hint }] : [];
}

export function readProgram(input: ProgramInput, options: ReadOptions = {}): Program {
  const instructionSet = options.instructionSet ?? createInstructionSet();
  const mnemonics = new Mnemonics(instructionSet);
  const problems = new ProblemList();
  const given = filesOf(input);
  const files = given.flatMap(
    (file): SourceFile[] | SourceFile =>
      problems.attempt({ file: file.name }, () => recognise(file, options, mnemonics)) ?? [],
  );
  problems.throwIfAny();

  const tables = files.map(({ symbols }) => readSymbols(symbols, problems));
  const instructions: Instruction[] = [];
  const rungs: Rung[] = [];
  const codes: [number, string][] = [];
  const notices = files.flatMap((file) => file.notices);
  for (const [index, file] of files.entries()) {
    const source = { file: given[index]?.name };
    if (
      instructions.length + file.lines.filter(({ text }) => /^[\d\s]*[A-Z@]/i.test(text)).length >
      LIMITS.instructions
    ) {
      throw new RungbackError({
        message: `The program is past the limit of ${LIMITS.instructions} instructions.`,
        source,
      });
    }
    const scope = new Scope([
      ...tables.slice(index, index + 1),
      ...tables.toSpliced(index, 1),
      { symbols: options.symbols ?? [], numbers: new Map() },
    ]);
    const { statements, notices: titles } = new StatementReader(mnemonics, scope, problems).read(file);
    if (statements.length === 0 && file.symbols.length === 0 && titles.length > 0) {
      problems.add({ message: "The file holds no instruction and no symbol.", source, hint: "Is it a program file?" });
    }
    for (const rung of rungsOf(statements, instructions.length, file.layout === "listing" ? instructionSet : undefined))
      rungs.push(rung);
    for (const { instruction, code } of statements) {
      instructions.push(instruction);
      if (code !== undefined) codes.push([code, instruction.mnemonic]);
    }
    for (const [code, mnemonic] of Object.entries(file.expansionCodes ?? {})) codes.push([Number(code), mnemonic]);
    notices.push(...titles.slice(0, 10));
  }
  problems.throwIfAny();

  if (options.addEnd && !instructions.some(({ mnemonic }) => mnemonic === "END")) {
    rungs.push({ start: instructions.length, end: instructions.length + 1 });
    instructions.push({ mnemonic: "END", differentiated: false, operands: [], source: {} });
  }
  const cpu = files.find((file) => file.cpu)?.cpu;
  const memory: Record<string, number> = Object.assign({}, ...files.map((file) => file.memory));
  return {
    instructions,
    rungs,
    symbols: distinct(tables.flatMap(({ symbols }) => symbols)),
    expansionCodes: assignExpansionCodes(instructions, codes, instructionSet),
    ...(cpu && { cpu }),
    ...(Object.keys(memory).length > 0 && { memory }),
    notices: [...notices, ...endNotices(instructions)],
  };
}
