/** Where a port shows its protocol macro in SR. Only 28908 is confirmed; see docs/fidelity.md. */

import { type PortContext, withField } from "@rungback/core";
import { irAddress } from "@rungback/ladder";

const FLAGS = {
  A: { executing: 8, stepError: 9, ended: 10, forcedAbort: 11, errorDigit: 8, reception: 287, boardError: 12 },
  B: { executing: 12, stepError: 13, ended: 14, forcedAbort: 15, errorDigit: 12, reception: 288, boardError: 11 },
} as const;

const [CONTROL_WORD, ERROR_WORD, BOARD_WORD] = [289, 286, 268];

export const MACRO_ERROR = { noMacros: 1, noSequence: 2, pastArea: 3, badData: 4, portChanging: 5 } as const;
export const LINE_ERROR = { timeOut: 5, checkCode: 6, noMatch: 7 } as const;

type Flag = "executing" | "stepError" | "ended" | "forcedAbort";

const flagsOf = ({ name }: PortContext) => FLAGS[name === "B" ? "B" : "A"];

export const setFlag = (port: PortContext, flag: Flag, on: boolean): void =>
  port.plc.setBit(irAddress(CONTROL_WORD, flagsOf(port)[flag]), on);

export function isAbortForced(port: PortContext): boolean {
  port.plc.watch(irAddress(CONTROL_WORD), 1);
  return port.plc.isOn(irAddress(CONTROL_WORD, flagsOf(port).forcedAbort));
}

export function showMacroError(port: PortContext, code: number): void {
  const { errorDigit, boardError } = flagsOf(port);
  const [word = 0] = port.plc.read(irAddress(ERROR_WORD), 1);
  port.plc.write(irAddress(ERROR_WORD), [withField(word, errorDigit, 15, code)]);
  port.plc.setBit(irAddress(BOARD_WORD, boardError), code !== 0);
  if (code !== 0) port.plc.apply({ type: "fault", code: "9C" });
}

export const showReception = (port: PortContext, step?: number, matrixCase = 0): void =>
  port.plc.write(irAddress(flagsOf(port).reception), [step === undefined ? 0 : 0x8000 | (step << 4) | matrixCase]);
