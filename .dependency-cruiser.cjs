// The import rules of docs/architecture.md.
const mayImport = (from, ...allowed) => ({
  name: `${from.replace(/\W+/g, "-")}-imports`,
  severity: "error",
  from: { path: `^(${from})/` },
  to: { path: "^(packages|plugins|apps)/", pathNot: ["^$1/", ...allowed.map((name) => `^packages/${name}/`)] },
});

module.exports = {
  forbidden: [
    mayImport("packages/ladder"),
    mayImport("packages/core", "ladder"),
    mayImport("plugins/[^/]+", "ladder", "core"),
    mayImport("packages/console", "ladder", "core"),
    mayImport("packages/recorder", "ladder", "core"),
    mayImport("packages/plant", "ladder", "core", "recorder"),
    { name: "nothing-imports-an-app", severity: "error", from: { path: "^packages/" }, to: { path: "^apps/" } },
    {
      name: "only-through-entries",
      severity: "error",
      from: { path: "^((?:packages|plugins|apps)/[^/]+)/" },
      to: {
        path: "^(packages|plugins|apps)/",
        pathNot: ["^$1/", "/src/(node/)?index\\.ts$", "/standard-plugins\\.ts$"],
      },
    },
    {
      name: "node-stays-in-node-folders",
      severity: "error",
      from: { path: "^(packages|plugins|apps/studio/src/page)/", pathNot: "/src/node/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "node-folders-stay-apart",
      severity: "error",
      from: { path: "^(packages|plugins|apps/studio/src/page)/", pathNot: "/src/node/" },
      to: { path: "/src/node/" },
    },
    { name: "resolvable", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: "node_modules",
    exclude: "\\.test\\.tsx?$|/testing/",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default", "types"] },
  },
};
