/** The PID Control Units. The word map and the commands here are our convention; the real ones were not to be had. */

import {
  analogTerminal,
  byteOf,
  defineUnit,
  digitOf,
  field,
  fractionOf,
  hasBit,
  levelOf,
  SECOND,
  signalsField,
  type TerminalSpec,
  type UnitContext,
} from "@rungback/core";
import * as z from "zod";
import { bankOf, disarmAlarms, type Loop, newLoop, SAMPLING_PERIOD, sampleLoop } from "./loop";
import {
  BANKS,
  decode,
  encode,
  OUTPUT_CODE,
  PARAMETERS,
  type ParameterName,
  parameterNamed,
  readParameter,
  storedFrom,
  TUNING_CODE,
  writeParameter,
} from "./parameters";

/** Offsets from the Unit's first word. Each loop has three words: PV, SP or data read, and status. */
const WORD = { command: 0, data: 1, control: 2, loops: [3, 6], handshake: 9 } as const;
const CONTROL = { bankDigits: [3, 2], runBits: [2, 0], requestBits: [7, 6] } as const;
const STATUS = { inputError: 13, bank: 8, running: 6, outputOn: 4, tuning: 3, alarm1: 1, alarm2: 0 } as const;

const INITIAL_VALUES = Object.fromEntries(
  Object.entries(PARAMETERS).map(([name, [, min, max]]) => [name, field.integer(min, max).optional()]),
) as Record<ParameterName, z.ZodOptional<ReturnType<typeof field.integer>>>;

const LOOP = z
  .strictObject({ action: field.choice(["reverse", "direct"]).default("reverse"), ...INITIAL_VALUES })
  .refine(({ scaleLow = 0, scaleHigh = 1000 }) => scaleLow < scaleHigh, "must have scaleLow below scaleHigh.");

const SETTINGS = z.strictObject({
  map: field.choice(["fixed", "command"]).default("fixed"),
  ranges: signalsField(["4-20mA", "1-5V", "0-5V", "0-10V"], 2),
  inProgramMode: field.choice(["stop", "continue"]).default("stop"),
  loops: z.array(LOOP).max(2).default([]),
});

interface State {
  loops: Loop[];
  /** The control word in force. */
  control: number;
  /** For requests A and B. */
  done: boolean[];
  refused: boolean;
  dataRead: number;
}

type Unit = UnitContext<z.infer<typeof SETTINGS>>;

function target({ loops }: State, command: number) {
  const [loop, bank] = [loops[digitOf(command, 3) - 1], digitOf(command, 2)];
  return loop && bank < BANKS ? { loop, bank, code: byteOf(command, 0) } : undefined;
}

function write(state: State, command: number, word: number): boolean {
  const { loop, bank = 0, code = -1 } = target(state, command) ?? {};
  const [name, value] = [parameterNamed(code), decode(word)];
  if (!loop) return false;
  if (code === TUNING_CODE) {
    const allowed = value === 0 || (value === 1 && loop.running && !loop.inputError);
    if (allowed) loop.tuning = value === 0 ? null : (loop.tuning ?? { crossings: [], highest: 0, lowest: 0 });
    return allowed;
  }
  const changesSp = name === "sp" && bank === loop.bank && value !== bankOf(loop).sp;
  const taken = name !== undefined && !loop.tuning && writeParameter(loop.stored, bank, name, value);
  if (taken && changesSp) disarmAlarms(loop);
  return taken;
}

function read(state: State, command: number): number | undefined {
  const { loop, bank = 0, code = -1 } = target(state, command) ?? {};
  const name = parameterNamed(code);
  if (!loop) return undefined;
  if (name) return encode(readParameter(loop.stored, bank, name));
  return code === OUTPUT_CODE
    ? encode(Math.round(loop.output * 1000))
    : code === TUNING_CODE
      ? Number(loop.tuning !== null)
      : undefined;
}

/** Request 0 is A and request 1 is B. Returns whether it was carried out. */
function carryOut(state: State, unit: Unit, request: number): boolean {
  if (unit.settings.map === "fixed")
    return write(state, ((request + 1) << 12) | ((state.loops[request] as Loop).bank << 8), unit.word(request));
  if (request === 0) return write(state, unit.word(WORD.command), unit.word(WORD.data));
  const value = read(state, unit.word(WORD.command));
  state.dataRead = value ?? state.dataRead;
  return value !== undefined;
}

function obey(state: State, unit: Unit): void {
  const holds = unit.settings.inProgramMode === "continue" && !unit.cpu.running && state.control !== 0;
  if (holds) return;
  state.control = unit.word(WORD.control);
  for (const [index, loop] of state.loops.entries()) {
    const [bank, running] = [
      digitOf(state.control, CONTROL.bankDigits[index] ?? 0),
      hasBit(state.control, CONTROL.runBits[index] ?? 0),
    ];
    if ((bank < BANKS && bank !== loop.bank) || running !== loop.running) disarmAlarms(loop);
    if (bank < BANKS) loop.bank = bank;
    loop.running = running;
  }
  for (const [request, bit] of CONTROL.requestBits.entries()) {
    const wanted = hasBit(state.control, bit);
    if (wanted && !state.done[request]) state.refused = !carryOut(state, unit, request);
    state.done[request] = wanted;
  }
  state.refused &&= state.done.includes(true);
}

function statusOf({ inputError, bank, running, tuning, alarms }: Loop, outputOn: boolean): number {
  const bits = {
    inputError,
    bank,
    running,
    outputOn,
    tuning: tuning !== null,
    alarm1: alarms[0]?.on,
    alarm2: alarms[1]?.on,
  };
  return Object.entries(STATUS).reduce(
    (word, [name, bit]) => word | (Number(bits[name as keyof typeof STATUS]) << bit),
    0,
  );
}

function sample(state: State, unit: Unit, analog: boolean): void {
  const { map, ranges, loops } = unit.settings;
  obey(state, unit);
  for (const [index, loop] of state.loops.entries()) {
    sampleLoop(
      loop,
      fractionOf(ranges[index] ?? "4-20mA", unit.terminal(`in${index + 1}`)),
      loops[index]?.action === "direct" ? -1 : 1,
      unit.now,
    );
    const period = bankOf(loop).controlPeriod * SECOND;
    const outputOn = analog ? loop.output > 0 : (unit.now % period) + SAMPLING_PERIOD / 2 < loop.output * period;
    const first = WORD.loops[index] ?? 0;
    unit.drive(`out${index + 1}`, analog ? levelOf("4-20mA", loop.output) : outputOn);
    unit.setWord(first, encode(loop.pv));
    unit.setWord(first + 1, map === "fixed" ? encode(bankOf(loop).sp) : index === 0 ? state.dataRead : 0);
    unit.setWord(first + 2, statusOf(loop, outputOn));
  }
  unit.setWord(
    WORD.handshake,
    CONTROL.requestBits.reduce(
      (word: number, bit, request) => word | (Number(state.done[request]) << bit),
      Number(state.refused),
    ),
  );
  unit.wakeAt(unit.now - (unit.now % SAMPLING_PERIOD) + SAMPLING_PERIOD);
}

const DIGITAL_OUTPUT: TerminalSpec = { direction: "out", kind: "digital" };

export const pidUnit = (model: string, analog: boolean) =>
  defineUnit({
    model,
    title: "PID Control Unit",
    settings: SETTINGS,
    words: { kind: "special", inputs: [3, 4, 5, 6, 7, 8, 9] },
    terminals: ({ ranges }) =>
      Object.fromEntries(
        ranges.flatMap((signal, index) => [
          [`in${index + 1}`, analogTerminal("in", signal, WORD.loops[index])],
          [`out${index + 1}`, analog ? analogTerminal("out", "4-20mA") : DIGITAL_OUTPUT],
        ]),
      ),
    refreshTime: "2.7ms",
    restartTime: "100ms",

    initialState(unit, previous: State | undefined): State {
      const loops = [0, 1].map((index) =>
        newLoop(structuredClone(previous?.loops[index]?.stored) ?? storedFrom(unit.settings.loops[index] ?? {})),
      );
      const state = { loops, control: 0, done: [false, false], refused: false, dataRead: 0 };
      sample(state, unit, analog);
      return state;
    },

    wake: (state, unit) => sample(state, unit, analog),

    // For IORD and IOWR the control code is a command word, and further words are the parameters that follow it.
    read(state, _, command, count) {
      const words = Array.from({ length: count }, (_, offset) => read(state, command + offset));
      return words.every((word) => word !== undefined) ? words : undefined;
    },
    write: (state, _, command, words) => words.every((word, offset) => write(state, command + offset, word)),
  });
