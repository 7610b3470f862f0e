// What a release has stored must open whole in every later one. The sample files never change.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { frame } from "@rungback/host-link";
import { createTwin } from "rungback";
import { loadPlant, openRecording } from "rungback/node";
import { describe, expect, test } from "vitest";
import { rungback } from "../support/cli";

test.each([1, 2])("a version %i recording of a plant with every standard plugin replays whole", (version) => {
  const recording = openRecording(fileURLToPath(new URL(`v${version}/plant.mcap`, import.meta.url)));
  expect([recording.version, recording.complete, recording.names, recording.notices]).toEqual([
    version,
    true,
    ["a", "b"],
    [],
  ]);
  for (const history of recording.names.map((name) => recording.of(name))) {
    expect(history.find(({ cycle }) => cycle === history.cycle)).toBe(history.cycle);
  }
  const read = (time, ...names) => names.map((name) => recording.at(time).get(name));
  expect(read("2s", "a/101", "a/00208", "a/DM 0011", "b/LR 00", "b/HR 10", "a/DM 0300")).toEqual([
    2000,
    true,
    0x250,
    2000,
    0x1234,
    0x42,
  ]);
  expect(read("11s", "a/00100", "a/DM 0400", "b/DM 0001")).toEqual([true, 0xbeef, 7]);
  expect(recording.of("a").bookmarks.map(({ name }) => name)).toEqual(["edited"]);
  expect(String(recording.why("b/LR 00", "2s"))).toMatch(/sensor.in1/);
});

describe("version 1", () => {
  const folder = fileURLToPath(new URL("v1", import.meta.url));

  test("a project and its scenarios, as a list and with their version", () => {
    expect(rungback(folder, "test", ".")).toMatchObject({ status: 0, stdout: "2 passed, 0 failed\n" });
  });

  test("retained memory", async () => {
    const twin = (await loadPlant(join(folder, "retained.yaml"))).plc();
    expect(["HR 05", "DM 0100", "CNT 003.PV", "E1_0007"].map((name) => twin.get(name))).toEqual([5, 0x1234, 0x42, 7]);
  });

  test("a program image of Host Link", () => {
    const twin = createTwin({ program: "END", mode: "PROGRAM" });
    twin.receive("rs232c", frame(`@00WP${readFileSync(join(folder, "program-image.txt"), "utf8").trim()}`));
    twin.run("1s");
    expect(twin.program.instructions.map(({ mnemonic }) => mnemonic)).toEqual(["LD", "MOV", "END"]);
  });
});
