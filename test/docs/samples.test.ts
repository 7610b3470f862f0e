// Runs every command and code sample of the README and the docs. docs/architecture.md gives the conventions.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { node, ROOT, rungback, scratch, start } from "../support/cli";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)(?: title="([^"]*)")?\n(.*?)^```$/gms)].map(([, language, title, text]) => ({
    language,
    title,
    text,
  }));

function runScript(folder, text) {
  writeFileSync(join(folder, "sample.mjs"), text);
  const { stdout, stderr } = node(folder, "sample.mjs");
  const printed = [...text.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
  expect({ stdout, stderr }).toEqual({ stdout: printed, stderr: "" });
}

/** Whether a run prints its progress depends on how fast the machine is. */
const PROGRESS = /^.* of .* \(\d+ %\), [\d,]+ cycles\n/gm;

async function runCommand(folder, [line, ...lines]) {
  const [command, comment = ""] = line.split(/ +# /);
  const args = command
    .replace("npx rungback ", "")
    .replace(/(--host-link|--modbus) \d+/g, "$1 0")
    .split(" ");
  const server =
    /^(serve|studio)$/.test(args[0]) &&
    (await start(folder, ...args, ...(args[0] === "studio" ? ["--port", "0"] : [])));
  const { status, stdout, stderr } = server ? { status: await server.stop(), ...server } : rungback(folder, ...args);
  expect({ command, status, stderr: status === 2 && !comment ? stderr : "" }).toEqual({
    command,
    status: Number(/^exits (\d)/.exec(comment)?.[1] ?? 0),
    stderr: "",
  });
  const pattern = lines
    .map((shown) =>
      shown === "..." ? "(.*\n)*" : `${shown.replace(/[^\w ]/g, (sign) => (sign < "\x7f" ? `\\${sign}` : sign))}\n`,
    )
    .join("");
  if (lines.length > 0) expect(stdout + stderr.replace(PROGRESS, "")).toMatch(new RegExp(`^${pattern}$`));
}

test.each(PAGES.filter((page) => blocksOf(page).length > 0))("the samples of %s run as shown", async (page) => {
  const folder = scratch();
  mkdirSync(join(folder, "node_modules"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  symlinkSync(ROOT, join(folder, "node_modules", "rungback"), "junction");
  symlinkSync(join(ROOT, "node_modules", "rxjs"), join(folder, "node_modules", "rxjs"), "junction");
  const { scripts } = JSON.parse(read("package.json"));
  for (const { language, title, text } of blocksOf(page)) {
    if (title) writeFileSync(join(folder, title), text);
    else if (language === "js") runScript(folder, text);
    else if (language === "console")
      for (const part of text.split(/^\$ /m).slice(1)) await runCommand(folder, part.trimEnd().split("\n"));
    // These set the clone up, so .ci/run is what runs them.
    else if (language === "sh")
      for (const line of text.trim().split("\n")) expect(scripts).toHaveProperty(/^npm (?:run )?(\w+)/.exec(line)[1]);
    else expect(language).toBe("text");
  }
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's table has every page", () => {
  const listed = [...read("README.md").matchAll(/^\| \[.*?\]\((.*?)\)/gm)].map(([, page]) => page);
  expect(listed.sort()).toEqual(PAGES.slice(1).sort());
});
