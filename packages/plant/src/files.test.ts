import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isRungbackError } from "@rungback/ladder";
import fc from "fast-check";
import { loadPlant } from "rungback/node";
import { afterAll, describe, expect, test } from "vitest";
import { readMemoryFile } from "./memory-file";
import { YamlFile } from "./yaml-file";

const root = mkdtempSync(join(tmpdir(), "rungback-"));
const folder = join(root, "Línea de más");
mkdirSync(join(folder, "code"), { recursive: true });
afterAll(() => rmSync(root, { recursive: true }));
writeFileSync(join(folder, "code", "main.txt"), "LD 25313\nMOV DM 0000 DM 0001\nEND");

const PROJECT = `version: 1
cpu: C200HE-CPU42
program: code/main.txt
memory:
  DM 0000: 1E10
  00002: on
units:
  - { model: C200H-TM001, slot: 2, timers: [0.6s] }
  - model: C200HW-COM06
    sequences:
      - number: 1
        steps:
          - send: '"A" + $(R(1),2) + CR'
`;
function load(content) {
  writeFileSync(join(folder, "rungback.yaml"), content);
  return loadPlant(folder);
}

describe("a project file", () => {
  test.each([
    ["as it is", PROJECT],
    ["in UTF-16 with CR LF", Buffer.from(`\ufeff${PROJECT.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["with CR", PROJECT.replaceAll("\n", "\r")],
    ["in lower case", PROJECT.toLowerCase()],
    ["with tabs", PROJECT.replace(/^( {2})+/gm, (indent) => "\t".repeat(indent.length / 2))],
    ["with non-breaking spaces and the dashes of a PDF", PROJECT.replaceAll(" ", "\u00a0").replaceAll("-", "\u2013")],
    ["with a Windows path", PROJECT.replace("code/", "code\\")],
  ])("%s", async (_, content) => {
    const twin = (await load(content)).plc();
    twin.scan();
    expect([twin.cpu, twin.get("DM 0001"), twin.get("00002"), twin.units.length]).toEqual([
      "C200HE-CPU42",
      0x1e10,
      true,
      2,
    ]);
  });

  test.each([
    ["units:", "unit:", /rungback.yaml:7: .*Did you mean units\?/],
    ["TM001", "TM01", /rungback.yaml:8: .*Did you mean C200H-TM001\?/],
    ["timers", "timer", /rungback.yaml:8: .*Did you mean timers\?/],
    ["CR'", "CRR'", /rungback.yaml:13: .*"CRR" is no item/],
    ["main.txt", "mian.txt", /rungback.yaml:3: .*no such file/],
    ["version: 1", "version: 2", /format version 2, and this Rungback reads up to 1/],
    ["00002: on", "00002: [on", /rungback.yaml:\d+: This is not valid YAML/],
    ["cpu:", "plugins: [./absent.js]\ncpu:", /rungback.yaml:2: There is no file .*absent.js/],
  ])("%s written as %s is refused with its line", async (right, wrong, message) => {
    await expect(load(PROJECT.replace(right, wrong))).rejects.toThrow(message);
  });

  test("slips of different kinds are reported at once", async () => {
    const content = PROJECT.replace("TM001", "TM01").replace("CR'", "CRR'").replace("1E10", "1G10");
    await expect(load(content)).rejects.toThrow(/yaml:5: .*\n.*yaml:8: .*\n.*yaml:13: /);
  });
});

test.each([
  ["nesting", `a: ${"[".repeat(100)}`, /nests deeper than the limit of 64/],
  [
    "aliases",
    Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : "x")}]`).join("\n"),
    /limit of 1000000 values/,
  ],
  ["an alias of itself", "a: &a [*a]", /nests deeper/],
  ["words and signs", `a: [${"1,".repeat(400_000)}]`, /x.yaml: .* limit of 300000 words and signs/],
  ["one document", "a: 1\n---\nb: 2", /x.yaml:2: A second document starts here/],
  ["size", "#".repeat(3e6), /limit of 2 MB/],
])("YAML past the limit of %s is refused", (_, content, message) => {
  expect(() => new YamlFile(content, "x.yaml")).toThrow(message);
});

test.each([
  ["Line 4 project\n\nprogram: a.txt", 1],
  ["# tests\n\nLínea 4\n- name: a", 3],
  ["cpu C200HE-CPU42\nprogram: a.txt", 1],
])("a bare line above YAML is named, with both ways to mend it: %j", (content, line) => {
  expect(() => new YamlFile(content, "x.yaml")).toThrow(
    new RegExp(`^x.yaml:${line}: .* is neither a key .*start it with #.*colon`),
  );
});

describe("a memory file", () => {
  test.each([
    "DM 0100,0012\nDM 0101,1E10",
    "Oven recipes\n\nAddress;Value;Comment\nDM0100;12;first\nDM0101;1E10;\n;;",
    "D100\t#0012\t#1E10",
    "100: 0012 1E10",
    'word,decimal\n"DM 100",18\n"DM 101",7696',
    Buffer.from("\ufeffdm 0100 = 0012\r\ndm 0101 = 1e10\r\n", "utf16le"),
  ])("%#", (content) => {
    expect(readMemoryFile(content)).toEqual({ "DM 0100": "0012", "DM 0101": "1E10" });
  });

  test.each([
    ["address,value\nDM 01O0,12\nDM 0101,1", /:2: "DM 01O0" is not an address/],
    ["address,value\n,12\nDM 0101,1", /:2: "" is not an address/],
    ["Set point,0012\nDM 0101,1", /:1: "Set point" is not an address/],
    ["DN 0100,12\nDM 0101,1", /:1: "DN 0100" is not an address/],
  ])("a first row with a wrong address is no title: %j", (content, message) => {
    expect(() => readMemoryFile(content, "dm.csv")).toThrow(message);
  });

  test("what a spreadsheet has spoilt, and every other slip, is named with its line", () => {
    expect(() => readMemoryFile("DM 0100,1.00E+10\nDM 0101,12345\nDM 6700,1", "dm.csv")).toThrow(
      /dm.csv:1: A spreadsheet has turned.*\ndm.csv:2: .*four hex digits.*\ndm.csv:3: /,
    );
  });
});

test.each([
  ["project", PROJECT, async (text) => (await load(text)).scan(2)],
  [
    "memory file",
    "address,value,comment\nDM 0100,0012,a\nHR 0001,on,\nE1_0005,&12,\n",
    async (text) => readMemoryFile(text),
  ],
])("a damaged %s gives a result or a clear error", async (_, sound, read) => {
  const inserted = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom("\n", "  ", ": ", "- ", "[", "{", "*a", "&a ", "|", "9999999999", "__proto__", "null"),
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(sound.length), fc.nat(10), inserted), { minLength: 1, maxLength: 3 }),
    async (edits) => {
      await read(
        edits.reduce((text, [at, count, insert]) => text.slice(0, at) + insert + text.slice(at + count), sound),
      ).catch((error) => {
        if (!isRungbackError(error)) throw error;
      });
    },
  );
  await fc.assert(property, { numRuns: 400 * Number(process.env.RUNS ?? 1) });
});
