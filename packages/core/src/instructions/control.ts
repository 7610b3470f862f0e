/** Subroutines, interrupts and steps (W303 5-23, 5-24). */

import { toBcd } from "@rungback/ladder";
import { type Cpu, Lock } from "../cpu/cpu";
import { scheduleEvery, scheduleFirst, updateInterrupts } from "../cpu/interrupts";
import { action, type Family, watcher } from "../execution/behaviour";
import { SR, SR_WORD } from "../memory/system";
import { byteOf, withByte } from "./bits";
import { STEERS } from "./ladder";

const MACRO_WORDS = 4;
const [SET, CLEAR_OR_FIRST, READ, MASK_ALL, UNMASK_ALL] = [0, 1, 2, 100, 200];
const SCHEDULED = 4;

function controlInputs(cpu: Cpu, command: number, unit: number, d: number): void {
  const { masked, pending } = cpu.machine.status.interrupts;
  if (command === READ) cpu.writeBlock(d, [byteOf(masked, unit)]);
  else if (command === SET) updateInterrupts(cpu.machine, { masked: withByte(masked, unit, cpu.read(d)) });
  else updateInterrupts(cpu.machine, { pending: pending & ~withByte(0, unit, cpu.read(d)) });
}

function controlSchedule(cpu: Cpu, command: number, d: number): void {
  if (command === READ) {
    cpu.writeBlock(d, [toBcd(cpu.machine.status.interrupts.interval)]);
    return;
  }
  const units = cpu.readBcd(d);
  if (!cpu.failed) (command === CLEAR_OR_FIRST ? scheduleFirst : scheduleEvery)(cpu.machine, units);
}

export const CONTROL: Family = {
  SBS: action((cpu, _, number) => {
    if (cpu.check(cpu.canCall(number))) cpu.afterwards = () => cpu.call(number);
  }),

  SBN: watcher((cpu) => cpu.endRoutine(), STEERS),

  RET: watcher((cpu) => {
    if (cpu.inSubroutine) cpu.next = -1;
  }, STEERS),

  MCRO: action((cpu, _, number, inputs, outputs) => {
    cpu.check(cpu.canCall(number));
    cpu.checkWritable(outputs, MACRO_WORDS);
    cpu.writeBlock(SR_WORD.macroInputs, [
      ...cpu.readBlock(inputs, MACRO_WORDS),
      ...cpu.readBlock(outputs, MACRO_WORDS),
    ]);
    if (cpu.failed) return;
    cpu.afterwards = () => {
      cpu.call(number);
      if (cpu.machine.status.running) cpu.writeBlock(outputs, cpu.readBlock(SR_WORD.macroOutputs, MACRO_WORDS));
    };
  }),

  INT: action((cpu, _, command, source, d) => {
    if (command === MASK_ALL || command === UNMASK_ALL) {
      const allMasked = command === MASK_ALL;
      const allowed = source === 0 && !cpu.inInterrupt && cpu.machine.status.interrupts.allMasked !== allMasked;
      if (cpu.check(allowed)) updateInterrupts(cpu.machine, { allMasked });
    } else if (cpu.check(command <= READ && (source <= 1 || source === SCHEDULED))) {
      if (source === SCHEDULED) controlSchedule(cpu, command, d);
      else controlInputs(cpu, command, source, d);
    }
  }),

  STEP: watcher((cpu, site) => {
    const on = site.a >= 0 && cpu.memory.readBit(site.a);
    const was = cpu.memory.peek(site.own) === 1;
    cpu.memory.store(site.own, Number(on));
    cpu.memory.setFlag(SR.stepStart, on && !was);
    cpu.stepBit = site.a;
    // A step that has ended runs once more, as if interlocked, which resets its coils and timers.
    cpu.locks = was && !on ? cpu.locks | Lock.endedStep : cpu.locks & ~Lock.endedStep;
    const idle = site.a >= 0 && !on && !was;
    cpu.variant = idle ? "off" : site.a < 0 ? "no-bit" : "bit";
    if (idle) cpu.next = cpu.program.jumps.get(site.address)?.target ?? cpu.next;
  }, STEERS),

  SNXT: action((cpu, _, bit) => {
    if (cpu.stepBit >= 0) cpu.memory.writeBit(cpu.stepBit, false);
    cpu.memory.writeBit(bit, true);
  }),
};
