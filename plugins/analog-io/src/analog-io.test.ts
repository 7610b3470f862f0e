import { createTwin, verifyUnit } from "rungback";
import { describe, expect, test } from "vitest";
import { AD003 } from "./ad003";
import { DA001 } from "./da001";
import { AD001, AD002 } from "./plain-inputs";

const mount = (unit, { program = "END", ...options } = {}) =>
  createTwin({ program, units: [{ name: "io", unit: 0, ...unit }], ...options });
function after(twin, name, value, read) {
  twin.set(name, value);
  twin.run("50ms");
  return twin.get(read);
}

describe("conversion", () => {
  test.each([
    ["C200H-AD001", { ranges: "4-20mA" }, [4, 12, 20, 25], [0, 0x7d0, 0xfa0, 0xfa0]],
    ["C200H-AD001", { ranges: "0-10V" }, [2.5], [0x3e8]],
    ["C200H-AD001", { ranges: "1-5V", fullScale: "0FFF" }, [5], [0xfff]],
    ["C200H-AD002", { ranges: "-10-10V" }, [-10, 0, 5], [0x87d0, 0, 0x3e8]],
    ["C200H-AD002", { format: "bcd" }, [12, 20], [0x2000, 0x4000]],
  ])("%s with %j", (model, settings, levels, values) => {
    const twin = mount({ model, ...settings });
    expect(levels.map((level) => after(twin, "io.in1", level, "101"))).toEqual(values);
  });

  test("the AD003 follows ±10 V in two's complement, and 5 % beyond", () => {
    const twin = mount({ model: "C200H-AD003" }, { memory: { "DM 1000": "0001" } });
    expect([-10, 0, 10, 12].map((level) => after(twin, "io.in1", level, "101"))).toEqual([0xf830, 0, 0x7d0, 0x898]);
  });

  test("the AD003 flags a broken wire, holds a peak and takes a mean", () => {
    const twin = mount(
      { model: "C200H-AD003", current: [1] },
      { memory: { "DM 1000": ["0003", "0006", "0000", "0004"] } },
    );
    expect([after(twin, "io.in1", 0, "109"), after(twin, "io.in1", 12, "109")]).toEqual([1, 0]);
    after(twin, "10000", true, "101");
    expect([
      after(twin, "io.in1", 20, "101"),
      after(twin, "io.in1", 4, "101"),
      after(twin, "10000", false, "101"),
    ]).toEqual([4000, 4000, 0]);
    twin.set("io.in2", 10);
    twin.run("16ms");
    expect(twin.get("102")).toBeGreaterThan(1000);
    expect(twin.get("102")).toBeLessThan(3000);
    twin.run("50ms");
    expect(twin.get("102")).toBe(4000);
  });

  test("the DA001 drives each output from the low twelve bits of its own word", () => {
    const twin = mount({ model: "C200H-DA001", ranges: ["0-10V", "4-20mA"] });
    const levels = [0, 0x800, 0xfff, 0xf000].map((word) => after(twin, "100", word, "io.out1").toFixed(3));
    expect([levels, twin.get("io.out2")]).toEqual([["0.000", "5.001", "10.000", "0.000"], 4]);
    expect([after(twin, "101", 0xfff, "io.out2"), after(twin, "25215", true, "io.out2")]).toEqual([20, 4]);
  });
});

describe("what all Special I/O Units share", () => {
  test.each([
    [0, "101"],
    [1, "111"],
    ["A", "401"],
    ["F", "451"],
  ])("unit number %s has its first input in IR %s", (unit, word) => {
    expect(after(mount({ model: "C200H-AD001", unit }), "io.in1", 20, word)).toBe(4000);
  });

  test("two with one number stop the CPU with E1, and both are named", () => {
    const units = [
      { model: "C200H-AD001", unit: 0, name: "a" },
      { model: "C200H-DA001", unit: 0, name: "b" },
    ];
    expect(createTwin({ program: "END", units }).errors).toMatchObject([
      { code: "E1", cause: expect.stringMatching(/a \(.*b \(.*IR 100/) },
    ]);
  });

  test("without cyclic refresh only IORF brings the input in", () => {
    const twin = mount(
      { model: "C200H-AD001" },
      { program: "LD 00000\nIORF 040 040\nEND", memory: { "DM 6621": "0100" } },
    );
    expect([after(twin, "io.in1", 20, "101"), after(twin, "00000", true, "101")]).toEqual([0, 4000]);
  });

  test("a bad DM setting raises D0, and a restart reads the mended one", () => {
    const twin = mount({ model: "C200H-AD003" }, { memory: { "DM 1000": ["0001", "0003"] } });
    twin.set("io.in1", 5);
    twin.scan(2);
    expect([twin.errors[0].code, twin.get("AR 0000"), twin.get("28200"), twin.get("109")]).toEqual([
      "D0",
      true,
      true,
      0x1100,
    ]);
    expect(after(twin, "DM 1001", 1, "101")).toBe(0);
    after(twin, "AR 0100", true, "101");
    expect(after(twin, "AR 0100", false, "27400")).toBe(true);
    twin.run("100ms");
    expect([twin.get("27400"), twin.get("AR 0000"), twin.get("101")]).toEqual([false, false, 2000]);
  });

  test("IORD reads the inputs, and IOWR sets an output", () => {
    const program = "LD 00000\nIORD #0001 #0002 DM 0000\nAND 25506\nOUT 20000\nLD 00000\nIOWR #0002 DM 0001 #1001\nEND";
    const twin = createTwin({
      program,
      units: [
        { model: "C200H-AD001", unit: 0 },
        { model: "C200H-DA001", unit: 1 },
      ],
    });
    twin.set("unit0.in2", 20);
    expect([after(twin, "00000", true, "DM 0001"), twin.get("20000")]).toEqual([4000, true]);
    expect(twin.get("unit1.out2")).toBeCloseTo(4 + (16 * 4000) / 4095);
  });

  test.each([AD001, AD002, AD003, DA001])("$model survives rewind, fork and replay", (unit) => {
    expect(() => verifyUnit(unit, { plugins: [], memory: { "DM 1000": ["00FF", "0000", "0002"] } })).not.toThrow();
  });
});
