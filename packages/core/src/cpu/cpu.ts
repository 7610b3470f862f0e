/**
 * Executes the program on the simulated clock. Nothing here outlasts a cycle but `now`.
 *
 * Whatever can cut into the program (an interrupt, the 10 ms refresh of TIMH, the watchdog) is folded into one time,
 * `alarm`, which is all that the loop has to watch.
 */

import { Compiler, runBlock } from "../execution/compiler";
import type { LoadedProgram } from "../execution/loaded-program";
import { OperandRules } from "../execution/operands";
import { type InstructionProbe, step } from "../execution/tracer";
import { catchUpTimers, isTiming } from "../instructions/timers";
import type { Machine } from "../machine";
import { REGION } from "../memory/map";
import { MILLISECOND, NEVER } from "../time";
import type { Clock } from "./clock";
import { raise } from "./errors";
import { noteSchedule, readyInterrupt, serveInterrupt } from "./interrupts";

/** Why instructions are not executing. */
export const Lock = { interlock: 1, endedStep: 2 } as const;

const DEEPEST_CALL = 16;
const LONGEST_EXTENDED_WATCHDOG = 6500 * MILLISECOND;

export class Cpu extends OperandRules {
  // The times start as doubles. If one outgrew a small integer later, V8 would compile every block anew.
  now = NEVER;
  alarm = NEVER;
  /** The execution condition in bit 0, and the open logic blocks above it. */
  conditions = 0;
  locks = 0;
  /** The address that follows the instruction in progress, which may change it. */
  next = 0;
  /** What the instruction in progress does once its flags and time are settled: a subroutine call. */
  afterwards: (() => void) | undefined = undefined;
  /** The control bit of the step in progress, or -1. */
  stepBit = -1;
  inInterrupt = false;
  cycleStart = NEVER;
  /** What SCAN(18) asked for in this cycle, or -1. */
  scanTime = NEVER;
  /** The earliest time at which an instruction of this cycle would act otherwise. */
  horizon = NEVER;
  probe: InstructionProbe | undefined = undefined;
  readonly totalizersExecuted = new Set<number>();
  readonly clock: Clock;
  program!: LoadedProgram;

  #compiler: Compiler | undefined;
  readonly #calls: number[] = [];
  #watchdog = NEVER;

  constructor(
    readonly machine: Machine,
    readonly compiles: boolean,
  ) {
    super(machine.memory, machine.model);
    this.clock = machine.clock;
    [this.now, this.cycleStart, this.scanTime, this.#watchdog] = [0, 0, -1, 0];
  }

  get currentBank(): number {
    return this.machine.status.emBank;
  }

  get inSubroutine(): boolean {
    return this.#calls.length > 0;
  }

  load(program: LoadedProgram): void {
    this.program = program;
    this.#compiler = this.compiles ? new Compiler(program) : undefined;
    this.noteForces();
  }

  noteForces(): void {
    this.#compiler?.noteForces(this.memory);
  }

  /** The present time. A cycle that has looked at it is not like the next, so it is never counted as idle. */
  time(): number {
    this.horizon = 0;
    return this.now;
  }

  /** Whether a time has come. Cycles can be skipped until it does. */
  reached(time: number): boolean {
    if (this.now < time) this.horizon = Math.min(this.horizon, time);
    return this.now >= time;
  }

  beginCycle(): void {
    this.cycleStart = this.now;
    this.conditions = 0;
    this.locks = 0;
    this.stepBit = -1;
    this.indirectBank = -1;
    this.scanTime = -1;
    this.horizon = NEVER;
    this.pulsesRead = false;
    this.clock.ticksInUse = 0;
    this.#watchdog = this.machine.status.setup.watchdog;
    this.reschedule();
  }

  /** Operation can start in the middle of a cycle, when a host asks for it. */
  restartWatchdog(): void {
    this.#watchdog = this.now - this.cycleStart + this.machine.status.setup.watchdog;
  }

  extendWatchdog(time: number): void {
    this.#watchdog = Math.max(this.#watchdog, Math.min(this.#watchdog + time, LONGEST_EXTENDED_WATCHDOG));
    this.reschedule();
  }

  runRoutine(start: number): void {
    const compiler = this.probe ? undefined : this.#compiler;

    for (let address = start; address >= 0; ) {
      if (this.now >= this.alarm && !this.attend(true)) return;
      const block = compiler?.blockAt(address, this.locks !== 0);
      address = block && this.now + block.longest < this.alarm ? runBlock(this, block) : step(this, address);
    }
  }

  endRoutine(): void {
    this.restoreFlags(0);
    this.next = -1;
  }

  canCall(number: number): boolean {
    const calls = this.#calls;
    return (
      this.program.subroutines.has(number) &&
      !calls.includes(number) &&
      calls.length < DEEPEST_CALL + Number(this.inInterrupt)
    );
  }

  call(number: number): void {
    const { conditions, locks, stepBit } = this;
    this.locks = 0;
    this.#calls.push(number);
    this.runRoutine(this.program.subroutines.get(number) ?? -1);
    this.#calls.pop();
    this.conditions = conditions;
    this.locks = locks;
    this.stepBit = stepBit;
  }

  /** Runs an interrupt subroutine, which leaves no trace in the routine that it cut into. */
  interrupt(number: number): void {
    const [flags, tr, bank, calls] = [
      this.saveFlags(),
      this.memory.peek(REGION.TR),
      this.indirectBank,
      this.#calls.splice(0),
    ];
    this.inInterrupt = true;
    this.indirectBank = -1;
    this.reschedule();
    this.call(number);
    this.inInterrupt = false;
    this.indirectBank = bank;
    this.#calls.push(...calls);
    this.memory.overwrite(REGION.TR, tr);
    this.restoreFlags(flags);
  }

  /** Lets time pass outside the program. Interrupts that fall within it make it longer. */
  spend(duration: number, interruptible = true): void {
    let left = duration;
    while (this.now + left >= this.alarm) {
      const wait = Math.max(0, this.alarm - this.now);
      this.now += wait;
      left -= wait;
      this.attend(interruptible);
    }
    this.now += left;
    if (!interruptible) this.reschedule();
  }

  /** Waits for the minimum cycle time, which interrupts do not prolong. */
  waitUntil(time: number): void {
    while (this.alarm <= time) {
      this.now = Math.max(this.now, this.alarm);
      if (!this.attend(true) || this.now >= time) return;
    }
    this.now = Math.max(this.now, time);
  }

  /** Deals with all that is due. Returns whether the program is still running. */
  attend(interruptible: boolean): boolean {
    const { machine } = this;
    for (;;) {
      machine.rack.advance(this.now);
      if (!machine.status.running) break;
      if (this.now > this.cycleStart + this.#watchdog) {
        raise(machine, "9F");
        break;
      }
      if (this.now >= this.#nextFastTick()) {
        this.clock.sampleFastTick(this.now);
        catchUpTimers(this, this.program.fastTimers);
      }
      noteSchedule(machine);
      const ready = interruptible && !this.inInterrupt ? readyInterrupt(machine) : undefined;
      if (!ready) break;
      serveInterrupt(machine, ready);
    }
    this.reschedule(interruptible);
    return machine.status.running;
  }

  /** The next time at which something but the watchdog cuts in. */
  nextInterruption(): number {
    const { status, rack } = this.machine;
    if (!status.running) return NEVER;
    return Math.min(status.interrupts.due, rack.canInterrupt ? rack.due : NEVER, this.#nextFastTick());
  }

  reschedule(interruptible = true): void {
    const { machine } = this;
    if (!machine.status.running) this.alarm = NEVER;
    else if (interruptible && !this.inInterrupt && readyInterrupt(machine) !== undefined) this.alarm = 0;
    else this.alarm = Math.min(this.cycleStart + this.#watchdog + 1, this.nextInterruption());
  }

  #nextFastTick(): number {
    for (const timer of this.program.fastTimers) if (isTiming(this, timer)) return this.clock.nextTick(timer.tick);
    return NEVER;
  }
}
