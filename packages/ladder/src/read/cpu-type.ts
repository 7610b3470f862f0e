/** Which PLCs' programs we open. */

import { type Problem, quote, refuse } from "../problem";

const OTHER_FAMILY = /^(CS|CJ|CP1|CP2|CV|NSJ|FQM)/i;

export const isOtherFamily = (cpu: string): boolean => OTHER_FAMILY.test(cpu);

export const isOurFamily = (cpu: string): boolean => /^C200H[EGX]/i.test(cpu);

/** Refuses another family, and warns of a C-series CPU that is not one of ours. */
export function admitCpu(cpu: string | undefined, file: string | undefined): Problem[] {
  if (cpu === undefined || isOurFamily(cpu)) return [];
  if (isOtherFamily(cpu)) {
    refuse(
      `This program is for a ${quote(cpu).slice(1, -1)}, whose memory and instructions differ from those of the C200HX, HG and HE.`,
      "OMRON's CX-Simulator runs CS, CJ and CP programs. If this one was converted from a C200H, open the original.",
    );
  }
  const message = `This program is for a ${cpu}; it runs here as on a C200HX, where I/O words and system flags may lie elsewhere.`;
  return [{ message, source: { file } }];
}
