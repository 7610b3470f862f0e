/** The memory that a battery keeps, as a memory file that the next start can load. */

import { addressAt, completionFlag, machineOf, REGION } from "@rungback/core";
import { type Address, AREA_WORDS, DM_LAYOUT, formatAddress, formatWord } from "@rungback/ladder";
import type { Twin } from "@rungback/recorder";

/** Words of 0000 are listed too where the twin's configuration would put something else there. */
export function retainedMemory(twin: Twin): string {
  const { memory, cpu, configuration } = machineOf(twin);
  const rows = ["# Rungback retained memory, format version 1", "address,value"];
  const add = (address: Address | undefined, word: number) => {
    const name = address && formatAddress(address);
    if (name && (word !== 0 || name in configuration.memory || rows.length === 2))
      rows.push(`${name},${address.bit === undefined ? `#${formatWord(word)}` : word ? "on" : "off"}`);
  };
  const ranges = [
    [REGION.HR, REGION.LR],
    [REGION.DM, REGION.DM + DM_LAYOUT.gap],
    [REGION.DM + DM_LAYOUT.expansion, REGION.private],
  ] as const;
  for (const [first, end] of ranges)
    for (let index: number = first; index < end; index++) add(addressAt(index), memory.peek(index));
  for (let word = 0; word < AREA_WORDS.TC; word++) {
    if (cpu.program.timerNumbers.includes(word)) continue;
    add({ area: "TC", word }, memory.peek(REGION.PV + word));
    add({ area: "TC", word, bit: 0 }, Number(memory.peekBit(completionFlag(word))));
  }
  return `${rows.join("\n")}\n`;
}
