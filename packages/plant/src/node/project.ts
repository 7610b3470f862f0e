/** Opens what a user names: a project file, its folder, or program files. */

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Path, type Plugin, validate } from "@rungback/core";
import { ProblemList, refuse } from "@rungback/ladder";
import { isFolder, readBytes } from "@rungback/recorder/node";
import type { PlantModel } from "../model";
import { Plant } from "../plant";
import { PLC_KEYS, PROJECT, PROJECT_VERSION } from "../project-schema";
import { YamlFile } from "../yaml-file";
import { loadDefault, loadPlugins } from "./modules";
import { type Overrides, type PlcSource, programFile, readPlcEntry, twinFrom } from "./plc-entry";

export const PROJECT_FILE = "rungback.yaml";
/** The name of the PLC where there is only one. */
export const ONLY_PLC = "plc";

export interface Project {
  /** Every file that it was read from, but for code. */
  readonly files: readonly string[];
  /** The plugins that it names. */
  readonly plugins: readonly Plugin[];
  /** A new plant, powered up. `overrides.plugins` come before the project's own. */
  start(overrides?: Overrides): Plant;
}

export function projectOf(
  sources: ReadonlyMap<string, PlcSource>,
  plugins: readonly Plugin[] = [],
  assemble = (make: (parts: object) => Plant) => make({}),
): Project {
  return {
    files: [...sources.values()].flatMap(({ files }) => files),
    plugins,
    start(overrides = {}) {
      const problems = new ProblemList();
      const all = { ...overrides, plugins: [...(overrides.plugins ?? []), ...plugins] };
      const twins = [...sources].flatMap(
        ([name, source]) => problems.attempt({}, () => [[name, twinFrom(source, all)] as const]) ?? [],
      );
      problems.throwIfAny();
      return assemble((parts) => new Plant({ twins: new Map(twins), ...parts }));
    },
  };
}

/** Runs loading work, and gives its problems the line of a key. */
async function loadingAt<T>(yaml: YamlFile, path: Path, work: Promise<T>): Promise<T> {
  return work.catch((error) =>
    yaml.at(path, () => {
      throw error;
    }),
  );
}

export async function pluginsNamed(yaml: YamlFile, path: Path, names: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const [index, name] of names.entries())
    plugins.push(...(await loadingAt(yaml, [...path, index], loadPlugins(name, dirname(yaml.name ?? ".")))));
  return plugins;
}

async function readProjectFile(file: string, encoding: string | undefined): Promise<Project> {
  const yaml = new YamlFile(readBytes(file), file, encoding);
  if (Array.isArray(yaml.data))
    yaml.at([], () => refuse("This is a scenario file, not a project.", "Run it with rungback test."));
  yaml.checkVersion(PROJECT_VERSION);
  const {
    version: _,
    plugins: names,
    plcs,
    links,
    model: modelFile,
    ...only
  } = yaml.at([], () => validate(PROJECT, yaml.data, "The project"));
  const stray = plcs && Object.keys(PLC_KEYS).find((key) => key in only);
  if (stray) yaml.at([stray], () => refuse(`With plcs, the key ${stray} belongs under each PLC.`));
  const entries = plcs
    ? Object.entries(plcs).map(([name, entry]) => [name, readPlcEntry(yaml, ["plcs", name], entry, encoding)] as const)
    : [[ONLY_PLC, readPlcEntry(yaml, [], only, encoding)] as const];
  const plugins = await pluginsNamed(yaml, ["plugins"], names);
  const model =
    modelFile === undefined
      ? undefined
      : ((await loadingAt(yaml, ["model"], loadDefault(modelFile, dirname(file)))) as PlantModel);
  const project = projectOf(new Map(entries), plugins, (make) =>
    yaml.at([links.length > 0 ? "links" : "model"], () => make({ links, model })),
  );
  return { ...project, files: [file, ...project.files] };
}

export async function openProject(paths: readonly string[], encoding?: string): Promise<Project> {
  const files = paths.map((path) => (isFolder(path) ? join(path, PROJECT_FILE) : path));
  const project = files.find((file) => /\.ya?ml$/i.test(file));
  if (project && !existsSync(project) && paths.some(isFolder))
    refuse(`${dirname(project)} is a folder with no ${PROJECT_FILE}.`, "Name the program files in it, in order.");
  if (project && files.length > 1) refuse("Give either one project file, or program files.");
  if (project) return readProjectFile(project, encoding);
  const problems = new ProblemList();
  const program = files.flatMap((file) => problems.attempt({}, () => programFile(file)) ?? []);
  problems.throwIfAny();
  return projectOf(new Map([[ONLY_PLC, { options: { program, encoding }, files, place: (problem) => problem }]]));
}
