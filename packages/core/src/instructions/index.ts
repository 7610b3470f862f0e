import type { Family } from "../execution/behaviour";
import { BCD_MATH } from "./bcd-math";
import { BINARY_MATH } from "./binary-math";
import { COMPARES } from "./compares";
import { CONTROL } from "./control";
import { CONVERSIONS } from "./conversions";
import { IO } from "./io";
import { KEYPADS } from "./keypads";
import { LADDER } from "./ladder";
import { MOVES } from "./moves";
import { SHIFTS } from "./shifts";
import { SPECIAL } from "./special";
import { TABLES } from "./tables";
import { TIMERS } from "./timers";

/** What each instruction does that needs no plugin. */
export const BEHAVIOURS: Family = {
  ...LADDER,
  ...TIMERS,
  ...SHIFTS,
  ...MOVES,
  ...COMPARES,
  ...CONVERSIONS,
  ...BCD_MATH,
  ...BINARY_MATH,
  ...TABLES,
  ...CONTROL,
  ...SPECIAL,
  ...IO,
  ...KEYPADS,
};
