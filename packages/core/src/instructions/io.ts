/** Refreshing within the program, and transfers to and from Special I/O Units (W303 5-25-8, 5-25-9, 5-29). */

import { fromBcd, isBcd } from "@rungback/ladder";
import type { Cpu } from "../cpu/cpu";
import { raise } from "../cpu/errors";
import { type Action, action, type Family } from "../execution/behaviour";
import type { MountedUnit } from "../units/mounted-unit";

/** In IORF, IR 040 to 055 stand for Special I/O Units 0 to F. */
const SPECIAL_UNIT_ALIAS = 40;
const LONGEST_TRANSFER = 128;

function refreshNow(cpu: Cpu, units: readonly MountedUnit[]): void {
  const { machine } = cpu;
  const clashes = (unit: MountedUnit) => unit.place.kind === "special" && machine.rack.isCyclic(unit);
  if (cpu.inInterrupt && machine.status.setup.highSpeedInterrupts && units.some(clashes)) raise(machine, "8B");
  machine.rack.refresh(units, "program");
}

/** Carries out IORD or IOWR. Unlike other instructions they turn EQ OFF when they fail. */
function transfer(cpu: Cpu, information: number, move: (unit: MountedUnit, count: number) => boolean): void {
  const word = cpu.read(information);
  const count = fromBcd(word & 0xfff);
  const unit = cpu.machine.rack.units.find(({ place }) => place.kind === "special" && place.unit === word >> 12);
  cpu.size = count;
  const done =
    cpu.check(isBcd(word & 0xfff) && count >= 1 && count <= LONGEST_TRANSFER) &&
    unit !== undefined &&
    move(unit, count);
  cpu.failed = false;
  cpu.setEqual(done);
  cpu.check(done);
}

const transferring = (run: Action["run"]): Action => ({ ...action(run), runsOnBadPointer: true });

export const IO: Family = {
  IORF: action((cpu, _, first, last) => {
    if (!cpu.check(first <= last)) return;
    const covers = (word: number, count: number) => word <= last && word + count > first;
    const units = cpu.machine.rack.units.filter(
      ({ place }) =>
        (place.kind !== "group2" && place.inputBits.length > 0 && covers(place.firstWord, place.inputBits.length)) ||
        (place.kind === "special" && covers(SPECIAL_UNIT_ALIAS + (place.unit ?? 0), 1)),
    );
    refreshNow(cpu, units);
    for (const unit of units) if (unit.place.kind === "special") cpu.now += cpu.machine.scaled(unit.refreshTime);
  }),

  MPRF: action((cpu, _, st, e) => {
    const [first, last] = [cpu.read(st), cpu.read(e)];
    if (!cpu.check(first <= last && last <= 15)) return;
    cpu.size = last - first + 1;
    refreshNow(
      cpu,
      cpu.machine.rack.units.filter(
        ({ place: { kind, unit = 0 } }) => kind === "group2" && unit >= first && unit <= last,
      ),
    );
  }),

  IORD: transferring((cpu, _, c, s, d) =>
    transfer(cpu, s, (unit, count) => {
      const words = cpu.checkWritable(d, count) ? unit.readBlock(cpu.read(c), count) : undefined;
      if (words) cpu.writeBlock(d, words);
      return words !== undefined;
    }),
  ),

  IOWR: transferring((cpu, _, c, s, d) =>
    transfer(
      cpu,
      d,
      (unit, count) => cpu.checkBlock(s, count) && unit.writeBlock(cpu.read(c), cpu.readBlock(s, count)),
    ),
  ),

  CMCR: action((cpu) => cpu.check(false)),
};
