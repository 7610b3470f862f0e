/** The rungs with their layouts and heights, and the words in which an operand is shown. */

import { computed, signal } from "@preact/signals";
import {
  circuitOf,
  formatAddress,
  formatOperand,
  type Instruction,
  type Layout,
  layOut,
  type Rung,
  signatureOf,
} from "@rungback/ladder";
import { type Loaded, loaded } from "../store";

/** In pixels. */
export const SIZE = {
  column: 120,
  row: 82,
  wire: 30,
  output: 236,
  bus: 14,
  heading: 26,
  commentLine: 17,
  mnemonicLine: 20,
} as const;

export const asMnemonics = signal(false);

export interface RungModel extends Rung {
  readonly number: number;
  /** Absent where the rung is shown as mnemonics. */
  readonly layout?: Layout;
  readonly comments: readonly string[];
  readonly top: number;
  readonly height: number;
}

const layouts = computed(() => {
  const { program, instructionSet } = loaded.value as Loaded;
  return program.rungs.map((rung) => {
    const circuit = circuitOf(program, instructionSet, rung);
    return circuit && layOut(circuit);
  });
});

export const rungs = computed(() => {
  let top = 0;
  return (loaded.value?.program.rungs ?? []).map((rung, number): RungModel => {
    const layout = asMnemonics.value ? undefined : layouts.value[number];
    const comments =
      rung.comment
        ?.split("\n")
        .filter((line) => line.trim())
        .slice(0, 6) ?? [];
    const body = layout ? layout.rows * SIZE.row : (rung.end - rung.start) * SIZE.mnemonicLine + 8;
    const height = SIZE.heading + Math.max(0, comments.length - 1) * SIZE.commentLine + body;
    top += height;
    return { ...rung, number, layout, comments, top: top - height, height };
  });
});

export interface OperandView {
  readonly text: string;
  /** The address whose value belongs to it. */
  readonly name?: string;
  readonly symbol?: string;
  readonly comment?: string;
}

export function operandsOf({ instructionSet, symbols }: Loaded, { mnemonic, operands }: Instruction): OperandView[] {
  const specs = signatureOf(instructionSet, mnemonic).operands;
  return operands.map((operand, index) => {
    const spec = specs[index];
    const text = formatOperand(operand, spec);
    if ("address" in operand) {
      const { name: symbol, comment } = symbols.describe(operand.address) ?? {};
      return { text, name: formatAddress(operand.address), symbol: operand.symbol ?? symbol, comment };
    }
    if (spec?.kind !== "definer" || (spec.defines !== "timer" && spec.defines !== "counter")) return { text };
    const { name: symbol, comment } = symbols.describe({ area: "TC", word: operand.value, bit: 0 }) ?? {};
    return { text, name: `${spec.defines === "timer" ? "TIM" : "CNT"} ${text}.PV`, symbol, comment };
  });
}

/** The explanation that shows on hover. */
export function helpOf(context: Loaded, instruction: Instruction): string {
  const { title, summary, operands: specs } = signatureOf(context.instructionSet, instruction.mnemonic);
  const operands = operandsOf(context, instruction).map(({ text, symbol, comment }, index) =>
    [`${specs[index]?.name}: ${text}`, symbol, comment].filter(Boolean).join("  "),
  );
  return [`${instruction.mnemonic}: ${title}. ${summary}`, ...operands, instruction.comment].filter(Boolean).join("\n");
}
