#!/usr/bin/env node
import { main } from "./index";

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));

await main(process.argv.slice(2));
