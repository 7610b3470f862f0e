import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { refuse } from "@rungback/ladder";
import { csv, historiesOf, pastOf, signalsOf, splitName, type Track, vcd } from "@rungback/recorder";
import { createFile, onFile } from "@rungback/recorder/node";
import { type Command, Option } from "commander";
import { loadRecording } from "../load";
import { collectNames, duration, type PluginFlags, withPluginOption } from "../options";

interface Flags extends PluginFlags {
  readonly output?: string;
  readonly format?: "vcd" | "csv";
  readonly watch?: readonly string[];
  readonly from?: number;
  readonly to?: number;
  readonly force?: boolean;
}

function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < 65_536) continue;
    yield block;
    block = "";
  }
  yield block;
}

async function exportRecording(file: string, target: string | undefined, flags: Flags): Promise<void> {
  const { output = target, watch = [], from = 0, to } = flags;
  const format =
    flags.format ??
    (output === undefined ? "csv" : /\.(vcd|csv)$/i.exec(output)?.[1]?.toLowerCase()) ??
    refuse("Name the file .vcd or .csv, or give --format.");
  if (to !== undefined && to < from) refuse("--to lies before --from.");
  const histories = historiesOf(await loadRecording(file, flags));
  const named = watch.map((name) => splitName(histories, name));
  const tracks = [...histories].flatMap(([plc, history]): Track[] => {
    const names = named.filter(([owner]) => owner === history).map(([, name]) => name);
    const past = pastOf(history);
    const span = { from: history.cycleAt(from), to: to === undefined ? history.cycle : history.cycleAt(to) };
    return watch.length > 0 && names.length === 0
      ? []
      : [{ plc: histories.size > 1 ? plc : undefined, past, signals: signalsOf(past, names), ...span }];
  });
  const text = Readable.from(inBlocks((format === "vcd" ? vcd : csv)(tracks)));
  await pipeline(
    text,
    output === undefined ? process.stdout : createWriteStream("", { fd: createFile(output, flags.force) }),
  ).catch((error) =>
    onFile(output ?? "", () => {
      throw error;
    }),
  );
}

export const exportCommand = (program: Command): Command =>
  withPluginOption(
    program
      .command("export")
      .description("write the signals of a recording as VCD or CSV")
      .argument("<recording>")
      .argument("[file]", "the .vcd or .csv file to write (default: standard output)")
      .option("-o, --output <file>", "the same as the file argument")
      .addOption(new Option("--format <format>", "where the file's name does not say").choices(["vcd", "csv"]))
      .option("--watch <address>", "export these (default: all that the program uses)", collectNames)
      .option("--from <time>", "start at this simulated time", duration)
      .option("--to <time>", "end at this simulated time", duration)
      .option("--force", "overwrite the file if it exists"),
  ).action(exportRecording);
