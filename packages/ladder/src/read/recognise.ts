/** Tells the kinds of program file apart by their content, and refuses those that we cannot open. */

import { checkFileSize } from "../limits";
import { refuse } from "../problem";
import { decodeText, foldText, garbledLine } from "../text/decode";
import { explode, isImploded } from "./explode";
import { readListing } from "./listing";
import type { Mnemonics } from "./mnemonics";
import { readProject } from "./project";
import { readReusable } from "./reusable";
import type { SourceFile } from "./source";

export interface ProgramFile {
  /** For messages. */
  readonly name?: string;
  readonly content: string | Uint8Array;
  /** Where a listing is part of a larger file: the number of its first line there. */
  readonly firstLine?: number;
}

export interface FileOptions {
  /** Of files that are not Unicode. Without it they are read as Windows-1252, or as Shift-JIS if they are Japanese. */
  readonly encoding?: string;
  /** Which PLC to take from a project that holds several. */
  readonly plc?: string;
}

const CONVERT =
  "Open it in CX-Programmer or its File Conversion Utility and save it as .cxp or .cxt, or paste its mnemonic listing into a text file.";

function refuseForeign(start: string, name: string): void {
  if (start.startsWith("CXPFBLCK"))
    refuse("This is a protected CX-Programmer project of the CS/CJ series.", "Open a C200HX, HG or HE project.");
  if (start.startsWith("b0VIM")) refuse("This is a text editor's swap file.", "Open the file that was being edited.");
  if (start.startsWith("%PDF")) refuse("This is a PDF.", "Copy its mnemonic listing into a text file.");
  if (start.startsWith("PK\x03\x04"))
    refuse("This is a ZIP archive or an Office file.", "Unpack it, or save it as text or CSV.");
  if (start.slice(1).startsWith("MCAP"))
    refuse("This is a recording, not a program.", "Open it with rungback inspect.");
  if (/\.(sw[pbn]|prg|asf|ahd)$/i.test(name)) refuse("This is a SYSWIN file, whose format is not published.", CONVERT);
  if (/\.s[pl]\d$/i.test(name)) refuse("This is an SSS or LSS file, whose format is not published.", CONVERT);
}

export function recognise(file: ProgramFile, options: FileOptions, mnemonics: Mnemonics): SourceFile {
  const { name, content } = file;
  checkFileSize(content.length, name);
  const packed = typeof content !== "string" && isImploded(content);
  const text = decodeText(packed ? explode(content) : content, options.encoding);
  const read = readText({ ...file, text, packed }, options, mnemonics);
  const line = typeof content === "string" || options.encoding ? undefined : garbledLine(text);
  if (line === undefined) return read;
  const notice = {
    message: "Some text looks garbled, so the file may not be in the encoding that it was read as.",
    source: { file: name, line },
    hint: "Name its encoding with --encoding, such as windows-1251, gbk or euc-kr.",
  };
  return { ...read, notices: [...read.notices, notice] };
}

function readText(
  { name, firstLine = 1, text, packed }: ProgramFile & { readonly text: string; readonly packed: boolean },
  options: FileOptions,
  mnemonics: Mnemonics,
): SourceFile {
  const start = text.slice(0, 2000);
  const project = /^\s*CXProgVer:=/im.exec(start);
  if (project) return readProject(text.slice(project.index), name, options.plc);
  if (/^\s*<LIBRARY>/im.test(start.split("\n").map(foldText).join("\n"))) return readReusable(text, name);
  const binary = packed || /[^\t\n\P{Cc}]/u.test(start);
  if (binary || /^(CXPFBLCK|b0VIM|%PDF)/.test(start)) refuseForeign(start, name ?? "");
  if (binary)
    refuse("This is neither a listing nor a CX-Programmer file.", `If it is from SYSWIN, SSS or LSS: ${CONVERT}`);
  const listing = readListing(text, name, firstLine, mnemonics);
  if (!listing.lines.some((line) => /^[\d\s]*(LD|LOAD)/i.test(line.text))) refuseForeign(start, name ?? "");
  return listing;
}
