/** Power, operating modes, and what each change keeps and clears (W303 3-3, 3-4, 6-1). */

import { AREA_WORDS, DM_LAYOUT, fromBcd, toBcd } from "@rungback/ladder";
import { freezeTimer, resetTimer } from "../instructions/timers";
import type { Machine } from "../machine";
import { REGION } from "../memory/map";
import { AR_WORD, SR, SR_WORD } from "../memory/system";
import { NEVER } from "../time";
import { loadFromCassette, showCassette } from "./cassette";
import { replaceProgram } from "./editing";
import { hasFatalError, raise, recordInHistory, setErrors } from "./errors";
import { releaseForces } from "./forcing";
import { diagnose } from "./overseeing";
import { readCycleSetup, setting, specialUnitArea } from "./setup";
import { DIP, MODES, type Mode, NO_INTERRUPTS } from "./status";

const SPECIAL_UNIT_DM = 1000;

export function clearIoMemory({ memory }: Machine): void {
  memory.clear(0, SR_WORD.first);
  memory.clear(SR_WORD.last + 1, REGION.HR);
  memory.clear(REGION.LR, REGION.LR + AREA_WORDS.LR);
  memory.clear(REGION.TR, REGION.TR + 1);
}

/** What a start and a change to PROGRAM mode both do. Returns whether the I/O Status Hold Bit spared the memory. */
function clearUnlessHeld(machine: Machine): boolean {
  if (!machine.memory.peekBit(SR.forcedStatusHold)) releaseForces(machine);
  const held = machine.memory.peekBit(SR.ioStatusHold);
  if (!held) clearIoMemory(machine);
  return held;
}

function resetTimers({ cpu }: Machine): void {
  for (const number of cpu.program.timerNumbers) resetTimer(cpu, number);
}

function start(machine: Machine): void {
  const { memory, cpu } = machine;
  memory.clear(REGION.private, REGION.end);
  for (const word of [AR_WORD.longestCycle, SR_WORD.longestInterrupt, SR_WORD.longestInterruptNumber])
    memory.write(word, 0);
  for (const flag of [SR.stepStart, SR.mtrBusy, SR.hkyBusy, SR.sevenSegmentBusy, SR.dswBusy])
    memory.setFlag(flag, false);
  cpu.restoreFlags(0);
  machine.update({
    running: true,
    started: { cycle: machine.cycle, time: cpu.now },
    shortestCycle: NEVER,
    setup: readCycleSetup(memory),
    interrupts: NO_INTERRUPTS,
    diagnosisDue: true,
  });
  cpu.restartWatchdog();
  memory.setFlag(SR.firstCycle, true);
  if (!cpu.program.hasEnd) raise(machine, "F0");
}

/** The program stops. Timers stand still, and nothing is cleared. */
export function stop(machine: Machine): void {
  const { cpu, memory } = machine;
  for (const number of cpu.program.timerNumbers) freezeTimer(cpu, number);
  memory.setFlag(SR.firstCycle, false);
  machine.update({ running: false, interrupts: NO_INTERRUPTS });
  cpu.reschedule();
}

function announce(machine: Machine): void {
  const { mode, powered, running } = machine.status;
  machine.rack.notify();
  machine.emit({ type: "mode", mode, powered, running });
}

export function changeMode(machine: Machine, mode: Mode): void {
  const { mode: before, powered } = machine.status;
  if (mode === before || !powered) return;
  machine.update({ mode });
  if (mode === "RUN") releaseForces(machine);
  if (mode === "PROGRAM") {
    stop(machine);
    clearUnlessHeld(machine);
  } else if (before === "PROGRAM" && !hasFatalError(machine)) {
    if (!clearUnlessHeld(machine)) resetTimers(machine);
    start(machine);
  }
  announce(machine);
}

export function powerDown(machine: Machine): void {
  const { memory } = machine;
  if (!machine.status.powered) return;
  recordInHistory(machine, 0, true);
  memory.write(AR_WORD.powerOffCount, toBcd((fromBcd(memory.peek(AR_WORD.powerOffCount)) + 1) % 10_000));
  stop(machine);
  machine.update({ powered: false });
  machine.rack.powerDown();
  machine.ports.powerDown();
  announce(machine);
}

function startupMode({ memory, status }: Machine): Mode {
  const rule = setting(memory, "startupRule");
  return rule === 0 ? status.modeSwitch : rule === 1 ? status.mode : (MODES[setting(memory, "startupMode")] as Mode);
}

/** Without a battery nothing outlasts the power, the program included. */
function loseMemory(machine: Machine): void {
  releaseForces(machine);
  machine.memory.clear(0, REGION.forces);
  machine.memory.clear(REGION.DM, REGION.private);
  replaceProgram(machine, { ...machine.cpu.program.source, instructions: [], rungs: [] });
  machine.update({ ioTable: null, expansionDm: 0 });
}

/** Rebuilds SR, and clears what the hold bits and DM 6601 do not keep. */
function clearVolatileMemory(machine: Machine): void {
  const { memory } = machine;
  const kept = [
    [SR.forcedStatusHold, setting(memory, "keepForceHold") === 1 && memory.peekBit(SR.forcedStatusHold)],
    [SR.ioStatusHold, setting(memory, "keepIoHold") === 1 && memory.peekBit(SR.ioStatusHold)],
    [SR.outputOff, memory.peekBit(SR.outputOff)],
  ] as const;
  if (!kept[0][1]) releaseForces(machine);
  memory.clear(SR_WORD.first, SR_WORD.last + 1);
  for (const word of [SR_WORD.falArea, SR_WORD.flags1, SR_WORD.flags2]) memory.overwrite(word, 0);
  for (const [bit, on] of kept) memory.writeBit(bit, on);
  clearUnlessHeld(machine);
  resetTimers(machine);
}

/** A new twin passes its first mode, and keeps all the memory that it was given. */
export function powerUp(machine: Machine, firstMode?: Mode): void {
  const { memory, cpu } = machine;
  if (machine.status.powered) return;
  const lost = !firstMode && machine.status.battery === "missing";
  if (lost) loseMemory(machine);
  const transfers = machine.dip(DIP.autoTransfer);
  const transferFailed = transfers && loadFromCassette(machine, "UM") !== undefined;
  const mode = firstMode ?? startupMode(machine);
  setErrors(machine, []);
  if (mode === "RUN") releaseForces(machine);
  if (!firstMode) clearVolatileMemory(machine);
  memory.setFlag(SR.alwaysOn, true);
  machine.update({
    powered: true,
    poweredAt: cpu.now,
    mode,
    setup: readCycleSetup(memory),
    messages: [],
    longMessage: null,
    terminalMode: false,
    emBank: 0,
    trace: null,
    heldEdit: null,
    restartBits: 0,
  });
  const { words, copied } = specialUnitArea(memory);
  for (let word = 0; copied && word < words && words <= machine.status.expansionDm; word++) {
    memory.write(REGION.DM + SPECIAL_UNIT_DM + word, memory.peek(REGION.DM + DM_LAYOUT.expansion + word));
  }
  machine.clock.reset(cpu.now);
  machine.clock.sample(cpu.now);
  machine.calendar.oversee();
  showCassette(machine);
  machine.rack.powerUp();
  machine.ports.powerUp();
  memory.writeBit(SR.autoTransferFailed, transferFailed);
  if (transferFailed)
    raise(machine, "F1", "DIP switch pin 2 is ON, but no Memory Cassette holds a program for this CPU.");
  else if (lost && !transfers) raise(machine, "F1", "The program was lost with the power, as there is no battery.");
  diagnose(machine);
  if (mode !== "PROGRAM" && !hasFatalError(machine)) start(machine);
  announce(machine);
}
