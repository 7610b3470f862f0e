// Random programs over the whole instruction set, and random things to do to a twin that runs one.

import { createCatalog } from "@rungback/core";
import { isRungbackError } from "@rungback/ladder";
import { withStandardPlugins } from "@rungback/main/standard-plugins";
import fc from "fast-check";

const { instructionSet } = createCatalog(withStandardPlugins());

const pad = (value, width) => String(value).padStart(width, "0");
const upTo = (max) => fc.integer({ min: 0, max });
const bitsOf = (prefix, ...words) =>
  fc.tuple(fc.constantFrom(...words), upTo(3)).map(([word, bit]) => `${prefix}${word}${pad(bit, 2)}`);

// Few addresses, so that rungs meet each other.
const coil = fc.oneof(bitsOf("", "001", "002", "200", "201"), bitsOf("HR ", "00"), bitsOf("LR ", "00"));
const contact = fc.oneof(
  { weight: 5, arbitrary: coil },
  { weight: 3, arbitrary: bitsOf("", "000", "003") },
  { weight: 2, arbitrary: upTo(5).map((number) => `TIM ${pad(number * 4, 3)}`) },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      "25313",
      "25313",
      "25315",
      "25500",
      "25502",
      "25503",
      "25504",
      "25506",
      "25402",
      "00208",
    ),
  },
);
const hex = fc.oneof(
  upTo(12).map((n) => pad(n, 4)),
  upTo(0xffff).map((n) => pad(n.toString(16), 4)),
  fc.constantFrom("9003", "8003", "1000", "4001", "E0B1"),
);

const WORDS = {
  IR: fc.constantFrom("001", "101", "110", "200", "201", "234"),
  SR: fc.constantFrom("254", "255", "290"),
  HR: fc.constantFrom("HR 00", "HR 98"),
  AR: fc.constantFrom("AR 18", "AR 27", "AR 10"),
  LR: fc.constant("LR 00"),
  TC: fc.constantFrom("TIM 000", "TIM 004"),
  DM: fc.tuple(fc.constantFrom("", "", "", "*"), upTo(12)).map(([star, word]) => `${star}DM ${pad(word, 4)}`),
};

function operandFor(spec) {
  if (spec.kind === "bit") return spec.access === "reads" ? bitsOf("", "000", "200") : coil;
  if (spec.kind === "definer") {
    const numbers = {
      timer: [0, 4, 8, 16, 20],
      counter: [12, 21],
      subroutine: [0, 1, 50, 99],
      jump: [0, 1, 2],
      number: [0, 1, 2, 4, 100, 200],
    }[spec.defines];
    return fc.constantFrom(...numbers.filter((number) => number >= spec.min && number <= spec.max)).map(String);
  }
  const words = spec.areas.map((area) => ({ weight: area === "DM" ? 8 : 1, arbitrary: WORDS[area] }));
  return fc.oneof(...words, ...(spec.constant ? [{ weight: 8, arbitrary: hex.map((digits) => `#${digits}`) }] : []));
}

const series = fc.array(fc.tuple(fc.constantFrom("AND", "AND NOT", "OR", "OR NOT"), contact), { maxLength: 2 });
const block = fc
  .tuple(fc.constantFrom("LD", "LD", "LD NOT"), contact, series)
  .map(([load, bit, rest]) => [`${load} ${bit}`, ...rest.map((pair) => pair.join(" "))]);
const condition = fc.oneof(
  block,
  fc.tuple(block, block, fc.constantFrom("AND LD", "OR LD")).map((parts) => parts.flat()),
);

const STRUCTURE = /^(LD|AND|OR)\b|^(END|SBN|RET|FALS)$/;

function rungFor(signature) {
  const operands =
    signature.mnemonic === "SFT" ? fc.constant(["200", "201"]) : fc.tuple(...signature.operands.map(operandFor));
  const inputs = fc.array(condition, {
    minLength: signature.inputs?.length ?? 1,
    maxLength: signature.inputs?.length ?? 1,
  });
  const sign = signature.differentiable ? fc.constantFrom("", "@") : fc.constant("");
  return fc
    .tuple(inputs, sign, operands)
    .map(([blocks, at, texts]) => [...blocks.flat(), `${at}${signature.mnemonic} ${texts.join(" ")}`]);
}

const outputs = [...instructionSet.values()].filter(({ mnemonic }) => !STRUCTURE.test(mnemonic));
const COMMON = /^(OUT|OUT NOT|SET|RSET|KEEP|DIFU|DIFD|TIM|TIMH|TTIM|CNT|IL|ILC|JMP|JME|SBS|CMP|MOV|STEP|SNXT|SFT)$/;

const rung = fc.oneof(
  { weight: 10, arbitrary: fc.oneof(...outputs.filter(({ mnemonic }) => COMMON.test(mnemonic)).map(rungFor)) },
  { weight: 10, arbitrary: fc.oneof(...outputs.map(rungFor)) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(condition, contact, coil, coil)
      .map(([first, bit, a, b]) => [...first, "OUT TR 0", `AND ${bit}`, `OUT ${a}`, "LD TR 0", `OUT NOT ${b}`]),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(["AND LD"], ["OR 25313"], ["STEP"], ["LD 00000", "AND 00001", "AND 00002", "FALS 01"]),
  },
);

const rungs = (most) => fc.array(rung, { maxLength: most, size: "max" }).map((all) => all.flat());
const INTERRUPTS = ["LD 25315", "INT 000 000 #0000", "INT 001 004 #0001", "INT 000 004 #0003"];

export const randomProgram = fc
  .tuple(fc.boolean(), rungs(16), rungs(2), rungs(2), rungs(2))
  .map(([interrupts, main, ...subroutines]) =>
    [
      ...(interrupts ? INTERRUPTS : []),
      ...main,
      ...[0, 50, 99].flatMap((number, index) => [`SBN ${number}`, ...subroutines[index], "RET"]),
      "END",
    ].join("\n"),
  );

const UNITS = [
  { model: "C200H-ID212", slot: 0 },
  { model: "C200H-OC225", slot: 1 },
  { model: "C200H-TM001", slot: 2, timers: ["0.1s", "0.2s"] },
  { model: "C200HS-INT01", slot: 3 },
  { model: "C200H-AD001", unit: 0 },
  { model: "C200H-DA001", unit: 1 },
  { model: "C200H-PID01", unit: 2 },
  { model: "C200HW-COM06" },
];

export const randomOptions = fc
  .record({
    program: randomProgram,
    units: fc.subarray(UNITS),
    values: fc.array(hex, { minLength: 13, maxLength: 13 }),
    setup: fc.subarray([
      ["DM 6619", "0003"],
      ["DM 6620", "1000"],
      ["DM 6622", "0101"],
      ["DM 6555", "6000"],
      ["DM 6601", "1100"],
      ["AR 07", "8000"],
    ]),
  })
  .map(({ program, units, values, setup }) => ({
    program,
    units,
    memory: { "DM 0000": values, ...Object.fromEntries(setup) },
  }));

const action = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 1, max: 6 }).map((cycles) => ["scan", cycles]) },
  { weight: 4, arbitrary: fc.integer({ min: 1, max: 250 }).map((time) => ["run", `${time}ms`]) },
  {
    weight: 6,
    arbitrary: fc.tuple(
      fc.constant("set"),
      fc.oneof(bitsOf("", "000", "003"), coil, fc.constantFrom("25212", "25215", "AR 0100")),
      fc.boolean(),
    ),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.constant("set"), fc.constantFrom("DM 0001", "DM 0002", "TIM 000.PV", "unit0.in1"), upTo(20)),
  },
  { weight: 1, arbitrary: fc.tuple(fc.constant("force"), fc.oneof(coil, fc.constant("TIM 000")), fc.boolean()) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      ["release"],
      ["setMode", "PROGRAM"],
      ["setMode", "MONITOR"],
      ["setMode", "RUN"],
      ["setPower", false],
      ["setPower", true],
      ["receive", "rs232c", "@00RR0255000143*\r"],
    ),
  },
  { weight: 1, arbitrary: fc.constant(["cyclePower"]) },
);

export const randomActions = fc.array(action, { minLength: 5, maxLength: 40, size: "max" });

/** An action that the CPU refuses, such as forcing in RUN mode, is part of the run like any other. */
export function perform(twin, [method, ...args]) {
  try {
    if (method === "cyclePower") for (const on of [false, true]) twin.setPower(on);
    else twin[method](...args);
  } catch (error) {
    if (!isRungbackError(error) || error.name !== "RungbackError") throw error;
  }
}

export function eventsOf(stream) {
  const events = [];
  stream.subscribe((event) => events.push(JSON.stringify(event)));
  return events;
}

export const runs = (usual) => ({ numRuns: usual * Number(process.env.RUNS ?? 1) });
