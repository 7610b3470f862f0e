/** Where each operating level shows itself in SR and AR. Several of these places are unconfirmed. */

import { type PlcAccess, times, withField } from "@rungback/core";
import { toBcd } from "@rungback/ladder";
import type { Peer, Settings, State } from "./node";

const LEVELS = [
  {
    codeShift: 0,
    status: "238",
    error: "25200",
    enable: "25201",
    linking: "25202",
    settingShift: 0,
    active: "AR 08",
    serviceTime: "AR 16",
    mounted: "AR 2407",
  },
  {
    codeShift: 8,
    status: "242",
    error: "25203",
    enable: "25204",
    linking: "25205",
    settingShift: 4,
    active: "AR 12",
    serviceTime: "AR 17",
    mounted: "AR 2406",
  },
] as const;

export const flagsOf = ({ level }: Settings) => LEVELS[level === 0 ? 0 : 1];

export function showCompletion(plc: PlcAccess, settings: Settings, code: number | "busy"): void {
  const { codeShift, error, enable } = flagsOf(settings);
  const value = code === "busy" ? 0 : code;
  plc.write("237", [withField(plc.read("237", 1)[0] ?? 0, codeShift, 0xff, value)]);
  plc.setBit(error, value !== 0);
  plc.setBit(enable, code !== "busy");
}

/** Bit 0: running. Bit 1: a fatal error. Bit 2: a communications error. Bit 3: it takes part in the data link. */
const statusNibble = (peer: Peer | undefined) =>
  peer ? Number(peer.running) | (Number(peer.fatal) << 1) | (Number(!peer.present) << 2) | 8 : 0;

export function showNetwork(plc: PlcAccess, settings: Settings, { peers, link, attachment }: State): void {
  const { status, linking, active, serviceTime, mounted } = flagsOf(settings);
  const words = (bits: number, bitsOf: (node: number) => number) =>
    times(4, (word) =>
      times(16 / bits, (slot) => bitsOf(1 + (word * 16) / bits + slot) << (slot * bits)).reduce(
        (all, value) => all | value,
      ),
    );
  const linked = new Set(link?.setup.shares.map(([node]) => node));
  plc.write(
    active,
    words(1, (node) => Number(attachment === "joined" && peers[node]?.present === true)),
  );
  if (link)
    plc.write(
      status,
      words(4, (node) => (linked.has(node) ? statusNibble(peers[node]) : 0)),
    );
  plc.setBit(linking, attachment === "joined" && linked.has(settings.node));
  plc.write(serviceTime, [toBcd(Math.min(9999, Math.floor(settings.serviceTime / 100_000)))]);
  plc.setBit(mounted, true);
}
