/** What differs between two snapshots. */

import { BIT_WORDS, imageWord, namesOf, REGION, type Snapshot, samePlainData, stateOf } from "@rungback/core";
import { changesOf } from "./steps";

export interface Difference {
  /** An address, a terminal, a place in a Unit's state, or `mode`, `powered`, `running`, `errors` or `forced`. */
  readonly address: string;
  readonly symbol?: string;
  readonly before: unknown;
  readonly after: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function inData(address: string, before: unknown, after: unknown): Difference[] {
  if (samePlainData(before, after)) return [];
  if (!isObject(before) || !isObject(after)) return [{ address, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) => inData(`${address}.${key}`, before[key], after[key]));
}

/** Words that hold bits are compared bit by bit, except those of SR and AR, which mostly hold numbers. */
export function difference(before: Snapshot, after: Snapshot): Difference[] {
  const [a, b] = [stateOf(before).memory, stateOf(after).memory];
  const names = namesOf(after.program);
  const found: Difference[] = [];
  for (let index = 0; index < REGION.private; index++) {
    const [x, y] = [imageWord(a, index), imageWord(b, index)];
    const byBit = index < BIT_WORDS && !(index >= REGION.AR && index < REGION.LR) && !(index >= 256 && index < 300);
    for (const change of x === y ? [] : changesOf({ index, mask: byBit ? 0 : 0xffff, before: x, after: y })) {
      const symbol = names.describe(names.resolve(change.address))?.name;
      found.push(symbol ? { ...change, symbol } : change);
    }
  }
  for (const key of ["mode", "powered", "running", "errors", "forced"] as const) {
    if (!samePlainData(before[key], after[key])) found.push({ address: key, before: before[key], after: after[key] });
  }
  const earlier = before.units;
  const ofUnits = after.units.flatMap(({ name, terminals, state }, index) => [
    ...inData(name, earlier[index]?.terminals, terminals),
    ...inData(`${name}.state`, earlier[index]?.state, state),
  ]);
  return [...found, ...ofUnits];
}
