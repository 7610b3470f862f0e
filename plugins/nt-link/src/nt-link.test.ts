import { createTwin } from "rungback";
import { expect, test } from "vitest";
import { numeralWords } from "./tables";

const SCREENS = {
  control: "DM 0100",
  notify: "DM 0110",
  numerals: [
    { table: 123, address: "DM 0300" },
    { table: 3, address: "DM 0301" },
    { table: 7, address: "DM 0302" },
    { table: 8, address: "DM 0303", coding: "binary" },
  ],
  strings: [{ table: 1, address: "DM 0200", words: 2 }],
  screens: [
    {
      number: 1,
      items: [
        { numeral: "Speed", table: 123, input: true },
        { numeral: "Source", table: 3 },
        { numeral: "Binary", table: 8 },
        { string: "Status", table: 1, input: true },
        { lamp: "Run", bit: "20100" },
        { switch: "Next", screen: 5 },
        ...["momentary", "alternate", "set", "reset"].map((action) => ({ switch: action, bit: "20000", action })),
      ],
    },
    ...[5, 21, 31].map((number) => ({ number })),
  ],
};

function connect(terminals = [{}], setup = "4000", options = {}) {
  const units = terminals.map((settings) => ({ model: "NT31", port: "A", name: "pt", ...SCREENS, ...settings }));
  const twin = createTwin({
    program: "END",
    units: [{ model: "C200HW-COM06" }, ...units],
    memory: { "DM 6555": setup },
    ...options,
  });
  twin.run("0.5s");
  const settle = (work) => {
    work();
    twin.run("0.1s");
  };
  return {
    twin,
    write: (address, value) => settle(() => twin.set(address, value)),
    operate: (message, name = "pt") => settle(() => twin.send(name, message)),
    panel: () => twin.unit("pt").state,
    shown: (label) => twin.unit("pt").state.items.find((item) => item.label === label).value,
  };
}

test("the program chooses the screen, and one that does not exist is ignored", () => {
  const { write, panel } = connect();
  for (const word of ["0021", "0022"]) write("DM 0100", word);
  expect(panel().screen).toBe(21);
});

test("the operator's change of screen is written back, with a strobe that ends", () => {
  const { twin, operate } = connect();
  operate({ touch: "Next" });
  expect([twin.get("DM 0100"), twin.get("DM 0111")]).toEqual([5, 0x9000]);
  twin.run("0.3s");
  expect(twin.get("DM 0111")).toBe(0x8000);
});

test("a running terminal rewrites its RUN bit within 30 s, and a stopped one does not", () => {
  const { twin, write, operate } = connect();
  const bits = [true, false].map((running) => {
    operate({ running });
    write("DM 0111", 0);
    twin.run("30s");
    return twin.get("DM 0111");
  });
  expect(bits).toEqual([0x8000, 0]);
});

test("an entry at the terminal is notified, and a change by the program is not", () => {
  const { twin, write, operate, shown } = connect();
  write("DM 0300", "0042");
  expect([shown("Speed"), twin.words("DM 0110", 2)]).toEqual([42, [0, 0x8000]]);
  operate({ enter: "Speed", value: -15 });
  expect([twin.get("DM 0300"), twin.words("DM 0110", 2)]).toEqual([0xf015, [0x123, 0x8800]]);
});

test("an NT620 notifies in three words", () => {
  const { twin, operate } = connect([{ model: "NT620", notify: "100" }]);
  operate({ screen: 31 });
  expect(twin.words("100", 3)).toEqual([0x31, 0, 0x9000]);
});

test.each([
  [12345, [0x2345]],
  [-1234, [0xf234]],
  [-12345, [0xf345]],
  [123456789, [0x6789, 0x2345]],
  [-12345678, [0x5678, 0xf234]],
])("%i is written in BCD as the digits that fit", (value, words) => {
  expect(numeralWords(value, words.length, "bcd")).toEqual(words);
});

test("numerals, strings and lamps show the PC's words, and bad BCD leaves the old value", () => {
  const { write, shown } = connect();
  for (const word of ["F015", "12A4", "A123"]) write("DM 0300", word);
  write("DM 0303", "FFFF");
  write("DM 0200", ["4F4B", "2121"]);
  write("20100", true);
  expect(["Speed", "Binary", "Status", "Run"].map(shown)).toEqual([-15, -1, "OK!!", true]);
});

test("the control area copies a table", () => {
  const { twin, write } = connect();
  write("DM 0301", "0456");
  write("DM 0101", ["0003", "0007", "0004"]);
  write("DM 0103", "000C");
  expect(twin.get("DM 0302")).toBe(0x456);
});

test.each([
  ["momentary", [true, false, true, false]],
  ["alternate", [true, true, false, false]],
  ["set", [true, true, true, true]],
  ["reset", [false, false, false, false]],
])("two presses of a %s switch", (label, states) => {
  const { twin, operate } = connect();
  const seen = ["press", "release", "press", "release"].map((action) => {
    operate({ [action]: label });
    return twin.get("20000");
  });
  expect(seen).toEqual(states);
});

test("the shortest touch lasts a scan, also in RUN mode, and why leads to it", () => {
  const { twin, operate } = connect([{}], "4000", { program: "LD 20000\nSET 20001\nEND", mode: "RUN" });
  operate({ touch: "momentary" });
  expect([twin.get("20000"), twin.get("20001")]).toEqual([false, true]);
  expect(String(twin.history.why("20001"))).toMatch(/pt was sent \{"touch":"momentary"\}/);
});

test("the program can bar input and changes of screen", () => {
  const { twin, write, operate, panel } = connect();
  write("DM 0103", "0030");
  operate({ enter: "Speed", value: 5 });
  operate({ touch: "Next" });
  expect([twin.get("DM 0300"), panel().screen, panel().error]).toEqual([
    0,
    1,
    "The program has barred changing screens.",
  ]);
});

test("a screen registers the words that it uses", () => {
  const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const lamp = (prefix) => (bit) => ({ lamp: "", bit: `${prefix}${bit >> 4}${String(bit & 15).padStart(2, "0")}` });
  const items = [
    ...range(3, (table) => ({ string: "", table })),
    ...range(4, (table) => ({ numeral: "", table })),
    ...range(19, lamp("20")),
    ...range(7, lamp("LR 0")),
  ];
  const { panel } = connect([
    {
      strings: range(3, (table) => ({ table, address: `DM ${200 + 12 * table}`, words: 12 })),
      numerals: range(4, (table) => ({ table, address: `DM ${300 + 2 * table}`, words: 2 })),
      screens: [{ number: 1, items }],
    },
  ]);
  expect(panel().registeredWords).toBe(47);
});

test("in 1:N the flags show who communicates and who has priority", () => {
  const terminals = [0, 2, 5].map((number) => ({
    name: `pt${number}`,
    link: "1:N",
    number,
    control: `DM ${1000 + 100 * number}`,
    notify: `DM ${1010 + 100 * number}`,
  }));
  const { twin, write, operate } = connect(terminals, "5300");
  expect(twin.get("284")).toBe(0x0005);
  write("DM 1203", "4000");
  expect(twin.get("284")).toBe(0x0405);
  operate({ plugged: false }, "pt2");
  expect(twin.get("284")).toBe(0x0405);
  twin.run("1s");
  expect(twin.get("284")).toBe(0x0001);
});

test("a terminal and a port in different modes do not talk", () => {
  expect(connect([{}], "5300").twin.get("DM 0111")).toBe(0);
});

test("it carries on after a power cycle, and a fork in mid-exchange ends alike", () => {
  const { twin, operate } = connect();
  for (const on of [false, true]) twin.setPower(on);
  twin.run("0.2s");
  operate({ enter: "Status", value: "GO" });
  expect(twin.get("DM 0200")).toBe(0x474f);
  const fork = twin.history.fork(twin.history.previousChange("DM 0200") - 2);
  fork.scan(twin.cycle - fork.cycle);
  expect(fork.snapshot().equals(twin.snapshot())).toBe(true);
});
