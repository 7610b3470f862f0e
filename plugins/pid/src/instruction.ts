/** PID(--) S C D (W303 5-21-6). All of its state lies in the work area, C+7 to C+32, as on the real CPU. */

import { defineInstruction, digitOf, type Execution, type InstructionCpu, MILLISECOND, times } from "@rungback/core";
import { fromBcd, isBcd, operand } from "@rungback/ladder";
import { bumplessStart, control, type LoopMemory, type Tuning } from "./control-law";

const BLOCK_WORDS = 33;
/** Our layout of the work area: a status word, the six parameters as latched, and four 64-bit numbers. */
const [STATUS, LATCHED, DUE, LOOP] = [7, 8, 14, 18];
const [PARAMETERS, CONTROLLING] = [6, 1];
const [NO_INTEGRAL, LONGEST_TIME, DEFAULT_ALPHA] = [9999, 8191, 0.65];

interface Parameters {
  readonly tuning: Tuning;
  readonly period: number;
  readonly inputMax: number;
  readonly outputMax: number;
}

function readParameters(words: readonly number[]): Parameters | undefined {
  const [band = 0, tik = 0, tdk = 0, tau = 0] = words.map(fromBcd);
  const [, , , , options = 0, ranges = 0] = words;
  const [alpha, direction, timeUnit] = [fromBcd(options >> 4), digitOf(options, 0), digitOf(ranges, 1)];
  const [inputCode, outputCode, fine] = [digitOf(ranges, 2), digitOf(ranges, 0), (timeUnit & 1) === 1];
  const inPeriods = (count: number) => (timeUnit >= 8 ? (count * (fine ? 10 : 1)) / tau : count);
  const fits = (count: number) => count <= LONGEST_TIME && inPeriods(count) >= 1 && inPeriods(count) <= LONGEST_TIME;
  const valid =
    words.every(isBcd) &&
    band >= 1 &&
    tau >= 1 &&
    (fine || tau <= 1023) &&
    (tik === NO_INTEGRAL || fits(tik)) &&
    (tdk === 0 || fits(tdk)) &&
    (alpha === 0 || (alpha >= 100 && alpha <= 199)) &&
    direction <= 1 &&
    [0, 1, 8, 9].includes(timeUnit) &&
    Math.max(inputCode, outputCode) <= 8 &&
    digitOf(ranges, 3) === 0;
  if (!valid) return undefined;
  const tuning = {
    gain: (direction === 0 ? 1000 : -1000) / band,
    integralTime: tik === NO_INTEGRAL ? 0 : inPeriods(tik),
    derivativeTime: inPeriods(tdk),
    weight: tik === NO_INTEGRAL ? 1 : 1 - (alpha === 0 ? DEFAULT_ALPHA : (alpha - 100) / 100),
  };
  return {
    tuning,
    period: tau * (fine ? 10 : 100) * MILLISECOND,
    inputMax: 2 ** (8 + inputCode) - 1,
    outputMax: 2 ** (8 + outputCode) - 1,
  };
}

const view = new DataView(new ArrayBuffer(8));

/** A program that has overwritten the work area may have left no number there. */
function readNumber(cpu: InstructionCpu, first: number): number {
  for (let word = 0; word < 4; word++) view.setUint16(2 * word, cpu.read(first + word));
  return Math.abs(view.getFloat64(0)) < 1e18 ? view.getFloat64(0) : 0;
}

function writeNumber(cpu: InstructionCpu, first: number, value: number): void {
  view.setFloat64(0, value);
  cpu.writeBlock(
    first,
    times(4, (word) => view.getUint16(2 * word)),
  );
}

function store(cpu: InstructionCpu, c: number, { integral, derivative, previous }: LoopMemory, due: number): void {
  for (const [index, value] of [due, integral, derivative, previous].entries())
    writeNumber(cpu, c + DUE + 4 * index, value);
  cpu.variant = "compute";
  cpu.setCarry(true);
}

function start({ cpu, operands: [s, c, d] }: Execution): void {
  const words = cpu.readBlock(c + 1, PARAMETERS);
  const parameters = readParameters(words);
  const valid = parameters !== undefined && cpu.read(c) <= parameters.inputMax;
  cpu.writeBlock(c + STATUS, [valid ? CONTROLLING : 0, ...words]);
  if (!cpu.check(valid) || !parameters) return;
  const { tuning, period, inputMax, outputMax } = parameters;
  const output = Math.min(cpu.read(d), outputMax);
  cpu.write(d, output);
  store(
    cpu,
    c,
    bumplessStart(tuning, cpu.read(c) / inputMax, Math.min(1, cpu.read(s) / inputMax), output / outputMax),
    cpu.time() + period,
  );
}

function sample({ cpu, operands: [s, c, d] }: Execution, due: number): void {
  const parameters = readParameters(cpu.readBlock(c + LATCHED, PARAMETERS));
  if (!cpu.check(parameters !== undefined) || !parameters) return;
  const { tuning, period, inputMax, outputMax } = parameters;
  const late = cpu.time() - due;
  const next = cpu.time() + period - (late % period);
  if (cpu.read(c) > inputMax) {
    writeNumber(cpu, c + DUE, next);
    cpu.check(false);
    return;
  }
  const [integral = 0, derivative = 0, previous = 0] = times(3, (index) => readNumber(cpu, c + LOOP + 4 * index));
  const memory = { integral, derivative, previous };
  cpu.write(
    d,
    Math.round(control(tuning, memory, cpu.read(c) / inputMax, Math.min(1, cpu.read(s) / inputMax)) * outputMax),
  );
  store(cpu, c, memory, next);
  // A sample that comes too late is still taken, and turns ER ON as well.
  cpu.check(late <= period);
}

export const PID = defineInstruction({
  signature: {
    mnemonic: "PID",
    expansion: true,
    title: "PID control",
    summary:
      "Controls the process value S by the parameters from C, and puts the output in D, once in each sampling period.",
    section: "5-21-6",
    operands: [
      operand.source("S", { areas: operand.WORD_AREAS }),
      operand.register("C", { areas: ["IR", "SR", "DM", "HR", "LR"], words: BLOCK_WORDS }),
      operand.register("D"),
    ],
    flags: ["ER", "CY"],
  },

  run(execution) {
    const {
      cpu,
      rising,
      operands: [, c],
    } = execution;
    cpu.variant = "idle";
    if (!cpu.checkWritable(c, BLOCK_WORDS)) return;
    cpu.setCarry(false);
    if (rising) start(execution);
    else if (cpu.check(cpu.read(c + STATUS) === CONTROLLING)) {
      const due = readNumber(cpu, c + DUE);
      if (cpu.reached(due)) sample(execution, due);
    }
  },
});
