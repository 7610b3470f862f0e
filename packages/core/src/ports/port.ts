/** One serial port: its settings, its line, and the calls into the protocol that its mode selects. */

import { DIP } from "../cpu/status";
import type { Machine } from "../machine";
import { bitOf, REGION } from "../memory/map";
import { type PlainData, samePlainData } from "../plain-data";
import { detached, Part, type PartState } from "../plugins/part";
import { NEVER } from "../time";
import type { MountedUnit } from "../units/mounted-unit";
import type { PortLayout } from "./built-in";
import { arrived, LINE_CAPACITY, type Line, nextArrival, queued, waitingBytes } from "./line";
import type { AnyProtocol, PortContext, PortFlags, ProtocolDefinition, SendOptions } from "./protocol";
import { type PortSettings, readPortSettings } from "./settings";

export interface PortState extends PartState {
  /** The setup words in force. */
  readonly words: readonly number[];
  readonly connected: boolean;
  /** Whether bytes take their time. Over TCP they need not. */
  readonly paced: boolean;
  readonly line: Line;
  readonly mail: readonly { readonly message: PlainData; readonly at: number }[];
  readonly busyUntil: number;
}

const SETUP_WORDS = 5;
const DEFAULTS = [0, 0, 0, 0, 0];
const CHANGING_SETUP = bitOf(275, 4);
const OVERRUN = 3;

export class Port extends Part {
  settings: PortSettings;
  connected = false;
  paced = true;
  /** The PC Setup may have changed since the port last looked. */
  stale = false;
  #words: readonly number[] = DEFAULTS;
  #line: Line = [];
  #mail: PortState["mail"] = [];
  #busyUntil = 0;
  readonly #context: PortContext;

  constructor(
    machine: Machine,
    name: string,
    readonly layout: PortLayout,
    readonly owner?: MountedUnit,
  ) {
    super(machine, name);
    this.settings = readPortSettings(DEFAULTS, layout.highestMode).settings;
    this.#context = this.#createContext();
  }

  get #protocol(): ProtocolDefinition<object> | undefined {
    return this.machine.catalog.protocols.get(this.settings.mode)?.definition as ProtocolDefinition<object> | undefined;
  }

  protected get origin() {
    return {
      plugin: this.machine.catalog.protocols.get(this.settings.mode)?.plugin ?? "",
      what: `${this.#protocol?.name} on port ${this.name}`,
    };
  }

  get #isFixed(): boolean {
    return typeof this.layout.setup !== "number" || (this.name === "rs232c" && this.machine.dip(DIP.standardPort));
  }

  #wantedWords(): readonly number[] {
    const { setup } = this.layout;
    if (typeof setup !== "number") return setup;
    return this.#isFixed ? DEFAULTS : this.machine.memory.copy(REGION.DM + setup, SETUP_WORDS);
  }

  get hasBadSettings(): boolean {
    return !readPortSettings(this.#wantedWords(), this.layout.highestMode).valid;
  }

  start(): void {
    if (this.state !== undefined) this.call("stop", this.machine.cpu.now, () => this.#protocol?.stop?.(this.#context));
    this.#adopt(this.#wantedWords());
    this.#setFlags({ errorCode: 0, ready: false, complete: false, overflow: false, counter: 0 });
    this.begin(this.machine.cpu.now, () => this.#protocol?.initialState(this.#context));
  }

  stop(): void {
    [this.#line, this.#mail, this.#busyUntil, this.wakeTime, this.state] = [[], [], 0, NEVER, undefined];
  }

  #adopt(words: readonly number[]): void {
    this.#words = words;
    this.settings = readPortSettings(words, this.layout.highestMode).settings;
  }

  /** For STUP. The port restarts at its next servicing. */
  setUp(words: readonly number[]): boolean {
    const { machine, layout } = this;
    if (
      typeof layout.setup !== "number" ||
      this.#isFixed ||
      machine.dip(DIP.protect) ||
      machine.memory.peekBit(CHANGING_SETUP)
    )
      return false;
    machine.write({ area: "DM", word: layout.setup }, words);
    machine.memory.writeBit(CHANGING_SETUP, !samePlainData(this.#words, words));
    return true;
  }

  receive(bytes: string, time: number, channel?: number): void {
    this.machine.touch();
    if (!this.machine.status.powered || bytes === "") return;
    if (waitingBytes(this.#line) + bytes.length > LINE_CAPACITY) this.#setFlags({ errorCode: OVERRUN });
    else this.#line = queued(this.#line, bytes, time, this.#characterTime, channel);
  }

  deliver(message: PlainData, at: number): void {
    this.machine.touch();
    if (this.machine.status.powered) this.#mail = [...this.#mail, { message, at }].sort((a, b) => a.at - b.at);
  }

  get #characterTime(): number {
    return this.paced ? this.settings.characterTime : 0;
  }

  nextAction(): number {
    return Math.min(this.#due, this.stale ? this.#busyUntil : NEVER);
  }

  service(): void {
    const {
      memory,
      cpu: { now },
    } = this.machine;
    const { resetBit } = this.layout;
    if (resetBit !== undefined && memory.peekBit(resetBit)) {
      memory.writeBit(resetBit, false);
      this.start();
    }
    if (this.stale) this.#followSetup();
    if (this.serviceDue || this.watchedWordsChanged() || now >= this.#due) this.#callProtocol(now);
  }

  get #due(): number {
    if (this.#line.length + this.#mail.length === 0) return this.wakeTime;
    return Math.min(this.wakeTime, nextArrival(this.#line), this.#mail[0]?.at ?? NEVER);
  }

  #callProtocol(now: number): void {
    const messages = this.#mail.filter(({ at }) => at <= now).map(({ message }) => message);
    this.#mail = this.#mail.slice(messages.length);
    if (this.wakeTime <= now) this.wakeTime = NEVER;
    this.serve((state) => this.#protocol?.service(state, this.#context, messages));
    // What the protocol did not take is lost, as on a port that nobody reads.
    this.#line = arrived(this.#line, now)[1];
  }

  /** New settings wait until a response in progress has gone. */
  #followSetup(): void {
    const changed = !samePlainData(this.#words, this.#wantedWords());
    if (changed && this.machine.cpu.now < this.#busyUntil) return;
    this.stale = false;
    if (!changed) return;
    this.start();
    this.machine.memory.writeBit(CHANGING_SETUP, false);
  }

  use(protocol: AnyProtocol, work: (state: never, port: PortContext) => void): boolean {
    if (protocol !== this.#protocol) return false;
    this.serviceDue = true;
    this.call("an instruction", this.machine.cpu.now, (state) => work(state, this.#context));
    return true;
  }

  #setFlags({ errorCode, ready, complete, overflow, counter }: PortFlags): void {
    const { memory } = this.machine;
    const { flags, readyFlag, counter: counterWord } = this.layout;
    if (readyFlag !== undefined && ready !== undefined) memory.writeBit(readyFlag, ready);
    if (counterWord !== undefined && counter !== undefined) memory.write(counterWord, counter);
    if (flags === undefined) return;
    if (errorCode !== undefined)
      memory.write(flags >> 4, (errorCode === 0 ? 0 : 0x10 | errorCode) << (flags & 15), 0x1f << (flags & 15));
    for (const [offset, on] of [ready, complete, overflow].entries())
      if (on !== undefined) memory.writeBit(flags + 5 + offset, on);
  }

  #toDevices(at: number, content: { bytes: string } | { message: PlainData }): void {
    const { rack } = this.machine;
    for (const [unit, { place }] of rack.units.entries())
      if (place.port === this.name) rack.expect({ at, unit, ...content });
  }

  #send(bytes: string, { note, delay = 0, channel }: SendOptions = {}): number {
    const start = Math.max(this.now + delay, this.#busyUntil);
    const until = start + bytes.length * this.#characterTime;
    this.#busyUntil = until;
    this.machine.emit({ type: "port", port: this.name, direction: "out", bytes, note, until, channel });
    this.#toDevices(until, { bytes });
    return until;
  }

  #createContext(): PortContext {
    const port = this;
    const { machine, name, owner } = this;
    const takeEach = () => {
      const [bursts, rest] = arrived(this.#line, this.now);
      this.#line = rest;
      return bursts;
    };
    return {
      name,
      owner: owner && { model: owner.definition.model, settings: owner.settings },
      plc: this.plc,
      get now() {
        return port.now;
      },
      get settings() {
        return port.settings;
      },
      get connected() {
        return port.connected;
      },
      get paced() {
        return port.paced;
      },
      get busyUntil() {
        return port.#busyUntil;
      },
      take: () =>
        takeEach()
          .map(({ bytes }) => bytes)
          .join(""),
      takeEach,
      send: (bytes, options) => this.#send(bytes, options),
      note: (note, bytes) => machine.emit({ type: "port", port: name, direction: "in", bytes, note }),
      post: (draft, at) => {
        const [message, until] = [detached(draft), Math.max(this.now, Math.ceil(at))];
        machine.emit({ type: "port", port: name, direction: "out", message, until });
        this.#toDevices(until, { message });
      },
      wakeAt: (time) => this.wakeAt(time),
      setFlags: (flags) => this.#setFlags(flags),
    };
  }

  save(): PortState {
    const { connected, paced } = this;
    return {
      ...this.savePart(),
      words: this.#words,
      connected,
      paced,
      line: this.#line,
      mail: this.#mail,
      busyUntil: this.#busyUntil,
    };
  }

  restore(saved: PortState): void {
    this.restorePart(saved);
    this.#adopt(saved.words);
    [this.connected, this.paced, this.#line, this.#mail, this.#busyUntil] = [
      saved.connected,
      saved.paced,
      saved.line,
      saved.mail,
      saved.busyUntil,
    ];
    this.stale = true;
  }
}
