// The files that are made from the product's own tables. `npm test -- -u` writes them anew.
import { readFileSync } from "node:fs";
import { createCatalog } from "@rungback/core";
import { INSTRUCTION_FAMILIES, padDigits } from "@rungback/ladder";
import { withStandardPlugins } from "@rungback/main/standard-plugins";
import { projectJsonSchema } from "@rungback/plant";
import { expect, test } from "vitest";

const catalog = createCatalog(withStandardPlugins());
const docs = (name) => `../../docs/${name}`;

const INTRODUCTION = `# Instructions

This page is generated from the instruction table. \`@\` marks an instruction that has a differentiated form. An
expansion instruction has \`*\` for its function code, after its default code if it has one. [Fidelity](fidelity.md)
lists what is assumed.

| Operand | Takes |
| --- | --- |
| bit | A bit of IR, SR, AR, HR or LR |
| word | A word of IR, SR, AR, HR, LR or DM, or \`*DM\` |
| +TC, +TR, +#, −SR | Also a timer or counter, a TR bit, or a constant; not SR |
`;

function operandText(spec) {
  if (spec.kind === "definer")
    return `${spec.name}: ${padDigits(spec.min, spec.digits)}-${padDigits(spec.max, spec.digits)}`;
  if (spec.areas.length < 2)
    return `${spec.name}: ${spec.areas.length > 0 ? `${spec.areas} ${spec.kind}` : "constant"}`;
  const usual = ["IR", "SR", "AR", "HR", "LR", ...(spec.kind === "word" ? ["DM"] : [])];
  const added = [...spec.areas.filter((area) => !usual.includes(area)), ...(spec.constant ? ["#"] : [])].map(
    (area) => `+${area}`,
  );
  const lacking = usual.filter((area) => !spec.areas.includes(area)).map((area) => `−${area}`);
  return [`${spec.name}: ${spec.words > 1 ? `${spec.words} words` : spec.kind}`, ...added, ...lacking].join(" ");
}

function row({ mnemonic, code, expansion, differentiable, title, summary, operands, inputs = [], flags, section }) {
  const number = `${code === undefined ? "" : padDigits(code, 2)}${expansion ? "*" : ""}`;
  const name = `\`${mnemonic}${number && `(${number})`}\`${differentiable ? " @" : ""}`;
  const conditions = inputs.length > 1 ? ` Its conditions: ${inputs.join(", ")}.` : "";
  return `| ${[name, `${title}. ${summary.replaceAll("*", "\\*")}${conditions}`, operands.map(operandText).join("<br>"), flags.join(" "), section].join(" | ")} |`;
}

test("the instruction reference", async () => {
  const added = [...catalog.instructionOwners.keys()].map((mnemonic) => catalog.instructionSet.get(mnemonic));
  const tables = Object.entries({ ...INSTRUCTION_FAMILIES, "PID, ports and networks": added }).map(
    ([family, rows]) =>
      `\n## ${family}\n\n| Instruction | Does | Operands | Flags | W303 |\n| --- | --- | --- | --- | --- |\n${rows.map(row).join("\n")}\n`,
  );
  await expect(INTRODUCTION + tables.join("")).toMatchFileSnapshot(docs("instructions.md"));
});

test("the JSON Schema of project files", async () => {
  await expect(`${JSON.stringify(projectJsonSchema(catalog), undefined, 2)}\n`).toMatchFileSnapshot(
    docs("rungback.schema.json"),
  );
});

test("every Unit model is in the docs", () => {
  const text = ["units.md", "networks.md", "protocol-macros.md"]
    .map((name) => readFileSync(new URL(docs(name), import.meta.url), "utf8"))
    .join();
  const models = [...catalog.units.values()].map(({ definition }) => definition.model.replace(/^C200H\w?-/, ""));
  expect(models.filter((model) => !new RegExp(`\\b${model}\\b`).test(text))).toEqual([]);
});
