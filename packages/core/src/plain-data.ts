/** Plain data: what JSON can hold, and all numbers. The twin's state is made of it, so it can be shared, compared and stored. */

export type PlainData =
  undefined | null | boolean | number | string | readonly PlainData[] | { readonly [key: string]: PlainData };

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const DEEPEST = 100;

class NotPlain extends TypeError {
  readonly path: string[] = [];
}

function freezeDeeply(value: unknown, depth: number): void {
  if (!isObject(value)) {
    if (typeof value === "function" || typeof value === "symbol" || typeof value === "bigint")
      throw new NotPlain(`a ${typeof value}`);
    return;
  }
  const prototype = Object.getPrototypeOf(value);
  if (!Array.isArray(value) && prototype !== null && Object.getPrototypeOf(prototype) !== null)
    throw new NotPlain(`a ${value.constructor?.name}`);
  if (Object.isFrozen(value)) return;
  if (depth > DEEPEST) throw new NotPlain("a structure that holds itself");
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    try {
      freezeDeeply((value as Record<string, unknown>)[key], depth + 1);
    } catch (error) {
      if (error instanceof NotPlain && depth < 8) error.path.unshift(String(key));
      throw error;
    }
  }
  Object.freeze(value);
}

/** Freezes a value through and through, and throws if it is not plain data. What is frozen already is not entered again. */
export function seal<T>(value: T, name: string): T {
  try {
    freezeDeeply(value, 0);
    return value;
  } catch (error) {
    if (!(error instanceof NotPlain)) throw error;
    const place = [name, ...error.path].join(".");
    throw new TypeError(
      `${place} is ${error.message}, but only plain data can be rewound: numbers, text, booleans, arrays and objects.`,
    );
  }
}

/** A property that is undefined counts as absent. */
export function samePlainData(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (
    !isObject(a) ||
    !isObject(b) ||
    Array.isArray(a) !== Array.isArray(b) ||
    (Array.isArray(a) && a.length !== b.length)
  )
    return false;
  return (
    Object.keys(a).every((key) => samePlainData(a[key], b[key])) &&
    Object.keys(b).every((key) => key in a || b[key] === undefined)
  );
}

/** Whether any of `changes` would alter `value`. */
export function differs<T extends object>(value: T, changes: Partial<T>): boolean {
  for (const key in changes) if (changes[key] !== value[key]) return true;
  return false;
}
