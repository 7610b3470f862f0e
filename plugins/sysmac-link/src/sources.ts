/** For `why`: which word of the sender a frame carried into a word of this node. */

import { type Address, offsetAddress } from "@rungback/ladder";
import type { Frame, State } from "./node";

function within(address: Address, here: Address, count: number, there: Address): Address | undefined {
  const offset = address.word - here.word;
  return address.area === here.area && offset >= 0 && offset < count
    ? { ...offsetAddress(there, offset), bit: address.bit }
    : undefined;
}

export function sourceOf(frame: Frame, address: Address, { link }: State, node: number): Address | undefined {
  if (frame.kind === "response")
    return frame.to === node ? within(address, frame.local, frame.words?.length ?? 0, frame.place) : undefined;
  if (frame.kind === "command") {
    const writesHere = typeof frame.words !== "number" && (frame.to === node || frame.to === 0);
    return writesHere ? within(address, frame.place, frame.words.length, frame.local) : undefined;
  }
  const block = frame.kind === "data" ? link?.blocks[frame.from] : undefined;
  if (frame.kind !== "data" || !block) return undefined;
  return (
    within(address, { area: "LR", word: block[0] }, block[1], { area: "LR", word: frame.first[0] }) ??
    within(address, { area: "DM", word: block[2] }, block[3], { area: "DM", word: frame.first[1] })
  );
}
