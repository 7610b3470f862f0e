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
const AR_07_REQUESTS = [AR.keyboardClear, AR.dipPin6, AR.historyReset].reduce(
  (mask, bit) => mask | (1 << (bit & 15)),
  0,
);
const TRANSFER_BITS = 7;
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

/** True in nearly every cycle, and much quicker to tell than by asking each control bit. */
function isQuiet({ memory, status }: Machine): boolean {
  const requests =
    memory.peek(AR_WORD.unitRestart) |
    (memory.peek(AR.keyboardClear >> 4) & AR_07_REQUESTS) |
    memory.peek(SR_WORD.unitRestart) |
    (memory.peek(SR.setupClear >> 4) & (1 << (SR.setupClear & 15))) |
    ((memory.peek(SR_WORD.umTransfer) | memory.peek(SR_WORD.iomTransfer)) & TRANSFER_BITS);
  const expansion = status.dip[status.dip.length - 1] === DIP.expansionTerminal;
  return (
    (requests | status.restartBits) === 0 &&
    !status.historyResetBit &&
    !status.heldEdit &&
    !status.diagnosisDue &&
    !expansion
  );
}

export function oversee(machine: Machine): void {
  if (isQuiet(machine)) return;
  overseeKeyboard(machine);
  overseeRestarts(machine);
  overseeSetupClear(machine);
  overseeCassette(machine);
  overseeEditing(machine);
  if (machine.status.diagnosisDue) diagnose(machine);
}
