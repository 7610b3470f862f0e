/** The command line. Exit 0 is success; 1 a failed test, check or comparison, or a fatal PLC error; 2 bad input. */

import { readFileSync } from "node:fs";
import { isRungbackError } from "@rungback/ladder";
import { Command, CommanderError } from "commander";
import { checkCommand } from "./commands/check";
import { diffCommand } from "./commands/diff";
import { exportCommand } from "./commands/export";
import { initCommand } from "./commands/init";
import { inspectCommand, whyCommand } from "./commands/inspect";
import { runCommand } from "./commands/run";
import { serveCommand } from "./commands/serve";
import { studioCommand } from "./commands/studio";
import { testCommand } from "./commands/test";
import { demo } from "./demo";
import { packageFile } from "./load";
import { notify } from "./output";

const BAD_INPUT = 2;
const COMMANDS = [
  runCommand,
  checkCommand,
  testCommand,
  initCommand,
  inspectCommand,
  whyCommand,
  diffCommand,
  exportCommand,
  serveCommand,
  studioCommand,
];

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string };
  const program = new Command("rungback")
    .description("A digital twin of the OMRON C200HX/HG/HE PLC. With no command, it runs the built-in example.")
    .version(version)
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}

export async function main(args: readonly string[]): Promise<void> {
  try {
    await (args.length === 0 ? demo() : createProgram().parseAsync(args, { from: "user" }));
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    else if (isRungbackError(error)) {
      notify(error.message);
      process.exitCode = BAD_INPUT;
    } else throw error;
  }
}
