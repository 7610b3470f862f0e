/** Turns the description of one PLC in a YAML file into a twin, reading the files that it names. */

import { dirname, isAbsolute, join } from "node:path";
import type { DataProblem, MemoryContents, Path } from "@rungback/core";
import { isRungbackError, type Problem, type ProgramFile, RungbackError, refuse } from "@rungback/ladder";
import { newTwin, type Twin, type TwinOptions } from "@rungback/recorder";
import { readBytes } from "@rungback/recorder/node";
import { readMemoryFile } from "../memory-file";
import { type PlcEntry, PROJECT_VERSION } from "../project-schema";
import { YamlFile } from "../yaml-file";

/** What a caller adds to every PLC, or puts in place of what the file says. */
export type Overrides = Partial<TwinOptions>;

export interface PlcSource {
  readonly options: TwinOptions;
  /** The files that it was read from. */
  readonly files: readonly string[];
  /** Gives a problem of its options the place in a file that it came from. */
  place(problem: DataProblem): Problem;
}

/** Files from Windows have backslashes. */
export const beside = (file: string | undefined, path: string): string =>
  isAbsolute(path) ? path : join(dirname(file ?? "."), path.replaceAll("\\", "/"));

export const programFile = (name: string): ProgramFile => ({ name, content: readBytes(name) });

/** `inline`: the key `program` always holds a listing, as in a scenario. */
export function readPlcEntry(
  yaml: YamlFile,
  path: Path,
  entry: PlcEntry,
  encoding?: string,
  inline = false,
): PlcSource {
  const files: string[] = [];
  const includes = new Map<unknown, YamlFile>();
  const read = (name: string, at: Path) => {
    files.push(beside(yaml.name, name));
    try {
      return programFile(beside(yaml.name, name));
    } catch (error) {
      return yaml.at([...path, ...at], () => refuse((error as Error).message));
    }
  };
  const programOf = (given: unknown, at: Path) =>
    typeof given === "string" && (inline || given.includes("\n"))
      ? { name: yaml.name, content: given, firstLine: yaml.firstLineOf([...path, ...at]) }
      : [given].flat().map((name) => read(String(name), at));
  const { program, memory = [], units = [], cassette, ...settings } = entry;
  const coding = encoding ?? (settings.encoding as string | undefined);

  const withInclude = ({ include, ...unit }: NonNullable<PlcEntry["units"]>[number], index: number) => {
    if (include === undefined) return unit;
    const { name, content } = read(include, ["units", index, "include"]);
    const included = new YamlFile(content, name, coding);
    if (typeof included.data !== "object" || Array.isArray(included.data))
      included.at([], () => refuse("An included file holds settings of the Unit, as keys and values."));
    included.checkVersion(PROJECT_VERSION);
    includes.set(index, included);
    const { version: _, ...own } = included.data as Record<string, unknown>;
    return { ...own, ...unit };
  };
  const contents = [memory].flat().map((part): MemoryContents => {
    const file = typeof part === "string" ? read(part, ["memory"]) : undefined;
    return file ? readMemoryFile(file.content, file.name, coding) : (part as MemoryContents);
  });
  const onCassette = (cassette as { program?: unknown } | undefined)?.program;
  const options = {
    ...settings,
    program: program === undefined ? undefined : programOf(program, ["program"]),
    memory: Object.assign({}, ...contents),
    units: units.map(withInclude),
    cassette:
      onCassette === undefined
        ? cassette
        : { ...(cassette as object), program: programOf(onCassette, ["cassette", "program"]) },
  } as TwinOptions;

  function place(problem: DataProblem): Problem {
    const [key, index, ...rest] = problem.path ?? [];
    const included = key === "units" ? includes.get(index) : undefined;
    return included?.has(rest.slice(0, 1)) && rest.length > 0
      ? included.place({ ...problem, path: rest })
      : yaml.place(problem, path);
  }
  return { options, files, place };
}

export function twinFrom({ options, place }: PlcSource, { memory, units = [], ...overrides }: Overrides): Twin {
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  try {
    return newTwin({
      ...options,
      ...given,
      memory: { ...options.memory, ...memory },
      units: [...(options.units ?? []), ...units],
    });
  } catch (error) {
    throw isRungbackError(error) ? new RungbackError(error.problems.map(place), { cause: error }) : error;
  }
}
