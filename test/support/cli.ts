// Runs the built command line as a user does: in a process and a folder of its own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CLI = join(ROOT, "dist", "cli", "main.js");

/** A new folder with a copy of the examples, which goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "rungback é "));
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
export const rungback = (cwd, ...args) => node(cwd, CLI, ...args);

/** Starts a command that runs until it is stopped, and waits until it says so. */
export async function start(cwd, ...args) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd });
  const closed = once(child, "close");
  const run = {
    stdout: "",
    stderr: "",
    async stop(signal = "SIGINT") {
      child.kill(signal);
      return (await closed)[0];
    },
  };
  onTestFinished(() => run.stop("SIGKILL"));
  await new Promise((resolve, reject) => {
    closed.then(() => reject(new Error(run.stderr)));
    for (const stream of ["stdout", "stderr"]) {
      child[stream].on("data", (data) => {
        run[stream] += data;
        if (run.stderr.includes("Ctrl-C") && (args[0] !== "studio" || run.stdout)) resolve(undefined);
      });
    }
  });
  return run;
}

/** The path of the first of these programs that is installed. Without one, it says which tests are skipped. */
export function tool(purpose, ...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names
    .flatMap((name) => [name, ...folders.map((folder) => join(folder, name))])
    .find((path) => existsSync(path));
  if (!found) console.warn(`Skipped the tests of ${purpose}: ${names.find(Boolean)} is not installed.`);
  return found;
}
