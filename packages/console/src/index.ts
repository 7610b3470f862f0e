/** The Programming Console: keys in, two lines of 16 characters out. All that it does to the PLC is a recorded input. */

import { DIP, type Mode, type Plc } from "@rungback/core";
import { isRungbackError } from "@rungback/ladder";
import { isHexDigit, meaningOf, positionOf } from "./keys";
import { Context, type Screen, WIDTH } from "./screen";
import { home, modeDisplay, password, terminalLines } from "./screens/home";

export { KEYBOARD } from "./keys";

export class ProgrammingConsole {
  readonly #context: Context;
  #screen: Screen;
  #unlocked = false;
  #shifted = false;

  /** Plugs it into the peripheral port, which adds that port's servicing to each cycle. */
  constructor(plc: Plc) {
    const context = new Context(plc);
    context.home = (address) => home(context, address);
    this.#context = context;
    this.#screen = password(context);
    if (!context.machine.ports.hasConsole) plc.input({ type: "connect", port: "peripheral", connected: true });
  }

  get display(): [string, string] {
    const context = this.#context;
    const [top, bottom] = !context.plc.powered
      ? ["", ""]
      : context.machine.status.terminalMode
        ? terminalLines(context)
        : this.#screen.lines();
    return [top.padEnd(WIDTH).slice(0, WIDTH), bottom.padEnd(WIDTH).slice(0, WIDTH)];
  }

  turnSwitch(mode: Mode): void {
    this.#context.plc.setMode(mode);
    if (this.#unlocked) this.#screen = modeDisplay(this.#context);
  }

  /** Returns false, for the error beep, where the key has no meaning or the CPU refuses. */
  press(name: string): boolean {
    const position = positionOf(name);
    if (position < 0 || !this.#context.plc.powered) return false;
    const key = meaningOf(position, this.#shifted);
    this.#shifted = key === "SHIFT";
    try {
      return this.#context.machine.status.terminalMode
        ? this.#mapKey(key, position)
        : key.endsWith("SHIFT") || this.#obey(key);
    } catch (error) {
      if (isRungbackError(error)) return false;
      throw error;
    }
  }

  /** The key comes up, which ends a force that lasts while it is held. */
  release(): void {
    const context = this.#context;
    if (context.held) context.plc.release(context.held);
    context.held = undefined;
  }

  #obey(key: string): boolean {
    const next = this.#screen.key(key) ?? (key === "CLR" ? home(this.#context) : undefined);
    this.#screen = next ?? this.#screen;
    this.#unlocked ||= next !== undefined && key === "MONTR";
    return next !== undefined;
  }

  #mapKey(key: string, position: number): boolean {
    const { plc, machine } = this.#context;
    if (key === "CHG" && !machine.dip(DIP.expansionTerminal)) plc.input({ type: "terminal-mode", on: false });
    else plc.input({ type: "key", position, digit: isHexDigit(key) ? Number.parseInt(key, 16) : undefined });
    return true;
  }
}
