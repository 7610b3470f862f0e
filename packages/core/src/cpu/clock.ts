/** The timers' ticks and the clock pulses of SR. Both run from power-up, and are sampled as each cycle starts. */

import type { Memory } from "../memory/memory";
import { SR } from "../memory/system";
import { MILLISECOND, MINUTE, NEVER, SECOND } from "../time";

/** Bit flags, so that a cycle can gather those that its timers used. */
export type Tick = 1 | 2;
export const TICK_10MS = 1;
export const TICK_100MS = 2;

const FAST = 10 * MILLISECOND;
const SLOW = 100 * MILLISECOND;

export const PULSE_BITS = [SR.pulse20ms, SR.pulse100ms, SR.pulse200ms, SR.pulse1s, SR.pulse1min];
const HALF_PERIODS = [20 * MILLISECOND, 100 * MILLISECOND, 200 * MILLISECOND, SECOND, MINUTE].map(
  (period) => period / 2,
);

export class Clock {
  ticksInUse = 0;
  #origin = 0;
  #fastCount = 0;
  #slowCount = 0;
  /** When the pulses were last sampled, from power-up; and when that sample goes stale. */
  #sampled = 0;
  #stale = 0;

  constructor(readonly memory: Memory) {}

  reset(poweredAt: number): void {
    this.#origin = poweredAt;
    this.#stale = 0;
  }

  count(tick: Tick): number {
    return tick === TICK_10MS ? this.#fastCount : this.#slowCount;
  }

  sample(now: number): void {
    if (now < this.#stale) return;
    this.sampleFastTick(now);
    this.#sampled = now - this.#origin;
    this.#slowCount = Math.floor(this.#sampled / SLOW);
    this.#stale = this.nextTick(TICK_10MS);
    for (let pulse = 0; pulse < PULSE_BITS.length; pulse++) {
      const halves = Math.floor(this.#sampled / (HALF_PERIODS[pulse] as number));
      this.memory.setFlag(PULSE_BITS[pulse] as number, (halves & 1) === 0);
    }
  }

  sampleFastTick(now: number): void {
    this.#fastCount = Math.floor((now - this.#origin) / FAST);
  }

  nextTick(tick: Tick): number {
    return this.#origin + (this.count(tick) + 1) * (tick === TICK_10MS ? FAST : SLOW);
  }

  /** When a cycle would first sample another value of a tick in use, or of one of these pulses. */
  nextChange(pulses: readonly number[] | "all"): number {
    if (pulses === "all" || this.ticksInUse & TICK_10MS) return this.#stale;
    let time = this.ticksInUse & TICK_100MS ? this.nextTick(TICK_100MS) : NEVER;
    for (const pulse of pulses) {
      const half = HALF_PERIODS[pulse] as number;
      time = Math.min(time, this.#origin + (Math.floor(this.#sampled / half) + 1) * half);
    }
    return time;
  }
}
