/** Checks data against a zod schema, and words what is wrong for a user. */

import { isRungbackError, type Problem, quote, RungbackError, suggest } from "@rungback/ladder";
import * as z from "zod";
import { parseDuration } from "./time";

export type Path = readonly PropertyKey[];

/** A problem at a place in nested data, for a caller who can turn that into a line. */
export interface DataProblem extends Problem {
  readonly path?: Path;
}

export const formatPath = (path: Path): string =>
  path.map((key, index) => (typeof key === "number" ? `[${key}]` : `${index > 0 ? "." : ""}${String(key)}`)).join("");

const KINDS: Readonly<Record<string, string>> = {
  object: "a set of keys and values",
  record: "a set of keys and values",
  array: "a list",
  string: "text",
  int: "a whole number",
  boolean: "true or false",
};

function choose(input: unknown, choices: readonly unknown[]): string {
  const names = choices.map(String);
  if (input === undefined) return `is missing. It is one of ${names.join(", ")}.`;
  return `cannot be ${quote(String(input))}. ${suggest(String(input), names) ?? `It is one of ${names.join(", ")}.`}`;
}

const keysOf = (issue: z.core.$ZodRawIssue) =>
  Object.keys((issue.inst as Partial<z.ZodObject> | undefined)?.shape ?? {});

/** Case and hyphens make no difference to a key: `cycletime` and `cycle-time` are `cycleTime`. */
export const looseKey = (key: string): string => key.toLowerCase().replace(/[-_]/g, "");

/** The data with the keys of some of its objects in their proper spelling; the same data if it holds none of them. */
function withKeys(data: unknown, respelt: ReadonlyMap<unknown, readonly string[]>): unknown {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return data;
  const proper = (key: string) => respelt.get(data)?.find((name) => looseKey(name) === looseKey(key)) ?? key;
  const entries = Object.entries(data).map(([key, value]) => [proper(key), withKeys(value, respelt)] as const);
  if (!respelt.has(data) && entries.every(([key, value]) => Object.is(value, (data as Record<string, unknown>)[key])))
    return data;
  return Array.isArray(data) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** Our wording of zod's issues. Each follows the name of the key. */
function wording(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined ? "is missing." : `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}.`;
    case "invalid_value":
      return choose(issue.input, issue.values);
    case "too_small":
      return issue.origin === "number"
        ? `must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}.`
        : `must have a length of at least ${issue.minimum}.`;
    case "too_big":
      return issue.origin === "number"
        ? `must be at most ${issue.maximum}.`
        : `must have a length of at most ${issue.maximum}.`;
    case "unrecognized_keys": {
      const known = keysOf(issue);
      const advice = (key: string) =>
        suggest(key, known) ?? (known.length > 0 ? `The keys are ${known.join(", ")}.` : "");
      return issue.keys.map((key) => `has the unknown key ${quote(key)}. ${advice(key)}`.trim()).join("\n");
    }
    case "invalid_union":
      return issue.input === undefined ? "is missing." : "has none of the forms that it can take.";
    default:
      return undefined;
  }
}

/** Of the forms of a union, the one that got furthest is the one that the user meant. */
function flatten(issue: z.core.$ZodIssue, prefix: Path): { path: Path; message: string; key?: string }[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === "unrecognized_keys")
    return issue.message.split("\n").map((message, index) => ({ path, message, key: issue.keys[index] }));
  const isWrongKind = (inner: z.core.$ZodIssue) =>
    inner.path.length === 0 && (inner.code === "invalid_type" || inner.code === "invalid_union");
  const meant = issue.code === "invalid_union" ? issue.errors.filter((issues) => !issues.some(isWrongKind)) : [];
  const [best] = meant.toSorted((a, b) => a.length - b.length);
  return best ? best.flatMap((inner) => flatten(inner, path)) : [{ path, message: issue.message }];
}

/** `subject` names the whole, such as "The project"; `prefix` is where it lies in something larger. */
export function validate<T>(schema: z.ZodType<T>, data: unknown, subject: string, prefix: Path = []): T {
  const sound = schema.safeParse(data);
  if (sound.success) return sound.data;
  const respelt = new Map<unknown, string[]>();
  const result = schema.safeParse(data, {
    error(issue) {
      const keys =
        issue.code === "unrecognized_keys"
          ? keysOf(issue).filter((key) => issue.keys.some((given) => looseKey(given) === looseKey(key)))
          : [];
      const missing = keys.filter((key) => !Object.hasOwn(issue.input as object, key));
      if (missing.length > 0) respelt.set(issue.input, missing);
      return wording(issue);
    },
  });
  if (result.success) return result.data;
  const mended = respelt.size > 0 ? withKeys(data, respelt) : data;
  if (mended !== data) return validate(schema, mended, subject, prefix);
  const problems = result.error.issues.flatMap((issue) => flatten(issue, prefix)).slice(0, 200);
  throw new RungbackError(
    problems.map(({ path, message, key }): DataProblem => {
      const name = formatPath(path) || subject;
      return {
        message: /^[a-z]/.test(message) ? `${name} ${message}` : `${name}: ${message}`,
        path: key ? [...path, key] : path,
      };
    }),
  );
}

/** Runs `work`, and says where in nested data its problems lie. */
export function within<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isRungbackError(error)) throw error;
    throw new RungbackError(
      error.problems.map((problem: DataProblem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] })),
    );
  }
}

/** A transform for a schema, from a function that refuses bad input. */
export const reading =
  <In, Out>(read: (input: In) => Out) =>
  (input: In, context: z.RefinementCtx): Out => {
    try {
      return read(input);
    } catch (error) {
      if (!isRungbackError(error)) throw error;
      context.addIssue({ code: "custom", message: error.message });
      return z.NEVER;
    }
  };

const asNumber = (input: unknown) =>
  typeof input === "string" && /\d/.test(input) ? Number(input.replace(",", ".")) : input;
const SWITCH: Readonly<Record<string, boolean>> = {
  on: true,
  true: true,
  yes: true,
  1: true,
  off: false,
  false: false,
  no: false,
  0: false,
};

export const readSwitch = (input: unknown): boolean | undefined => {
  const key = String(input).trim().toLowerCase();
  return Object.hasOwn(SWITCH, key) ? SWITCH[key] : undefined;
};

/** Schemas for settings. Each takes the value itself, or the text that a YAML file gives for it. */
export const field = {
  number: (min = -1e12, max = 1e12) => z.preprocess(asNumber, z.number().min(min).max(max)),
  integer: (min: number, max: number) => z.preprocess(asNumber, z.number().int().min(min).max(max)),
  boolean: () => z.preprocess((input) => readSwitch(input) ?? input, z.boolean()),
  /** Gives nanoseconds. A number is nanoseconds already; text needs its unit. */
  duration: () => z.union([z.string(), z.number()]).transform(reading(parseDuration)),
  /** One of some names, in either case. */
  choice: <const Names extends readonly [string, ...string[]]>(names: Names) => {
    const key = (name: unknown) => String(name).toLowerCase().replaceAll(" ", "");
    return z.preprocess((input) => names.find((name) => key(name) === key(input)) ?? input, z.enum(names));
  },
};
