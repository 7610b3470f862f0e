import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(`packages/rungback/src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^rungback$/, replacement: source("index.ts") },
      { find: /^rungback\/node$/, replacement: source("node/index.ts") },
    ],
  },
  test: {
    include: ["{packages,plugins,apps,test}/**/*.test.{ts,tsx}"],
    maxWorkers: 2,
    chaiConfig: { truncateThreshold: 400 },
    setupFiles: ["test/seed.ts"],
    // No test measures time. The limit only ends one that hangs, so it leaves room for a slow machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
