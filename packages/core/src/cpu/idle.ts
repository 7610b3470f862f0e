/**
 * Skipping idle cycles. After a cycle that changed nothing, each later one is the same until it would sample another
 * tick, clock pulse or second, or until something falls due within it. Those cycles are counted instead of run.
 */

import type { Machine } from "../machine";

export interface IdleSpell {
  /** Idle cycles start before this time, */
  readonly startsBefore: number;
  /** and end before this one. */
  readonly endsBefore: number;
}

/** The spell that follows the idle cycle which has just ended. */
export function idleSpell({ cpu, clock, calendar, rack, ports, status }: Machine): IdleSpell {
  const sampled = Math.min(clock.nextChange(cpu.pulsesRead ? "all" : cpu.program.pulses), calendar.nextSecond);
  return {
    startsBefore: status.powered ? sampled : Number.POSITIVE_INFINITY,
    endsBefore: Math.min(cpu.horizon, cpu.nextInterruption(), rack.nextAction(), ports.nextAction()),
  };
}

/** How many cycles of this length, from `now`, lie in the spell and start before `until`. */
export function idleCycles(
  { startsBefore, endsBefore }: IdleSpell,
  now: number,
  length: number,
  until: number,
): number {
  return Math.min(
    Math.ceil((Math.min(startsBefore, until) - now) / length),
    Math.ceil((endsBefore - now) / length) - 1,
  );
}
