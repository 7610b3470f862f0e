import { createTwin } from "rungback";
import { describe, expect, test } from "vitest";

const bytes = (hex) => hex.replace(/(\w\w) ?/g, (_, pair) => String.fromCharCode(Number.parseInt(pair, 16)));
const words = (text) => text.split(" ").map((word) => Number.parseInt(word, 16));

/** Starts a sequence on port A. Each frame that goes out gets the next of `replies`; null is silence. */
function start(number, source, { replies = [], sequences, model = "C200HW-COM06", rungs = "", ...options } = {}) {
  const twin = createTwin({
    program: `LD 00000\n@PMCR #1${number} DM 0000 DM 0050\nAND 25503\nSET 20000\n${rungs}\nEND`,
    units: [{ model, ...(sequences && { sequences }) }],
    ...options,
    memory: { "DM 6555": "6000", "DM 0000": words(source), ...options.memory },
  });
  const sent = [];
  twin.changes$.subscribe((event) => {
    if (event.type !== "port" || event.direction !== "out") return;
    const reply = replies[sent.length];
    sent.push({ bytes: event.bytes, time: event.time / 1e9 });
    if (reply) twin.input({ type: "receive", port: "A", bytes: reply, at: event.until + 5e6 });
  });
  twin.set("00000", true);
  twin.scan(1);
  return { twin, sent, frames: () => sent.map((frame) => frame.bytes) };
}
function finish(...args) {
  const run = start(...args);
  run.twin.run("1min");
  expect(run.twin.get("28908")).toBe(false);
  return run;
}
const own = (steps, more = {}) => [{ number: 100, Tr: "1s", Tfr: "1s", steps, ...more }];
const outcome = (twin) => ({ ended: twin.get("28910"), aborted: twin.get("28307"), line: twin.get("283") & 15 });

describe("the standard protocols", () => {
  test.each([
    ["000", "0002 0000", ["@00100000071*\r"], ["@0010000025076*\r"], "0002 0250"],
    ["000", "0002 0012", ["@12100000072*\r"], ["@1210000F01500*\r"], "0002 F015"],
    [
      "000",
      "0002 0000",
      ["@00100000071*\r", "@00100000071*\r"],
      ["@0010000025077*\r", "@0010000025076*\r"],
      "0002 0250",
    ],
    [
      "005",
      "0002 0000",
      ["@00119000079*\r", "@00120000073*\r", "@00121000072*\r"],
      ["@0011900008071*\r", "@0012000023371*\r", "@0012100004076*\r"],
      "0004 0080 0233 0040",
    ],
    ["050", "0003 0000 0150", ["@00201015077*\r"], ["@0020100015077*\r"], "0000"],
    ["212", "0002 0000", ["@00RX014B*\r"], ["@00RX00025000004D*\r"], "0003 0250 0000"],
    ["561", "0010 0016 4154 4454 3033 2D30 3132 332D 3435 3637", ["ATDT03-0123-4567\r"], ["1\r"], "0000"],
    ["561", "0008 0011 4154 4454 3031 2D32 3334 3500", ["ATDT01-2345\r"], ["12\r"], "0000"],
    [
      "553",
      "0009 0014 5448 4953 2049 5320 5341 4D50 4C45",
      ["THIS IS SAMPLE\r"],
      ["RETURN OK\r"],
      "0006 5245 5455 524E 204F 4B00",
    ],
    ["590", "0001", ["+++", "ATH\r"], ["0\r", "0\r"], "0000"],
  ])("sequence %s with S = %s", (number, source, commands, replies, stored) => {
    const { twin, frames } = finish(number, source, { replies });
    expect(frames()).toEqual(commands);
    expect(twin.words("DM 0050", words(stored).length)).toEqual(words(stored));
    expect(outcome(twin)).toEqual({ ended: true, aborted: false, line: 0 });
  });

  test("a silent controller is asked four times, 3 s apart, and D stays as it was", () => {
    const { twin, sent } = finish("000", "0002 0000", { memory: { "DM 0050": ["1111", "2222"] } });
    expect(sent.map(({ time }) => Math.round(time))).toEqual([0, 3, 6, 9]);
    expect(twin.history.at(twin.history.previousChange("28908")).time / 1e9).toBeCloseTo(12.1, 0);
    expect([twin.words("DM 0050", 2), twin.get("28909")]).toEqual([[0x1111, 0x2222], true]);
    expect(outcome(twin)).toEqual({ ended: false, aborted: true, line: 5 });
  });

  test("a silent modem is asked three times, 11 s apart", () => {
    expect(finish("550", "0003 0002 4154").sent.map(({ time }) => Math.round(time))).toEqual([0, 11, 22]);
  });
});

describe("sequences of a user's own", () => {
  const MODBUS = {
    address: "~(R(3N+2),1)",
    length: { bytes: 1 },
    check: { code: "CRC-16", initial: "FFFF", reversed: true },
  };

  test("Modbus RTU writes to two slaves by the repeat counter", () => {
    const steps = [
      { send: "<a> + [1000010002] + <l> + (R(3N+3),4) + <c>", receive: "<a> + [1000010002] + <c>", repeat: 2 },
    ];
    const replies = ["01 10 00 01 00 02 10 08", "02 10 00 01 00 02 10 3B"].map(bytes);
    const { twin, frames } = finish("100", "0008 0002 0001 0001 0258 0002 0000 0000", {
      sequences: own(steps, MODBUS),
      replies,
    });
    expect(frames()).toEqual(
      ["01 10 00 01 00 02 04 00 01 02 58 63 39", "02 10 00 01 00 02 04 00 00 00 00 3D 27"].map(bytes),
    );
    expect([outcome(twin).ended, twin.get("284")]).toEqual([true, 2]);
  });

  test.each([
    ["(R(1),3)", bytes("12 34 56")],
    ["~(R(1),1)", bytes("34")],
    ["~(R(1),3)", bytes("34 12 78")],
    ["$(R(1),2)", "34"],
    ["$(R(1),4)", "1234"],
    ["$(R(1),8)", "56781234"],
    ["STX + $(2N+10,2) + ETX", "\x020A\x03"],
    ["$(R(DM 0002),4)", "5678"],
  ])("%s", (send, frame) => {
    expect(finish("100", "0003 1234 5678", { sequences: own([{ send }]) }).frames()).toEqual([frame]);
  });

  test.each([
    [{ code: "LRC" }, "31"],
    [{ code: "SUM" }, "DD"],
    [{ code: "SUM", bytes: 2 }, "01DD"],
    [{ code: "LRC2" }, "23"],
    [{ code: "SUM2" }, "23"],
    [{ code: "SUM1" }, "22"],
    [{ code: "CRC-16" }, "BB3D"],
    [{ code: "CRC-16", initial: "FFFF" }, "4B37"],
    [{ code: "CRC-CCITT" }, "31C3"],
  ])("the check code %j of 123456789 is %s", (check, code) => {
    const sequences = own([{ send: '"123456789" + <c>', check: { ...check, form: "ascii" } }]);
    expect(finish("100", "0001", { sequences }).frames()).toEqual([`123456789${code}`]);
  });

  test("R(2N+6) reads S+6, S+8 and S+10", () => {
    const sequences = own([{ send: "$(R(2N+6),2)", repeat: 3 }]);
    expect(finish("100", "0011 1 2 3 4 5 6 7 8 9 10", { sequences }).frames()).toEqual(["06", "08", "10"]);
  });

  test.each([
    ["OK12\r", 0x8000, 0x12, ["?", "thanks"]],
    ["NO\r", 0x8001, 0, ["?"]],
    ["OKxy\r", 0x800f, 0, ["?", "pardon"]],
  ])("a matrix takes %j its own way", (reply, reception, value, expected) => {
    const matrix = [{ receive: '"OK" + &(W(1),2) + <t>' }, { receive: '"NO" + <t>', next: "end" }];
    const steps = [{ send: '"?"', matrix, other: "goto 2" }, { send: '"thanks"', next: "end" }, { send: '"pardon"' }];
    const { twin, frames } = finish("100", "0001", { sequences: own(steps, { terminator: "CR" }), replies: [reply] });
    expect([twin.get("287"), twin.get("DM 0051"), frames()]).toEqual([reception, value, expected]);
  });

  test("link words are read and written where they lie, and a reception calls its subroutine", () => {
    const linkWords = { O1: { first: "HR 10", length: 2 }, I1: { first: "LR 05", length: 2 } };
    const sequences = own([{ send: "$(R(O1+1),4)", receive: "&(W(I1+1),4)" }], { linkWords, interrupt: 20 });
    const rungs = "SBN 020\nLD 25313\nMOV LR 06 DM 0090\nRET";
    const { twin, frames } = finish("100", "0001", {
      sequences,
      rungs,
      replies: ["BEEF"],
      memory: { "HR 11": "1234" },
    });
    expect([frames(), twin.get("DM 0090")]).toEqual([["1234"], 0xbeef]);
  });

  test.each([
    ["a wrong check code", { receive: '"A" + <c>', check: { code: "LRC" } }, "Az", 6],
    ["a frame that does not match", { receive: '"A"' }, "B", 7],
    ["a frame that never ends", { receive: '"A" + CR' }, "A", 5],
  ])("%s aborts with its line error", (_, step, reply, line) => {
    const { twin } = finish("100", "0001", { sequences: own([{ send: '"?"', ...step }]), replies: [reply] });
    expect(outcome(twin)).toEqual({ ended: false, aborted: true, line });
  });

  test.each([
    [2, "999", {}],
    [1, "000", { model: "C200HW-COM02" }],
    [3, "100", { sequences: own([{ send: "(R(5),2)" }]) }],
    [4, "100", { sequences: own([{ send: '"A"', next: "goto 7" }]) }],
  ])("macro error code %i", (code, number, options) => {
    const { twin } = finish(number, "0001", options);
    expect([twin.get("286") >> 8, twin.get("26812"), twin.errors[0].code]).toEqual([code, true, "9C"]);
  });

  test("a slip in a message is reported with its place", () => {
    expect(() => start("100", "0001", { sequences: own([{ send: '"A" + <c>' }, { send: "(W(1),2)" }]) })).toThrow(
      /steps\[0\]\.send.*no check is defined.*\n.*steps\[1\]\.send.*belong in a message that is received/,
    );
  });
});

describe("PMCR", () => {
  test("a second one turns ER ON, and leaves the running sequence alone", () => {
    const rungs = "LD 00000\n@PMCR #1005 DM 0000 DM 0060\nAND 25503\nSET 20001";
    const { twin, frames } = finish("000", "0002 0000", { rungs, replies: ["@0010000025076*\r"] });
    expect([twin.get("20000"), twin.get("20001"), frames().length, twin.get("DM 0051")]).toEqual([
      false,
      true,
      1,
      0x250,
    ]);
  });

  test.each([
    ["no Board", { units: [] }],
    ["a port in another mode", { memory: { "DM 6555": "0000" } }],
    ["a count that is not BCD", { memory: { "DM 0000": "000A" } }],
  ])("with %s it turns ER ON and sends nothing", (_, options) => {
    const { twin, sent } = finish("000", "0002 0000", options);
    expect([twin.get("20000"), sent]).toEqual([true, []]);
  });

  test("the forced abort bit stops a sequence at once", () => {
    const { twin } = start("000", "0002 0000");
    twin.set("28911", true);
    twin.scan(2);
    expect([twin.get("28908"), twin.get("28307")]).toEqual([false, true]);
  });

  test.each([
    ["0003", 9600, 11],
    ["0800", 1200, 10],
  ])("with the line setting %s bytes take their time", (setting, rate, bits) => {
    const { twin } = start("100", "0001", {
      sequences: own([{ send: `"${"x".repeat(96)}"` }]),
      memory: { "DM 6555": "6001", "DM 6556": setting === "0003" ? "0303" : setting },
    });
    twin.run("2s");
    const ended = twin.history.at(twin.history.previousChange("28908")).time / 1e9;
    expect(Math.abs(ended - (96 * bits) / rate)).toBeLessThan(0.005);
  });

  test("a fork in the middle of an exchange with a scripted device ends as the original does", () => {
    const device = {
      model: "SERIAL-DEVICE",
      port: "A",
      name: "oven",
      inputs: { temperature: -15 },
      header: '"@"',
      terminator: '"*" + CR',
      check: { code: "LRC", form: "ascii" },
      rules: [
        { when: '<h> + "001000000" + <c> + <t>', times: 1 },
        { when: '<h> + "001000000" + <c> + <t>', reply: '<h> + "0010000" + $(R(temperature),4) + <c> + <t>' },
      ],
    };
    const { twin, sent } = finish("000", "0002 0000", { units: [{ model: "C200HW-COM06" }, device] });
    expect([sent.length, twin.get("DM 0051")]).toEqual([2, 0xf015]);
    const fork = twin.history.fork(twin.history.previousChange("DM 0051") - 8);
    fork.scan(twin.cycle - fork.cycle);
    expect(fork.snapshot().equals(twin.snapshot())).toBe(true);
  });
});
