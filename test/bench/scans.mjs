// The time of a scan: against C, over program size, and with idle cycles skipped.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTwin } from "../../dist/lib/index.js";
import { CLI, check, figure, folder, medians, row, sterilizer, time, workload } from "./measure.mjs";

/** Compiles the C baseline. Undefined where there is no gcc. */
function baseline(name) {
  const binary = join(folder, name);
  if (spawnSync("gcc", ["-O2", "-o", binary, `${binary}.c`]).status !== 0) return undefined;
  return (scans) => {
    const output = execFileSync(binary, [String(scans)], { encoding: "utf8" });
    return {
      microseconds: Number.parseFloat(output),
      words: /\[(.*)\]/
        .exec(output)[1]
        .split(", ")
        .map((word) => Number.parseInt(word, 16)),
    };
  };
}

function warmed(name) {
  const twin = createTwin({ program: workload(name) });
  for (const start = performance.now(); performance.now() - start < 6000; ) twin.scan(2000);
  return twin;
}

const microsecondsAScan = (twin, scans) => () => (1000 * time(() => twin.scan(scans))) / scans;

export function logic() {
  const [twin, native] = [warmed("logic-5000"), baseline("logic-5000")];
  const [ours, theirs] = medians(31, microsecondsAScan(twin, 200_000), () => native?.(200_000).microseconds);
  if (!native) return [row("logic-5000, a whole cycle (no gcc, so no baseline)", "", ours, "µs")];
  check(
    String(native(twin.cycle).words) === String(twin.words("030", 60)),
    "the twin's words differ from those of the C baseline",
  );
  return [
    row(
      "logic-5000, a whole cycle, never idle",
      `${figure(ours)} µs; C ${figure(theirs)} µs`,
      ours / theirs,
      "times C",
      "<= 2",
    ),
  ];
}

export function size() {
  const twins = ["logic-2400", "logic-24000"].map(warmed);
  const times = medians(7, microsecondsAScan(twins[0], 300_000), microsecondsAScan(twins[1], 30_000));
  const [small, large] = times.map((scan, index) => (1000 * scan) / twins[index].program.instructions.length);
  for (const name of ["logic-2400", "logic-24000"]) {
    const [compiled, traced] = ["compiled", "traced"].map((execution) =>
      createTwin({ program: workload(name), execution }),
    );
    for (const twin of [compiled, traced]) twin.scan(500);
    check(compiled.snapshot().equals(traced.snapshot()), `${name} differs between compiler and tracer`);
  }
  return [
    row(
      "logic-24000 against logic-2400, time an instruction",
      `${figure(large)} ns; ${figure(small)} ns`,
      large / small,
      "times",
      "<= 1.5",
    ),
  ];
}

export function runningLine(options = {}) {
  const twin = createTwin({ program: workload("line-80"), ...options });
  twin.set("00000", true);
  twin.run("2min");
  return twin;
}

const running = (twin, duration) => () => time(() => twin.run(duration));

export function idle() {
  const [skipping, plain] = [runningLine(), runningLine({ skipIdle: false })];
  const [skipped, unskipped] = medians(7, running(skipping, "2min"), running(plain, "2min"));
  check(skipping.snapshot().equals(plain.snapshot()) && skipping.get("DM 0000") > 0, "skipping changed the state");
  const rows = [
    row(
      "line-80 running, idle cycles skipped against not",
      `2 min in ${figure(skipped)} ms; ${figure(unskipped)} ms`,
      unskipped / skipped,
      "times faster",
      ">= 5",
    ),
  ];

  // The same hour in cycles of about 2 ms and of 20 ms has a tenth of the cycles, and the same ticks.
  const atRest = [
    ["line-80 stopped", workload("line-80")],
    ...(sterilizer ? [["the sterilizer at rest", sterilizer.map((name) => readFileSync(name))]] : []),
  ];
  for (const [name, program] of atRest) {
    const twins = [{}, { "DM 6619": "0020" }].map((memory) => createTwin({ program, memory }));
    for (const twin of twins) twin.run("20min");
    const [fast, slow] = medians(3, ...twins.map((twin) => running(twin, "1h")));
    check(
      twins.every((twin) => twin.running),
      `${name} has stopped`,
    );
    rows.push(
      row(
        `${name}, against the same hour with ${figure(twins[0].cycle / twins[1].cycle)} times fewer cycles`,
        `1 h in ${figure(fast)} ms; ${figure(slow)} ms`,
        fast / slow,
        "times",
      ),
    );
  }
  return rows;
}

export function subscriber() {
  const [heard, unheard] = [runningLine({ skipIdle: false }), runningLine({ skipIdle: false })];
  const first = heard.cycle;
  let scans = 0;
  heard.events$.subscribe((event) => {
    if (event.type === "scan") scans++;
  });
  const [subscribed, alone] = medians(11, running(heard, "1min"), running(unheard, "1min"));
  check(
    scans === heard.cycle - first && heard.snapshot().equals(unheard.snapshot()),
    "the subscriber missed a scan, or changed the state",
  );
  return [
    row(
      "line-80 with an events$ subscriber, against none",
      `1 min in ${figure(subscribed)} ms; ${figure(alone)} ms`,
      subscribed / alone,
      "times",
      "<= 1.25",
    ),
  ];
}

export function startup() {
  const files = sterilizer ?? [join(folder, "line-80.txt")];
  const node =
    (...args) =>
    () =>
      time(() => check(spawnSync(process.execPath, args).status === 0, "the command failed"));
  const [ours, bare] = medians(15, node(CLI, "run", ...files, "--for", "1s"), node("-e", "0"));
  return [
    row(
      `rungback run on ${sterilizer ? "the sterilizer" : "line-80"} for 1 s, whole process`,
      `${figure(ours)} ms; node -e 0 ${figure(bare)} ms`,
      ours / bare,
      "times",
      "<= 8",
    ),
  ];
}
