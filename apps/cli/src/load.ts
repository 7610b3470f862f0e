/** Opens what the command line names: a program, a project or a recording. */

import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Duration, Plugin } from "@rungback/core";
import { refuse } from "@rungback/ladder";
import { withStandardPlugins } from "@rungback/main/standard-plugins";
import { type Plant, readMemoryFile } from "@rungback/plant";
import { loadPlugins, type Overrides, openProject, PROJECT_FILE, type Project } from "@rungback/plant/node";
import type { History, Recording } from "@rungback/recorder";
import { openRecordingFile, readBytes } from "@rungback/recorder/node";
import type { LoadFlags, PluginFlags } from "./options";
import { notify } from "./output";

/** A file that ships in the package, whether this runs from its source or from its bundle. */
export function packageFile(...path: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "examples")) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, ...path);
}

export const builtInExample = (): string => packageFile("examples", "filler", PROJECT_FILE);

export async function pluginsOf({ plugin = [] }: PluginFlags): Promise<Plugin[]> {
  const own: Plugin[] = [];
  for (const name of plugin) own.push(...(await loadPlugins(name, ".")));
  return withStandardPlugins(own);
}

export async function overridesOf(flags: LoadFlags): Promise<Overrides> {
  const { cpu, unit: units, mode, cycleTime, encoding, plc, addEnd, memory = [] } = flags;
  const contents = Object.assign({}, ...memory.map((file) => readMemoryFile(readBytes(file), file, encoding)));
  return { cpu, units, mode, cycleTime, encoding, plc, addEnd, memory: contents, plugins: await pluginsOf(flags) };
}

/** With no file named, the project in the present folder. */
function orProjectHere(files: readonly string[]): readonly string[] {
  if (files.length > 0) return files;
  return statSync(PROJECT_FILE, { throwIfNoEntry: false })
    ? [PROJECT_FILE]
    : refuse(`Name program files or a project file; this folder has no ${PROJECT_FILE}.`);
}

export function startPlant(project: Project, overrides: Overrides): Plant {
  const plant = project.start(overrides);
  for (const name of plant.names) for (const notice of plant.plc(name).program.notices) notify(notice);
  return plant;
}

export async function loadPlant(files: readonly string[], flags: LoadFlags, more: Overrides = {}): Promise<Plant> {
  const overrides = await overridesOf(flags);
  const project = await openProject(orProjectHere(files), flags.encoding);
  return startPlant(project, { ...overrides, ...more, memory: { ...overrides.memory, ...more.memory } });
}

export async function loadRecording(file: string, flags: PluginFlags): Promise<Recording> {
  const recording = openRecordingFile(file, await pluginsOf(flags));
  for (const message of recording.notices) notify({ message, source: { file } });
  return recording;
}

export interface MomentFlags {
  readonly cycle?: string;
  readonly time?: Duration;
}

/** The cycle that the flags name: by number, by bookmark or by time. */
export function cycleOf(history: History, { cycle, time }: MomentFlags): number {
  if (cycle !== undefined && time !== undefined) refuse("Give either --cycle or --time.");
  if (time !== undefined && Number(time) > history.time)
    notify("The recording ends before that time, so this is its last cycle.");
  if (time !== undefined) return history.cycleAt(time);
  return cycle === undefined ? history.cycle : history.at(/^-?[\d.]+$/.test(cycle) ? Number(cycle) : cycle).cycle;
}

/** Resolves at Ctrl-C, or when the process is asked to end. */
export const interrupted = (): Promise<void> =>
  new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => resolve());
  });
