import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { formatLocation } from "@rungback/ladder";
import { onFile, recordTo } from "@rungback/recorder/node";
import { Coverage, describeFailure, junit, type ProgramCoverage, type ScenarioResult } from "@rungback/scenario";
import { runScenarioFiles } from "@rungback/scenario/node";
import type { Command } from "commander";
import { pluginsOf } from "../load";
import { type PluginFlags, withPluginOption } from "../options";
import { count, notify, print, printJson } from "../output";

interface Flags extends PluginFlags {
  readonly filter?: string;
  readonly coverage?: boolean;
  readonly keep?: string;
  readonly force?: boolean;
  readonly traced?: boolean;
  readonly encoding?: string;
  readonly json?: boolean;
  readonly junit?: string;
}

const STATES = { partly: "only some outputs executed", off: "never executed", unreached: "never reached", on: "" };

function coverageLines({ name, rungs, covered }: ProgramCoverage): string[] {
  const missed = rungs
    .filter(({ state }) => state !== "on")
    .map(({ rung, source, state }) => `  rung ${rung} (${formatLocation(source)}): ${STATES[state]}`);
  return [
    `Coverage of ${name}: ${covered} of ${count(rungs.length, "rung")} (${Math.floor((100 * covered) / (rungs.length || 1))} %)`,
    ...missed,
  ];
}

function failureLines(result: ScenarioResult): string[] {
  return result.failures.flatMap((failure) => [
    describeFailure(result, failure),
    ...(failure.why?.split("\n").map((line) => `    ${line}`) ?? []),
  ]);
}

const makeFolder = (folder: string) => onFile(folder, () => mkdirSync(folder, { recursive: true }));

async function test(paths: string[], flags: Flags): Promise<void> {
  const { filter, encoding, keep, json } = flags;
  const coverage = flags.coverage ? new Coverage() : undefined;
  const options = {
    plugins: await pluginsOf(flags),
    execution: flags.traced ? "traced" : "compiled",
    filter,
    encoding,
    coverage,
  } as const;
  const results: ScenarioResult[] = [];
  for await (const { plant, ...result } of runScenarioFiles(paths.length > 0 ? paths : ["."], options)) {
    results.push(result);
    if (!json) print(...failureLines(result));
    if (!plant || keep === undefined) continue;
    const file = join(keep, `${basename(result.file).replace(/\.ya?ml$/i, "")}-${result.line}.mcap`);
    makeFolder(keep);
    recordTo(plant, file, { overwrite: flags.force }).close();
    notify(`Its recording is ${file}`);
  }
  const [passed, failed] = [true, false].map((outcome) => results.filter((result) => result.passed === outcome).length);
  if (flags.junit !== undefined) {
    const file = flags.junit;
    makeFolder(dirname(file));
    onFile(file, () => writeFileSync(file, junit(results)));
  }
  if (json) printJson({ passed, failed, results, coverage: coverage?.report() });
  else
    print(
      ...(coverage?.report().map((report) => coverageLines(report).join("\n")) ?? []),
      `${passed} passed, ${failed} failed`,
    );
  if (failed) process.exitCode = results.some(({ invalid }) => invalid) ? 2 : 1;
}

export const testCommand = (program: Command): Command =>
  withPluginOption(
    program
      .command("test")
      .description("run scenario files")
      .argument("[paths...]", "scenario files, or folders of them (default: this folder)")
      .option("--filter <text>", "run only the scenarios whose names hold this")
      .option("--coverage", "report the rungs that no scenario executed")
      .option("--keep <folder>", "keep the recording of each scenario that fails")
      .option("--force", "overwrite recordings that are there")
      .option("--traced", "execute with the tracer in place of the compiler")
      .option("--encoding <name>", "of files that are not Unicode, such as shift_jis")
      .option("--json", "print the results as JSON")
      .option("--junit <file>", "also write the results as JUnit XML"),
  ).action(test);
