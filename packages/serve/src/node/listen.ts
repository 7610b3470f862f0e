/** Listening, with errors that say what to do. */

import type { AddressInfo, Server } from "node:net";
import { RungbackError } from "@rungback/ladder";

export const LOOPBACK = "127.0.0.1";

export interface Endpoint {
  /** 0 takes any free port. */
  readonly port: number;
  /** Loopback unless given. */
  readonly host?: string;
}

export interface Service {
  /** The TCP port, once it is known. */
  readonly port: number;
  close(): Promise<void>;
}

export function listen(server: Server, { port, host = LOOPBACK }: Endpoint): Promise<number> {
  const causes: Readonly<Record<string, string>> = {
    EADDRINUSE: `TCP port ${port} is in use. Stop the program that has it, or choose another.`,
    EACCES: `TCP port ${port} needs more rights. Choose one above 1023.`,
    EADDRNOTAVAIL: `This computer has no address ${host}.`,
  };
  return new Promise((resolve, reject) => {
    server.on("error", (error: NodeJS.ErrnoException) =>
      reject(new RungbackError(causes[error.code ?? ""] ?? `Cannot listen on ${host}:${port}: ${error.message}`)),
    );
    server.listen(port, host, () => resolve((server.address() as AddressInfo).port));
  });
}
