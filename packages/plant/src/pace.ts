/** Runs a twin or a plant against the wall clock: in real time, at a factor, or flat out without blocking. */

import { type Duration, MAX_TIME, MILLISECOND, parseDuration } from "@rungback/core";
import { refuse } from "@rungback/ladder";

export interface Paceable {
  readonly time: number;
  runTo(time: number): void;
}

export interface PaceOptions {
  /** Simulated seconds for each real one: 1 unless given, and `Infinity` for flat out. */
  readonly speed?: number;
  /** The simulated time at which to stop. */
  readonly until?: Duration;
  /** Called after each slice of time. */
  readonly onSlice?: () => void;
}

export interface Pacing {
  /** Settles when the run has stopped, and rejects if it failed. */
  readonly done: Promise<void>;
  /** How far the simulation is behind the wall clock, in real milliseconds. */
  readonly lag: number;
  stop(): void;
}

/** In real milliseconds: the longest that the event loop is kept waiting, and the most lag that is ever made up. */
const [LONGEST_BURST, LONGEST_LAG] = [8, 1000];

export function pace(subject: Paceable, { speed = 1, until = MAX_TIME, onSlice }: PaceOptions = {}): Pacing {
  if (!(speed > 0)) refuse(`The speed is a factor above 0, not ${speed}.`);
  const end = parseDuration(until);
  let origin = { real: performance.now(), simulated: subject.time };
  let [slice, lag, stopped] = [MILLISECOND, 0, false];
  const due = () =>
    Math.min(
      end,
      speed === Number.POSITIVE_INFINITY
        ? end
        : Math.round(origin.simulated + (performance.now() - origin.real) * speed * MILLISECOND),
    );

  function burst(): void {
    const [start, target] = [performance.now(), due()];
    for (let now = start; subject.time < target && now - start < LONGEST_BURST && !stopped; ) {
      const isWhole = subject.time + slice <= target;
      subject.runTo(Math.min(target, subject.time + slice));
      const took = performance.now() - now;
      if (took > LONGEST_BURST / 2) slice = Math.ceil(slice / 2);
      else if (isWhole && took < LONGEST_BURST / 8) slice *= 2;
      now += took;
    }
    lag = Math.max(0, due() - subject.time) / speed / MILLISECOND;
    if (lag > LONGEST_LAG) origin = { real: performance.now(), simulated: subject.time };
  }

  async function loop(): Promise<void> {
    while (!stopped && subject.time < end) {
      await new Promise((resolve) =>
        due() - subject.time > speed * 2 * MILLISECOND || !Number.isFinite(speed)
          ? soon(resolve)
          : setTimeout(resolve, 1),
      );
      if (stopped) return;
      burst();
      onSlice?.();
    }
  }

  return {
    done: loop(),
    get lag() {
      return lag;
    },
    stop() {
      stopped = true;
    },
  };
}

const soon = (callback: (value?: unknown) => void) =>
  typeof setImmediate === "function" ? setImmediate(callback) : setTimeout(callback);
