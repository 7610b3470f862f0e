// A shift of line-80 with an input every second: what recording it costs, and what a seek costs.

import { statSync } from "node:fs";
import { join } from "node:path";
import { openRecording, recordTo } from "../../dist/lib/node.js";
import { check, figure, folder, medians, peakMegabytes, row, time } from "./measure.mjs";
import { runningLine } from "./scans.mjs";

const SECONDS_AN_HOUR = 3600;

function runSeconds(twin, first, count) {
  for (let second = first; second < first + count; second++) {
    twin.set("00003", second % 2 === 0);
    twin.run("1s");
  }
}

const SEEKS = 101;

/** Times a seek to another random cycle at each call. */
function seeking(history, seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    const cycle = state % history.cycle;
    return time(() => check(history.at(cycle).cycle === cycle, "a seek went astray"));
  };
}

function shift(hours, compared) {
  const [recorded, plain] = [runningLine(), runningLine({ record: false })];
  const path = join(folder, `${hours}h.mcap`);
  const file = recordTo(recorded, path);
  const taken = [0, 0];
  // A minute of each in turn.
  for (let second = 0; second < hours * SECONDS_AN_HOUR; second += 60) {
    taken[0] += time(() => runSeconds(recorded, second, 60));
    if (compared) taken[1] += time(() => runSeconds(plain, second, 60));
  }
  taken[0] += time(() => file.close());
  const [seek] = medians(SEEKS, seeking(recorded.history, 1));
  const memory = peakMegabytes();
  const end = openRecording(path).of().at(recorded.cycle);
  check(
    end.equals(recorded.snapshot()) && (!compared || end.equals(plain.snapshot())),
    "the recording does not end where the run did",
  );
  return { history: recorded.history, taken, seek, memory, size: statSync(path).size / 2 ** 20 };
}

export function recording() {
  const {
    history,
    taken: [recorded, plain],
    seek,
    memory,
    size,
  } = shift(8, true);
  const rows = [
    row(
      "8 h of line-80 with an input a second, recorded to a file against not",
      `${figure(recorded / 1000)} s; ${figure(plain / 1000)} s`,
      recorded / plain,
      "times",
      "<= 1.1",
    ),
    row("  its file", "", size, "MB", "<= 20"),
    row("  its process", "", memory, "MB", "<= 300"),
    row(
      "  the median seek to a random cycle, against the run",
      `${figure(seek)} ms`,
      recorded / seek,
      "times shorter",
      ">= 100",
    ),
  ];
  const long = shift(80, false);
  const [shortSeek, longSeek] = medians(SEEKS, seeking(history, 2), seeking(long.history, 2));
  return [
    ...rows,
    row("80 h against 8 h: the file", `${figure(long.size)} MB`, long.size / size, "times", "<= 10"),
    row("  the process", `${figure(long.memory)} MB`, long.memory / memory, "times", "<= 10"),
    row("  the median seek", `${figure(longSeek)} ms; ${figure(shortSeek)} ms`, longSeek / shortSeek, "times", "<= 2"),
  ];
}
