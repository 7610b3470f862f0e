import { formatDuration, formatValue, machineOf, SECOND } from "@rungback/core";
import { refuse } from "@rungback/ladder";
import { type Plant, pace, twinsOf } from "@rungback/plant";
import { historiesOf, pastOf, samplesOf, signalsOf, splitName } from "@rungback/recorder";
import { recordTo } from "@rungback/recorder/node";
import type { Command } from "commander";
import { interrupted, loadPlant } from "../load";
import {
  collect,
  collectNames,
  duration,
  type LoadFlags,
  type RecordFlags,
  speed,
  wholeNumber,
  withLoadOptions,
  withRecordOptions,
} from "../options";
import { count, notify, Progress, print, printJson, table } from "../output";
import { readSettings, withSettings } from "../settings";
import { stateData, stateLines, valueIn } from "../state-report";

interface Flags extends LoadFlags, RecordFlags {
  readonly for?: number;
  readonly cycles?: number;
  readonly set?: readonly string[];
  readonly watch?: readonly string[];
  readonly changes?: boolean;
  readonly why?: readonly string[];
  readonly speed?: number;
  readonly traced?: boolean;
  readonly skipIdle: boolean;
  readonly json?: boolean;
}

function changesOf(plant: Plant, names: readonly string[]) {
  const histories = historiesOf(plant.history);
  const changes = names.flatMap((name) => {
    const [history, address] = splitName(histories, name);
    const signals = signalsOf(pastOf(history), [address]);
    const kind = signals[0]?.kind;
    return [...samplesOf(pastOf(history), signals, 0, history.cycle)]
      .slice(1)
      .map(({ cycle, time, values: [level = 0] }) => {
        const value = kind === "bit" ? level === 1 : level;
        return { name, cycle, time, value, shown: kind === "level" ? String(level) : formatValue(value) };
      });
  });
  return changes.sort((a, b) => a.time - b.time);
}

async function runFor(subject: ReturnType<typeof withSettings>, plant: Plant, flags: Flags): Promise<void> {
  const [first] = plant.names;
  const [until, progress] = [flags.for ?? SECOND, new Progress()];
  if (flags.cycles !== undefined) {
    for (const twin = plant.plc(first); twin.cycle < flags.cycles; subject.runTo(twin.time))
      plant.scan(flags.set?.some((text) => text.includes("@")) ? 1 : flags.cycles, first);
    return;
  }
  const onSlice = () =>
    progress.update(
      () =>
        `${formatDuration(plant.time)} of ${formatDuration(until)} (${Math.floor((100 * plant.time) / until)} %), ${count(plant.plc(first).cycle, "cycle")}`,
    );
  const pacing = pace(subject, { speed: flags.speed ?? Number.POSITIVE_INFINITY, until, onSlice });
  void interrupted().then(pacing.stop);
  await pacing.done.finally(() => progress.clear());
  if (plant.time < until) notify(`Stopped at ${formatDuration(plant.time)}.`);
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { watch = [], why = [], record, force: overwrite } = flags;
  if (flags.for !== undefined && flags.cycles !== undefined) refuse("Give either --for or --cycles.");
  const needsHistory = record !== undefined || flags.changes === true || why.length > 0;
  const plant = await loadPlant(files, flags, {
    execution: flags.traced ? "traced" : "compiled",
    skipIdle: flags.skipIdle,
    record: needsHistory,
  });
  const twins = twinsOf(plant);
  for (const name of [...watch, ...why]) valueIn(twins, name);
  const subject = withSettings(plant, readSettings(plant, flags.set));
  const file = record === undefined ? undefined : recordTo(plant, record, { overwrite });
  await runFor(subject, plant, flags).finally(() => file?.close());

  const changes = flags.changes ? changesOf(plant, watch) : [];
  const explanations = why.map((name) => plant.history.why(name));
  const execution = machineOf(plant.plc(plant.names[0])).cpu.compiles ? "compiled" : "traced";
  if (flags.json)
    printJson({
      ...stateData(twins, watch),
      execution,
      changes: flags.changes && changes.map(({ shown: _, ...change }) => change),
      why: flags.why && explanations,
    });
  else
    print(
      ...[
        table(changes.map(({ time, cycle, name, shown }) => [formatDuration(time), `cycle ${cycle}`, name, shown])),
        stateLines(twins, watch),
        explanations.map(String),
      ]
        .map((lines) => lines.join("\n"))
        .filter(Boolean),
    );
  const errors = [...twins.values()].flatMap((twin) => twin.errors);
  if (errors.some(({ code }) => code === "F0"))
    notify("Give the section that ends with END(01) too, or add one with --add-end.");
  if (errors.some(({ fatal }) => fatal)) process.exitCode = 1;
}

export const runCommand = (program: Command): Command =>
  withLoadOptions(
    withRecordOptions(
      program
        .command("run")
        .description("run a program or a project, and show how it stands at the end")
        .argument("[files...]", "program files in order, or a project file")
        .option("--for <time>", "simulated time to run, such as 10min (default: 1s)", duration)
        .option("--cycles <count>", "cycles to run, in place of a time", wholeNumber)
        .option("--set <address=value[@time]>", "set a bit, word or terminal, at the start or at a time", collect)
        .option("--watch <address>", "show its value at the end", collectNames)
        .option("--changes", "also list each change of the watched values")
        .option("--why <address>", "explain its value at the end", collectNames)
        .option("--speed <factor>", "run against the wall clock; 1 is real time", speed)
        .option("--traced", "execute with the tracer in place of the compiler")
        .option("--no-skip-idle", "run idle cycles too")
        .option("--json", "print the result as JSON"),
    ),
  ).action(run);
