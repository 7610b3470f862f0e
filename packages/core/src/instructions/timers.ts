/**
 * Timers and counters (W303 5-14). They run in spite of ER, so they write memory directly.
 *
 * Timers count the ticks of a free-running clock, which gives the manual's accuracy of +0/-1 unit. A timer that is
 * timing remembers the tick at which it was last brought up to date; one at rest remembers none, so that it changes
 * nothing from cycle to cycle.
 */

import { fromBcd, isBcd, toBcd } from "@rungback/ladder";
import { TICK_10MS, TICK_100MS, type Tick } from "../cpu/clock";
import type { Cpu } from "../cpu/cpu";
import { type Family, watcher } from "../execution/behaviour";
import type { Site } from "../execution/site";
import { completionFlag, REGION } from "../memory/map";

const { PV, timers: STATE } = REGION;

/** The state word of a timer. With TIMING, the bits below it hold the tick. */
const AWAITS_SV = 0;
const AT_REST = 1;
const TIMING = 0x8000;
const TICK_BITS = TIMING - 1;

/** TIMH up to this number is refreshed every 10 ms. */
export const LAST_FAST_TIMER = 15;

/** A TIM or TIMH of the program. */
export interface Timer {
  readonly number: number;
  readonly tick: Tick;
}

const countOf = (word: number) => Math.min(fromBcd(word), 9999);

/** The SV, as the word that it is. With a bad pointer the last one stands. */
function setValue(cpu: Cpu, site: Site): number {
  if (site.indirect) {
    const source = cpu.resolve(site.b, false);
    if (!cpu.failed) cpu.memory.store(site.own + 1, cpu.read(source));
  }
  const word = site.indirect ? cpu.memory.peek(site.own + 1) : cpu.read(site.b);
  return cpu.check(isBcd(word)) ? word : toBcd(countOf(word));
}

function setTimerOrCounter(cpu: Cpu, number: number, pv: number, complete: boolean): void {
  cpu.memory.write(PV + number, pv);
  cpu.memory.writeBit(completionFlag(number), complete);
}

/** The ticks since a timer was last brought up to date. */
function ticksPassed(cpu: Cpu, number: number, tick: Tick): number {
  const state = cpu.memory.peek(STATE + number);
  return state >= TIMING ? (cpu.clock.count(tick) - state) & TICK_BITS : 0;
}

function setTiming(cpu: Cpu, number: number, tick: Tick, timing: boolean): void {
  cpu.memory.store(STATE + number, timing ? TIMING | (cpu.clock.count(tick) & TICK_BITS) : AT_REST);
  if (timing) cpu.clock.ticksInUse |= tick;
}

function countDown(cpu: Cpu, number: number, tick: Tick): void {
  const passed = ticksPassed(cpu, number, tick);
  let pv = cpu.memory.read(PV + number);
  if (passed > 0) pv = toBcd(Math.max(0, countOf(pv) - passed));
  setTimerOrCounter(cpu, number, pv, pv === 0);
  setTiming(cpu, number, tick, pv !== 0);
}

/** Most timers, in most cycles, are reset already or have seen no tick. */
function isUpToDate({ memory, clock }: Cpu, number: number, sv: number, on: number, tick: Tick): boolean {
  const state = memory.peek(STATE + number);
  const pv = memory.peek(PV + number);
  if (memory.peekBit(completionFlag(number))) return false;
  if (on === 0) return state === AT_REST && pv === sv;
  if (state !== (TIMING | (clock.count(tick) & TICK_BITS)) || pv === 0) return false;
  clock.ticksInUse |= tick;
  return true;
}

function onDelay(cpu: Cpu, site: Site, on: number, tick: Tick): void {
  const number = site.a;
  const sv = setValue(cpu, site);
  if (isUpToDate(cpu, number, sv, on, tick)) return;
  if (on === 0) {
    setTimerOrCounter(cpu, number, sv, false);
    cpu.memory.store(STATE + number, AT_REST);
  } else {
    if (cpu.memory.peek(STATE + number) === AWAITS_SV) cpu.memory.write(PV + number, sv);
    countDown(cpu, number, tick);
  }
}

export const isTiming = (cpu: Cpu, { number }: Timer): boolean => cpu.memory.peek(STATE + number) >= TIMING;

/** A TIM or TIMH that is running goes on timing where the program does not reach it. */
export function catchUpTimers(cpu: Cpu, timers: readonly Timer[]): void {
  for (const timer of timers) {
    if (!isTiming(cpu, timer)) continue;
    if (ticksPassed(cpu, timer.number, timer.tick) > 0) countDown(cpu, timer.number, timer.tick);
    else cpu.clock.ticksInUse |= timer.tick;
  }
}

/** Under JMP 00 a timer stands still. */
export function holdTimers(cpu: Cpu, timers: readonly Timer[]): void {
  for (const timer of timers) if (isTiming(cpu, timer)) setTiming(cpu, timer.number, timer.tick, true);
}

/** Stops a timer where it is, so that the time until it is next executed does not count. */
export function freezeTimer(cpu: Cpu, number: number): void {
  if (cpu.memory.peek(STATE + number) >= TIMING) cpu.memory.store(STATE + number, AT_REST);
}

export function resetTimer(cpu: Cpu, number: number): void {
  setTimerOrCounter(cpu, number, 0, false);
  cpu.memory.store(STATE + number, AWAITS_SV);
}

/** The conditions among `inputs` that were OFF at this instruction's previous execution. */
export function risen(cpu: Cpu, site: Site, inputs: number): number {
  const previous = cpu.memory.peek(site.own);
  cpu.memory.store(site.own, inputs);
  return inputs & ~previous;
}

/** The SV, where it is a constant that cannot turn ER ON. */
function fixedSetValue({
  instruction: {
    operands: [, sv],
  },
}: Site): number | undefined {
  return sv?.kind === "constant" && isBcd(sv.value) ? sv.value : undefined;
}

const flagCode = (number: number) => `m[${completionFlag(number) >> 4}]&${1 << (number & 15)}`;

/** A timer that is reset already stays so. */
function timerNeedsRun(site: Site, on: string): string | undefined {
  const [number, sv] = [site.a, fixedSetValue(site)];
  return sv === undefined ? sv : `${on}|m[${STATE + number}]^${AT_REST}|m[${PV + number}]^${sv}|${flagCode(number)}`;
}

/** So does a counter that sees no pulse, once it has been loaded. */
function counterNeedsRun(site: Site, inputs: string): string | undefined {
  const isUnloaded = `(m[${PV + site.a}]|${flagCode(site.a)})-1>>>31`;
  return fixedSetValue(site) === undefined ? undefined : `${inputs}^m[${site.own}]|${isUnloaded}`;
}

const TIMES = { executesWhenOff: true, local: true } as const;
const RESET = 0b001;
const [COUNT_PULSE, DOWN, UP] = [0b010, 0b010, 0b100];

export const TIMERS: Family = {
  TIM: watcher((cpu, site, on) => onDelay(cpu, site, on, TICK_100MS), {
    ...TIMES,
    runsInterlocked: true,
    needsRun: timerNeedsRun,
  }),

  TIMH: watcher(
    (cpu, site, on) => {
      const state = cpu.memory.peek(STATE + site.a);
      const starts = on && (state === AWAITS_SV || (state === AT_REST && cpu.memory.peek(PV + site.a) !== 0));
      // These are refreshed within the cycle, so they must count from this instant and not from its start.
      if (starts && site.a <= LAST_FAST_TIMER) cpu.clock.sampleFastTick(cpu.now);
      onDelay(cpu, site, on, TICK_10MS);
      if (on) cpu.reschedule();
    },
    { executesWhenOff: true, runsInterlocked: true },
  ),

  TTIM: watcher((cpu, site, on) => {
    const number = site.a;
    const sv = countOf(setValue(cpu, site));
    const reset = cpu.memory.readBit(site.c);
    const before = countOf(cpu.memory.read(PV + number));
    const pv = before < sv ? Math.min(sv, before + ticksPassed(cpu, number, TICK_100MS)) : before;
    if (reset) setTimerOrCounter(cpu, number, 0, false);
    else if (on) setTimerOrCounter(cpu, number, toBcd(pv), pv >= sv);
    setTiming(cpu, number, TICK_100MS, !reset && on === 1 && pv < sv);
    cpu.totalizersExecuted.add(number);
  }, TIMES),

  CNT: watcher(
    (cpu, site, inputs) => {
      const number = site.a;
      const sv = setValue(cpu, site);
      const pulse = risen(cpu, site, inputs & COUNT_PULSE);
      if (inputs & RESET) return setTimerOrCounter(cpu, number, sv, false);
      if (cpu.memory.readBit(completionFlag(number))) return;
      // A counter that was never reset stands at 0000 with its flag OFF, and starts from its SV.
      const pv = cpu.memory.read(PV + number) || sv;
      const next = pulse ? toBcd(Math.max(0, countOf(pv) - 1)) : pv;
      setTimerOrCounter(cpu, number, next, pulse !== 0 && next === 0);
    },
    { ...TIMES, needsRun: counterNeedsRun },
  ),

  CNTR: watcher((cpu, site, inputs) => {
    const number = site.a;
    const sv = countOf(setValue(cpu, site));
    const pulses = risen(cpu, site, inputs & (UP | DOWN));
    const pv = countOf(cpu.memory.read(PV + number));
    if (inputs & RESET) setTimerOrCounter(cpu, number, 0, false);
    else if (pulses === UP) setTimerOrCounter(cpu, number, toBcd(pv >= sv ? 0 : pv + 1), pv >= sv);
    else if (pulses === DOWN) setTimerOrCounter(cpu, number, toBcd(pv === 0 ? sv : pv - 1), pv === 0);
  }, TIMES),
};
