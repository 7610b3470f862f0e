/** The commands that ask a recording about one moment: `inspect` and `why`. */

import { formatDuration, formatValue } from "@rungback/core";
import { padDigits } from "@rungback/ladder";
import { type History, historiesOf, pastOf, type Recording, splitName } from "@rungback/recorder";
import { isRecordingFile } from "@rungback/recorder/node";
import type { Command } from "commander";
import { cycleOf, loadRecording, type MomentFlags } from "../load";
import { collectNames, duration, type PluginFlags, withPluginOption } from "../options";
import { count, print, printJson, table } from "../output";
import { stateData, stateLines } from "../state-report";

interface Flags extends PluginFlags, MomentFlags {
  readonly plc?: string;
  readonly watch?: readonly string[];
  readonly steps?: boolean;
  readonly since?: string;
  readonly json?: boolean;
}

function summaryOf(recording: Recording) {
  const plcs = [...historiesOf(recording)].map(([name, history]) => {
    const { cpu, program, units } = history.at(0);
    const { cycle: cycles, time, bookmarks } = history;
    return {
      name,
      cpu,
      instructions: program.instructions.length,
      units: units.map(({ name: unit, model }) => `${unit} (${model})`),
      cycles,
      time,
      inputs: pastOf(history).tape.inputs.length,
      bookmarks,
    };
  });
  return { version: recording.version, complete: recording.complete, plugins: recording.plugins, plcs };
}

function summaryLines({ version, complete, plugins, plcs }: ReturnType<typeof summaryOf>): string[] {
  return [
    `Recording of format version ${version}${complete ? "" : ", cut short"}; plugins: ${plugins.map(({ name }) => name).join(", ")}`,
    ...plcs.flatMap(({ name, instructions, units, cycles, time, inputs, bookmarks }) => [
      `${name}: ${count(instructions, "instruction")}, ${count(cycles, "cycle")} in ${formatDuration(time)}, ${count(inputs, "input")}`,
      ...(units.length > 0 ? [`  Units: ${units.join(", ")}`] : []),
      ...bookmarks.map((bookmark) => `  Bookmark "${bookmark.name}": cycle ${bookmark.cycle}`),
    ]),
  ];
}

const shown = (value: unknown) => (typeof value === "boolean" ? formatValue(value) : JSON.stringify(value));

function stepLines(history: History, cycle: number): string {
  const rows = history.steps(cycle).map(({ address, rung, instruction, condition, flags, changes }) => [
    padDigits(address, 5),
    `rung ${rung}`,
    instruction,
    condition ? "ON" : "OFF",
    flags.join(" "),
    changes
      .map((change) => `${change.address} = ${formatValue(change.after)}`)
      .slice(0, 4)
      .join(", "),
  ]);
  return table(rows).join("\n");
}

async function inspect(file: string, flags: Flags): Promise<void> {
  const recording = await loadRecording(file, flags);
  const history = recording.of(flags.plc ?? recording.names[0]);
  const snapshot = history.at(cycleOf(history, flags));
  const states = new Map(
    [...historiesOf(recording)].map(([name, other]) => [
      name,
      other === history ? snapshot : other.atTime(snapshot.time),
    ]),
  );
  const { watch = [], since } = flags;
  const differences =
    since === undefined ? undefined : history.diff(cycleOf(history, { cycle: since }), snapshot.cycle);
  if (flags.json) {
    printJson({
      ...stateData(states, watch),
      recording: summaryOf(recording),
      steps: flags.steps && history.steps(snapshot.cycle),
      differences,
    });
    return;
  }
  if (flags.cycle === undefined && flags.time === undefined) print(...summaryLines(summaryOf(recording)));
  print(...stateLines(states, watch));
  if (flags.steps) print(stepLines(history, snapshot.cycle));
  const value = (address: string, given: unknown) =>
    typeof given === "number" && !/\.[a-z]/.test(address) ? formatValue(given) : shown(given);
  if (differences)
    print(
      table(
        differences.map(({ address, symbol = "", before, after }) => [
          address,
          symbol,
          `${value(address, before)} -> ${value(address, after)}`,
        ]),
      ).join("\n"),
    );
}

/** The recording and the address can come in either order. */
async function why(first: string, second: string, flags: Flags): Promise<void> {
  const isFile = (name: string) => {
    try {
      return isRecordingFile(name);
    } catch {
      return false;
    }
  };
  const [file, name] = !isFile(first) && isFile(second) ? [second, first] : [first, second];
  const recording = await loadRecording(file, flags);
  const [history, address] =
    flags.plc === undefined ? splitName(historiesOf(recording), name) : [recording.of(flags.plc), name];
  const explanation = history.why(address, cycleOf(history, flags));
  if (flags.json) printJson(explanation);
  else print(String(explanation));
}

const withMomentOptions = (command: Command) =>
  withPluginOption(
    command
      .option("--cycle <cycle>", "a cycle's number, or a bookmark (default: the last)")
      .option("--time <time>", "a simulated time, such as 2h15min", duration)
      .option("--plc <name>", "in a plant, the PLC whose cycles are meant")
      .option("--json", "print the result as JSON"),
  );

export const inspectCommand = (program: Command): Command =>
  withMomentOptions(
    program
      .command("inspect")
      .description("show a recording, or one moment of it")
      .argument("<recording>")
      .option("--watch <address>", "show its value", collectNames)
      .option("--steps", "list the cycle instruction by instruction")
      .option("--since <cycle>", "list what differs from that cycle"),
  ).action(inspect);

export const whyCommand = (program: Command): Command =>
  withMomentOptions(
    program
      .command("why")
      .description("explain a value in a recording, back to the inputs that caused it")
      .argument("<recording>")
      .argument("<address>"),
  ).action(why);
