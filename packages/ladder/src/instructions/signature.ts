/** The row of data that describes an instruction. Readers, check, compiler, ladder view and docs all work from it. */

import type { Area } from "../address";

export type Flag = "ER" | "CY" | "GR" | "EQ" | "LE" | "OF" | "UF" | "N";

/** `names`: the address itself is meant, as the last word of a range is, and not what it holds. */
export type Access = "reads" | "writes" | "modifies" | "names";

/** What a constant must be, or the program check reports OPERAND ERR. */
export interface ConstantRule {
  readonly expected: string;
  accepts(value: number): boolean;
}

export interface BitOperandSpec {
  readonly kind: "bit";
  readonly name: string;
  readonly access: Access;
  readonly areas: readonly Area[];
  readonly optional?: true;
}

export interface WordOperandSpec {
  readonly kind: "word";
  readonly name: string;
  readonly access: Access;
  /** `*DM` is allowed wherever DM is. */
  readonly areas: readonly Area[];
  /** Absent where no constant is allowed. */
  readonly constant?: ConstantRule;
  /** How many words it covers. `range`: up to the next operand. `varies`: a count or control word decides. */
  readonly words: number | "range" | "varies";
  /** A bare `000` is the constant zero, not IR 000. */
  readonly zeroIsConstant?: true;
}

export interface DefinerSpec {
  readonly kind: "definer";
  readonly name: string;
  readonly defines: "timer" | "counter" | "jump" | "subroutine" | "number";
  readonly min: number;
  readonly max: number;
  readonly digits: number;
}

export type OperandSpec = BitOperandSpec | WordOperandSpec | DefinerSpec;

export interface Signature {
  readonly mnemonic: string;
  /** The name on the ladder page of the manual, in plain words. */
  readonly title: string;
  /** One or two sentences on what it does, in terms of its operands' names. */
  readonly summary: string;
  /** The section of W303. */
  readonly section: string;
  /** The function code; for an expansion instruction, its default code. */
  readonly code?: number;
  /** It takes one of the 18 assignable codes, and is written with three operands, padded with `000`. */
  readonly expansion?: true;
  /** It has an @ form. */
  readonly differentiable?: true;
  /** The names of its execution conditions, top to bottom. Absent for the usual single one. */
  readonly inputs?: readonly string[];
  readonly operands: readonly OperandSpec[];
  /** The flags that it writes. */
  readonly flags: readonly Flag[];
}

export const inputCount = (signature: Signature): number => signature.inputs?.length ?? 1;

/** The words of program memory that it takes. A contact holds its bit, and TIM and CNT their number, in the first. */
export function sizeInWords({ expansion, code, operands }: Signature): number {
  if (expansion) return 4;
  const [first] = operands;
  const packed = code === undefined && first !== undefined && (first.kind === "definer" || first.access === "reads");
  return (packed ? 0 : 1) + operands.length;
}
