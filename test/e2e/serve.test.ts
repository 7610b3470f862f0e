import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { frame } from "@rungback/host-link";
import { expect, onTestFinished, test, vi } from "vitest";
import { rungback, scratch, start, tool } from "../support/cli";

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
const portOf = ({ stderr }, title) => Number(new RegExp(`${title} on 127.0.0.1:(\\d+)`).exec(stderr)[1]);

async function ask(port, bytes) {
  const socket = connect(port, "127.0.0.1").setEncoding("latin1");
  const [reply] = await once(socket.end(bytes), "data");
  socket.destroy();
  return reply;
}

test.skipIf(process.platform === "win32")(
  "Ctrl-C closes the recording, the exchange replays, and retained memory comes back",
  async () => {
    const folder = scratch();
    const serve = (...more) =>
      start(folder, "serve", "examples/starter", "--host-link", "0", "--retain", "kept.csv", ...more);
    const first = await serve("--trace", "--record", "scada.mcap");
    for (const command of ["@00WD01001234", "@00WR02000001"])
      expect(await ask(portOf(first, "Host Link"), frame(command))).toBe(frame(`${command.slice(0, 5)}00`));
    expect(await first.stop()).toBe(0);
    expect(first.stdout).toMatch(/rs232c <- @00WD01001234..\*<CR> \(WD \(write DM\): done\)\n.*rs232c -> @00WD00/);
    expect(rungback(folder, "why", "scada.mcap", "DM0100")).toMatchObject({
      stdout: expect.stringMatching(/received "@00WD01001234/),
      stderr: "",
    });

    const port = portOf(await serve(), "Host Link");
    expect([await ask(port, frame("@00RD01000001")), await ask(port, frame("@00RR02000001"))]).toEqual([
      frame("@00RD001234"),
      frame("@00RR000000"),
    ]);
  },
);

const mbpoll = tool("Modbus", "mbpoll");
test.skipIf(!mbpoll)("mbpoll can be the plant", async () => {
  const folder = scratch();
  const server = await start(folder, "serve", "examples/starter", "--unit", "C200H-AD001,unit=0", "--modbus", "0");
  const poll = async (options, ...values) =>
    (
      await promisify(execFile)(mbpoll, [
        "-0",
        "-1",
        "-o",
        "10",
        "-p",
        String(portOf(server, "Modbus TCP")),
        ...options.split(" "),
        "127.0.0.1",
        ...values,
      ])
    ).stdout;
  await poll("-t 0 -r 0", "1");
  await poll("-t 4:float -B -r 50000", "12");
  await poll("-t 4 -r 10005", "4660", "22136");
  await eventually(async () => expect(await poll("-t 1 -r 16")).toMatch(/\[16\]:\s+1/));
  await eventually(async () => expect(await poll("-t 4 -r 101")).toMatch(/\[101\]:\s+2000/));
  expect(await poll("-t 4:hex -r 10005 -c 2")).toMatch(/0x1234\s+\[10006\]:\s+0x5678/);
  await expect(poll("-t 4 -r 9000")).rejects.toThrow(/Illegal data address/);
});

const socat = tool("serial devices", "socat");
test.skipIf(!socat)("a protocol macro drives an instrument on a serial device", async () => {
  const folder = scratch();
  const instrument = spawn(socat, ["pty,raw,echo=0,link=tty", "stdio"], { cwd: folder });
  onTestFinished(() => void instrument.kill());
  let heard = "";
  instrument.stdout.on("data", (bytes) => {
    heard += bytes;
    if (heard.endsWith(frame("@001000000"))) instrument.stdin.write(frame("@00100000321"));
  });
  await eventually(() => expect(existsSync(join(folder, "tty"))).toBe(true));
  const project =
    "program: examples/temperature-controller/polling.txt\nmemory: { DM 6555: 6000, ReadRequest: [2, 0] }\nunits: [{ model: C200HW-COM06 }]";
  writeFileSync(join(folder, "rungback.yaml"), project);
  const server = await start(folder, "serve", "--tie", `A=${join(folder, "tty")}`, "--host-link", "0");
  await eventually(async () =>
    expect(await ask(portOf(server, "Host Link"), frame("@00RD00110001"))).toBe(frame("@00RD000321")),
  );
});
