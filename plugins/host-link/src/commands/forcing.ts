/** Forced set and reset (W303 10-3-26 to 10-3-29). */

import type { PlcAccess } from "@rungback/core";
import { type Address, formatAddress } from "@rungback/ladder";
import { type Command, decimal, demand, isSystemWord, namedWord } from "./command";

function forcibleWord(text: string): Address {
  const word = namedWord(text);
  demand(!isSystemWord(word), "15", "SR 253 to 255 cannot be forced");
  return word;
}

const force = (plc: PlcAccess, bit: Address, value: boolean | null) =>
  plc.apply({ type: "force", address: formatAddress(bit), value });

const forcer = (value: boolean): Command => ({
  title: value ? "force a bit ON" : "force a bit OFF",
  length: 10,
  modes: "not RUN",
  run({ plc, text }) {
    const word = forcibleWord(text);
    force(plc, { ...word, bit: decimal(text.slice(8), word.area === "TC" ? 0 : 15, "the bit") }, value);
    return undefined;
  },
});

export const FORCING_COMMANDS: Readonly<Record<string, Command>> = {
  KS: forcer(true),
  KR: forcer(false),

  FK: {
    title: "force or write several bits",
    length: 24,
    modes: "not RUN",
    run({ plc, text }) {
      const word = forcibleWord(text);
      const actions = word.area === "TC" ? text.slice(8, 9) : text.slice(8);
      demand((word.area === "TC" ? /^[0458]$/ : /^[023458]+$/).test(actions), "15", "an action is 0, 2, 3, 4, 5 or 8");
      for (const [bit, action] of [...actions].reverse().entries()) {
        if (action === "2" || action === "3") plc.setBit({ ...word, bit }, action === "3");
        else if (action !== "0") force(plc, { ...word, bit }, action === "8" ? null : action === "5");
      }
      return undefined;
    },
  },

  KC: {
    title: "release all forced bits",
    length: 0,
    modes: "not RUN",
    run({ plc }) {
      plc.apply({ type: "release-forces" });
      return undefined;
    },
  },
};
