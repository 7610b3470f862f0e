/** Causes that lie outside the program: inputs, and what reached memory through a Unit or a port. */

import { formatBytes, type Input, MountedUnit, type Port, type Terminal, terminalValue } from "@rungback/core";
import { type Address, quote } from "@rungback/ladder";
import type { LoggedInput } from "../input-log";
import type { Past } from "../past";
import type { Cause } from "./cause";

export function describeInput({ input, origin }: LoggedInput): string {
  const who = origin ? ("model" in origin ? "by the plant model" : `from ${origin.plc}`) : "from outside";
  switch (input.type) {
    case "write":
      return `written ${who}`;
    case "terminal":
      return `driven ${who}`;
    case "force":
      return `forced ${who}`;
    case "mode":
      return `cleared by the change to ${input.mode} mode`;
    case "power":
      return `changed as the power went ${input.on ? "on" : "off"}`;
    case "receive":
      return `received ${quote(formatBytes(input.bytes))} ${who}`;
    case "message":
      return `was sent ${JSON.stringify(input.message)?.slice(0, 60)} ${who}`;
    default:
      return `changed by the input "${input.type}"`;
  }
}

/** The last input before a cycle that had taken effect by a time and passes a test. */
function lastInput(
  { tape }: Past,
  cycle: number,
  time: number,
  passes: (input: Input) => boolean,
): LoggedInput | undefined {
  for (let index = tape.inputs.countBefore(cycle) - 1; index >= 0; index--) {
    const logged = tape.inputs.get(index) as LoggedInput;
    if ((("at" in logged.input && logged.input.at) || 0) <= time && passes(logged.input)) return logged;
  }
  return undefined;
}

export function inputCause(past: Past, logged: LoggedInput): Cause {
  const { input, cycle, time } = logged;
  const terminal = input.type === "terminal" ? past.player.machine.rack.terminals.named(input.terminal) : undefined;
  const address =
    terminal?.name ??
    (input.type === "receive" ? `Port ${input.port}` : input.type === "message" ? input.to : input.type);
  const value = terminal && input.type === "terminal" ? terminalValue(terminal, input.value) : true;
  return {
    kind: "input",
    plc: past.plant?.name,
    address,
    value,
    cycle: cycle + 1,
    time,
    by: describeInput(logged),
    input,
    causes: [],
  };
}

export const terminalInput = (
  past: Past,
  terminals: readonly Terminal[],
  cycle: number,
  time: number,
): LoggedInput | undefined =>
  lastInput(
    past,
    cycle,
    time,
    (input) =>
      input.type === "terminal" && terminals.some(({ name }) => name.toUpperCase() === input.terminal.toUpperCase()),
  );

/** Where a value that a Unit or a port wrote came from: an input, and perhaps a word of the PLC that sent it. */
export function sourceOf(
  past: Past,
  part: MountedUnit | Port,
  address: Address,
  cycle: number,
  time: number,
): { logged?: LoggedInput; remote?: Address } {
  const { rack } = past.player.machine;
  if (!(part instanceof MountedUnit)) {
    const devices = rack.units.filter(({ place }) => place.port === part.name).map(({ name }) => name);
    const reaches = (input: Input) =>
      (input.type === "receive" && past.player.machine.ports.get(input.port).name === part.name) ||
      (input.type === "message" &&
        (devices.includes(input.to) || (input.to === part.name && typeof input.message === "object"))) ||
      (input.type === "terminal" && devices.some((name) => input.terminal.startsWith(`${name}.`)));
    const logged = lastInput(past, cycle, time, reaches);
    // A one-to-one link copies each word to the same address.
    return { logged, remote: logged?.input.type === "message" && logged.input.to === part.name ? address : undefined };
  }
  const own = rack.terminals.all.filter(
    ({ unitIndex, direction }) => rack.units[unitIndex]?.name === part.name && direction === "in",
  );
  const feeds = ({ address: place }: Terminal) =>
    place?.word === address.word && (place.bit === undefined || address.bit === undefined || place.bit === address.bit);
  if (own.some(feeds)) return { logged: terminalInput(past, own.filter(feeds), cycle, time) };
  const state = past.at(cycle).unit(part.name).state as object;
  let remote: Address | undefined;
  const logged = lastInput(past, cycle, time, (input) => {
    if (input.type === "terminal") return own.some(({ name }) => name === input.terminal);
    if (input.type !== "message" || input.to !== part.name) return false;
    remote = part.definition.sourceOf?.(input.message, address, state, part.settings);
    return remote !== undefined || !part.definition.sourceOf;
  });
  return { logged, remote };
}
