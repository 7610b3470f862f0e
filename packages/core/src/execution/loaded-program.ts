/** A program made ready to execute: its sites, and where its jumps, steps, subroutines and timers are. */

import { type CpuFamily, liveInstructions, type Program, signatureOf, sizeInWords, walkBlocks } from "@rungback/ladder";
import { PULSE_BITS, TICK_10MS, TICK_100MS } from "../cpu/clock";
import { LAST_FAST_TIMER, type Timer } from "../instructions/timers";
import { REGION } from "../memory/map";
import type { Catalog } from "../plugins/catalog";
import type { Behaviour } from "./behaviour";
import { createSite, type Site } from "./site";
import { timingsFor } from "./timing";

/** Where a JMP, or a STEP that is idle, goes on. */
export interface Jump {
  readonly target: number;
  /** JMP 00 passes each instruction at its OFF time, and holds the timers among them. */
  readonly passingTime: number;
  readonly heldTimers: readonly Timer[];
}

export interface LoadedProgram {
  readonly source: Program;
  readonly sites: readonly Site[];
  readonly hasEnd: boolean;
  /** The addresses at which no logic block is open. It is empty unless the blocks balance throughout. */
  readonly rungStarts: ReadonlySet<number>;
  readonly jumps: ReadonlyMap<number, Jump>;
  /** The address after each SBN, by its number. */
  readonly subroutines: ReadonlyMap<number, number>;
  /** The TIM and TIMH that a cycle may not reach. */
  readonly skippableTimers: readonly Timer[];
  /** The TIMH on TC 000 to 015, which are refreshed every 10 ms. */
  readonly fastTimers: readonly Timer[];
  readonly totalizers: readonly number[];
  /** Every TC number that is a timer, and so is reset rather than kept. */
  readonly timerNumbers: readonly number[];
  /** The clock pulses that operands name, as indexes into PULSE_BITS. */
  readonly pulses: readonly number[];
  readonly hasTraceMarks: boolean;
}

const named = (sites: readonly Site[], ...mnemonics: string[]) =>
  sites.filter((site) => mnemonics.includes(site.instruction.mnemonic));

const timersAmong = (sites: readonly Site[]): Timer[] =>
  named(sites, "TIM", "TIMH").map(({ a, instruction }) => ({
    number: a,
    tick: instruction.mnemonic === "TIM" ? TICK_100MS : TICK_10MS,
  }));

/** The first site for each definer. */
const byNumber = (sites: readonly Site[]) => new Map(sites.toReversed().map(({ a, address }) => [a, address]));

function findJumps(sites: readonly Site[]): Map<number, Jump> {
  const jumps = new Map<number, Jump>();
  const ends = byNumber(named(sites, "JME"));
  const straightTo = (target: number): Jump => ({ target, passingTime: 0, heldTimers: [] });
  let passing: Jump | undefined;
  let nextStep = sites.length - 1;
  for (const site of sites.toReversed()) {
    const {
      address,
      a: number,
      instruction: { mnemonic },
    } = site;
    const end = ends.get(number);
    if (mnemonic === "JMP" && number === 0 && passing) jumps.set(address, passing);
    if (mnemonic === "JMP" && number !== 0 && end !== undefined) jumps.set(address, straightTo(end));
    if (mnemonic === "STEP") jumps.set(address, straightTo(nextStep));
    if (mnemonic === "STEP" || mnemonic === "SBN") nextStep = address;
    if (mnemonic === "JME" && number === 0) passing = straightTo(address);
    else if (passing) {
      const timers = timersAmong([site]);
      const heldTimers = timers.length > 0 ? [...timers, ...passing.heldTimers] : passing.heldTimers;
      passing = { target: passing.target, passingTime: passing.passingTime + site.timing.off, heldTimers };
    }
  }
  return jumps;
}

function pulsesNamed(sites: readonly Site[]): number[] {
  const addresses = sites.flatMap(({ instruction }) =>
    instruction.operands.flatMap((operand) =>
      operand.kind === "address" && operand.address.area === "SR" ? operand.address : [],
    ),
  );
  const isNamed = (pulse: number) =>
    addresses.some(({ word, bit }) => word === pulse >> 4 && (bit ?? pulse & 15) === (pulse & 15));
  return PULSE_BITS.flatMap((pulse, index) => (isNamed(pulse) ? index : []));
}

/** `scale` multiplies every execution time. */
export function loadProgram(source: Program, catalog: Catalog, family: CpuFamily, scale: number): LoadedProgram {
  const timingOf = timingsFor(family, scale);
  let own: number = REGION.private;
  const sites = liveInstructions(source).map((instruction, address) => {
    const signature = signatureOf(catalog.instructionSet, instruction.mnemonic);
    const behaviour = catalog.behaviours.get(instruction.mnemonic) as Behaviour;
    const timing = timingOf(instruction, signature, catalog.times.get(instruction.mnemonic));
    const site = createSite({ address, instruction, behaviour, own, timing }, signature);
    own += sizeInWords(signature);
    return site;
  });
  const blocks = walkBlocks(liveInstructions(source), catalog.instructionSet);
  const firstBranch = named(sites, "JMP", "SBN", "STEP")[0]?.address ?? sites.length;
  return {
    source,
    sites,
    hasEnd: sites.at(-1)?.instruction.mnemonic === "END",
    rungStarts: new Set(
      blocks.some(({ unbalanced }) => unbalanced) ? [] : [...blocks.keys()].filter((address) => blocks[address]?.fresh),
    ),
    jumps: findJumps(sites),
    subroutines: new Map([...byNumber(named(sites, "SBN"))].map(([number, address]) => [number, address + 1])),
    skippableTimers: timersAmong(sites.slice(firstBranch)),
    fastTimers: timersAmong(named(sites, "TIMH")).filter(({ number }) => number <= LAST_FAST_TIMER),
    totalizers: named(sites, "TTIM").map(({ a }) => a),
    timerNumbers: named(sites, "TIM", "TIMH", "TTIM").map(({ a }) => a),
    pulses: pulsesNamed(sites),
    hasTraceMarks: named(sites, "TRSM").length > 0,
  };
}
