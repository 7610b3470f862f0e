/** Carries out the steps of one scenario on a plant. */

import { formatDuration, machineOf, namesOf, type Path, type PlainData, readCassette, within } from "@rungback/core";
import { checkProgram, readProgram } from "@rungback/ladder";
import type { Plant } from "@rungback/plant";
import type { Twin } from "@rungback/recorder";
import { type Expectation, expectationsOf } from "./expectations";
import { exchangeFrame } from "./host-link-step";
import type { Expected, Steps } from "./schema";

export interface Mismatch {
  /** Within the step. */
  readonly path: Path;
  readonly subject: string;
  readonly expected: string;
  readonly actual: string;
  /** The address whose value can be explained. */
  readonly about?: Pick<Expectation, "twin" | "name">;
}

type Outcome = readonly Mismatch[] | undefined;

const mismatch = (subject: string, expected: string, actual: string): Mismatch[] =>
  expected === actual ? [] : [{ path: [], subject, expected, actual }];

const failing = (expectations: readonly Expectation[], suffix = ""): Mismatch[] =>
  expectations
    .filter((one) => !one.holds())
    .map((one) => ({
      path: [one.key],
      subject: one.name + suffix,
      expected: one.expected,
      actual: one.actual(),
      about: one,
    }));

export class StepRunner {
  #plc: string;

  constructor(readonly plant: Plant) {
    this.#plc = plant.names[0] as string;
  }

  get #twin(): Twin {
    return this.plant.plc(this.#plc);
  }

  /** A name may start with its PLC. */
  #split(key: string): [Twin, string] {
    const slash = key.indexOf("/");
    return slash < 0 ? [this.#twin, key] : [this.plant.plc(key.slice(0, slash)), key.slice(slash + 1)];
  }

  #each<T>(
    entries: Readonly<Record<string, T>>,
    order: (key: string) => number,
    work: (twin: Twin, name: string, value: T) => void,
  ): undefined {
    for (const [key, value] of Object.entries(entries).sort(([a], [b]) => order(a) - order(b)))
      within([key], () => work(...this.#split(key), value));
  }

  #expectations(expected: Expected, onWires: boolean): Expectation[] {
    return Object.entries(expected).flatMap(([key, value]) =>
      within([key], () => {
        const [twin, name] = this.#split(key);
        return expectationsOf(twin, key, name, value, onWires);
      }),
    );
  }

  /** Scans until all hold, or until one does not, for at most a time. */
  #watch(step: Steps["within"], wanted: boolean): Outcome {
    const all = [...this.#expectations(step.expect, false), ...this.#expectations(step["expect-terminal"], true)];
    const twin = this.#twin;
    const start = twin.time;
    while (all.every((one) => one.holds()) !== wanted && twin.time < start + step.time) this.plant.scan(1, this.#plc);
    return failing(
      all,
      wanted ? ` within ${formatDuration(step.time)}` : ` after ${formatDuration(twin.time - start)}`,
    );
  }

  check(expected: readonly string[]): readonly Mismatch[] {
    const found = checkProgram(this.#twin.program, machineOf(this.#twin).catalog.instructionSet).map(
      ({ code }) => code,
    );
    return mismatch("the program check", `[${expected.join(", ").toUpperCase()}]`, `[${found.join(", ")}]`);
  }

  /** `order` gives the place of a key in the file, since an object does not keep the order of keys that are numbers. */
  perform<Key extends keyof Steps>(key: Key, value: Steps[Key], order: (key: string) => number): Outcome {
    const { plant } = this;
    const twin = this.#twin;
    const actions: { [Name in keyof Steps]: (step: Steps[Name]) => unknown } = {
      plc: (name) => {
        plant.plc(name);
        this.#plc = name;
      },
      set: (values) => this.#each(values, order, (owner, name, given) => owner.set(name, given)),
      force: (bits) =>
        this.#each(bits, order, (owner, name, state) =>
          state === "cancel" ? owner.release(name) : owner.force(name, state === "on"),
        ),
      scan: (cycles) => plant.scan(cycles, this.#plc),
      run: (time) => plant.runTo(twin.time + time),
      mode: (mode) => twin.setMode(mode),
      power(state) {
        if (state !== "on") twin.setPower(false);
        if (state !== "off") twin.setPower(true);
      },
      dip(pins) {
        for (const [pin, on] of Object.entries(pins)) twin.input({ type: "dip", pin: Number(pin), on });
      },
      battery: (state) => twin.input({ type: "battery", state }),
      cassette(options) {
        const read = (program: unknown) =>
          readProgram(String(program), { instructionSet: machineOf(twin).catalog.instructionSet });
        twin.input({
          type: "cassette",
          cassette: options === "none" ? null : readCassette(options, namesOf(twin.program), read),
        });
      },
      clear: (what) => twin.input({ type: what === "errors" ? "clear-errors" : "clear-messages" }),
      edit: (program) => twin.edit(program),
      send: ({ to, message }) => {
        const [owner, unit] = this.#split(to);
        owner.send(unit, message as PlainData);
      },
      hostlink(step) {
        const wrong = exchangeFrame(plant, twin, step);
        return wrong && mismatch("the reply", wrong.expected, wrong.actual);
      },
      expect: (expected) => failing(this.#expectations(expected, false)),
      "expect-terminal": (expected) => failing(this.#expectations(expected, true), " at the terminal"),
      "expect-state": ({ running = twin.running, mode = twin.mode, error, message }) => {
        const [present, shown] = [twin.errors[0]?.code ?? "none", twin.messages[0]?.trim() ?? "none"];
        const code =
          error === undefined
            ? present
            : error.toLowerCase() === "none"
              ? "none"
              : error.toUpperCase().padStart(2, "0");
        return [
          ...mismatch("running", running ? "yes" : "no", twin.running ? "yes" : "no"),
          ...mismatch("the mode", mode, twin.mode),
          ...mismatch("the error", code, present),
          ...mismatch("the message", message ?? shown, shown),
        ];
      },
      "expect-cycle-time": ({ min = 0, max = Number.POSITIVE_INFINITY }) => {
        const { cycleTime } = twin;
        const expected = cycleTime < min ? `at least ${formatDuration(min)}` : `at most ${formatDuration(max)}`;
        return cycleTime >= min && cycleTime <= max
          ? []
          : mismatch("the cycle time", expected, formatDuration(cycleTime));
      },
      within: (step) => this.#watch(step, true),
      throughout: (step) => this.#watch(step, false),
    };
    const outcome = actions[key](value);
    return Array.isArray(outcome) ? outcome : undefined;
  }
}
