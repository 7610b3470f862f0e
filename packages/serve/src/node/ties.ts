/** Ties ports of PLCs to the outside: a TCP port, or a serial device. Every byte that arrives is a recorded input. */

import { existsSync } from "node:fs";
import { machineOf } from "@rungback/core";
import { hangUp } from "@rungback/host-link";
import { RungbackError, refuse } from "@rungback/ladder";
import type { Twin } from "@rungback/recorder";
import { Subscription } from "rxjs";
import type { SerialPort } from "serialport";
import { serveClients } from "./clients";
import type { Endpoint, Service } from "./listen";

/** Several of these share a line, as PLCs with different node numbers do. */
export interface PlcPort {
  readonly twin: Twin;
  readonly port: string;
}

class Line {
  readonly ports: readonly PlcPort[];
  readonly #subscription = new Subscription();

  constructor(ports: readonly PlcPort[]) {
    this.ports = ports.map(({ twin, port }) => ({ twin, port: machineOf(twin).ports.get(port).name }));
  }

  /** The outside has its own speed, so inside the twin bytes take no time. */
  connect(send: (bytes: Buffer, channel: number | undefined) => void): void {
    for (const { twin, port } of this.ports) {
      twin.input({ type: "connect", port, connected: true, paced: false });
      const sending = twin.changes$.subscribe((event) => {
        if (event.type === "port" && event.port === port && event.direction === "out" && event.bytes)
          send(Buffer.from(event.bytes, "latin1"), event.channel);
      });
      this.#subscription.add(sending);
    }
  }

  receive(bytes: Buffer, channel?: number): void {
    for (const { twin, port } of this.#live)
      twin.input({ type: "receive", port, bytes: bytes.toString("latin1"), channel });
  }

  hangUp(channel: number): void {
    for (const { twin, port } of this.#live) twin.send(port, hangUp(channel));
  }

  get #live(): readonly PlcPort[] {
    return this.#subscription.closed ? [] : this.ports.filter(({ twin }) => !machineOf(twin).failure);
  }

  close(): void {
    this.#subscription.unsubscribe();
  }
}

export async function tieToTcp(ports: readonly PlcPort[], endpoint: Endpoint): Promise<Service> {
  const line = new Line(ports);
  const server = await serveClients(endpoint, {
    received: ({ id }, bytes) => line.receive(bytes, id),
    gone: ({ id }) => line.hangUp(id),
  });
  line.connect((bytes, channel) => {
    for (const client of channel === undefined ? server.clients.values() : [server.clients.get(channel)])
      client?.send(bytes);
  });
  return {
    port: server.port,
    close() {
      line.close();
      return server.close();
    },
  };
}

const MOST_UNSENT = 65_536;

async function openDevice(path: string, { twin, port }: PlcPort): Promise<SerialPort> {
  if (process.platform !== "win32" && !existsSync(path)) refuse(`There is no serial device ${path}.`);
  const library = await import("serialport").catch(() =>
    refuse("Serial devices need the optional package serialport.", "Run: npm install serialport"),
  );
  const { baudRate, dataBits, parity, stopBits } = machineOf(twin).ports.get(port).settings;
  const open = (format: object) =>
    new Promise<SerialPort>((resolve, reject) => {
      const device = new library.SerialPort({ path, baudRate, ...format }, (error) =>
        error ? reject(error) : resolve(device),
      );
    });
  // A pseudo-terminal cannot hold seven data bits or a parity.
  return open({ dataBits, parity, stopBits })
    .catch((error: Error) => (/invalid argument/i.test(error.message) ? open({}) : Promise.reject(error)))
    .catch((error: Error) =>
      Promise.reject(new RungbackError(`The serial device ${path} cannot be opened: ${error.message}`)),
    );
}

/** The device takes the speed and format that the first port has now. `onLost` hears if it goes away. */
export async function tieToDevice(
  ports: readonly PlcPort[],
  path: string,
  onLost: (message: string) => void,
): Promise<Pick<Service, "close">> {
  const line = new Line(ports);
  const device = await openDevice(path, line.ports[0] as PlcPort);
  device.on("data", (bytes: Buffer) => line.receive(bytes));
  for (const event of ["error", "close"])
    device.on(event, (error?: Error) => error && onLost(`The serial device ${path} was lost: ${error.message}`));
  line.connect((bytes) => device.isOpen && device.writableLength < MOST_UNSENT && device.write(bytes));
  return {
    close() {
      line.close();
      return new Promise((resolve) => device.close(() => resolve()));
    },
  };
}
