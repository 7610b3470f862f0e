/** Loads a user's JavaScript: plugins and plant models, by path or by package name. */

import { existsSync } from "node:fs";
import { register } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "@rungback/core";
import { RungbackError, refuse } from "@rungback/ladder";

const FROM = "rungback-from:";

/**
 * Node can import a package only from the importing file's place, so a hook resolves it from the project's. It also
 * lends this copy of the library to a file that imports `rungback` where none is installed, and takes a .js file
 * with import or export for the module that it is, whatever the package.json near it says.
 */
const HOOK = `
import { readFileSync } from "node:fs";
let library;
export const initialize = (data) => { library = data; };
export async function resolve(specifier, context, next) {
  if (specifier.startsWith(${JSON.stringify(FROM)})) {
    const [name, parentURL] = JSON.parse(specifier.slice(${FROM.length}));
    return next(name, { ...context, parentURL });
  }
  try {
    return await next(specifier, context);
  } catch (error) {
    if (specifier !== "rungback" && specifier !== "rungback/node") throw error;
    return next(specifier, { ...context, parentURL: library });
  }
}
export async function load(url, context, next) {
  const isOwn = url.startsWith("file:") && url.endsWith(".js") && !url.includes("/node_modules/");
  const source = isOwn && context.format !== "module" ? readFileSync(new URL(url), "utf8") : "";
  return /^(import|export) /m.test(source) ? { format: "module", source, shortCircuit: true } : next(url, context);
}`;

let hooked = false;

async function load(name: string, folder: string): Promise<Record<string, unknown>> {
  if (!hooked) register(`data:text/javascript,${encodeURIComponent(HOOK)}`, { data: import.meta.url });
  hooked = true;
  const path = resolve(folder, name.replaceAll("\\", "/"));
  const isPath = isAbsolute(name) || /^\.|\.[cm]?js$/.test(name);
  if (isPath && !existsSync(path)) refuse(`There is no file ${path}.`);
  try {
    return await import(
      /* @vite-ignore */ isPath
        ? pathToFileURL(path).href
        : FROM + JSON.stringify([name, pathToFileURL(join(resolve(folder), "/")).href])
    );
  } catch (error) {
    throw new RungbackError(`${name} could not be loaded: ${error instanceof Error ? error.message : error}`, {
      cause: error,
    });
  }
}

const isPlugin = (value: unknown): value is Plugin =>
  typeof (value as Partial<Plugin> | undefined)?.load === "function" && "version" in (value as object);

/** Every plugin that the module exports. */
export async function loadPlugins(name: string, folder: string): Promise<Plugin[]> {
  const plugins = [...new Set(Object.values(await load(name, folder)).flat())].filter(isPlugin);
  return plugins.length > 0
    ? plugins
    : refuse(`${name} exports no plugin.`, "End it with: export default definePlugin({ name, version, units }).");
}

export async function loadDefault(name: string, folder: string): Promise<unknown> {
  return (
    (await load(name, folder)).default ??
    refuse(`${name} has no default export.`, "End it with: export default definePlantModel({ step, update }).")
  );
}
