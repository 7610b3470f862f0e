// `npm run bench [NAME...]` prints one table. Each group runs in a process of its own, so that its memory can be told.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const GROUPS = {
  logic: "scans",
  size: "scans",
  idle: "scans",
  subscriber: "scans",
  model: "plants",
  network: "plants",
  startup: "scans",
  recording: "recording",
  hostLink: "serving",
};

const names = process.argv.slice(2);

if (names[0] === "--group") {
  console.log(JSON.stringify(await (await import(`./${GROUPS[names[1]]}.mjs`))[names[1]]()));
} else if (names.some((name) => !(name in GROUPS))) {
  console.error(`The benchmarks are ${Object.keys(GROUPS).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, seed ${process.env.SEED ?? 1}\n`);
  console.log("| Work | Measured | Result | Must reach | Met |\n| --- | --- | --- | --- | --- |");
  for (const name of names.length > 0 ? names : Object.keys(GROUPS)) {
    const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--group", name], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    });
    for (const row of JSON.parse(output)) console.log(`| ${Object.values(row).join(" | ")} |`);
  }
}
