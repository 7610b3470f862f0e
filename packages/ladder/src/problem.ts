/** How every part of the product reports bad input: the place, the cause and the way out. */

export interface SourceLocation {
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** For a project file, whose lines mean nothing to the user: the section, and the rung as it numbers them. */
  readonly section?: string;
  readonly rung?: number;
}

export interface Problem {
  readonly message: string;
  readonly source?: SourceLocation;
  /** How to mend it. */
  readonly hint?: string;
}

export function formatLocation({ file, line, section, rung }: SourceLocation): string {
  const place = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
  const parts = [place, section && `section ${section}`, rung !== undefined && `rung ${rung}`];
  return parts.filter(Boolean).join(", ");
}

export function formatProblem({ message, source, hint }: Problem): string {
  const place = source && formatLocation(source);
  return `${place ? `${place}: ` : ""}${message}${hint ? ` ${hint}` : ""}`;
}

const BRAND = Symbol.for("rungback.error");

/** Bad input, with every problem that was found. Its message is fit to show to a user as it is. */
export class RungbackError extends Error {
  override readonly name: string = "RungbackError";
  readonly problems: readonly Problem[];

  constructor(problems: string | Problem | readonly Problem[], options?: ErrorOptions) {
    const list = typeof problems === "string" ? [{ message: problems }] : [problems].flat();
    super(list.map(formatProblem).join("\n"), options);
    this.problems = list;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/** Unlike `instanceof`, this also knows an error from a second copy of the library, as a user's plugin may load. */
export const isRungbackError = (error: unknown): error is RungbackError => error instanceof Error && BRAND in error;

/** Runs `work`, and gives a place to each problem of it that has none. */
export function locating<T>(source: SourceLocation, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isRungbackError(error)) throw error;
    throw new RungbackError(
      error.problems.map((problem) => ({ ...problem, source: { ...source, ...problem.source } })),
    );
  }
}

const MOST_PROBLEMS = 200;

/** Gathers problems, so that a user sees all the errors of a file at once. */
export class ProblemList {
  readonly #problems: Problem[] = [];

  add(problem: Problem): void {
    this.#problems.push(problem);
    if (this.#problems.length < MOST_PROBLEMS) return;
    throw new RungbackError([...this.#problems, { message: `Reading stopped after ${MOST_PROBLEMS} errors.` }]);
  }

  /** The result of `work`, or undefined if it met bad input. */
  attempt<T>(source: SourceLocation, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!isRungbackError(error) || this.#problems.length >= MOST_PROBLEMS) throw error;
      for (const problem of error.problems) this.add({ ...problem, source: { ...source, ...problem.source } });
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.#problems.length > 0) throw this.error();
  }

  /** All that was gathered, in the order of the files and their lines. */
  error(): RungbackError {
    const files = [...new Set(this.#problems.map(({ source }) => source?.file))];
    const order = ({ source }: Problem) => files.indexOf(source?.file) * 1e9 + (source?.line ?? 0);
    return new RungbackError(this.#problems.toSorted((a, b) => order(a) - order(b)));
  }
}

/** Throws bad input. */
export function refuse(message: string, hint?: string): never {
  throw new RungbackError(hint === undefined ? { message } : { message, hint });
}

/** A user's text, cut short and freed of control characters, for a message. */
export function quote(text: string): string {
  const plain = text.replace(/\p{C}/gu, "?");
  return `"${plain.length > 60 ? `${plain.slice(0, 57)}...` : plain}"`;
}
