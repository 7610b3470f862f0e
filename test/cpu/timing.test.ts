// The worked cycle and response times of W303 section 6, for the Units that exist here.
import { createPlant, createTwin } from "rungback";
import { describe, expect, test } from "vitest";

const MS = 1e6;
/** It takes the examples' 0.78 ms on a C200HG: 0.156 µs for each contact, and 25 µs for END. */
const PROGRAM = `${"LD 20000\n".repeat(4840)}END`;
const inSlots = (...models) =>
  models.map((model, index) => ({ model: `C200H-${model}`, rack: Math.floor(index / 10), slot: index % 10 }));
const some = (count, model) => Array(count).fill(model);

function cycleTimes(units) {
  const twin = createTwin({ program: PROGRAM, cpu: "C200HG-CPU43", units });
  return [false, true].map((connected) => {
    twin.input({ type: "connect", port: "peripheral", connected });
    twin.scan(2);
    return twin.cycleTime / MS;
  });
}

describe("cycle times (6-2)", () => {
  test("I/O Units only: 1.82 ms, and 2.08 ms with a peripheral device", () => {
    const times = cycleTimes(
      inSlots(...some(2, "ID212"), ...some(4, "ID211"), ...some(2, "OC222"), ...some(5, "OC221")),
    );
    expect(times.map((time) => time.toFixed(2))).toEqual(["1.82", "2.08"]);
  });

  test("with a Host Link Unit: the manual's 10.06 ms less its Remote I/O, and 5 % more with a peripheral device", () => {
    const [alone, connected] = cycleTimes(inSlots(...some(3, "ID211"), ...some(3, "OC221"), "LK201"));
    expect(alone).toBeCloseTo(10.06 - 1.1 - 8 * 0.17, 2);
    expect(connected).toBeCloseTo(1.05 * alone, 3);
  });

  test("a fixed cycle time holds whether the estimate is longer or shorter", () => {
    const times = ["1ms", "12.5ms"].map((cycleTime) => {
      const twin = createTwin({ program: PROGRAM, cycleTime });
      twin.scan(3);
      return [twin.cycleTime / MS, twin.get("AR 27")];
    });
    expect(times).toEqual([
      [1, 0x10],
      [12.5, 0x125],
    ]);
  });
});

/** From an input terminal to an output terminal, in ms, for inputs at each phase of the cycles. */
function responseTimes(makePlant, sender, receiver, span) {
  const times = Array.from({ length: 4 * span }, (_, quarter) => {
    const plant = makePlant();
    const at = Math.round((200 + quarter / 4) * MS);
    plant.plc(sender).input({ type: "terminal", terminal: "slot0.in0", value: 1, at });
    plant.run("600ms");
    const { history, cycleTime } = plant.plc(receiver);
    // The bit leaves at the refresh that ends its cycle; the terminal shows at the end of the cycle in which it closed.
    const [refreshed, closed] = ["00100", "slot1.out0"].map((name) => history.at(history.previousChange(name)).time);
    return { refreshed: (refreshed - at) / MS, relay: (closed - refreshed) / MS, cycle: cycleTime / MS };
  });
  const refreshed = times.map((time) => time.refreshed);
  return { min: Math.min(...refreshed), max: Math.max(...refreshed), ...times[0] };
}

describe("response times (6-4)", () => {
  test("local I/O takes 36.5 to 56.5 ms with a 20 ms cycle and a 15 ms relay", () => {
    const plc = {
      program: "LD 00000\nOUT 00100\nEND",
      units: inSlots("ID212", "OC226N"),
      memory: { "DM 6619": "0020" },
    };
    const { min, max, relay, cycle } = responseTimes(() => createPlant({ plcs: { plc } }), "plc", "plc", 20);
    expect([Math.abs(min + 15 - 36.5) <= 0.3, Math.abs(max + 15 - 56.5) <= 0.3, relay, cycle]).toEqual([
      true,
      true,
      20,
      20,
    ]);
  });

  test("a one-to-one link stays within the manual's limits", () => {
    const [input, output, master, slave, transmission] = [1.5, 10, 10, 15, 39];
    const plc = (program, setting, cycle) => ({
      program,
      units: inSlots("ID212", "OC225"),
      memory: { "DM 6645": setting, "DM 6619": `00${cycle}` },
    });
    const plcs = {
      master: plc("LD 00000\nOUT LR 0000\nEND", "3000", master),
      slave: plc("LD LR 0000\nOUT 00100\nEND", "2000", slave),
    };
    const { min, max } = responseTimes(
      () => createPlant({ plcs, links: [["master/rs232c", "slave/rs232c"]] }),
      "master",
      "slave",
      30,
    );
    expect(min + output).toBeGreaterThanOrEqual(input + master + transmission + slave + output);
    expect(max + output).toBeLessThanOrEqual(input + 2 * master + 3 * transmission + 2 * slave + output);
  });

  test.each([
    ["0000", 0.2, 10.2],
    ["1000", 0.2, 1.2],
  ])("with DM 6620 = %s an input interrupt comes after %f to %f ms", (mode, least, most) => {
    const delays = Array.from({ length: 40 }, (_, phase) => {
      const twin = createTwin({
        program: "LD 25315\nINT 000 000 #0000\nSBN 000\nRET\nEND",
        units: [
          { model: "C200HS-INT01", slot: 0 },
          { model: "C200H-LK201", slot: 1 },
        ],
        memory: { "DM 6620": mode },
      });
      const at = (20 + phase / 5) * MS;
      let taken = 0;
      twin.changes$.subscribe((event) => {
        if (event.type === "interrupt") taken = event.time;
      });
      twin.input({ type: "terminal", terminal: "slot0.in0", value: 1, at: Math.round(at) });
      twin.run("50ms");
      return Math.round(taken - at) / MS;
    });
    expect(Math.min(...delays)).toBe(least);
    expect(Math.max(...delays)).toBeLessThanOrEqual(most);
    // In the normal mode it waits for the Host Link Unit's 6 ms.
    expect(Math.max(...delays) > 5).toBe(mode === "0000");
  });
});
