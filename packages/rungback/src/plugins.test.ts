import { ContainerModule } from "inversify";
import {
  CONTRIBUTIONS,
  createTwin,
  defineInstruction,
  definePlugin,
  defineProtocol,
  defineUnit,
  operand,
  readRecording,
  recordingBytes,
  verifyUnit,
} from "rungback";
import { describe, expect, test } from "vitest";

const unit = (hooks = {}) =>
  defineUnit({
    model: "ACME-1",
    words: { kind: "special", inputs: [1] },
    terminals: { level: { direction: "in", kind: "analog" } },
    initialState: () => ({ count: 0 }),
    refresh: (_, context) => context.setWord(1, context.word(0) * 2),
    ...hooks,
  });
const plugin = (hooks, name = "acme") => definePlugin({ name, version: "1", units: [unit(hooks)] });
const mount = (plugins, options = {}) =>
  createTwin({ program: "END", plugins, units: [{ model: "ACME-1", unit: 0 }], ...options });

describe("a plugin that breaks the contract is named, and the history stays readable", () => {
  test.each([
    [() => JSON.parse("{"), /JSON/],
    [
      (state) => Object.assign(state, { count: new Map() }),
      /state\.count is a Map, but only plain data can be rewound/,
    ],
    [(state) => Object.assign(state, { count: () => 1 }), /state\.count is a function/],
    [(_, context) => context.setWord(12, 1), /word 12 is not one of its own input words/],
    [(_, context) => context.drive("level", 1), /is an input, which only the plant drives/],
    [(_, context) => context.terminal("levle"), /Did you mean level\?/],
    [async () => {}, /it is async/],
  ])("%#", (fault, cause) => {
    const plugins = [
      plugin({ refresh: (state, context) => (context.word(0) === 7 ? fault(state, context) : undefined) }),
    ];
    const twin = mount(plugins);
    twin.set("DM 0000", 5);
    twin.scan(10);
    twin.set("100", 7);
    expect(() => twin.scan()).toThrow(/The plugin acme failed in refresh of unit0 \(ACME-1\), in cycle 11/);
    expect(() => twin.scan()).toThrow(cause);
    expect(twin.history.at(10).get("DM 0000")).toBe(5);
    expect(readRecording(recordingBytes(twin), { plugins }).of().at(10).get("DM 0000")).toBe(5);
    expect(twin.history.fork(9).get("DM 0000")).toBe(5);
  });

  test("two claims to one model, one slot or one word name both", () => {
    expect(() => mount([plugin(), plugin({}, "other")])).toThrow(/acme and other both define the Unit model ACME-1/);
    const inSlot = [
      { model: "ACME-1", slot: 0 },
      { model: "C200H-ID212", slot: 0 },
    ];
    expect(() => mount([plugin({ words: { kind: "slot", direction: "in" } })], { units: inSlot })).toThrow(
      /plugin acme.*plugin basic-io.*both claim slot 0/,
    );
    const twin = mount([plugin({ words: { kind: "special", inputs: [1], unitNumbers: 2 } })], {
      units: [
        { model: "ACME-1", unit: 0 },
        { model: "C200H-AD001", unit: 1 },
      ],
    });
    expect(twin.errors[0].cause).toMatch(/plugin acme.*plugin analog-io.*both claim IR 110/);
  });
});

describe("verifyUnit", () => {
  test("passes a sound Unit", () => {
    expect(() => verifyUnit(unit())).not.toThrow();
  });

  let hidden = 0;
  test.each([
    ["Math.random", (_, context) => context.setWord(1, Math.random() * 1000)],
    ["state outside its state", (_, context) => context.setWord(1, ++hidden)],
  ])("finds %s", (_, refresh) => {
    expect(() => verifyUnit(unit({ refresh }))).toThrow(/ACME-1 is not replayable: a second run differs/);
  });
});

test("a plugin can add an instruction, which runs alike on both ways to execute", () => {
  const SWAP = defineInstruction({
    signature: {
      mnemonic: "SWAP",
      expansion: true,
      differentiable: true,
      title: "Swap bytes",
      summary: "",
      section: "",
      operands: [operand.register("Wd")],
      flags: ["ER"],
    },
    run: ({ cpu, operands: [word] }) => cpu.write(word, (cpu.read(word) << 8) | (cpu.read(word) >> 8)),
  });
  const plugins = [definePlugin({ name: "swap", version: "1", instructions: [SWAP] })];
  for (const execution of ["compiled", "traced"]) {
    const twin = createTwin({
      program: "LD 25313\n@SWAP DM 0000\nEND",
      plugins,
      execution,
      memory: { "DM 0000": "1234" },
    });
    twin.scan(4);
    expect(twin.get("DM 0000")).toBe(0x3412);
  }
});

test("a plugin can add a port protocol to a port of its own", () => {
  const echo = defineProtocol({
    name: "echo",
    modes: [9],
    initialState: () => ({}),
    service: (_, port) => port.send(port.take().toUpperCase()),
  });
  const plugins = [
    definePlugin({
      name: "echo",
      version: "1",
      protocols: [echo],
      units: [unit({ ports: [{ name: "echo", setup: [0x9000] }] })],
    }),
  ];
  const twin = mount(plugins);
  let heard = "";
  twin.changes$.subscribe((event) => {
    if (event.type === "port") heard += event.bytes;
  });
  twin.receive("echo", "abc");
  twin.run("20ms");
  expect(heard).toBe("ABC");
});

test("a plugin is an inversify module, and can ask for another's service", () => {
  const GAIN = Symbol.for("acme.gain");
  const provider = definePlugin({ name: "gains", version: "1", services: ({ bind }) => bind(GAIN).toConstantValue(3) });
  const scaled = (gain) => unit({ refresh: (_, context) => context.setWord(1, context.word(0) * gain) });
  const user = Object.assign(
    new ContainerModule(({ bind }) => void bind(CONTRIBUTIONS.unit).toResolvedValue(scaled, [GAIN])),
    { name: "scaler", version: "1" },
  );
  const twin = mount([provider, user], { memory: { 100: 5 } });
  twin.scan();
  expect(twin.get("101")).toBe(15);
  expect(() => mount([user])).toThrow(/The plugin scaler failed in loading/);
});
