/** Reads the YAML files that users write. Every scalar is text, so `00002` and `1E10` keep their spelling. */

import { type DataProblem, looseKey, type Path } from "@rungback/core";
import {
  checkFileSize,
  decodeText,
  foldText,
  isRungbackError,
  LIMITS,
  locating,
  type Problem,
  quote,
  RungbackError,
  refuse,
  splitLines,
} from "@rungback/ladder";
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from "yaml";

export const YAML_LIMITS = { bytes: 2 * 1024 * 1024, parts: 300_000, values: 1_000_000 } as const;

/** YAML forbids tabs as indentation. An editor that put them in had a width, which the spaces left over betray. */
function untabbed(lines: string[]): string[] {
  const leftOver = lines.reduce((most, line) => Math.max(most, /^\t*( *)\S/.exec(line)?.[1]?.length ?? 0), 0);
  const tab = " ".repeat(leftOver >= 4 ? 8 : leftOver >= 2 ? 4 : 2);
  return lines.map((line) =>
    line.replace(/^[ \t]+(?:-\t)?/, (indent) => indent.replace("-\t", "- ").replaceAll("\t", tab)),
  );
}

/** The parser recurses, so depth is judged from the text. */
function checkNesting(lines: readonly string[]): void {
  const indents: number[] = [];
  let brackets = 0;
  for (const [index, line] of lines.entries()) {
    const indent = line.search(/\S/);
    while (indent >= 0 && (indents.at(-1) ?? -1) >= indent) indents.pop();
    if (indent >= 0) indents.push(indent);
    let deepest = brackets;
    for (const [sign] of line.matchAll(/[[\]{}]/g)) {
      brackets = Math.max(0, brackets + (sign === "[" || sign === "{" ? 1 : -1));
      deepest = Math.max(deepest, brackets);
    }
    const dashes = (/^\s*((?:[-?] +)*)/.exec(line)?.[1]?.length ?? 0) / 2;
    if (indents.length + deepest + dashes > LIMITS.nesting)
      throw new RungbackError({
        message: `The file nests deeper than the limit of ${LIMITS.nesting}.`,
        source: { line: index + 1 },
      });
  }
}

/** The parser takes hundreds of bytes for each part, so they are counted first. */
function checkParts(text: string): void {
  let parts = 0;
  for (const part of new Lexer().lex(text))
    if (part.charAt(0) > " " && ++parts > YAML_LIMITS.parts)
      throw new RungbackError({ message: `The file has more than the limit of ${YAML_LIMITS.parts} words and signs.` });
}

/** A bare line above the data may be a title, or a key that has lost its colon, so it cannot be passed over. */
function titleProblem(lines: readonly string[], file: string | undefined): Problem | undefined {
  const index = lines.findIndex((line) => !/^\s*(#|$)/.test(line));
  const first = lines[index]?.trim() ?? "";
  if (!/^[\p{L}\p{N}][^:]*$/u.test(first)) return undefined;
  return {
    message: `${quote(first)} is neither a key nor an item of a list.`,
    source: { file, line: index + 1 },
    hint: "If it is a title, start it with #. A key needs a colon after it.",
  };
}

export class YamlFile {
  readonly data: unknown;
  readonly #document: Document;
  readonly #lines = new LineCounter();
  readonly #anchors = new Map<unknown, Node | undefined>();

  constructor(
    content: string | Uint8Array,
    readonly name: string | undefined,
    encoding?: string,
  ) {
    checkFileSize(content.length, name, YAML_LIMITS.bytes);
    const lines = locating({ file: name }, () => untabbed(splitLines(decodeText(content, encoding)).map(foldText)));
    const text = lines.join("\n");
    locating({ file: name }, () => {
      checkNesting(lines);
      checkParts(text);
    });
    this.#document = parseDocument(text, {
      schema: "failsafe",
      lineCounter: this.#lines,
      uniqueKeys: false,
      prettyErrors: false,
    });
    const problems = this.#document.errors
      .slice(0, 20)
      .map(({ code, message, pos }) =>
        this.#problemAt(
          pos[0],
          code === "MULTIPLE_DOCS"
            ? "A second document starts here, and a file holds only one."
            : `This is not valid YAML: ${message}.`,
        ),
      );
    if (problems.length > 0) throw new RungbackError(titleProblem(lines, name) ?? problems);
    const named = new Map<string, Node>();
    visit(this.#document, {
      Node: (_, node) => {
        if (isAlias(node)) this.#anchors.set(node, named.get(node.source));
        else if (node.anchor) named.set(node.anchor, node);
      },
    });
    this.data = this.#toData(this.#document.contents, { values: 0 }, 0);
  }

  #problemAt(offset: number, message: string): Problem {
    return { message, source: { file: this.name, line: this.#lines.linePos(offset).line } };
  }

  /** Aliases are written out, which is where a small file could become a huge one. */
  #toData(node: unknown, count: { values: number }, depth: number): unknown {
    const fail = (message: string, at = node): never => {
      throw new RungbackError(this.#problemAt((isNode(at) && at.range?.[0]) || 0, message));
    };
    count.values += 1 + (isScalar(node) ? String(node.value).length >> 6 : 0);
    if (count.values > YAML_LIMITS.values)
      fail(`With its aliases written out, the file is past the limit of ${YAML_LIMITS.values} values.`);
    if (depth > LIMITS.nesting)
      fail(`With its aliases written out, the file nests deeper than the limit of ${LIMITS.nesting}.`);
    if (isAlias(node))
      return this.#toData(
        this.#anchors.get(node) ?? fail(`No anchor is named ${node.source}. Text that starts with * needs quotes.`),
        count,
        depth + 1,
      );
    if (isSeq(node)) return node.items.map((item) => this.#toData(item, count, depth + 1));
    if (!isMap(node)) return isScalar(node) ? String(node.value ?? "") : "";
    const entries = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      const name = isScalar(key) ? String(key.value) : fail("A key must be plain text.", key);
      if (entries.has(name)) fail(`The key ${name} comes twice.`, key);
      entries.set(name, this.#toData(value, count, depth + 1));
    }
    return Object.fromEntries(entries);
  }

  /** The key and the value that lie furthest along a path, and whether that is its end. */
  #find(path: Path): { key?: Node; node: unknown; whole: boolean } {
    let found: { key?: Node; node: unknown } = { node: this.#document.contents };
    for (const step of path) {
      const node = isAlias(found.node) ? this.#anchors.get(found.node) : found.node;
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && looseKey(String(key.value)) === looseKey(String(step)))
        : undefined;
      const item = isSeq(node) ? node.items[Number(step)] : undefined;
      if (!pair && !item) return { ...found, whole: false };
      found = pair ? { key: pair.key as Node, node: pair.value } : { node: item };
    }
    return { ...found, whole: true };
  }

  has(path: Path): boolean {
    return this.#find(path).whole;
  }

  offsetOf(path: Path): number {
    const { key, node } = this.#find(path);
    return (key ?? (isNode(node) ? node : undefined))?.range?.[0] ?? 0;
  }

  lineOf(path: Path): number {
    return this.#lines.linePos(this.offsetOf(path)).line;
  }

  /** The line on which a block of text, such as a program, begins. */
  firstLineOf(path: Path): number {
    const found = this.#find(path).node;
    const node = isAlias(found) ? this.#anchors.get(found) : found;
    return isScalar(node)
      ? this.#lines.linePos(node.range?.[0] ?? 0).line + Number(node.type?.startsWith("BLOCK"))
      : this.lineOf(path);
  }

  /** A problem with the line that its path leads to, unless it has a place already. */
  place(problem: DataProblem, prefix: Path = []): Problem {
    const { path = [], ...rest } = problem;
    return problem.source?.file || problem.source?.line
      ? rest
      : { ...rest, source: { file: this.name, line: this.lineOf([...prefix, ...path]) } };
  }

  /** Runs work on the data at a path, and gives its problems their lines. */
  at<T>(prefix: Path, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw isRungbackError(error)
        ? new RungbackError(
            error.problems.map((problem) => this.place(problem, prefix)),
            { cause: error },
          )
        : error;
    }
  }

  /** Refuses a file that a later release wrote. One without a version has version 1. */
  checkVersion(latest: number): void {
    const { version = "1" } = (this.data ?? {}) as { version?: unknown };
    if (Number(version) >= 1 && Number(version) <= latest) return;
    this.at(["version"], () =>
      refuse(`The file has format version ${version}, and this Rungback reads up to ${latest}.`, "Update Rungback."),
    );
  }
}
