/** Keying in, inserting and deleting instructions, and changing SVs (W303 4-7-2, 4-7-6, 7-2-13). */

import { DIP } from "@rungback/core";
import {
  formatInstruction,
  formatOperand,
  fromBcd,
  functionCode,
  type Instruction,
  isRungbackError,
  type OperandSpec,
  type Program,
  padDigits,
  programWords,
  readProgram,
  type Signature,
  signatureOf,
  spliceProgram,
} from "@rungback/ladder";
import { isDigit } from "../keys";
import { type Context, fiveDigits, type Screen, screen, spread } from "../screen";
import { monitor } from "./monitor";
import { addressOf, NO_OPERAND, type OperandEntry, operandText, withKey } from "./operand-entry";
import { instructionAt, instructionLine, leadsWithOperand, nameOf, reading, searching } from "./program";

const INSTRUCTION_KEYS = ["LD", "AND", "OR", "OUT", "TIM", "CNT", "SFT"];

const roleOf = (spec: OperandSpec | undefined) => (spec?.kind === "definer" ? spec.digits : (spec?.kind ?? "word"));

/** An entry error, as the console words it. */
class EntryError {
  constructor(readonly text: string) {}
}

function assemble({ machine }: Context, text: string): Instruction {
  const { instructionSet } = machine.catalog;
  try {
    const instruction = readProgram(`NOP\n${text}`, { instructionSet }).instructions[1] as Instruction;
    const specs = signatureOf(instructionSet, instruction.mnemonic).operands;
    const isBad = (spec: OperandSpec, index: number) => {
      const operand = instruction.operands[index];
      return spec.kind === "word" && operand?.kind === "constant" && !spec.constant?.accepts(operand.value);
    };
    if (specs.some(isBad)) throw new EntryError("SETDATA ERR");
    return { ...instruction, source: {} };
  } catch (error) {
    throw isRungbackError(error)
      ? new EntryError(/constant/.test(error.problems[0]?.message ?? "") ? "SETDATA ERR" : "I/O NO. ERR")
      : error;
  }
}

function store(context: Context, address: number, count: number, texts: readonly string[]): void {
  const { machine, plc } = context;
  const { instructionSet } = machine.catalog;
  if (machine.dip(DIP.protect)) throw new EntryError("REPL ROM");
  const start = Math.min(address, plc.program.instructions.length);
  const insert = [
    ...Array<Instruction>(address - start).fill(assemble(context, "NOP")),
    ...texts.map((text) => assemble(context, text)),
  ];
  const program: Program = spliceProgram(plc.program, { address: start, count, insert }, instructionSet);
  if (programWords(program, instructionSet) > machine.model.programWords - machine.status.expansionDm)
    throw new EntryError("PROG OVER");
  plc.edit(program);
}

function orEntryError(address: number, bottom: string, work: () => Screen): Screen {
  try {
    return work();
  } catch (error) {
    if (error instanceof EntryError) return screen(fiveDigits(address) + error.text, bottom);
    throw error;
  }
}

interface Draft {
  readonly signature: Signature;
  readonly differentiated: boolean;
  /** The operands that are done, and the one being keyed. `heading`: the instruction's own line is showing. */
  readonly done: readonly string[];
  readonly entry: OperandEntry;
  readonly heading: boolean;
  readonly inserting: boolean;
}

function drafting(context: Context, address: number, draft: Draft): Screen {
  const { signature, differentiated, done, entry, heading, inserting } = draft;
  const { mnemonic, operands: specs } = signature;
  const takesOperand = !heading || leadsWithOperand(context, mnemonic);
  const spec = specs[done.length];
  const [role, isEmpty] = [roleOf(spec), entry === NO_OPERAND];
  const operand = takesOperand && !(isEmpty && spec && "optional" in spec) ? [operandText(entry, role)] : [];
  const line = spread(heading ? nameOf(context, { mnemonic, differentiated }) : "", operand[0] ?? "");
  const change = (changes: Partial<Draft>) => drafting(context, address, { ...draft, ...changes });
  const named = (name: string) => context.machine.catalog.instructionSet.get(name);

  function proceed(asInsertion: boolean): Screen {
    context.require("PROGRAM");
    const operands = [...done, ...operand];
    // An SV is a constant unless CLR says otherwise.
    const next = specs[operands.length]?.name === "SV" ? { ...NO_OPERAND, area: "#" } : NO_OPERAND;
    if (operands.length < specs.length && operand.length + Number(!takesOperand) > 0)
      return change({ done: operands, entry: next, heading: false, inserting: asInsertion });
    return orEntryError(address, line, () => {
      store(context, address, asInsertion ? 0 : 1, [`${differentiated ? "@" : ""}${mnemonic} ${operands.join(" ")}`]);
      return reading(context, address + 1, -1, asInsertion ? "INSERT END" : "READ");
    });
  }

  const sought = (instruction: Instruction) =>
    instruction.mnemonic === mnemonic &&
    (isEmpty || (instruction.operands[0] && formatOperand(instruction.operands[0], spec)) === operand[0]);
  return {
    lines: () => [
      fiveDigits(address) + (heading ? "" : ` ${mnemonic} DATA${spec?.name === "SV" ? "" : ` ${"ABC"[done.length]}`}`),
      line,
    ],
    key(key) {
      const longer = heading && (key === "NOT" || key === "LD") ? named(`${mnemonic} ${key}`) : undefined;
      if (longer) return change({ signature: longer });
      if (key === "NOT" && heading) return signature.differentiable && change({ differentiated: !differentiated });
      if (key === "WRITE") return proceed(inserting);
      if (key === "INS" && heading) return screen(`${fiveDigits(address)}INSERT?`, line, { DOWN: () => proceed(true) });
      if (key === "SRCH" && heading) return searching(context, address, "SRCH", sought);
      if (key === "MONTR" && heading && takesOperand)
        return monitor(context, addressOf(spec?.kind === "definer" ? { ...entry, area: mnemonic.slice(0, 3) } : entry));
      if (key === "CLR") return isEmpty ? context.home(address) : change({ entry: NO_OPERAND });
      const keyed = takesOperand ? withKey(entry, key, role) : undefined;
      return keyed && change({ entry: keyed });
    },
  };
}

function begin(context: Context, address: number, signature: Signature | undefined): Screen | undefined {
  return (
    signature &&
    drafting(context, address, {
      signature,
      differentiated: false,
      done: [],
      entry: NO_OPERAND,
      heading: true,
      inserting: false,
    })
  );
}

/** After FUN. `others` are the operations that also start with that key. */
export function functionEntry(
  context: Context,
  address: number,
  others: (key: string) => Screen | undefined,
  digits = "",
): Screen {
  const { instructionSet } = context.machine.catalog;
  const withCode = (code: number) =>
    instructionSet.get(context.plc.program.expansionCodes[code] ?? "") ??
    [...instructionSet.values()].find((one) => functionCode(one, context.plc.program.expansionCodes) === code);
  return {
    lines: () => [fiveDigits(address), `FUN (${digits.padEnd(2, "?")})`],
    key(key) {
      if (key === "SET" || key === "RESET")
        return begin(context, address, instructionSet.get(key === "SET" ? key : "RSET"));
      if (!isDigit(key)) return digits === "" ? others(key) : undefined;
      return digits === ""
        ? functionEntry(context, address, others, key)
        : begin(context, address, withCode(Number(digits + key)));
    },
  };
}

export function instructionEntry(context: Context, address: number, key: string): Screen | undefined {
  if (key === "FUN") return functionEntry(context, address, () => undefined);
  return INSTRUCTION_KEYS.includes(key)
    ? begin(context, address, context.machine.catalog.instructionSet.get(key))
    : undefined;
}

export function deleting(context: Context, address: number): Screen {
  context.require("PROGRAM");
  const line = instructionLine(context, address);
  const remove = () => {
    store(context, address, 1, []);
    return reading(context, address, -1, "DELETE END");
  };
  return screen(`${fiveDigits(address)}DELETE?`, line, { UP: () => orEntryError(address, line, remove) });
}

/** The one edit that MONITOR mode allows. After EXT the arrows step a constant up and down. */
export function setValueChange(context: Context, address: number): Screen {
  context.require("PROGRAM", "MONITOR");
  const instruction = instructionAt(context, address);
  const [number, before] = instruction.operands.map((operand) => formatOperand(operand));
  const lead = `${instruction.mnemonic.startsWith("CNT") ? "C" : "T"}${number} ${before?.replace(" ", "").replace(/^(\*?D)M/, "$1")} `;
  const write = (sv: string) => {
    const [name, , , ...rest] = formatInstruction(
      { ...instruction, operands: instruction.operands.with(1, { kind: "constant", value: 0 }) },
      context.machine.catalog.instructionSet,
    ).split(" ");
    store(context, address, 1, [[name?.replace(/\(.*/, ""), number, sv, ...rest].join(" ")]);
  };
  const stepping = (value: number): Screen => {
    const step = (next: number) => () =>
      orEntryError(address, lead, () => {
        write(`#${padDigits(next, 4)}`);
        return stepping(next);
      });
    return screen(`${fiveDigits(address)}DATA ? U/D`, `${lead}#${padDigits(value, 4)}`, {
      UP: step(Math.min(9999, value + 1)),
      DOWN: step(Math.max(0, value - 1)),
    });
  };
  const keying = (entry: OperandEntry): Screen => ({
    lines: () => [
      `${fiveDigits(address)} ${instruction.mnemonic} DATA`,
      lead + (entry.digits === "" && entry.area === "#" ? "#????" : operandText(entry, "word").replace(" ", "")),
    ],
    key(key) {
      const sv = instruction.operands[1];
      if (key === "EXT") return sv?.kind === "constant" ? stepping(Math.min(9999, fromBcd(sv.value))) : undefined;
      if (key !== "WRITE") {
        const keyed = withKey(entry, key, "word");
        return keyed && keying(keyed);
      }
      return orEntryError(address, lead, () => {
        write(operandText(entry, "word"));
        return reading(context, address, 1);
      });
    },
  });
  return keying({ ...NO_OPERAND, area: "#" });
}
