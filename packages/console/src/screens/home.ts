/** The password, the mode display, TERMINAL mode, and the home display from which every sequence starts. */

import { DIP } from "@rungback/core";
import { isDigit, shiftedIn } from "../keys";
import { type Context, fiveDigits, type Screen, screen, spread, WIDTH } from "../screen";
import { functionEntry, instructionEntry } from "./editing";
import { afterSet, clock, cycleTime, errorCheck, expansionTable, ioTable } from "./housekeeping";
import { operandKeying } from "./monitor";
import { NO_OPERAND } from "./operand-entry";
import { programCheck, reading } from "./program";

const modeOf = ({ plc }: Context) => `<${plc.mode}>`;

export function password(context: Context, cleared = false): Screen {
  return {
    lines: () => [modeOf(context), "PASSWORD!"],
    key: (key) =>
      key === "CLR" ? password(context, true) : key === "MONTR" && cleared ? modeDisplay(context) : undefined,
  };
}

/** A message of the program shows here, and so does the most severe error. */
export function modeDisplay(context: Context): Screen {
  const { plc } = context;
  const self: Screen = {
    lines: () => [spread(modeOf(context), context.buzzer ? "BZ" : ""), plc.messages[0] ?? plc.errors[0]?.message ?? ""],
    key(key) {
      // B is SHIFT 1.
      if (key === "B") context.buzzer = !context.buzzer;
      else if (key === "CHG" && !context.machine.dip(DIP.expansionTerminal))
        plc.input({ type: "terminal-mode", on: true });
      else return undefined;
      return self;
    },
  };
  return self;
}

export function terminalLines(context: Context): readonly [string, string] {
  const { longMessage, messages } = context.plc;
  return longMessage === undefined
    ? [modeOf(context), messages[0] ?? "NO MESSAGE"]
    : [longMessage.slice(0, WIDTH), longMessage.slice(WIDTH)];
}

export function home(context: Context, address = 0): Screen {
  const afterFun = screen("", "", {
    MONTR: () => errorCheck(context),
    CH: () => ioTable(context),
    "SHIFT MONTR": () => clock(context),
  });
  const inMemory = (next: () => Screen | undefined) =>
    address < context.machine.model.programWords ? next() : screen(`${fiveDigits(address)}ADDR OVER`);
  const operations = screen("", "", {
    DOWN: () => inMemory(() => reading(context, address)),
    FUN: () => inMemory(() => functionEntry(context, address, afterFun.key)),
    SRCH: () => programCheck(context),
    MONTR: () => cycleTime(context),
    SET: () => afterSet(context),
    EXT: () => expansionTable(context),
  });
  return {
    lines: () => [fiveDigits(address), ""],
    key(key) {
      if (isDigit(key)) return home(context, Number(shiftedIn(fiveDigits(address), key)));
      return (
        operations.key(key) ??
        inMemory(() => instructionEntry(context, address, key)) ??
        operandKeying(context, address, NO_OPERAND).key(key)
      );
    },
  };
}
