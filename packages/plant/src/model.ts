/** A plant model: plain code that reads and drives a PLC's terminals at a fixed step. */

import { type Duration, isTerminal, locate, momentOf, type StateReader, type Value, valueAt } from "@rungback/core";

export interface PlantIo {
  /** The simulated time, and the step, in seconds. */
  readonly time: number;
  readonly dt: number;
  /** A terminal, bit or word. A bit of an Output Unit gives its terminal, which is what the plant would see. */
  get(name: string): boolean | number;
  /** As `twin.set`. It takes effect when the step ends. */
  set(name: string, value: Value): void;
}

export interface PlantModel<State = unknown> {
  readonly step: Duration;
  /** Plain data. A fork gets it as it was at that time, so keep here all that changes. */
  readonly initialState?: State;
  update(io: PlantIo, state: State): void;
}

export const definePlantModel = <State = undefined>(model: PlantModel<State>): PlantModel<State> => model;

/** Finds what the plant sees under a name, once, and returns the means to read it from any state of that PLC. */
export function fieldReader(plc: StateReader, name: string): (state: StateReader) => boolean | number {
  const moment = momentOf(plc);
  const place = locate(moment, name);
  const outputs = isTerminal(place)
    ? []
    : moment.rack.terminals.at(place).filter(({ direction }) => direction === "out");
  if (outputs.length > 1) return (state) => state.terminal(name);
  return (state) => valueAt(momentOf(state), outputs[0] ?? place);
}
