/** Input and scheduled interrupts (W303 5-23-2): what is pending, what goes first, and what a run of one leaves behind. */

import { toBcd } from "@rungback/ladder";
import { lowestBit } from "../instructions/bits";
import type { Machine } from "../machine";
import { SR_WORD } from "../memory/system";
import { differs } from "../plain-data";
import { MICROSECOND, MILLISECOND, NEVER, tenthsOfMillisecond } from "../time";
import { raise } from "./errors";
import type { InterruptState } from "./status";

const SCHEDULED_SUBROUTINE = 99;
const RETURN_TIME = 40 * MICROSECOND;
const LONGEST_HIGH_SPEED_ROUTINE = 10 * MILLISECOND;

interface Interrupt {
  readonly source: "input" | "scheduled" | "port";
  readonly subroutine: number;
}

export function updateInterrupts(machine: Machine, changes: Partial<InterruptState>): void {
  const { interrupts } = machine.status;
  if (!differs(interrupts, changes)) return;
  machine.update({ interrupts: { ...interrupts, ...changes } });
  machine.cpu.reschedule();
}

export function requestInputInterrupt(machine: Machine, number: number): void {
  if (machine.status.running) updateInterrupts(machine, { pending: machine.status.interrupts.pending | (1 << number) });
}

export function requestSubroutine(machine: Machine, number: number): void {
  const { running, interrupts } = machine.status;
  if (running && !interrupts.requested.includes(number))
    updateInterrupts(machine, { requested: [...interrupts.requested, number] });
}

const inUnits = (machine: Machine, count: number) => machine.cpu.time() + count * machine.status.setup.interruptUnit;

export function scheduleFirst(machine: Machine, first: number): void {
  const { interval, due } = machine.status.interrupts;
  updateInterrupts(machine, { first, due: interval === 0 ? due : inUnits(machine, first || interval) });
}

export function scheduleEvery(machine: Machine, interval: number): void {
  const { first, due } = machine.status.interrupts;
  updateInterrupts(machine, {
    interval,
    due: interval === 0 ? NEVER : due === NEVER ? inUnits(machine, first || interval) : due,
  });
}

/** Ticks that come while one is waiting make a single run. */
export function noteSchedule(machine: Machine): void {
  const {
    interrupts: { due, interval },
    setup,
  } = machine.status;
  if (machine.cpu.now < due) return;
  const period = interval * setup.interruptUnit;
  updateInterrupts(machine, {
    scheduledPending: true,
    due: due + (Math.floor((machine.cpu.now - due) / period) + 1) * period,
  });
}

export function readyInterrupt({ status: { interrupts } }: Machine): Interrupt | undefined {
  if (interrupts.allMasked) return undefined;
  const open = interrupts.pending & ~interrupts.masked;
  if (open !== 0) return { source: "input", subroutine: lowestBit(open) };
  if (interrupts.requested.length > 0) return { source: "port", subroutine: interrupts.requested[0] as number };
  return interrupts.scheduledPending ? { source: "scheduled", subroutine: SCHEDULED_SUBROUTINE } : undefined;
}

export function serveInterrupt(machine: Machine, { source, subroutine }: Interrupt): void {
  const {
    cpu,
    memory,
    status: { interrupts, setup },
  } = machine;
  if (source === "input") updateInterrupts(machine, { pending: interrupts.pending & ~(1 << subroutine) });
  else
    updateInterrupts(
      machine,
      source === "port" ? { requested: interrupts.requested.slice(1) } : { scheduledPending: false },
    );
  if (!cpu.program.subroutines.has(subroutine)) return;
  const start = cpu.now;
  machine.emit({ type: "interrupt", source, subroutine });
  cpu.interrupt(subroutine);
  const duration = cpu.now - start;
  cpu.now += machine.scaled(RETURN_TIME);
  if (duration > interrupts.longest) {
    updateInterrupts(machine, { longest: duration });
    memory.write(SR_WORD.longestInterrupt, tenthsOfMillisecond(duration));
    memory.write(SR_WORD.longestInterruptNumber, 0x8000 | toBcd(subroutine));
  }
  if (setup.highSpeedInterrupts && duration >= LONGEST_HIGH_SPEED_ROUTINE && machine.rack.hasSlowUnits)
    raise(machine, "8B");
}
