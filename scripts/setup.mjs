// What `npm start` and `npm test` need on a fresh clone with only Node: the dependencies, and a build that is up to date.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const PNPM = "pnpm@10.34.10";

/** Set-up talks on standard error, so that standard output holds only the result of the command. */
function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (status === 0) return;
  console.error(`Set-up failed at: ${command} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

function filesUnder(path) {
  return readdirSync(join(root, path), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name.includes(".test.")) return [];
    return entry.isDirectory() ? filesUnder(join(path, entry.name)) : [join(path, entry.name)];
  });
}

/** Does the work unless its stamp says that it was done for these very files. */
function unlessDone(stamp, files, work) {
  const digest = files
    .reduce((hash, file) => hash.update(file).update(readFileSync(join(root, file))), createHash("sha1"))
    .digest("hex");
  const path = join(root, stamp);
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  work();
  writeFileSync(path, digest);
}

export function install() {
  unlessDone("node_modules/.installed", ["pnpm-lock.yaml"], () => {
    // While npm installs from a git URL or packs, its own settings must not reach the inner install.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_config_(dry_run|omit|global|json|production)|NODE_ENV)$/i.test(name),
    );
    const env = { ...Object.fromEntries(inherited), CI: "true" };
    run("npx", ["--yes", PNPM, "install", "--frozen-lockfile", "--ignore-scripts"], {
      env,
      shell: process.platform === "win32",
    });
  });
}

export function build() {
  install();
  const sources = ["pnpm-lock.yaml", "scripts/build.mjs", ...["packages", "plugins", "apps"].flatMap(filesUnder)];
  unlessDone("dist/.built", sources, () => run(process.execPath, ["scripts/build.mjs"]));
}

/** Runs a script with this Node, and exits as it does. Ctrl-C is left to the script. */
export function handOver(args, cwd = root) {
  process.on("SIGINT", () => {});
  process.exit(spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status ?? 1);
}
