/** A twin is a pure function of its configuration and its inputs. This makes the first from a user's options. */

import {
  type Address,
  AREA_WORDS,
  chooseCpuModel,
  DM_LAYOUT,
  formatAddress,
  loadProblems,
  offsetAddress,
  ProblemList,
  type Program,
  type ProgramInput,
  parseAddress,
  quote,
  readProgram,
  refuse,
  SymbolTable,
} from "@rungback/ladder";
import * as z from "zod";
import type { CalendarTime } from "./cpu/calendar";
import { CASSETTE_MODELS, type Cassette } from "./cpu/cassette";
import { BATTERY_STATES, type Battery, type IoTable, MODES, type Mode } from "./cpu/status";
import { isProgram } from "./inputs/schema";
import { hasWord, wordIndex } from "./memory/map";
import { seal } from "./plain-data";
import type { Catalog } from "./plugins/catalog";
import { type Duration, MILLISECOND } from "./time";
import { ioTableOf } from "./units/io-table";
import { placeUnits, type UnitOptions } from "./units/placement";
import { field, reading, validate, within } from "./validation";
import { storedValues, type Value } from "./values";

export type MemoryContents = Readonly<Record<string, Value | readonly Value[]>>;

export interface CassetteOptions {
  readonly model: keyof typeof CASSETTE_MODELS;
  readonly protected?: boolean;
  /** The program on it. Without one it is blank. */
  readonly program?: ProgramInput | Program;
  /** The fixed DM and PC Setup that go with that program. */
  readonly memory?: MemoryContents;
}

/** What describes a PLC. */
export interface PlcSettings {
  /** The text or bytes of one or more program files, or a program that `readProgram` made. */
  readonly program: ProgramInput | Program;
  /** Such as `C200HE-CPU42`. Without it, the one that the program's files name, else the C200HX-CPU64. */
  readonly cpu?: string;
  readonly units?: readonly UnitOptions[];
  /** Retained memory and PC Setup, in place before power-up. A list gives consecutive words. */
  readonly memory?: MemoryContents;
  /** The mode of the first power-up. MONITOR unless given. */
  readonly mode?: Mode;
  /** The pins of the DIP switch that are ON. */
  readonly dip?: readonly number[];
  /** Where the calendar clock starts, as `2026-03-01 06:00:00`. */
  readonly clock?: string;
  readonly battery?: Battery;
  readonly cassette?: CassetteOptions;
  /** The registered I/O table: these Units, or those that are mounted. Without one nothing is verified. */
  readonly ioTable?: "mounted" | readonly UnitOptions[];
  readonly expansionDm?: 0 | 1000 | 2000 | 3000;
  /** Makes each cycle take this long, in place of the estimate: the time read from AR 27 of the real machine. */
  readonly cycleTime?: Duration;
  /** For program files: their encoding, which PLC of a project to take, and whether to add a missing END(01). */
  readonly encoding?: string;
  readonly plc?: string;
  readonly addEnd?: boolean;
}

/** The same, checked and made plain. */
export interface Configuration {
  readonly program: Program;
  readonly cpu: string;
  readonly units: readonly UnitOptions[];
  readonly memory: Readonly<Record<string, number>>;
  readonly mode: Mode;
  readonly dip: readonly number[];
  readonly clock: CalendarTime;
  readonly battery: Battery;
  readonly cassette: Cassette | null;
  readonly ioTable: IoTable | null;
  readonly expansionDm: number;
  /** 0 for the estimate. */
  readonly cycleTime: number;
}

function readClock(text: string): CalendarTime {
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?Z?)?$/.exec(text.trim())?.slice(1) ?? [];
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = parts.map((part) => Number(part ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || hour > 23 || minute > 59 || second > 59)
    refuse(`${quote(text)} is not a date and time such as 2026-03-01 06:00:00.`);
  return { year: year % 100, month, day, hour, minute, second, weekday: date.getUTCDay() };
}

const VALUE = z.union([z.string(), z.number(), z.boolean()]);
export const MEMORY_CONTENTS = z.record(z.string(), z.union([VALUE, z.array(VALUE)]));
const UNITS = z.array(z.looseObject({ model: z.string() })).max(200);
const CASSETTE_NAMES = Object.keys(CASSETTE_MODELS) as [Cassette["model"]];

export const CASSETTE = z.strictObject({
  model: field.choice(CASSETTE_NAMES),
  protected: field.boolean().default(false),
  program: z.unknown().optional(),
  memory: MEMORY_CONTENTS.default({}),
});

/** The schemas of the settings, which project and scenario files share. */
export const SETTING_KEYS = {
  cpu: z.string().optional(),
  units: UNITS.default([]),
  memory: MEMORY_CONTENTS.default({}),
  mode: field.choice(MODES).default("MONITOR"),
  dip: z.array(field.integer(1, 6)).default([3]),
  clock: z.string().transform(reading(readClock)).prefault("2000-01-01"),
  battery: field.choice(BATTERY_STATES).default("good"),
  cassette: CASSETTE.optional(),
  ioTable: z.union([z.literal("mounted"), UNITS]).optional(),
  expansionDm: field
    .integer(0, 3000)
    .refine((words) => words % 1000 === 0, "must be 0, 1000, 2000 or 3000.")
    .default(0),
  cycleTime: field
    .duration()
    .refine((time) => time >= MILLISECOND / 10, "must be at least 0.1ms.")
    .optional(),
  encoding: z.string().optional(),
  plc: z.string().optional(),
  addEnd: field.boolean().optional(),
};
const SETTINGS = z.strictObject({
  program: z.custom<PlcSettings["program"]>((value) => value !== undefined, "is missing."),
  ...SETTING_KEYS,
});

/** Each word or bit by its plain address. */
function readContents(
  contents: MemoryContents,
  symbols: SymbolTable,
  check: (address: Address) => void,
): Record<string, number> {
  const problems = new ProblemList();
  const words: Record<string, number> = {};
  for (const [key, value] of Object.entries(contents)) {
    const store = () => {
      const first = symbols.resolve(key);
      for (const [offset, word] of storedValues(first, value).entries()) {
        const address = offsetAddress(first, offset);
        if (address.word >= AREA_WORDS[address.area])
          refuse(`The words from ${formatAddress(first)} run past the end of its area.`);
        check(address);
        words[formatAddress(address)] = word;
      }
    };
    problems.attempt({}, () => within(["memory", key], store));
  }
  problems.throwIfAny();
  return words;
}

/** Naming a word of expansion DM allocates it, up to the end of that thousand. */
function expansionDmFor(words: Readonly<Record<string, number>>): number {
  const last = Object.keys(words).reduce(
    (highest, key) => (key.startsWith("DM") ? Math.max(highest, parseAddress(key).word) : highest),
    0,
  );
  return Math.max(0, Math.ceil((last + 1 - DM_LAYOUT.expansion) / 1000) * 1000);
}

export function readCassette(
  options: z.output<typeof CASSETTE>,
  symbols: SymbolTable,
  read: (program: unknown) => Program,
): Cassette {
  const { program, memory, ...cassette } = options;
  const inUm = ({ area, word }: Address) =>
    (area === "DM" && word >= DM_LAYOUT.fixed) || refuse("With a program, a cassette holds only DM 6144 and up.");
  const um = within(["cassette"], () => readContents(memory, symbols, inUm));
  const words = Object.entries(um).flatMap(([key, value]) =>
    value === 0 ? [] : [[wordIndex(parseAddress(key)), value] as const],
  );
  if (program === undefined) return { ...cassette, content: null };
  return {
    ...cassette,
    content: {
      kind: "UM",
      program: read(program),
      expansionDm: expansionDmFor(um),
      words: words.sort(([a], [b]) => a - b),
    },
  };
}

export function configure(settings: PlcSettings, catalog: Catalog): Configuration {
  const { encoding, plc, addEnd, ...given } = validate(SETTINGS, settings, "The twin's options");
  const { instructionSet } = catalog;
  const read = (input: unknown) =>
    isProgram(input) ? input : readProgram(input as ProgramInput, { instructionSet, encoding, plc, addEnd });
  const problems = new ProblemList();
  const program = problems.attempt({}, () => read(given.program));
  const model =
    problems.attempt({}, () => within(["cpu"], () => chooseCpuModel(given.cpu, program?.cpu))) ?? chooseCpuModel();
  const mounted = problems.attempt({}, () => placeUnits(given.units, catalog, model)) ?? [];
  if (!program) throw problems.error();

  const symbols = new SymbolTable(program.symbols);
  const exists = (address: Address) =>
    hasWord(model, address, 3000) || refuse(`The ${model.name} has no ${formatAddress(address)}.`);
  const stored = Object.entries(program.memory ?? {}).filter(([key]) => hasWord(model, parseAddress(key), 3000));
  const memory = {
    ...Object.fromEntries(stored),
    ...problems.attempt({}, () => readContents(given.memory, symbols, exists)),
  };
  const expansionDm = Math.max(given.expansionDm, expansionDmFor(memory));
  for (const problem of loadProblems(program, instructionSet, model, expansionDm)) problems.add(problem);
  problems.throwIfAny();

  const registered = given.ioTable === "mounted" ? mounted : given.ioTable && placeUnits(given.ioTable, catalog, model);
  const configuration: Configuration = {
    ...given,
    program,
    cpu: model.name,
    units: structuredClone(given.units),
    memory,
    dip: [...new Set(given.dip)].sort(),
    cassette: given.cassette ? readCassette(given.cassette, symbols, read) : null,
    ioTable: registered ? ioTableOf(registered) : null,
    expansionDm,
    cycleTime: given.cycleTime ?? 0,
  };
  return seal(configuration, "options");
}
