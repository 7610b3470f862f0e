// Builds dist/: the library, the command line and Studio's page.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, root } from "./setup.mjs";

install();
process.chdir(root);
const [{ build: bundle }, { build: bundlePage }] = await Promise.all([import("tsup"), import("vite")]);
rmSync("dist", { recursive: true, force: true });

const common = {
  config: false,
  format: "esm",
  target: "es2023",
  splitting: true,
  silent: true,
  removeNodeProtocol: false,
};

await Promise.all([
  // The library shares rxjs, zod and the rest with the program that imports it.
  bundle({
    ...common,
    entry: { index: "packages/rungback/src/index.ts", node: "packages/rungback/src/node/index.ts" },
    outDir: "dist/lib",
    noExternal: [/^@rungback\//],
    external: ["serialport"],
    tsconfig: "tsconfig.build.json",
    dts: true,
  }),
  // The command line takes its dependencies in, since loading them file by file would triple its start-up time.
  bundle({
    ...common,
    entry: { main: "apps/cli/src/main.ts" },
    outDir: "dist/cli",
    noExternal: [/^(?!serialport$|bufferutil$|utf-8-validate$)/],
    external: ["serialport"],
    minify: true,
    banner: {
      js: 'import { createRequire as _createRequire } from "node:module"; const require = _createRequire(import.meta.url);',
    },
    esbuildOptions(options) {
      options.mainFields = ["module", "main"];
      // For Node, rxjs offers only CommonJS, of which nothing can be left out.
      options.alias = { rxjs: join(root, "node_modules/rxjs/dist/esm/index.js") };
    },
  }),

  bundlePage({
    root: "apps/studio",
    configFile: false,
    base: "./",
    logLevel: "warn",
    oxc: { jsx: { importSource: "preact" } },
    build: { outDir: "../../dist/studio", emptyOutDir: true, modulePreload: false },
  }),
]);

// For `require`: Node loads the same ES modules, but TypeScript wants files and declarations that are CommonJS by name.
for (const entry of ["index", "node"])
  writeFileSync(`dist/lib/${entry}.cjs`, `module.exports = require("./${entry}.js");\n`);
for (const name of readdirSync("dist/lib").filter((name) => name.endsWith(".d.ts"))) {
  const declarations = readFileSync(`dist/lib/${name}`, "utf8").replace(/(from ['"]\.\/[^'"]+)\.js/g, "$1.cjs");
  writeFileSync(`dist/lib/${name.replace(/ts$/, "cts")}`, declarations);
}
