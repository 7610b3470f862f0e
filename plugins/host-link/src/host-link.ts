/**
 * Host Link on a port: cuts the stream of bytes into frames, and answers them in the port's slot of the cycle.
 * A cable has one host. Behind a server there can be several, and each has an exchange of its own.
 */

import { defineProtocol, type PlainData, type PortContext } from "@rungback/core";
import { padDigits } from "@rungback/ladder";
import type { Session } from "./commands/command";
import { abandon, type Exchange, handleLine } from "./exchange";
import { CR, frame, LONGEST_FRAME, readFrame } from "./frames";
import { sendAndFlag, showReadiness } from "./readiness";
import { HOST_LINK_UNITS } from "./units";

const BUFFER_LENGTH = 280;
const FCS_ERROR = 4;

/** The message by which a server says that a host has gone, so that its half-done exchange is forgotten. */
export const hangUp = (channel: number): PlainData => `hang-up ${channel}`;

interface Host extends Exchange {
  buffer: string;
  /** The buffer has overflowed, and the rest of that frame is being dropped. */
  overflowed: boolean;
}

interface HostLinkState {
  session: Session;
  /** By channel, those that are in the middle of something. */
  hosts: Record<number, Host>;
  /** The text of an EX frame that waits for the exchange in progress. */
  unsolicited: string | null;
}

const inExchange = ({ sending, receiving }: Host) => sending !== null || receiving !== null;

/** Over a socket or a converter, noise comes before frames. A real port would drop the frame with it. */
function withoutNoise(line: string): string {
  const starts = [...line.matchAll(/@(?=\d\d|\*\*)/g)].map(({ index }) => index);
  const isWhole = (start: number) => line.length - start < LONGEST_FRAME && readFrame(line.slice(start)).sound;
  // Noise can make a longer frame sound by chance, but TS text can hold a sound frame on purpose.
  const echo = starts.find((start) => isWhole(start) && line.startsWith("TS", start + 3));
  return line.slice(echo ?? starts.findLast(isWhole) ?? starts[0] ?? 0);
}

function takeLine({ session }: HostLinkState, host: Host, port: PortContext, received: string, channel?: number): void {
  const line = port.paced || inExchange(host) ? received : withoutNoise(received);
  const isUnit = HOST_LINK_UNITS.some(({ model }) => model === port.owner?.model);
  const { reply, note, fcsError } = handleLine(
    host,
    { plc: port.plc, session, node: port.settings.node, isUnit },
    line,
  );
  port.note(
    note + (line === received ? "" : `; ${received.length - line.length} bytes of noise before the @ were dropped`),
    received + CR,
  );
  if (reply === undefined) return;
  port.setFlags({ errorCode: fcsError ? FCS_ERROR : 0, overflow: false });
  sendAndFlag(port, reply, port.settings.sendDelay, channel);
}

function receive(state: HostLinkState, port: PortContext, bytes: string, channel?: number): void {
  const host = state.hosts[channel ?? 0] ?? {
    sending: null,
    receiving: null,
    image: "",
    buffer: "",
    overflowed: false,
  };
  const lines = (host.buffer + bytes).split(CR).map((line) => line.replace(/^\n+/, ""));
  for (const [index, line] of lines.entries()) {
    if (line.length >= BUFFER_LENGTH) {
      abandon(host);
      port.setFlags({ overflow: true });
      if (!host.overflowed) port.note(`no answer: ${BUFFER_LENGTH} bytes came without a CR`);
      host.overflowed = true;
    }
    const kept = host.overflowed ? line.slice(-LONGEST_FRAME) : line;
    if (index === lines.length - 1) host.buffer = kept;
    else {
      if (!host.overflowed || !port.paced) takeLine(state, host, port, kept, channel);
      host.overflowed = false;
    }
  }
  if (host.buffer !== "" || inExchange(host)) state.hosts[channel ?? 0] = host;
  else delete state.hosts[channel ?? 0];
}

export const HOST_LINK = defineProtocol<HostLinkState>({
  name: "Host Link",
  modes: [0],

  initialState(port) {
    showReadiness(port);
    return { session: { compound: [] }, hosts: {}, unsolicited: null };
  },

  service(state: HostLinkState, port, messages) {
    for (const { bytes, channel } of port.takeEach()) if (bytes !== "") receive(state, port, bytes, channel);
    for (const channel of Object.keys(state.hosts).map(Number))
      if (messages.includes(hangUp(channel))) delete state.hosts[channel];
    if (state.unsolicited !== null && !Object.values(state.hosts).some(inExchange)) {
      sendAndFlag(port, frame(`@${padDigits(port.settings.node, 2)}EX${state.unsolicited}`), 0);
      state.unsolicited = null;
    }
    showReadiness(port, state.unsolicited !== null);
  },
});
