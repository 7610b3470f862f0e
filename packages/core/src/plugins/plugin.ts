/** A plugin is an inversify module with a name and a version. */

import { ContainerModule, type ContainerModuleLoadOptions, type ServiceIdentifier } from "inversify";
import type { AnyProtocol } from "../ports/protocol";
import type { AnyUnit } from "../units/definition";
import type { InstructionDefinition } from "./instruction";

export type Plugin = ContainerModule & { readonly name: string; readonly version: string };

/** What a plugin binds its contributions to. */
export const CONTRIBUTIONS = {
  unit: Symbol.for("rungback.unit") as ServiceIdentifier<AnyUnit>,
  instruction: Symbol.for("rungback.instruction") as ServiceIdentifier<InstructionDefinition>,
  protocol: Symbol.for("rungback.protocol") as ServiceIdentifier<AnyProtocol>,
};

export interface PluginOptions {
  readonly name: string;
  /** A recording names the versions that it was made with. */
  readonly version: string;
  readonly units?: readonly AnyUnit[];
  readonly instructions?: readonly InstructionDefinition[];
  readonly protocols?: readonly AnyProtocol[];
  /** Further bindings: services for other plugins, or contributions that are made from such services. */
  readonly services?: (options: ContainerModuleLoadOptions) => void;
}

export function definePlugin({
  name,
  version,
  units = [],
  instructions = [],
  protocols = [],
  services,
}: PluginOptions): Plugin {
  const module = new ContainerModule((options) => {
    for (const unit of units) options.bind(CONTRIBUTIONS.unit).toConstantValue(unit);
    for (const instruction of instructions) options.bind(CONTRIBUTIONS.instruction).toConstantValue(instruction);
    for (const protocol of protocols) options.bind(CONTRIBUTIONS.protocol).toConstantValue(protocol);
    services?.(options);
  });
  return Object.assign(module, { name, version });
}
