/** Executes one instruction at a time. This is the plain statement of what a program does; the compiler must agree with it. */

import type { Cpu } from "../cpu/cpu";
import type { Action, Coil, Operation, Watcher } from "./behaviour";
import type { Site } from "./site";

/** Hears of each instruction. With one attached, the twin traces. */
export interface InstructionProbe {
  /** It need not hear of a cycle that only repeats the one before. */
  readonly skipsIdle?: true;
  before?(site: Site): void;
  /** `executed`: its condition was ON, or it needs none. For a contact, see `cpu.conditions`. */
  after?(site: Site, executed: boolean): void;
}

/** The execution condition is bit 0 of this shift register, and the open logic blocks lie above it. */
const BLOCKS = 0xff;

/** Takes the conditions of an instruction off the blocks, and leaves the last as the execution condition. */
function takeInputs(cpu: Cpu, count: number): number {
  const { conditions } = cpu;
  if (count > 1) cpu.conditions = ((conditions >> count) << 1) | (conditions & 1);
  return count === 0 ? 1 : conditions & ((1 << count) - 1);
}

function driveCoil(cpu: Cpu, site: Site, coil: Coil, inputs: number): void {
  const { memory } = cpu;
  const other = coil.other === "previous" ? memory.peek(site.own) : inputs >> 1;
  if (coil.other === "previous") memory.store(site.own, inputs);
  memory.writeBit(site.a, (coil.next(inputs, Number(memory.peekBit(site.a)), other) & 1) === 1);
}

function carryOut(cpu: Cpu, site: Site, behaviour: Operation | Action): void {
  let { a, b, c } = site;
  if (site.indirect) {
    if (a !== -1) a = cpu.resolve(a, site.written[0]);
    if (b !== -1) b = cpu.resolve(b, site.written[1]);
    if (c !== -1) c = cpu.resolve(c, site.written[2]);
  }
  if (behaviour.kind === "operation") behaviour.run(cpu, a, b, c);
  else if (!cpu.failed || behaviour.runsOnBadPointer) behaviour.run(cpu, site, a, b, c);
}

function risingEdge(cpu: Cpu, site: Site, condition: number): number {
  const previous = cpu.memory.peek(site.own);
  cpu.memory.store(site.own, condition);
  return condition & ~previous;
}

/** Runs an instruction that is no contact and no coil, and returns the time that it took. */
function perform(cpu: Cpu, site: Site, behaviour: Operation | Action | Watcher, inputs: number): number {
  const { timing } = site;
  cpu.size = 0;
  cpu.variant = undefined;
  if (behaviour.kind === "watcher") behaviour.run(cpu, site, inputs);
  else if (inputs !== 0) carryOut(cpu, site, behaviour);
  const off = inputs === 0 || cpu.variant === "off";
  const time = off ? timing.off : (timing.varying?.(cpu.failed ? 1 : cpu.size, cpu.variant) ?? timing.on);
  if (site.setsEr && (inputs !== 0 || (behaviour.kind === "watcher" && behaviour.executesWhenOff))) cpu.settle();
  cpu.failed = false;
  return time;
}

/** For compiled code: what an instruction does beyond its inline part. It has a fixed time, which is counted there. */
export function call(cpu: Cpu, address: number, inputs: number): void {
  const site = cpu.program.sites[address] as Site;
  const { behaviour } = site;
  if (behaviour.kind === "watcher") behaviour.run(cpu, site, inputs);
  else if (behaviour.kind !== "operation") cpu.memory.store(site.own, inputs);
  else if ((site.differentiated ? risingEdge(cpu, site, inputs) : inputs) === 0) return;
  else carryOut(cpu, site, behaviour);
  if (site.setsEr) cpu.settle();
}

/** Returns whether the instruction counts as executed. */
function execute(cpu: Cpu, site: Site): boolean {
  const { behaviour, timing } = site;
  const { conditions } = cpu;
  const locked = cpu.locks !== 0;
  if (behaviour.kind === "contact" || behaviour.kind === "join") {
    const isContact = behaviour.kind === "contact";
    const value = isContact ? Number(cpu.memory.readBit(site.a) !== behaviour.inverted) : conditions & 1;
    const rest = isContact ? conditions : conditions >> 1;
    if (behaviour.join === "load") cpu.conditions = ((rest << 1) | value) & BLOCKS;
    else cpu.conditions = behaviour.join === "and" ? rest & (value | ~1) : rest | value;
    cpu.now += timing.on;
    return !locked;
  }
  let inputs = takeInputs(cpu, site.inputs);
  if (locked && !(behaviour.kind === "watcher" && behaviour.runsInterlocked)) {
    if (behaviour.kind === "coil" && behaviour.offInInterlock) cpu.memory.writeBit(site.a, false);
    cpu.now += timing.off;
    return false;
  }
  if (locked && site.inputs > 0) inputs = 0;
  if (site.differentiated) inputs = risingEdge(cpu, site, inputs);
  if (behaviour.kind === "coil") driveCoil(cpu, site, behaviour, inputs);
  const time = behaviour.kind !== "coil" ? perform(cpu, site, behaviour, inputs) : inputs ? timing.on : timing.off;
  cpu.now += time;
  return inputs !== 0;
}

/** Executes the instruction at `address`, and returns the next address: -1 where the routine ends. */
export function step(cpu: Cpu, address: number): number {
  const site = cpu.program.sites[address] as Site;
  cpu.probe?.before?.(site);
  cpu.next = address + 1;
  const executed = execute(cpu, site);
  cpu.probe?.after?.(site, executed);
  const { afterwards, next } = cpu;
  if (afterwards) {
    cpu.afterwards = undefined;
    afterwards();
  }
  return cpu.machine.status.running ? next : -1;
}
