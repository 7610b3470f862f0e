/**
 * A PLC as a state machine: it runs cycles, takes inputs, and can save and restore all of its state.
 * It has no observables and no history; `Plc` and the recorder are built on it.
 */

import {
  type Address,
  type CpuModel,
  chooseCpuModel,
  DM_LAYOUT,
  formatAddress,
  offsetAddress,
  type Program,
  parseAddress,
  refuse,
} from "@rungback/ladder";
import type { Configuration } from "./configuration";
import { Calendar } from "./cpu/calendar";
import { Clock } from "./cpu/clock";
import { Cpu } from "./cpu/cpu";
import { overseeingTime, runCycle } from "./cpu/cycle";
import { hasFatalError } from "./cpu/errors";
import { type IdleSpell, idleCycles, idleSpell } from "./cpu/idle";
import { powerUp, stop } from "./cpu/operation";
import { readCycleSetup } from "./cpu/setup";
import { initialStatus, type Status } from "./cpu/status";
import type { Occurrence, TwinEvent } from "./events";
import { canCompile } from "./execution/compiler";
import { loadProgram } from "./execution/loaded-program";
import { applyInput } from "./inputs/apply";
import type { Input } from "./inputs/schema";
import { bitIndex, hasWord, wordIndex } from "./memory/map";
import { type Changes, Memory, type MemoryImage } from "./memory/memory";
import { SR } from "./memory/system";
import { namesOf } from "./names";
import { differs } from "./plain-data";
import type { Catalog } from "./plugins/catalog";
import type { Part } from "./plugins/part";
import { type PlcAccess, plcAccess } from "./plugins/plc-access";
import type { PortState } from "./ports/port";
import { Ports } from "./ports/ports";
import { MAX_TIME } from "./time";
import { placeUnits } from "./units/placement";
import { Rack, type RackState } from "./units/rack";

export interface MachineState extends RackState {
  readonly cycle: number;
  readonly time: number;
  /** The length of the last cycle. */
  readonly cycleTime: number;
  readonly memory: MemoryImage;
  readonly program: Program;
  readonly status: Status;
  readonly ports: readonly PortState[];
}

/** How a twin works, which never changes what it does. */
export interface EngineOptions {
  /** `compiled` unless given, or unless generating code is forbidden. */
  readonly execution?: "compiled" | "traced";
  /** Whether cycles that change nothing are counted rather than run. On unless given. */
  readonly skipIdle?: boolean;
}

/** After this many busy cycles in a row, only one cycle in so many is tested for being idle. */
const [BUSY_STREAK, TEST_EVERY] = [64, 16];

export class Machine {
  readonly model: CpuModel;
  readonly memory = new Memory();
  readonly clock = new Clock(this.memory);
  readonly calendar = new Calendar(this);
  readonly cpu: Cpu;
  readonly rack: Rack;
  readonly ports: Ports;
  readonly plc: PlcAccess;
  readonly overseeingTime: number;
  readonly fixedCycleTime: number;
  status: Status;
  /** Cycles completed, and how many of them were really run. */
  cycle = 0;
  executed = 0;
  cycleTime = 0;
  /** The Unit or port that is acting, for whoever watches memory. */
  actor: Part | undefined = undefined;
  /** Which events are built: none, those that do not come in every cycle, or all. */
  listening: "none" | "changes" | "all" = "none";
  events: TwinEvent[] = [];
  /** Set once a plugin has failed, after which the state is no longer whole. */
  failure: Error | undefined = undefined;

  /** Whether to gather which bits change, so that a search of the past can pass over spans in which one did not. */
  notesChanges = false;

  #changesComplete = true;
  readonly #skipIdle: boolean;
  readonly #scale: number;
  /** Counts changes to the state outside memory. */
  #revision = 0;
  #idle: IdleSpell | undefined;
  #busyCycles = 0;
  #inCycle = false;
  /** The refreshes of the last cycle that was run, which each idle cycle repeats. */
  #refreshes: { by: "cycle" | "program"; offset: number }[] = [];

  /** Starts from `state`, or else powers up for the first time. */
  constructor(
    readonly configuration: Configuration,
    readonly catalog: Catalog,
    readonly options: EngineOptions = {},
    state?: MachineState,
  ) {
    this.model = chooseCpuModel(configuration.cpu);
    this.status = initialStatus(configuration, readCycleSetup(this.memory));
    this.plc = plcAccess(this, () => {});
    this.cpu = new Cpu(this, options.execution !== "traced" && canCompile());
    this.rack = new Rack(this, placeUnits(configuration.units, catalog, this.model));
    this.ports = new Ports(this);
    this.#skipIdle = options.skipIdle ?? true;
    this.fixedCycleTime = configuration.cycleTime;
    this.#scale = 1;
    if (this.fixedCycleTime > 0) this.#scale = Math.min(1, this.fixedCycleTime / this.#longestCycle());
    this.overseeingTime = this.scaled(overseeingTime(this.model));
    this.calendar.reset();
    this.load(state?.program ?? configuration.program);
    if (state) this.restore(state);
    else {
      for (const [address, value] of Object.entries(configuration.memory)) this.write(parseAddress(address), [value]);
      this.listening = "changes";
      powerUp(this, configuration.mode);
      this.listening = "none";
      this.events = this.events.filter(({ type }) => type !== "mode");
    }
  }

  /** A cycle in which everything executes once, with room to spare. A fixed cycle time shrinks all times to fit it. */
  #longestCycle(): number {
    const { sites } = loadProgram(this.configuration.program, this.catalog, this.model.family, 1);
    const program = sites.reduce(
      (sum, { timing }) => sum + Math.max(timing.on, timing.varying?.(100, "compute") ?? 0),
      0,
    );
    const { rack, ports } = this;
    return (
      (overseeingTime(this.model) + program + rack.refreshTime() + rack.hostLinkTime + rack.serviceTime) *
      (1.5 + 0.4 * ports.all.length)
    );
  }

  get time(): number {
    return this.cpu.now;
  }

  /** The cycle that an event of this moment belongs to. */
  get stamp(): number {
    return this.#inCycle ? this.cycle + 1 : this.cycle;
  }

  get outputsOn(): boolean {
    return !this.memory.peekBit(SR.outputOff) && !hasFatalError(this);
  }

  scaled(time: number): number {
    return this.#scale === 1 ? time : Math.ceil(time * this.#scale);
  }

  dip(pin: number): boolean {
    return this.status.dip.includes(pin);
  }

  load(program: Program): void {
    this.cpu.load(loadProgram(program, this.catalog, this.model.family, this.#scale));
    this.touch();
  }

  touch(): void {
    this.#revision++;
    this.#idle = undefined;
  }

  update(changes: Partial<Status>): void {
    if (!differs(this.status, changes)) return;
    this.status = { ...this.status, ...changes };
    this.touch();
  }

  emit(occurrence: Occurrence, time = this.cpu.now): void {
    this.touch();
    if (this.listening !== "none") this.events.push({ ...occurrence, cycle: this.stamp, time });
  }

  noteRefresh(by: "cycle" | "program"): void {
    if (this.listening !== "all") return;
    this.events.push({ type: "io-refresh", by, cycle: this.cycle + 1, time: this.cpu.now });
    this.#refreshes.push({ by, offset: this.cpu.now - this.cpu.cycleStart });
  }

  listen(level: Machine["listening"]): void {
    if (level === "all" && this.listening !== "all") this.#idle = undefined;
    this.listening = level;
  }

  /** A fatal error. */
  halt(): void {
    stop(this);
  }

  breakDown(error: Error): Error {
    this.failure ??= error;
    return this.failure;
  }

  noteSetupChange(): void {
    this.ports.noteSetupChange();
    this.update({ diagnosisDue: true });
  }

  resolve(text: string): Address {
    return namesOf(this.cpu.program.source).resolve(text);
  }

  has(address: Address): boolean {
    return hasWord(this.model, address, this.status.expansionDm);
  }

  hasBlock(first: Address, count: number): boolean {
    return (
      this.has(first) &&
      this.has(offsetAddress(first, count - 1)) &&
      (first.area !== "DM" || first.word + count <= this.model.dmWords)
    );
  }

  requireWord(address: Address): Address {
    const hint =
      address.area === "DM" && address.word >= DM_LAYOUT.expansion
        ? "Allocate it with the expansionDm setting."
        : undefined;
    return this.has(address) ? address : refuse(`This ${this.model.name} has no ${formatAddress(address)}.`, hint);
  }

  /** A write from outside the program: a bit, or consecutive words. What the CPU does not have is left out. */
  write(address: Address, values: readonly number[]): void {
    const bank = this.status.emBank;
    const whole = this.hasBlock(address, values.length);
    for (let offset = 0; offset < values.length; offset++) {
      if (!whole && !this.has(offsetAddress(address, offset))) continue;
      if (address.bit === undefined) this.memory.write(wordIndex(address, bank) + offset, values[offset] as number);
      else this.memory.writeBit(bitIndex(address, bank), values[offset] !== 0);
    }
    if (address.area === "DM" && address.word + values.length > DM_LAYOUT.fixed) this.noteSetupChange();
  }

  /** The one door. The input must have passed `checkInput`. */
  apply(input: Input): void {
    if (this.failure) throw this.failure;
    const position = this.events.length;
    applyInput(this, input);
    this.rack.advance(this.cpu.now);
    this.touch();
    this.#busyCycles = 0;
    if (this.listening !== "none")
      this.events.splice(position, 0, { type: "input", input, cycle: this.cycle, time: this.cpu.now });
  }

  /** Runs one cycle, or counts idle ones: up to cycle `untilCycle`, and only those that start before `untilTime`. */
  step(untilCycle: number, untilTime: number): void {
    if (this.failure) throw this.failure;
    if (this.cpu.now >= MAX_TIME) refuse("The twin has reached the limit of 100 days of simulated time.");
    const most = this.listening === "all" ? 1 : untilCycle - this.cycle;
    const idle =
      this.#idle && (!this.cpu.probe || this.cpu.probe.skipsIdle)
        ? Math.min(most, idleCycles(this.#idle, this.cpu.now, this.cycleTime, Math.min(untilTime, MAX_TIME)))
        : 0;
    if (idle > 0) this.#skip(idle);
    else this.#run();
  }

  #run(): void {
    const { cpu, memory } = this;
    const start = cpu.now;
    if (this.status.powered) {
      this.clock.sample(start);
      this.calendar.oversee();
    }
    const watched = this.#busyCycles < BUSY_STREAK;
    const tested = this.#skipIdle && (watched || this.#busyCycles % TEST_EVERY === 0);
    if (tested) memory.mark();
    if (this.listening === "all") this.#refreshes = [];
    const revision = this.#revision;
    this.#inCycle = true;
    runCycle(this);
    this.#inCycle = false;
    this.cycle++;
    this.executed++;
    this.cycleTime = cpu.now - start;
    if (!watched) this.#changesComplete = false;
    else if (this.notesChanges) memory.noteChanges();
    const idle = tested && revision === this.#revision && cpu.horizon > 0 && memory.unchangedSinceMark();
    this.#idle = idle ? idleSpell(this) : undefined;
    this.#busyCycles = idle ? 0 : this.#busyCycles + 1;
  }

  #skip(count: number): void {
    const { cpu } = this;
    const lastStart = cpu.now + (count - 1) * this.cycleTime;
    if (this.status.powered) this.clock.sample(lastStart);
    cpu.now = lastStart + this.cycleTime;
    this.cycle += count;
    if (this.listening !== "all") return;
    for (const { by, offset } of this.#refreshes)
      this.events.push({ type: "io-refresh", by, cycle: this.cycle, time: lastStart + offset });
  }

  takeChanges(): Changes {
    const changes = this.memory.takeChanges(this.#changesComplete);
    this.#changesComplete = true;
    return changes;
  }

  save(): MachineState {
    const { cycle, time, cycleTime, status } = this;
    return {
      cycle,
      time,
      cycleTime,
      status,
      memory: this.memory.save(),
      program: this.cpu.program.source,
      ports: this.ports.save(),
      ...this.rack.save(),
    };
  }

  restore(state: MachineState): void {
    [this.cycle, this.cpu.now, this.cycleTime, this.status] = [state.cycle, state.time, state.cycleTime, state.status];
    [this.failure, this.events, this.#inCycle, this.#busyCycles] = [undefined, [], false, 0];
    [this.cpu.failed, this.cpu.inInterrupt, this.cpu.afterwards] = [false, false, undefined];
    this.memory.restore(state.memory);
    if (state.program !== this.cpu.program.source) this.load(state.program);
    this.cpu.noteForces();
    this.clock.reset(state.status.poweredAt);
    this.calendar.reset();
    this.rack.restore(state);
    this.ports.restore(state.ports);
    this.touch();
  }
}
