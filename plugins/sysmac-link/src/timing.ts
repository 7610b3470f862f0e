/** The network's timing, by the formulas of the manuals of the CS1 Units that join the same network. */

import { MILLISECOND } from "@rungback/core";
import type { LinkSetup, Settings, State } from "./node";

/** One round of the token. */
export function communicationsCycle(
  { highestNode, polledNodes, frames }: Settings,
  optical: boolean,
  nodes: number,
  link?: LinkSetup,
): number {
  if (link?.cycleTime) return link.cycleTime;
  const words = link?.shares.reduce((sum, [, lr, dm]) => sum + lr + dm, 0) ?? 0;
  const common = 0.75 * polledNodes + 1.322 + (optical ? 0.058 * nodes : 0);
  const rest = link
    ? 0.085 * highestNode + 0.654 * frames + 0.056 * nodes + 0.01 * words
    : 0.01 * highestNode + 0.075 * nodes;
  return Math.round((common + rest) * MILLISECOND);
}

/** A Unit's time to send, or to receive, a frame. */
export const handlingTime = (words: number): number => Math.round((5 + 0.013 * words) * MILLISECOND);

export const nextToken = ({ cycleTime }: Pick<State, "cycleTime">, time: number): number =>
  time - (time % cycleTime) + cycleTime;

/** When a frame that is handed over now is ready at the other node. */
export const arrival = (state: Pick<State, "cycleTime">, now: number, words = 0): number =>
  nextToken(state, now + handlingTime(words)) + handlingTime(words);
