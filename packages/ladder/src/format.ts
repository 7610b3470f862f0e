/** Instructions as text, in the manual's one-line spelling. The listing reader reads it back. */

import { formatAddress, formatWord, padDigits } from "./address";
import { type InstructionSet, signatureOf } from "./instructions/instruction-set";
import type { OperandSpec, Signature } from "./instructions/signature";
import type { Instruction, Operand, Program } from "./program";

export function formatOperand(operand: Operand, spec?: OperandSpec): string {
  switch (operand.kind) {
    case "address":
      // Among operands the place decides between a Completion Flag and a PV.
      return formatAddress(operand.address).replace(".PV", "");
    case "indirect":
      return `*${formatAddress(operand.address)}`;
    case "constant":
      return `#${formatWord(operand.value)}`;
    case "definer":
      return padDigits(operand.value, spec?.kind === "definer" ? spec.digits : 3);
  }
}

type Codes = Program["expansionCodes"];

/** The function code that an instruction has in a program. */
export function functionCode({ mnemonic, code, expansion }: Signature, codes: Codes = {}): number | undefined {
  const assigned = expansion && Object.entries(codes).find(([, name]) => name === mnemonic);
  return assigned ? Number(assigned[0]) : code;
}

/** Such as `@MOV(21)`. */
export function formatMnemonic(instruction: Instruction, instructionSet: InstructionSet, codes?: Codes): string {
  const code = functionCode(signatureOf(instructionSet, instruction.mnemonic), codes);
  const suffix = code === undefined ? "" : `(${padDigits(code, 2)})`;
  return `${instruction.differentiated ? "@" : ""}${instruction.mnemonic}${suffix}`;
}

/** Such as `@MOV(21) #0010 DM 0100`, with addresses in place of symbols. */
export function formatInstruction(instruction: Instruction, instructionSet: InstructionSet, codes?: Codes): string {
  const signature = signatureOf(instructionSet, instruction.mnemonic);
  const operands = instruction.operands.map((operand, index) => formatOperand(operand, signature.operands[index]));
  while (signature.expansion && operands.length < 3) operands.push("000");
  return [formatMnemonic(instruction, instructionSet, codes), ...operands].join(" ");
}
