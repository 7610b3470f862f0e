/** Reads one operand for its place in an instruction, and refuses what the CPU could not hold. */

import { type Address, DM_LAYOUT, formatAddress, padDigits } from "../address";
import type { BitOperandSpec, DefinerSpec, OperandSpec, WordOperandSpec } from "../instructions/signature";
import { quote, refuse } from "../problem";
import type { Instruction, Operand } from "../program";
import { presentValueOf } from "../symbols";
import type { Scope } from "./symbol-rows";

function numberNamed(text: string, scope: Scope): number | undefined {
  const number = scope.number(text);
  if (Number.isNaN(number)) refuse(`The symbol ${text} has no address that this CPU has.`, "Give it one in its table.");
  return number;
}

function readDefiner(text: string, spec: DefinerSpec, scope: Scope, place: string): Operand {
  const address = scope.named(text)?.address;
  const prefix = spec.defines === "timer" || spec.defines === "counter" ? "TIM|CNT|TC|T|C|#" : "#";
  const digits = new RegExp(`^(?:${prefix})? ?(\\d+)$`, "i").exec(text)?.[1];
  const value = numberNamed(text, scope) ?? (address?.area === "TC" ? address.word : Number(digits));
  if (Number.isInteger(value) && value >= spec.min && value <= spec.max) return { kind: "definer", value };
  const range = `${padDigits(spec.min, spec.digits)} to ${padDigits(spec.max, spec.digits)}`;
  return refuse(`${place} must be a number from ${range}, not ${quote(text)}.`);
}

function constantOf(text: string): number | undefined {
  const [, sign, digits = ""] = /^([#&+-]) ?(.*)$/.exec(text) ?? [];
  if (sign === undefined) return undefined;
  if (sign === "#") {
    if (/^0*[\dA-F]{1,4}$/i.test(digits)) return Number.parseInt(digits, 16);
    refuse(`${quote(text)} is not a constant: # takes up to four hex digits.`);
  }
  const value = /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
  const limit = sign === "&" ? 0xffff : sign === "+" ? 0x7fff : 0x8000;
  if (!(value <= limit)) refuse(`${quote(text)} is not a decimal number that fits in a word.`);
  return (sign === "-" ? -value : value) & 0xffff;
}

function checkArea(address: Address, spec: BitOperandSpec | WordOperandSpec, place: string): void {
  const name = formatAddress(address);
  if (address.area === "EM") {
    refuse(`${place} cannot be ${name}: no instruction takes an EM operand.`, "Reach EM with XFR2, BXF2 or IEMS.");
  }
  if (!spec.areas.includes(address.area)) {
    const constant = spec.kind === "word" && spec.constant ? ["a # constant"] : [];
    refuse(
      `${place} cannot be ${name}, which is in ${address.area}.`,
      `It takes ${[...spec.areas, ...constant].join(", ")}.`,
    );
  }
  if ((address.bit === undefined) !== (spec.kind === "word")) {
    refuse(`${place} must be a ${spec.kind}, but ${name} is a ${spec.kind === "word" ? "bit" : "word"}.`);
  }
  if (address.area === "DM" && address.word >= DM_LAYOUT.expansion) {
    refuse(`${place} cannot be ${name}, which is in expansion DM.`, "Copy it to ordinary DM with XDMR.");
  }
}

function readAddressOperand(
  text: string,
  spec: BitOperandSpec | WordOperandSpec,
  scope: Scope,
  place: string,
): Operand {
  const indirect = text.startsWith("*");
  const name = indirect ? text.slice(1).trim() : text;
  const symbol = scope.named(name)?.name;
  let address = scope.resolve(name, spec.kind);
  if (address.area === "TC") address = spec.kind === "word" ? presentValueOf(address) : { ...address, bit: 0 };
  checkArea(address, spec, place);
  if (indirect && address.area !== "DM")
    refuse(`${quote(text)} is not an indirect address: only DM can follow a star.`);
  const written = spec.access === "writes" || spec.access === "modifies";
  if (written && !indirect && address.area === "DM" && address.word >= DM_LAYOUT.fixed) {
    refuse(`${place} cannot be ${formatAddress(address)}: the program cannot write DM 6144 to DM 6655.`);
  }
  return { kind: indirect ? "indirect" : "address", address, ...(symbol && { symbol }) };
}

export function readOperand(text: string, spec: OperandSpec, mnemonic: string, scope: Scope): Operand {
  const place = `Operand ${spec.name} of ${mnemonic}`;
  if (spec.kind === "definer") return readDefiner(text, spec, scope, place);
  const zero = spec.kind === "word" && spec.zeroIsConstant && /^0+$/.test(text) ? 0 : undefined;
  const value = zero ?? numberNamed(text, scope) ?? constantOf(text);
  if (value === undefined) return readAddressOperand(text, spec, scope, place);
  if (spec.kind === "bit" || !spec.constant)
    refuse(`${place} cannot be a constant.`, `It takes ${spec.areas.join(", ")}.`);
  return { kind: "constant", value: value & 0xffff };
}

/** SFT has no ER to raise, so the CPU does not take a bad register at all. */
export function checkShiftRegister({ mnemonic, operands: [first, last] }: Instruction): void {
  if (mnemonic !== "SFT" || first?.kind !== "address" || last?.kind !== "address") return;
  const areaOf = ({ area, word }: Address) => (area === "IR" || area === "SR" ? word >> 8 : area);
  if (areaOf(first.address) !== areaOf(last.address) || first.address.word > last.address.word) {
    refuse("St and E of SFT must lie in one area, with St first.");
  }
}
