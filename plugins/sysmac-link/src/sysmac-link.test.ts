import { createPlant } from "rungback";
import { describe, expect, test } from "vitest";
import { communicationsCycle } from "./timing";

const plc = (node, { link, program = "END", ...options } = {}) => ({
  program,
  units: [{ model: "C200HW-COM01" }, { model: "C200HW-SLK23", name: "link", node, ...link }],
  ...options,
});
/** The PLCs are named n1, n2 and so on. */
function network(nodes) {
  const plant = createPlant({
    plcs: Object.fromEntries(Object.entries(nodes).map(([node, options]) => [`n${node}`, plc(Number(node), options)])),
  });
  plant.run("0.5s");
  return plant;
}
const transferring = (instruction, control, more = {}) => ({
  ...more,
  program: `LD 00000\n@${instruction} DM 0500\nAND 25503\nSET 20000\nEND`,
  memory: { "DM 0500": control.split(" "), "001": [1, 2, 3, 4, 5], ...more.memory },
});
function fire(plant, time = "0.3s") {
  plant.set("n1/00000", false);
  plant.scan(1, "n1");
  plant.set("n1/00000", true);
  plant.run(time);
  return { code: plant.get("n1/237"), error: plant.get("n1/25200"), enabled: plant.get("n1/25201") };
}
const GOOD = { code: 0, error: false, enabled: true };
const read = (plant, ...names) => names.map((name) => plant.get(name));

describe("the token bus", () => {
  test("a communications cycle takes what the manuals work out", () => {
    const settings = { highestNode: 62, polledNodes: 4, frames: 10 };
    expect(communicationsCycle({ ...settings, highestNode: 32 }, false, 32)).toBe(7_042_000);
    const shares = Array.from({ length: 8 }, (_, index) => [index + 1, 8, 16]);
    expect(communicationsCycle(settings, false, 8, { shares }) / 1e6).toBeCloseTo(18.5, 1);
  });

  test("the lowest node polls, and the next takes over", () => {
    const plant = network({ 2: {}, 5: transferring("SEND 001 LR 20", "0001 C000 0009"), 9: {} });
    const polling = () => plant.plc("n9").unit("link").state.pollingNode;
    expect(polling()).toBe(2);
    plant.plc("n2").setPower(false);
    plant.run("0.1s");
    plant.set("n5/00000", true);
    plant.run("0.1s");
    expect([polling(), plant.get("n9/LR 20")]).toEqual([5, 1]);
  });

  test("the service time shows in AR 16", () => {
    expect(network({ 1: { link: { serviceTime: "1.3ms" } } }).get("AR 16")).toBe(0x13);
  });

  test("of two nodes with one number the later stays out", () => {
    const plant = createPlant({
      plcs: { first: plc(1), n1: plc(1, transferring("SEND 001 LR 20", "0001 C000 0002")), n2: plc(2) },
    });
    plant.plc("n1").setPower(false);
    plant.run("0.5s");
    plant.plc("n1").setPower(true);
    plant.run("0.5s");
    expect([fire(plant).code, plant.plc("first").unit("link").state.attachment]).toEqual([8, "joined"]);
  });

  test("without its Board the Unit is refused", () => {
    expect(() => createPlant({ plcs: { a: { program: "END", units: [{ model: "C200HW-SLK23", node: 1 }] } } })).toThrow(
      /needs a Communications Board/,
    );
  });
});

describe("SEND and RECV", () => {
  test("SEND copies words to another node", () => {
    const plant = network({ 1: transferring("SEND 001 LR 20", "0005 C000 000A"), 10: {} });
    expect([fire(plant), plant.plc("n10").words("LR 20", 5)]).toEqual([GOOD, [1, 2, 3, 4, 5]]);
    expect(String(plant.history.why("n10/LR 22"))).toMatch(/n10\/LR 22 became 0003.*\n.*n1\/003/);
  });

  test("RECV of 256 words ends within three PC cycles and 40.74 ms", () => {
    const link = { highestNode: 32 };
    const plant = network({
      1: transferring("RECV DM 0000 DM 1000", "0100 C000 0002", { link }),
      2: { link, memory: { "DM 0255": "1234" } },
    });
    const started = plant.time;
    expect([fire(plant), plant.get("n1/DM 1255")]).toEqual([GOOD, 0x1234]);
    const { history, cycleTime } = plant.plc("n1");
    const taken = history.at(history.previousChange("25201")).time - started - cycleTime;
    expect(taken).toBeGreaterThan(26e6);
    expect(taken).toBeLessThan(3 * cycleTime + 40.74e6);
  });

  test("level 1 has its own flags", () => {
    const link = { level: 1 };
    const plant = network({ 1: transferring("SEND 001 LR 20", "0001 8000 0002", { link }), 2: { link } });
    fire(plant, "5ms");
    expect(read(plant, "n1/25204", "n1/25201")).toEqual([false, false]);
    plant.run("0.1s");
    expect(read(plant, "n1/25204", "n1/25203", "n1/237", "n1/25201", "n2/LR 20")).toEqual([true, false, 0, false, 1]);
  });

  test("an absent node gives code 03, and the Error Flag stays until a good transfer", () => {
    const plant = network({ 1: transferring("SEND 001 LR 20", "0001 C000 0007"), 2: {} });
    expect(fire(plant, "1s")).toEqual({ code: 3, error: true, enabled: true });
    plant.set("n1/DM 0502", 2);
    expect(fire(plant)).toEqual(GOOD);
  });

  test.each([
    [1, "SEND 001 LR 20", "0101 C000 0002"],
    [1, "SEND 001 LR 20", "0001 C000 0001"],
    [1, "RECV 001 LR 20", "0001 C000 0000"],
    [6, "SEND 001 LR 63", "0002 C000 0002"],
    [6, "SEND 001 DM 6143", "0002 C000 0002"],
    [0, "SEND 001 LR 20", "0000 C000 0002"],
  ])("code %i for %s with %s", (code, instruction, control) => {
    expect(fire(network({ 1: transferring(instruction, control), 2: {} })).code).toBe(code);
  });

  test("a node that is off the network gets code 02", () => {
    const plant = network({ 1: transferring("SEND 001 LR 20", "0001 C000 0002"), 2: {} });
    plant.plc("n1").send("link", "unplug");
    expect(fire(plant).code).toBe(2);
  });

  test("a node that never responds is tried three times, and a SEND meanwhile turns ER ON", () => {
    const plant = network({ 1: transferring("SEND 001 LR 20", "0010 C20A 0002"), 2: {} });
    plant.plc("n2").send("link", "stall");
    expect([fire(plant, "1s").enabled, plant.get("n1/20000")]).toEqual([false, false]);
    expect([fire(plant, "1.9s").enabled, plant.get("n1/20000")]).toEqual([false, true]);
    plant.run("0.2s");
    expect(read(plant, "n1/237", "n1/25201")).toEqual([5, true]);
  });

  test("a broadcast reaches every other node", () => {
    const plant = network({ 1: transferring("SEND 003 LR 20", "0001 E000 0000"), 2: {}, 3: {} });
    expect([fire(plant), read(plant, "n1/LR 20", "n2/LR 20", "n3/LR 20")]).toEqual([GOOD, [0, 3, 3]]);
  });

  test("a fork in the middle of a transfer completes it in the same way", () => {
    const plant = network({
      1: transferring("RECV DM 0000 DM 1000", "0100 C000 0002"),
      2: { memory: { "DM 0000": "1234" } },
    });
    fire(plant);
    for (let time = 500; time < 550; time += 5) {
      const fork = plant.fork(`${time + 10}ms`);
      fork.runTo(plant.time);
      for (const name of plant.names)
        expect(fork.plc(name).snapshot().toJSON()).toEqual(plant.plc(name).snapshot().toJSON());
    }
  });
});

describe("data links", () => {
  const starting = (setting) => ({ link: { startDataLink: true }, memory: { "AR 07": setting } });

  test("each node owns its block, and a write into another's is undone", () => {
    const plant = network({ 1: starting("0007"), 2: {}, 3: {} });
    plant.set("n3/LR 16", 0x1234);
    plant.set("n3/DM 0047", 0x5678);
    plant.run("0.1s");
    plant.set("n1/LR 16", 0xffff);
    plant.run("0.1s");
    expect(read(plant, "n1/LR 16", "n2/LR 16", "n3/LR 16", "n2/DM 0047")).toEqual([0x1234, 0x1234, 0x1234, 0x5678]);
  });

  test("with LR only, DM is untouched", () => {
    const plant = network({ 1: starting("000D"), 2: { memory: { "LR 63": 7, "LR 31": 8, "DM 0064": 9 } } });
    expect(read(plant, "n1/LR 63", "n2/LR 31", "n1/DM 0064")).toEqual([7, 0, 0]);
  });

  test("the status shows who runs, and a node that drops out keeps its words until it returns", () => {
    const plant = network({ 1: starting("0005"), 2: {}, 3: { memory: { "LR 16": 7 } } });
    const status = () => {
      plant.run("0.2s");
      return read(plant, "n1/AR 08", "n1/238", "n1/25202", "n1/LR 16");
    };
    expect(status()).toEqual([7, 0x999, true, 7]);
    plant.plc("n2").setMode("PROGRAM");
    expect(status()).toEqual([7, 0x989, true, 7]);
    plant.plc("n3").send("link", "unplug");
    plant.set("n3/LR 16", 8);
    expect(status()).toEqual([3, 0xd89, true, 7]);
    plant.plc("n3").send("link", "plug");
    expect(status()).toEqual([7, 0x989, true, 8]);
  });

  test("a manual table puts the blocks where each node wants them", () => {
    const nodes = [
      { node: 1, dm: 2 },
      { node: 2, dm: 3 },
      { node: 40, dm: 1, lr: 1 },
    ];
    const plant = network({
      1: { link: { startDataLink: true, table: { nodes, firstDm: 100 } }, memory: { "DM 0100": [1, 2] } },
      2: { link: { table: { nodes, firstDm: 200, firstLr: 10, receives: [40] } }, memory: { "DM 0200": [3, 4, 5] } },
      40: { link: { table: { nodes } }, memory: { "DM 0005": 6, "LR 00": 7 } },
    });
    expect([plant.plc("n1").words("DM 0100", 6), plant.plc("n2").words("DM 0200", 4), plant.get("n2/LR 10")]).toEqual([
      [1, 2, 3, 4, 5, 6],
      [3, 4, 5, 6],
      7,
    ]);
  });

  test("a stopped link carries nothing", () => {
    const plant = network({ 1: starting("0005"), 2: {} });
    plant.plc("n1").send("link", "stop-link");
    plant.run("0.1s");
    plant.set("n1/LR 00", 1);
    plant.run("0.2s");
    expect(read(plant, "n2/LR 00", "n2/25202")).toEqual([0, false]);
  });
});
