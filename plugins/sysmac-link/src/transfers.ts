/** The course of SEND and RECV, at the node that starts one and at the node that answers (W303 5-26-3). */

import type { PlcAccess } from "@rungback/core";
import { type Address, DM_LAYOUT, offsetAddress } from "@rungback/ladder";
import { showCompletion } from "./flags";
import { broadcast, type Command, type State, type Transfer, type Unit } from "./node";
import { arrival, handlingTime, nextToken } from "./timing";

export const CODE = {
  done: 0,
  badParameter: 1,
  offNetwork: 2,
  noSuchNode: 3,
  noResponse: 5,
  errorResponse: 6,
  duplicateNode: 8,
} as const;

const wordsIn = ({ words }: Command) => (typeof words === "number" ? 0 : words.length);

function obstacle({ attachment, peers }: State, { command, until }: Transfer): number | null {
  if (attachment !== "joined") return attachment === "duplicate" ? CODE.duplicateNode : CODE.offNetwork;
  return until === null && command.to !== 0 && !peers[command.to]?.present ? CODE.noSuchNode : null;
}

function proceed(state: State, transfer: Transfer, unit: Unit): void {
  const { command, until } = transfer;
  if (until !== null && unit.now < until) return;
  if (until !== null && (!command.answered || transfer.retriesLeft-- === 0)) {
    transfer.code = command.answered ? CODE.noResponse : CODE.done;
    return;
  }
  broadcast(unit, command, arrival(state, unit.now, wordsIn(command)));
  transfer.until = command.answered
    ? unit.now + transfer.timeLimit
    : nextToken(state, unit.now + handlingTime(wordsIn(command)));
}

/** A node that has only just joined does not know the others yet. */
export const settledAt = ({ since, cycleTime }: State): number => since + 3 * (cycleTime + 2 * handlingTime(0));

export function serviceTransfer(state: State, unit: Unit, plc: PlcAccess): void {
  const { transfer } = state;
  if (!transfer || (transfer.code === null && transfer.until === null && unit.now < settledAt(state))) return;
  transfer.code ??= obstacle(state, transfer);
  if (transfer.code === null) proceed(state, transfer, unit);
  if (transfer.code === null) return;
  if (transfer.code === CODE.done && transfer.destination)
    plc.write({ ...transfer.destination }, [...transfer.received]);
  showCompletion(plc, unit.settings, transfer.code);
  unit.emit("transfer", { node: transfer.command.to, code: transfer.code });
  state.transfer = null;
}

function reaches(plc: PlcAccess, first: Address, count: number, writing: boolean): boolean {
  const last = offsetAddress(first, Math.max(0, count - 1));
  const crossesBorder = (first.area === "IR" || first.area === "SR") && first.word >> 8 !== last.word >> 8;
  return (
    plc.has(first) &&
    plc.has(last) &&
    !crossesBorder &&
    !(writing && last.area === "DM" && last.word >= DM_LAYOUT.fixed)
  );
}

export function answerCommands(state: State, unit: Unit, plc: PlcAccess): void {
  for (const { from, id, words, answered, ...command } of state.commands.splice(0)) {
    const place = { ...command.place };
    const reading = typeof words === "number";
    const possible = reaches(plc, place, reading ? words : words.length, !reading);
    if (possible && !reading) plc.write(place, [...words]);
    const data = possible ? (reading ? plc.read(place, words) : []) : null;
    if (answered)
      broadcast(
        unit,
        { kind: "response", to: from, id, words: data, place, local: { ...command.local } },
        arrival(state, unit.now, data?.length),
      );
  }
}
