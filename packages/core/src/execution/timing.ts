/** Chooses an instruction's execution time from the table, for its operands and its CPU. */

import type { CpuFamily, Instruction, Signature } from "@rungback/ladder";
import { wordIndex } from "../memory/map";
import { MICROSECOND } from "../time";
import { EXECUTION_TIMES } from "./execution-times";

/** In nanoseconds. */
export interface Timing {
  readonly off: number;
  /** At the smallest size, if `varying` is there. */
  readonly on: number;
  /** Present where the ON time is known only once the instruction has run. */
  readonly varying: ((size: number, variant: string | undefined) => number) | undefined;
}

/** The times of a plugin's instruction that the table lacks, in nanoseconds. */
export interface OwnTimes {
  readonly on: number;
  readonly off?: number;
}

type OperandKind = "any" | "word" | "const" | "ind";

interface Row {
  readonly kind: OperandKind;
  readonly size?: number;
  readonly variant?: string;
  readonly on: number;
  readonly off: number;
}

const COLUMN: Readonly<Record<CpuFamily, number>> = { C200HX: 0, C200HG: 1, C200HE: 2 };
const KINDS: readonly OperandKind[] = ["any", "word", "const", "ind"];
const INDIRECT_SURCHARGE = 10.5 * MICROSECOND;
const TYPICAL = { on: 20 * MICROSECOND, off: 0.469 * MICROSECOND };

const tableLines = EXECUTION_TIMES.split("\n");

function tableRows(mnemonic: string, family: CpuFamily): Row[] {
  return tableLines
    .filter((line) => line.startsWith(`${mnemonic},`))
    .map((line) => {
      const [, condition = "", ...times] = line.split(",");
      const tokens = condition.split(";");
      const kind = KINDS.find((name) => tokens.includes(name)) ?? "word";
      const size = tokens.find((token) => token.startsWith("n="));
      return {
        kind,
        size: size === undefined ? undefined : Number(size.slice(2)),
        variant: tokens.find((token) => token !== kind && token !== size),
        on: Number(times[COLUMN[family]]) * MICROSECOND,
        off: Number(times[COLUMN[family] + 3]) * MICROSECOND,
      };
    });
}

/** A time as a straight line over the size. */
interface Line {
  readonly atOne: number;
  readonly slope: number;
}

function slopeOf([first, last]: readonly Row[]): number | undefined {
  return first?.size && last?.size && (last.on - first.on) / (last.size - first.size);
}

function lineOf(rows: readonly Row[], kind: OperandKind): Line | undefined {
  const points = (wanted: OperandKind) => rows.filter((row) => row.kind === wanted);
  const [first] = points(kind);
  // A line with one point takes the slope of the line that has two.
  const slope = [kind, ...KINDS].map((other) => slopeOf(points(other))).find(Boolean) ?? 0;
  return first && { atOne: first.on - slope * ((first.size ?? 1) - 1), slope };
}

interface OperandMix {
  readonly words: number;
  readonly indirect: number;
  readonly constant: boolean;
}

function lineFor(rows: readonly Row[], { words, indirect, constant }: OperandMix): Line {
  const word = lineOf(rows, "word");
  if (!word) return lineOf(rows, "any") as Line;
  if (indirect === 0) return (constant && lineOf(rows, "const")) || word;
  const all = lineOf(rows, "ind");
  if (!all) return { ...word, atOne: word.atOne + INDIRECT_SURCHARGE * indirect };
  const blend = (from: number, to: number) => from + ((to - from) * indirect) / words;
  return { atOne: blend(word.atOne, all.atOne), slope: blend(word.slope, all.slope) };
}

/** The length of a St to E range that the program text fixes. */
function fixedSize({ operands }: Instruction, signature: Signature): number | undefined {
  const position = signature.operands.findIndex((spec) => spec.kind === "word" && spec.words === "range");
  const [first, last] = [operands[position], operands[position + 1]];
  if (position < 0 || first?.kind !== "address" || last?.kind !== "address") return undefined;
  const sameArea = first.address.area === last.address.area || first.address.area === "IR";
  return sameArea ? wordIndex(last.address) - wordIndex(first.address) + 1 : 1;
}

function createTiming(rows: readonly Row[], mix: OperandMix, size: number | undefined, scale: number): Timing {
  const variants = new Map(
    rows.map(({ variant }) => [
      variant,
      lineFor(
        rows.filter((row) => row.variant === variant),
        mix,
      ),
    ]),
  );
  const usual = (variants.get(undefined) ?? variants.get(rows[0]?.variant)) as Line;
  const timeOf = (count: number, variant?: string) => {
    const { atOne, slope } = variants.get(variant) ?? usual;
    return Math.ceil(Math.round(atOne + slope * Math.max(0, (size ?? count) - 1)) * scale);
  };
  const varies = variants.size > 1 || (size === undefined && usual.slope !== 0);
  return { off: Math.ceil(Math.round(rows[0]?.off ?? 0) * scale), on: timeOf(1), varying: varies ? timeOf : undefined };
}

/** A look-up of timings for one CPU family, with every time multiplied by `scale`. */
export function timingsFor(family: CpuFamily, scale: number) {
  const known = new Map<string, Timing>();
  return (instruction: Instruction, signature: Signature, own?: OwnTimes): Timing => {
    const { mnemonic, operands } = instruction;
    const words = signature.operands.filter((spec) => spec.kind === "word").length;
    const indirect = words && operands.filter((operand) => operand.kind === "indirect").length;
    const constant = words > 0 && operands.some((operand) => operand.kind === "constant");
    const size = words > 1 ? fixedSize(instruction, signature) : undefined;
    const key = words === 0 ? mnemonic : `${mnemonic} ${indirect} ${constant} ${size}`;
    let timing = known.get(key);
    if (!timing) {
      const rows = own ? [] : tableRows(mnemonic, family);
      if (rows.length === 0) rows.push({ kind: "word", ...TYPICAL, ...own });
      timing = createTiming(rows, { words, indirect, constant }, size, scale);
      known.set(key, timing);
    }
    return timing;
  };
}
