/** The serial ports of a twin, and their slots in the cycle (W303 6-1, 6-2). */

import { parseAddress, quote, refuse } from "@rungback/ladder";
import { DEFAULT_SHARE } from "../cpu/setup";
import type { Machine } from "../machine";
import { bitIndex, bitOf } from "../memory/map";
import { AR } from "../memory/system";
import { MICROSECOND, NEVER } from "../time";
import { BUILT_IN_PORTS, type PortLayout, portName } from "./built-in";
import { Port, type PortState } from "./port";

const [SHORTEST_SERVICE, LONGEST_SERVICE] = [260 * MICROSECOND, 58_254 * MICROSECOND];
const BAD_BOARD_SETUP = bitOf(268, 15);

export class Ports {
  /** In the order in which they are serviced. */
  readonly all: readonly Port[];
  readonly #onUnits: readonly Port[];
  readonly #onCpu: readonly Port[];

  constructor(readonly machine: Machine) {
    const builtIn = (name: string) => BUILT_IN_PORTS[name] as PortLayout;
    const declared = machine.rack.units.flatMap((unit) =>
      unit.ports.map(({ name, setup, readyFlag }) => {
        const own = {
          setup: setup ?? [],
          highestMode: 9,
          readyFlag: readyFlag ? bitIndex(parseAddress(readyFlag)) : undefined,
        };
        return new Port(
          machine,
          portName(name),
          unit.place.kind === "board" ? (builtIn(portName(name)) ?? own) : own,
          unit,
        );
      }),
    );
    const fitted = machine.model.rs232c ? ["rs232c", "peripheral"] : ["peripheral"];
    this.#onUnits = declared.filter(({ owner }) => owner?.place.kind !== "board");
    this.#onCpu = [
      ...fitted.map((name) => new Port(machine, name, builtIn(name))),
      ...declared.filter((port) => !this.#onUnits.includes(port)),
    ];
    this.all = [...this.#onUnits, ...this.#onCpu];
    for (const { place } of machine.rack.units) if (place.port) this.get(place.port).connected = true;
  }

  find(name: string): Port | undefined {
    return this.all.find((port) => port.name === name);
  }

  get(name: string): Port {
    const hint = `Its ports are ${this.all.map((port) => port.name).join(", ")}. Ports A and B need a Communications Board.`;
    return this.find(portName(name)) ?? refuse(`This ${this.machine.model.name} has no port ${quote(name)}.`, hint);
  }

  get hasConsole(): boolean {
    return this.find("peripheral")?.connected === true;
  }

  connect(port: Port, connected: boolean): void {
    this.machine.touch();
    port.connected = connected;
    port.serviceDue = true;
    if (port.name === "peripheral") this.machine.memory.writeBit(AR.peripheralConnected, connected);
  }

  /** The port rule: a share of the busy part of the cycle, within limits. */
  #timeOf(port: Port, busy: number): number {
    const { machine } = this;
    const share = Math.round((busy * (machine.status.setup.shares[port.name] ?? DEFAULT_SHARE)) / 100);
    return Math.min(LONGEST_SERVICE, Math.max(machine.scaled(SHORTEST_SERVICE), share));
  }

  serviceTime(busy: number): number {
    let time = 0;
    for (const port of this.#onCpu) if (port.connected) time += this.#timeOf(port, busy);
    return time;
  }

  service(busy: number): void {
    const { cpu, rack, status } = this.machine;
    // In the normal response mode an interrupt waits for Host Link servicing.
    const interruptible = status.setup.highSpeedInterrupts;
    if (rack.hostLinkTime > 0) cpu.spend(rack.hostLinkTime, interruptible);
    for (const port of this.#onUnits) port.service();
    for (const port of this.#onCpu) {
      if (port.connected) {
        cpu.spend(this.#timeOf(port, busy), interruptible);
        rack.advance(cpu.now);
      }
      port.service();
    }
  }

  nextAction(): number {
    let time = NEVER;
    if (this.machine.status.powered) for (const port of this.all) time = Math.min(time, port.nextAction());
    return time;
  }

  /** Whether a port of the Board, or else one of the CPU, has a setting out of range. */
  hasBadSettings(board: boolean): boolean {
    const { memory } = this.machine;
    const ports = this.#onCpu.filter(({ owner }) => (owner !== undefined) === board);
    const bad = ports.some((port) => port.hasBadSettings);
    for (const { layout, hasBadSettings } of ports)
      if (layout.badSetupFlag) memory.writeBit(layout.badSetupFlag, hasBadSettings);
    if (board && ports.length > 0) memory.writeBit(BAD_BOARD_SETUP, bad);
    return bad;
  }

  notify(): void {
    for (const port of this.all) port.serviceDue = true;
  }

  noteSetupChange(): void {
    for (const port of this.all) port.stale = true;
  }

  powerUp(): void {
    for (const port of this.all) port.start();
  }

  powerDown(): void {
    for (const port of this.all) port.stop();
  }

  save(): PortState[] {
    return this.all.map((port) => port.save());
  }

  restore(states: readonly PortState[]): void {
    for (const [index, port] of this.all.entries()) port.restore(states[index] as PortState);
  }
}
