/** Reading, searching and checking the program (W303 4-7). */

import { momentOf, valueAt } from "@rungback/core";
import {
  addressKey,
  checkProgram,
  formatOperand,
  functionCode,
  type Instruction,
  padDigits,
  programWords,
  signatureOf,
} from "@rungback/ladder";
import { type Context, fiveDigits, type Screen, screen, spread } from "../screen";
import { deleting, instructionEntry, setValueChange } from "./editing";
import { monitor } from "./monitor";

const NOP: Instruction = { mnemonic: "NOP", differentiated: false, operands: [], source: {} };

export const instructionAt = ({ plc }: Context, address: number): Instruction =>
  plc.program.instructions[address] ?? NOP;

/** Whether the first operand stands on the instruction's own line, as a bit or a definer does. */
export const leadsWithOperand = (context: Context, mnemonic: string): boolean =>
  (signatureOf(context.machine.catalog.instructionSet, mnemonic).operands[0]?.kind ?? "word") !== "word";

export function nameOf(
  { machine, plc }: Context,
  { mnemonic, differentiated }: Pick<Instruction, "mnemonic" | "differentiated">,
): string {
  const code = functionCode(signatureOf(machine.catalog.instructionSet, mnemonic), plc.program.expansionCodes);
  return `${differentiated ? "@" : ""}${code === undefined ? mnemonic : `${mnemonic.padEnd(4)}(${padDigits(code, 2)})`}`;
}

function operandAt(context: Context, instruction: Instruction, index: number): string {
  const operand = instruction.operands[index];
  return operand
    ? formatOperand(operand, signatureOf(context.machine.catalog.instructionSet, instruction.mnemonic).operands[index])
    : "";
}

export function instructionLine(context: Context, address: number): string {
  const instruction = instructionAt(context, address);
  return spread(
    nameOf(context, instruction),
    leadsWithOperand(context, instruction.mnemonic) ? operandAt(context, instruction, 0) : "",
  );
}

/** The operands that have a display of their own. */
const laterOperands = (context: Context, instruction: Instruction) =>
  [...instruction.operands.keys()].slice(Number(leadsWithOperand(context, instruction.mnemonic)));

/** `operand` is -1 for the instruction's own line. */
export function reading(context: Context, address: number, operand = -1, title = "READ"): Screen {
  const instruction = () => instructionAt(context, address);
  const shown = () => instruction().operands[Math.max(0, operand)];
  const move = (step: 1 | -1) => {
    const places = [-1, ...laterOperands(context, instruction())];
    const next = places[places.indexOf(operand) + step];
    if (next !== undefined) return reading(context, address, next);
    if (address + step < 0 || address + step >= context.machine.model.programWords) return undefined;
    return reading(
      context,
      address + step,
      step === 1 ? -1 : (laterOperands(context, instructionAt(context, address - 1)).at(-1) ?? -1),
    );
  };
  return {
    lines() {
      const place = shown();
      const letter = /^(TIM|CNT)/.test(instruction().mnemonic) && operand === 1 ? "" : ` ${"ABC"[operand]}`;
      if (operand >= 0)
        return [
          `${fiveDigits(address)} ${instruction().mnemonic} DATA${letter}`,
          spread("", operandAt(context, instruction(), operand)),
        ];
      const bit =
        context.plc.mode !== "PROGRAM" &&
        place?.kind === "address" &&
        place.address.bit !== undefined &&
        place.address.area !== "TR"
          ? place.address
          : undefined;
      return [
        spread(
          fiveDigits(address) + title,
          bit && title === "READ" ? (valueAt(momentOf(context.plc), bit) ? "ON" : "OFF") : "",
        ),
        instructionLine(context, address),
      ];
    },
    key(key) {
      const place = shown();
      if (key === "DOWN" || key === "UP") return move(key === "DOWN" ? 1 : -1);
      if (key === "DEL") return deleting(context, address);
      if (key === "CHG")
        return operand === 1 && /^(TIM|CNT|TTIM)/.test(instruction().mnemonic)
          ? setValueChange(context, address)
          : undefined;
      if (key !== "MONTR") return instructionEntry(context, address, key);
      if (place?.kind === "definer" && /TIM|CNT/.test(instruction().mnemonic))
        return monitor(context, { area: "TC", word: place.value });
      return place && "address" in place ? monitor(context, place.address) : undefined;
    },
  };
}

function endLine(context: Context): [address: number, line: string] {
  const { program } = context.plc;
  const end = program.instructions.findIndex(({ mnemonic }) => mnemonic === "END");
  const size = (programWords(program, context.machine.catalog.instructionSet) / 1000).toFixed(1).padStart(4, "0");
  return end < 0 ? [program.instructions.length, "NO END INSTR"] : [end, `END (01)(${size}KW)`];
}

export function searching(
  context: Context,
  from: number,
  title: string,
  matches: (instruction: Instruction) => boolean,
): Screen {
  const [end, line] = endLine(context);
  const address = context.plc.program.instructions.findIndex(
    (instruction, at) => at >= from && at < end && matches(instruction),
  );
  if (address < 0) return screen(fiveDigits(end) + title, line);
  const found = reading(context, address, -1, title);
  return {
    lines: found.lines,
    key: (key) => (key === "SRCH" ? searching(context, address + 1, title, matches) : found.key(key)),
  };
}

export const usesAddress =
  (key: string) =>
  ({ operands }: Instruction): boolean =>
    operands.some((operand) => "address" in operand && addressKey(operand.address) === key);

export function programCheck(context: Context): Screen {
  context.require("PROGRAM");
  const report = (level: number, index: number): Screen => {
    const findings = checkProgram(context.plc.program, context.machine.catalog.instructionSet, level);
    const [finding, [end, line]] = [findings[index], endLine(context)];
    if (!finding) return screen(`${fiveDigits(end)}PROG CHK`, line);
    return screen(fiveDigits(finding.address) + finding.code, instructionLine(context, finding.address), {
      SRCH: () => report(level, index + 1),
    });
  };
  return screen("00000PROG CHK", "CHKLVL (0-2)?", {
    0: () => report(0, 0),
    1: () => report(1, 0),
    2: () => report(2, 0),
  });
}
