/** Everything that can reach a twin from outside. Inputs are plain data, so a recording can hold them. */

import type { Program } from "@rungback/ladder";
import * as z from "zod";
import { CASSETTE_MODELS, type Cassette } from "../cpu/cassette";
import { TRACE_SAMPLES } from "../cpu/data-trace";
import { SYSTEM_ERROR_CODES } from "../cpu/errors";
import { BATTERY_STATES, MODES } from "../cpu/status";
import type { PlainData } from "../plain-data";
import { LINE_CAPACITY } from "../ports/line";
import { MAX_TIME } from "../time";

const whole = (min: number, max: number) => z.number().int().min(min).max(max);
/** A simulated time. An input that carries one takes effect then, even within a cycle. */
const at = whole(0, MAX_TIME).optional();

export const isProgram = (value: unknown): value is Program =>
  Array.isArray((value as Partial<Program> | undefined)?.instructions);

const isCassette = (value: unknown) =>
  value === null || Object.hasOwn(CASSETTE_MODELS, (value as Partial<Cassette> | undefined)?.model ?? "");

const input = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), ...shape });

const CALENDAR_TIME = z.strictObject({
  year: whole(0, 99),
  month: whole(1, 12),
  day: whole(1, 31),
  hour: whole(0, 23),
  minute: whole(0, 59),
  second: whole(0, 60),
  weekday: whole(0, 6),
});

export const INPUTS = [
  input("write", { address: z.string(), values: z.array(whole(0, 0xffff)).min(1).readonly() }),
  input("terminal", { terminal: z.string(), value: z.number(), at }),
  input("force", { address: z.string(), value: z.boolean().nullable() }),
  input("release-forces", {}),
  input("mode", { mode: z.enum(MODES) }),
  input("power", { on: z.boolean() }),
  input("program", {
    program: z.custom<Program>(isProgram, "must be a program that readProgram made."),
    anyMode: z.boolean().optional(),
  }),
  input("clear-errors", { count: whole(1, 1000).optional() }),
  input("clear-messages", { count: whole(1, 3).optional() }),
  input("dip", { pin: whole(1, 6), on: z.boolean() }),
  input("battery", { state: z.enum(BATTERY_STATES) }),
  input("cassette", { cassette: z.custom<Cassette | null>(isCassette, "must be a Memory Cassette, or null.") }),
  input("io-table", { action: z.enum(["register", "clear"]) }),
  input("clear-memory", {
    keep: z
      .array(z.enum(["HR", "TC", "DM", "EM", "EM0", "EM1", "EM2"]))
      .readonly()
      .optional(),
    from: whole(0, 99_999).optional(),
    all: z.boolean().optional(),
  }),
  input("allocate", { expansionDm: z.literal([0, 1000, 2000, 3000]) }),
  input("clock", { time: CALENDAR_TIME }),
  input("trace", {
    addresses: z.array(z.string()).min(1).max(15).readonly(),
    delay: whole(1 - TRACE_SAMPLES, 2000).optional(),
    interval: whole(1, MAX_TIME).optional(),
  }),
  input("terminal-mode", { on: z.boolean() }),
  /** A key of the Programming Console in TERMINAL mode: its hex digit, and its place in the grid. */
  input("key", { digit: whole(0, 15).optional(), position: whole(0, 41) }),
  input("fault", { code: z.enum(SYSTEM_ERROR_CODES) }),
  input("connect", { port: z.string(), connected: z.boolean(), paced: z.boolean().optional() }),
  input("receive", {
    port: z.string(),
    bytes: z
      .string()
      .max(LINE_CAPACITY)
      .regex(/^[^\u0100-\uffff]*$/, "must have one character for each byte."),
    at,
    channel: whole(0, Number.MAX_SAFE_INTEGER).optional(),
  }),
  input("message", { to: z.string(), message: z.custom<PlainData>(), at }),
] as const;

export type Input = Readonly<z.infer<(typeof INPUTS)[number]>>;
export type InputOf<Type extends Input["type"]> = Extract<Input, { type: Type }>;
