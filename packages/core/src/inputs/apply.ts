/** What each input does. One that the CPU would refuse throws before it has changed anything. */

import {
  AREA_WORDS,
  DM_LAYOUT,
  formatAddress,
  loadProblems,
  offsetAddress,
  type Program,
  quote,
  RungbackError,
  refuse,
  suggest,
} from "@rungback/ladder";
import type * as z from "zod";
import { showCassette } from "../cpu/cassette";
import { startTrace } from "../cpu/data-trace";
import { editOnline, replaceProgram } from "../cpu/editing";
import { clearErrors, clearMessages, hasFatalError, raise } from "../cpu/errors";
import { force, releaseForces } from "../cpu/forcing";
import { changeMode, clearIoMemory, powerDown, powerUp } from "../cpu/operation";
import { DIP, type Mode } from "../cpu/status";
import type { Machine } from "../machine";
import { BIT_WORDS, bitIndex, bitOf, REGION } from "../memory/map";
import { AR, AR_WORD, isReadOnlyWord, SR, SR_WORD } from "../memory/system";
import { seal } from "../plain-data";
import { validate } from "../validation";
import { INPUTS, type Input, type InputOf } from "./schema";

const SCHEMAS = new Map<string, z.ZodType<Input>>(INPUTS.map((schema) => [schema.shape.type.value, schema]));

/** A checked, frozen copy of an input. */
export function checkInput(input: Input): Input {
  const type = String(input?.type);
  const schema =
    SCHEMAS.get(type) ?? refuse(`There is no input of type ${quote(type)}.`, suggest(type, SCHEMAS.keys()));
  const checked = validate(schema, input, `The ${type} input`);
  try {
    return seal(
      checked.type === "message" && !Object.isFrozen(checked.message) ? structuredClone(checked) : checked,
      "input",
    );
  } catch (error) {
    return refuse(`The ${type} input is not plain data. ${(error as Error).message}`);
  }
}

function requireMode({ status }: Machine, action: string, ...modes: Mode[]): void {
  if (!modes.includes(status.mode))
    refuse(`The CPU cannot ${action} in ${status.mode} mode.`, `Change to ${modes.join(" or ")} mode first.`);
}

function requireWritable(machine: Machine, what: string): void {
  if (machine.dip(DIP.protect)) refuse(`DIP switch pin 1 is ON, which protects ${what}.`);
}

function requireRoom({ catalog, model }: Machine, program: Program, expansionDm: number): void {
  const problems = loadProblems(program, catalog.instructionSet, model, expansionDm);
  if (problems.length > 0) throw new RungbackError(problems);
}

function write(machine: Machine, { address: text, values }: InputOf<"write">): void {
  const address = machine.resolve(text);
  if (address.bit !== undefined && (values.length > 1 || (values[0] ?? 0) > 1))
    refuse(`${formatAddress(address)} is a bit, so it takes 0 or 1.`);
  const last = offsetAddress(address, values.length - 1);
  if (last.word >= AREA_WORDS[last.area])
    refuse(`${values.length} words from ${formatAddress(address)} run past the end of its area.`);
  for (let offset = 0; offset < values.length; offset++) machine.requireWord(offsetAddress(address, offset));
  if (address.area === "SR" && isReadOnlyWord(address.word))
    refuse(`${formatAddress(address)} belongs to the system, and cannot be written.`);
  if (last.area === "DM" && last.word >= DM_LAYOUT.fixed) requireWritable(machine, formatAddress(last));
  machine.write(address, values);
}

function forceBit(machine: Machine, { address: text, value }: InputOf<"force">): void {
  const address = machine.resolve(text);
  const bit = bitIndex(address);
  if (address.bit === undefined || address.area === "TR" || bit >> 4 >= BIT_WORDS || isReadOnlyWord(bit >> 4)) {
    refuse(
      `${formatAddress(address)} cannot be forced.`,
      "Bits of IR, SR (not 253 to 255), HR, AR and LR can, and Completion Flags.",
    );
  }
  if (value !== null) requireMode(machine, "force bits", "MONITOR", "PROGRAM");
  force(machine, bit, value);
}

function clearMemory(machine: Machine, { keep = [], from = 0, all = false }: InputOf<"clear-memory">): void {
  requireMode(machine, "clear memory", "PROGRAM");
  const { memory, cpu } = machine;
  const bank = (number: 0 | 1 | 2) => [`EM${number}`, REGION.EM + number * AREA_WORDS.EM, AREA_WORDS.EM] as const;
  const areas = [
    ["HR", REGION.HR, AREA_WORDS.HR + AREA_WORDS.AR],
    ["TC", REGION.completionFlags, AREA_WORDS.TC / 16],
    ["TC", REGION.PV, AREA_WORDS.TC],
    ["DM", REGION.DM, DM_LAYOUT.fixed],
    bank(0),
    bank(1),
    bank(2),
  ] as const;
  releaseForces(machine);
  clearIoMemory(machine);
  for (const [name, first, count] of areas)
    if (!keep.some((kept) => name.startsWith(kept))) memory.clear(first, first + count);
  if (machine.dip(DIP.protect)) return;
  if (!keep.includes("DM")) memory.clear(REGION.DM + DM_LAYOUT.fixed, REGION.EM);
  const { source } = cpu.program;
  const rungs = source.rungs
    .filter(({ start }) => start < from)
    .map((rung) => ({ ...rung, end: Math.min(rung.end, from) }));
  replaceProgram(machine, {
    ...source,
    instructions: source.instructions.slice(0, from),
    rungs,
    symbols: all ? [] : source.symbols,
  });
  if (all) machine.update({ expansionDm: 0 });
  machine.noteSetupChange();
}

function pressKey(machine: Machine, { digit, position }: InputOf<"key">): void {
  const { memory, status } = machine;
  if (!status.terminalMode || memory.peekBit(AR.keyboardClear)) return;
  if (machine.dip(DIP.expansionTerminal)) memory.writeBit(bitOf(SR_WORD.keyboardMap, position), true);
  else if (digit !== undefined) memory.writeBit(bitOf(AR_WORD.keyboardMap, digit), true);
}

function driveTerminal({ rack }: Machine, { terminal: name, value, at = 0 }: InputOf<"terminal">): void {
  const terminal = rack.terminals.named(name);
  if (!terminal)
    refuse(
      `There is no terminal ${quote(name)}.`,
      suggest(
        name,
        rack.terminals.all.map((other) => other.name),
      ),
    );
  if (terminal.direction !== "in") refuse(`${terminal.name} is an output, which only its Unit drives.`);
  rack.expect({
    at,
    unit: terminal.unitIndex,
    terminal: terminal.key,
    value: terminal.kind === "digital" ? Number(value !== 0) : value + 0,
  });
}

function deliver({ rack, ports }: Machine, { to, message, at = 0 }: InputOf<"message">): void {
  const unit = rack.units.findIndex(({ name }) => name === to);
  const port = ports.find(to);
  if (unit >= 0) rack.expect({ at, unit, message });
  else if (port) port.deliver(message, at);
  else
    refuse(
      `There is no Unit or port named ${quote(to)}.`,
      suggest(
        to,
        rack.units.map(({ name }) => name),
      ),
    );
}

const HANDLERS: { readonly [Type in Input["type"]]: (machine: Machine, input: InputOf<Type>) => void } = {
  write,
  terminal: driveTerminal,
  force: forceBit,
  "release-forces": releaseForces,
  mode(machine, { mode }) {
    machine.update({ modeSwitch: mode });
    changeMode(machine, mode);
  },
  power: (machine, { on }) => (on ? powerUp(machine) : powerDown(machine)),
  program(machine, { program, anyMode }) {
    requireRoom(machine, program, machine.status.expansionDm);
    if (anyMode) return replaceProgram(machine, program);
    requireMode(machine, "take an edited program", "MONITOR", "PROGRAM");
    requireWritable(machine, "the program");
    editOnline(machine, program);
  },
  "clear-errors"(machine, { count = Number.POSITIVE_INFINITY }) {
    if (hasFatalError(machine)) requireMode(machine, "clear a fatal error", "PROGRAM");
    clearErrors(machine, count);
  },
  "clear-messages": (machine, { count = Number.POSITIVE_INFINITY }) => clearMessages(machine, count),
  dip(machine, { pin, on }) {
    const others = machine.status.dip.filter((other) => other !== pin);
    machine.update({ dip: on ? [...others, pin].sort() : others });
    machine.noteSetupChange();
  },
  battery: (machine, { state }) => machine.update({ battery: state, diagnosisDue: true }),
  cassette(machine, { cassette }) {
    const pulled = machine.status.cassette !== null && machine.status.powered;
    machine.update({ cassette });
    showCassette(machine);
    if (!pulled) return;
    machine.memory.writeBit(SR.cassettePulled, true);
    raise(machine, "F1", "The Memory Cassette was pulled with the power on.");
  },
  "io-table"(machine, { action }) {
    requireMode(machine, `${action} the I/O table`, "PROGRAM");
    requireWritable(machine, "the I/O table");
    machine.update({ ioTable: action === "register" ? machine.rack.ioTable : null });
    if (action === "register")
      for (const { place } of machine.rack.units)
        machine.memory.clear(place.firstWord, place.firstWord + place.inputBits.length);
  },
  "clear-memory": clearMemory,
  allocate(machine, { expansionDm }) {
    requireMode(machine, "allocate expansion DM", "PROGRAM");
    requireWritable(machine, "expansion DM");
    requireRoom(machine, machine.cpu.program.source, expansionDm);
    machine.memory.clear(REGION.DM + DM_LAYOUT.expansion + expansionDm, REGION.EM);
    machine.update({ expansionDm, diagnosisDue: true });
  },
  clock(machine, { time }) {
    if (!machine.model.clockAndBoard) refuse(`The ${machine.model.name} has no clock.`);
    requireMode(machine, "set the clock", "MONITOR", "PROGRAM");
    machine.calendar.set(time);
    machine.calendar.oversee();
  },
  trace(machine, { addresses: names, delay = 0, interval }) {
    const addresses = names.map((name) => machine.requireWord(machine.resolve(name)));
    const words = addresses.filter(({ bit }) => bit === undefined).length;
    if (words > 3 || addresses.length - words > 12) refuse("A data trace takes up to 12 bits and 3 words.");
    startTrace(machine, { addresses, delay, interval });
  },
  "terminal-mode": (machine, { on }) => machine.update({ terminalMode: on }),
  key: pressKey,
  fault: (machine, { code }) => raise(machine, code),
  connect({ ports }, { port: name, connected, paced = true }) {
    const port = ports.get(name);
    port.paced = paced;
    ports.connect(port, connected);
  },
  receive({ ports, cpu }, { port: name, bytes, at = 0, channel }) {
    const port = ports.get(name);
    if (!port.connected) ports.connect(port, true);
    port.receive(bytes, Math.max(at, cpu.now), channel);
  },
  message: deliver,
};

export function applyInput(machine: Machine, input: Input): void {
  (HANDLERS[input.type] as (machine: Machine, input: Input) => void)(machine, input);
}
