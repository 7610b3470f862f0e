/** Where Units sit, and which words that gives them (W303 3-3). */

import { type CpuModel, formatAddress, irAddress, ProblemList, refuse } from "@rungback/ladder";
import * as z from "zod";
import { seal } from "../plain-data";
import { type Catalog, findUnitModel } from "../plugins/catalog";
import { PluginError } from "../plugins/part";
import { portName } from "../ports/built-in";
import { field, reading, validate, within } from "../validation";
import type { UnitDefinition, WordAllocation } from "./definition";

/** A Unit as a user names it: its model, its place, and its own settings beside them. */
export interface UnitOptions {
  readonly model: string;
  /** For its terminals, as in `tank.in1`. Without one it is named after its place, as `slot2` or `unit0`. */
  readonly name?: string;
  readonly rack?: number | string;
  readonly slot?: number | string;
  /** The unit number of a Special I/O Unit, or the I/O number of a Group-2 Unit: 0 to 9, or A to F. */
  readonly unit?: number | string;
  /** For a device, the port that it is wired to. */
  readonly port?: string;
  readonly [setting: string]: unknown;
}

export interface Place {
  readonly kind: WordAllocation["kind"];
  readonly rack: number;
  readonly slot?: number;
  readonly unit?: number;
  readonly port?: string;
  readonly firstWord: number;
  /** For each of its words, the bits that the Unit writes. */
  readonly inputBits: readonly number[];
}

export type ErasedUnit = UnitDefinition<unknown, object>;

export interface PlacedUnit {
  readonly name: string;
  readonly definition: ErasedUnit;
  readonly plugin: string;
  readonly settings: unknown;
  readonly place: Place;
}

const RACK_WORDS = [0, 10, 20, 300];

const hexDigit = (input: unknown) =>
  typeof input === "string" && /^[A-F]$/i.test(input) ? Number.parseInt(input, 16) : input;

export const PLACE_KEYS = {
  model: z.string(),
  name: z
    .string()
    .regex(/^[\p{L}_][\p{L}\p{N}_-]*$/u, "must be one word that starts with a letter.")
    .optional(),
  rack: field.integer(0, 3).default(0),
  slot: field.integer(0, 9).optional(),
  unit: z.preprocess(hexDigit, field.integer(0, 15)).optional(),
  port: z.string().transform(reading(portName)).optional(),
};
const PLACE = z.looseObject(PLACE_KEYS);
const NO_SETTINGS = z.strictObject({});

const ALL = 0xffff;

function wordsOf(
  words: WordAllocation,
  rack: number,
  slot: number,
  unit: number,
): Pick<Place, "firstWord" | "inputBits"> {
  const filled = (length: number, isInput: (offset: number) => boolean) =>
    Array.from({ length }, (_, offset) => (isInput(offset) ? ALL : 0));
  switch (words.kind) {
    case "slot":
      return {
        firstWord: (RACK_WORDS[rack] as number) + slot,
        inputBits: [words.direction === "both" ? words.inputBits & ALL : words.direction === "in" ? ALL : 0],
      };
    case "special": {
      const count = 10 * (words.unitNumbers ?? 1);
      const outside = words.inputs.find((offset) => !(offset >= 0 && offset < count));
      if (outside !== undefined) throw new RangeError(`its input word ${outside} lies outside its own ${count} words.`);
      return {
        firstWord: unit < 10 ? 100 + 10 * unit : 300 + 10 * unit,
        inputBits: filled(count, (offset) => words.inputs.includes(offset)),
      };
    }
    case "group2":
      return {
        firstWord: unit < 10 ? 30 + 2 * unit : 310 + 2 * unit,
        inputBits: filled(words.count, () => words.direction === "in"),
      };
    case "none":
    case "board":
    case "device":
      return { firstWord: 0, inputBits: [] };
    default:
      throw new TypeError("its words have no kind that is known: slot, special, group2, none, board or device.");
  }
}

/** Settings that a schema does not know are slips, even where its author forgot to make it strict. */
function strictly(schema: z.ZodType): z.ZodType {
  const object = schema as Partial<z.ZodObject>;
  return object.def?.type === "object" && object.def.catchall === undefined && object.strict ? object.strict() : schema;
}

function placeUnit(options: UnitOptions, catalog: Catalog, cpu: CpuModel): PlacedUnit {
  const { model, name, rack, slot, unit, port, ...rest } = validate(PLACE, options, "A Unit");
  const { definition, plugin } = within(["model"], () => findUnitModel(catalog, model));
  const kind = definition.words?.kind;
  const numbered = kind === "special" || kind === "group2";
  const title = `The ${definition.model}`;
  if (kind === "slot" && slot === undefined) refuse(`${title} needs a slot, 0 to 9, which decides its word.`);
  if (numbered && unit === undefined) refuse(`${title} needs its unit number, as in unit: 0, which decides its words.`);
  if (!numbered && unit !== undefined) refuse(`${title} has no unit number, so it takes no key "unit".`);
  if ((kind === "device") !== (port !== undefined))
    refuse(
      port
        ? `${title} is no device on a port, so it takes no key "port".`
        : `${title} needs the port that it is wired to.`,
    );
  if (rack > cpu.expansionRacks) refuse(`The ${cpu.name} has no Rack ${rack}.`);
  if (kind === "board" && !cpu.clockAndBoard) refuse(`The ${cpu.name} has no slot for a Communications Board.`);
  const settings = validate(strictly(definition.settings ?? NO_SETTINGS), rest, title);
  const byPlace =
    kind === "special"
      ? `unit${unit?.toString(16).toUpperCase()}`
      : slot === undefined
        ? undefined
        : `${rack ? `rack${rack}` : ""}slot${slot}`;
  try {
    return {
      name:
        name ??
        (kind === "board"
          ? "board"
          : (byPlace ?? `${definition.model.replace(/^.*-(?=\w\w)/, "").toLowerCase()}${unit ?? ""}`)),
      definition: definition as ErasedUnit,
      plugin,
      settings: seal(structuredClone(settings), "settings"),
      place: { kind, rack, slot, unit, port, ...wordsOf(definition.words, rack, slot ?? 0, unit ?? 0) },
    };
  } catch (error) {
    throw new PluginError(plugin, `the definition of ${definition.model}`, error);
  }
}

const describe = ({ name, definition, plugin }: PlacedUnit) => `${name} (${definition.model} of the plugin ${plugin})`;

function checkPair(unit: PlacedUnit, other: PlacedUnit): void {
  const [a, b] = [unit.place, other.place];
  const both = `${describe(other)} and ${describe(unit)} both`;
  if (a.kind === "board" && b.kind === "board") refuse(`${both} claim the one Board slot.`);
  if (a.slot !== undefined && a.slot === b.slot && a.rack === b.rack) {
    refuse(
      `${both} claim slot ${a.slot} of Rack ${a.rack}${a.kind === "slot" ? `, and so IR ${formatAddress(irAddress(a.firstWord))}` : ""}.`,
    );
  }
}

export function placeUnits(list: readonly UnitOptions[], catalog: Catalog, cpu: CpuModel): PlacedUnit[] {
  const problems = new ProblemList();
  const units: PlacedUnit[] = [];
  const isTaken = (name: string) => units.some((other) => other.name.toUpperCase() === name.toUpperCase());
  for (const [index, options] of list.entries()) {
    const add = () => {
      const unit = placeUnit(options, catalog, cpu);
      for (const other of units) checkPair(unit, other);
      if (options.name && isTaken(unit.name)) refuse(`Two Units are named ${unit.name}.`);
      units.push(isTaken(unit.name) ? { ...unit, name: `${unit.name}-${index}` } : unit);
    };
    problems.attempt({}, () => within(["units", index], add));
  }
  const models = units.map(({ definition }) => definition.model);
  for (const [index, { definition }] of units.entries()) {
    const message = definition.lacks?.(models);
    if (message) problems.attempt({}, () => within(["units", index], () => refuse(message)));
  }
  problems.throwIfAny();
  return units;
}

const numbersTaken = ({ place }: PlacedUnit) =>
  place.kind === "special" ? place.inputBits.length / 10 : place.inputBits.length / 2;

/** Why the CPU would stop with error E1, I/O UNIT OVER. */
export function findOverflow(units: readonly PlacedUnit[], cpu: CpuModel): string | undefined {
  const claims = new Map<string, PlacedUnit>();
  for (const unit of units) {
    const { kind, unit: number } = unit.place;
    const own = [unit.definition.claim?.(unit.settings)];
    if (number !== undefined) {
      const [limit, last] = [kind === "special" ? cpu.specialUnits : cpu.group2Units, number + numbersTaken(unit) - 1];
      if (last >= limit || (number < 10 && last >= 10))
        return `${describe(unit)} cannot have the number ${number} on a ${cpu.name}.`;
      const wordOf = (offset: number) => formatAddress(irAddress(unit.place.firstWord + offset));
      own.push(...unit.place.inputBits.map((_, offset) => `IR ${wordOf(offset)}`));
    }
    for (const claim of own.filter((name) => name !== undefined)) {
      const other = claims.get(claim);
      if (other) return `${describe(other)} and ${describe(unit)} both claim ${claim}.`;
      claims.set(claim, unit);
    }
  }
  const interruptUnits = units.filter(({ definition, place }) => definition.interrupts && place.rack === 0);
  return interruptUnits.length > 2 ? "The CPU Rack takes at most two Interrupt Input Units." : undefined;
}
