/** What a Unit's hooks are given, and all that they can reach. */

import { DM_LAYOUT } from "@rungback/ladder";
import { requestInputInterrupt } from "../cpu/interrupts";
import { specialUnitArea } from "../cpu/setup";
import { BROADCAST } from "../events";
import { REGION } from "../memory/map";
import type { PlainData } from "../plain-data";
import { detached } from "../plugins/part";
import type { UnitContext } from "./definition";
import type { MountedUnit } from "./mounted-unit";

const [FIRST_DM, DM_WORDS] = [1000, 100];

function readSetting(
  { machine: { memory, status }, place: { kind, unit = 0, inputBits } }: MountedUnit,
  offset: number,
): number {
  if (kind !== "special" || !(offset >= 0 && offset < inputBits.length * 10))
    throw new RangeError(`DM word ${offset} is not one of its own.`);
  const { words, copied } = specialUnitArea(memory);
  const linear = !copied && unit * DM_WORDS < words && words <= status.expansionDm;
  return memory.peek(REGION.DM + (linear ? DM_LAYOUT.expansion : FIRST_DM) + unit * DM_WORDS + offset);
}

export function unitContext(unit: MountedUnit): UnitContext<unknown> {
  const { machine, name, settings } = unit;
  const emit = (event: string, data?: PlainData) =>
    machine.emit({ type: "unit", unit: name, name: event, data: detached(data) }, unit.now);
  const port = () => {
    const found = machine.ports.find(unit.place.port ?? "");
    if (found) return found;
    throw new TypeError("only a device on a port can send or post.");
  };
  return {
    name,
    settings,
    cpu: unit.plc,
    get now() {
      return unit.now;
    },
    word: (offset) => unit.word(offset),
    setWord: (offset, value) => unit.setWord(offset, value),
    dm: (offset) => readSetting(unit, offset),
    terminal: (terminal) => unit.terminal(terminal),
    drive: (terminal, value) => unit.drive(terminal, value),
    wakeAt(time) {
      unit.wakeAt(time);
      machine.rack.noteDue();
    },
    emit,
    setError: (failed) => unit.setError(failed),
    interrupt(input) {
      if (unit.interruptUnit >= 0) requestInputInterrupt(machine, 8 * unit.interruptUnit + (input & 7));
    },
    broadcast(message, at) {
      const bus = unit.definition.bus?.(settings);
      if (bus === undefined) throw new TypeError("it broadcasts, but its definition names no bus.");
      emit(BROADCAST, { bus, message, at: Math.max(unit.now, Math.ceil(at)) });
    },
    send: (bytes) => port().receive(String(bytes), unit.now),
    post: (message) => port().deliver(detached(message), unit.now),
  };
}
