import { once } from "node:events";
import { connect } from "node:net";
import { frame } from "@rungback/host-link";
import fc from "fast-check";
import { createTwin, pace, readRecording, recordingBytes } from "rungback";
import { afterEach, describe, expect, test, vi } from "vitest";
import { answerModbus } from "./modbus";
import { ModbusMap } from "./modbus-map";
import { CLIENT_LIMITS, tieToDevice, tieToTcp } from "./node";

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

async function serve(...memories) {
  const twins = memories.map((memory) => createTwin({ program: "END", memory }));
  const server = await tieToTcp(
    twins.map((twin) => ({ twin, port: "rs232c" })),
    { port: 0 },
  );
  const pacings = twins.map((twin) => pace(twin));
  cleanUps.push(server.close, ...pacings.map(({ stop }) => stop));
  async function client() {
    const socket = connect(server.port, "127.0.0.1")
      .setEncoding("latin1")
      .on("error", () => {});
    cleanUps.push(() => socket.destroy());
    await once(socket, "connect");
    async function ask(bytes) {
      socket.write(bytes, "latin1");
      let reply = "";
      while (!reply.endsWith("\r")) reply += (await once(socket, "data"))[0];
      return reply;
    }
    return { socket, ask };
  }
  return { twins, server, client };
}
const [READ, ANSWER] = [frame("@00RD00000001"), frame("@00RD001234")];

describe("a port on TCP", () => {
  test("two PLCs share a line by node number, and the exchange replays", async () => {
    const { twins, client } = await serve({ "DM 0000": "1234" }, { "DM 0000": "5678", "DM 6648": "0007" });
    const { ask } = await client();
    expect([await ask(READ), await ask(frame("@07RD00000001")), await ask(frame("@00WD0001BEEF"))]).toEqual([
      ANSWER,
      frame("@07RD005678"),
      frame("@00WD00"),
    ]);
    const saved = readRecording(recordingBytes(twins[0])).of();
    expect(String(saved.why("DM 0001"))).toMatch(/became BEEF.*\n.*received "@00WD0001BEEF/);
  });

  test("clients that stop in mid-frame, flood, stay silent or vanish do not disturb another", async () => {
    const { client } = await serve({ "DM 0000": "1234" });
    const [halting, flooding, dividing, vanishing, good] = await Promise.all([1, 2, 3, 4, 5].map(client));
    halting.socket.write(READ.slice(0, 6));
    flooding.socket.pause().write(frame("@00RD00000030").repeat(200_000));
    expect(await dividing.ask(frame("@00RD00000100"))).not.toContain("*");
    vanishing.socket.write(READ, () => vanishing.socket.resetAndDestroy());
    for (let read = 0; read < 30; read++) expect(await good.ask(READ)).toBe(ANSWER);
    expect(await halting.ask(READ.slice(6))).toBe(ANSWER);
  });

  test("a host may connect anew for each request, and close its sending side at once", async () => {
    const { client } = await serve({ "DM 0000": "1234" });
    for (let request = 0; request < 2 * CLIENT_LIMITS.connections; request++) {
      const { socket } = await client();
      expect((await once(socket.end(READ), "data"))[0]).toBe(ANSWER);
    }
  });

  test("past the limit of connections, the longest silent makes room", async () => {
    const { client } = await serve({ "DM 0000": "1234" });
    const first = await client();
    first.socket.resume();
    for (let count = 1; count < CLIENT_LIMITS.connections; count++) await client();
    expect(await (await client()).ask(READ)).toBe(ANSWER);
    await vi.waitFor(() => expect(first.socket.destroyed).toBe(true), 30_000);
  });

  test("a port in use and a missing device are clear errors", async () => {
    const {
      twins: [twin],
      server,
    } = await serve({});
    await expect(tieToTcp([{ twin, port: "peripheral" }], server)).rejects.toThrow(/TCP port \d+ is in use/);
    await expect(tieToDevice([{ twin, port: "rs232c" }], "no-such-device", () => {})).rejects.toThrow(
      /serial device no-such-device/,
    );
  });
});

describe("Modbus", () => {
  const units = [
    { model: "C200H-ID212", slot: 0 },
    { model: "C200H-OD212", slot: 1 },
    { model: "C200H-AD001", unit: 0 },
  ];
  const start = () =>
    createTwin({ program: "LD 00002\nOUT 00103\nEND", units, memory: { "DM 0001": "1234", "HR 00": "0005" } });
  const ask = (twin, hex) =>
    Buffer.from(answerModbus([new ModbusMap(twin)], 1, [...Buffer.from(hex.replaceAll(" ", ""), "hex")])).toString(
      "hex",
    );

  test("coils drive input terminals, discrete inputs show output terminals, and floats are analog terminals", () => {
    const twin = start();
    expect([ask(twin, "05 0002 ff00"), ask(twin, "10 c350 0002 04 4140 0000")]).toEqual(["050002ff00", "10c3500002"]);
    twin.run("50ms");
    expect([ask(twin, "02 0010 0008"), twin.get("101"), ask(twin, "04 c350 0002")]).toEqual([
      "020108",
      2000,
      "040441400000",
    ]);
  });

  test.each([
    ["03 2711 0001", "03021234"],
    ["01 3e80 0003", "010105"],
    ["03 2328 0001", "8302"],
    ["03 2711 007e", "8303"],
    ["06 00fd 0001", "8602"],
    ["2b 0e01 00", "ab01"],
  ])("%s is answered with %s", (request, response) => {
    expect(ask(start(), request)).toBe(response);
  });

  test("any request gets an answer of its own function", () => {
    const twin = start();
    const request = fc.tuple(
      fc.constantFrom(1, 2, 3, 4, 5, 6, 15, 16, 99),
      fc.nat(0xffff),
      fc.nat(5),
      fc.uint8Array({ maxLength: 9 }),
    );
    const property = fc.property(request, ([code, first, count, rest]) => {
      const [answered] = answerModbus([new ModbusMap(twin)], 1, [
        code,
        first >> 8,
        first & 0xff,
        0,
        count,
        ...(code < 15 ? [] : [rest.length, ...rest]),
      ]);
      expect(answered & 0x7f).toBe(code);
    });
    fc.assert(property, { numRuns: 2000 });
    expect(() => twin.scan()).not.toThrow();
  });
});
