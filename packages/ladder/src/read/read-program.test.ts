import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createInstructionSet, formatInstruction, isRungbackError, LIMITS, readProgram } from "../index";
import { imploded, LISTING, project, readsItsOwn, reusable, STATEMENTS } from "../testing/samples";
import { explode } from "./explode";

const instructionSet = createInstructionSet();
const statements = (input, options = {}) =>
  readProgram(input, options).instructions.map((instruction) => formatInstruction(instruction, instructionSet));
const latin1 = (text) => Buffer.from(text, "latin1");
const FILES = { listing: LISTING, cxr: reusable(), cxt: project() };

describe("each kind of file", () => {
  test.each([...Object.entries(FILES), ["cxp", imploded(latin1(project()))]])(
    "%s keeps instructions, rungs, comments and symbols",
    (_, content) => {
      const program = readProgram({ name: "any.name", content });
      expect(statements(content)).toEqual(STATEMENTS);
      expect(program.rungs.map(({ start }) => start)).toEqual([0, 4, 7]);
      expect(program.rungs[1].comment).toBe("Count the starts");
      expect(program.symbols.map(({ name, comment }) => [name, comment])).toEqual([
        ["Start", "Taste für Start"],
        ["Pump", undefined],
      ]);
    },
  );

  test("several files join in order, and share their symbols", () => {
    expect(statements(["LD Go\nOUT 00100", "Go = 00005", "LD NOT Go\nOUT 00101"], { addEnd: true })).toEqual([
      "LD 00005",
      "OUT 00100",
      "LD NOT 00005",
      "OUT 00101",
      "END(01)",
    ]);
  });

  test("the CPU comes with a project", () => {
    expect([project(), reusable()].map((content) => readProgram(content).cpu)).toEqual(["C200HG-CPU43", "C200HE"]);
  });

  test.each([
    ["x.cxt", project("CJ2M", "CPU31"), /x.cxt: This program is for a CJ2M-CPU31.*CX-Simulator/],
    ["x.cxr", reusable("CP1L"), /is for a CP1L/],
    ["x.swp", latin1("\x01\x02SYSWIN\0\0"), /SYSWIN file.*File Conversion Utility/],
    ["x.sp1", latin1("\0\0\x10\x20"), /SSS or LSS file/],
    ["x.pdf", "%PDF-1.4", /This is a PDF/],
    ["x.cxp", imploded(latin1(project())).subarray(0, 200), /cut short/],
    ["x.cxt", project().slice(0, 400), /cut short/],
  ])("%s is refused with the way out", (name, content, message) => {
    expect(() => readProgram({ name, content })).toThrow(message);
  });
});

describe("as people save them", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const FORMS = {
    "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16": (text) => utf16(`\ufeff${text}`),
    "UTF-16 big-endian with no mark": (text) => utf16(text).swap16(),
    "Windows-1252": latin1,
    "CR LF": (text) => text.replaceAll("\n", "\r\n"),
    CR: (text) => text.replaceAll("\n", "\r"),
    "lower case": (text) => text.toLowerCase(),
    "blank lines": (text) => text.replaceAll("\n", "\n\n"),
    "non-breaking spaces": (text) => text.replace(/^(LD|OUT|TIM) /gm, "$1\u00a0"),
    tabs: (text) => text.replace(/^(LD|OUT|TIM) /gm, "$1\t"),
    "full-width characters": (text) =>
      text.replace(/^TIM.*/m, (line) =>
        line.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0)),
      ),
    "the star of a PDF": (text) => text.replace("*DM", "∗DM"),
  };
  describe.each(Object.entries(FILES))("%s", (_, text) => {
    test.each(Object.entries(FORMS))("%s", (__, save) => {
      const program = readProgram(save(text));
      expect(statements(save(text))).toEqual(STATEMENTS);
      expect(program.symbols[0].comment.toLowerCase().replace(/\s/g, " ")).toBe("taste für start");
    });
  });

  test("Shift-JIS is told by its kana, and any encoding can be named", () => {
    const content = latin1("LD 00000 ; \x83\x7c\x83\x93\x83\x76\nEND");
    expect(readProgram(content).instructions[0].comment).toBe("ポンプ");
    expect(
      readProgram(latin1("LD 00000 ; \xcf\xf3\xf1\xea\nEND"), { encoding: "cp1251" }).instructions[0].comment,
    ).toBe("Пуск");
  });

  test.each([
    ["Windows-1251", "\xcf\xf3\xf1\xea", 1],
    ["GBK", "\xc6\xf4\xb6\xaf", 1],
    ["UTF-8 with a stray byte", "d\xc3\xa9part \xe9", 1],
    ["Windows-1252", "gr\xf6\xdfer, cr\xe9\xe9e, 20 \xb0C, OPERA\xc7\xc3O \xaf\xaf\xaf\xaf\xaf", 0],
  ])("%s, unnamed: a notice tells where text is garbled", (_, comment, count) => {
    const { notices } = readProgram(latin1(`LD 00000\nOUT 00500 ; ${comment}\nEND`));
    expect(notices).toMatchObject(
      Array(count).fill({ source: { line: 2 }, hint: expect.stringMatching(/--encoding/) }),
    );
  });

  test.each([
    [
      "the manual's table",
      "Address Instruction Operands\n00000 LD 00002\n00001 MOV(21)\n # 0010\n DM 0100\n00002 END(01)",
    ],
    ["a title", "Line 4, as found\n\nLD 00002\nMOV #0010 DM0100\nEND"],
    ["CX-Programmer's spelling", "LD 0.02\nMOV(21) #10 D100\nEND(01)"],
    ["the console's keys", "LD 2\nFUN 21 #0010 DM 0100\nFUN 01"],
    ["commas", "LOAD 000.02\nMOV &16, DM100\nEND (01)"],
    [
      "CSV with semicolons",
      'Address;Instruction;Operand;Operand;Comment\n0;LD;0,02;;"start; go"\n1;MOV(21);#0010;DM 0100;\n2;END(01);;;',
    ],
    ["CSV with commas", '"LD","00002"\n"MOV(21)","#0010","DM0100"\n"END(01)"'],
  ])("a listing with %s", (_, text) => {
    expect(statements(text)).toEqual(["LD 00002", "MOV(21) #0010 DM 0100", "END(01)"]);
  });
});

describe("errors", () => {
  test("all of a file come at once, each with its line, cause and a suggestion", () => {
    const content =
      "Pump = 01002\nLD 00000\nMVO #0001 DM 0000\nOUT Pmup\nAND 00016\nMOV(22) #0001 DM 6200\nTIM 001\nEND";
    expect(() => readProgram({ name: "a.txt", content })).toThrow(
      /^a.txt:3: .*Did you mean MOV\?\na.txt:4: .*Did you mean Pump\?\na.txt:5: .*bit 16.*\na.txt:6: The function code of MOV is 21.*\na.txt:6: .*cannot write DM 6144.*\na.txt:7: TIM lacks its operand SV/,
    );
  });

  test.each([
    ["a bit whose zero a spreadsheet dropped", "Instruction;Operand\nLD;10,1\nOUT;10,02", /could be bit 01 or bit 10/],
    ["a lost line", "00000 LD 00000\n00001 AND 00001\n00003 OUT 00100", /A line was lost or doubled/],
    ["two columns", "LD 00000\tLD 00001\nOUT 00100\tOUT 00101", /one too many/],
    ["a constant without #", "LD 00000\nMOV 1234 DM 0000", /a constant starts with #/],
    ["another series", "LD 00000\nOUT W0.01", /CS\/CJ series/],
  ])("%s is never misread", (_, text, message) => {
    expect(() => readProgram(text)).toThrow(message);
  });

  test("in a project they name the section and rung", () => {
    expect(() => readProgram({ name: "p.cxt", content: project().replace("TIM 001", "TIM 600") })).toThrow(
      /p.cxt, section Main, rung 1: /,
    );
  });

  test.each([
    [new Uint8Array(LIMITS.fileBytes + 1), /limit of 16 MB/],
    ["\n".repeat(LIMITS.lines + 1), /limit of 500000 lines/],
    [`LD ${"0".repeat(LIMITS.lineLength)}`, /limit of 10000 characters/],
    ["NOP\n".repeat(LIMITS.instructions + 1), /limit of 100000 instructions/],
    [`CXProgVer:="1";\n${"A:=\nBEGIN\n".repeat(100)}`, /limit of 64/],
  ])("a file past a limit is refused: %#", (content, message) => {
    expect(() => readProgram(content)).toThrow(message);
  });
});

test("explode undoes what another implementation of the format implodes", () => {
  const data = fc.array(
    fc.oneof(
      fc.uint8Array({ maxLength: 30 }),
      fc.constant(latin1("LD 00000\r\nOUT 00100\r\n")),
      fc.nat(700).map((length) => new Uint8Array(length)),
    ),
    { minLength: 1, maxLength: 40 },
  );
  const property = fc.property(
    data,
    fc.constantFrom("binary", "ascii"),
    fc.constantFrom("small", "medium", "large"),
    (parts, mode, size) => {
      const bytes = Buffer.concat([latin1("start"), ...parts]);
      const packed = imploded(bytes, mode, size);
      // For some inputs that implementation writes a stream which it cannot read itself.
      fc.pre(readsItsOwn(packed, bytes));
      expect(Buffer.from(explode(packed))).toEqual(bytes);
    },
  );
  fc.assert(property, { numRuns: 60 });
});

test.each([...Object.entries(FILES).map(([kind, text]) => [kind, latin1(text)]), ["cxp", imploded(latin1(project()))]])(
  "a damaged %s gives a program or a clear error",
  (_, sound) => {
    const inserted = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc
        .constantFrom(...'\n \t ; , " = @ * # ( BEGIN END; <SECTION> 99999999999 __proto__ constructor'.split(" "), " ")
        .map(latin1),
    );
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(sound.length), fc.nat(12), inserted), { minLength: 1, maxLength: 4 }),
      (edits) => {
        const content = edits.reduce(
          (bytes, [at, count, insert]) => Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + count)]),
          sound,
        );
        try {
          const text = statements(content);
          expect(statements(text.join("\n"))).toEqual(text);
        } catch (error) {
          if (!isRungbackError(error)) throw error;
        }
      },
    );
    fc.assert(property, { numRuns: 600 * Number(process.env.RUNS ?? 1) });
  },
);
