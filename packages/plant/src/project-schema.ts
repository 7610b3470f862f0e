/** The project file, rungback.yaml. */

import { type Catalog, MEMORY_CONTENTS, PLACE_KEYS, SETTING_KEYS } from "@rungback/core";
import * as z from "zod";

export const PROJECT_VERSION = 1;

export const PATHS = z.union([z.string(), z.array(z.string())]);
const MEMORY = z.union([z.string(), MEMORY_CONTENTS]);

/** What describes one PLC in a project or a scenario. Its settings are checked when the twin is made. */
export const PLC_KEYS = {
  ...(Object.fromEntries(Object.keys(SETTING_KEYS).map((key) => [key, z.unknown().optional()])) as Record<
    keyof typeof SETTING_KEYS,
    z.ZodOptional<z.ZodUnknown>
  >),
  program: PATHS.optional().describe(
    "Program files in order, relative to this file; or the listing itself, as a block of several lines.",
  ),
  memory: z
    .union([MEMORY, z.array(MEMORY)])
    .optional()
    .describe("Values by address, a CSV file of them, or a list of both."),
  units: z.array(z.looseObject({ model: z.string(), include: z.string().optional() })).optional(),
};

const projectOf = <Keys extends z.ZodRawShape>(plc: Keys) =>
  z.strictObject({
    version: z.union([z.string(), z.number()]).optional().describe("The version of this format: 1."),
    plugins: z.array(z.string()).default([]).describe("Paths or package names."),
    ...plc,
    plcs: z
      .record(z.string(), z.strictObject(plc))
      .optional()
      .describe("Several PLCs by name, in place of the keys of one."),
    links: z
      .array(z.tuple([z.string(), z.string()]))
      .default([])
      .describe("Cables, each between two ports such as filler/rs232c."),
    model: z.string().optional().describe("The JavaScript file of the plant model."),
  });

export const PROJECT = projectOf(PLC_KEYS);

export type PlcEntry = z.output<z.ZodObject<typeof PLC_KEYS>>;

/** For editors. It knows the settings of each Unit model of the catalog. */
export function projectJsonSchema({ units }: Catalog): object {
  const options = { io: "input", unrepresentable: "any", reused: "ref" } as const;
  const bySettings = new Map<unknown, string[]>();
  for (const { definition } of units.values())
    bySettings.set(definition.settings, [...(bySettings.get(definition.settings) ?? []), definition.model]);
  const known = [...bySettings].map(([settings, models]) => {
    const { shape, in: written } = (settings ?? {}) as Partial<z.ZodObject> & { in?: z.ZodObject };
    return z
      .object({
        ...PLACE_KEYS,
        unit: z.union([z.number(), z.string()]).optional(),
        include: z.string().optional(),
        ...(shape ?? written?.shape),
        model: z.enum(models),
      })
      .partial()
      .required({ model: true });
  });
  const plc = {
    ...SETTING_KEYS,
    program: PLC_KEYS.program,
    memory: PLC_KEYS.memory,
    units: z.array(z.union([...known, z.looseObject({ model: z.string() })])).optional(),
  };
  return { title: "Rungback project", ...z.toJSONSchema(projectOf(plc), options) };
}
