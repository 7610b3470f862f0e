/** One timeline over the histories of several PLCs. A name may start with its PLC, as `filler/DM 0100`. */

import { type Duration, parseDuration, type Snapshot } from "@rungback/core";
import { quote, refuse, suggest } from "@rungback/ladder";
import { type History, pastOf } from "./history";
import type { Explanation } from "./why/cause";

export function plcNamed<T>(plcs: ReadonlyMap<string, T>, name: string | undefined): T {
  const names = [...plcs.keys()];
  if (name === undefined && plcs.size > 1)
    refuse("There are several PLCs, so say which is meant.", `They are ${names.join(", ")}.`);
  return (
    plcs.get(name ?? names[0] ?? "") ??
    refuse(
      `There is no PLC named ${quote(name ?? "")}.`,
      suggest(name ?? "", names) ?? `The PLCs are ${names.join(", ")}.`,
    )
  );
}

/** The PLC that a name starts with, or the only one; and the rest of the name. */
export function splitName<T>(plcs: ReadonlyMap<string, T>, name: string): [plc: T, name: string] {
  const slash = name.indexOf("/");
  if (slash >= 0) return [plcNamed(plcs, name.slice(0, slash).trim()), name.slice(slash + 1).trim()];
  if (plcs.size > 1)
    refuse(
      `There are several PLCs, so ${quote(name)} needs the name of one in front, as ${[...plcs.keys()][0]}/${name}.`,
    );
  return [plcNamed(plcs, undefined), name];
}

export interface PlantSnapshot {
  readonly time: number;
  readonly plcs: Readonly<Record<string, Snapshot>>;
  get(name: string): boolean | number;
}

export class Timeline {
  readonly #histories: ReadonlyMap<string, History>;

  constructor(histories: ReadonlyMap<string, History>) {
    this.#histories = histories;
    const peers = new Map([...histories].map(([name, history]) => [name, pastOf(history)]));
    if (peers.size > 1) for (const [name, past] of peers) past.plant = { name, peers };
  }

  get names(): string[] {
    return [...this.#histories.keys()];
  }

  /** The time that every PLC has reached. */
  get time(): number {
    return Math.min(...[...this.#histories.values()].map(({ time }) => time));
  }

  /** The history of one PLC; without a name, of the only one. */
  of(plc?: string): History {
    return plcNamed(this.#histories, plc);
  }

  /** Each PLC as its last cycle before a time ended. */
  at(time: Duration): PlantSnapshot {
    const snapshots = new Map([...this.#histories].map(([name, history]) => [name, history.atTime(time)]));
    const get = (name: string) => {
      const [snapshot, address] = splitName(snapshots, name);
      return snapshot.get(address);
    };
    return { time: parseDuration(time), plcs: Object.fromEntries(snapshots), get };
  }

  /** The causes are followed over links, into the other PLCs. */
  why(name: string, time?: Duration): Explanation {
    const [history, address] = splitName(this.#histories, name);
    return history.why(address, time === undefined ? undefined : history.cycleAt(time));
  }
}

export const historiesOf = (timeline: Timeline): Map<string, History> =>
  new Map(timeline.names.map((name) => [name, timeline.of(name)]));
