/** Loads plugins into a twin's own container, and lists what they contribute. */

import { createInstructionSet, type InstructionSet, quote, refuse, suggest } from "@rungback/ladder";
import { Container, ContainerModule, type ServiceIdentifier } from "inversify";
import type { Behaviour } from "../execution/behaviour";
import type { OwnTimes } from "../execution/timing";
import { BEHAVIOURS } from "../instructions";
import type { AnyProtocol } from "../ports/protocol";
import type { AnyUnit } from "../units/definition";
import { behaviourOf } from "./instruction";
import { PluginError } from "./part";
import { CONTRIBUTIONS, type Plugin } from "./plugin";

export interface Contribution<T> {
  readonly definition: T;
  readonly plugin: string;
}

export interface Catalog {
  readonly plugins: readonly Plugin[];
  readonly instructionSet: InstructionSet;
  readonly behaviours: ReadonlyMap<string, Behaviour>;
  readonly times: ReadonlyMap<string, OwnTimes | undefined>;
  /** The plugin that adds each instruction. */
  readonly instructionOwners: ReadonlyMap<string, string>;
  readonly units: ReadonlyMap<string, Contribution<AnyUnit>>;
  /** By the mode digit of a port's PC Setup. */
  readonly protocols: ReadonlyMap<number, Contribution<AnyProtocol>>;
}

/** The suffix -E only says that the manuals are in English. */
export const modelKey = (model: string): string => model.trim().toUpperCase().replace(/-E$/, "");

function blaming<T>(plugin: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new PluginError(plugin, "loading", error);
  }
}

function checkPlugin(plugin: Plugin): void {
  if (typeof plugin?.load === "function" && typeof plugin.name === "string" && typeof plugin.version === "string")
    return;
  refuse(
    `${typeof plugin?.name === "string" ? quote(plugin.name) : "A value under plugins"} is not a plugin.`,
    "Make one with definePlugin({ name, version, units }).",
  );
}

function loadContainer(plugins: readonly Plugin[]) {
  const container = new Container({ jitless: true });
  const owners = new Map<ServiceIdentifier, string[]>();
  for (const plugin of plugins) {
    checkPlugin(plugin);
    const noting = new ContainerModule((options) =>
      plugin.load({
        ...options,
        bind: (identifier) => {
          owners.set(identifier, [...(owners.get(identifier) ?? []), plugin.name]);
          return options.bind(identifier);
        },
      }),
    );
    blaming(plugin.name, () => container.load(noting));
  }
  return <T>(identifier: ServiceIdentifier<T>): Contribution<T>[] => {
    const names = owners.get(identifier) ?? [];
    // The standard plugins come first, and ask for no service that could be missing.
    const definitions = blaming(names.at(-1) ?? "", () => container.getAll(identifier, { optional: true }));
    return definitions.map((definition, index) => ({ definition, plugin: names[index] ?? "" }));
  };
}

function indexed<Key, T>(contributions: Contribution<T>[], kind: string, keysOf: (definition: T) => readonly Key[]) {
  const index = new Map<Key, Contribution<T>>();
  for (const contribution of contributions) {
    for (const key of blaming(contribution.plugin, () => keysOf(contribution.definition))) {
      const other = index.get(key);
      if (other) refuse(`The plugins ${other.plugin} and ${contribution.plugin} both define the ${kind} ${key}.`);
      index.set(key, contribution);
    }
  }
  return index;
}

/** A plugin replaces an earlier one of the same name. */
export function createCatalog(given: readonly Plugin[]): Catalog {
  const plugins = [...new Map(given.map((plugin) => [plugin?.name, plugin])).values()];
  const contributions = loadContainer(plugins);
  const instructions = indexed(contributions(CONTRIBUTIONS.instruction), "instruction", ({ signature }) => [
    signature.mnemonic,
  ]);
  const behaviours = new Map(Object.entries(BEHAVIOURS));
  for (const [mnemonic, { definition, plugin }] of instructions) {
    if (behaviours.has(mnemonic)) refuse(`The plugin ${plugin} defines ${mnemonic}, which the CPU has already.`);
    behaviours.set(mnemonic, behaviourOf(definition, plugin));
  }
  return {
    plugins,
    instructionSet: createInstructionSet([...instructions.values()].map(({ definition }) => definition.signature)),
    behaviours,
    times: new Map([...instructions].map(([mnemonic, { definition }]) => [mnemonic, definition.times])),
    instructionOwners: new Map([...instructions].map(([mnemonic, { plugin }]) => [mnemonic, plugin])),
    units: indexed(contributions(CONTRIBUTIONS.unit), "Unit model", ({ model }) => [modelKey(model)]),
    protocols: indexed(contributions(CONTRIBUTIONS.protocol), "port mode", ({ modes }) => modes),
  };
}

export function findUnitModel({ units }: Catalog, model: string): Contribution<AnyUnit> {
  const names = [...units.values()].map(({ definition }) => definition.model);
  const byEnding = names.find((name) => modelKey(name).endsWith(`-${modelKey(model)}`));
  return (
    units.get(modelKey(model)) ??
    refuse(
      `There is no Unit model ${quote(model)}.`,
      byEnding
        ? `Did you mean ${byEnding}?`
        : (suggest(model, names) ?? "If a plugin defines it, name that plugin under plugins."),
    )
  );
}
