/** Feeds a recorded run's inputs to another program, and finds where the outputs first differ. */

import { isTerminal, liveMoment, locate, Machine, MILLISECOND, type Moment, NEVER, valueAt } from "@rungback/core";
import {
  addressKey,
  crossReference,
  isRungbackError,
  loadProblems,
  type Program,
  RungbackError,
} from "@rungback/ladder";
import type { Past, Place } from "./past";
import { Player } from "./player";
import { type Signal, signalOf } from "./signals";

export interface Divergence {
  readonly output: string;
  readonly time: number;
  /** The cycle of each run in which it showed. */
  readonly recordedCycle: number;
  readonly editedCycle: number;
  readonly recorded: boolean | number;
  readonly edited: boolean | number;
  readonly tolerance: number;
}

export interface Comparison {
  readonly outputs: readonly string[];
  readonly time: number;
  readonly divergence?: Divergence;
  /** Recorded inputs that the edited program's run left out: online edits, and those that its CPU refused. */
  readonly skippedInputs: number;
}

export interface CompareOptions {
  readonly outputs?: readonly string[];
  readonly tolerance?: number;
}

/** Once the two runs have different cycles, an input can fall on either side of a timer's tick. */
const TIMER_TICK = 100 * MILLISECOND;
const CYCLES_OF_SLACK = 4;

/** The terminals of Output Units; without any, every IR and LR bit or word that both programs write. */
function defaultOutputs(past: Past, recorded: Moment, edited: Program): Place[] {
  const terminals = recorded.rack.terminals.all.filter(({ direction }) => direction === "out");
  if (terminals.length > 0) return terminals;
  const written = (program: Program) =>
    crossReference(program, past.tape.catalog.instructionSet).filter(
      ({ address: { area }, writes }) => writes.length > 0 && (area === "IR" || area === "LR"),
    );
  const [before, after] = [written(recorded.program), written(edited)];
  const kept = new Set(after.map(({ address }) => addressKey(address)));
  const isOutputWord = ({ area, word }: (typeof before)[number]["address"]) =>
    area === "IR" && (word < 30 || (word >= 300 && word < 310));
  const all = [
    ...before.filter(({ address }) => kept.has(addressKey(address)) || isOutputWord(address)),
    ...after.filter(({ address }) => isOutputWord(address)),
  ];
  return [...new Map(all.map(({ address }) => [addressKey(address), address])).values()];
}

/** A change in one run that the other has not made yet. */
type Lead = Omit<Divergence, "output" | "tolerance"> & { readonly side: number; readonly inStep: boolean };

class Output {
  readonly values: number[];
  readonly leads: Lead[] = [];

  constructor(
    readonly signal: Signal,
    readonly moments: readonly [Moment, Moment],
  ) {
    this.values = moments.map((moment) => Number(valueAt(moment, signal.place)));
  }

  /** Bits are matched edge for edge, so that a lost pulse shows; words and levels only have to come together again. */
  observe(side: number, inStep: boolean): void {
    const { values, leads, moments, signal } = this;
    const moment = moments[side] as Moment;
    const value = Number(valueAt(moment, signal.place));
    if (value === values[side]) return;
    values[side] = value;
    const [recorded = 0, edited = 0] = values.map((level) => (signal.kind === "bit" ? level === 1 : level));
    const lead = {
      side,
      inStep,
      time: moment.time,
      recordedCycle: moments[0].cycle,
      editedCycle: moments[1].cycle,
      recorded,
      edited,
    };
    if (signal.kind !== "bit") {
      if (recorded === edited) leads.length = 0;
      else if (leads.length === 0) leads.push(lead);
    } else if (leads[0] && leads[0].side !== side) leads.shift();
    else leads.push(lead);
  }
}

export function compare(past: Past, program: Program, options: CompareOptions = {}): Comparison {
  const { configuration, catalog, inputs } = past.tape;
  const player = new Player(past.tape);
  const problems = loadProblems(program, catalog.instructionSet, player.machine.model, configuration.expansionDm);
  if (problems.length > 0) throw new RungbackError(problems);
  const [recorded, edited] = [player.machine, new Machine({ ...configuration, program }, catalog)];
  const moments = [player.moment, liveMoment(edited)] as const;
  const places = options.outputs?.length
    ? options.outputs.map((name) => locate(moments[0], name))
    : defaultOutputs(past, moments[0], program);
  const nameOf = (place: Place) =>
    isTerminal(place) && place.address?.bit !== undefined ? { name: signalOf(moments[0], place.address).name } : {};
  const outputs = places.map((place) => new Output({ ...signalOf(moments[0], place), ...nameOf(place) }, moments));
  const end = past.tape.ending();
  let [fed, skippedInputs, longestCycle, inStep] = [0, 0, 0, true];

  function advanceEdited(until: number): void {
    for (let next = inputs.get(fed); next && next.time <= edited.time; next = inputs.get(++fed)) {
      try {
        if (next.input.type === "program") skippedInputs++;
        else edited.apply(next.input);
      } catch (error) {
        if (!isRungbackError(error) || edited.failure) throw error;
        skippedInputs++;
      }
    }
    edited.step(NEVER, Math.min(until, inputs.get(fed)?.time ?? NEVER));
  }

  const toleranceOf = (lead: Lead) =>
    options.tolerance ?? CYCLES_OF_SLACK * longestCycle + (lead.inStep ? 0 : TIMER_TICK);
  const summary = () => ({
    outputs: outputs.map(({ signal }) => signal.name),
    time: Math.min(recorded.time, edited.time),
    skippedInputs,
  });

  while (recorded.cycle < end.cycle || edited.time < end.time) {
    const side = recorded.cycle < end.cycle && recorded.time <= edited.time ? 0 : 1;
    if (side === 0) {
      past.verify(recorded.cycle + 1);
      player.step(end.cycle);
    } else advanceEdited(end.time);
    if (recorded.cycle === edited.cycle && recorded.time !== edited.time) inStep = false;
    longestCycle = Math.max(longestCycle, recorded.cycleTime, edited.cycleTime);
    const reached = Math.min(recorded.time, edited.time);
    let first: Divergence | undefined;
    for (const output of outputs) {
      const [waiting] = output.leads;
      output.observe(side, inStep);
      const isLate =
        waiting &&
        (output.leads[0] === waiting ? reached : (moments[side] as Moment).time) - waiting.time > toleranceOf(waiting);
      if (!isLate || (first && first.time <= waiting.time)) continue;
      const { side: _, inStep: __, ...found } = waiting;
      first = { output: output.signal.name, ...found, tolerance: toleranceOf(waiting) };
    }
    if (first) return { ...summary(), divergence: first };
  }
  return summary();
}
