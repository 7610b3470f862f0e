/** The cables and networks between the PLCs of a plant. What one sends becomes a timed, recorded input of another. */

import { BROADCAST, type Broadcast, type Input, machineOf, type TwinEvent } from "@rungback/core";
import { refuse } from "@rungback/ladder";
import { onBehalfOf, splitName, type Twin } from "@rungback/recorder";

/** Two ports, each as `plc/port`. */
export type Cable = readonly [string, string];

interface End {
  readonly twin: Twin;
  /** A port, or a Unit. */
  readonly name: string;
}

export class Wiring {
  readonly #partners = new Map<string, End>();
  readonly #buses = new Map<string, End[]>();
  #outbox: { twin: Twin; input: Input; origin: { plc: string; cycle: number } }[] = [];

  constructor(twins: ReadonlyMap<string, Twin>, cables: readonly Cable[]) {
    const plcNames = new Map([...twins].map(([name, twin]) => [twin, name]));
    for (const cable of cables) {
      const [a, b] = cable.map((text): End => {
        const [twin, port] = splitName(twins, text);
        return { twin, name: machineOf(twin).ports.get(port).name };
      }) as [End, End];
      for (const [end, partner] of [
        [a, b],
        [b, a],
      ] as const) {
        const key = `${plcNames.get(end.twin)}/${end.name}`;
        if (this.#partners.has(key)) refuse(`The port ${key} has two cables.`);
        this.#partners.set(key, partner);
      }
    }
    for (const twin of twins.values()) {
      for (const { name, definition, settings } of machineOf(twin).rack.units) {
        const bus = definition.bus?.(settings);
        if (bus !== undefined) this.#buses.set(bus, [...(this.#buses.get(bus) ?? []), { twin, name }]);
      }
    }
    if (this.exists)
      for (const [name, twin] of twins) twin.changes$.subscribe((event) => this.#collect(name, twin, event));
    // Only now, because an input also delivers what a port sent as it powered up.
    for (const { twin, name: port } of this.#partners.values())
      if (!machineOf(twin).ports.get(port).connected) twin.input({ type: "connect", port, connected: true });
  }

  get exists(): boolean {
    return this.#partners.size > 0 || [...this.#buses.values()].some((members) => members.length > 1);
  }

  #collect(plc: string, sender: Twin, event: TwinEvent): void {
    const origin = { plc, cycle: event.cycle };
    if (event.type === "unit" && event.name === BROADCAST) {
      const { bus, message, at } = event.data as unknown as Broadcast;
      for (const { twin, name } of this.#buses.get(bus) ?? []) {
        if (twin !== sender || name !== event.unit)
          this.#outbox.push({ twin, origin, input: { type: "message", to: name, message, at } });
      }
    }
    const partner =
      event.type === "port" && event.direction === "out" ? this.#partners.get(`${plc}/${event.port}`) : undefined;
    if (event.type !== "port" || !partner) return;
    const { bytes, message, until = event.time } = event;
    const start = until - (bytes?.length ?? 0) * machineOf(sender).ports.get(event.port).settings.characterTime;
    const input: Input =
      bytes === undefined
        ? { type: "message", to: partner.name, message, at: until }
        : { type: "receive", port: partner.name, bytes, at: Math.max(start, event.time) };
    this.#outbox.push({ twin: partner.twin, origin, input });
  }

  /** Hands over all that was sent since the last time. The order depends on the PLCs, never on how time was sliced. */
  exchange(order: ReadonlyMap<string, number>): void {
    if (this.#outbox.length === 0) return;
    const deliveries = this.#outbox.sort((a, b) => (order.get(a.origin.plc) ?? 0) - (order.get(b.origin.plc) ?? 0));
    this.#outbox = [];
    for (const { twin, input, origin } of deliveries) onBehalfOf(origin, twin, () => twin.input(input));
  }
}
