/** A program as plain data: what the readers produce, and what a recording stores. */

import type { Address } from "./address";
import type { Problem, SourceLocation } from "./problem";

export type Operand =
  /** A bit or a word. `symbol` is the name that the source used for it. */
  | { readonly kind: "address"; readonly address: Address; readonly symbol?: string }
  /** `*DM`: `address` is the pointer. */
  | { readonly kind: "indirect"; readonly address: Address; readonly symbol?: string }
  | { readonly kind: "constant"; readonly value: number }
  /** A TC, jump, FAL or subroutine number, or another number that is fixed in the program. */
  | { readonly kind: "definer"; readonly value: number };

export interface Instruction {
  /** The manual's spelling, without `@` and code: `LD NOT`, `MOV`. */
  readonly mnemonic: string;
  /** The @ form. */
  readonly differentiated: boolean;
  /** In the order of the signature. The `000` fillers of an expansion instruction are not kept. */
  readonly operands: readonly Operand[];
  readonly comment?: string;
  readonly source: SourceLocation;
}

/** The instructions from program address `start` up to, but not including, `end`. Rungs cover the program. */
export interface Rung {
  readonly start: number;
  readonly end: number;
  readonly section?: string;
  readonly comment?: string;
}

/** A row of a symbol table. One with no name only gives its address a comment. */
export interface ProgramSymbol {
  readonly name?: string;
  readonly address: Address;
  readonly comment?: string;
}

export interface Program {
  /** The index of an instruction is its program address. */
  readonly instructions: readonly Instruction[];
  /** The index of a rung is its number. */
  readonly rungs: readonly Rung[];
  readonly symbols: readonly ProgramSymbol[];
  /** Function code to mnemonic, for the expansion instructions in use. */
  readonly expansionCodes: Readonly<Record<number, string>>;
  /** The CPU that the files name, as exactly as they do: `C200HE`, `C200HG-CPU43`, `CPM2*`. */
  readonly cpu?: string;
  /** PC Setup and memory contents that came with the files, by `formatAddress`. */
  readonly memory?: Readonly<Record<string, number>>;
  /** What the user should know about how the files were read. */
  readonly notices: readonly Problem[];
}

/** The number of the rung that holds a program address, or -1. */
export function rungAt({ rungs }: Program, address: number): number {
  let [low, high] = [0, rungs.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const rung = rungs[middle] as Rung;
    if (address < rung.start) high = middle - 1;
    else if (address >= rung.end) low = middle + 1;
    else return middle;
  }
  return -1;
}
