/** The ways in, each with the standard plugins. */

import { createCatalog, type Plugin } from "@rungback/core";
import { type Program, type ProgramInput, readProgram as read, refuse } from "@rungback/ladder";
import { type Cable, Plant, type PlantModel } from "@rungback/plant";
import { newTwin, type Recording, readRecording as readBytes, Twin, type TwinOptions } from "@rungback/recorder";
import { withStandardPlugins } from "./standard-plugins";

/** A twin that is powered up, in MONITOR mode, and has not yet scanned. */
export function createTwin(options: TwinOptions): Twin {
  if (typeof options !== "object" || options === null)
    refuse("createTwin takes options, as createTwin({ program: text }).");
  return newTwin({ ...options, plugins: withStandardPlugins(options.plugins) });
}

export interface PlantOptions<State = unknown> {
  /** By name: twins, or the options for them. */
  readonly plcs: Readonly<Record<string, Twin | TwinOptions>>;
  /** Serial cables, each between two ports such as `filler/rs232c`. Link Units find each other by their network's name. */
  readonly links?: readonly Cable[];
  readonly model?: PlantModel<State>;
}

export function createPlant<State>({ plcs, links, model }: PlantOptions<State>): Plant<State> {
  const twins = Object.entries(plcs ?? {}).map(
    ([name, plc]) => [name, plc instanceof Twin ? plc : createTwin(plc)] as const,
  );
  return new Plant({ twins: new Map(twins), links, model });
}

export interface PluginsOption {
  readonly plugins?: readonly Plugin[];
}

/** Reads program files once, for many twins or for a look at their rungs and symbols. */
export function readProgram(
  input: ProgramInput,
  { plugins, ...options }: Pick<TwinOptions, "plugins" | "encoding" | "plc" | "addEnd"> = {},
): Program {
  return read(input, { ...options, instructionSet: createCatalog(withStandardPlugins(plugins)).instructionSet });
}

/** Opens the bytes of a recording file. */
export const readRecording = (bytes: Uint8Array, { plugins }: PluginsOption = {}): Recording =>
  readBytes(bytes, withStandardPlugins(plugins));
