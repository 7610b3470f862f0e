/** Everything that the page shows of one moment. */

import { momentOf, namesOf, SECOND, type StateReader, type TwinEvent, valueAt } from "@rungback/core";
import { formatAddress, isRungbackError, type Program, padDigits } from "@rungback/ladder";
import { type Act, pastOf, replay, type Twin, traceCycle } from "@rungback/recorder";
import { describeTraffic } from "@rungback/serve";
import { type Cursor, FLOW, type Frame, type FrameRequest, type UnitPanel } from "../protocol";
import type { Session } from "./session";

const TRAFFIC_WINDOW = 10 * SECOND;
const MOST_TRAFFIC = 100;

/** Keeps the last result for each twin, since the page asks again and again while time stands still. */
function lastOf<T>(compute: (twin: Twin, cycle: number) => T): (twin: Twin, cycle: number) => T {
  const results = new WeakMap<Twin, [number, T]>();
  return (twin, cycle) => {
    const known = results.get(twin);
    const result = known?.[0] === cycle ? known[1] : compute(twin, cycle);
    results.set(twin, [cycle, result]);
    return result;
  };
}

const actsOf = lastOf((twin, cycle) =>
  traceCycle(pastOf(twin.history), cycle).filter(({ doer }) => doer.kind === "instruction"),
);
const stepsOf = lastOf((twin, cycle) => twin.history.steps(cycle));

const trafficOf = lastOf(({ history }, cycle): Frame["traffic"] => {
  const events: (TwinEvent & { type: "port" })[] = [];
  const from = history.cycleAt(Math.max(0, history.at(cycle).time - TRAFFIC_WINDOW));
  replay(pastOf(history), from + 1, cycle, "changes").subscribe((event) => event.type === "port" && events.push(event));
  return events
    .slice(-MOST_TRAFFIC)
    .map((event) => ({ cycle: event.cycle, time: event.time, text: describeTraffic(event) }));
});

const programIds = new WeakMap<Program, number>();
let lastProgramId = 0;

function idOf(program: Program): number {
  if (!programIds.has(program)) programIds.set(program, ++lastProgramId);
  return programIds.get(program) as number;
}

export const cycleOf = (twin: Twin, { cycle, time }: Cursor): number =>
  time === undefined ? Math.max(0, Math.min(cycle ?? twin.cycle, twin.cycle)) : twin.history.cycleAt(time);

/** The present is the live twin, so that a change shows at once, even in a pause. */
export function stateAt(twin: Twin, cursor: Cursor): StateReader {
  const cycle = cycleOf(twin, cursor);
  if (cursor.step !== undefined && cursor.step < actsOf(twin, cycle).length)
    return twin.history.atStep(cycle, cursor.step);
  return cycle === twin.cycle ? twin : twin.history.at(cycle);
}

function flowOf(acts: readonly Act[], [first, end]: FrameRequest["span"]): Frame["flow"] {
  const flow: Record<number, number> = {};
  for (const {
    doer,
    condition,
    executed,
    reads: [read],
  } of acts) {
    if (doer.kind !== "instruction" || doer.site.address < first || doer.site.address >= end) continue;
    const { address, behaviour } = doer.site;
    const conducts =
      behaviour.kind === "contact" && read !== undefined && ((read.value & read.mask) !== 0) !== behaviour.inverted;
    flow[address] = (condition ? FLOW.condition : 0) | (executed ? FLOW.executed : 0) | (conducts ? FLOW.conducts : 0);
  }
  return flow;
}

function valueOrNull(state: StateReader, name: string): boolean | number | null {
  try {
    return state.get(name);
  } catch (error) {
    if (isRungbackError(error)) return null;
    throw error;
  }
}

function unitsOf(state: StateReader): UnitPanel[] {
  const moment = momentOf(state);
  const names = namesOf(moment.program);
  return moment.rack.units.map(
    (
      { name, definition: { model, title = "Unit" }, place: { kind, rack, slot, port, firstWord, inputBits } },
      index,
    ) => {
      const places = [
        port && `port ${port}`,
        kind === "board" && "Board slot",
        rack > 0 && `Rack ${rack}`,
        slot !== undefined && `slot ${slot}`,
        inputBits.length > 0 && `IR ${padDigits(firstWord, 3)}`,
      ];
      const terminals = moment.rack.terminals.all.filter(({ unitIndex }) => unitIndex === index);
      return {
        name,
        model,
        title,
        place: places.filter(Boolean).join(", "),
        state: moment.unitState(index),
        terminals: terminals.map((terminal) => ({
          ...terminal,
          label: terminal.address && (names.describe(terminal.address)?.name ?? formatAddress(terminal.address)),
          value: valueAt(moment, terminal),
        })),
      };
    },
  );
}

export function frameOf(session: Session, { cursor, span, names, traffic }: FrameRequest): Frame {
  const { branch, speed, playing } = session;
  const twin = session.twin(cursor.plc);
  const cycle = cycleOf(twin, cursor);
  const [acts, state] = [actsOf(twin, cycle), stateAt(twin, { ...cursor, cycle, time: undefined })];
  const { cpu: model, mode, powered, running, cycleTime, errors, messages } = state;
  return {
    title: branch.title,
    branches: session.branches.map(({ name }) => name),
    branch: session.index,
    plcs: branch.plant.names,
    plc: session.plcName(cursor.plc),
    programId: idOf(state.program),
    present: { cycle: twin.cycle, time: twin.time, playing, speed },
    cycle,
    time: state.time,
    stepCount: acts.length,
    step: cursor.step === undefined ? undefined : stepsOf(twin, cycle)[cursor.step],
    cpu: { model, mode, powered, running, cycleTime, errors, messages, outputsOff: state.get("25215") === true },
    span,
    flow: flowOf(cursor.step === undefined ? acts : acts.slice(0, cursor.step + 1), span),
    values: Object.fromEntries(names.map((name) => [name, valueOrNull(state, name)])),
    forced: state.forced,
    units: unitsOf(state),
    marks: branch.marks.get(twin)?.list() ?? [],
    traffic: traffic && cycle > 0 ? trafficOf(twin, cycle) : [],
    console: branch.consoles.get(twin)?.display,
    notice: session.notice,
  };
}
