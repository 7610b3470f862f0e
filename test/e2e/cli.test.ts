// What the samples in the docs leave out: exit codes, JSON, failures, and files that are cut short.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { node, ROOT, rungback, scratch, start, tool } from "../support/cli";

const json = (...args) => JSON.parse(rungback(...args, "--json").stdout);
function folderWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

test("with no command it runs the example to its fault, rewinds and ends with why", () => {
  const { status, stdout } = rungback(scratch());
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(
      /error 12[\s\S]*Rewinding: the fault began in cycle \d+[\s\S]*Why\?[\s\S]*AirOK \(00004\) went OFF/,
    ),
  ]);
});

test("run gives JSON, on the compiled path unless generating code is forbidden", () => {
  const args = ["run", "examples/starter", "--for", "4s", "--set", "Start=on", "--watch", "Lamp,TIM 000.PV"];
  const result = json(ROOT, ...args);
  expect(result).toMatchObject({
    execution: "compiled",
    running: true,
    errors: [],
    watch: { Lamp: true, "TIM 000.PV": 0 },
  });
  const traced = node(ROOT, "--disallow-code-generation-from-strings", "dist/cli/main.js", ...args, "--json");
  expect(JSON.parse(traced.stdout)).toEqual({ ...result, execution: "traced" });
});

test.each([
  [1, ["run", "fatal.txt"], /Fatal error 07/],
  [1, ["check", "open.txt"], /open.txt:1: JME UNDEFD|NO END INSTR/],
  [0, ["check", "twice.txt"], /twice.txt:3: COIL DUPL \(type C\).*The later one wins/],
  [1, ["check", "twice.txt", "--strict"], /1 warning/],
  [2, ["run", "absent.txt"], /absent.txt: There is no such file/],
  [2, ["run", "twice.txt", "--for", "10"], /not a length of time/],
  [2, ["run", "twice.txt", "--set", "DM0=12345@1s"], /--set DM0=12345@1s: DM 0000 is a word/],
  [2, ["inspect", "twice.txt"], /twice.txt: This is not a recording/],
  [2, ["serve", "twice.txt"], /nothing to serve/],
  [2, ["init", "examples/starter"], /nothing was written/],
  [2, ["test", "slip.yaml"], /slip.yaml:4: .*Did you mean expect\?/],
])("exit %i for %j, with no stack trace", (code, args, message) => {
  const folder = folderWith({
    "fatal.txt": "LD 25313\nFALS 07\nEND",
    "open.txt": "LD 00000\nJMP 01",
    "twice.txt": "LD 00000\nOUT 00100\nOUT 00100\nEND",
    "slip.yaml": "- name: a\n  program: END\n  steps:\n    - expcet: { 00000: on }",
  });
  const { status, stdout, stderr } = rungback(folder, ...args);
  expect([status, code === 2 ? stderr : stdout]).toEqual([code, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^ +at /m);
});

test("a failing scenario says where and why, keeps its recording, and is reported to scripts", () => {
  const scenario = `- name: <lamp> & "more"
  program: |
    LD 00000
    OUT 00100
    LD 00001
    OUT 00101
    END
  steps:
    - set: { 00000: on }
    - within: { time: 10ms, expect: { 00100: on } }
    - throughout: { time: 10ms, expect: { 00101: on } }`;
  const folder = folderWith({ "a.yaml": scenario });
  const { status, stdout } = rungback(
    folder,
    "test",
    "a.yaml",
    "--keep",
    "kept",
    "--junit",
    "out/junit.xml",
    "--coverage",
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /^a.yaml:11: .*expected on, actual off\n[\s\S]*00001 is OFF, in rung 1\n.*1 of 2 rungs.*\n.*rung 1 \(a.yaml:5\): never executed\n0 passed, 1 failed\n$/,
    ),
  ]);
  expect(readFileSync(join(folder, "out/junit.xml"), "utf8")).toMatch(
    /failures="1"[\s\S]*name="&#60;lamp&#62; &#38; &#34;more&#34;"/,
  );
  expect(json(folder, "inspect", "kept/a-1.mcap", "--watch", "00100").watch).toEqual({ "00100": true });
  expect(json(folder, "test", "a.yaml")).toMatchObject({
    passed: 0,
    failed: 1,
    results: [{ failures: [{ line: 11, expected: "on", actual: "off" }] }],
  });
});

test("scenarios can move DIP pins, change cassettes and edit the program", () => {
  const scenario = `- name: a cassette brings its program at power-up
  program: END
  steps:
    - power: off
    - cassette: { model: C200HW-ME16K, program: "LD 25313\\nOUT 00100\\nEND" }
    - dip: { 2: on }
    - power: on
    - within: { time: 5ms, expect: { 00100: on } }
    - edit: "LD 25313\\nFAL 03\\nEND"
    - battery: low
    - scan: 1
    - expect-state: { error: F7, mode: MONITOR }`;
  expect(rungback(folderWith({ "a.yaml": scenario }), "test", "a.yaml").stdout).toBe("1 passed, 0 failed\n");
});

test("a plain .js plugin loads outside any package, or in one that says CommonJS", () => {
  const folder = scratch();
  expect(rungback(folder, "init", "unit", "--plugin").status).toBe(0);
  writeFileSync(join(folder, "unit", "counter.js"), readFileSync(join(folder, "unit", "counter.mjs")));
  writeFileSync(
    join(folder, "unit", "rungback.yaml"),
    readFileSync(join(folder, "unit", "rungback.yaml"), "utf8").replace(".mjs", ".js"),
  );
  for (const manifest of [undefined, "{}", '{ "type": "commonjs" }']) {
    if (manifest) writeFileSync(join(folder, "package.json"), manifest);
    expect(rungback(folder, "test", "unit")).toMatchObject({ stdout: "1 passed, 0 failed\n", stderr: "" });
  }
});

test("a recording of a process that was killed opens up to its last whole chunk", async () => {
  const folder = scratch();
  const server = await start(
    folder,
    "serve",
    "examples/filler",
    "--host-link",
    "0",
    "--speed",
    "50",
    "--record",
    "live.mcap",
  );
  await vi.waitFor(() => expect(json(folder, "inspect", "live.mcap").seconds).toBeGreaterThan(6), {
    timeout: 100_000,
    interval: 200,
  });
  await server.stop("SIGKILL");
  const { status, stdout, stderr } = rungback(folder, "inspect", "live.mcap", "--time", "5s", "--watch", "Bottles");
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringMatching(/Bottles +0001/),
    expect.stringMatching(/cut short. It is whole up to cycle \d+/),
  ]);
});

const [vcd2fst, fst2vcd] = ["vcd2fst", "fst2vcd"].map((name) => tool("VCD export", name));
test.skipIf(!vcd2fst || !fst2vcd)("GTKWave's converter reads an exported VCD, with bits, words and levels", () => {
  const folder = scratch();
  rungback(folder, "run", "examples/heated-tank", "--for", "5s", "--record", "tank.mcap");
  rungback(folder, "export", "tank.mcap", "tank.vcd", "--watch", "AtSetPoint,Temperature,heater.out1");
  expect(spawnSync(vcd2fst, ["tank.vcd", "tank.fst"], { cwd: folder }).status).toBe(0);
  const dump = spawnSync(fst2vcd, ["tank.fst"], { cwd: folder, encoding: "utf8" }).stdout;
  const { watch } = json(folder, "inspect", "tank.mcap", "--watch", "Temperature");
  expect(dump).toMatch(/wire 1 ! AtSetPoint[\s\S]*wire 16 " Temperature[\s\S]*real 64 # heater_out1/);
  expect(Number.parseInt([...dump.matchAll(/^b(\d+) "/gm)].at(-1)[1], 2)).toBe(watch.Temperature);
});
