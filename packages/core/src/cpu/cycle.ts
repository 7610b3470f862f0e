/** One cycle, phase by phase (W303 6-1). */

import type { CpuModel } from "@rungback/ladder";
import { catchUpTimers, freezeTimer } from "../instructions/timers";
import type { Machine } from "../machine";
import { AR, AR_WORD, SR } from "../memory/system";
import { MICROSECOND, MILLISECOND, tenthsOfMillisecond } from "../time";
import { sampleTrace } from "./data-trace";
import { raise } from "./errors";
import { oversee } from "./overseeing";

const LONG_CYCLE = 100 * MILLISECOND;
/** While the power is off, time passes in cycles of this length, in which only outside devices act. */
const DARK_CYCLE = MILLISECOND;

export const overseeingTime = ({ name }: CpuModel): number => (name === "C200HE-CPU11" ? 2100 : 700) * MICROSECOND;

function runProgram(machine: Machine): void {
  const { cpu, memory } = machine;
  const { skippableTimers, totalizers } = cpu.program;
  cpu.runRoutine(0);
  if (!machine.status.running) return;
  if (memory.peekBit(SR.firstCycle)) memory.setFlag(SR.firstCycle, false);
  catchUpTimers(cpu, skippableTimers);
  for (const number of totalizers) if (!cpu.totalizersExecuted.has(number)) freezeTimer(cpu, number);
  sampleTrace(machine, "END");
}

function showCycleTime(machine: Machine, length: number): void {
  const { memory, cpu, status } = machine;
  const shown = tenthsOfMillisecond(length);
  if (memory.peek(AR_WORD.presentCycle) !== shown) memory.write(AR_WORD.presentCycle, shown);
  if (shown > memory.peek(AR_WORD.longestCycle)) memory.write(AR_WORD.longestCycle, shown);
  const exceeded = cpu.scanTime >= 0 && length > cpu.scanTime;
  if (memory.peekBit(AR.scanTimeExceeded) !== exceeded) memory.writeBit(AR.scanTimeExceeded, exceeded);
  if (length < status.shortestCycle) machine.update({ shortestCycle: length });
  if (length > LONG_CYCLE) raise(machine, "F8");
}

export function runCycle(machine: Machine): void {
  const { cpu, rack, ports } = machine;
  cpu.beginCycle();
  if (!machine.status.powered) {
    cpu.now += DARK_CYCLE;
    rack.advance(cpu.now);
    return;
  }
  if (cpu.program.totalizers.length > 0) cpu.totalizersExecuted.clear();
  oversee(machine);
  cpu.spend(machine.overseeingTime);

  const executes = machine.status.running;
  if (executes) runProgram(machine);

  const unitTime = rack.refreshTime() + rack.hostLinkTime;
  const busy = cpu.now - cpu.cycleStart + unitTime;
  const { setup, running } = machine.status;
  const minimum = Math.max(running ? Math.max(setup.minimumCycle, cpu.scanTime) : 0, machine.fixedCycleTime);
  if (minimum > 0) cpu.waitUntil(cpu.cycleStart + minimum - unitTime - ports.serviceTime(busy) - rack.serviceTime);

  rack.refreshInCycle();
  ports.service(busy);
  rack.service();
  rack.advance(cpu.now);
  if (executes && machine.status.running) showCycleTime(machine, cpu.now - cpu.cycleStart);
}
