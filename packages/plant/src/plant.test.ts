import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { createPlant, pace, readRecording, recordingBytes } from "rungback";
import { loadPlant } from "rungback/node";
import { expect, test } from "vitest";

async function conveyor() {
  const plant = await loadPlant(fileURLToPath(new URL("../../../examples/conveyor", import.meta.url)));
  plant.run("0.5s");
  plant.plc("infeed").send("terminal", { touch: "Start" });
  return plant;
}
const stateOf = (plant) => [plant.modelState, ...plant.names.map((name) => plant.plc(name).snapshot().toJSON())];
const whole = await conveyor();
whole.runTo("4s");

test("the slices in which a plant is run do not change the result", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.integer({ min: 1, max: 90e6 }), { minLength: 30, maxLength: 35 }),
    async (slices) => {
      const plant = await conveyor();
      for (const slice of slices) plant.run(slice);
      plant.runTo("4s");
      expect(stateOf(plant)).toEqual(stateOf(whole));
    },
  );
  await fc.assert(property, { numRuns: 10 });
});

test("pacing does not change it either", async () => {
  const plant = await conveyor();
  await pace(plant, { speed: 200, until: "4s" }).done;
  expect(stateOf(plant)).toEqual(stateOf(whole));
});

test("a fork at any time, with its model and links, becomes the same plant", () => {
  const property = fc.property(fc.integer({ min: 510e6, max: 4e9 }), (time) => {
    const fork = whole.fork(time);
    fork.runTo("4s");
    expect(stateOf(fork)).toEqual(stateOf(whole));
  });
  fc.assert(property, { numRuns: 20 });
});

test("its recording replays with no model, on one timeline, and why crosses the link", () => {
  const recording = readRecording(recordingBytes(whole));
  expect(["1s", "2s", "3s"].map((time) => recording.at(time).get("outfeed/Received"))).toEqual([0, 1, 2]);
  expect(String(recording.why("outfeed/Received"))).toMatch(
    /outfeed\/Received.*\n.*infeed\/Sent.*INC[\s\S]*driven by the plant model/,
  );
});

test("a model that fails is named with its time, and a name needs its PLC", () => {
  const plant = createPlant({
    plcs: { a: { program: "END" }, b: { program: "END" } },
    model: { step: "10ms", update: (io) => io.time > 0.015 && io.get("00000") },
  });
  expect(() => plant.run("1s")).toThrow(/The plant model failed at 0.02 s: There are several PLCs.*as a\/00000/);
});
