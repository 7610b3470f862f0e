import { build, handOver } from "./setup.mjs";

build();
handOver(["test/bench/bench.mjs", ...process.argv.slice(2)]);
