/** The CPU's data trace (W303 5-25-3): a ring of samples around a trigger, set up from outside. */

import type { Address } from "@rungback/ladder";
import type { Machine } from "../machine";
import { bitIndex, wordIndex } from "../memory/map";
import { AR } from "../memory/system";

export const TRACE_SAMPLES = 250;

interface TraceSettings {
  readonly addresses: readonly Address[];
  /** How many samples after the trigger the trace starts; negative for before. */
  readonly delay: number;
  /** The time between samples. Without it each TRSM(45) takes one, or END(01) if the program has none. */
  readonly interval?: number;
}

export interface TraceSample {
  readonly time: number;
  readonly values: readonly number[];
}

export interface DataTrace extends TraceSettings {
  readonly samples: readonly TraceSample[];
  /** How many samples are still to come, once the trigger has. */
  readonly remaining: number | null;
}

export function startTrace(machine: Machine, settings: TraceSettings): void {
  machine.update({ trace: { ...settings, samples: [], remaining: null } });
  for (const flag of [AR.traceComplete, AR.tracing, AR.traceTrigger]) machine.memory.writeBit(flag, false);
  machine.memory.writeBit(AR.traceSampling, true);
}

export function sampleTrace(machine: Machine, at: "TRSM" | "END"): void {
  const {
    memory,
    cpu,
    status: { trace, emBank },
  } = machine;
  if (!trace || trace.remaining === 0 || !memory.peekBit(AR.traceSampling)) return;
  const wanted = trace.interval === undefined && cpu.program.hasTraceMarks ? "TRSM" : "END";
  const last = trace.samples.at(-1)?.time;
  if (at !== wanted) return;
  if (trace.interval && last !== undefined && !cpu.reached(last - (last % trace.interval) + trace.interval)) return;
  const read = (address: Address) =>
    address.bit === undefined
      ? memory.peek(wordIndex(address, emBank))
      : Number(memory.peekBit(bitIndex(address, emBank)));
  const afterTrigger = TRACE_SAMPLES + Math.max(trace.delay, -trace.samples.length);
  const toCome = trace.remaining ?? (memory.peekBit(AR.traceTrigger) ? afterTrigger : null);
  const remaining = toCome === null ? null : toCome - 1;
  const samples = [...trace.samples.slice(1 - TRACE_SAMPLES), { time: cpu.now, values: trace.addresses.map(read) }];
  machine.update({ trace: { ...trace, samples, remaining } });
  memory.writeBit(AR.tracing, remaining !== null && remaining > 0);
  memory.writeBit(AR.traceComplete, remaining === 0);
  memory.writeBit(AR.traceSampling, remaining !== 0);
}
