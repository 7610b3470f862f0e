/** One past cycle under the tracer: everything that read or wrote memory in it, in order. */

import { type Machine, type MountedUnit, type Port, REGION, type Site, SR } from "@rungback/core";
import type { Flag } from "@rungback/ladder";
import type { LoggedInput } from "./input-log";
import type { Past } from "./past";

export interface Read {
  readonly index: number;
  readonly mask: number;
  readonly value: number;
}

export interface Write {
  readonly index: number;
  readonly mask: number;
  readonly before: number;
  readonly after: number;
}

export type Doer =
  | { readonly kind: "instruction"; readonly site: Site }
  | { readonly kind: "input"; readonly logged: LoggedInput }
  | { readonly kind: "part"; readonly part: MountedUnit | Port }
  | { readonly kind: "system" };

export interface Act {
  readonly doer: Doer;
  readonly time: number;
  readonly reads: Read[];
  readonly writes: Write[];
  /** For an instruction: the execution condition after it, whether it executed, and what kept it from that. */
  condition: boolean;
  executed: boolean;
  readonly locks: number;
  flags: number;
}

/** A runaway loop could fill any memory. */
const MOST_ACTS = 200_000;
const SYSTEM: Doer = { kind: "system" };
const FLAGS: readonly Flag[] = ["ER", "CY", "GR", "EQ", "LE", "OF", "UF", "N"];

const flagBits = ({ memory }: Machine) =>
  FLAGS.reduce((bits, flag, index) => bits | (Number(memory.peekBit(SR[flag])) << index), 0);

export const flagNames = (bits: number): Flag[] => FLAGS.filter((_, index) => (bits >> index) & 1);

export const isFlag = (index: number, mask: number): boolean =>
  FLAGS.some((flag) => SR[flag] >> 4 === index && mask === 1 << (SR[flag] & 15));

/** Includes the inputs that came just before the cycle. `onInstruction` hears of each as it ends. */
export function traceCycle(past: Past, cycle: number, onInstruction?: (machine: Machine) => void): Act[] {
  if (past.checkCycle(cycle) === 0) return [];
  past.verify(cycle);
  const player = past.seek(cycle - 1);
  const { machine } = player;
  const { cpu, memory } = machine;
  const acts: Act[] = [];
  let current: Act | undefined;
  const begin = (doer: Doer): Act => {
    const act = {
      doer,
      time: cpu.now,
      reads: [],
      writes: [],
      condition: false,
      executed: false,
      locks: cpu.locks,
      flags: 0,
    };
    if (acts.length < MOST_ACTS) acts.push(act);
    return act;
  };
  const outside = (): Act => {
    const part = machine.actor as MountedUnit | Port | undefined;
    const last = acts.at(-1);
    const continues = part ? last?.doer.kind === "part" && last.doer.part === part : last?.doer === SYSTEM;
    return continues && last ? last : begin(part ? { kind: "part", part } : SYSTEM);
  };
  memory.probe = {
    read: (index, mask, value) => current?.reads.push({ index, mask, value }),
    write(index, mask, before, after) {
      const isIorf =
        machine.actor &&
        current?.doer.kind === "instruction" &&
        /^(IORF|MPRF)$/.test(current.doer.site.instruction.mnemonic);
      if (index < REGION.private)
        (current && !isIorf ? current : outside()).writes.push({ index, mask, before, after });
    },
  };
  cpu.probe = {
    before(site) {
      current = begin({ kind: "instruction", site });
    },
    after(_, executed) {
      Object.assign(current as Act, { executed, condition: (cpu.conditions & 1) === 1, flags: flagBits(machine) });
      current = undefined;
      onInstruction?.(machine);
    },
  };
  try {
    player.applyInputs(undefined, (logged) => {
      current = begin({ kind: "input", logged });
    });
    current = undefined;
    player.step(cycle);
  } finally {
    [memory.probe, cpu.probe] = [undefined, undefined];
  }
  return acts;
}
