/** A past cycle, instruction by instruction. */

import { addressAt, REGION, Snapshot } from "@rungback/core";
import { type Flag, formatAddress, formatInstruction, refuse, rungAt } from "@rungback/ladder";
import { flagNames, traceCycle, type Write } from "./cycle-trace";
import type { Past } from "./past";

export interface Change {
  readonly address: string;
  readonly before: boolean | number;
  readonly after: boolean | number;
}

export interface Step {
  /** Its program address and rung. */
  readonly address: number;
  readonly rung: number;
  readonly instruction: string;
  readonly time: number;
  /** The execution condition after it. */
  readonly condition: boolean;
  /** False where its condition was OFF, or it stood in an interlock. */
  readonly executed: boolean;
  /** The arithmetic flags that were ON after it. */
  readonly flags: readonly Flag[];
  readonly changes: readonly Change[];
}

/** A write or a difference as changes: bit by bit where only some bits, or Completion Flags, are concerned. */
export function changesOf({ index, mask, before, after }: Write): Change[] {
  const whole = mask === 0xffff && !(index >= REGION.completionFlags && index < REGION.PV);
  const bits = whole
    ? [undefined]
    : Array.from({ length: 16 }, (_, bit) => bit).filter((bit) => ((before ^ after) >> bit) & 1);
  return bits.flatMap((bit) => {
    const address = before === after ? undefined : addressAt(index, bit);
    const value = (word: number) => (bit === undefined ? word : ((word >> bit) & 1) === 1);
    return address ? { address: formatAddress(address), before: value(before), after: value(after) } : [];
  });
}

export function stepsOf(past: Past, cycle: number): Step[] {
  const acts = traceCycle(past, cycle);
  const { cpu, catalog } = past.player.machine;
  const program = cpu.program.source;
  return acts.flatMap(({ doer, time, condition, executed, flags, writes }) => {
    if (doer.kind !== "instruction") return [];
    const { address, instruction } = doer.site;
    const text = formatInstruction(instruction, catalog.instructionSet, program.expansionCodes);
    return {
      address,
      rung: rungAt(program, address),
      instruction: text,
      time,
      condition,
      executed,
      flags: flagNames(flags),
      changes: writes.flatMap(changesOf),
    };
  });
}

/** The state just after one step of a cycle. */
export function snapshotWithin(past: Past, cycle: number, step: number): Snapshot {
  let snapshot: Snapshot | undefined;
  let count = 0;
  traceCycle(past, cycle, (machine) => {
    if (count++ === step) snapshot = new Snapshot(machine, { ...machine.save(), cycle });
  });
  return snapshot ?? refuse(`Cycle ${cycle} has no step ${step}: it executed ${count} instructions.`);
}
