/** One loop of the PID Control Unit: its input, control, alarms and auto-tuning. */

import { clamp, MILLISECOND, SECOND } from "@rungback/core";
import { control, type LoopMemory } from "./control-law";
import type { Bank, Stored } from "./parameters";

export const SAMPLING_PERIOD = 100 * MILLISECOND;
const SAMPLES_A_SECOND = SECOND / SAMPLING_PERIOD;

/** A limit-cycle test in progress. */
interface AutoTuning {
  /** The times at which the PV crossed the SP in the direction that turns the output OFF. */
  crossings: number[];
  highest: number;
  lowest: number;
}

export interface Loop {
  stored: Stored;
  bank: number;
  running: boolean;
  inputError: boolean;
  pv: number;
  /** From 0 to 1. */
  output: number;
  memory: LoopMemory | null;
  tuning: AutoTuning | null;
  /** `armed`: its condition has once been false, which the standby modes wait for. */
  alarms: { on: boolean; armed: boolean }[];
}

export const newLoop = (stored: Stored): Loop => ({
  stored,
  bank: 0,
  running: false,
  inputError: false,
  pv: 0,
  output: 0,
  memory: null,
  tuning: null,
  alarms: [0, 1].map(() => ({ on: false, armed: false })),
});

export const bankOf = ({ stored, bank }: Loop): Bank => stored.banks[bank] as Bank;

const spanOf = ({ stored: { common } }: Loop) => common.scaleHigh - common.scaleLow;

export function disarmAlarms({ alarms }: Loop): void {
  for (const alarm of alarms) alarm.armed = false;
}

/** By how much the PV is inside the alarm's region; not above 0 outside it. */
function excess(mode: number, pv: number, sp: number, x: number): number {
  const byMode = [-Infinity, Math.abs(pv - sp) - x, pv - sp - x, sp - x - pv, x - Math.abs(pv - sp)];
  return mode === 8 ? pv - x : mode === 9 ? x - pv : (byMode[mode > 4 ? mode - 4 : mode] as number);
}

function updateAlarms(loop: Loop): void {
  const { alarmMode1, alarmMode2, alarmHysteresis } = loop.stored.common;
  const { sp, alarm1, alarm2 } = bankOf(loop);
  for (const [index, alarm] of loop.alarms.entries()) {
    const mode = index === 0 ? alarmMode1 : alarmMode2;
    const inside = excess(mode, loop.pv, sp, index === 0 ? alarm1 : alarm2);
    if (inside <= 0) alarm.armed = true;
    const waits = mode >= 5 && mode <= 7 && !alarm.armed;
    alarm.on = !waits && inside > (alarm.on ? (-alarmHysteresis * spanOf(loop)) / 1000 : 0);
  }
}

/** Switches the output at each crossing, lets the first oscillation pass, and tunes from the next. */
function tune(loop: Loop, tuning: AutoTuning, pv: number, deviation: number, now: number): void {
  const output = deviation > 0 ? 1 : 0;
  if (output < loop.output) tuning.crossings.push(now);
  loop.output = output;
  const [, start, end] = tuning.crossings;
  tuning.highest = start === undefined ? pv : Math.max(tuning.highest, pv);
  tuning.lowest = start === undefined ? pv : Math.min(tuning.lowest, pv);
  if (start === undefined || end === undefined) return;
  const [period, amplitude] = [(end - start) / SECOND, (tuning.highest - tuning.lowest) / 2 / spanOf(loop)];
  const ultimateGain = 2 / (Math.PI * amplitude);
  Object.assign(bankOf(loop), {
    band: clamp(Math.round(1000 / (0.6 * ultimateGain)), 1, 9999),
    integralTime: clamp(Math.round(period / 2), 1, 9999),
    derivativeTime: clamp(Math.round(period / 8), 0, 9999),
  });
  loop.tuning = null;
  loop.memory = null;
}

/** `fraction` is the input signal within its range; `sign` is 1 for reverse action and -1 for direct. */
export function sampleLoop(loop: Loop, fraction: number, sign: number, now: number): void {
  const { sp, shift, band, integralTime, derivativeTime, hysteresis } = bankOf(loop);
  const span = spanOf(loop);
  const pv = loop.stored.common.scaleLow + span * clamp(fraction, -0.1, 1.1) + shift;
  const deviation = sign * (sp - pv);
  loop.pv = Math.round(pv) + 0;
  loop.inputError = fraction < -0.1 || fraction > 1.1;
  updateAlarms(loop);
  if (loop.inputError || !loop.running) Object.assign(loop, { output: 0, memory: null, tuning: null });
  else if (loop.tuning) tune(loop, loop.tuning, pv, deviation, now);
  else if (band === 0)
    loop.output = deviation <= 0 ? 0 : deviation > (hysteresis * span) / 1000 ? 1 : Math.round(loop.output);
  else {
    const tuning = {
      gain: (sign * 1000) / band,
      integralTime: integralTime * SAMPLES_A_SECOND,
      derivativeTime: derivativeTime * SAMPLES_A_SECOND,
      weight: 1,
    };
    loop.memory ??= { integral: 0, derivative: 0, previous: pv / span };
    loop.output = control(tuning, loop.memory, sp / span, pv / span);
  }
}
