import { formatDuration, formatValue } from "@rungback/core";
import { openProject } from "@rungback/plant/node";
import { compare, pastOf } from "@rungback/recorder";
import type { Command } from "commander";
import { loadRecording } from "../load";
import { collectNames, duration, type LoadFlags, withFileOptions } from "../options";
import { count, notify, print, printJson } from "../output";

interface Flags extends LoadFlags {
  readonly watch?: readonly string[];
  readonly tolerance?: number;
  readonly json?: boolean;
}

async function diff(file: string, programFiles: string[], flags: Flags): Promise<void> {
  const { encoding, addEnd, watch: outputs, tolerance } = flags;
  const recording = await loadRecording(file, flags);
  const plc = recording.names.length > 1 ? flags.plc : undefined;
  const past = pastOf(recording.of(plc));
  const { catalog, configuration } = past.tape;
  const edited = (await openProject(programFiles, encoding)).start({
    plugins: catalog.plugins,
    cpu: configuration.cpu,
    encoding,
    addEnd,
    plc: plc ? undefined : flags.plc,
    record: false,
  });
  const comparison = compare(past, edited.plc(edited.names.length > 1 ? plc : undefined).program, {
    outputs,
    tolerance,
  });
  const { divergence, skippedInputs, time } = comparison;
  if (skippedInputs > 0) notify(`${count(skippedInputs, "recorded input")} could not be given to the edited program.`);
  if (flags.json) printJson({ same: !divergence, ...comparison });
  else if (!divergence)
    print(`No difference in ${count(comparison.outputs.length, "output")} over ${formatDuration(time)}.`);
  else {
    const shown = (value: boolean | number) => (Number.isInteger(Number(value)) ? formatValue(value) : String(value));
    print(
      `The outputs first differ at ${formatDuration(divergence.time)}, for longer than the tolerance of ${formatDuration(divergence.tolerance)}:`,
      `  ${divergence.output} is ${shown(divergence.recorded)} in the recording (cycle ${divergence.recordedCycle}) and ${shown(divergence.edited)} with the edited program (cycle ${divergence.editedCycle}).`,
    );
  }
  if (divergence) process.exitCode = 1;
}

export const diffCommand = (program: Command): Command =>
  withFileOptions(
    program
      .command("diff")
      .description("feed a recording's inputs to an edited program, and report where the outputs first differ")
      .argument("<recording>")
      .argument("<files...>", "the edited program's files, or its project file")
      .option("--watch <address>", "compare these in place of the outputs", collectNames)
      .option("--tolerance <time>", "how much earlier or later an output may change", duration)
      .option("--json", "print the result as JSON"),
  ).action(diff);
