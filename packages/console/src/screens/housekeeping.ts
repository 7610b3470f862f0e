/** Errors and messages, the I/O table, memory clear, the cycle time and the clock (W303 4-6, 4-7-4, 7-2-16). */

import { type CalendarTime, compareIoTable, EMPTY_SLOT, type InputOf, MILLISECOND } from "@rungback/core";
import { EXPANSION_CODES, fromBcd, padDigits } from "@rungback/ladder";
import { isDigit, shiftedIn } from "../keys";
import { type Context, type Screen, screen, spread } from "../screen";

const PASSWORD = "9713";

/** Each MONTR clears the error or message that shows. */
export function errorCheck(context: Context): Screen {
  const { plc } = context;
  const self: Screen = {
    lines() {
      const [[error], [message]] = [plc.errors, plc.messages];
      return error ? [error.message, ""] : message === undefined ? ["00000ERR CHK", "OK"] : ["MSG", message];
    },
    key(key) {
      if (key === "MONTR") plc.input({ type: plc.errors.length > 0 ? "clear-errors" : "clear-messages", count: 1 });
      return key === "MONTR" ? self : undefined;
    },
  };
  return self;
}

function afterPassword(
  title: string,
  carryOut: () => void,
  others: Record<string, () => Screen> = {},
  digits = "",
): Screen {
  return {
    lines: () => [title, digits.padEnd(PASSWORD.length, "?")],
    key(key) {
      if (isDigit(key)) return afterPassword(title, carryOut, others, (digits + key).slice(-PASSWORD.length));
      if (key !== "WRITE" || digits !== PASSWORD) return others[key]?.();
      carryOut();
      return screen(title, "OK");
    },
  };
}

function verifying(context: Context, index: number): Screen {
  const { status, rack } = context.machine;
  const found = compareIoTable(status.ioTable ?? rack.ioTable, rack.ioTable)[index];
  return screen(
    "00000IOTBL CHK",
    found ? `${found.slot}U=${found.registered} ${found.actual}` : "OK",
    found && { VER: () => verifying(context, index + 1) },
  );
}

function slotReading(context: Context, number: number): Screen {
  const { status, rack, model } = context.machine;
  const slot = `${Math.floor(number / 10)}-${number % 10}`;
  const unit = rack.units.find(({ place }) => `${place.rack}-${place.slot}` === slot && place.inputBits.length > 0);
  const move = (next: number) => () =>
    next >= 0 && next < 10 * (model.expansionRacks + 1) ? slotReading(context, next) : undefined;
  const line = `${slot}U=${(status.ioTable ?? rack.ioTable)[slot] ?? EMPTY_SLOT}${unit ? ` ${padDigits(unit.place.firstWord, 3)}` : ""}`;
  return screen("00000IOTBL READ", line, { DOWN: move(number + 1), UP: move(number - 1) });
}

export function ioTable(context: Context, digits = ""): Screen {
  const change = (action: "register" | "clear") => () => context.plc.input({ type: "io-table", action });
  return {
    lines: () => ["00000IOTBL ?", `${digits[0] ?? "?"}-${digits[1] ?? "?"}U=`],
    key(key) {
      if (isDigit(key) && digits.length < 2) return ioTable(context, digits + key);
      if (key === "MONTR") return slotReading(context, Number(digits.padEnd(2, "0")));
      if (key === "VER") return verifying(context, 0);
      if (key !== "CHG") return undefined;
      context.require("PROGRAM");
      return afterPassword("00000IOTBL WRIT", change("register"), {
        NOT: () => afterPassword("00000IOTBL CANC", change("clear")),
      });
    },
  };
}

type Kept = NonNullable<InputOf<"clear-memory">["keep"]>[number];
const AREAS: Readonly<Record<string, Kept>> = { HR: "HR", CNT: "TC", DM: "DM", EM: "EM" };

/** An area that is named is kept, and so is the program below the address. */
function memoryClear(context: Context, from = "00000", kept: readonly string[] = []): Screen {
  context.require("PROGRAM");
  const names = Object.keys(AREAS)
    .map((name) => (kept.includes(name) ? " ".repeat(name.length) : name))
    .join(" ");
  const clear = (title: string, line: string, all: boolean) => {
    context.plc.input({
      type: "clear-memory",
      keep: all ? [] : kept.map((name) => AREAS[name] as Kept),
      from: all ? 0 : Number(from),
      all,
    });
    return screen(title, line);
  };
  return {
    lines: () => [`${from}MEMORY CLR?`, `${names}~`],
    key(key) {
      if (isDigit(key)) return memoryClear(context, shiftedIn(from, key), kept);
      if (Object.hasOwn(AREAS, key)) return memoryClear(context, from, [...kept, key]);
      if (key === "EXT") return screen("00000MEM ALLCLR?", "", { MONTR: () => clear("00000MEM ALLCLR", "END", true) });
      return key === "MONTR" ? clear("00000MEMORY CLR", `END ${names}`, false) : undefined;
    },
  };
}

/** SET NOT RESET clears memory, and SET RESET NOT releases all forced bits. */
export function afterSet(context: Context): Screen {
  const release = () => {
    context.require("PROGRAM", "MONITOR");
    context.plc.release();
    return screen("00000FORCE RELE", "END");
  };
  return screen("00000", "", {
    NOT: () => screen("00000", "", { RESET: () => memoryClear(context) }),
    RESET: () => screen("00000FORCE RELE?", "", { NOT: release }),
  });
}

export function cycleTime(context: Context, index = 0): Screen {
  context.require("MONITOR", "RUN");
  const {
    plc,
    machine: {
      status: { started, shortestCycle },
    },
  } = context;
  const readings = [
    ["AVG", (plc.time - started.time) / Math.max(1, plc.cycle - started.cycle)],
    ["MAX", (fromBcd(Number(plc.get("AR 26"))) * MILLISECOND) / 10],
    ["MIN", Number.isFinite(shortestCycle) ? shortestCycle : 0],
  ] as const;
  const [name, time] = readings[index] ?? readings[0];
  const at = (next: number) => () => cycleTime(context, next % readings.length);
  return screen(
    "00000SCAN TIME",
    spread(name, `${(Math.floor((10 * time) / MILLISECOND) / 10).toFixed(1).padStart(5, "0")}MS`),
    { MONTR: at(index), DOWN: at(index + 1), UP: at(index + 2) },
  );
}

const FIELDS = ["year", "month", "day", "hour", "minute", "second", "weekday"] as const;
const WEEKDAYS = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];

/** With `edit`, the clock is being set, and one field takes the digits. */
export function clock(context: Context, edit?: { time: CalendarTime; field: number }): Screen {
  return {
    lines() {
      const time = edit?.time ?? context.plc.calendar;
      const [date, hours] = [FIELDS.slice(0, 3), FIELDS.slice(3, 6)].map((names) =>
        names.map((name) => padDigits(time[name], 2)),
      );
      return [
        spread(edit ? `CHG?${FIELDS[edit.field]?.slice(0, 3).toUpperCase()}` : "TIM", date?.join("-") ?? ""),
        spread(hours?.join(":") ?? "", `${WEEKDAYS[time.weekday] ?? "???"}(${time.weekday % 10})`),
      ];
    },
    key(key) {
      if (!edit) return key === "CHG" ? clock(context, { time: context.plc.calendar, field: 0 }) : undefined;
      const name = FIELDS[edit.field] ?? "year";
      if (isDigit(key))
        return clock(context, {
          ...edit,
          time: { ...edit.time, [name]: (edit.time[name] * 10 + Number(key)) % (name === "weekday" ? 10 : 100) },
        });
      if (key === "DOWN" || key === "UP")
        return clock(context, {
          ...edit,
          field: (edit.field + (key === "DOWN" ? 1 : FIELDS.length - 1)) % FIELDS.length,
        });
      if (key === "WRITE") context.plc.input({ type: "clock", time: edit.time });
      return key === "WRITE" || key === "CLR" ? clock(context) : undefined;
    },
  };
}

export function expansionTable(context: Context, index = 0): Screen {
  const code = EXPANSION_CODES[index] ?? 0;
  const { expansionCodes } = context.plc.program;
  const byDefault = [...context.machine.catalog.instructionSet.values()].find((signature) => signature.code === code);
  const move = (step: number) => () =>
    expansionTable(context, (index + step + EXPANSION_CODES.length) % EXPANSION_CODES.length);
  return screen("INST TBL READ", `FUN${code}:${expansionCodes[code] ?? byDefault?.mnemonic}`, {
    DOWN: move(1),
    UP: move(-1),
  });
}
