/** A SYSMAC LINK node: its settings, its state, and the frames that nodes exchange. The network is modelled by messages. */

import { field, type PlainData, type UnitContext } from "@rungback/core";
import type { Address } from "@rungback/ladder";
import * as z from "zod";

export const HIGHEST_NODE = 62;
const MOST_SENT = 254;

const NODE = field.integer(1, HIGHEST_NODE);

const SHARE = z
  .strictObject({ node: NODE, lr: field.integer(0, 64).default(0), dm: field.integer(0, MOST_SENT).default(0) })
  .refine(({ lr, dm }) => lr + dm <= MOST_SENT, `sends more than ${MOST_SENT} words.`);

const TABLE = z.strictObject({
  /** The common link parameters: what each node sends, and a fixed cycle time. Those of the start-up node hold. */
  nodes: z.array(SHARE).min(2).max(HIGHEST_NODE),
  cycleTime: field
    .duration()
    .refine((time) => time >= 5e6 && time <= 255e6, "must be from 5ms to 255ms.")
    .optional(),
  /** The refresh parameters, which are this node's own: where the blocks lie, and whose it takes in. */
  firstLr: field.integer(0, 63).default(0),
  firstDm: field.integer(0, 5999).default(0),
  receives: z.array(NODE).optional(),
});

export const settingsFor = (tableWords: number) =>
  z
    .strictObject({
      node: NODE,
      level: field.integer(0, 1).default(0),
      /** Units with the same name here are on one cable. */
      network: z.string().default("main"),
      /** This is the start-up node: it starts the data link when it gets power. */
      startDataLink: field.boolean().default(false),
      table: TABLE.optional(),
      highestNode: NODE.default(HIGHEST_NODE),
      polledNodes: field.integer(1, 62).default(4),
      frames: field.integer(5, 255).default(10),
      serviceTime: field.duration().prefault("0.8ms"),
    })
    .superRefine(({ node, table }, context) => {
      if (!table) return;
      const taken = table.nodes.filter(
        (share) => share.node === node || (table.receives?.includes(share.node) ?? true),
      );
      const [lr, dm] = [
        taken.reduce((sum, share) => sum + share.lr, 0),
        taken.reduce((sum, share) => sum + share.dm, 0),
      ];
      const complain = (message: string) => context.addIssue({ code: "custom", path: ["table"], message });
      if (lr + dm > tableWords) complain(`holds ${lr + dm} words, and this model takes ${tableWords}.`);
      if (table.firstLr + lr > 64 || table.firstDm + dm > 6000) complain("runs past LR 63 or DM 5999.");
      if (new Set(table.nodes.map((share) => share.node)).size < table.nodes.length) complain("lists a node twice.");
    });

export type Settings = z.output<ReturnType<typeof settingsFor>>;
export type Unit = UnitContext<Settings>;

/** What the start-up node tells the others: the LR and DM words that each node sends. */
export type LinkSetup = {
  readonly shares: readonly (readonly [node: number, lr: number, dm: number])[];
  readonly manual: boolean;
  readonly cycleTime?: number;
};

export type Peer = { readonly running: boolean; readonly fatal: boolean; readonly present: boolean };

export type Command = {
  readonly kind: "command";
  readonly from: number;
  /** 0 for all. */
  readonly to: number;
  readonly id: number;
  /** The first word at the other node, and at the one that sent the command. */
  readonly place: Address;
  readonly local: Address;
  /** The words to write, or how many to read. */
  readonly words: readonly number[] | number;
  readonly answered: boolean;
};

export type Frame =
  /** `hello`: the sender has just joined, and wants to hear from the others. */
  | {
      readonly kind: "status";
      readonly from: number;
      readonly since: number;
      readonly peer: Peer;
      readonly hello: boolean;
      readonly link: LinkSetup | null;
    }
  | { readonly kind: "link"; readonly link: LinkSetup | null }
  | {
      readonly kind: "data";
      readonly from: number;
      readonly lr: readonly number[];
      readonly dm: readonly number[];
      readonly first: readonly [lr: number, dm: number];
    }
  | Command
  | {
      readonly kind: "response";
      readonly to: number;
      readonly id: number;
      readonly words: readonly number[] | null;
      readonly place: Address;
      readonly local: Address;
    };

export interface Transfer {
  command: Command;
  /** Where RECV stores. */
  destination: Address | null;
  timeLimit: number;
  retriesLeft: number;
  /** When the try in progress has failed, or the frame has left; null before it is sent. */
  until: number | null;
  /** The completion code, once it is known. */
  code: number | null;
  received: readonly number[];
}

export interface DataLink {
  setup: LinkSetup;
  /** For each node that this one takes in: the offset and length of its LR block, then of its DM block. */
  blocks: Record<number, [number, number, number, number]>;
  /** Its LR and DM words in all: the first, and how many. */
  span: [number, number, number, number];
  /** The latest words of each node, this one included, by its number. */
  latest: ({ lr: readonly number[]; dm: readonly number[] } | null)[];
  /** The nodes whose blocks have come since the last servicing. */
  fresh: number[];
  /** The linked words as the last servicing left them. */
  lr: readonly number[];
  dm: readonly number[];
  nextSend: number;
  resend: boolean;
}

export interface State {
  /** `duplicate`: another node had this number first. */
  attachment: "joined" | "unplugged" | "duplicate";
  since: number;
  /** A stalled node stays in the network but answers no command. */
  stalled: boolean;
  peers: Record<number, Peer>;
  pollingNode: number;
  cycleTime: number;
  announced: Peer | null;
  greeting: boolean;
  flagsDue: boolean;
  starting: boolean;
  link: DataLink | null;
  transfer: Transfer | null;
  commands: Command[];
  nextId: number;
}

export const broadcast = (unit: Unit, frame: Frame, at: number): void => unit.broadcast(frame as PlainData, at);
