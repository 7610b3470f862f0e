/** Protocol macro sequences as users write them, checked and made ready to run. */

import { field, reading } from "@rungback/core";
import { AREA_WORDS, parseAddress, quote, refuse } from "@rungback/ladder";
import * as z from "zod";
import { FRAMING_KEYS } from "./messages";
import { checkMessage, isReference, type Message, type Parts, readMessage, readTerm } from "./notation";

export type Process = "next" | "end" | "abort" | number;

function readProcess(text: string): Process {
  const word = text.trim().toLowerCase();
  if (word === "next" || word === "end" || word === "abort") return word;
  return Number(
    (/^goto +(1[0-5]|0?\d)$/.exec(word) ?? refuse(`${quote(text)} is none of next, end, abort and goto 0 to 15.`))[1],
  );
}

const PROCESS = z.string().transform(reading(readProcess));

function readRepeat(given: string | number) {
  const term = readTerm(String(given));
  const valid =
    term !== "*" && (isReference(term) ? term.access === "R" : term.y === 0 && term.x >= 1 && term.x <= 255);
  return valid ? term : refuse("A step repeats 1 to 255 times, or as often as a word such as R(1) says.");
}

const STEP = z
  .strictObject({
    ...FRAMING_KEYS,
    wait: field.duration().default(0),
    send: z.string().optional(),
    receive: z.string().optional(),
    matrix: z
      .array(z.strictObject({ receive: z.string(), next: PROCESS.optional() }))
      .min(1)
      .max(15)
      .optional(),
    /** What follows a frame that no case of the matrix matches. Without it such a frame fails the try. */
    other: PROCESS.optional(),
    repeat: z.union([z.string(), z.number()]).transform(reading(readRepeat)).prefault(1),
    counter: field.choice(["reset", "keep"]).default("reset"),
    retries: field.integer(0, 9).default(0),
    write: field.boolean().default(true),
    /** Without it: the next step, or the end after the last. */
    next: PROCESS.optional(),
    error: PROCESS.default("abort"),
  })
  .refine(({ send, receive, matrix }) => (send ?? receive ?? matrix) !== undefined, "needs send, receive or matrix.")
  .refine(({ receive, matrix }) => !(receive && matrix), "takes receive or matrix, not both.")
  .refine(
    ({ retries, send, receive, matrix }) => retries === 0 || (send && (receive ?? matrix)),
    "can have retries only if it sends and receives.",
  );

const LINK_AREA = z
  .strictObject({
    first: z.string().transform(reading((text) => parseAddress(text, "word"))),
    length: field.integer(1, 128),
  })
  .refine(
    ({ first, length }) => first.bit === undefined && first.word + length <= AREA_WORDS[first.area],
    "must be words of one area.",
  )
  .optional();

const WRITTEN_SEQUENCE = z.strictObject({
  number: field.integer(0, 999),
  name: z.string().optional(),
  ...FRAMING_KEYS,
  /** To the first byte received, from that to the last, and from the first byte sent to the last. */
  Tr: field.duration().optional(),
  Tfr: field.duration().optional(),
  Tfs: field.duration().optional(),
  linkWords: z.strictObject({ O1: LINK_AREA, O2: LINK_AREA, I1: LINK_AREA, I2: LINK_AREA }).default({}),
  /** The subroutine to call after each reception: a number, or `case` for 16 times the step plus the case. */
  interrupt: z.union([z.literal("case"), field.integer(0, 255)]).optional(),
  steps: z.array(STEP).min(1).max(16),
});

function checkBases(message: Message, linkWords: object): Message {
  const references = message.flatMap((item) =>
    item.kind === "variable" ? [item.source, item.length].filter(isReference) : [],
  );
  for (const { base, access } of references) {
    if (base === "") continue;
    if (!/^[IO][12]$/i.test(base)) parseAddress(base, "word");
    else if (!(base.toUpperCase() in linkWords)) refuse(`The link area ${base} is not defined under linkWords.`);
    else if (/^O/i.test(base) && access === "W")
      refuse(`${base} goes from the CPU to the Board, so W() cannot write it.`);
  }
  return message;
}

/** Reads a message, and reports what is wrong with it at its own place. */
export function messageAt(context: z.RefinementCtx, path: PropertyKey[], read: () => Message): Message {
  const relocated = {
    ...context,
    addIssue: (issue: { message: string }) => context.addIssue({ code: "custom", message: issue.message, path }),
  };
  return reading(read)(undefined, relocated as z.RefinementCtx);
}

export const SEQUENCE = WRITTEN_SEQUENCE.transform(({ steps, ...sequence }, context) => ({
  ...sequence,
  steps: steps.map(({ send, receive, matrix, next, other, ...step }, index) => {
    const parts: Parts = { ...sequence, ...step };
    const read = (text: string, direction: "send" | "receive", ...path: PropertyKey[]) =>
      messageAt(context, ["steps", index, ...path], () =>
        checkBases(checkMessage(readMessage(text, parts), direction), sequence.linkWords),
      );
    const onward = next ?? (index === steps.length - 1 ? "end" : "next");
    const single = receive === undefined ? [] : [{ message: read(receive, "receive", "receive"), next: onward }];
    return {
      ...step,
      check: step.check ?? sequence.check,
      length: step.length ?? sequence.length,
      send: send === undefined ? undefined : read(send, "send", "send"),
      cases:
        matrix?.map((row, at) => ({
          message: read(row.receive, "receive", "matrix", at, "receive"),
          next: row.next ?? onward,
        })) ?? single,
      next: onward,
      other,
    };
  }),
}));

export type Sequence = z.output<typeof SEQUENCE>;
export type Step = Sequence["steps"][number];
export type WrittenSequence = z.input<typeof SEQUENCE>;
