/**
 * The discrete PID law that the instruction and the Unit share. No manual gives OMRON's arithmetic, so this is our
 * own: it follows the published block diagram, and will not match a real CPU count for count.
 * The set value, the process value and the output are fractions of their ranges.
 */

import { clamp } from "@rungback/core";

/** The derivative acts through a lag of this much of the derivative time. */
const LAMBDA = 0.125;
/** Without integral action, the offset that made the start bumpless fades by this factor at each sample. */
const FADE = 7 / 8;

export interface Tuning {
  /** Negative for forward action. */
  readonly gain: number;
  /** In sampling periods; 0 for none. */
  readonly integralTime: number;
  readonly derivativeTime: number;
  /** How much of the set value the proportional term sees: 1 - α. */
  readonly weight: number;
}

export interface LoopMemory {
  integral: number;
  derivative: number;
  previous: number;
}

/** A start from which the output goes on at `output`. */
export const bumplessStart = ({ gain, weight }: Tuning, sv: number, pv: number, output: number): LoopMemory => ({
  integral: output - gain * (weight * sv - pv),
  derivative: 0,
  previous: pv,
});

/** Takes one sample, and returns the output. */
export function control(
  { gain, integralTime, derivativeTime, weight }: Tuning,
  memory: LoopMemory,
  sv: number,
  pv: number,
): number {
  const lag = LAMBDA * derivativeTime;
  memory.derivative = (lag * memory.derivative + derivativeTime * (pv - memory.previous)) / (1 + lag);
  memory.previous = pv;
  const direct = gain * (weight * sv - pv - memory.derivative);
  if (integralTime === 0) memory.integral *= FADE;
  else {
    // Integrate up to a limit of the output, never past it.
    const [step, present] = [(gain * (sv - pv)) / integralTime, direct + memory.integral];
    memory.integral += step > 0 ? Math.min(step, Math.max(0, 1 - present)) : Math.max(step, Math.min(0, -present));
  }
  return clamp(direct + memory.integral, 0, 1);
}
