/** A Programmable Terminal at work: it follows its control area, and reports what the operator does in its notify area. */

import { hasBit, MILLISECOND, NEVER, type PlainData, SECOND, type UnitContext } from "@rungback/core";
import { type Address, offsetAddress } from "@rungback/ladder";
import type { Request, Write } from "./link";
import { blocksOf, type Item, itemsOf, type Settings, tableOf, wordOf, wordsAt } from "./screens";
import { numeralWords, readNumeral, readString, stringWords } from "./tables";

const CONTROL = {
  lit: 15,
  priority: 14,
  buzzers: [13, 12, 9],
  inputBarred: 5,
  screensBarred: 4,
  copy: 3,
  copyNumeral: 2,
} as const;
const NOTIFY = { running: 0x8000, screen: 0x1000, numerals: 0x0800, strings: 0x0400, dark: 0x0040 } as const;
const STROBE_TIME = 200 * MILLISECOND;
const HEARTBEAT = 10 * SECOND;
const INVERT = 2;

/** An item as it looks now. */
export interface Shown {
  kind: "text" | "lamp" | "switch" | "numeral" | "string";
  label: string;
  value?: boolean | number | string;
  input?: boolean;
}

export interface State {
  screen: number;
  title: string;
  items: Shown[];
  lit: boolean;
  buzzer: boolean;
  error: string | null;
  running: boolean;
  plugged: boolean;
  numerals: Record<number, number>;
  strings: Record<number, string>;
  /** The words last read, and how many the screen has registered. */
  words: Record<string, number>;
  registeredWords: number;
  /** The screen word and the bits of the control area, as last seen. */
  control: [screen: number, bits: number];
  strobes: number;
  /** The momentary bits that are held down. */
  held: Address[];
}

type Switch = Extract<Item, { switch: string }>;
type Kind = "numerals" | "strings";
type Unaddressed<T> = T extends unknown ? Omit<T, "pt"> : never;

export class Panel {
  /** `older`: the NT30 and NT620, whose notify area starts with the screen, and which lack control bits 00 to 04. */
  constructor(
    readonly state: State,
    readonly unit: UnitContext<Settings>,
    readonly older: boolean,
  ) {}

  get settings(): Settings {
    return this.unit.settings;
  }

  post(request: Unaddressed<Request>): void {
    if (this.state.plugged && this.state.running) this.unit.post({ ...request, pt: this.settings.number } as PlainData);
  }

  #number(value: number): number[] {
    return numeralWords(value, 1, this.settings.coding);
  }

  #controls(bit: number): boolean {
    return hasBit(this.state.control[1], bit) && !(this.older && bit <= CONTROL.screensBarred);
  }

  #register(): void {
    const { state, settings } = this;
    const blocks = blocksOf(settings, state.screen);
    state.registeredWords = blocks.reduce((sum, { count }) => sum + count, 0);
    this.post({
      kind: "register",
      multiple: settings.link === "1:N",
      blocks: [{ first: settings.control, count: 4 }, ...blocks],
    });
  }

  connect(): void {
    this.#register();
    if (this.#controls(CONTROL.priority)) this.post({ kind: "priority", wanted: true });
    this.notify();
  }

  writeInitialValues(): void {
    const { numerals, strings } = this.settings;
    for (const { table, initial } of numerals)
      if (initial !== undefined) this.post({ kind: "write", writes: this.#store("numerals", table, initial) });
    for (const { table, initial } of strings)
      if (initial !== undefined) this.post({ kind: "write", writes: this.#store("strings", table, initial) });
  }

  /** Writes the status bits, after the data that a strobe is about. */
  notify(strobe = 0, data: readonly Write[] = []): void {
    const { state, settings, unit, older } = this;
    state.strobes |= strobe;
    const bits = NOTIFY.running | state.strobes | (state.lit || older ? 0 : NOTIFY.dark);
    const screen = older ? [{ first: settings.notify, values: this.#number(state.screen) }] : [];
    this.post({
      kind: "write",
      writes: [...data, ...screen, { first: offsetAddress(settings.notify, older ? 2 : 1), values: [bits] }],
    });
    unit.wakeAt(state.running ? unit.now + (state.strobes === 0 ? HEARTBEAT : STROBE_TIME) : NEVER);
  }

  #show(screen: number): boolean {
    const { state, settings } = this;
    if (screen === state.screen || (screen !== 0 && !settings.screens.some(({ number }) => number === screen)))
      return false;
    this.release();
    state.screen = screen;
    this.#register();
    return true;
  }

  #store(kind: Kind, number: number, value: number | string): Write[] {
    const table = tableOf(this.settings, kind, number);
    Object.assign(this.state[kind], { [number]: value });
    if (!table) return [];
    const values =
      kind === "strings"
        ? stringWords(String(value), table.words)
        : numeralWords(Number(value), table.words, table.coding ?? this.settings.coding);
    return [{ first: table.address, values }];
  }

  takeWords(words: Readonly<Record<string, number>>): void {
    const { state, settings } = this;
    const known = (first: Address, count: number) => wordsAt(words, first, count).filter((word) => word !== undefined);
    state.words = words;
    for (const { table, address, words: count, coding = settings.coding } of settings.numerals) {
      const value = known(address, count).length === count ? readNumeral(known(address, count), coding) : undefined;
      if (value !== undefined) state.numerals[table] = value;
    }
    for (const { table, address, words: count } of settings.strings)
      if (known(address, count).length === count) state.strings[table] = readString(known(address, count));
    this.#obey(known(settings.control, 4));
  }

  /** The terminal acts on what has changed in the control area. */
  #obey([screen = 0, from = 0, to = 0, bits = 0]: readonly number[]): void {
    const { state, settings } = this;
    const numberIn = (word: number) => readNumeral([word], settings.coding) ?? -1;
    const [lastScreen, lastBits] = state.control;
    const changed = (bit: number) => hasBit(bits ^ lastBits, bit);
    state.control = [screen, bits];
    state.buzzer = CONTROL.buzzers.some((bit) => hasBit(bits, bit));
    if (changed(CONTROL.lit)) state.lit = hasBit(bits, CONTROL.lit);
    if (changed(CONTROL.priority)) this.post({ kind: "priority", wanted: hasBit(bits, CONTROL.priority) });
    if (changed(CONTROL.copy) && this.#controls(CONTROL.copy)) {
      const kind = hasBit(bits, CONTROL.copyNumeral) ? "numerals" : "strings";
      this.post({
        kind: "write",
        writes: this.#store(kind, numberIn(to), state[kind][numberIn(from)] ?? (kind === "numerals" ? 0 : "")),
      });
    }
    if ((screen !== lastScreen && this.#show(numberIn(screen))) || changed(CONTROL.lit)) this.notify();
  }

  changeScreen(screen: number): string | undefined {
    if (this.#controls(CONTROL.screensBarred)) return "The program has barred changing screens.";
    if (screen === this.state.screen) return undefined;
    if (!this.#show(screen)) return `There is no screen ${screen}.`;
    this.notify(NOTIFY.screen, [{ first: this.settings.control, values: this.#number(screen) }]);
    return undefined;
  }

  press({ bit, action, screen }: Switch): string | undefined {
    if (bit)
      this.post({
        kind: "write",
        writes: [{ first: bit, values: [action === "alternate" ? INVERT : Number(action !== "reset")] }],
      });
    if (bit && action === "momentary") this.state.held.push(bit);
    return screen === undefined ? undefined : this.changeScreen(screen);
  }

  release(): void {
    for (const first of this.state.held.splice(0)) this.post({ kind: "write", writes: [{ first, values: [0] }] });
  }

  enter(kind: Kind, table: number, value: number | string): string | undefined {
    if (this.#controls(CONTROL.inputBarred)) return "The program has barred input.";
    const number = { first: offsetAddress(this.settings.notify, Number(this.older)), values: this.#number(table) };
    this.notify(NOTIFY[kind], [...this.#store(kind, table, value), number]);
    return undefined;
  }

  /** Brings the picture of the screen up to date. */
  draw(): void {
    const { state, settings } = this;
    const isOn = (bit: Address | undefined) =>
      bit !== undefined && hasBit(wordsAt(state.words, wordOf(bit), 1)[0] ?? 0, bit.bit ?? 0);
    state.title = settings.screens.find(({ number }) => number === state.screen)?.title ?? "";
    state.items = itemsOf(settings, state.screen).map((item): Shown => {
      if ("text" in item) return { kind: "text", label: item.text };
      if ("lamp" in item) return { kind: "lamp", label: item.lamp, value: isOn(item.bit) };
      if ("switch" in item) return { kind: "switch", label: item.switch, value: isOn(item.light) };
      if ("string" in item)
        return { kind: "string", label: item.string, value: state.strings[item.table] ?? "", input: item.input };
      return {
        kind: "numeral",
        label: item.numeral,
        value: (state.numerals[item.table] ?? 0) / 10 ** item.decimals,
        input: item.input,
      };
    });
  }
}
