/** The options that several commands share, and how their values are read. */

import { MODES, type Mode, parseDuration, type UnitOptions } from "@rungback/core";
import { isRungbackError, quote, refuse } from "@rungback/ladder";
import { type Command, InvalidArgumentError } from "commander";

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Also takes several in one argument, with commas between. */
export const collectNames = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...value
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean),
];

/** A reader of an option's value, from a function that refuses bad input. */
const parser =
  <T, Rest extends unknown[]>(read: (text: string, ...rest: Rest) => T) =>
  (text: string, ...rest: Rest): T => {
    try {
      return read(text, ...rest);
    } catch (error) {
      throw isRungbackError(error) ? new InvalidArgumentError(error.message) : error;
    }
  };

export const duration = parser((text) => parseDuration(text));

export const wholeNumber = parser((text) => (/^\d+$/.test(text) ? Number(text) : refuse("It must be a whole number.")));

export const tcpPort = parser((text) =>
  /^\d+$/.test(text) && Number(text) <= 0xffff ? Number(text) : refuse("A TCP port is a number up to 65535."),
);

export const speed = parser((text) =>
  /^max$/i.test(text)
    ? Number.POSITIVE_INFINITY
    : Number(text) > 0
      ? Number(text)
      : refuse("It is a factor above 0, or max."),
);

const mode = parser(
  (text) => MODES.find((name) => name === text.toUpperCase()) ?? refuse(`The modes are ${MODES.join(", ")}.`),
);

const unit = parser((text, earlier: readonly UnitOptions[] = []): UnitOptions[] => {
  const [model = "", ...settings] = text.split(",").map((part) => part.trim());
  const pairs = settings.map((setting) =>
    setting.includes("=") ? setting.split("=") : refuse(`${quote(setting)} is not KEY=VALUE.`),
  );
  return [...earlier, { ...Object.fromEntries(pairs), model }];
});

export interface PluginFlags {
  readonly plugin?: readonly string[];
}

export const withPluginOption = (command: Command): Command =>
  command.option("--plugin <file>", "load a plugin, by path or package name", collect);

export interface LoadFlags extends PluginFlags {
  readonly cpu?: string;
  readonly unit?: readonly UnitOptions[];
  readonly memory?: readonly string[];
  readonly mode?: Mode;
  readonly cycleTime?: number;
  readonly encoding?: string;
  readonly plc?: string;
  readonly addEnd?: boolean;
}

export const withFileOptions = (command: Command): Command =>
  withPluginOption(command)
    .option("--encoding <name>", "of files that are not Unicode, such as shift_jis")
    .option("--plc <name>", "which PLC to take, where a file holds several")
    .option("--add-end", "add END(01) to a program that has none");

export const withLoadOptions = (command: Command): Command =>
  withFileOptions(command)
    .option("--cpu <model>", "such as C200HE-CPU42")
    .option("--unit <model,key=value>", "mount a Unit, as C200H-ID212,slot=0", unit)
    .option("--memory <file>", "load memory contents from a CSV file", collect)
    .option("--mode <mode>", "start in PROGRAM, MONITOR or RUN mode", mode)
    .option("--cycle-time <time>", "fix the cycle time, such as 12.5ms", duration);

export interface RecordFlags {
  readonly record?: string;
  readonly force?: boolean;
}

export const withRecordOptions = (command: Command): Command =>
  command
    .option("--record <file>", "write a recording as the run goes")
    .option("--force", "overwrite that file if it exists");
