/** The first phase of each cycle: the control bits of SR and AR, and the search for errors. */

import { DM_LAYOUT } from "@rungback/ladder";
import type { Machine } from "../machine";
import { REGION } from "../memory/map";
import { AR, AR_WORD, SR, SR_WORD } from "../memory/system";
import { compareIoTable } from "../units/io-table";
import { overseeCassette } from "./cassette";
import { overseeEditing } from "./editing";
import { clearHistory, raise } from "./errors";
import { flagBadSettings, specialUnitArea } from "./setup";
import { DIP } from "./status";

const KEYBOARD_WORDS = 3;
/** AR 01 holds restart bits for Units 0 to 9 only. */
const AR_RESTART_BITS = 0x3ff;

/** Raises each error whose cause is there to be found. */
export function diagnose(machine: Machine): void {
  const { memory, rack, ports, status } = machine;
  machine.update({ diagnosisDue: false });
  if (rack.overflow) raise(machine, "E1", rack.overflow);
  const mismatches = status.ioTable ? compareIoTable(status.ioTable, rack.ioTable) : [];
  for (const { swapped } of mismatches) raise(machine, swapped ? "E0" : "E7");
  const lacksDm = specialUnitArea(memory).words > status.expansionDm;
  if (flagBadSettings(memory, ports.hasBadSettings(false)) || lacksDm) raise(machine, "9B");
  if (lacksDm) memory.setFlag(SR.badStartupSetup, true);
  if (ports.hasBadSettings(true)) raise(machine, "9C");
  if (status.battery !== "good") raise(machine, "F7");
  rack.raiseUnitErrors();
}

function overseeKeyboard(machine: Machine): void {
  const { memory } = machine;
  const blocked = memory.peekBit(AR.keyboardClear);
  const expansion = machine.dip(DIP.expansionTerminal);
  if (memory.peekBit(AR.dipPin6) !== expansion) memory.writeBit(AR.dipPin6, expansion);
  if (expansion)
    machine.update({
      terminalMode: memory.peekBit(AR.expansionTerminalMode) && (machine.status.terminalMode || !blocked),
    });
  if (!blocked) return;
  memory.write(AR_WORD.keyboardMap, 0);
  memory.clear(SR_WORD.keyboardMap, SR_WORD.keyboardMap + KEYBOARD_WORDS);
}

function overseeRestarts(machine: Machine): void {
  const { memory, status } = machine;
  const restartBits = (memory.peek(AR_WORD.unitRestart) & AR_RESTART_BITS) | memory.peek(SR_WORD.unitRestart);
  const historyResetBit = memory.peekBit(AR.historyReset);
  if (restartBits === status.restartBits && historyResetBit === status.historyResetBit) return;
  machine.update({ restartBits, historyResetBit });
  machine.rack.restart(status.restartBits & ~restartBits);
  if (status.historyResetBit && !historyResetBit && memory.peekBit(AR.historyEnable)) clearHistory(machine);
}

function overseeSetupClear(machine: Machine): void {
  const { memory } = machine;
  if (!memory.peekBit(SR.setupClear) || machine.status.mode !== "PROGRAM") return;
  memory.writeBit(SR.setupClear, false);
  if (machine.dip(DIP.protect)) return;
  memory.clear(REGION.DM + DM_LAYOUT.setup, REGION.DM + DM_LAYOUT.gap);
  machine.noteSetupChange();
}

export function oversee(machine: Machine): void {
  overseeKeyboard(machine);
  overseeRestarts(machine);
  overseeSetupClear(machine);
  overseeCassette(machine);
  overseeEditing(machine);
  if (machine.status.diagnosisDue) diagnose(machine);
}
