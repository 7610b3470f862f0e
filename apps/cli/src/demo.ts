/** What `rungback` does with no command: runs the built-in example to its fault, rewinds, and asks why. */

import { formatDuration, SECOND, type StateReader } from "@rungback/core";
import { builtInExample, loadPlant } from "./load";
import { count, print, shownValue, table } from "./output";

const SHOWN = ["Running", "BottlePresent", "AirOK", "FillValve", "Stalled", "Fault", "Bottles"];

export async function demo(): Promise<void> {
  const plant = await loadPlant([builtInExample()], {});
  const twin = plant.plc();
  print(
    `A bottle filler on a ${twin.cpu}: ${count(twin.program.rungs.length, "rung")}, with a plant model on its terminals.`,
    "",
  );
  for (let bottles = 0; plant.time < 60 * SECOND; ) {
    plant.run("100ms");
    if (twin.get("Bottles") === bottles) continue;
    bottles = Number(twin.get("Bottles"));
    print(`${formatDuration(plant.time).padStart(8)}  bottle ${Number(bottles.toString(16))} is full`);
  }
  const [error] = twin.errors;
  print(
    "",
    `After ${formatDuration(plant.time)} and ${count(twin.cycle, "cycle")} the line stands, with error ${error?.code}: ${error?.message}, "${twin.messages[0]?.trim()}".`,
  );

  const { history } = twin;
  const began = history.previousChange("Fault") ?? history.cycle;
  const [before, after] = [history.at(began - 1), history.at(began)];
  const row = (name: string) => [name, ...[before, after, twin].map((state: StateReader) => shownValue(state, name))];
  print("", `Rewinding: the fault began in cycle ${began}, at ${formatDuration(after.time)}.`, "");
  print(...table([["", `cycle ${began - 1}`, `cycle ${began}`, "now"], ...SHOWN.map(row)], "  "));
  print(
    "",
    "Why?",
    "",
    String(history.why("Fault")),
    "",
    "Next: rungback studio shows this run as a ladder diagram, and rungback --help lists the commands.",
  );
}
