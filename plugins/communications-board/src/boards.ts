/** The six Communications Boards. */

import { defineUnit, field } from "@rungback/core";
import * as z from "zod";
import { SEQUENCE } from "./sequences";

const MODELS: readonly { model: string; ports: string[]; macros?: true }[] = [
  { model: "C200HW-COM01", ports: [] },
  { model: "C200HW-COM02", ports: ["A"] },
  { model: "C200HW-COM03", ports: ["A"] },
  { model: "C200HW-COM04", ports: ["A"], macros: true },
  { model: "C200HW-COM05", ports: ["A", "B"], macros: true },
  { model: "C200HW-COM06", ports: ["A", "B"], macros: true },
];

const MACRO_SETTINGS = z.strictObject({
  sequences: z
    .array(SEQUENCE)
    .max(1000)
    .refine(
      (list) => new Set(list.map(({ number }) => number)).size === list.length,
      "has two sequences with one number.",
    )
    .default([]),
  /** Whether the standard protocols are loaded. A sequence of the user's replaces one with its number. */
  standardProtocols: field.boolean().default(true),
});

export type MacroSettings = z.output<typeof MACRO_SETTINGS>;

export const hasMacros = (name: string | undefined): boolean =>
  MODELS.some(({ model, macros }) => model === name && macros);

export const BOARDS = MODELS.map(({ model, ports, macros }) =>
  defineUnit<unknown>({
    model,
    title: "Communications Board",
    settings: macros && MACRO_SETTINGS,
    words: { kind: "board" },
    ports: ports.map((name) => ({ name })),
    serviceTime: "0.5ms",
    initialState: () => ({}),
  }),
);
