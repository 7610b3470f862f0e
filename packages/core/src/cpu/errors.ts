/** Fatal and non-fatal errors, their flags, and the error history (W303 9-4, 3-6-3). */

import type { Machine } from "../machine";
import { type Bit, REGION } from "../memory/map";
import { AR, AR_WORD, SR, SR_WORD } from "../memory/system";
import { setting } from "./setup";

export interface PlcError {
  /** The FAL number: two hex digits, such as `9F`. */
  readonly code: string;
  readonly fatal: boolean;
  /** As the Programming Console shows it. */
  readonly message: string;
  /** What happened, in plain words. */
  readonly cause: string;
}

interface ErrorKind {
  readonly fatal?: true;
  readonly message: string;
  readonly cause: string;
  readonly flag?: Bit;
  /** The PC Setup can turn its detection off. */
  readonly unless?: Parameters<typeof setting>[1];
}

const busError = (rack: number): ErrorKind => ({
  fatal: true,
  message: "I/O BUS ERR",
  cause: `The I/O bus of Rack ${rack} failed.`,
});
const remoteError: ErrorKind = { message: "REMOTE ERR", cause: "Remote I/O failed.", flag: SR.remoteIoError };

/** In the order of severity. FALS and FAL come after the system's errors of their class. */
const SYSTEM_ERRORS = {
  F1: { fatal: true, message: "MEMORY ERR", cause: "The program memory or the Memory Cassette failed." },
  C0: busError(0),
  C1: busError(1),
  C2: busError(2),
  C3: busError(3),
  E1: { fatal: true, message: "I/O UNIT OVER", cause: "The Units do not fit this CPU." },
  E0: {
    fatal: true,
    message: "I/O SET ERROR",
    cause: "An Input and an Output Unit have changed places against the I/O table.",
  },
  F0: { fatal: true, message: "NO END INST", cause: "The program has no END(01)." },
  "9F": {
    fatal: true,
    message: "SYS FAIL FALS9F",
    cause: "The cycle outlasted the watchdog.",
    flag: SR.cycleTimeError,
  },
  "8A": { message: "SYS FAIL FAL8A", cause: "An Interrupt Input Unit failed.", flag: SR.interruptUnitError },
  "8B": {
    message: "SYS FAIL FAL8B",
    cause: "A high-speed interrupt ran too long, or refreshed a Special I/O Unit that the cycle also refreshes.",
    flag: SR.interruptProgramError,
    unless: "ignoreInterruptError",
  },
  "9A": { message: "SYS FAIL FAL9A", cause: "A Group-2 Unit failed.", flag: SR.group2Error },
  "9B": { message: "SYS FAIL FAL9B", cause: "The PC Setup holds a value out of range." },
  "9C": { message: "SYS FAIL FAL9C", cause: "The Communications Board has an error; see SR 268." },
  "9D": { message: "SYS FAIL FAL9D", cause: "A Memory Cassette transfer failed; see SR 270 and SR 273." },
  B0: remoteError,
  B1: remoteError,
  D0: { message: "SIOU ERR", cause: "A Special I/O or Link Unit has an error.", flag: SR.specialUnitError },
  E7: { message: "I/O VER ERR", cause: "The mounted Units differ from the I/O table.", flag: SR.ioVerificationError },
  F7: { message: "BATT LOW", cause: "The battery is low or missing.", flag: SR.batteryLow, unless: "ignoreBattery" },
  F8: {
    message: "CYCLE TIME OVER",
    cause: "A cycle took over 100 ms.",
    flag: SR.cycleTimeError,
    unless: "ignoreLongCycle",
  },
} satisfies Record<string, ErrorKind>;

type SystemErrorCode = keyof typeof SYSTEM_ERRORS;
export const SYSTEM_ERROR_CODES = Object.keys(SYSTEM_ERRORS) as [SystemErrorCode, ...SystemErrorCode[]];
const KINDS: Readonly<Record<string, ErrorKind>> = SYSTEM_ERRORS;

function severity({ code, fatal }: PlcError): number {
  const rank = SYSTEM_ERROR_CODES.indexOf(code as SystemErrorCode);
  return (fatal ? 0 : 1000) + (rank < 0 ? 100 + Number(code) : rank);
}

const HISTORY = REGION.DM + 6000;
const [RECORDS, RECORD_WORDS] = [10, 3];

export function recordInHistory({ memory, model }: Machine, code: number, fatal: boolean): void {
  if (!memory.peekBit(AR.historyEnable)) return;
  let count = memory.peek(HISTORY);
  if (count >= RECORDS) {
    if (!memory.peekBit(AR.historyOverwrite)) return;
    count = RECORDS - 1;
    for (let word = 1; word <= count * RECORD_WORDS; word++)
      memory.write(HISTORY + word, memory.peek(HISTORY + word + RECORD_WORDS));
  }
  const time = [0, 1].map((word) => (model.clockAndBoard ? memory.peek(AR_WORD.clock + word) : 0));
  for (const [word, value] of [(fatal ? 0x8000 : 0) | code, ...time].entries())
    memory.write(HISTORY + 1 + count * RECORD_WORDS + word, value);
  memory.write(HISTORY, count + 1);
}

export const clearHistory = ({ memory }: Machine): void => memory.clear(HISTORY, HISTORY + 1 + RECORDS * RECORD_WORDS);

export function setErrors(machine: Machine, errors: readonly PlcError[]): void {
  const { memory, status } = machine;
  machine.update({ errors });
  for (const [list, on] of [
    [status.errors, false],
    [errors, true],
  ] as const) {
    for (const { flag } of list.flatMap(({ code }) => KINDS[code] ?? []))
      if (flag !== undefined) memory.setFlag(flag, on);
  }
  memory.overwrite(SR_WORD.falArea, Number.parseInt(errors[0]?.code ?? "0", 16), 0xff);
  machine.rack.notify();
}

function add(machine: Machine, error: PlcError): void {
  setErrors(
    machine,
    [...machine.status.errors, error].sort((a, b) => severity(a) - severity(b)),
  );
  recordInHistory(machine, Number.parseInt(error.code, 16), error.fatal);
  machine.emit({ type: "error", ...error });
  if (error.fatal) machine.halt();
}

const isPresent = ({ status }: Machine, code: string, fatal: boolean) =>
  status.errors.some((error) => error.code === code && error.fatal === fatal);

/** Raises an error of the system, unless it is present already. */
export function raise(machine: Machine, code: SystemErrorCode, detail?: string): void {
  const { fatal = false, message, cause, unless } = KINDS[code] as ErrorKind;
  if (isPresent(machine, code, fatal) || (unless && setting(machine.memory, unless))) return;
  add(machine, { code, fatal, message, cause: detail ?? cause });
}

/** Raises FAL or FALS with a BCD number. */
export function raiseFailure(machine: Machine, number: number, fatal: boolean): void {
  const code = number.toString(16).padStart(2, "0");
  const name = fatal ? "FALS" : "FAL";
  if (!isPresent(machine, code, fatal))
    add(machine, { code, fatal, message: `SYS FAIL ${name}${code}`, cause: `The program raised ${name} ${code}.` });
}

export const hasFatalError = ({ status }: Machine): boolean => status.errors[0]?.fatal === true;

/** An error whose cause remains comes back at the next overseeing. */
export function clearErrors(machine: Machine, count: number): void {
  if (count === 0 || machine.status.errors.length === 0) return;
  setErrors(machine, machine.status.errors.slice(count));
  machine.update({ diagnosisDue: true });
}

export function clearMessages(machine: Machine, count: number): void {
  if (machine.status.messages.length > 0) machine.update({ messages: machine.status.messages.slice(count) });
}

/** FAL 00. */
export function clearOneAlarm(machine: Machine): void {
  clearErrors(machine, 1);
  clearMessages(machine, 1);
}
