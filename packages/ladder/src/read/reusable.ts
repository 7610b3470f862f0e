/** CX-Programmer's reusable file (.cxr): a section or a symbol table. It looks like XML, but escapes nothing. */

import { quote, RungbackError } from "../problem";
import { foldText, splitLines } from "../text/decode";
import { admitCpu } from "./cpu-type";
import type { SourceFile, SourceLine, SymbolRow } from "./source";
import { readSymbolRow } from "./symbol-rows";

const TAG = /^<(\/?)([A-Z]+)>$/i;

export function readReusable(text: string, file: string | undefined): SourceFile {
  const open: string[] = [];
  const lines: SourceLine[] = [];
  const [local, global]: [SymbolRow[], SymbolRow[]] = [[], []];
  const section = file?.replace(/^.*[\\/]|\.[^.]*$/g, "");
  let cpu: string | undefined;
  /** The comments of the rung that is about to start, or undefined within a rung. */
  let comments: string[] | undefined = [];

  for (const [index, line] of splitLines(text).entries()) {
    const source = { file, line: index + 1 };
    const plain = foldText(line).trim();
    const [, closing, tag] = TAG.exec(plain.toUpperCase()) ?? [];
    const place = open.at(-1);
    if (plain === "") continue;
    if (tag && !closing) {
      open.push(tag);
      comments = [];
    } else if (tag) {
      if (open.pop() !== tag) throw new RungbackError({ message: `</${tag}> closes nothing that is open.`, source });
    } else if (place === "PLCTYPE") {
      cpu = plain.toUpperCase();
      admitCpu(cpu, file);
    } else if (place?.endsWith("SYMBOL")) {
      const row = readSymbolRow(line, source);
      if (!row) throw new RungbackError({ message: `${quote(plain)} is not a row of a symbol table.`, source });
      (place === "LOCALSYMBOL" ? local : global).push(row);
    } else if (place === "MNEMONIC") {
      if (plain === "^^^") comments = [];
      else if (plain.startsWith("'")) comments?.push(line.trim().slice(1).trim().replaceAll("\\n", "\n"));
      else {
        lines.push({ text: line, source, rung: comments && { section, comment: comments.join("\n") || undefined } });
        comments = undefined;
      }
    }
  }
  if (open.length > 0) {
    throw new RungbackError({ message: `The file is cut short: <${open.at(-1)}> is never closed.`, source: { file } });
  }
  return { layout: "statements", lines, symbols: [...local, ...global], cpu, notices: admitCpu(cpu, file) };
}
