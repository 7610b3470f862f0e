/** The words that a running sequence can reach: its operands S and D, its link areas, and fixed addresses. */

import type { PlcAccess } from "@rungback/core";
import { type Address, DM_LAYOUT, offsetAddress, parseAddress, toBcd } from "@rungback/ladder";
import { MACRO_ERROR } from "./flags";
import type { Write } from "./messages";
import type { Sequence } from "./sequences";

/** Stops a sequence with a protocol macro error code. */
export class MacroError {
  constructor(readonly code: number) {}
}

export interface Operands {
  /** A copy of S, made as PMCR executed. */
  s: number[];
  /** Null where D is a constant. */
  d: Address | null;
  /** The count that D holds, D itself included. */
  stored: number;
}

const LONGEST_RESPONSE = 129;

function demandRoom(fits: boolean): void {
  if (!fits) throw new MacroError(MACRO_ERROR.pastArea);
}

function placeOf(plc: PlcAccess, { linkWords }: Sequence, base: string, offset: number, count: number): Address {
  const link = linkWords[base.toUpperCase() as keyof typeof linkWords];
  const first = offsetAddress(link?.first ?? parseAddress(base, "word"), offset);
  demandRoom(
    offset + count <= (link?.length ?? Number.POSITIVE_INFINITY) &&
      plc.has(offsetAddress(first, Math.max(0, count - 1))),
  );
  return first;
}

export function readWords(
  plc: PlcAccess,
  sequence: Sequence,
  { s }: Operands,
  base: string,
  offset: number,
  count: number,
): number[] {
  if (base !== "") return plc.read(placeOf(plc, sequence, base, offset, count), count);
  demandRoom(offset + count <= s.length);
  return s.slice(offset, offset + count);
}

export function storeWords(
  plc: PlcAccess,
  sequence: Sequence,
  operands: Operands,
  { base, offset, words }: Write,
): void {
  const first =
    base === ""
      ? operands.d && offsetAddress({ ...operands.d }, offset)
      : placeOf(plc, sequence, base, offset, words.length);
  if (!first) return;
  const last = offsetAddress(first, words.length - 1);
  demandRoom(
    plc.has(last) &&
      !(last.area === "DM" && last.word >= DM_LAYOUT.fixed) &&
      (base !== "" || offset + words.length <= LONGEST_RESPONSE),
  );
  plc.write(first, words);
  if (base !== "" || !operands.d) return;
  operands.stored = Math.max(operands.stored, offset + words.length);
  plc.write({ ...operands.d }, [toBcd(operands.stored)]);
}
