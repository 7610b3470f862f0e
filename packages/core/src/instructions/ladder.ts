/** Contacts, coils, interlocks and jumps (W303 5-8 to 5-13). */

import { Lock } from "../cpu/cpu";
import { type Contact, type Family, operation, watcher } from "../execution/behaviour";
import { holdTimers } from "./timers";

const contact = (join: Contact["join"], inverted = false): Contact => ({ kind: "contact", join, inverted });

/** The traits of an instruction that directs the flow of the program, in an interlock too. */
export const STEERS = { runsInterlocked: true, steers: true } as const;

export const LADDER: Family = {
  LD: contact("load"),
  "LD NOT": contact("load", true),
  AND: contact("and"),
  "AND NOT": contact("and", true),
  OR: contact("or"),
  "OR NOT": contact("or", true),
  "AND LD": { kind: "join", join: "and" },
  "OR LD": { kind: "join", join: "or" },

  OUT: { kind: "coil", offInInterlock: true, next: (on) => on, code: (on) => on },
  "OUT NOT": { kind: "coil", offInInterlock: true, next: (on) => ~on, code: (on) => `~${on}` },
  SET: { kind: "coil", next: (on, bit) => bit | on, code: (on, bit) => `${bit}|${on}` },
  RSET: { kind: "coil", next: (on, bit) => bit & ~on, code: (on, bit) => `${bit}&~${on}` },
  KEEP: {
    kind: "coil",
    other: "input",
    next: (reset, bit, set) => (bit | set) & ~reset,
    code: (reset, bit, set) => `(${bit}|${set})&~${reset}`,
  },
  DIFU: { kind: "coil", other: "previous", next: (on, _, was) => on & ~was, code: (on, _, was) => `${on}&~${was}` },
  DIFD: { kind: "coil", other: "previous", next: (on, _, was) => was & ~on, code: (on, _, was) => `${was}&~${on}` },

  IL: watcher((cpu, _, on) => {
    if (!on) cpu.locks |= Lock.interlock;
  }, STEERS),

  ILC: watcher((cpu) => {
    cpu.locks &= ~Lock.interlock;
  }, STEERS),

  JMP: watcher((cpu, site, on) => {
    const jump = on ? undefined : cpu.program.jumps.get(site.address);
    if (!jump) return;
    cpu.next = jump.target;
    cpu.now += jump.passingTime;
    holdTimers(cpu, jump.heldTimers);
  }, STEERS),

  JME: operation(() => {}),

  END: watcher((cpu) => cpu.endRoutine(), STEERS),

  NOP: operation(() => {}),
};
