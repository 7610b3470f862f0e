// Installs the package as a stranger would, from `npm pack` and from a git URL, and tries it there.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./setup.mjs";

const scratch = mkdtempSync(join(tmpdir(), "rungback-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    shell: process.platform === "win32",
  });

const TYPED_SAMPLE = `import { createTwin, defineUnit, field, z } from "rungback";
import { openRecording } from "rungback/node";

const twin = createTwin({ program: "END(01)" });
export const cycle: number = twin.history.at(0).cycle + openRecording.length;
// @ts-expect-error: there is no such mode.
export const wrong = () => twin.setMode("HALT");
export const unit = defineUnit({
  model: "A",
  words: { kind: "none" },
  settings: z.object({ gain: field.number() }),
  initialState: ({ settings }) => ({ total: settings.gain }),
  // @ts-expect-error: the state has no such key.
  wake: (state) => state.sum,
});
`;

const REQUIRING_SAMPLE = `import("rungback").then(({ createTwin }) =>
  console.log(createTwin === require("rungback").createTwin, typeof require("rungback/node").openRecording));
`;

async function tryStudio(folder) {
  const studio = spawn(process.execPath, ["node_modules/rungback/dist/cli/main.js", "studio", "--port", "0"], {
    cwd: folder,
  });
  try {
    const url = String(await once(studio.stdout, "data")).trim();
    const script = /src="\.\/([^"]+\.js)"/.exec(await (await fetch(url)).text())[1];
    assert.equal((await fetch(url + script)).status, 200);
  } finally {
    studio.kill();
  }
}

async function tryInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  run(folder, "npm", "init", "--yes");
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  const rungback = (...args) => run(folder, "npx", "--no-install", "rungback", ...args);
  assert.match(rungback(), /Why\?/);
  rungback("init", "line");
  rungback("init", "unit", "--plugin");
  assert.match(rungback("test", "line", "unit"), /^2 passed, 0 failed/);
  assert.match(run(folder, "node", "unit/verify.mjs"), /deterministic/);
  writeFileSync(join(folder, "required.cjs"), REQUIRING_SAMPLE);
  assert.equal(run(folder, "node", "required.cjs").trim(), "true function");
  for (const name of ["sample.mts", "sample.cts"]) writeFileSync(join(folder, name), TYPED_SAMPLE);
  run(
    folder,
    "node",
    join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "sample.mts",
    "sample.cts",
  );
  await tryStudio(folder);
  console.log(`The install from ${name} works.`);
}

run(root, "npm", "pack", "--silent", "--pack-destination", scratch);
const tarball = join(scratch, readdirSync(scratch)[0]);
console.log(run(root, "npx", "publint", "--strict", tarball));
console.log(run(root, "npx", "attw", tarball));
await tryInstall("pack", tarball);

// A repository of the files as they are now, so that this also holds before a commit and in an export.
const git = (...args) => run(root, "git", "--git-dir", join(scratch, "repository.git"), "--work-tree", root, ...args);
run(scratch, "git", "init", "--quiet", "--bare", "repository.git");
git("add", "--all");
git("-c", "user.name=check", "-c", "user.email=check@localhost", "commit", "--quiet", "--message", "check");
await tryInstall("git", `git+${pathToFileURL(join(scratch, "repository.git"))}`);
