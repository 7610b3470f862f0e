/** Moving through time: what the timeline's buttons and the keys do. */

import { act, ask, cursor, frame, goTo, refresh } from "./store";

export async function togglePlay(): Promise<void> {
  const { playing = false, speed = 1 } = frame.value?.present ?? {};
  if (playing) await ask("pause", null);
  else await act("play", { plc: cursor.value.plc, speed });
  refresh();
}

/** However fast the slider is dragged, only the latest time is asked for. */
export function seekTime(time: number): void {
  cursor.value = { plc: cursor.value.plc, time: Math.round(time) };
}

/** Forwards from the present, it runs one more cycle. */
export function stepCycle(direction: 1 | -1): void {
  if (!frame.value) return;
  const { present } = frame.value;
  const cycle = (cursor.value.cycle ?? frame.value.cycle) + direction;
  if (cycle > present.cycle) void act("scan", { plc: cursor.value.plc });
  else goTo(cycle === present.cycle && !present.playing ? undefined : Math.max(0, cycle));
}

export async function stepInstruction(direction: 1 | -1): Promise<void> {
  if (!frame.value) return;
  const { stepCount, present } = frame.value;
  const { cycle = frame.value.cycle, step = stepCount - (direction === 1 ? 1 : 0) } = cursor.value;
  const next = step + direction;
  if (next >= 0 && next < stepCount) return goTo(cycle, next);
  // The end of the cycle before is its last instruction.
  if (next < 0) return goTo(Math.max(0, cycle - 1));
  if (cycle >= present.cycle) await ask("scan", { plc: cursor.value.plc });
  goTo(cycle + 1, 0);
}
