/** All the Units of a twin: their refresh, their servicing, and their own time. */

import { raise } from "../cpu/errors";
import type { IoTable } from "../cpu/status";
import type { Machine } from "../machine";
import { bitOf } from "../memory/map";
import { AR_WORD, SR, SR_WORD } from "../memory/system";
import type { PlainData } from "../plain-data";
import { NEVER } from "../time";
import { ioTableOf } from "./io-table";
import { MountedUnit, type UnitState } from "./mounted-unit";
import { findOverflow, type PlacedUnit } from "./placement";
import { Terminals } from "./terminals";

/** Something that reaches a Unit at a later time. */
export type Arrival = { readonly at: number; readonly unit: number } & (
  | { readonly terminal: string; readonly value: number }
  | { readonly bytes: string }
  | { readonly message: PlainData }
);

export interface RackState {
  readonly units: readonly UnitState[];
  readonly agenda: readonly Arrival[];
}

const sum = (units: readonly MountedUnit[], time: (unit: MountedUnit) => number) =>
  units.reduce((total, unit) => total + time(unit), 0);

export class Rack {
  readonly units: readonly MountedUnit[];
  readonly terminals: Terminals;
  readonly ioTable: IoTable;
  /** Why the CPU cannot run with these Units. */
  readonly overflow: string | undefined;
  readonly canInterrupt: boolean;
  /** Units whose exchange makes a long high-speed interrupt an error. */
  readonly hasSlowUnits: boolean;
  /** When a Unit next wakes, or something next reaches one. */
  due = NEVER;
  readonly #basic: readonly MountedUnit[];
  readonly #special: readonly MountedUnit[];
  readonly #serviced: readonly MountedUnit[];
  readonly #times: { readonly basic: number; readonly hostLink: number; readonly service: number };
  #agenda: Arrival[] = [];

  constructor(
    readonly machine: Machine,
    placed: readonly PlacedUnit[],
  ) {
    const units = placed.map((unit) => new MountedUnit(machine, unit));
    const interrupting = units.filter(({ definition, place }) => definition.interrupts && place.rack === 0);
    for (const [number, unit] of interrupting.toSorted((a, b) => (a.place.slot ?? 0) - (b.place.slot ?? 0)).entries())
      unit.interruptUnit = number;
    const isHostLink = ({ definition }: MountedUnit) => definition.servicedAs === "host-link";
    this.units = units;
    this.terminals = new Terminals(units);
    this.ioTable = ioTableOf(placed);
    this.overflow = findOverflow(placed, machine.model);
    this.canInterrupt = interrupting.length > 0;
    this.#special = units.filter(({ place }) => place.kind === "special");
    this.#basic = units.filter(({ place }) => place.kind !== "special" && place.kind !== "device");
    this.#serviced = units.filter(({ definition }) => definition.service);
    this.hasSlowUnits = this.#special.length > 0 || units.some(isHostLink);
    this.#times = {
      basic: sum(this.#basic, (unit) => unit.refreshTime),
      hostLink: sum(units, (unit) => (isHostLink(unit) ? unit.serviceTime : 0)),
      service: sum(units, (unit) => (isHostLink(unit) ? 0 : unit.serviceTime)),
    };
  }

  get hostLinkTime(): number {
    return this.machine.scaled(this.#times.hostLink);
  }

  get serviceTime(): number {
    return this.machine.scaled(this.#times.service);
  }

  isCyclic({ place }: MountedUnit): boolean {
    return ((this.machine.status.setup.unrefreshedUnits >> (place.unit ?? 0)) & 1) === 0;
  }

  refreshTime(): number {
    return this.machine.scaled(this.#times.basic) + this.#specialTime();
  }

  #specialTime(): number {
    let time = 0;
    for (const unit of this.#special) if (this.isCyclic(unit)) time += unit.refreshTime;
    return this.machine.scaled(time);
  }

  /** Brings the Units up to a time, in the order in which things happen to them. */
  advance(time: number): void {
    while (this.due <= time) {
      const [arrival] = this.#agenda;
      if (arrival?.at === this.due) this.#arrive(this.#agenda.shift() as Arrival);
      else this.units.find(({ wakeTime }) => wakeTime === this.due)?.wake();
      this.noteDue();
    }
  }

  noteDue(): void {
    let due = this.#agenda[0]?.at ?? NEVER;
    for (const { wakeTime } of this.units) if (wakeTime < due) due = wakeTime;
    this.due = due;
    if (this.canInterrupt) this.machine.cpu.alarm = Math.min(this.machine.cpu.alarm, due);
  }

  /** Hands something to a Unit, at once if its time has come. */
  expect(arrival: Arrival): void {
    this.machine.touch();
    const at = Math.max(arrival.at, this.machine.cpu.now);
    this.#agenda.splice(this.#agenda.findLastIndex((other) => other.at <= at) + 1, 0, { ...arrival, at });
    this.noteDue();
  }

  #arrive(arrival: Arrival): void {
    const unit = this.units[arrival.unit] as MountedUnit;
    this.machine.touch();
    if ("terminal" in arrival) unit.setTerminal(arrival.terminal, arrival.value, arrival.at);
    else if ("bytes" in arrival) unit.hear(arrival.bytes, arrival.at);
    else unit.deliver(arrival.message, arrival.at);
  }

  /** When the Units next do anything by themselves. */
  nextAction(): number {
    let time = this.due;
    for (const { restarting } of this.#special) if (restarting) time = Math.min(time, restarting.time);
    return time;
  }

  refresh(units: readonly MountedUnit[], by: "cycle" | "program"): void {
    const { machine } = this;
    this.advance(machine.cpu.now);
    const outputsOn = machine.outputsOn;
    for (const unit of units) if (!unit.restarting) unit.refresh(outputsOn);
    machine.noteRefresh(by);
  }

  refreshInCycle(): void {
    const { cpu, status } = this.machine;
    if (this.#special.length > 0) {
      // In the normal response mode an interrupt waits for Special I/O Units.
      cpu.spend(this.#specialTime(), status.setup.highSpeedInterrupts);
      this.advance(cpu.now);
      for (const unit of this.#special) this.#refreshSpecial(unit);
    }
    cpu.spend(this.machine.scaled(this.#times.basic));
    this.refresh(this.#basic, "cycle");
  }

  #refreshSpecial(unit: MountedUnit): void {
    const { cycle, cpu, memory, outputsOn } = this.machine;
    if (unit.restarting) {
      if (cycle < unit.restarting.cycle || cpu.now < unit.restarting.time) return;
      memory.writeBit(bitOf(SR_WORD.unitRestarting, unit.place.unit ?? 0), false);
      unit.start();
      this.noteDue();
    }
    if (this.isCyclic(unit) || !outputsOn) unit.refresh(outputsOn);
  }

  service(): void {
    if (this.#times.service > 0) this.machine.cpu.spend(this.serviceTime);
    if (this.#serviced.length > 0) this.advance(this.machine.cpu.now);
    for (const unit of this.#serviced) unit.service();
  }

  /** Tells the Units and the ports that the CPU's mode or errors have changed. */
  notify(): void {
    for (const unit of this.units) [unit.refreshDue, unit.serviceDue] = [true, true];
    this.machine.ports.notify();
  }

  /** Restarts the Special I/O Units whose numbers are set in `bits`. */
  restart(bits: number): void {
    this.advance(this.machine.cpu.now);
    for (const unit of this.#special) {
      if (((bits >> (unit.place.unit ?? 0)) & 1) === 0) continue;
      unit.beginRestart();
      this.machine.memory.writeBit(bitOf(SR_WORD.unitRestarting, unit.place.unit ?? 0), true);
    }
    this.noteDue();
  }

  showUnitError({ place: { kind, unit = 0 }, failed }: MountedUnit): void {
    const { memory } = this.machine;
    const [word, arBit] =
      kind === "group2"
        ? [SR_WORD.group2Errors, bitOf(AR_WORD.slaveAndGroup2Errors, 5)]
        : [SR_WORD.unitErrors, bitOf(AR_WORD.unitErrors, 0)];
    if (kind === "special" || kind === "group2") {
      memory.writeBit(bitOf(word, unit), failed);
      if (unit < 10) memory.writeBit(arBit + unit, failed);
    }
    if (!failed && !this.units.some((other) => other.failed)) memory.setFlag(SR.specialUnitError, false);
    this.machine.update({ diagnosisDue: true });
  }

  raiseUnitErrors(): void {
    for (const { failed, name, definition, place } of this.units) {
      const code = place.kind === "group2" ? "9A" : place.kind === "board" ? "9C" : definition.interrupts ? "8A" : "D0";
      if (failed && place.kind !== "device")
        raise(this.machine, code, `The Unit ${name} (${definition.model}) reports an error.`);
    }
  }

  powerUp(): void {
    for (const unit of this.units) if (unit.place.kind !== "device" || unit.state === undefined) unit.start();
    this.noteDue();
  }

  powerDown(): void {
    for (const unit of this.units) if (unit.place.kind !== "device") unit.stop();
    this.noteDue();
  }

  save(): RackState {
    return { units: this.units.map((unit) => unit.save()), agenda: [...this.#agenda] };
  }

  restore({ units, agenda }: RackState): void {
    for (const [index, unit] of this.units.entries()) unit.restore(units[index] as UnitState);
    this.#agenda = [...agenda];
    this.noteDue();
  }
}
