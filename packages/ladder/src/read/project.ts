/** A CX-Programmer project: the text of a .cxt file, or of a .cxp once unpacked. */

import { ProblemList, quote, refuse } from "../problem";
import { admitCpu, isOtherFamily, isOurFamily } from "./cpu-type";
import { readStoredMemory } from "./project-memory";
import { type Block, blockAt, itemsOf, parseTree, rowsAt, textAt } from "./project-tree";
import type { SourceFile, SourceLine, SymbolRow } from "./source";

const plcName = (resource: Block) => textAt(resource, "PLC/Name") ?? "";

function cpuOf(resource: Block): string | undefined {
  const config = textAt(resource, "PLC/Config") ?? "";
  const item = (key: string) => new RegExp(`(?:^|[;\\]])${key}:([^;]+)`, "i").exec(config)?.[1];
  const [device, cpu] = [item("DEV"), item("CPU")];
  return device && (cpu ? `${device}-${cpu}` : device);
}

function chooseResource(resources: Block[], wanted: string | undefined): Block {
  const names = resources.map((resource) => `${plcName(resource)} (${cpuOf(resource)})`).join(", ");
  if (wanted !== undefined) {
    const named = resources.find((resource) => plcName(resource).toUpperCase() === wanted.toUpperCase());
    return named ?? refuse(`The project has no PLC ${quote(wanted)}.`, `It has ${names}.`);
  }
  const ours = resources.filter((resource) => isOurFamily(cpuOf(resource) ?? ""));
  const usable = ours.length > 0 ? ours : resources.filter((resource) => !isOtherFamily(cpuOf(resource) ?? ""));
  if (usable.length > 1) refuse(`The project holds several PLCs: ${names}.`, "Choose one with --plc NAME.");
  return usable[0] ?? resources[0] ?? refuse("The project holds no PLC.");
}

/** Lines that stand for a comment which the rung keeps elsewhere. */
const PLACEHOLDER = /^\s*(?:'|\/\/|A {2}\d+\s*$|$)/;

function sectionLines(section: Block, file: string | undefined, problems: ProblemList): SourceLine[] {
  const name = textAt(section, "SecName");
  return itemsOf(blockAt(section, "ProgramData"), "R", "RC").flatMap((rung, number) => {
    const source = { file, section: name, rung: number };
    const statements = textAt(rung, "SL");
    if (statements === undefined || (statements === "" && Number(textAt(rung, "TotEl")) > 0)) {
      const hint = "It was saved unfinished or with a bad operand: mend it in CX-Programmer and save again.";
      problems.add({ message: "The rung has no mnemonic code.", source, hint });
    }
    const start = { section: name, comment: textAt(rung, "Com")?.trim() || undefined };
    const lines = (statements ?? "").split("\n").filter((text) => !PLACEHOLDER.test(text));
    return lines.map((text, index) => ({ text, source, rung: index === 0 ? start : undefined }));
  });
}

function symbolRows(owner: Block, path: string, file: string | undefined): SymbolRow[] {
  return rowsAt(owner, `${path}/VariableList`).map(([name = "", address = "", type = "", ...rest]) => ({
    name,
    address,
    type,
    comment: rest.at(-1) ?? "",
    source: { file },
  }));
}

function expansionCodesOf(resource: Block): Record<number, string> {
  const entries = [...blockAt(resource, "PLC/ExpansionFunctions")];
  const named = entries.filter(([, name]) => typeof name === "string" && name !== "");
  return Object.fromEntries(named.map(([key, name]) => [Number(/\d+/.exec(key)), String(name).toUpperCase()]));
}

export function readProject(text: string, file: string | undefined, plc: string | undefined): SourceFile {
  if (!/^\s*Resource\[0\]/im.test(text) && /DockManager/i.test(text)) {
    refuse("This is CX-Programmer's .opt file, which holds only window positions.", "Open the .cxp of the same name.");
  }
  const resource = chooseResource(itemsOf(parseTree(text), "Resource", "ResourceCount"), plc);
  const cpu = cpuOf(resource);
  const notices = admitCpu(cpu, file);
  const programs = itemsOf(blockAt(resource, "Programs"), "Program");
  // Files from early converters have no level of sections.
  const sections = programs.flatMap((program) =>
    program.has("sections") ? itemsOf(blockAt(program, "Sections"), "Sec", "SC") : [program],
  );
  const problems = new ProblemList();
  const lines = sections.flatMap((section) => sectionLines(section, file, problems));
  problems.throwIfAny();
  const stored = readStoredMemory(textAt(resource, "PLC/Settings/Data"), textAt(resource, "PLC/Memory/Data"));
  return {
    layout: "statements",
    lines,
    symbols: [
      ...programs.flatMap((program) => symbolRows(program, "LocalVariables", file)),
      ...symbolRows(resource, "GlobalVariables", file),
    ],
    cpu,
    expansionCodes: expansionCodesOf(resource),
    memory: stored.words,
    notices: [...notices, ...stored.notes.map((message) => ({ message, source: { file } }))],
  };
}
