import { BCD_MATH } from "./rows/bcd-math";
import { BINARY_MATH } from "./rows/binary-math";
import { COMPARES } from "./rows/compares";
import { CONTROL } from "./rows/control";
import { CONVERSIONS } from "./rows/conversions";
import { IO } from "./rows/io";
import { LADDER } from "./rows/ladder";
import { MOVES } from "./rows/moves";
import { SHIFTS } from "./rows/shifts";
import { SPECIAL } from "./rows/special";
import { TABLES } from "./rows/tables";
import { TIMERS } from "./rows/timers";
import type { Signature } from "./signature";

/** The instructions that need no plugin, in the order of the manual. */
export const INSTRUCTION_FAMILIES: Readonly<Record<string, readonly Signature[]>> = {
  "Contacts, coils and program flow": LADDER,
  "Timers and counters": TIMERS,
  Shifts: SHIFTS,
  Moves: MOVES,
  Compares: COMPARES,
  Conversions: CONVERSIONS,
  "BCD arithmetic": BCD_MATH,
  "Binary arithmetic and logic": BINARY_MATH,
  Tables: TABLES,
  "Subroutines, interrupts and steps": CONTROL,
  "Alarms, messages and the cycle": SPECIAL,
  "Input and output": IO,
};
