import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "@rungback/ladder";
import { onFile } from "@rungback/recorder/node";
import type { Command } from "commander";
import { packageFile } from "../load";
import { print } from "../output";

const SCHEMA = "rungback.schema.json";

/** A new project is a copy of an example, so what it holds is known to run. */
function init(folder: string, { plugin }: { plugin?: boolean }): void {
  const example = packageFile("examples", plugin ? "custom-unit" : "starter");
  const names = readdirSync(example);
  const taken = [...names, SCHEMA].filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0)
    refuse(`${folder} has ${taken.join(", ")} already, so nothing was written.`, "Name an empty folder.");
  onFile(folder, () => {
    mkdirSync(folder, { recursive: true });
    for (const name of names)
      writeFileSync(
        join(folder, name),
        readFileSync(join(example, name), "utf8").replace(`../../docs/${SCHEMA}`, SCHEMA),
      );
    writeFileSync(join(folder, SCHEMA), readFileSync(packageFile("docs", SCHEMA)));
  });
  print(
    `Wrote ${[...names, SCHEMA].join(", ")} in ${folder}. There, try:`,
    "  npx rungback test",
    "  npx rungback studio rungback.yaml",
  );
}

export const initCommand = (program: Command): Command =>
  program
    .command("init")
    .description("start a project, or a plugin with a Unit of your own")
    .argument("[folder]", "where to write it", ".")
    .option("--plugin", "write a plugin, with a project and tests that use it")
    .action(init);
