/** Instructions that work through a table of words (W303 5-21, 5-25). */

import {
  bcdConstant,
  digitsConstant,
  register,
  result,
  source,
  value,
  WORD_AND_TC_AREAS,
  WORD_AREAS,
} from "../operands";
import type { Signature } from "../signature";

const TABLE = source("R1", { words: "varies" });
const COUNT = digitsConstant(/^.(?!000)\d{3}$/, "a count of 001 to 999, BCD, in the low three digits");
const EXTREME = [value("C", COUNT), TABLE, result("D", { words: "varies" })];

export const TABLES: readonly Signature[] = [
  {
    mnemonic: "MAX",
    expansion: true,
    differentiable: true,
    title: "Find maximum",
    summary:
      "D is the largest of the words from R1. C holds their count; its bit 15 means signed, and bit 14 puts the position in D+1.",
    section: "5-21-1",
    operands: EXTREME,
    flags: ["ER", "EQ", "N"],
  },
  {
    mnemonic: "MIN",
    expansion: true,
    differentiable: true,
    title: "Find minimum",
    summary: "As MAX, for the smallest.",
    section: "5-21-2",
    operands: EXTREME,
    flags: ["ER", "EQ", "N"],
  },
  {
    mnemonic: "AVG",
    expansion: true,
    differentiable: true,
    title: "Average",
    summary: "D is the mean of the last N samples of S, which are kept from D+2.",
    section: "5-21-3",
    operands: [source("S"), value("N", bcdConstant(1)), register("D", { words: "varies" })],
    flags: ["ER"],
  },
  {
    mnemonic: "SUM",
    expansion: true,
    differentiable: true,
    title: "Sum",
    summary:
      "Adds up words or bytes from R1. C holds their count; its bits: 15 signed, 14 binary, 13 bytes, 12 start at the low byte.",
    section: "5-21-4",
    operands: [value("C", COUNT, { areas: WORD_AREAS }), TABLE, result("D", { words: 2 })],
    flags: ["ER", "EQ", "N"],
  },
  {
    mnemonic: "APR",
    code: 69,
    expansion: true,
    differentiable: true,
    title: "Arithmetic process",
    summary: "D is the sine (C = #0000) or cosine (#0001) of S, or S interpolated in the table at C.",
    section: "5-21-5",
    operands: [
      value("C", bcdConstant(0, 1), { words: "varies" }),
      source("S"),
      result("D", { areas: WORD_AND_TC_AREAS }),
    ],
    flags: ["ER", "EQ", "N"],
  },
  {
    mnemonic: "BCNT",
    code: 67,
    expansion: true,
    differentiable: true,
    title: "Bit counter",
    summary: "D is the number of ON bits, in BCD, in N words from SB.",
    section: "5-25-10",
    operands: [
      value("N", bcdConstant(1, 6656)),
      source("SB", { words: "varies" }),
      result("D", { areas: WORD_AND_TC_AREAS }),
    ],
    flags: ["ER", "EQ"],
  },
  {
    mnemonic: "FCS",
    expansion: true,
    differentiable: true,
    title: "Frame checksum",
    summary:
      "Writes the exclusive OR of words or bytes from R1 to D as ASCII hex. C holds their count; its bit 13 means bytes.",
    section: "5-25-11",
    operands: [value("C", COUNT, { areas: WORD_AREAS }), TABLE, result("D", { words: "varies" })],
    flags: ["ER"],
  },
  {
    mnemonic: "SRCH",
    expansion: true,
    differentiable: true,
    title: "Data search",
    summary: "Looks for the value of C in N words from R1. On a match EQ turns ON and C+1 receives the position.",
    section: "5-25-13",
    operands: [value("N", bcdConstant(1, 6656)), TABLE, register("C", { words: 2 })],
    flags: ["ER", "EQ"],
  },
];
