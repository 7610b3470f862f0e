// What all rows share: the workloads, timing, and the checks that a result is right.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const CLI = here("../../dist/cli/main.js");

export const folder = mkdtempSync(join(tmpdir(), "rungback-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
execFileSync(process.execPath, [here("make-workloads.mjs"), folder, process.env.SEED ?? "1"]);

export const workload = (name) => readFileSync(join(folder, `${name}.txt`), "utf8");

const sections = ["1", "2", "4"].map((number) =>
  here(`../../../shared/programs/c200he-sterilizer/Sterilizer_Section${number}.cxr`),
);
/** A real plant program that is not part of the project, where a copy lies beside it. */
export const sterilizer = sections.every(existsSync) ? sections : undefined;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In milliseconds. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median of each measure. They take turns, so that a change in the machine's load meets all alike. */
export function medians(rounds, ...measures) {
  const results = Array.from({ length: rounds }, () => measures.map((measure) => measure()));
  return measures.map((_, index) => median(results.map((round) => round[index])));
}

export function check(condition, what) {
  if (!condition) throw new Error(`Wrong result: ${what}`);
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** A row of the table. `limit` is such as `<= 2` or `>= 5`. */
export function row(work, measured, value, unit, limit) {
  const [sign, bound] = limit?.split(" ") ?? [];
  const met = limit && (sign === "<=" ? value <= Number(bound) : value >= Number(bound));
  return {
    work,
    measured,
    result: `${figure(value)} ${unit}`,
    limit: limit ?? "",
    met: limit ? (met ? "yes" : "NO") : "",
  };
}
