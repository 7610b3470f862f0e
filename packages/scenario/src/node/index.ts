/** Finds and runs scenario files. */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Path, validate } from "@rungback/core";
import { decodeText, formatProblem, isRungbackError, ProblemList, refuse } from "@rungback/ladder";
import { type Plant, YamlFile } from "@rungback/plant";
import {
  beside,
  ONLY_PLC,
  type Overrides,
  openProject,
  pluginsNamed,
  projectOf,
  readPlcEntry,
} from "@rungback/plant/node";
import { isRecorded } from "@rungback/recorder";
import { isFolder, readBytes } from "@rungback/recorder/node";
import type { Coverage } from "../coverage";
import type { Failure, ScenarioRun } from "../results";
import { SCENARIO, SCENARIO_VERSION, type Scenario, type Steps, VERSIONED } from "../schema";
import { type Mismatch, StepRunner } from "../steps";

export interface RunOptions extends Overrides {
  readonly coverage?: Coverage;
  /** Only the scenarios whose names hold this text. */
  readonly filter?: string;
}

export interface ScenarioFile {
  readonly yaml: YamlFile;
  readonly scenarios: readonly { readonly scenario: Scenario; readonly path: Path }[];
}

/** In a folder, project files and included settings lie beside the scenarios. */
function holdsScenarios(file: string): boolean {
  const text = decodeText(readBytes(file));
  return /^(-(\s|$)|scenarios:|\[)/m.test(text) && !/^(units|sequences|screens|rules|plugins):/m.test(text);
}

export function findScenarioFiles(path: string): string[] {
  if (!isFolder(path)) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = join(path, entry.name);
      return entry.isDirectory()
        ? findScenarioFiles(file)
        : /\.ya?ml$/i.test(file) && holdsScenarios(file)
          ? [file]
          : [];
    });
}

export function readScenarioFile(file: string, encoding?: string): ScenarioFile {
  const yaml = new YamlFile(readBytes(file), file, encoding);
  const isList = Array.isArray(yaml.data);
  if (!isList && !yaml.has(["scenarios"]))
    yaml.at([], () => refuse("A scenario file is a list of scenarios, each starting with - name."));
  if (!isList) yaml.checkVersion(SCENARIO_VERSION);
  const list = isList
    ? (yaml.data as unknown[])
    : yaml.at([], () => validate(VERSIONED, yaml.data, "The file")).scenarios;
  const problems = new ProblemList();
  const scenarios = list.flatMap((data, index) => {
    const path = isList ? [index] : ["scenarios", index];
    return (
      problems.attempt({}, () => ({ path, scenario: yaml.at(path, () => validate(SCENARIO, data, "The scenario")) })) ??
      []
    );
  });
  problems.throwIfAny();
  return { yaml, scenarios };
}

async function startPlant(
  yaml: YamlFile,
  path: Path,
  scenario: Scenario,
  { coverage: _, filter: __, ...overrides }: RunOptions,
): Promise<Plant> {
  const {
    name: _name,
    source: _source,
    basis: _basis,
    "expect-check": _check,
    steps: _steps,
    project,
    plugins: names,
    ...entry
  } = scenario;
  const plugins = [...(overrides.plugins ?? []), ...(await pluginsNamed(yaml, [...path, "plugins"], names))];
  const own = readPlcEntry(yaml, path, entry, overrides.encoding, true);
  if (project === undefined) return projectOf(new Map([[ONLY_PLC, own]])).start({ ...overrides, plugins });
  const opened = await openProject(
    [project].flat().map((name) => beside(yaml.name, name)),
    overrides.encoding,
  );
  return yaml.at(path, () => opened.start({ ...own.options, ...overrides, plugins }));
}

function explain({ about }: Mismatch): string | undefined {
  return about && isRecorded(about.twin) ? String(about.twin.history.why(about.name)) : undefined;
}

export async function runScenario(
  { yaml }: ScenarioFile,
  { scenario, path }: ScenarioFile["scenarios"][number],
  options: RunOptions,
): Promise<ScenarioRun> {
  const heading = { file: yaml.name ?? "", line: yaml.lineOf(path), name: scenario.name };
  const failed = (plant: Plant, at: Path, mismatches: readonly Mismatch[]): ScenarioRun => {
    const failures = mismatches.map((one, index): Failure => {
      const { subject, expected, actual } = one;
      return {
        line: yaml.lineOf([...at, ...one.path]),
        message: `${subject}: expected ${expected}, actual ${actual}`,
        expected,
        actual,
        why: index === 0 ? explain(one) : undefined,
      };
    });
    return { ...heading, passed: false, invalid: false, failures, plant };
  };
  try {
    const plant = await startPlant(yaml, path, scenario, options);
    for (const name of plant.names) options.coverage?.attach(plant.plc(name));
    const runner = new StepRunner(plant);
    const findings = scenario["expect-check"] ? runner.check(scenario["expect-check"]) : [];
    if (findings.length > 0) return failed(plant, [...path, "expect-check"], findings);
    for (const [index, step] of scenario.steps.entries()) {
      const [[key, value]] = Object.entries(step) as [[keyof Steps, never]];
      const at = [...path, "steps", index, key];
      const mismatches = yaml.at(at, () => runner.perform(key, value, (name) => yaml.offsetOf([...at, name])));
      if (mismatches?.length) return failed(plant, at, mismatches);
    }
    return { ...heading, passed: true, invalid: false, failures: [] };
  } catch (error) {
    if (!isRungbackError(error)) throw error;
    const failures = error.problems.map((problem) => {
      const isHere = problem.source?.file === yaml.name;
      return {
        line: (isHere && problem.source?.line) || heading.line,
        message: formatProblem(isHere ? { ...problem, source: undefined } : problem),
      };
    });
    return { ...heading, passed: false, invalid: true, failures };
  }
}

/** Reads every file first, so that all slips in them are reported at once. */
export async function* runScenarioFiles(paths: readonly string[], options: RunOptions): AsyncGenerator<ScenarioRun> {
  const problems = new ProblemList();
  const files = paths
    .flatMap(findScenarioFiles)
    .flatMap((file) => problems.attempt({ file }, () => readScenarioFile(file, options.encoding)) ?? []);
  problems.throwIfAny();
  const wanted = files.flatMap((file) =>
    file.scenarios
      .filter(({ scenario }) => scenario.name.includes(options.filter ?? ""))
      .map((entry) => [file, entry] as const),
  );
  if (wanted.length === 0) refuse(`No scenario was found in ${paths.join(", ")}.`);
  for (const [file, entry] of wanted) yield await runScenario(file, entry, options);
}
