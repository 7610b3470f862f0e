/** A rung as a circuit: contacts in series and in parallel, which branch out to its outputs. */

import type { InstructionSet } from "../instructions/instruction-set";
import type { Program, Rung } from "../program";
import { type Condition, conditionsOf } from "./conditions";

export type Element = { readonly contact: number } | { readonly paths: readonly Series[] };
export type Series = readonly Element[];

/** One input of an output. An instruction that takes no condition has one, on the bus bar. */
export interface Pin {
  readonly output: number;
  readonly input: number;
}

/** A series, which ends at a pin or splits into further branches, from the top down. */
export interface Branch {
  readonly series: Series;
  readonly end: Pin | readonly Branch[];
}

/** Past this a drawing is of no use, and a circuit that reuses its own blocks can double with every instruction. */
const MOST_ELEMENTS = 1000;

class TooLarge extends Error {}

function commonStart(a: Series, b: Series): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

const sizes = new WeakMap<Element, number>();
const sizeOf = (series: Series): number => series.reduce((sum, element) => sum + (sizes.get(element) ?? 1), 0);

/** Shared parts of the conditions give the very same elements, which is how branch points are found again. */
function seriesOf(condition: Condition, known: Map<Condition, Series>): Series {
  let series = known.get(condition);
  if (series) return series;
  if (!("left" in condition)) series = condition.kind === "contact" ? [{ contact: condition.address }] : [];
  else {
    const [left, right] = [seriesOf(condition.left, known), seriesOf(condition.right, known)];
    const shared = condition.kind === "or" ? commonStart(left, right) : 0;
    const pathsOf = (side: Series) => (side.length === 1 && side[0] && "paths" in side[0] ? side[0].paths : [side]);
    const parallel = { paths: [...pathsOf(left.slice(shared)), ...pathsOf(right.slice(shared))] };
    sizes.set(parallel, 1 + sizeOf(left) + sizeOf(right));
    series = condition.kind === "and" ? [...left, ...right] : [...left.slice(0, shared), parallel];
  }
  if (sizeOf(series) > MOST_ELEMENTS) throw new TooLarge();
  known.set(condition, series);
  return series;
}

/** Neighbours that start alike share that start. The order from the top down stays that of the program. */
function branchesOf(paths: readonly { series: Series; end: Pin }[]): Branch[] {
  const groups: (typeof paths)[number][][] = [];
  for (const path of paths) {
    const group = groups.at(-1);
    if (group && path.series.length > 0 && group[0]?.series[0] === path.series[0]) group.push(path);
    else groups.push([path]);
  }
  return groups.map((group) => {
    const first = group[0] as (typeof paths)[number];
    const shared = Math.min(...group.map(({ series }) => commonStart(first.series, series)));
    return group.length === 1
      ? first
      : {
          series: first.series.slice(0, shared),
          end: branchesOf(group.map(({ series, end }) => ({ series: series.slice(shared), end }))),
        };
  });
}

/** The branches that leave the bus bar. Undefined for a rung that is too large to draw, or has no output. */
export function circuitOf(
  program: Program,
  instructionSet: InstructionSet,
  { start, end }: Rung,
): Branch[] | undefined {
  const known = new Map<Condition, Series>();
  if (end - start > MOST_ELEMENTS) return undefined;
  try {
    const paths = [...conditionsOf(program, instructionSet, start, end)].flatMap(([output, inputs]) =>
      (inputs.length > 0 ? inputs.map((condition) => seriesOf(condition, known)) : [[]]).map((series, input) => ({
        series,
        end: { output, input },
      })),
    );
    return paths.length > 0 ? branchesOf(paths) : undefined;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
