/** Timers and counters (W303 5-14). */

import { bcdConstant, bit, definer, value } from "../operands";
import type { Signature } from "../signature";

const TIMER = definer("N", "timer", 511);
const COUNTER = definer("N", "counter", 511);
const SV = value("SV", bcdConstant(), { areas: ["IR", "AR", "DM", "HR", "LR"] });

export const TIMERS: readonly Signature[] = [
  {
    mnemonic: "TIM",
    title: "Timer",
    summary:
      "While the condition is ON the PV falls from SV, one count in 0.1 s. At 0000 the Completion Flag turns ON.",
    section: "5-14-1",
    operands: [TIMER, SV],
    flags: ["ER"],
  },
  {
    mnemonic: "TIMH",
    code: 15,
    title: "High-speed timer",
    summary: "As TIM, with one count in 0.01 s.",
    section: "5-14-2",
    operands: [TIMER, SV],
    flags: ["ER"],
  },
  {
    mnemonic: "TTIM",
    code: 87,
    expansion: true,
    title: "Totalizing timer",
    summary: "Adds up the time for which the condition is ON, in 0.1 s, up to SV. RB resets it.",
    section: "5-14-3",
    operands: [TIMER, SV, bit("RB", "reads")],
    flags: ["ER"],
  },
  {
    mnemonic: "CNT",
    title: "Counter",
    summary: "Each rise of CP takes one from the PV. At 0000 the Completion Flag turns ON. R loads SV.",
    section: "5-14-4",
    inputs: ["CP", "R"],
    operands: [COUNTER, SV],
    flags: ["ER"],
  },
  {
    mnemonic: "CNTR",
    code: 12,
    title: "Reversible counter",
    summary: "Counts up on II and down on DI, in a ring from 0 to SV. The Completion Flag marks a wrap.",
    section: "5-14-5",
    inputs: ["II", "DI", "R"],
    operands: [COUNTER, SV],
    flags: ["ER"],
  },
];
