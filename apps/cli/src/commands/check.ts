import { formatDuration, Machine, machineOf, NEVER, namesOf, SECOND } from "@rungback/core";
import {
  assumptionsOf,
  checkProgram,
  crossReference,
  formatAddress,
  formatLocation,
  formatProblem,
  padDigits,
  programWarnings,
  programWords,
  rungAt,
} from "@rungback/ladder";
import type { Twin } from "@rungback/recorder";
import { type Command, Option } from "commander";
import { loadPlant } from "../load";
import { type LoadFlags, withLoadOptions } from "../options";
import { count, print, printJson, table } from "../output";

interface Flags extends LoadFlags {
  readonly level: string;
  readonly xref?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
}

/** At rest, as measured over its first second; and with every instruction of the main program executing once. */
function estimateCycleTime(twin: Twin): { typical: number; longest: number } | null {
  const { configuration, catalog } = machineOf(twin);
  const machine = new Machine({ ...configuration, mode: "MONITOR" }, catalog);
  while (machine.time < SECOND && machine.status.running) machine.step(NEVER, SECOND);
  if (!machine.status.running) return null;
  const program = machine.cpu.program.sites.reduce(
    (sum, { timing }) => sum + Math.max(timing.on, timing.varying?.(1, "compute") ?? 0),
    0,
  );
  const { rack, ports } = machine;
  const busy = machine.overseeingTime + program + rack.refreshTime() + rack.hostLinkTime;
  return {
    typical: machine.cycleTime,
    longest: Math.max(machine.cycleTime, busy + ports.serviceTime(busy) + rack.serviceTime),
  };
}

function reportOf(twin: Twin, level: number) {
  const { program } = twin;
  const {
    catalog: { instructionSet },
    model,
    configuration,
  } = machineOf(twin);
  const place = (address: number) => ({
    address,
    rung: rungAt(program, address),
    source: program.instructions[address]?.source ?? {},
  });
  return {
    cpu: model.name,
    rungs: program.rungs.length,
    instructions: program.instructions.length,
    memory: { used: programWords(program, instructionSet), capacity: model.programWords - configuration.expansionDm },
    cycleTime: estimateCycleTime(twin),
    expansionCodes: program.expansionCodes,
    findings: checkProgram(program, instructionSet, level),
    warnings: [
      ...twin.errors
        .filter(({ code }) => code !== "F0")
        .map(({ code, cause }) => ({ message: `At power-up the CPU raises error ${code}. ${cause}` })),
      ...programWarnings(program, instructionSet, configuration.memory),
    ],
    assumptions: assumptionsOf(program, instructionSet).map(({ text, addresses }) => ({
      text,
      places: addresses.map(place),
    })),
    crossReference: crossReference(program, instructionSet).map(({ address, reads, writes }) => ({
      address: formatAddress(address),
      symbol: namesOf(program).describe(address)?.name,
      reads: reads.map(place),
      writes: writes.map(place),
    })),
  };
}

type Report = ReturnType<typeof reportOf>;

function linesOf(
  { cpu, rungs, instructions, memory, cycleTime, findings, warnings, assumptions, crossReference: uses }: Report,
  xref: boolean | undefined,
): string[] {
  const rungList = (places: Report["crossReference"][number]["reads"]) =>
    [...new Set(places.map(({ rung }) => rung))].join(" ");
  const errors = findings.filter(({ type }) => type === "A").length;
  return [
    `${cpu}: ${count(rungs, "rung")}, ${count(instructions, "instruction")}`,
    `Program memory: ${memory.used.toLocaleString("en")} of ${count(memory.capacity, "word")} (${Math.ceil((100 * memory.used) / memory.capacity)} %)`,
    cycleTime
      ? `Estimated cycle time: ${formatDuration(cycleTime.typical)} at rest, ${formatDuration(cycleTime.longest)} with everything executing. Most instruction times are estimates.`
      : "No cycle time: the CPU stops with a fatal error.",
    ...findings.map(({ code, type, address, ...problem }) =>
      formatProblem({ ...problem, message: `${code} (type ${type}) at ${padDigits(address, 5)}: ${problem.message}` }),
    ),
    ...warnings.map((warning) => `Warning: ${formatProblem(warning)}`),
    ...(assumptions.length > 0 ? ["This program depends on unconfirmed behaviour (see docs/fidelity.md):"] : []),
    ...assumptions.map(
      ({ text, places }) =>
        `  - ${text} (${formatLocation(places[0]?.source ?? {})}${places.length > 1 ? ` and ${places.length - 1} more` : ""})`,
    ),
    ...(xref
      ? [
          table([
            ["Address", "Symbol", "Written in rungs", "Read in rungs"],
            ...uses.map(({ address, symbol = "", reads, writes }) => [
              address,
              symbol,
              rungList(writes),
              rungList(reads),
            ]),
          ]).join("\n"),
        ]
      : []),
    findings.length === 0
      ? "The program check finds nothing."
      : `The program check finds ${count(errors, "error")} (type A) and ${count(findings.length - errors, "warning")} (types B and C).`,
  ];
}

async function check(files: string[], flags: Flags): Promise<void> {
  const plant = await loadPlant(files, flags, { record: false });
  const reports = plant.names.map((name) => [name, reportOf(plant.plc(name), Number(flags.level))] as const);
  const several = reports.length > 1;
  if (flags.json) printJson({ ...reports[0]?.[1], ...(several && { plcs: Object.fromEntries(reports) }) });
  else
    print(
      reports
        .flatMap(([name, report]) => [...(several ? [`== ${name}`] : []), ...linesOf(report, flags.xref)])
        .join("\n"),
    );
  if (reports.some(([, { findings }]) => findings.some(({ type }) => type === "A" || flags.strict)))
    process.exitCode = 1;
}

export const checkCommand = (program: Command): Command =>
  withLoadOptions(
    program
      .command("check")
      .description("run the CPU's program check, and report memory, cycle time and assumptions")
      .argument("[files...]", "program files in order, or a project file")
      .addOption(
        new Option("--level <level>", "0 reports types A, B and C; 1, A and B; 2, A alone")
          .choices(["0", "1", "2"])
          .default("0"),
      )
      .option("--xref", "list who reads and who writes each address")
      .option("--strict", "exit 1 for types B and C too")
      .option("--json", "print the result as JSON"),
  ).action(check);
