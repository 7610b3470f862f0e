// Twins inside a plant: with a model and analog Units, and 62 on one network.

import { createPlant } from "../../dist/lib/index.js";
import { check, figure, medians, peakMegabytes, row, time, workload } from "./measure.mjs";

export function model() {
  const extra = ["LD 25313", "MOV(21) 401 410", "LD NOT 00908", "OUT 00900", "END(01)"].join("\n");
  const units = [
    { model: "C200H-TM001", slot: 9, timers: ["0.6s"] },
    { model: "C200H-AD001", unit: "A", name: "sensor" },
    { model: "C200H-DA001", unit: "B", name: "valve" },
  ];
  const plant = createPlant({
    plcs: { line: { program: workload("line-80").replace("END(01)", extra), units, memory: { "00000": true } } },
    model: {
      step: "10ms",
      initialState: { error: 0 },
      update(io, state) {
        const level = 12 + 6 * Math.sin(io.time);
        state.error = Math.abs(io.get("valve.out1") - level);
        io.set("sensor.in1", level);
      },
    },
  });
  plant.run("1min");
  const [taken] = medians(7, () => time(() => plant.run("1min")));
  check(plant.modelState.error < 0.6 && plant.get("DM 0000") > 0, "the output does not follow the input");
  return [
    row(
      "line-80 with a plant model every 10 ms, an Analog Timer and analog Units",
      `1 min in ${figure(taken)} ms`,
      60_000 / taken,
      "times real time",
      ">= 100",
    ),
  ];
}

export function network() {
  const nodes = Array.from({ length: 62 }, (_, index) => index + 1);
  const table = { nodes: nodes.map((node) => ({ node, dm: 8 })), firstDm: 1000 };
  const ownBlock = (node) => `DM ${1000 + 8 * (node - 1)}`;
  const plc = (node) => ({
    // Each node shares the counts of four of its stations with all the others.
    program: workload("line-8").replace("END(01)", `LD 25313\nXFER(70) #0008 DM 0000 ${ownBlock(node)}\nEND(01)`),
    units: [{ model: "C200HW-COM01" }, { model: "C200HW-SLK24", node, table, startDataLink: node === 1 }],
  });
  const plant = createPlant({ plcs: Object.fromEntries(nodes.map((node) => [`n${node}`, plc(node)])) });
  for (const node of nodes) {
    plant.set(`n${node}/00000`, true);
    plant.run("130ms");
  }
  plant.run("30s");
  const [taken] = medians(15, () => time(() => plant.run("1min")));
  for (const node of nodes) plant.set(`n${node}/00001`, true);
  for (const node of nodes) plant.set(`n${node}/00000`, false);
  plant.run("1s");
  const shared = nodes.flatMap((node) => plant.plc(`n${node}`).words("DM 0000", 8));
  check(
    shared[0] > 0 && nodes.every((node) => String(plant.plc(`n${node}`).words("DM 1000", 8 * 62)) === String(shared)),
    "a node lacks another's words",
  );
  return [
    row(
      "62 twins of line-8 on one SYSMAC LINK",
      `1 min in ${figure(taken)} ms`,
      60_000 / taken,
      "times real time",
      ">= 10",
    ),
    row("  its process, after 15 simulated minutes", "", peakMegabytes(), "MB", "<= 500"),
  ];
}
