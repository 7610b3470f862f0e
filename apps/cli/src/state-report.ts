/** What `run` and `inspect` say of one or more PLCs at a moment. */

import { formatDuration, SECOND, type StateReader } from "@rungback/core";
import { splitName } from "@rungback/recorder";
import { count, shownValue, table } from "./output";

type States = ReadonlyMap<string, StateReader>;

function linesOf(state: StateReader): string[] {
  const { cpu, cycle, time, cycleTime, mode, powered, running, errors, messages } = state;
  const condition = powered ? `${mode} mode, ${running ? "running" : "stopped"}` : "power off";
  return [
    `${cpu}: ${count(cycle, "cycle")} in ${formatDuration(time)}, the last of ${formatDuration(cycleTime)}; ${condition}`,
    ...errors.map(
      ({ fatal, code, message, cause }) => `${fatal ? "Fatal" : "Non-fatal"} error ${code}, ${message}: ${cause}`,
    ),
    ...messages.map((message) => `Message: ${message.trim()}`),
  ];
}

export function stateLines(states: States, watch: readonly string[]): string[] {
  const summaries = [...states].flatMap(([name, state]) =>
    linesOf(state).map((line) => (states.size > 1 ? `${name}: ${line}` : line)),
  );
  return [...summaries, ...table(watch.map((name) => [name, shownValue(...splitName(states, name))]))];
}

const dataOf = ({ cpu, cycle, time, cycleTime, mode, powered, running, errors, messages }: StateReader) => ({
  cpu,
  cycle,
  time,
  seconds: time / SECOND,
  cycleTime,
  mode,
  powered,
  running,
  errors,
  messages,
});

export function valueIn(states: States, name: string): boolean | number {
  const [state, address] = splitName(states, name);
  return state.get(address);
}

/** The keys of the first PLC stand at the top, so that a script for one PLC need not know its name. */
export function stateData(states: States, watch: readonly string[]) {
  const plcs = [...states].map(([name, state]) => [name, dataOf(state)] as const);
  return {
    ...plcs[0]?.[1],
    watch: Object.fromEntries(watch.map((name) => [name, valueIn(states, name)])),
    ...(plcs.length > 1 && { plcs: Object.fromEntries(plcs) }),
  };
}
