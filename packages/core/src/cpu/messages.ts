/** The messages of MSG(46) and LMSG(47). Only their place is kept: the display follows the words. */

import { bytesOf, times } from "../instructions/bits";
import type { Machine } from "../machine";
import { addressAt } from "../memory/map";

export interface Message {
  readonly word: number;
  readonly cycle: number;
}

const BUFFERED = 3;
const PRIORITY = ["LR", "IR", "SR", "HR", "AR", "TC", "DM", "EM"];
const END_OF_TEXT = 0x0d;

const rank = ({ word }: Message) => PRIORITY.indexOf(addressAt(word)?.area ?? "EM") * 0x10000 + word;

export function showMessage(machine: Machine, word: number): void {
  const { messages } = machine.status;
  if (messages.some((message) => message.word === word)) return;
  const added = { word, cycle: machine.cycle };
  const kept = [...messages, added].sort((a, b) => a.cycle - b.cycle || rank(a) - rank(b)).slice(0, BUFFERED);
  if (kept.includes(added)) machine.update({ messages: kept });
}

export function messageText(read: (index: number) => number, first: number, words: number): string {
  const bytes = bytesOf(times(words, (offset) => read(first + offset)));
  const end = bytes.indexOf(END_OF_TEXT);
  return String.fromCharCode(
    ...bytes.slice(0, end < 0 ? undefined : end).map((byte) => (byte < 0x20 || byte > 0x7e ? 0x20 : byte)),
  );
}
