/** Data links: each node sends its own LR and DM blocks, and takes in the others'. A block goes out when it has changed. */

import { type PlcAccess, times } from "@rungback/core";
import { type Draft, isDraft, original } from "immer";
import { flagsOf } from "./flags";
import { broadcast, type DataLink, type LinkSetup, type Settings, type State, type Unit } from "./node";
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
  let [lrAt, dmAt] = [refresh?.firstLr ?? 0, refresh?.firstDm ?? 0];
  const takesPart = setup.shares.some(([node]) => node === own);
  for (const [node, lr, dm] of takesPart ? setup.shares : []) {
    if (node !== own && refresh?.receives?.includes(node) === false) continue;
    blocks[node] = [lrAt, lr, dmAt, dm];
    [lrAt, dmAt] = [lrAt + lr, dmAt + dm];
  }
  return { setup, blocks, latest: {}, fresh: [], lr: [], dm: [], nextSend: 0, resend: true };
}

const same = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((word, index) => word === b[index]);

/** Gives the CPU the others' blocks, over whatever the program wrote there, and sends this node's own. */
export function exchangeBlocks(state: State, link: DataLink, unit: Unit, plc: PlcAccess): void {
  // Reading through the draft would wrap each of up to 62 blocks.
  const {
    blocks,
    latest,
    fresh,
    lr: lastLr,
    dm: lastDm,
  } = (isDraft(link) ? original(link as Draft<DataLink>) : link) as DataLink;
  const { node } = unit.settings;
  const [all, own] = [Object.values(blocks), blocks[node]];
  const [first, last] = [all[0], all.at(-1)];
  if (!own || !first || !last) return;
  const areas = [
    { area: "LR", key: "lr", at: 0, size: 1, before: lastLr },
    { area: "DM", key: "dm", at: 2, size: 3, before: lastDm },
  ] as const;
  const [lr = [], dm = []] = areas.map(({ area, key, at, size, before }) => {
    const [start, count] = [first[at], last[at] + last[size] - first[at]];
    const words = plc.read({ area, word: start }, count);
    const senders = same(words, before) ? fresh : Object.keys(latest).map(Number);
    for (const sender of senders) {
      const block = latest[sender]?.[key];
      if (sender !== node && block) words.splice((blocks[sender]?.[at] ?? start) - start, block.length, ...block);
    }
    if (count > 0) plc.write({ area, word: start }, words);
    plc.watch({ area, word: start }, count);
    if (!same(words, before)) link[key] = Object.freeze(words);
    return words.slice(own[at] - start, own[at] - start + own[size]);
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
