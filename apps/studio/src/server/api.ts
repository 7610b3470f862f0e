import { machineOf } from "@rungback/core";
import { pastOf, samplesOf, signalsOf, type Twin } from "@rungback/recorder";
import type { Api, Trend } from "../protocol";
import { cycleOf, frameOf, stateAt } from "./frame";
import type { Session } from "./session";

const [MOST_POINTS, MOST_SIGNALS] = [2000, 12];

/** A window of time around a cycle. Where changes come faster than the screen could show, only some are kept. */
function trendOf(twin: Twin, cycle: number, names: readonly string[], length: number): Trend {
  const { history } = twin;
  const past = pastOf(history);
  const to = Math.min(Math.max(twin.time, length), Math.max(length, history.at(cycle).time + length / 2));
  const from = to - length;
  const signals = names.length === 0 ? [] : signalsOf(past, names.slice(0, MOST_SIGNALS));
  const points: { time: number; values: readonly number[] }[] = [];
  for (const sample of samplesOf(past, signals, history.cycleAt(from), history.cycleAt(to))) {
    const isCrowded = sample.time - (points.at(-3)?.time ?? Number.NEGATIVE_INFINITY) < length / MOST_POINTS;
    points.splice(points.length - Number(isCrowded), 1, sample);
  }
  points.push({ time: Math.min(to, twin.time), values: points.at(-1)?.values ?? [] });
  return {
    from,
    to,
    signals: signals.map(({ name, kind }) => ({ name, kind })),
    times: points.map(({ time }) => time),
    values: signals.map((_, index) => points.map(({ values }) => values[index] ?? 0)),
  };
}

export const apiOf = (session: Session): Api => ({
  frame: (request) => frameOf(session, request),
  program(cursor) {
    const twin = session.twin(cursor.plc);
    return { program: stateAt(twin, cursor).program, signatures: [...machineOf(twin).catalog.instructionSet.values()] };
  },

  why({ cursor, name }) {
    const twin = session.twin(cursor.plc);
    return twin.history.why(name, cycleOf(twin, cursor));
  },
  findChange({ cursor, name, forwards }) {
    const twin = session.twin(cursor.plc);
    const cycle = cycleOf(twin, cursor);
    return (
      (forwards ? twin.history.nextChange(name, cycle) : twin.history.previousChange(name, Math.max(0, cycle - 1))) ??
      null
    );
  },
  trend: ({ cursor, names, length }) =>
    trendOf(session.twin(cursor.plc), cycleOf(session.twin(cursor.plc), cursor), names, length),
  play: ({ plc, speed, until }) => session.play(plc, speed, until),
  pause: () => session.pause(),
  scan({ plc }) {
    session.pause();
    session.branch.plant.scan(1, session.plcName(plc));
  },
  change: ({ cursor, change }) => session.change(cursor, change),
  chooseBranch: (index) => session.choose(index),
  open: (files) => session.open(files.map(({ name, base64 }) => ({ name, content: Buffer.from(base64, "base64") }))),
});
