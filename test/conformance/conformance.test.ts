import { fileURLToPath } from "node:url";
import { withStandardPlugins } from "@rungback/main/standard-plugins";
import { findScenarioFiles, readScenarioFile, runScenario } from "@rungback/scenario/node";
import { describe, expect, test } from "vitest";

const plugins = withStandardPlugins();

for (const path of findScenarioFiles(fileURLToPath(new URL(".", import.meta.url)))) {
  const file = readScenarioFile(path);
  describe.each(["compiled", "traced"] as const)(`${path.split(/[\\/]/).at(-1)}, %s`, (execution) => {
    for (const entry of file.scenarios) {
      test(entry.scenario.name, async () => {
        const { failures } = await runScenario(file, entry, { plugins, execution });
        expect(failures.map(({ line, message }) => `line ${line}: ${message}`)).toEqual([]);
      });
    }
  });
}
