/** The scenario file: a list of scenarios, each a PLC and steps. */

import { BATTERY_STATES, CASSETTE, field, MEMORY_CONTENTS, MODES } from "@rungback/core";
import { PATHS, PLC_KEYS } from "@rungback/plant";
import * as z from "zod";

export const SCENARIO_VERSION = 1;

const EXPECTED = z.record(z.string(), z.union([z.string(), z.array(z.string())]));
const WATCH = z.strictObject({
  time: field.duration(),
  expect: EXPECTED.default({}),
  "expect-terminal": EXPECTED.default({}),
});

const STEP_KEYS = {
  /** Makes another PLC of a plant the one that the steps after it are about. */
  plc: z.string(),
  set: MEMORY_CONTENTS,
  scan: field.integer(0, 1e12),
  run: field.duration(),
  force: z.record(z.string(), field.choice(["on", "off", "cancel"])),
  mode: field.choice(MODES),
  power: field.choice(["off", "on", "cycle"]),
  dip: z.record(z.string().regex(/^[1-6]$/, "is no pin: they are 1 to 6."), field.boolean()),
  battery: field.choice(BATTERY_STATES),
  cassette: z.union([z.literal("none"), CASSETTE]),
  clear: field.choice(["errors", "messages"]),
  edit: z.string(),
  send: z.strictObject({ to: z.string(), message: z.unknown() }),
  hostlink: z.strictObject({ send: z.string(), reply: z.string(), port: z.string().default("rs232c") }),
  expect: EXPECTED,
  "expect-terminal": EXPECTED,
  "expect-state": z.strictObject({
    running: field.boolean().optional(),
    error: z.string().optional(),
    mode: field.choice(MODES).optional(),
    message: z.string().optional(),
  }),
  "expect-cycle-time": z.strictObject({ min: field.duration().optional(), max: field.duration().optional() }),
  within: WATCH,
  throughout: WATCH,
};

const STEP = z
  .strictObject(STEP_KEYS)
  .partial()
  .refine((step) => Object.keys(step).length === 1, {
    message: "must have exactly one key; start each step with its own dash.",
    when: ({ issues }) => issues.length === 0,
  });

export const SCENARIO = z
  .strictObject({
    name: z.string(),
    source: z.string().optional(),
    basis: z.string().optional(),
    ...PLC_KEYS,
    program: z.string().optional(),
    project: PATHS.optional(),
    plugins: z.array(z.string()).default([]),
    "expect-check": z.array(z.string()).optional(),
    steps: z.array(STEP).default([]),
  })
  .refine(
    ({ program, project }) => (program === undefined) !== (project === undefined),
    "needs either program or project.",
  )
  .refine((scenario) => scenario.steps.length > 0 || scenario["expect-check"], "needs steps, or expect-check.");

/** The plain list is version 1. This form states the version. */
export const VERSIONED = z.strictObject({ version: z.string(), scenarios: z.array(z.unknown()) });

export type Scenario = z.output<typeof SCENARIO>;
export type Steps = { [Key in keyof typeof STEP_KEYS]: z.output<(typeof STEP_KEYS)[Key]> };
export type Expected = z.output<typeof EXPECTED>;
