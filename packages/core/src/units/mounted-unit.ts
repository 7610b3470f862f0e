/** One Unit in a twin: its buffers and terminals, and the calls into its model's hooks. */

import { suggest } from "@rungback/ladder";
import type { Machine } from "../machine";
import type { PlainData } from "../plain-data";
import { Part, type PartState, PluginError } from "../plugins/part";
import { MILLISECOND, NEVER, parseDuration } from "../time";
import { unitContext } from "./context";
import type { PortDeclaration, TerminalSpec, UnitContext } from "./definition";
import type { ErasedUnit, Place, PlacedUnit } from "./placement";

export interface UnitState extends PartState {
  readonly refreshDue: boolean;
  readonly terminals: readonly number[];
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly failed: boolean;
  /** A restart ends when both this cycle and this time are reached. */
  readonly restart: { readonly cycle: number; readonly time: number } | null;
}

const DEFAULT_REFRESH = { slot: 0.04, special: 2, group2: 0.2, none: 0, board: 0, device: 0 };
const RESTART_CYCLES = 3;

export class MountedUnit extends Part {
  readonly definition: ErasedUnit;
  readonly plugin: string;
  readonly settings: unknown;
  readonly place: Place;
  readonly terminalSpecs: ReadonlyMap<string, TerminalSpec & { readonly index: number }>;
  readonly ports: readonly PortDeclaration[];
  /** What hooks are given. */
  readonly context: UnitContext<unknown>;
  readonly refreshTime: number;
  readonly serviceTime: number;
  /** 0 or 1 for an Interrupt Input Unit on the CPU Rack; else -1. */
  interruptUnit = -1;
  refreshDue = true;
  failed = false;
  restarting: UnitState["restart"] = null;
  #terminals: number[];
  #inputs: number[];
  #outputs: number[];

  constructor(machine: Machine, { name, definition, plugin, settings, place }: PlacedUnit) {
    super(machine, name);
    [this.definition, this.plugin, this.settings, this.place] = [definition, plugin, settings, place];
    try {
      const {
        terminals = {},
        ports = [],
        refreshTime = DEFAULT_REFRESH[place.kind] * MILLISECOND,
        serviceTime = 0,
      } = definition;
      const specs = Object.entries(typeof terminals === "function" ? terminals(settings) : terminals);
      this.terminalSpecs = new Map(specs.map(([key, spec], index) => [key, { ...spec, index }]));
      this.ports = typeof ports === "function" ? ports(settings) : ports;
      [this.refreshTime, this.serviceTime] = [
        parseDuration(refreshTime),
        parseDuration(typeof serviceTime === "function" ? serviceTime(settings) : serviceTime),
      ];
    } catch (error) {
      throw new PluginError(plugin, `the definition of ${definition.model}`, error);
    }
    this.#terminals = [...this.terminalSpecs.values()].map(({ initial = 0 }) => initial);
    this.#inputs = place.inputBits.map(() => 0);
    this.#outputs = [...this.#inputs];
    this.context = unitContext(this);
  }

  protected get origin() {
    return { plugin: this.plugin, what: `${this.name} (${this.definition.model})` };
  }

  /** Whether its hooks run: a device has its own power, and a Unit that is restarting does nothing. */
  get alive(): boolean {
    return this.place.kind === "device" || (this.machine.status.powered && !this.restarting);
  }

  start(): void {
    this.#inputs.fill(0);
    this.#outputs.fill(0);
    this.restarting = null;
    this.refreshDue = true;
    this.setError(false);
    this.begin(this.machine.cpu.now, (previous) =>
      this.definition.initialState(this.context, previous as object | undefined),
    );
  }

  /** Drops all that needs power. */
  stop(): void {
    const { powerOff } = this.definition;
    if (powerOff && !this.restarting)
      this.call("powerOff", this.machine.cpu.now, (state) => powerOff(state, this.context));
    this.wakeTime = NEVER;
    for (const { direction, index } of this.terminalSpecs.values()) if (direction === "out") this.#terminals[index] = 0;
  }

  beginRestart(): void {
    const { restartTime } = this.definition;
    const { cycle, cpu, memory } = this.machine;
    this.stop();
    this.restarting =
      restartTime === undefined
        ? { cycle: cycle + RESTART_CYCLES, time: 0 }
        : { cycle: 0, time: cpu.now + parseDuration(restartTime) };
    for (const [offset, mask] of this.place.inputBits.entries()) memory.write(this.place.firstWord + offset, 0, mask);
  }

  /** Exchanges words with the CPU. This runs for every Unit in every cycle, so it calls no hook unless it must. */
  refresh(outputsOn: boolean): void {
    const { memory } = this.machine;
    const { firstWord, inputBits } = this.place;
    for (let offset = 0; offset < inputBits.length; offset++) {
      const output = outputsOn ? memory.peek(firstWord + offset) & ~(inputBits[offset] as number) : 0;
      if (output === this.#outputs[offset]) continue;
      this.#outputs[offset] = output;
      this.refreshDue = true;
    }
    if (this.refreshDue) this.#callRefresh();
    for (let offset = 0; offset < inputBits.length; offset++) {
      const [input, mask] = [this.#inputs[offset] as number, inputBits[offset] as number];
      if (((memory.peek(firstWord + offset) ^ input) & mask) === 0) continue;
      this.machine.actor = this;
      memory.write(firstWord + offset, input, mask);
      this.machine.actor = undefined;
    }
  }

  #callRefresh(): void {
    const { refresh } = this.definition;
    this.refreshDue = false;
    this.machine.touch();
    if (refresh) this.call("refresh", this.machine.cpu.now, (state) => refresh(state, this.context));
  }

  service(): void {
    const { service } = this.definition;
    if (service && this.alive && (this.serviceDue || this.watchedWordsChanged()))
      this.serve((state) => service(state, this.context, this.plc));
  }

  wake(): void {
    const time = this.wakeTime;
    this.wakeTime = NEVER;
    this.#react("wake", time, (state) => {
      const result = this.definition.wake?.(state, this.context);
      if (this.wakeTime <= time)
        throw new RangeError("it asked to wake again at the same instant, so time would never pass.");
      return result;
    });
  }

  setTerminal(name: string, value: number, time: number): void {
    if (this.terminal(name) === value) return;
    this.#terminals[this.#spec(name).index] = value;
    this.#react("terminalChanged", time, (state) => this.definition.terminalChanged?.(state, this.context, name));
  }

  deliver(message: PlainData, time: number): void {
    this.#react("message", time, (state) => this.definition.message?.(state, this.context, message));
  }

  hear(bytes: string, time: number): void {
    this.#react("hear", time, (state) => this.definition.hear?.(state, this.context, bytes));
  }

  /** For an instruction of the Unit's own plugin. */
  use(work: (state: never, unit: UnitContext<unknown>) => void): void {
    this.#react("an instruction", this.machine.cpu.now, (state) => work(state, this.context));
  }

  readBlock(code: number, count: number): readonly number[] | undefined {
    let words: readonly number[] | undefined;
    if (!this.definition.read) return undefined;
    this.#react("read", this.machine.cpu.now, (state) => {
      const given = this.definition.read?.(state, this.context, code, count);
      words = given && Array.from({ length: count }, (_, offset) => (given[offset] ?? 0) & 0xffff);
    });
    return words;
  }

  writeBlock(code: number, words: readonly number[]): boolean {
    let taken = false;
    if (!this.definition.write) return false;
    this.#react("write", this.machine.cpu.now, (state) => {
      taken = this.definition.write?.(state, this.context, code, words) === true;
    });
    return taken;
  }

  #react(hook: string, time: number, work: (state: never) => unknown): void {
    this.machine.touch();
    if (!this.alive) return;
    this.refreshDue = true;
    this.serviceDue = true;
    this.call(hook, time, work);
  }

  word(offset: number): number {
    return this.#outputs[offset] ?? this.#refuseWord(offset);
  }

  setWord(offset: number, value: number): void {
    if (!this.place.inputBits[offset]) this.#refuseWord(offset, "input ");
    if (!Number.isFinite(value)) throw new TypeError(`setWord was given ${value}, which is not a number.`);
    this.#inputs[offset] = Math.round(value) & 0xffff;
  }

  #refuseWord(offset: number, kind = ""): never {
    throw new RangeError(`word ${offset} is not one of its own ${kind}words.`);
  }

  terminal(name: string): number {
    return this.#terminals[this.#spec(name).index] as number;
  }

  drive(name: string, value: number | boolean): void {
    const { direction, kind, index } = this.#spec(name);
    if (direction !== "out") throw new TypeError(`the terminal ${name} is an input, which only the plant drives.`);
    if (!Number.isFinite(Number(value))) throw new TypeError(`the terminal ${name} was driven with ${value}.`);
    this.#terminals[index] = kind === "digital" ? Number(Boolean(value)) : Number(value);
  }

  #spec(name: string) {
    const spec = this.terminalSpecs.get(name);
    if (spec) return spec;
    throw new RangeError(`it has no terminal ${name}. ${suggest(String(name), this.terminalSpecs.keys()) ?? ""}`);
  }

  setError(failed: boolean): void {
    if (failed === this.failed) return;
    this.failed = failed;
    this.machine.rack.showUnitError(this);
  }

  save(): UnitState {
    const { refreshDue, failed, restarting: restart } = this;
    return {
      ...this.savePart(),
      refreshDue,
      failed,
      restart,
      terminals: [...this.#terminals],
      inputs: [...this.#inputs],
      outputs: [...this.#outputs],
    };
  }

  restore(saved: UnitState): void {
    this.restorePart(saved);
    [this.refreshDue, this.failed, this.restarting] = [saved.refreshDue, saved.failed, saved.restart];
    [this.#terminals, this.#inputs, this.#outputs] = [[...saved.terminals], [...saved.inputs], [...saved.outputs]];
  }
}
