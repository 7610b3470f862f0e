/** The values of some addresses and terminals over time, for charts and exports. */

import { isTerminal, locate, type Moment, namesOf, valueAt } from "@rungback/core";
import { addressKey, crossReference, formatAddress } from "@rungback/ladder";
import type { Past, Place } from "./past";
import { Player } from "./player";

export interface Signal {
  readonly name: string;
  readonly place: Place;
  readonly kind: "bit" | "word" | "level";
}

export interface Sample {
  readonly cycle: number;
  readonly time: number;
  readonly values: readonly number[];
}

export function signalOf(moment: Moment, place: Place): Signal {
  if (isTerminal(place)) return { name: place.name, place, kind: place.kind === "digital" ? "bit" : "level" };
  return {
    name: namesOf(moment.program).describe(place)?.name ?? formatAddress(place),
    place,
    kind: place.bit === undefined ? "word" : "bit",
  };
}

/** The signals that are named; without names, all that the program uses outside SR, and the analog terminals. */
export function signalsOf(past: Past, names: readonly string[]): Signal[] {
  const { moment } = past.seek(past.lastCycle);
  if (names.length > 0) return names.map((name) => ({ ...signalOf(moment, locate(moment, name)), name }));
  const used = crossReference(moment.program, past.tape.catalog.instructionSet).map(({ address }) => address);
  const wanted = used.filter(({ area, bit }) => area !== "SR" && !(area === "TC" && bit === undefined));
  const levels = moment.rack.terminals.all.filter(({ kind }) => kind === "analog");
  return [...new Map(wanted.map((address) => [addressKey(address), address])).values(), ...levels].map((place) =>
    signalOf(moment, place),
  );
}

/** The values at `from`, and then at each cycle in which one of them changed. It replays a span at a time, as it is read. */
export function* samplesOf(past: Past, signals: readonly Signal[], from: number, to: number): Generator<Sample> {
  const places = signals.map(({ place }) => place);
  past.verify(past.checkCycle(from));
  const player = new Player(past.tape).seek(from);
  const read = (moment: Moment): Sample => ({
    cycle: moment.cycle,
    time: moment.time,
    values: places.map((place) => Number(valueAt(moment, place))),
  });
  let last = read(player.moment);
  yield last;
  while (player.machine.cycle < past.checkCycle(to)) {
    const batch: Sample[] = [];
    const visit = (moment: Moment) => {
      if (places.every((place, index) => Number(valueAt(moment, place)) === last.values[index])) return false;
      last = read(moment);
      return batch.push(last) >= 500;
    };
    past.follow(places, player.machine.cycle, to, visit, player);
    yield* batch;
  }
}
