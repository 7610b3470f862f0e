/** Changes to a program that is already loaded, as a Programming Console or a host makes them. */

import { findRungStarts } from "./blocks";
import type { InstructionSet } from "./instructions/instruction-set";
import type { Instruction, Program } from "./program";
import { assignExpansionCodes } from "./read/assemble";

/** The program with `count` instructions from `address` replaced. Rungs keep their comments. */
export function spliceProgram(
  program: Program,
  { address, count, insert }: { address: number; count: number; insert: readonly Instruction[] },
  instructionSet: InstructionSet,
): Program {
  const instructions = program.instructions.toSpliced(address, count, ...insert);
  const moved = (start: number) => (start <= address ? start : start - count + insert.length);
  const before = new Map(program.rungs.map((rung) => [moved(rung.start), rung]));
  const starts = findRungStarts(instructions, instructionSet);
  const rungs = starts.map((start, index) => ({
    ...before.get(start),
    start,
    end: starts[index + 1] ?? instructions.length,
  }));
  const given = Object.entries(program.expansionCodes).map(([code, name]) => [Number(code), name] as const);
  const expansionCodes = { ...program.expansionCodes, ...assignExpansionCodes(instructions, given, instructionSet) };
  return { ...program, instructions, rungs, expansionCodes };
}
