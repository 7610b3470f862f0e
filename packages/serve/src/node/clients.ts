/** A TCP server whose clients can stall neither the scan nor each other, whatever they do. */

import { createServer, type Socket } from "node:net";
import { type Endpoint, listen, type Service } from "./listen";

export const CLIENT_LIMITS = {
  /** With more, the one that has been silent longest is dropped. */
  connections: 32,
  /** What one client can send: in a burst, and in each second. The rest waits in its own socket. */
  burstBytes: 1024,
  bytesASecond: 32_768,
  /** A client that leaves more than this unread is dropped. */
  unreadBytes: 262_144,
  /** How long replies are still sent to a client that has finished sending, in milliseconds. */
  lingering: 1000,
} as const;

interface Client {
  readonly id: number;
  send(bytes: Uint8Array): void;
  drop(): void;
}

interface Handlers {
  received(client: Client, bytes: Buffer): void;
  gone(client: Client): void;
}

const RETRY = 10;
let lastId = 0;

class Connection implements Client {
  readonly id = ++lastId;
  heardAt = performance.now();
  #allowance: number = CLIENT_LIMITS.burstBytes;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly socket: Socket,
    readonly handlers: Handlers,
  ) {
    socket.on("readable", () => this.#timer ?? this.#read());
    socket.on("end", () => setTimeout(() => socket.end(() => this.drop()), CLIENT_LIMITS.lingering).unref());
    socket.on("error", () => this.drop());
    socket.on("close", () => {
      clearTimeout(this.#timer);
      handlers.gone(this);
    });
  }

  #read(): void {
    const { socket } = this;
    const now = performance.now();
    this.#allowance = Math.min(
      CLIENT_LIMITS.burstBytes,
      this.#allowance + ((now - this.heardAt) * CLIENT_LIMITS.bytesASecond) / 1000,
    );
    [this.heardAt, this.#timer] = [now, undefined];
    const size = Math.min(socket.readableLength, Math.floor(this.#allowance));
    const bytes: Buffer | null = socket.read(size);
    this.#allowance -= bytes?.length ?? 0;
    if (bytes) this.handlers.received(this, bytes);
    if (socket.readableLength > 0) this.#timer = setTimeout(() => this.#read(), RETRY);
    else socket.read(0);
  }

  send(bytes: Uint8Array): void {
    if (this.socket.writableLength > CLIENT_LIMITS.unreadBytes) this.drop();
    else if (this.socket.writable) this.socket.write(bytes);
  }

  drop(): void {
    this.socket.destroy();
  }
}

export async function serveClients(
  endpoint: Endpoint,
  handlers: Handlers,
): Promise<Service & { readonly clients: ReadonlyMap<number, Client> }> {
  const clients = new Map<number, Connection>();
  const server = createServer({ allowHalfOpen: true, noDelay: true, keepAlive: true }, (socket) => {
    if (clients.size >= CLIENT_LIMITS.connections) {
      const [first] = [...clients.values()].sort(
        (a, b) => Number(b.socket.readableEnded) - Number(a.socket.readableEnded) || a.heardAt - b.heardAt,
      );
      clients.delete(first?.id ?? 0);
      first?.drop();
    }
    const client = new Connection(socket, handlers);
    clients.set(client.id, client);
    socket.on("close", () => clients.delete(client.id));
  });
  const port = await listen(server, endpoint);
  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      for (const client of clients.values()) client.drop();
    });
  return { port, clients, close };
}
