/** Alarms, messages, cycle control and memory selection (W303 5-25). */

import { DM_LAYOUT, toBcd } from "@rungback/ladder";
import { sampleTrace } from "../cpu/data-trace";
import { clearOneAlarm, raiseFailure } from "../cpu/errors";
import { showMessage } from "../cpu/messages";
import { DIP } from "../cpu/status";
import { action, type Family, watcher } from "../execution/behaviour";
import { REGION } from "../memory/map";
import { MILLISECOND } from "../time";
import { times } from "./bits";
import { detectFailurePoint } from "./failure-point";

const [CURRENT_BANK, FIRST_BANK] = [0xe000, 0xe0b0];

export const SPECIAL: Family = {
  FAL: action((cpu, _, number) => {
    cpu.variant = number === 0 ? "fal=0" : "fal=1-99";
    if (number === 0) clearOneAlarm(cpu.machine);
    else raiseFailure(cpu.machine, toBcd(number), false);
  }),

  FALS: action((cpu, _, number) => raiseFailure(cpu.machine, toBcd(number), true)),

  SCAN: action((cpu, _, minimum) => {
    const time = (cpu.readBcd(minimum) * MILLISECOND) / 10;
    if (!cpu.failed) cpu.scanTime = time;
  }),

  TRSM: action((cpu) => sampleTrace(cpu.machine, "TRSM")),

  MSG: action((cpu, _, first) => {
    if (cpu.checkBlock(first, 8)) showMessage(cpu.machine, first);
  }),

  LMSG: action((cpu, _, first) => {
    if (cpu.checkBlock(first, 16)) cpu.machine.update({ longMessage: first });
  }),

  TERM: action(({ machine }) => {
    if (machine.ports.hasConsole && !machine.dip(DIP.expansionTerminal)) machine.update({ terminalMode: true });
  }),

  WDT: action((cpu, _, steps) => cpu.extendWatchdog(steps * 100 * MILLISECOND)),

  FPD: watcher(detectFailurePoint),

  XDMR: action((cpu, _, n, s, d) => {
    const [count, first] = [cpu.readBcd(n, 1, 3000), cpu.readBcd(s, DM_LAYOUT.expansion)];
    cpu.size = count;
    if (!cpu.check(first + count <= DM_LAYOUT.expansion + cpu.machine.status.expansionDm)) return;
    cpu.writeBlock(
      d,
      times(count, (offset) => cpu.read(REGION.DM + first + offset)),
    );
  }),

  IEMS: action((cpu, _, c) => {
    const control = cpu.read(c);
    const bank = control === 0 ? -1 : control === CURRENT_BANK ? cpu.currentBank : control - FIRST_BANK;
    if (!cpu.check(control === 0 || (bank >= 0 && bank < cpu.model.emBanks))) return;
    cpu.indirectBank = bank;
    if (bank >= 0) cpu.machine.update({ emBank: bank });
  }),
};
