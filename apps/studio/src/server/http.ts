/** Serves the page and its API on loopback, and only to that page. */

import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { formatMegabytes, isRungbackError, refuse } from "@rungback/ladder";
import { recordingBytes } from "@rungback/recorder";
import { LOOPBACK, listen, type Service } from "@rungback/serve/node";
import { apiOf } from "./api";
import type { Session } from "./session";

const LARGEST_REQUEST = 64 * 1024 * 1024;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
const HEADERS = {
  "content-security-policy":
    "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

/** Another site's page can send requests here, and by its own DNS can even pass for this host. */
function isOurs({ headers }: IncomingMessage, port: number): boolean {
  const {
    host = "",
    origin = `http://${host}`,
    "sec-fetch-site": site = "none",
    "sec-fetch-dest": destination,
  } = headers;
  return (
    [LOOPBACK, "localhost"].some((name) => host === `${name}:${port}`) &&
    origin === `http://${host}` &&
    (site === "none" || site === "same-origin" || destination === "document")
  );
}

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_REQUEST) chunks.push(chunk);
  }
  if (size > LARGEST_REQUEST)
    refuse(
      `Files of more than ${formatMegabytes(0.75 * LARGEST_REQUEST)} cannot be dropped here.`,
      "Start rungback studio with their path.",
    );
  return JSON.parse(Buffer.concat(chunks).toString());
}

export async function serveStudio(session: Session, pageFolder: string, wantedPort: number): Promise<Service> {
  const names = readdirSync(pageFolder, { recursive: true, encoding: "utf8" }).filter((name) => extname(name) in TYPES);
  const files = new Map(names.map((name) => [`/${name.replaceAll("\\", "/")}`, readFileSync(join(pageFolder, name))]));
  const methods = new Map(
    Object.entries(apiOf(session)).map(([name, method]) => [`/api/${name}`, method as (request: unknown) => unknown]),
  );

  async function answer(request: IncomingMessage): Promise<[status: number, type: string, body: string | Uint8Array]> {
    const path = request.url?.replace(/\?.*/, "").replace(/^\/$/, "/index.html") ?? "";
    const [file, method] = [files.get(path), methods.get(path)];
    const isNavigation =
      request.headers["sec-fetch-site"] !== undefined && request.headers["sec-fetch-site"] !== "same-origin";
    if (!isOurs(request, port) || (isNavigation && !file))
      return [403, "text/plain", "Studio answers only its own page, on this computer."];
    if (request.method === "GET" && file) return [200, TYPES[extname(path)] ?? "", file];
    if (request.method === "GET" && path === "/recording.mcap")
      return [200, "application/octet-stream", recordingBytes(session.branch.plant)];
    if (request.method !== "POST" || !method || request.headers["content-type"] !== "application/json")
      return [404, "text/plain", "There is nothing here."];
    return [200, "application/json", JSON.stringify(method(await bodyOf(request)) ?? null)];
  }

  const server = createServer((request: IncomingMessage, response: ServerResponse) => {
    answer(request)
      .catch(
        (error: Error) =>
          [
            400,
            "text/plain; charset=utf-8",
            isRungbackError(error) ? error.message : `The request failed: ${error.message}`,
          ] as const,
      )
      .then(([status, type, body]) => response.writeHead(status, { ...HEADERS, "content-type": type }).end(body));
  });
  const port = await listen(server, { port: wantedPort });
  return {
    port,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
