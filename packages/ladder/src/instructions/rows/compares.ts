/** Compares (W303 5-17). */

import { result, source, value, WORD_AREAS } from "../operands";
import type { Signature } from "../signature";

const PAIR = { words: 2 };
const RANGE_PAIR = { areas: WORD_AREAS, words: 2 };

export const COMPARES: readonly Signature[] = [
  {
    mnemonic: "MCMP",
    code: 19,
    expansion: true,
    differentiable: true,
    title: "Multi-word compare",
    summary: "Bit i of R is ON where word i of the two tables differs.",
    section: "5-17-1",
    operands: [source("TB1", { words: 16 }), source("TB2", { words: 16 }), result("R")],
    flags: ["ER", "EQ"],
  },
  {
    mnemonic: "CMP",
    code: 20,
    title: "Compare",
    summary: "Compares Cp1 with Cp2, unsigned, and turns on GR, EQ or LE.",
    section: "5-17-2",
    operands: [value("Cp1"), value("Cp2")],
    flags: ["ER", "GR", "EQ", "LE"],
  },
  {
    mnemonic: "CMPL",
    code: 60,
    expansion: true,
    title: "Double compare",
    summary: "As CMP, on 32 bits.",
    section: "5-17-3",
    operands: [source("Cp1", PAIR), source("Cp2", PAIR)],
    flags: ["ER", "GR", "EQ", "LE"],
  },
  {
    mnemonic: "BCMP",
    code: 68,
    expansion: true,
    differentiable: true,
    title: "Block compare",
    summary: "Bit i of R is ON where CD lies within range i of the 16 pairs of limits at CB.",
    section: "5-17-4",
    operands: [value("CD"), source("CB", { words: 32 }), result("R")],
    flags: ["ER"],
  },
  {
    mnemonic: "TCMP",
    code: 85,
    differentiable: true,
    title: "Table compare",
    summary: "Bit i of R is ON where CD equals word i of the table.",
    section: "5-17-5",
    operands: [value("CD"), source("TB", { words: 16 }), result("R")],
    flags: ["ER"],
  },
  {
    mnemonic: "ZCP",
    code: 88,
    expansion: true,
    title: "Range compare",
    summary: "EQ if CD lies from LL to UL, GR above, LE below.",
    section: "5-17-6",
    operands: [value("CD"), value("LL"), value("UL")],
    flags: ["ER", "GR", "EQ", "LE"],
  },
  {
    mnemonic: "ZCPL",
    expansion: true,
    title: "Double range compare",
    summary: "As ZCP, on 32 bits.",
    section: "5-17-7",
    operands: [source("CD", RANGE_PAIR), source("LL", RANGE_PAIR), source("UL", RANGE_PAIR)],
    flags: ["ER", "GR", "EQ", "LE"],
  },
  {
    mnemonic: "CPS",
    expansion: true,
    title: "Signed compare",
    summary: "As CMP, in two's complement.",
    section: "5-17-8",
    operands: [value("Cp1"), value("Cp2")],
    flags: ["ER", "GR", "EQ", "LE"],
  },
  {
    mnemonic: "CPSL",
    expansion: true,
    title: "Double signed compare",
    summary: "As CMP, on 32 bits in two's complement.",
    section: "5-17-9",
    operands: [source("Cp1", PAIR), source("Cp2", PAIR)],
    flags: ["ER", "GR", "EQ", "LE"],
  },
];
