/** The eleven CPU Units and their limits (W303 1-8, Appendix A). */

import { RungbackError } from "./problem";
import { suggest } from "./suggest";

export type CpuFamily = "C200HX" | "C200HG" | "C200HE";

export interface CpuModel {
  readonly name: string;
  readonly family: CpuFamily;
  readonly programWords: number;
  /** General DM ends here. DM 6000 to 6655 exist on every model. */
  readonly dmWords: number;
  readonly emBanks: number;
  readonly ioPoints: number;
  readonly expansionRacks: number;
  readonly specialUnits: number;
  readonly group2Units: number;
  readonly rs232c: boolean;
  /** The calendar clock, and the slot for a Communications Board. */
  readonly clockAndBoard: boolean;
}

const FAMILIES = {
  C200HE: { programWords: 7200, emBanks: 0 },
  C200HG: { programWords: 15_200, emBanks: 1 },
  C200HX: { programWords: 31_200, emBanks: 3 },
};
const TWO_RACKS = { ioPoints: 880, expansionRacks: 2, specialUnits: 10, group2Units: 10 };
const THREE_RACKS = { ioPoints: 1184, expansionRacks: 3, specialUnits: 16, group2Units: 16 };
const SMALLEST = {
  ...TWO_RACKS,
  programWords: 3200,
  dmWords: 4096,
  ioPoints: 640,
  group2Units: 0,
  clockAndBoard: false,
};

const model = (family: CpuFamily, cpu: number, size: typeof TWO_RACKS, rs232c: boolean): CpuModel => ({
  name: `${family}-CPU${cpu}`,
  family,
  dmWords: 6144,
  clockAndBoard: true,
  rs232c,
  ...FAMILIES[family],
  ...size,
});

export const CPU_MODELS: readonly CpuModel[] = [
  model("C200HE", 11, SMALLEST, false),
  model("C200HE", 32, TWO_RACKS, false),
  model("C200HE", 42, TWO_RACKS, true),
  model("C200HG", 33, TWO_RACKS, false),
  model("C200HG", 43, TWO_RACKS, true),
  model("C200HG", 53, THREE_RACKS, false),
  model("C200HG", 63, THREE_RACKS, true),
  model("C200HX", 34, TWO_RACKS, false),
  model("C200HX", 44, TWO_RACKS, true),
  model("C200HX", 54, THREE_RACKS, false),
  model("C200HX", 64, THREE_RACKS, true),
];

const DEFAULT_CPU = "C200HX-CPU64";

/** A family alone stands for its largest model. The suffixes -E and -Z(E) make no difference. */
function findCpuModel(name: string): CpuModel | undefined {
  const wanted = name
    .trim()
    .toUpperCase()
    .replace(/-(Z|E|ZE)(?=$|-)/g, "");
  return CPU_MODELS.findLast((cpu) => cpu.name === wanted || cpu.family === wanted);
}

/** The model that the user chose, else the one that the program's files name, else the largest. */
export function chooseCpuModel(chosen?: string, declared?: string): CpuModel {
  const fromFiles = declared && (findCpuModel(declared) ?? findCpuModel(declared.slice(0, 6)));
  const found = chosen === undefined ? fromFiles || findCpuModel(DEFAULT_CPU) : findCpuModel(chosen);
  if (found) return found;
  const names = CPU_MODELS.map((cpu) => cpu.name);
  throw new RungbackError({
    message: `There is no CPU model ${chosen}.`,
    hint: suggest(chosen ?? "", names) ?? `The models are ${names.join(", ")}.`,
  });
}
