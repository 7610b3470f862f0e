/** What is worth knowing about a program beyond the CPU's own check: our warnings, and the assumptions it rests on. */

import { addressKey, DM_LAYOUT, formatAddress } from "../address";
import { isLoad } from "../blocks";
import { type InstructionSet, signatureOf } from "../instructions/instruction-set";
import type { Problem } from "../problem";
import type { Instruction, Program } from "../program";
import { crossReference } from "./cross-reference";
import { definerOf, liveInstructions } from "./program-check";

/** An instruction with what surrounds it. */
interface Place {
  readonly instruction: Instruction;
  readonly address: number;
  readonly within: "an interlock" | "a jump" | "a step" | "a subroutine" | undefined;
  /** Its condition can be ON when all of IR is OFF, as in the first cycle. */
  readonly onAtStart: boolean;
}

function placesOf(program: Program, instructionSet: InstructionSet): Place[] {
  const jumps = new Set<number>();
  let [interlock, step, subroutine] = [false, false, false];
  const conditions: boolean[] = [];
  const driven = new Map<string, boolean>();
  return liveInstructions(program).map((instruction, address) => {
    const {
      mnemonic,
      operands: [operand],
    } = instruction;
    if (mnemonic === "IL" || mnemonic === "ILC") interlock = mnemonic === "IL";
    if (mnemonic === "STEP") step = operand !== undefined;
    if (mnemonic === "SBN") subroutine = true;
    if (mnemonic === "JMP") jumps.add(definerOf(instruction));
    if (mnemonic === "JME") jumps.delete(definerOf(instruction));
    const bit = operand?.kind === "address" ? operand.address : undefined;
    const key = bit ? addressKey(bit) : "";
    const retained = bit !== undefined && (/^(HR|AR|SR)$/.test(bit.area) || bit.counter === true) && key !== "25314";
    const passes = mnemonic.endsWith("NOT") ? key !== "25313" && key !== "25315" : retained || driven.get(key) === true;
    const join = /^(AND|OR)( NOT| LD)?$/.exec(mnemonic);
    if (isLoad(instruction)) conditions.push(passes);
    else if (join) {
      const [right, left] = [join[2] === " LD" ? conditions.pop() : passes, conditions.pop()];
      conditions.push((join[1] === "AND" ? left && right : left || right) ?? false);
    } else if (/^(OUT|SET|DIFU)$/.test(mnemonic)) driven.set(key, conditions.at(-1) ?? false);
    const inputs = signatureOf(instructionSet, mnemonic).inputs;
    const within = subroutine
      ? "a subroutine"
      : step
        ? "a step"
        : jumps.size > 0
          ? "a jump"
          : interlock
            ? "an interlock"
            : undefined;
    return {
      instruction,
      address,
      within,
      onAtStart: conditions.at(inputs?.includes("CP") || inputs?.includes("P") ? -2 : -1) ?? false,
    };
  });
}

export interface Assumption {
  readonly text: string;
  /** The program addresses that depend on it. */
  readonly addresses: readonly number[];
}

const is = (pattern: RegExp) => (place: Place) => pattern.test(place.instruction.mnemonic);
const touches = (pattern: RegExp) => (place: Place) =>
  place.instruction.operands.some((operand) => operand.kind === "address" && pattern.test(addressKey(operand.address)));
const onEdge = (place: Place) => place.instruction.differentiated || is(/^(DIFU|CNT|SFT)$/)(place);

/** Behaviour that no manual of this CPU confirms, with a test for the instructions that meet it. */
const ASSUMPTIONS: readonly [string, (place: Place) => boolean][] = [
  [
    "Edge memories start OFF, so an @ form, DIFU, CNT or SFT whose condition is ON in the first cycle fires then.",
    (place) => onEdge(place) && place.onAtStart,
  ],
  [
    "An @ form in an interlock or a subroutine compares its condition with that of its own last execution.",
    (place) => place.instruction.differentiated && place.within !== undefined,
  ],
  [
    "A running TIM or TIMH keeps timing under JMP 01 to 99 and in a subroutine that is not called.",
    (place) => is(/^TIMH?$/)(place) && (place.within === "a jump" || place.within === "a subroutine"),
  ],
  [
    "A timer takes its SV while it is reset, so a changed SV does not affect a running timer.",
    (place) => is(/^TIMH?$/)(place) && place.instruction.operands[1]?.kind !== "constant",
  ],
  ["A counter that was never reset starts from its SV.", is(/^CNT$/)],
  [
    "An interlock keeps a counter's flag and ignores its reset input.",
    (place) => is(/^(CNTR?|TTIM)$/)(place) && place.within === "an interlock",
  ],
  ["The clock pulses are ON for the first half of their period, from power-up.", touches(/^(2540[01]|2550[0-2])$/)],
  ["Which instructions write N, and that END clears N, OF and UF, is partly inferred.", touches(/^2540[245]$/)],
  ["The hold bits and the Output OFF Bit act over mode changes and power losses as recalled.", touches(/^2521[125]$/)],
  ["AR 26 and AR 27 show a cycle time built from estimated instruction times.", touches(/^AR 2[67]$/)],
  [
    "A *DM pointer into expansion DM, or a write through one to DM 6144-6655, turns ER ON.",
    (place) => place.instruction.operands.some(({ kind }) => kind === "indirect"),
  ],
  [
    "The result or the control word of this instruction is recalled, not read in the manual.",
    is(/^(WSFT|XFRB|XFR2|BXF2|MCMP|TCMP|ASR|ROR|SFTR|XDMR|IEMS|FPD|IORD|IOWR|STUP|SCAN|WDT)$/),
  ],
  ["DEC of 0000 gives 9999, and EQ after a division looks at the quotient alone.", is(/^(DEC|DIVL?|DVB)$/)],
  ["A later step starts in the cycle of its SNXT, and the old step's outputs drop one cycle after.", is(/^SNXT$/)],
  ["An interrupt is taken between instructions, and saves and restores the flags and TR bits.", is(/^INT$/)],
  ["The scanning pattern of the keypad and display instructions is a reconstruction.", is(/^(7SEG|DSW|HKY|TKY|MTR)$/)],
  ["The PID algorithm is our own, so its output will not match a real CPU count for count.", is(/^PID$/)],
  ["The Board's flags and the control words of network transfers are partly recalled.", is(/^(PMCR|SEND|RECV)$/)],
  ["No PC Card Unit is modelled, so CMCR only turns ER ON.", is(/^CMCR$/)],
];

export function assumptionsOf(program: Program, instructionSet: InstructionSet): Assumption[] {
  const places = placesOf(program, instructionSet);
  const all = ASSUMPTIONS.map(([text, applies]) => ({
    text,
    addresses: places.filter(applies).map(({ address }) => address),
  }));
  return all.filter(({ addresses }) => addresses.length > 0);
}

/** DM words that the program reads and never writes: parameters that somebody once keyed in. */
function missingParameters(
  program: Program,
  instructionSet: InstructionSet,
  memory: Readonly<Record<string, unknown>>,
): Problem[] {
  const isParameter = (name: string) => name.startsWith("DM") && Number(name.slice(3)) < DM_LAYOUT.setup;
  if (Object.keys(memory).some(isParameter)) return [];
  const readOnly = crossReference(program, instructionSet).filter(
    ({ address, writes }) => address.area === "DM" && writes.length === 0,
  );
  if (readOnly.length === 0) return [];
  const names = readOnly.slice(0, 5).map(({ address }) => formatAddress(address));
  const more = readOnly.length > names.length ? ` and ${readOnly.length - names.length} more` : "";
  const message = `No DM contents came with the program, and it reads ${names.join(", ")}${more} without naming them as a destination.`;
  return [{ message, hint: "They hold 0000 here. Load the real values with --memory FILE.csv." }];
}

/** Our own warnings. `memory` is what will be loaded with the program, by address. */
export function programWarnings(
  program: Program,
  instructionSet: InstructionSet,
  memory: Readonly<Record<string, unknown>> = program.memory ?? {},
): Problem[] {
  const misplaced = placesOf(program, instructionSet).filter((place) => is(/^PID$/)(place) && place.within);
  return [
    ...misplaced.map(({ instruction: { source }, within }) => ({
      message: `PID stands in ${within}, where the manual forbids it.`,
      source,
      hint: "The twin runs it; a real CPU may not.",
    })),
    ...missingParameters(program, instructionSet, memory),
  ];
}
