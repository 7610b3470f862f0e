/**
 * RP and WP. OMRON's object code is not published, so they carry an image of our own, which only a twin can read:
 * a mark with the format's version, a length in bytes, and the mnemonic listing, deflated.
 */

import { bytesOf, type PlcAccess, times } from "@rungback/core";
import { formatInstruction, formatWord, isRungbackError, type Program, readProgram } from "@rungback/ladder";
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { type Command, demand, hexWords, Refusal } from "./command";

/** "RB", then version 1. */
const MARK = "52420001";
const LONGEST_LISTING = 2_000_000;
/** The ladder area is a little larger than the program that it holds: 15,488 words on a 15.2K CPU. */
const SPARE_WORDS = 288;

const areaWords = ({ model, expansionDm }: PlcAccess) => model.programWords - expansionDm + SPARE_WORDS;

const images = new WeakMap<Program, string[]>();

function imageOf({ program, instructionSet }: PlcAccess): string[] {
  let image = images.get(program);
  if (!image) {
    const listing = program.instructions.map((instruction) =>
      formatInstruction(instruction, instructionSet, program.expansionCodes),
    );
    const bytes = deflateSync(strToU8(listing.join("\n")), { level: 9 });
    const words = times(
      Math.ceil(bytes.length / 2),
      (index) => ((bytes[2 * index] ?? 0) << 8) | (bytes[2 * index + 1] ?? 0),
    );
    image = [...hexWords(MARK), bytes.length >> 16, bytes.length & 0xffff, ...words].map(formatWord);
    images.set(program, image);
  }
  return image;
}

function load(plc: PlcAccess, image: string): void {
  const [high = 0, low = 0, ...words] = hexWords(image.slice(MARK.length));
  const length = high * 0x10000 + low;
  demand(
    image.startsWith(MARK) && words.length * 2 >= length,
    "19",
    "the image is incomplete, or was not read from a twin",
  );
  try {
    const listing = inflateSync(Uint8Array.from(bytesOf(words).slice(0, length)), {
      out: new Uint8Array(LONGEST_LISTING),
    });
    const program = readProgram(strFromU8(listing), { instructionSet: plc.instructionSet });
    plc.apply({ type: "program", program: { ...program, symbols: plc.program.symbols } });
  } catch (error) {
    throw new Refusal("19", isRungbackError(error) ? error.problems[0]?.message : "the image is damaged");
  }
}

export const PROGRAM_COMMANDS: Readonly<Record<string, Command>> = {
  RP: {
    title: "read the program",
    length: 0,
    run: ({ plc }) => Math.max(areaWords(plc), imageOf(plc).length),
    items: ({ plc }, first, count) => times(count, (index) => imageOf(plc)[first + index] ?? "0000"),
  },

  WP: {
    title: "write the program",
    length: { fields: 0, item: 4 },
    modes: "PROGRAM",
    run({ plc, upload, text, offset, last }) {
      demand(!plc.writeProtected, "23");
      hexWords(text);
      // Data far past the end of the area is no error, but need not be kept.
      const image = ((offset === 0 ? "" : upload.image) + text).slice(0, 16 * areaWords(plc));
      demand(
        MARK.startsWith(image.slice(0, MARK.length)),
        "19",
        "this is not a twin's program image, and OMRON's object code cannot be read",
      );
      upload.image = last ? "" : image;
      if (last) load(plc, image);
      return undefined;
    },
  },
};
