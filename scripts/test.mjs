import { build, handOver } from "./setup.mjs";

build();
handOver(["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)]);
