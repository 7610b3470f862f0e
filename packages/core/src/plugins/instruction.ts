/** The contract for instructions that a plugin adds. */

import type { Address, Signature } from "@rungback/ladder";
import type { Draft } from "immer";
import type { Cpu } from "../cpu/cpu";
import { type Behaviour, watcher } from "../execution/behaviour";
import type { Operands } from "../execution/operands";
import { operandsOf, type Site } from "../execution/site";
import type { OwnTimes } from "../execution/timing";
import { addressAt } from "../memory/map";
import type { PortContext, ProtocolDefinition } from "../ports/protocol";
import type { UnitContext, UnitDefinition } from "../units/definition";
import { PluginError } from "./part";
import type { PlcAccess } from "./plc-access";

/** The CPU, as an instruction sees it. Operands are numbers, so that the word after `s` is `s + 1`. */
export interface InstructionCpu extends Operands {
  /** The simulated time. Prefer `reached`, which lets idle cycles be skipped. */
  time(): number;
  /** Whether a simulated time has come. */
  reached(time: number): boolean;
  readonly inInterrupt: boolean;
}

export interface Execution {
  readonly cpu: InstructionCpu;
  /** With `*DM` pointers followed. */
  readonly operands: readonly [number, number, number];
  /** The condition was OFF at this instruction's previous pass, or this is its first. */
  readonly rising: boolean;
  readonly plc: PlcAccess;
  /** The address of an operand that is no constant. */
  addressOf(operand: number): Address | undefined;
  /** Works on the state of the first Unit of these models whose settings match. False if there is none. */
  useUnit<Settings, State extends object>(
    models: readonly UnitDefinition<Settings, State>[],
    matches: (settings: Settings) => boolean,
    work: (state: Draft<State>, unit: UnitContext<Settings>) => void,
  ): boolean;
  /** Works on the state of a port. False if there is no such port, or it runs another protocol. */
  usePort<State extends object>(
    name: string,
    protocol: ProtocolDefinition<State>,
    work: (state: Draft<State>, port: PortContext) => void,
  ): boolean;
  /** Gives a port five new PC Setup words. False if the port is missing or its settings are fixed. */
  setUpPort(name: string, words: readonly number[]): boolean;
}

export interface InstructionDefinition {
  readonly signature: Signature;
  /** In nanoseconds. Without them it takes the times of the manual's table, or typical ones. */
  readonly times?: OwnTimes;
  /** Called when the execution condition is ON. A failed `cpu.check` turns ER ON and drops later writes. */
  run(execution: Execution): void;
}

export const defineInstruction = (definition: InstructionDefinition): InstructionDefinition => definition;

/** A class, so that the methods are not made anew for each execution. */
class PluginExecution implements Execution {
  constructor(
    readonly cpu: Cpu,
    readonly operands: [number, number, number],
    readonly rising: boolean,
  ) {}

  get plc(): PlcAccess {
    return this.cpu.machine.plc;
  }

  get addressOf(): Execution["addressOf"] {
    return (operand) => (this.cpu.isConstant(operand) ? undefined : addressAt(operand));
  }

  get useUnit(): Execution["useUnit"] {
    return (models, matches, work) => {
      const isWanted = (model: unknown) => models.some((candidate) => candidate === model);
      const unit = this.cpu.machine.rack.units.find(
        ({ definition, settings }) => isWanted(definition) && matches(settings as never),
      );
      unit?.use(work as never);
      return unit !== undefined;
    };
  }

  get usePort(): Execution["usePort"] {
    return (name, protocol, work) => this.cpu.machine.ports.find(name)?.use(protocol, work) ?? false;
  }

  get setUpPort(): Execution["setUpPort"] {
    return (name, words) => this.cpu.machine.ports.find(name)?.setUp(words) ?? false;
  }
}

export function behaviourOf(definition: InstructionDefinition, plugin: string): Behaviour {
  function run(cpu: Cpu, site: Site, rising: boolean): void {
    try {
      const operands = operandsOf(cpu, site);
      if (!cpu.failed) definition.run(new PluginExecution(cpu, operands, rising));
    } catch (error) {
      const place = `${definition.signature.mnemonic} at program address ${site.address}, in cycle ${cpu.machine.stamp}`;
      throw cpu.machine.breakDown(error instanceof PluginError ? error : new PluginError(plugin, place, error));
    }
  }
  return watcher((cpu, site, inputs) => {
    const on = inputs & 1;
    if (on) run(cpu, site, site.differentiated || cpu.memory.peek(site.own) === 0);
    if (!site.differentiated) cpu.memory.store(site.own, on);
  });
}
