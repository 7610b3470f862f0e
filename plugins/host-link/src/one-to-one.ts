/** The one-to-one link (W303 8-4). Its protocol is not published, so the two ends exchange messages, not bytes. */

import { defineProtocol, MILLISECOND, type PlainData, type PortContext, SECOND } from "@rungback/core";
import * as z from "zod";

const MASTER = 3;
const TIME_OUT = 5;
/** By the master's setting: the words that each end writes, and the time of one transmission. */
const SIZES = [32, 16, 8];
const TRANSMISSION_TIMES = [39, 20, 10].map((time) => time * MILLISECOND);
const PATIENCE = SECOND / 2;

const TRANSFER = z.object({
  master: z.boolean(),
  size: z.number().int().min(0).max(2),
  words: z.array(z.number()).max(32),
});

interface State {
  /** When the partner counts as lost. */
  deadline: number;
}

const firstWord = (master: boolean, size: number) =>
  ({ area: "LR", word: master ? 0 : (SIZES[size] as number) }) as const;

function transmit(port: PortContext, master: boolean, size: number): void {
  port.post(
    { master, size, words: port.plc.read(firstWord(master, size), SIZES[size] as number) },
    port.now + (TRANSMISSION_TIMES[size] as number),
  );
}

function take(port: PortContext, master: boolean, messages: readonly PlainData[]): boolean {
  const transfer = messages
    .map((message) => TRANSFER.safeParse(message).data)
    .findLast((data) => data?.master === !master);
  if (!transfer) return false;
  port.plc.write(firstWord(!master, transfer.size), transfer.words.slice(0, SIZES[transfer.size]));
  transmit(port, master, master ? port.settings.linkDigit : transfer.size);
  return true;
}

export const ONE_TO_ONE = defineProtocol<State>({
  name: "one-to-one link",
  modes: [2, MASTER],

  initialState(port) {
    if (port.settings.mode === MASTER) transmit(port, true, port.settings.linkDigit);
    return { deadline: port.now + PATIENCE };
  },

  // The two directions take turns. Without an answer the words keep their values, and the master calls again.
  service(state, port, messages) {
    const master = port.settings.mode === MASTER;
    const answered = take(port, master, messages);
    if (answered || port.now >= state.deadline) {
      port.setFlags({ errorCode: answered ? 0 : TIME_OUT });
      if (master && !answered) transmit(port, true, port.settings.linkDigit);
      state.deadline = port.now + PATIENCE;
    }
    port.wakeAt(state.deadline);
  },
});
