/** Rung coverage: which rungs the scenarios have seen with their outputs both executed and not. */

import { machineOf } from "@rungback/core";
import { type Instruction, isOutput, type Program, type SourceLocation } from "@rungback/ladder";
import type { Twin } from "@rungback/recorder";

const [ON, OFF] = [1, 2];

export interface RungCoverage {
  readonly rung: number;
  readonly source: SourceLocation;
  /** `on`: each output has executed. `partly`: some have. `off`: none has. `unreached`: the rung never ran. */
  readonly state: "on" | "partly" | "off" | "unreached";
}

export interface ProgramCoverage {
  readonly name: string;
  readonly rungs: readonly RungCoverage[];
  readonly covered: number;
}

export class Coverage {
  /** Scenarios that load the same files count together. */
  readonly #programs = new Map<string, { name: string; program: Program; seen: Uint8Array }>();

  attach(twin: Twin): void {
    const { program } = twin;
    const places = program.instructions.map(({ source }) => source);
    const key = JSON.stringify([[...new Set(places.map(({ file }) => file))], places[0]?.line, places.length]);
    const entry = this.#programs.get(key) ?? {
      name: places[0]?.file ?? "program",
      program,
      seen: new Uint8Array(places.length),
    };
    this.#programs.set(key, entry);
    const { cpu } = machineOf(twin);
    cpu.probe = {
      skipsIdle: true,
      after({ address }, executed) {
        if (cpu.program.source === program) entry.seen[address] = (entry.seen[address] ?? 0) | (executed ? ON : OFF);
      },
    };
  }

  report(): ProgramCoverage[] {
    return [...this.#programs.values()].map(({ name, program: { instructions, rungs: all }, seen }) => {
      const rungs = all.flatMap(({ start, end }, rung): RungCoverage[] => {
        const outputs = [...seen.subarray(start, end)].filter((_, offset) =>
          isOutput(instructions[start + offset] as Instruction),
        );
        const executed = outputs.filter((bits) => bits & ON).length;
        const state =
          executed === outputs.length ? "on" : executed > 0 ? "partly" : outputs.some(Boolean) ? "off" : "unreached";
        return end - start > 1 ? [{ rung, source: (instructions[start] as Instruction).source, state }] : [];
      });
      return { name, rungs, covered: rungs.filter(({ state }) => state === "on").length };
    });
  }
}
