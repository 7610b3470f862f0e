/** The CPU's own program check (W303 4-7-3). It reports; it never keeps a program from loading. */

import { type Address, addressKey, formatAddress, formatWord, offsetAddress, padDigits } from "../address";
import { walkBlocks } from "../blocks";
import { type InstructionSet, signatureOf } from "../instructions/instruction-set";
import type { Problem } from "../problem";
import type { Instruction, Program } from "../program";
import { usesOf } from "./cross-reference";

/** In the order of precedence: an instruction gets the first that applies. */
const MESSAGES = {
  "NO END INSTR": ["A", "Add END(01) after the last rung, or load with --add-end."],
  "CIRCUIT ERR": ["A", "Join each block that LD opens with AND LD or OR LD, and give every input its own LD."],
  "LOCN ERR": ["A", "Move it."],
  DUPL: ["A", "Give one of the two another number."],
  "SBN UNDEFD": ["A", "Add the subroutine before END(01), or mend the number."],
  "JME UNDEFD": ["A", "Add the JME(05), or mend the number."],
  "OPERAND ERR": ["A", "Mend the constant; as it stands, the instruction turns ER ON."],
  "STEP ERR": ["A", "Close each run of steps with one STEP(08) that has no operand."],
  "IL-ILC ERR": ["B", "Pair each IL(02) with an ILC(03). Several IL before one ILC do run correctly."],
  "JMP-JME ERR": ["B", "Pair each JMP(04) 00 with a JME(05) 00. Several JMP before one JME do run correctly."],
  "SBN-RET ERR": ["B", "End each subroutine with one RET(93)."],
  "JMP UNDEFD": ["C", "Remove the JME(05), or mend the number."],
  "SBS UNDEFD": ["C", "Call the subroutine, or remove it."],
  "COIL DUPL": ["C", "The later one wins. Join the conditions in one rung, or use another bit or number."],
} as const;

export type CheckCode = keyof typeof MESSAGES;

export interface Finding extends Problem {
  /** The message on the Programming Console. */
  readonly code: CheckCode;
  /** Level 2 reports type A, level 1 also B, and level 0 also C. */
  readonly type: "A" | "B" | "C";
  readonly address: number;
}

type Report = (address: number, code: CheckCode, message: string) => void;
type Rule = (instructions: readonly Instruction[], report: Report, instructionSet: InstructionSet) => void;

export const definerOf = ({ operands: [first] }: Instruction): number => (first?.kind === "definer" ? first.value : -1);

export const isInterruptSubroutine = (number: number): boolean => number <= 15 || number === 99;

const blocksBalance: Rule = (instructions, report, instructionSet) => {
  for (const [address, { unbalanced }] of walkBlocks(instructions, instructionSet).entries()) {
    if (unbalanced) report(address, "CIRCUIT ERR", `The logic blocks do not fit ${instructions[address]?.mnemonic}.`);
  }
};

const numbersMatch: Rule = (instructions, report) => {
  const numbersOf = (...mnemonics: string[]) =>
    new Set(instructions.filter((it) => mnemonics.includes(it.mnemonic)).map(definerOf));
  const [jumps, ends, calls, subroutines] = [
    numbersOf("JMP"),
    numbersOf("JME"),
    numbersOf("SBS", "MCRO"),
    numbersOf("SBN"),
  ];
  const seen = new Set<string>();
  for (const [address, instruction] of instructions.entries()) {
    const { mnemonic } = instruction;
    const number = definerOf(instruction);
    const name = `${mnemonic} ${padDigits(number, mnemonic.startsWith("J") ? 2 : 3)}`;
    if (mnemonic.startsWith("JM") && number === 0) continue;
    if ((mnemonic === "JME" || mnemonic === "SBN") && seen.has(name)) report(address, "DUPL", `${name} comes twice.`);
    seen.add(name);
    if (mnemonic === "JMP" && !ends.has(number)) report(address, "JME UNDEFD", `${name} has no JME.`);
    if (mnemonic === "JME" && !jumps.has(number)) report(address, "JMP UNDEFD", `No JMP leads to ${name}.`);
    if ((mnemonic === "SBS" || mnemonic === "MCRO") && !subroutines.has(number))
      report(address, "SBN UNDEFD", `${name} has no SBN.`);
    if (mnemonic === "SBN" && !calls.has(number) && !isInterruptSubroutine(number))
      report(address, "SBS UNDEFD", `Nothing calls ${name}.`);
  }
};

const pairs =
  (opener: string, closer: string, code: CheckCode): Rule =>
  (instructions, report) => {
    let open: number | undefined;
    for (const [address, instruction] of instructions.entries()) {
      if (definerOf(instruction) > 0) continue;
      if (instruction.mnemonic === opener) {
        if (open !== undefined) report(address, code, `Another ${opener} is still open.`);
        open = address;
      } else if (instruction.mnemonic === closer) {
        if (open === undefined) report(address, code, `No ${opener} is open.`);
        open = undefined;
      }
    }
    if (open !== undefined) report(open, code, `No ${closer} follows this ${opener}.`);
  };

const subroutinesAndSteps: Rule = (instructions, report) => {
  let [anySubroutine, inSubroutine] = [false, false];
  let lastStep: number | undefined;
  for (const [address, { mnemonic, operands }] of instructions.entries()) {
    if ((mnemonic === "SBN" || mnemonic === "END") && inSubroutine)
      report(address, "SBN-RET ERR", "The subroutine above has no RET.");
    if (mnemonic === "RET" && !anySubroutine) report(address, "LOCN ERR", "RET stands before any SBN.");
    if (mnemonic === "RET" && !inSubroutine) report(address, "SBN-RET ERR", "No subroutine is open.");
    if (mnemonic === "SBN" || mnemonic === "RET") inSubroutine = mnemonic === "SBN";
    anySubroutine ||= inSubroutine;
    if ((mnemonic === "STEP" || mnemonic === "SNXT") && inSubroutine)
      report(address, "LOCN ERR", `${mnemonic} stands in a subroutine.`);
    if (mnemonic !== "STEP") continue;
    if (operands.length === 0 && lastStep === undefined) report(address, "STEP ERR", "No step is open.");
    lastStep = operands.length === 0 ? undefined : address;
  }
  if (lastStep !== undefined) report(lastStep, "STEP ERR", "The steps are never closed.");
};

const constantsFit: Rule = (instructions, report, instructionSet) => {
  for (const [address, { mnemonic, operands }] of instructions.entries()) {
    for (const [index, spec] of signatureOf(instructionSet, mnemonic).operands.entries()) {
      const operand = operands[index];
      if (spec.kind !== "word" || operand?.kind !== "constant" || spec.constant?.accepts(operand.value)) continue;
      const message = `${spec.name} of ${mnemonic} is #${formatWord(operand.value)}, but must be ${spec.constant?.expected}.`;
      report(address, "OPERAND ERR", message);
    }
  }
};

const COILS = /^(OUT|OUT NOT|KEEP|DIFU|DIFD|SFT|TIM|TIMH|TTIM|CNT|CNTR)$/;

const coilsAreUnique: Rule = (instructions, report, instructionSet) => {
  const drivers = new Map<string, number>();
  for (const [address, instruction] of instructions.entries()) {
    const [use] = COILS.test(instruction.mnemonic)
      ? usesOf(instruction, signatureOf(instructionSet, instruction.mnemonic))
      : [];
    if (!use || use.address.area === "TR") continue;
    const bitOf = (index: number): Address => ({ ...offsetAddress(use.address, index >> 4), bit: index & 15 });
    for (const bit of use.address.bit === undefined
      ? Array.from({ length: use.words * 16 }, (_, index) => bitOf(index))
      : [use.address]) {
      const first = drivers.get(addressKey(bit));
      if (first === undefined) drivers.set(addressKey(bit), address);
      else
        report(address, "COIL DUPL", `${formatAddress(bit)} is also driven at program address ${padDigits(first, 5)}.`);
    }
  }
};

const RULES = [
  blocksBalance,
  numbersMatch,
  pairs("IL", "ILC", "IL-ILC ERR"),
  pairs("JMP", "JME", "JMP-JME ERR"),
  subroutinesAndSteps,
  constantsFit,
  coilsAreUnique,
];

/** The instructions up to the first END(01), which are all that can run. */
export function liveInstructions({ instructions }: Program): readonly Instruction[] {
  const end = instructions.findIndex(({ mnemonic }) => mnemonic === "END");
  return end < 0 ? instructions : instructions.slice(0, end + 1);
}

/** At most one finding for each instruction, in address order. */
export function checkProgram(program: Program, instructionSet: InstructionSet, level = 0): Finding[] {
  const instructions = liveInstructions(program);
  const order = Object.keys(MESSAGES);
  const findings = new Map<number, Finding>();
  const report: Report = (address, code, message) => {
    const earlier = findings.get(address);
    if (earlier && order.indexOf(earlier.code) <= order.indexOf(code)) return;
    const [type, hint] = MESSAGES[code];
    findings.set(address, {
      code,
      type,
      address,
      message,
      hint,
      source: (instructions[address] ?? instructions.at(-1))?.source,
    });
  };
  for (const rule of RULES) rule(instructions, report, instructionSet);
  if (instructions.at(-1)?.mnemonic !== "END")
    report(instructions.length, "NO END INSTR", "The program has no END(01).");
  // Level 0 reports types A, B and C; 1, A and B; 2, A alone.
  return [...findings.values()]
    .filter(({ type }) => "CBA".indexOf(type) >= level)
    .sort((a, b) => a.address - b.address);
}
