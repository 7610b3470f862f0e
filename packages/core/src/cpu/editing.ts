/** Changing the program of a CPU that may be running (W303 4-5-2). */

import { addressKey, type Program } from "@rungback/ladder";
import type { LoadedProgram } from "../execution/loaded-program";
import { freezeTimer } from "../instructions/timers";
import type { Machine } from "../machine";
import { REGION } from "../memory/map";
import { AR, AR_WORD } from "../memory/system";
import { raise } from "./errors";

const HOLD_PASSWORD = 0x5a;

/** The private words of each instruction, under a name that an edit elsewhere does not change. */
function privateWords({ sites }: LoadedProgram): Map<string, [first: number, end: number]> {
  const seen = new Map<string, number>();
  return new Map(
    sites.map(({ instruction: { mnemonic, differentiated, operands }, own }, address) => {
      const places = operands.map((operand) =>
        "address" in operand ? addressKey(operand.address) : operand.kind === "definer" ? operand.value : "#",
      );
      const name = `${differentiated}${mnemonic} ${operands[0]?.kind === "definer" ? places[0] : places}`;
      seen.set(name, (seen.get(name) ?? 0) + 1);
      return [`${name} ${seen.get(name)}`, [own, sites[address + 1]?.own ?? own]];
    }),
  );
}

/** Instructions that stay keep their edge memories, so an edit makes no false edge. */
export function replaceProgram(machine: Machine, program: Program): void {
  const { cpu, memory } = machine;
  const [old, words] = [cpu.program, memory.words.slice(REGION.private)];
  const before = privateWords(old);
  machine.load(program);
  memory.clear(REGION.private, REGION.end);
  for (const [name, [own]] of privateWords(cpu.program)) {
    const [first = 0, end = 0] = before.get(name) ?? [];
    for (let word = first; word < end; word++) memory.store(own + word - first, words[word - REGION.private] ?? 0);
  }
  const tickOf = ({ sites }: LoadedProgram, number: number) =>
    sites.find(({ a, instruction }) => a === number && /TIM/.test(instruction.mnemonic))?.instruction.mnemonic;
  for (const number of old.timerNumbers)
    if (tickOf(old, number) !== tickOf(cpu.program, number)) freezeTimer(cpu, number);
  if (machine.status.running && !cpu.program.hasEnd) raise(machine, "F0");
}

const editsAreHeld = ({ memory, status }: Machine) =>
  status.running && (memory.peek(AR_WORD.editPassword) & 0xff) === HOLD_PASSWORD && memory.peekBit(AR.holdEdits);

export function editOnline(machine: Machine, program: Program): void {
  const held = editsAreHeld(machine);
  if (held || machine.status.heldEdit) machine.memory.writeBit(AR.editWaiting, held);
  machine.update({ heldEdit: held ? program : null });
  if (!held) replaceProgram(machine, program);
}

export function overseeEditing(machine: Machine): void {
  const { heldEdit } = machine.status;
  if (heldEdit && !editsAreHeld(machine)) editOnline(machine, heldEdit);
}
