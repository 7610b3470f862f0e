/** Memory Cassettes (W303 2-4): their flags, and the transfers that SR 270 and SR 273 ask for. */

import { DM_LAYOUT, type Program, programWords, toBcd } from "@rungback/ladder";
import type { Machine } from "../machine";
import { bitOf, REGION } from "../memory/map";
import { SR, SR_WORD } from "../memory/system";
import { samePlainData } from "../plain-data";
import { replaceProgram } from "./editing";
import { raise } from "./errors";
import { DIP } from "./status";

/** The size in thousands of words, and the code for it in SR 269. */
export const CASSETTE_MODELS = {
  "C200HW-ME04K": { size: 4, code: 2 },
  "C200HW-ME08K": { size: 8, code: 2 },
  "C200HW-ME16K": { size: 16, code: 3 },
  "C200HW-ME32K": { size: 32, code: 4 },
  "C200HS-MP16K": { size: 32, code: 4, eprom: true },
} as const;

/** The words that are not 0000, as pairs of index and value. */
type StoredWords = readonly (readonly [number, number])[];

export type CassetteContent =
  | { readonly kind: "UM"; readonly program: Program; readonly expansionDm: number; readonly words: StoredWords }
  | { readonly kind: "IOM"; readonly words: StoredWords };

export interface Cassette {
  readonly model: keyof typeof CASSETTE_MODELS;
  readonly protected: boolean;
  readonly content: CassetteContent | null;
}

type Ranges = readonly (readonly [first: number, end: number])[];

const FIXED_DM = REGION.DM + DM_LAYOUT.fixed;
const UM_WORDS: Ranges = [[FIXED_DM, REGION.EM]];
/** The system's own words of SR stay out, or loading would set off the transfer bits again. */
const IOM_WORDS: Ranges = [
  [0, SR_WORD.first],
  [SR_WORD.macroInputs, REGION.TR],
  [REGION.PV, REGION.timers],
  [REGION.DM, FIXED_DM],
  [REGION.EM, REGION.private],
];
const [WRONG_MODE, READ_ONLY, UNFIT] = [12, 13, 14];
/** What UM takes besides the program and expansion DM. */
const SYSTEM_WORDS = 800;

function storedWords({ memory }: Machine, ranges: Ranges): StoredWords {
  const words: [number, number][] = [];
  for (const [first, end] of ranges)
    for (let index = first; index < end; index++) if (memory.peek(index) !== 0) words.push([index, memory.peek(index)]);
  return words;
}

function presentUm(machine: Machine): CassetteContent & { kind: "UM" } {
  return {
    kind: "UM",
    program: machine.cpu.program.source,
    expansionDm: machine.status.expansionDm,
    words: storedWords(machine, UM_WORDS),
  };
}

const umSize = (machine: Machine, { program, expansionDm }: CassetteContent & { kind: "UM" }) =>
  programWords(program, machine.catalog.instructionSet) + expansionDm;

const isReadOnly = (cassette: Cassette) => cassette.protected || "eprom" in CASSETTE_MODELS[cassette.model];

export function showCassette({ memory, model, status: { cassette } }: Machine): void {
  const { size = 0, code = 0 } = cassette ? CASSETTE_MODELS[cassette.model] : {};
  const holds = cassette?.content ? (cassette.content.kind === "UM" ? 1 : 2) : 0;
  memory.write(SR_WORD.cassette, holds | (code << 8));
  memory.writeBit(SR.cassetteMounted, cassette !== null);
  memory.writeBit(SR.cassetteReadOnly, cassette !== null && isReadOnly(cassette));
  const cpuSize = Math.ceil(model.programWords / 4000) * 4;
  memory.write(SR_WORD.ladderSizes, (toBcd(cpuSize) << 8) | toBcd(holds === 1 ? Math.min(size, cpuSize) : 0));
}

/** Each transfer returns the number of its failure flag, if it failed. */
type Transfer = (machine: Machine) => number | undefined;

const save =
  (kind: "UM" | "IOM"): Transfer =>
  (machine) => {
    const { cassette } = machine.status;
    if (!cassette) return UNFIT;
    if (isReadOnly(cassette)) return READ_ONLY;
    const content: CassetteContent =
      kind === "UM" ? presentUm(machine) : { kind, words: storedWords(machine, IOM_WORDS) };
    const needed =
      content.kind === "UM"
        ? umSize(machine, content) + SYSTEM_WORDS
        : 1000 + machine.model.dmWords + machine.model.emBanks * 6144;
    if (needed > CASSETTE_MODELS[cassette.model].size * 1000) return UNFIT;
    machine.update({ cassette: { ...cassette, content } });
    showCassette(machine);
    return undefined;
  };

export function loadFromCassette(machine: Machine, kind: "UM" | "IOM"): number | undefined {
  const content = machine.status.cassette?.content;
  if (content?.kind !== kind || (content.kind === "UM" && umSize(machine, content) > machine.model.programWords))
    return UNFIT;
  for (const [first, end] of kind === "UM" ? UM_WORDS : IOM_WORDS) machine.memory.clear(first, end);
  for (const [index, value] of content.words) machine.memory.write(index, value);
  if (content.kind === "IOM") return undefined;
  machine.update({ expansionDm: content.expansionDm });
  replaceProgram(machine, content.program);
  machine.noteSetupChange();
  return undefined;
}

const compare: Transfer = (machine) => {
  const content = machine.status.cassette?.content;
  const essence = (um: CassetteContent & { kind: "UM" }) => ({
    ...um,
    program: um.program.instructions.map(({ mnemonic, differentiated, operands }) => ({
      mnemonic,
      differentiated,
      operands,
    })),
  });
  if (content?.kind !== "UM") return UNFIT;
  machine.memory.writeBit(SR.umDiffers, !samePlainData(essence(content), essence(presentUm(machine))));
  return undefined;
};

const REQUESTS: readonly (readonly [bit: number, Transfer])[] = [
  [SR.saveUm, save("UM")],
  [SR.loadUm, (machine) => (machine.dip(DIP.protect) ? READ_ONLY : loadFromCassette(machine, "UM"))],
  [SR.compareUm, compare],
  [SR.saveIom, save("IOM")],
  [SR.loadIom, (machine) => loadFromCassette(machine, "IOM")],
];

export function overseeCassette(machine: Machine): void {
  const { memory } = machine;
  for (const [bit, transfer] of REQUESTS) {
    if (!memory.peekBit(bit)) continue;
    memory.writeBit(bit, false);
    memory.write(bit >> 4, 0, 0xf000);
    const failure = machine.status.mode === "PROGRAM" ? transfer(machine) : WRONG_MODE;
    if (failure === undefined) continue;
    memory.writeBit(bitOf(bit >> 4, failure), true);
    if (bit === SR.compareUm) memory.writeBit(SR.umDiffers, true);
    raise(machine, "9D");
  }
}
