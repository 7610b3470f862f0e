/** The SYSMAC LINK Units: joining and leaving the network, and what each servicing does. */

import { defineUnit, NEVER, type PlainData, type PlcAccess, samePlainData } from "@rungback/core";
import { chooseSetup, exchangeBlocks, newLink } from "./data-link";
import { showCompletion, showNetwork } from "./flags";
import { broadcast, type Frame, type LinkSetup, type Peer, type State, settingsFor, type Unit } from "./node";
import { sourceOf } from "./sources";
import { arrival, communicationsCycle, nextToken } from "./timing";
import { answerCommands, CODE, serviceTransfer, settledAt } from "./transfers";

function setLink(state: State, unit: Unit, setup: LinkSetup | null): void {
  state.link = setup && newLink(setup, unit.settings);
  state.flagsDue = true;
}

function sendStatus(state: State, unit: Unit, peer: Peer, hello: boolean): void {
  const frame: Frame = {
    kind: "status",
    from: unit.settings.node,
    since: state.since,
    peer,
    hello,
    link: state.link?.setup ?? null,
  };
  broadcast(unit, frame, nextToken(state, unit.now));
}

function leave(state: State, unit: Unit, attachment: State["attachment"]): void {
  if (state.attachment === "joined" && state.announced)
    sendStatus(state, unit, { ...state.announced, present: false }, false);
  for (const peer of Object.values(state.peers)) Object.assign(peer, { present: false });
  Object.assign(state, { attachment, announced: null, flagsDue: true });
}

/** What a user can do to a node, with `twin.send`. */
const ACTIONS: Readonly<Record<string, (state: State, unit: Unit) => void>> = {
  unplug: (state, unit) => leave(state, unit, "unplugged"),
  plug: (state, unit) =>
    state.attachment !== "joined" &&
    Object.assign(state, { attachment: "joined", since: unit.now, link: null, starting: unit.settings.startDataLink }),
  stall: (state) => Object.assign(state, { stalled: true }),
  resume: (state) => Object.assign(state, { stalled: false }),
  "start-link": (state) => Object.assign(state, { starting: true }),
  "stop-link"(state, unit) {
    broadcast(unit, { kind: "link", link: null }, arrival(state, unit.now));
    setLink(state, unit, null);
  },
};

function hearStatus(state: State, unit: Unit, { from, since, peer, hello, link }: Frame & { kind: "status" }): void {
  if (from === unit.settings.node) {
    if (peer.present && since <= state.since) Object.assign(state, { attachment: "duplicate", flagsDue: true });
    else state.greeting = true;
    return;
  }
  state.peers[from] = peer;
  state.flagsDue = true;
  state.greeting ||= hello;
  if (link && !state.link && peer.present) setLink(state, unit, link);
}

function hear(state: State, unit: Unit, frame: Frame): void {
  const { node } = unit.settings;
  const { link, transfer } = state;
  if (frame.kind === "status") hearStatus(state, unit, frame);
  else if (frame.kind === "link") setLink(state, unit, frame.link);
  else if (frame.kind === "data") {
    if (!link) return;
    link.latest[frame.from] = frame;
    link.fresh.push(frame.from);
  } else if (frame.kind === "command") {
    if ((frame.to === node || frame.to === 0) && !state.stalled)
      state.commands.push(frame as State["commands"][number]);
  } else if (frame.to === node && transfer?.command.id === frame.id) {
    transfer.code = frame.words ? CODE.done : CODE.errorResponse;
    transfer.received = frame.words ?? [];
  }
}

function announce(state: State, unit: Unit): void {
  const peer = { running: unit.cpu.running, fatal: unit.cpu.errors.some(({ fatal }) => fatal), present: true };
  if (!state.greeting && samePlainData(peer, state.announced)) return;
  sendStatus(state, unit, peer, state.announced === null);
  if (state.link) state.link.resend = true;
  state.peers[unit.settings.node] = peer;
  Object.assign(state, { announced: peer, greeting: false, flagsDue: true });
}

function service(state: State, unit: Unit, plc: PlcAccess, optical: boolean): void {
  const { settings } = unit;
  if (state.nextId === 0 && state.announced === null) showCompletion(plc, settings, 0);
  if (state.attachment === "joined") {
    const setup = state.starting && !state.link ? chooseSetup(plc, settings) : null;
    if (setup) {
      broadcast(unit, { kind: "link", link: setup }, nextToken(state, unit.now));
      setLink(state, unit, setup);
    }
    state.starting = false;
    announce(state, unit);
    if (state.commands.length > 0) answerCommands(state, unit, plc);
    if (state.link) exchangeBlocks(state, state.link, unit, plc);
  }
  if (state.flagsDue) {
    const present = Object.keys(state.peers)
      .map(Number)
      .filter((node) => state.peers[node]?.present);
    Object.assign(state, {
      flagsDue: false,
      pollingNode: present[0] ?? 0,
      cycleTime: communicationsCycle(settings, optical, Math.max(1, present.length), state.link?.setup),
    });
    showNetwork(plc, settings, state);
  }
  serviceTransfer(state, unit, plc);
  const { link, transfer } = state;
  const sendsAt = link?.resend && link.nextSend > unit.now ? link.nextSend : NEVER;
  unit.wakeAt(Math.min(sendsAt, transfer ? (transfer.until ?? settledAt(state)) : NEVER));
}

const isFrame = (message: PlainData) => typeof message === "object" && message !== null && "kind" in message;

const linkUnit = (model: string, optical: boolean, tableWords: number) =>
  defineUnit({
    model,
    title: "SYSMAC LINK Unit",
    settings: settingsFor(tableWords),
    words: { kind: "none" },
    serviceTime: ({ serviceTime }) => serviceTime,
    bus: ({ network }) => `sysmac-link ${network}`,
    claim: ({ level }) => `network operating level ${level}`,
    lacks: (models) =>
      models.some((name) => /COM0[14]$/.test(name))
        ? undefined
        : `The ${model} needs a Communications Board C200HW-COM01 or COM04.`,

    initialState: ({ settings, now }): State => ({
      attachment: "joined",
      since: now,
      stalled: false,
      peers: {},
      pollingNode: settings.node,
      cycleTime: communicationsCycle(settings, optical, 1),
      announced: null,
      greeting: false,
      flagsDue: true,
      starting: settings.startDataLink,
      link: null,
      transfer: null,
      commands: [],
      nextId: 0,
    }),

    message(state: State, unit, message) {
      const action = typeof message === "string" && Object.hasOwn(ACTIONS, message) ? ACTIONS[message] : undefined;
      if (action) action(state, unit);
      else if (!isFrame(message))
        unit.emit("refused", `A SYSMAC LINK Unit takes the messages ${Object.keys(ACTIONS).join(", ")}.`);
      else if (state.attachment === "joined") hear(state, unit, message as Frame);
    },

    service: (state: State, unit, plc) => service(state, unit, plc, optical),
    sourceOf: (message, address, state: State, { node }) =>
      isFrame(message) ? sourceOf(message as Frame, address, state, node) : undefined,
    powerOff: (state: State, unit) => leave(state, unit, "unplugged"),
  });

export const LINK_UNITS = [
  linkUnit("C200HW-SLK13", true, 918),
  linkUnit("C200HW-SLK14", true, 2966),
  linkUnit("C200HW-SLK23", false, 918),
  linkUnit("C200HW-SLK24", false, 2966),
];
