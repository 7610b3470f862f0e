// report.txt lists all that users can rely on, so that a break shows in review. `npm test -- -u` writes it anew.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createProgram } from "@rungback/cli";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli";

const ENTRIES = { rungback: "index", "rungback/node": "node" };
const fileOf = (entry) => join(ROOT, "dist", "lib", `${entry}.d.ts`);
const program = ts.createProgram(Object.values(ENTRIES).map(fileOf), {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
});
const checker = program.getTypeChecker();
const text = (type) =>
  checker
    .typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias)
    .replace(/\$\d+\b/g, "")
    .replace(/"[^"]*"( \| "[^"]*")+/g, (union) => union.split(" | ").sort().join(" | "));

function describe(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const { name } = exported;
  if (name === "z") return { name, members: [], lines: ["z: zod"] };
  const isType = symbol.flags & ts.SymbolFlags.Type;
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => !node.getSourceFile().fileName.includes("node_modules"));
  const members = type.isUnion()
    ? []
    : type.getProperties().filter((member) => isOurs(member) && !/^(#|__)/.test(member.name));
  const memberLine = (member) =>
    `${name}.${member.name}${member.flags & ts.SymbolFlags.Optional ? "?" : ""}: ${text(checker.getTypeOfSymbol(member))}`;
  const lines =
    members.length > 0
      ? members.map(memberLine).sort()
      : (type.isUnion() ? type.types : [type]).map((one) => `${name}: ${text(one)}`).sort();
  return { name, members: symbol.flags & ts.SymbolFlags.Class ? members.map((member) => member.name) : [], lines };
}

const entries = Object.entries(ENTRIES).map(([title, entry]) => ({
  title,
  exports: checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .map(describe)
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
}));
const { commands } = createProgram();

test("the public API is as reported", async () => {
  const sections = [
    ...entries.map(({ title, exports }) => [`# ${title}`, ...exports.flatMap(({ lines }) => lines)]),
    [
      "# command line",
      ...commands.flatMap((command) =>
        [command.usage(), ...command.options.map(({ flags }) => flags)].map((part) => `${command.name()} ${part}`),
      ),
    ],
  ];
  await expect(`${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`).toMatchFileSnapshot("report.txt");
});

test("the docs describe every export, every member of a class, and every option", () => {
  const docs = readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => readFileSync(join(ROOT, "docs", name), "utf8"))
    .join();
  const code = docs.match(/```.*?```|`[^`]+`/gs).join();
  const names = [
    ...entries.flatMap(({ exports }) => exports.flatMap(({ name, members }) => [name, ...members])),
    ...commands.flatMap(({ options }) => options.map(({ long }) => long)),
  ];
  expect(
    [...new Set(names)].filter((name) => !new RegExp(`(?<![\\w-])${name.replace("$", "\\$")}(?![\\w-])`).test(code)),
  ).toEqual([]);
});
