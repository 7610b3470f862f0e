/** Data links: each node sends its own LR and DM blocks, and takes in the others'. A block goes out when it has changed. */

import { type PlcAccess, times } from "@rungback/core";
import { type Draft, isDraft, original } from "immer";
import { flagsOf } from "./flags";
import { broadcast, type DataLink, HIGHEST_NODE, type LinkSetup, type Settings, type State, type Unit } from "./node";
import { nextToken } from "./timing";

/** The start-up node's settings: AR 07 chooses automatic tables, or else its manual table holds. */
export function chooseSetup(plc: PlcAccess, settings: Settings): LinkSetup | null {
  const code = ((plc.read("AR 07", 1)[0] ?? 0) >> flagsOf(settings).settingShift) & 15;
  const { table } = settings;
  if ((code & 3) === 0) {
    const shares = table?.nodes.map(({ node, lr, dm }) => [node, lr, dm] as const).sort(([a], [b]) => a - b);
    return shares ? { shares, manual: true, cycleTime: table?.cycleTime } : null;
  }
  const lr = 4 << (code >> 2);
  return { shares: times(64 / lr, (index) => [index + 1, code & 1 ? lr : 0, code & 2 ? 2 * lr : 0]), manual: false };
}

export function newLink(setup: LinkSetup, { node: own, table }: Settings): DataLink {
  const refresh = setup.manual ? table : undefined;
  const blocks: DataLink["blocks"] = {};
  const { firstLr = 0, firstDm = 0 } = refresh ?? {};
  let [lrAt, dmAt] = [firstLr, firstDm];
  const takesPart = setup.shares.some(([node]) => node === own);
  for (const [node, lr, dm] of takesPart ? setup.shares : []) {
    if (node !== own && refresh?.receives?.includes(node) === false) continue;
    blocks[node] = [lrAt, lr, dmAt, dm];
    [lrAt, dmAt] = [lrAt + lr, dmAt + dm];
  }
  const span: DataLink["span"] = [firstLr, lrAt - firstLr, firstDm, dmAt - firstDm];
  return {
    setup,
    blocks,
    span,
    latest: times(HIGHEST_NODE + 1, () => null),
    fresh: [],
    lr: [],
    dm: [],
    nextSend: 0,
    resend: true,
  };
}

function same(a: readonly number[], b: readonly number[]): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}

/** Where each area's offset and length stand in a block. */
const AREAS = [
  { area: "LR", key: "lr", at: 0, size: 1 },
  { area: "DM", key: "dm", at: 2, size: 3 },
] as const;

/** Gives the CPU the others' blocks, over whatever the program wrote there, and sends this node's own. */
export function exchangeBlocks(state: State, link: DataLink, unit: Unit, plc: PlcAccess): void {
  // Reading through the draft would wrap each of up to 62 blocks.
  const before = (isDraft(link) ? original(link as Draft<DataLink>) : link) as DataLink;
  const { blocks, span, latest, fresh } = before;
  const { node } = unit.settings;
  const own = blocks[node];
  if (!own) return;
  const [lr = [], dm = []] = AREAS.map(({ area, key, at, size }) => {
    const [first, count] = [{ area, word: span[at] }, span[size]];
    if (count === 0) return [];
    const untouched = same(plc.read(first, count), before[key]);
    for (const sender of untouched ? fresh : latest.keys()) {
      const [words, block] = [latest[sender]?.[key], blocks[sender]];
      if (sender !== node && words?.length && block) plc.write({ area, word: block[at] }, words);
    }
    plc.watch(first, count);
    if (!untouched || fresh.length > 0) link[key] = Object.freeze(plc.read(first, count));
    return plc.read({ area, word: own[at] }, own[size]);
  });
  if (fresh.length > 0) link.fresh = [];
  const sent = latest[node];
  if (!link.resend && sent && same(sent.lr, lr) && same(sent.dm, dm)) return;
  link.resend = unit.now < link.nextSend;
  if (link.resend) return;
  link.latest[node] = { lr, dm };
  link.nextSend = nextToken(state, unit.now);
  broadcast(unit, { kind: "data", from: node, lr, dm, first: [own[0], own[2]] }, link.nextSend);
}
