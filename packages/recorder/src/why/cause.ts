/** The answer to "why?", and how it is written out. */

import { formatDuration, formatValue, type Input } from "@rungback/core";

export interface Cause {
  /** What changed it: an instruction, an input from outside, a Unit, a port, the CPU itself, or nothing. */
  readonly kind: "instruction" | "input" | "unit" | "port" | "system" | "unchanged";
  /** In a plant, the PLC. */
  readonly plc?: string;
  /** An address, or the name of a terminal, Unit or port. */
  readonly address: string;
  readonly symbol?: string;
  readonly value: boolean | number;
  /** When it took that value. An input carries the number of the first cycle that could see it. */
  readonly cycle: number;
  readonly time: number;
  /** In words: what did it. */
  readonly by: string;
  readonly rung?: number;
  readonly programAddress?: number;
  readonly input?: Input;
  /** It was needed too, but was so already; its own causes are not followed. */
  readonly standing?: true;
  readonly causes: readonly Cause[];
}

/** A contact that keeps a coil OFF. */
export interface Blocker {
  readonly address: string;
  readonly symbol?: string;
  readonly value: boolean;
  readonly rung: number;
  readonly programAddress: number;
}

export interface Explanation extends Cause {
  /** For a bit that is OFF in the cycle asked about: the contacts that keep it so. */
  readonly blockedBy: readonly Blocker[];
  /** The tree as lines of text. */
  toString(): string;
}

const nameOf = ({ plc, symbol, address }: Pick<Cause, "plc" | "symbol" | "address">) =>
  `${plc ? `${plc}/` : ""}${symbol ? `${symbol} (${address})` : address}`;

const shown = ({ address, value }: Pick<Cause, "address" | "value">) =>
  typeof value === "number" && /^\p{L}.*\.(?!PV$)\p{L}/u.test(address)
    ? String(Number(value.toPrecision(6)))
    : formatValue(value).toUpperCase();

export function describeCause(cause: Cause): string {
  const { kind, cycle, time, by, standing, input } = cause;
  const when = `cycle ${cycle} (${formatDuration(time)})`;
  if (kind === "unchanged") return `${nameOf(cause)} has been ${shown(cause)} since the start`;
  if (standing) return `${nameOf(cause)} was ${shown(cause)} already, since ${when}`;
  if (input?.type === "message" || input?.type === "receive") return `${nameOf(cause)} ${by} in ${when}`;
  return `${nameOf(cause)} ${typeof cause.value === "number" ? "became" : "went"} ${shown(cause)} in ${when}: ${by}`;
}

function lines(cause: Cause, lead: string, indent: string): string[] {
  const isLast = (index: number) => index === cause.causes.length - 1;
  return [
    lead + describeCause(cause),
    ...cause.causes.flatMap((child, index) =>
      lines(child, indent + (isLast(index) ? "└─ " : "├─ "), indent + (isLast(index) ? "   " : "│  ")),
    ),
  ];
}

export function explanation(cause: Cause, blockedBy: readonly Blocker[]): Explanation {
  const blockers = blockedBy.map((blocker) => `  ${nameOf(blocker)} is ${shown(blocker)}, in rung ${blocker.rung}`);
  const text = [...lines(cause, "", ""), ...(blockers.length > 0 ? ["It is kept OFF because:", ...blockers] : [])].join(
    "\n",
  );
  return Object.defineProperty({ ...cause, blockedBy }, "toString", { value: () => text });
}
