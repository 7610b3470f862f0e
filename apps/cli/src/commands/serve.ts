import { existsSync, renameSync, writeFileSync } from "node:fs";
import { formatDuration } from "@rungback/core";
import { refuse } from "@rungback/ladder";
import { type Plant, pace, readMemoryFile } from "@rungback/plant";
import { onFile, readBytes, recordTo } from "@rungback/recorder/node";
import { retainedMemory } from "@rungback/serve";
import type { Command } from "commander";
import { interrupted, loadPlant } from "../load";
import {
  collect,
  duration,
  type LoadFlags,
  type RecordFlags,
  speed,
  withLoadOptions,
  withRecordOptions,
} from "../options";
import { notify } from "../output";
import { type ServiceFlags, startServices, withServiceOptions } from "../services";
import { readSettings, withSettings } from "../settings";

interface Flags extends LoadFlags, RecordFlags, ServiceFlags {
  readonly speed?: number;
  readonly for?: number;
  readonly set?: readonly string[];
  readonly retain?: string;
}

const SAVE_INTERVAL = 2000;

/** Saves through a second file, so that a crash leaves either the old contents or the new. */
function retainer(plant: Plant, file: string): () => void {
  if (plant.names.length > 1) refuse("--retain keeps the memory of one PLC, and this project has several.");
  let saved: string | undefined;
  return () => {
    const text = retainedMemory(plant.plc());
    if (text === saved) return;
    onFile(file, () => {
      writeFileSync(`${file}.new`, text);
      renameSync(`${file}.new`, file);
    });
    saved = text;
  };
}

async function serve(files: string[], flags: Flags): Promise<void> {
  const { retain, record } = flags;
  if (flags.hostLink === undefined && flags.modbus === undefined && !flags.tie)
    refuse("There is nothing to serve.", "Give --host-link PORT, --modbus PORT or --tie.");
  const memory = retain !== undefined && existsSync(retain) ? readMemoryFile(readBytes(retain), retain) : {};
  const plant = await loadPlant(files, flags, { memory, record: record !== undefined });
  const subject = withSettings(plant, readSettings(plant, flags.set));
  const save = retain === undefined ? undefined : retainer(plant, retain);
  plant.changes$.subscribe(
    (event) => event.type === "error" && notify(`${formatDuration(event.time)}: error ${event.code}. ${event.cause}`),
  );
  const ended = interrupted();
  const closeServices = await startServices(plant, flags);
  try {
    const file = record === undefined ? undefined : recordTo(plant, record, { overwrite: flags.force });
    let savedAt = 0;
    const onSlice = () => {
      if (performance.now() - savedAt < SAVE_INTERVAL) return;
      savedAt = performance.now();
      save?.();
      file?.flush();
    };
    const pacing = pace(subject, { speed: flags.speed, until: flags.for, onSlice });
    void ended.then(pacing.stop);
    notify("Running. Ctrl-C stops.");
    await pacing.done.finally(() => {
      save?.();
      file?.close();
    });
  } finally {
    await closeServices();
  }
  if (plant.names.some((name) => plant.plc(name).errors.some(({ fatal }) => fatal))) process.exitCode = 1;
}

export const serveCommand = (program: Command): Command =>
  withLoadOptions(
    withRecordOptions(
      withServiceOptions(
        program
          .command("serve")
          .description("run in real time, for Host Link, serial and Modbus clients")
          .argument("[files...]", "program files in order, or a project file"),
      )
        .option("--speed <factor>", "simulated seconds for each real one, or max (default: 1)", speed)
        .option("--for <time>", "stop after this much simulated time", duration)
        .option("--set <address=value[@time]>", "set a bit, word or terminal, at the start or at a time", collect)
        .option("--retain <file>", "keep HR, AR, DM, EM and counters in this file across restarts"),
    ),
  ).action(serve);
