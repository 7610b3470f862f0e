import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { BROWSER, launch } from "../support/browser";
import { ROOT, scratch } from "../support/cli";

test.skipIf(!BROWSER)("the library bundles for a browser, and scans and rewinds there", async () => {
  const entry = join(scratch(), "entry.js");
  writeFileSync(
    entry,
    `import { createTwin, readRecording, recordingBytes } from ${JSON.stringify(join(ROOT, "dist/lib/index.js"))};
    const twin = createTwin({ program: "LD 25313\\nINC DM 0000\\nEND" });
    twin.scan(42);
    document.title = [twin.get("DM 0000"), readRecording(recordingBytes(twin)).of().at(7).get("DM 0000")].join();`,
  );
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, rollupOptions: { input: entry, output: { format: "iife" } } },
  });
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: output[0].code });
  expect(await page.title()).toBe(`${0x42},7`);
});
