// Host Link over loopback, against `rungback serve` in a process of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { CLI, check, figure, folder, median, row } from "./measure.mjs";

const [CLIENTS, READS] = [8, 10_000];

const framed = (text) =>
  `${text}${[...text]
    .reduce((sum, character) => sum ^ character.charCodeAt(0), 0)
    .toString(16)
    .toUpperCase()
    .padStart(2, "0")}*\r`;

async function client(port) {
  const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
  await once(socket, "connect");
  const ask = async (command) => {
    socket.write(framed(command));
    let reply = "";
    while (!reply.endsWith("\r")) reply += (await once(socket, "data"))[0];
    return reply;
  };
  return { ask, close: () => socket.destroy() };
}

/** The twin's calendar clock, in seconds, at the moment at which it ticks. */
async function nextTick({ ask }) {
  const read = async () => (await ask("@00RJ00180001")).slice(7, 11);
  const first = await read();
  let shown = first;
  while (shown === first) shown = await read();
  return { real: performance.now() / 1000, simulated: 60 * Number(shown.slice(0, 2)) + Number(shown.slice(2)) };
}

export async function hostLink() {
  const server = spawn(process.execPath, [
    CLI,
    "serve",
    join(folder, "line-80.txt"),
    "--set",
    "00000=on",
    "--host-link",
    "0",
    "--record",
    join(folder, "served.mcap"),
  ]);
  const port = Number(/:(\d+)/.exec(await once(server.stderr, "data"))[1]);
  const clients = await Promise.all(Array.from({ length: CLIENTS }, () => client(port)));
  const start = await nextTick(clients[0]);
  const times = [];
  await Promise.all(
    clients.map(async ({ ask }, number) => {
      const [address, value] = [`${3000 + number}`, `${number}`.repeat(4)];
      await ask(`@00WD${address}${value}`);
      for (let read = 0; read < READS / CLIENTS; read++) {
        const asked = performance.now();
        check((await ask(`@00RD${address}0001`)) === framed(`@00RD00${value}`), "a reply was crossed");
        times.push(performance.now() - asked);
      }
    }),
  );
  const end = await nextTick(clients[0]);
  for (const { close } of clients) close();
  server.kill("SIGINT");
  await once(server, "exit");
  check(times.length === READS, "a reply was lost");
  return [
    row(
      "10,000 Host Link reads from 8 clients: the 99th percentile",
      `median ${figure(median(times))} ms`,
      times.sort((a, b) => a - b)[0.99 * READS],
      "ms",
      "<= 20",
    ),
    row(
      "  the twin's clock against the wall clock",
      "",
      (end.simulated - start.simulated) / (end.real - start.real),
      "times",
      ">= 0.99",
    ),
  ];
}
