/** The standard sequences whose frames are published. The step lists are ours. */

import { validate } from "@rungback/core";
import { SEQUENCE, type Sequence, type WrittenSequence } from "./sequences";

type Steps = WrittenSequence["steps"];

const controller = (number: number, steps: Steps): WrittenSequence => ({
  number,
  header: '"@"',
  terminator: '"*" + CR',
  check: { code: "LRC", form: "ascii" },
  Tr: "3s",
  Tfr: "3s",
  Tfs: "3s",
  steps,
});

/** One command and its reply. `unit` is the offset in S of the unit number. */
const exchange = (command: string, reply: string, unit = "1", repeat = "1") => ({
  send: `<h> + $(R(${unit}),2) + ${command} + <c> + <t>`,
  receive: `<h> + &(R(${unit}),2) + ${reply} + <c> + <t>`,
  retries: 3,
  repeat,
});

/** E5_K: the sequence that reads, the one that writes, and their parameter numbers. */
const E5K_PARAMETERS: readonly (readonly [number, number | undefined, ...string[]])[] = [
  [0, undefined, "00"],
  [1, undefined, "86"],
  [2, undefined, "04", "42"],
  [3, 50, "01"],
  [4, 51, "02", "03"],
  [5, 52, "19", "20", "21"],
  [6, 53, "22"],
  [7, 54, "09"],
  [8, 55, "23"],
  [9, 56, "06", "43"],
  [10, 57, "07", "08"],
  [11, 58, "44", "45"],
  [12, 59, "46"],
  [15, 62, "56"],
  [16, 63, "25", "26"],
  [17, 64, "53", "54"],
];

const e5k = (): WrittenSequence[] => [
  ...E5K_PARAMETERS.flatMap(([reads, writes, ...parameters]) => [
    controller(
      reads,
      parameters.map((code, index) => exchange(`"1${code}0000"`, `"1${code}00" + &(W(${index + 1}),4)`)),
    ),
    ...(writes === undefined
      ? []
      : [
          controller(
            writes,
            parameters.map((code, index) =>
              exchange(`"2${code}" + $(R(${index + 2}),4)`, `"2${code}00" + &(R(${index + 2}),4)`),
            ),
          ),
        ]),
  ]),
  controller(
    19,
    ["02", "03", "41", "19", "20", "21"].map((code, index) =>
      exchange(`"1${code}0000"`, `"1${code}00" + &(W(6N+${index + 1}),4)`, "N+2", "R(1)"),
    ),
  ),
  controller(23, [exchange('"1" + $(R(2),2) + "0000"', '"1" + &(R(2),2) + "00" + &(W(1),4)')]),
  controller(70, [exchange('"2" + $(R(2),2) + $(R(3),4)', '"2" + &(R(2),2) + "00" + &(R(3),4)')]),
  controller(75, [exchange('"3090000"', '"30900" + (*,4)')]),
];

const e5j = (): WrittenSequence[] => [
  controller(204, [exchange('"MW01"', '"MW00"')]),
  controller(
    205,
    ["WS01", "W%01", "W%02", "WW01"].map((code, index) =>
      exchange(`"${code}" + $(R(5N+${index + 3}),4)`, `"${code.slice(0, 2)}00"`, "5N+2", "R(1)"),
    ),
  ),
  controller(
    209,
    ["RB", "RN", "RV"].map((code, index) =>
      exchange(`"${code}01"`, `"${code}00" + &(W(3N+${index + 1}),4)`, "N+2", "R(1)"),
    ),
  ),
  controller(211, [exchange('"RO01"', '"RO00" + &(W(1),4)')]),
  controller(212, [exchange('"RX01"', '"RX00" + &(W(1),4) + &(W(2),4)')]),
];

const TEXT_IN_S = "(R(2),R(1)) + <t>";
/** Numeric result codes: OK; and CONNECT, at 2,400 and at 9,600 bit/s. */
const [OK, CONNECT] = [["0"], ["1", "10", "12"]];

/** An AT command that gets no good result is sent twice more. `first` is the number of its first step. */
function atCommand(send: string, results: string[], wait: string, first = 0, next = "end"): Steps {
  const matrix = results.map((code) => ({ receive: `"${code}" + <t>`, next }));
  return [0, 1, 2].map((attempt) => ({
    send,
    matrix,
    wait: attempt + first > 0 ? wait : 0,
    error: attempt < 2 ? "next" : "abort",
  }));
}

const modem = (number: number, Tr: string, steps: Steps): WrittenSequence => ({
  number,
  terminator: "CR",
  Tr,
  Tfr: Tr,
  steps,
});

const hayes = (): WrittenSequence[] => [
  modem(550, "10s", atCommand(TEXT_IN_S, OK, "1s")),
  ...[561, 571, 581].map((number) => modem(number, "90s", atCommand(TEXT_IN_S, CONNECT, "90s"))),
  modem(553, "90s", [{ send: TEXT_IN_S, receive: "(W(1),*) + <t>" }]),
  modem(554, "10s", atCommand('"+++"', OK, "1.5s")),
  modem(555, "10s", atCommand('"ATH" + <t>', OK, "1.5s")),
  modem(590, "10s", [...atCommand('"+++"', OK, "1.5s", 0, "goto 3"), ...atCommand('"ATH" + <t>', OK, "1.5s", 3)]),
];

const ready = new Map<number, Sequence | undefined>();

export function standardSequence(number: number): Sequence | undefined {
  if (!ready.has(number)) {
    const written = [...e5k(), ...e5j(), ...hayes()].find((sequence) => sequence.number === number);
    ready.set(number, written && validate(SEQUENCE, written, `Sequence ${number}`));
  }
  return ready.get(number);
}
