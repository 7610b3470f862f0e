/**
 * NT Link at the PC's port. Its frames are not published, so this is a model of what it does and not of its bytes:
 * each terminal registers the words that it shows, and the PC serves the terminals in turn.
 */

import { defineProtocol, NEVER, type PlainData, type PortContext, SECOND, samePlainData } from "@rungback/core";
import { type Address, DM_LAYOUT, formatAddress, offsetAddress } from "@rungback/ladder";

export type Block = { readonly first: Address; readonly count: number };
/** Words, or for a bit one value: 0, 1, or 2 to invert it. */
export type Write = { readonly first: Address; readonly values: readonly number[] };

export type Request = { readonly pt: number } & (
  | { readonly kind: "register"; readonly multiple: boolean; readonly blocks: readonly Block[] }
  | { readonly kind: "write"; readonly writes: readonly Write[] }
  | { readonly kind: "priority"; readonly wanted: boolean }
  | { readonly kind: "gone" }
);

export type Reply =
  /** The port has started, and asks the terminals to register. */
  | { readonly kind: "call" }
  | { readonly kind: "words"; readonly pt: number; readonly words: Readonly<Record<string, number>> }
  | { readonly kind: "refused"; readonly pt: number; readonly address: string };

interface Session {
  blocks: readonly Block[];
  /** One batch goes in each exchange, so the program sees every strobe and press for at least a scan. */
  writes: (readonly Write[])[];
  sent: Record<string, number> | null;
  /** When its communicating flag drops. */
  lostAt: number;
}

interface State {
  sessions: Record<number, Session>;
  priority: number | null;
  /** The exchange in progress; the last terminal served without priority; whether the last exchange was the holder's. */
  exchange: { pt: number; until: number } | null;
  turn: number;
  holderWasLast: boolean;
}

const ONE_TO_N = 5;
const PATIENCE = SECOND;

const isMultiple = ({ settings }: PortContext) => settings.mode === ONE_TO_N;
const reply = (port: PortContext, message: Reply) => port.post(message as PlainData, port.now);

function take(state: State, port: PortContext, request: Request): void {
  const { pt } = request;
  const session = state.sessions[pt];
  if (request.kind === "register") {
    const highest = Math.min(port.settings.linkDigit, port.plc.model.family === "C200HE" ? 3 : 7);
    const served =
      request.multiple === isMultiple(port) &&
      (request.multiple ? pt <= highest : session || Object.keys(state.sessions).length === 0);
    if (served)
      state.sessions[pt] = { blocks: request.blocks, writes: session?.writes ?? [], sent: null, lostAt: NEVER };
  } else if (!session) return;
  else if (request.kind === "write") session.writes.push(request.writes);
  else if (request.kind === "gone") Object.assign(session, { lostAt: port.now + PATIENCE, writes: [] });
  else if (request.wanted) state.priority = pt;
  else if (state.priority === pt) state.priority = null;
}

function readBlocks({ plc }: PortContext, { blocks }: Session): Record<string, number> {
  return Object.fromEntries(
    blocks.flatMap(({ first, count }) =>
      plc.read(first, count).map((word, offset) => [formatAddress(offsetAddress(first, offset)), word]),
    ),
  );
}

function write(port: PortContext, pt: number, { first, values }: Write): void {
  const last = offsetAddress(first, values.length - 1);
  const isProtected =
    (first.word <= 255 && last.word >= 253 && last.area === "SR") ||
    (last.area === "DM" && last.word >= DM_LAYOUT.fixed);
  if (isProtected || !port.plc.has(last)) reply(port, { kind: "refused", pt, address: formatAddress(first) });
  else if (first.bit === undefined) port.plc.write(first, values);
  else port.plc.setBit(first, values[0] === 2 ? !port.plc.isOn(first) : values[0] === 1);
}

function finishExchange(state: State, port: PortContext, pt: number): void {
  const session = state.sessions[pt];
  state.exchange = null;
  if (!session || session.lostAt !== NEVER) return;
  for (const item of session.writes.shift() ?? []) write(port, pt, item);
  session.sent = readBlocks(port, session);
  reply(port, { kind: "words", pt, words: session.sent });
}

/** Only a terminal that has something to write or to learn takes a turn. The holder of priority gets every second one. */
function startExchange(state: State, port: PortContext): void {
  const hasNews = ([, session]: [string, Session]) =>
    session.lostAt === NEVER && (session.writes.length > 0 || !samePlainData(session.sent, readBlocks(port, session)));
  const waiting = Object.entries(state.sessions)
    .filter(hasNews)
    .map(([pt]) => Number(pt));
  const others = waiting.filter((pt) => pt !== state.priority);
  const next = others.find((pt) => pt > state.turn) ?? others[0];
  const pt =
    state.priority !== null && waiting.includes(state.priority) && (!state.holderWasLast || next === undefined)
      ? state.priority
      : next;
  const session = pt === undefined ? undefined : state.sessions[pt];
  if (pt === undefined || !session) return;
  const words = session.blocks.reduce((sum, { count }) => sum + count, 0) + (session.writes[0]?.length ?? 0);
  state.exchange = {
    pt,
    until: port.now + Math.round(((12 + 2 * words) * 11 * SECOND) / (isMultiple(port) ? 19_200 : 38_400)),
  };
  state.holderWasLast = pt === state.priority;
  if (!state.holderWasLast) state.turn = pt;
}

const isRequest = (message: PlainData) =>
  typeof message === "object" && message !== null && "pt" in message && "kind" in message;

export const NT_LINK = defineProtocol<State>({
  name: "NT Link",
  modes: [4, ONE_TO_N],

  initialState(port) {
    reply(port, { kind: "call" });
    return { sessions: {}, priority: null, exchange: null, turn: -1, holderWasLast: false };
  },

  service(state: State, port, messages) {
    for (const message of messages) if (isRequest(message)) take(state, port, message as Request);
    for (const [pt, { lostAt }] of Object.entries(state.sessions))
      if (lostAt <= port.now) delete state.sessions[Number(pt)];
    if (state.priority !== null && !state.sessions[state.priority]) state.priority = null;
    if (state.exchange && state.exchange.until <= port.now) finishExchange(state, port, state.exchange.pt);
    if (!state.exchange) startExchange(state, port);
    const sessions = Object.values(state.sessions);
    if (!state.exchange)
      for (const { first, count } of sessions.flatMap(({ blocks }) => blocks)) port.plc.watch(first, count);
    const communicating = Object.keys(state.sessions).reduce((bits, pt) => bits | (1 << Number(pt)), 0);
    if (isMultiple(port))
      port.setFlags({ counter: communicating | (state.priority === null ? 0 : 0x100 << state.priority) });
    port.wakeAt(Math.min(state.exchange?.until ?? NEVER, ...sessions.map(({ lostAt }) => lostAt)));
  },
});
