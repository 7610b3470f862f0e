/** Host Link on a port: cuts the stream of bytes into frames, and answers them in the port's slot of the cycle. */

import { defineProtocol, type PortContext } from "@rungback/core";
import { padDigits } from "@rungback/ladder";
import { abandon, type Exchange, handleLine } from "./exchange";
import { CR, frame, LONGEST_FRAME, readFrame } from "./frames";
import { sendAndFlag, showReadiness } from "./readiness";
import { HOST_LINK_UNITS } from "./units";

const BUFFER_LENGTH = 280;
const FCS_ERROR = 4;

/** The message by which a server says that the host of a half-done exchange has gone. */
export const HANG_UP = "hang-up";

export interface HostLinkState {
  exchange: Exchange;
  buffer: string;
  /** The buffer has overflowed, and the rest of that frame is being dropped. */
  overflowed: boolean;
  /** The text of an EX frame that waits for the exchange in progress. */
  unsolicited: string | null;
}

/** Over a socket or a converter, noise comes before frames. A real port would drop the frame with it. */
function withoutNoise({ exchange }: HostLinkState, line: string): string {
  if (exchange.sending || exchange.receiving) return line;
  const starts = [...line.matchAll(/@(?=\d\d|\*\*)/g)].map(({ index }) => index);
  const isWhole = (start: number) => line.length - start < LONGEST_FRAME && readFrame(line.slice(start)).sound;
  // Noise can make a longer frame sound by chance, but TS text can hold a sound frame on purpose.
  const first = starts.find((start) => isWhole(start) && line.startsWith("TS", start + 3));
  return line.slice(first ?? starts.findLast(isWhole) ?? starts[0] ?? 0);
}

function takeLine(state: HostLinkState, port: PortContext, received: string): void {
  const line = port.paced ? received : withoutNoise(state, received);
  const station = {
    plc: port.plc,
    node: port.settings.node,
    isUnit: HOST_LINK_UNITS.some(({ model }) => model === port.owner?.model),
  };
  const { reply, note, fcsError } = handleLine(state.exchange, station, line);
  port.note(
    note + (line === received ? "" : `; ${received.length - line.length} bytes of noise before the @ were dropped`),
    received + CR,
  );
  if (reply === undefined) return;
  port.setFlags({ errorCode: fcsError ? FCS_ERROR : 0, overflow: false });
  sendAndFlag(port, reply, port.settings.sendDelay);
}

function receive(state: HostLinkState, port: PortContext, bytes: string): void {
  const lines = (state.buffer + bytes).split(CR).map((line) => line.replace(/^\n+/, ""));
  for (const [index, line] of lines.entries()) {
    const tooLong = line.length >= BUFFER_LENGTH;
    if (tooLong) {
      abandon(state.exchange);
      port.setFlags({ overflow: true });
      if (!state.overflowed) port.note(`no answer: ${BUFFER_LENGTH} bytes came without a CR`);
      state.overflowed = true;
    }
    const kept = state.overflowed ? line.slice(-LONGEST_FRAME) : line;
    if (index === lines.length - 1) state.buffer = kept;
    else {
      if (!state.overflowed || !port.paced) takeLine(state, port, kept);
      state.overflowed = false;
    }
  }
}

export const HOST_LINK = defineProtocol<HostLinkState>({
  name: "Host Link",
  modes: [0],

  initialState(port) {
    showReadiness(port);
    return {
      exchange: { session: { compound: [], image: "" }, sending: null, receiving: null },
      buffer: "",
      overflowed: false,
      unsolicited: null,
    };
  },

  service(state, port, messages) {
    if (messages.includes(HANG_UP)) {
      abandon(state.exchange);
      Object.assign(state, { buffer: "", overflowed: false });
    }
    const bytes = port.take();
    if (bytes !== "") receive(state, port, bytes);
    if (state.unsolicited !== null && !state.exchange.sending && !state.exchange.receiving) {
      sendAndFlag(port, frame(`@${padDigits(port.settings.node, 2)}EX${state.unsolicited}`), 0);
      state.unsolicited = null;
    }
    showReadiness(port, state.unsolicited !== null);
  },
});
