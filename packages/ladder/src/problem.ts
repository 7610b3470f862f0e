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
