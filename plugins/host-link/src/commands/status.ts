/** Status, mode, errors and the I/O table (W303 10-3-23 to 10-3-25, 10-3-30, 10-3-34). */

import type { Mode, PlcAccess, PlcError } from "@rungback/core";
import { formatWord } from "@rungback/ladder";
import { type Command, demand } from "./command";

const MODEL_CODE = "12";
/** MS and SC number RUN and MONITOR the other way round. */
const REPORTED_MODES: Readonly<Record<Mode, number>> = { PROGRAM: 0, RUN: 2, MONITOR: 3 };
const REQUESTED_MODES = new Map<string, Mode>([
  ["00", "PROGRAM"],
  ["02", "MONITOR"],
  ["03", "RUN"],
]);
const [FALS, FAL] = [0x8000, 0x0080];

/** The two words of MF, as one number. */
const ERROR_BITS: Readonly<Record<string, number>> = {
  F0: 0x4000_0000,
  C0: 0x0400_0000,
  C1: 0x0401_0000,
  C2: 0x0402_0000,
  C3: 0x0403_0000,
  F1: 0x0100_0000,
  D0: 0x0040_0000,
  F7: 0x0020_0000,
  B0: 0x8000,
  B1: 0x8000,
  E0: 0x4000,
  E1: 0x2000,
  F8: 0x1000,
  E7: 0x0800,
};

const isFailure = ({ code }: PlcError) => !(code in ERROR_BITS);
const hasFatal = ({ errors }: PlcAccess) => errors.some(({ fatal }) => fatal);

function errorWords({ errors }: PlcAccess): string {
  const bits = errors.reduce((all, { code, fatal }) => all | (ERROR_BITS[code] ?? (fatal ? FALS : FAL) << 16), 0);
  return (
    formatWord(bits >>> 16) + formatWord((bits & 0xffff) | Number.parseInt(errors.find(isFailure)?.code ?? "0", 16))
  );
}

function status(plc: PlcAccess): string {
  const fals = plc.errors.some((error) => error.fatal && isFailure(error));
  const flags = (fals ? 0x8000 : 0) | (hasFatal(plc) ? 0x1000 : 0) | (plc.hasForcedBits ? 0x800 : 0);
  return (
    formatWord(flags | (REPORTED_MODES[plc.mode] << 8) | (plc.writeProtected ? 0xc0 : 0xc8)) +
    (plc.messages[0]?.padEnd(16) ?? "")
  );
}

export const STATUS_COMMANDS: Readonly<Record<string, Command>> = {
  MS: { title: "read the status", length: 0, run: ({ plc }) => status(plc) },
  MM: { title: "read the PC model", length: 0, run: () => MODEL_CODE },

  SC: {
    title: "change the mode",
    length: 2,
    run({ plc, text }) {
      const mode = REQUESTED_MODES.get(text);
      demand(mode, "15", "the modes are 00 PROGRAM, 02 MONITOR and 03 RUN");
      demand(mode === "PROGRAM" || mode === plc.mode || !hasFatal(plc), "19", "a fatal error stands");
      plc.setMode(mode);
      return undefined;
    },
  },

  MF: {
    title: "read the errors",
    length: 2,
    run({ plc, text }) {
      demand(text === "00" || text === "01", "15", "00 reads, and 01 clears and reads");
      if (text === "01") {
        demand(
          !hasFatal(plc) || plc.mode === "PROGRAM",
          plc.mode === "RUN" ? "01" : "02",
          "a fatal error is cleared in PROGRAM mode",
        );
        plc.apply({ type: "clear-errors" });
      }
      return errorWords(plc);
    },
  },

  MI: {
    title: "register the I/O table",
    length: 0,
    modes: "PROGRAM",
    run({ plc }) {
      demand(!plc.writeProtected, "03");
      plc.apply({ type: "io-table", action: "register" });
      return undefined;
    },
  },
};
