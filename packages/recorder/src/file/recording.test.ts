import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isRungbackError } from "@rungback/ladder";
import fc from "fast-check";
import { createTwin, definePlugin, defineUnit, readRecording, recordingBytes } from "rungback";
import { openRecording, recordTo } from "rungback/node";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "rungback-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A file of several chunks, and the length that it had after each. */
const twin = createTwin({ program: "LD 00000\nINC DM 0000\nEND" });
const path = join(folder, "run.mcap");
const file = recordTo(twin, path);
const chunks = [true, false, true].map((on) => {
  twin.set("00000", on);
  twin.scan(3000);
  twin.history.bookmark(`at ${twin.cycle}`);
  file.flush();
  return { cycle: twin.cycle, length: readFileSync(path).length };
});
file.close();
const bytes = readFileSync(path);

test("a closed file holds the whole run, with its bookmarks", () => {
  const recording = openRecording(path);
  expect([recording.complete, recording.notices, recording.of().at("at 6000").get("DM 0000")]).toEqual([
    true,
    [],
    0x3000,
  ]);
  expect(recording.of().at(9000).equals(twin.snapshot())).toBe(true);
});

test("a file that was cut opens up to its last whole chunk, and says so", () => {
  for (const { cycle, length } of chunks.slice(0, -1)) {
    for (const cut of [
      bytes.subarray(0, length),
      bytes.subarray(0, length + 40),
      Buffer.concat([bytes.subarray(0, length), new Uint8Array(4096)]),
    ]) {
      const recording = readRecording(cut);
      expect([recording.complete, recording.notices[0]]).toEqual([
        false,
        `The recording was cut short. It is whole up to cycle ${cycle}.`,
      ]);
      expect(recording.of().at(cycle).equals(twin.history.at(cycle))).toBe(true);
    }
  }
});

test("a damaged file gives a clear error or the true past, never another", () => {
  const property = fc.property(
    fc.nat(bytes.length - 1),
    fc.integer({ min: 1, max: 255 }),
    fc.nat(bytes.length),
    (at, flip, length) => {
      try {
        const history = readRecording(
          Uint8Array.from(bytes)
            .with(at, bytes[at] ^ flip)
            .subarray(0, 2 * length),
        ).of();
        expect(history.at(history.cycle).equals(twin.history.at(history.cycle))).toBe(true);
      } catch (error) {
        if (!isRungbackError(error)) throw error;
      }
    },
  );
  fc.assert(property, { numRuns: 300 * Number(process.env.RUNS ?? 1) });
});

test.each([
  ["rungback recording 2", "rungback recording 7", /format version 7, and this Rungback reads up to 2/],
  ["rungback", "ros2____", /not a Rungback recording/],
  ["MCAP0", "RIFF0", /This is not a recording/],
  ['"cycle":3000', '"cycle":3001', /The recording is damaged/],
])("%s changed to %s is refused", (from, to, message) => {
  expect(() => readRecording(Buffer.from(bytes.toString("latin1").replace(from, to), "latin1"))).toThrow(message);
});

test("inputs that are too large for one message are written in several", () => {
  const unit = defineUnit({
    model: "SINK",
    words: { kind: "special", inputs: [] },
    initialState: () => ({}),
    message() {},
  });
  const plugins = [definePlugin({ name: "sink", version: "1", units: [unit] })];
  const original = createTwin({ program: "END", plugins, units: [{ model: "SINK", unit: 0, name: "sink" }] });
  for (const letter of "abcde") {
    original.send("sink", letter.repeat(7_000_000));
    original.scan();
  }
  const large = join(folder, "large.mcap");
  recordTo(original, large).close();
  const { inputs } = openRecording(large, { plugins }).of();
  expect(inputs.map(({ input: { message } }) => message[0] + message.length).join()).toBe(
    "a7000000,b7000000,c7000000,d7000000,e7000000",
  );
});

test("an existing file is not overwritten unasked", () => {
  expect(() => recordTo(twin, path)).toThrow(/exists already/);
  expect(readFileSync(path)).toEqual(bytes);
});

test("a recording names the plugins that it needs, and a replay that drifts is reported, not shown", () => {
  const withGain = (gain) => {
    const unit = defineUnit({
      model: "GAIN",
      words: { kind: "special", inputs: [1] },
      initialState: () => ({}),
      refresh: (_, context) => context.setWord(1, gain * context.word(0)),
    });
    return [definePlugin({ name: "gain", version: "1", units: [unit] })];
  };
  const original = createTwin({
    program: "END",
    plugins: withGain(2),
    units: [{ model: "GAIN", unit: 0 }],
    memory: { 100: 5 },
  });
  original.scan(50);
  const saved = recordingBytes(original);
  expect(() => readRecording(saved)).toThrow(/needs the plugin gain \(version 1\), and holds no code itself/);
  expect(
    readRecording(saved, { plugins: withGain(2) })
      .of()
      .at(20)
      .get("101"),
  ).toBe(10);
  expect(() =>
    readRecording(saved, { plugins: withGain(3) })
      .of()
      .at(20),
  ).toThrow(/drifts from the recorded run between cycle 0 and cycle 50/);
});
