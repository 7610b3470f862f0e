// The commands themselves are pinned by test/conformance/host-link.yaml.
import fc from "fast-check";
import { createPlant, createTwin, readRecording, recordingBytes } from "rungback";
import { describe, expect, test } from "vitest";
import { frame } from "./frames";

/** Returns a function that sends bytes to a port, and gives what came back. */
function hostOf(twin, { port = "rs232c", paced = true, time = "1s" } = {}) {
  let heard = "";
  twin.input({ type: "connect", port, connected: true, paced });
  twin.changes$.subscribe((event) => {
    if (event.type === "port" && event.port === port && event.direction === "out") heard += event.bytes;
  });
  return (bytes) => {
    heard = "";
    twin.receive(port, bytes);
    twin.run(time);
    return heard;
  };
}
const [READ, ANSWER] = [frame("@00RD00000001"), frame("@00RD001234")];
const plc = (options = {}) =>
  createTwin({ program: "END", ...options, memory: { "DM 0000": "1234", ...options.memory } });

describe("Host Link", () => {
  test.each([
    ["rs232c", []],
    ["peripheral", []],
    ["A", [{ model: "C200HW-COM05" }]],
    ["B", [{ model: "C200HW-COM05" }]],
    ["hostlink1", [{ model: "C200H-LK201", level: 1 }]],
  ])("the port %s answers", (port, units) => {
    expect(hostOf(plc({ units }), { port })(READ)).toBe(ANSWER);
  });

  test("it takes CR LF, single bytes, and over a server noise before the @", () => {
    const ask = hostOf(plc(), { paced: false, time: "10ms" });
    expect([ask(`${READ}\n${READ}\n`), [...READ].map(ask).join(""), ask(`\0\xff junk@1${READ}`)]).toEqual([
      ANSWER + ANSWER,
      ANSWER,
      ANSWER,
    ]);
  });

  test("events say why a frame got no answer, and which FCS was expected", () => {
    const twin = plc();
    const notes = [];
    twin.changes$.subscribe(({ note }) => note && notes.push(note));
    const ask = hostOf(twin);
    for (const bytes of [frame("@05RD00000001"), "@00RD0000000100*\r"]) ask(bytes);
    expect(notes).toEqual([
      expect.stringMatching(/for node 05, and this is node 00/),
      expect.stringMatching(/it is 00, and 57 was expected/),
    ]);
  });

  test("RP and WP carry a program from one twin to another, and a foreign image is refused", () => {
    const ask = hostOf(plc({ program: "LD 00000\n@MOV #0042 DM 0001\nEND", cpu: "C200HE-CPU42" }), {
      paced: false,
      time: "3ms",
    });
    let image = ask(frame("@00RP")).slice(7, -3);
    for (let part = ""; !part.includes("*"); image += part.replace(/..\*?\r/, "")) part = ask("\r");
    const target = plc({ mode: "PROGRAM" });
    const write = hostOf(target);
    expect(write(frame("@00WP12345678"))).toBe(frame("@00WP19"));
    expect([write(frame(`@00WP${image.slice(0, 120)}`, false)), write(frame(image.slice(120, 240)))]).toEqual([
      "\r",
      frame("@00WP00"),
    ]);
    target.setMode("MONITOR");
    target.set("00000", true);
    target.scan();
    expect(target.get("DM 0001")).toBe(0x42);
  });

  test("random bytes and frames crash nothing, the next good frame is answered, and all of it replays", () => {
    const header = fc.constantFrom(
      ..."RR RD RE RG RC WD WR WG WE WC KS KR FK KC MS MF MI SC TS R# R$ R% W# W$ W% RP WP QQMR QQIR XZ ZZ".split(" "),
    );
    const field = fc.oneof(
      fc.constantFrom("0000", "0001", "9999", "00", "02", "CIO ", "TIM ", "DM  ", "CON ", "CH", ",", "52420001"),
      fc.string({ maxLength: 4 }),
    );
    const text = fc.array(field, { maxLength: 6 }).map((fields) => fields.join(""));
    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 400, size: "max" }).map((bytes) => String.fromCharCode(...bytes)),
      fc.tuple(header, text, fc.boolean()).map(([name, fields, last]) => frame(`@00${name}${fields}`, last)),
      fc.tuple(text, fc.boolean()).map((parts) => frame(...parts)),
    );
    const property = fc.property(fc.array(piece, { maxLength: 12 }), fc.boolean(), (pieces, paced) => {
      const twin = plc({ program: "LD 00000\nTIM 000 #0010\nEND" });
      const ask = hostOf(twin, { paced, time: paced ? "2s" : "5ms" });
      for (const bytes of pieces) ask(bytes);
      // As a host does after silence: end the line, and abort a divided exchange.
      ask("\r@**\r");
      expect(ask(frame("@00TSping"))).toBe(frame("@00TSping"));
      expect(readRecording(recordingBytes(twin)).of().at(twin.cycle).equals(twin.snapshot())).toBe(true);
    });
    fc.assert(property, { numRuns: 150 });
  });
});

describe("no-protocol mode", () => {
  test("RXD takes a frame without its codes, and TXD sends it back with them", () => {
    const program = "LD 26406\nMOV 265 DM 0009\nRXD DM 0010 #0000 DM 0009\nTXD DM 0010 #0001 DM 0009\nEND";
    const twin = plc({ program, memory: { "DM 6645": ["1000", "0000", "0000", "1100", "0302"] } });
    expect([hostOf(twin)("noise\x02ABCD\x03"), twin.words("DM 0010", 2), twin.get("26406")]).toEqual([
      "\x02BADC\x03",
      [0x4142, 0x4344],
      false,
    ]);
  });

  test("bytes after a complete frame overflow", () => {
    const twin = plc({ memory: { "DM 6645": ["1000", "0000", "0000", "2000"] } });
    hostOf(twin)("AB\r\nC");
    expect([twin.get("265"), twin.get("26406"), twin.get("26407")]).toEqual([2, true, true]);
  });

  test("STUP changes the port while the program runs, and refuses a missing port", () => {
    const program =
      "LD 00000\n@STUP 000 DM 0100\nAND 25503\nSET 20000\nLD 00000\n@STUP 001 DM 0100\nAND 25503\nSET 20001\nEND";
    const twin = plc({ program, memory: { "DM 0103": "0007" } });
    const ask = hostOf(twin);
    twin.set("00000", true);
    twin.scan(2);
    expect([ask(READ), ask(frame("@07RD00000001"))]).toEqual(["", frame("@07RD001234")]);
    expect(["DM 6648", "20000", "20001", "27504"].map((name) => twin.get(name))).toEqual([7, false, true, false]);
  });
});

describe("the one-to-one link", () => {
  const pair = (setting) =>
    createPlant({
      plcs: { master: plc({ memory: { "DM 6645": setting } }), slave: plc({ memory: { "DM 6645": "2000" } }) },
      links: [["master/rs232c", "slave/rs232c"]],
    });

  test.each([
    ["3000", 32],
    ["3100", 16],
    ["3200", 8],
  ])("with %s each end writes %i words", (setting, size) => {
    const plant = pair(setting);
    plant.set("master/LR 00", Array(64).fill(1));
    plant.set("slave/LR 00", Array(64).fill(2));
    plant.run("0.3s");
    const expected = (own) => Array.from({ length: 64 }, (_, word) => (word < size ? 1 : word < 2 * size ? 2 : own));
    expect(plant.names.map((name) => plant.plc(name).words("LR 00", 64))).toEqual([expected(1), expected(2)]);
  });

  test("a lost partner leaves its words and an error flag, until it returns", () => {
    const plant = pair("3200");
    plant.set("slave/LR 08", 5);
    const states = [true, false, true].map((on) => {
      plant.plc("slave").setPower(on);
      plant.run("1.5s");
      return [plant.get("master/LR 08"), plant.get("master/26404")];
    });
    expect(states).toEqual([
      [5, false],
      [5, true],
      [0, false],
    ]);
  });
});
