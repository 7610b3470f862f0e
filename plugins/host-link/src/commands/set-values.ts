/** Reading and changing the SVs of timers and counters in the stored program (W303 10-3-17 to 10-3-22). */

import type { PlcAccess } from "@rungback/core";
import {
  AREA_WORDS,
  type Area,
  DM_LAYOUT,
  formatWord,
  type Instruction,
  type Operand,
  padDigits,
  toBcd,
} from "@rungback/ladder";
import { addressIn, BIT_AREA_NAMES, type Command, decimal, demand, isSystemWord, TC_NAMES } from "./command";

const KINDS = new Map<string, Area>([...BIT_AREA_NAMES, ["DM  ", "DM"], ["DM* ", "DM"]]);

/** `text` starts with a program address of `digits` digits, if any, then a name and a TC number. */
function checkFields(text: string, digits: number) {
  const address = digits === 0 ? undefined : decimal(text.slice(0, digits), 65_535, "the program address");
  const name = text.slice(digits, digits + 4);
  demand(TC_NAMES.includes(name), "15", `"${name}" is no timer or counter`);
  return {
    address,
    mnemonic: name.trim(),
    number: decimal(text.slice(digits + 4, digits + 8), AREA_WORDS.TC - 1, "the TC number"),
  };
}

function find(
  plc: PlcAccess,
  { address, mnemonic, number }: ReturnType<typeof checkFields>,
): [number, Instruction, Operand] {
  demand((address ?? 0) < plc.model.programWords - plc.expansionDm, "04");
  const { instructions } = plc.program;
  const matches = ({ mnemonic: name, operands: [first] }: Instruction) =>
    name === mnemonic && first?.kind === "definer" && first.value === number;
  const at = address ?? instructions.findIndex(matches);
  const instruction = instructions[at];
  demand(instruction && matches(instruction), "16");
  const sv = instruction.operands[1] as Operand;
  demand(address !== undefined || sv.kind === "constant", "16", "its SV is a word, not a constant");
  return [at, instruction, sv];
}

function describe(sv: Operand): string {
  if (!("address" in sv)) return `CON ${formatWord(sv.value)}`;
  const area = sv.address.area === "SR" ? "IR" : sv.address.area;
  return (
    (sv.kind === "indirect" ? "DM* " : [...KINDS].find(([, kind]) => kind === area)?.[0]) +
    padDigits(sv.address.word, 4)
  );
}

function operandOf(plc: PlcAccess, text: string): Operand {
  const [kind, digits] = [text.slice(0, 4), text.slice(4)];
  if (kind === "CON ") return { kind: "constant", value: toBcd(decimal(digits, 9999, "the SV")) };
  const area = KINDS.get(kind);
  demand(area, "15", `"${kind}" is no kind of operand`);
  const address = addressIn(area, decimal(digits, (area === "DM" ? DM_LAYOUT.gap : AREA_WORDS[area]) - 1, "the word"));
  demand(!isSystemWord(address) && plc.has(address), "15", "that word cannot be an SV");
  return { kind: kind === "DM* " ? "indirect" : "address", address };
}

const reader = (digits: number): Command => ({
  title: "read an SV",
  length: digits + 8,
  run: ({ plc, text }) => describe(find(plc, checkFields(text, digits))[2]).slice(digits === 0 ? 4 : 0),
});

const changer = (digits: number): Command => ({
  title: "change an SV",
  length: digits === 0 ? 12 : digits + 16,
  modes: "not RUN",
  run({ plc, text }) {
    demand(!plc.writeProtected, "23");
    const [fields, sv] = [
      checkFields(text, digits),
      operandOf(plc, (digits === 0 ? "CON " : "") + text.slice(digits + 8)),
    ];
    const [address, instruction] = find(plc, fields);
    const instructions = plc.program.instructions.with(address, {
      ...instruction,
      operands: instruction.operands.with(1, sv),
    });
    plc.apply({ type: "program", program: { ...plc.program, instructions } });
    return undefined;
  },
});

export const SET_VALUE_COMMANDS: Readonly<Record<string, Command>> = {
  "R#": reader(0),
  R$: reader(4),
  "R%": reader(6),
  "W#": changer(0),
  W$: changer(4),
  "W%": changer(6),
};
