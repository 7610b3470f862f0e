/** The values that `--set` gives, at the start or at a later time. */

import { isTerminal, locate, momentOf, parseDuration, storedValues, type Value } from "@rungback/core";
import { locating, quote, refuse } from "@rungback/ladder";
import { type Plant, twinsOf } from "@rungback/plant";
import { splitName } from "@rungback/recorder";

interface Setting {
  readonly time: number;
  apply(): void;
}

/** They are checked now, so that a slip does not show an hour into the run. */
export function readSettings(plant: Plant, texts: readonly string[] = []): Setting[] {
  const twins = twinsOf(plant);
  const settings = texts.map((text) =>
    locating({ file: `--set ${text}` }, () => {
      const [, name = "", given = "", time = "0"] =
        /^([^=]+)=([^@]+)(?:@(.+))?$/.exec(text) ??
        refuse(`${quote(text)} is not ADDRESS=VALUE, or ADDRESS=VALUE@TIME.`);
      const [twin, address] = splitName(twins, name.trim());
      const value: Value | Value[] = given.includes(",") ? given.split(",") : given;
      const place = locate(momentOf(twin), address);
      if (!isTerminal(place)) storedValues(place, value);
      return {
        time: parseDuration(time),
        apply: () => locating({ file: `--set ${text}` }, () => twin.set(address, value)),
      };
    }),
  );
  return settings.sort((a, b) => a.time - b.time);
}

/** The plant, with the settings made as their times come. */
export function withSettings(plant: Plant, settings: readonly Setting[]) {
  const waiting = [...settings];
  const runTo = (time: number) => {
    for (let next = waiting[0]; next && next.time <= time; next = waiting[0]) {
      plant.runTo(next.time);
      waiting.shift()?.apply();
    }
    plant.runTo(time);
  };
  runTo(0);
  return {
    runTo,
    get time() {
      return plant.time;
    },
  };
}
