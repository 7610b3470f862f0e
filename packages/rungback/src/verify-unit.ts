/** The test helper that a Unit's author runs to know that it will survive rewind and replay. */

import {
  type AnyUnit,
  type Duration,
  definePlugin,
  machineOf,
  type Plugin,
  parseDuration,
  type Snapshot,
  type UnitOptions,
} from "@rungback/core";
import { formatAddress, irAddress, refuse } from "@rungback/ladder";
import { recordingBytes, type Twin, type TwinOptions } from "@rungback/recorder";
import { createTwin, readRecording } from "./create";

interface VerifyOptions extends Partial<Omit<TwinOptions, "units" | "record">> {
  /** Its place and settings. Without them it sits in slot 0, as unit number 0. */
  readonly unit?: Partial<UnitOptions>;
  /** Other Units that it needs. */
  readonly units?: readonly UnitOptions[];
  readonly duration?: Duration;
  readonly seed?: number;
  /** Called before each slice of the run, for inputs of your own. `random` gives numbers from 0 up to 1. */
  readonly exercise?: (twin: Twin, random: () => number) => void;
}

const SLICES = 200;

/** The Park-Miller generator. */
function seeded(seed: number): () => number {
  let state = (Math.abs(Math.trunc(seed)) % 2_147_483_646) + 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Changes a terminal or an output word, and now and then the power or the mode. */
function disturb(twin: Twin, random: () => number): void {
  const { units, terminals } = machineOf(twin).rack;
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const terminal = pick(terminals.all.filter(({ direction }) => direction === "in"));
  const word = pick(
    units.flatMap(({ place }) =>
      place.inputBits.flatMap((mask, offset) => (mask === 0xffff ? [] : place.firstWord + offset)),
    ),
  );
  const { kind, min = 0, max = 10 } = terminal ?? {};
  if (terminal) twin.set(terminal.name, kind === "digital" ? random() < 0.5 : min + random() * (max - min));
  if (word !== undefined && random() < 0.3)
    twin.input({
      type: "write",
      address: formatAddress(irAddress(word)),
      values: [Math.floor(random() ** 3 * 0x10000)],
    });
  if (random() < 0.02) for (const on of [false, true]) twin.setPower(on);
  if (random() < 0.02) for (const mode of ["PROGRAM", "MONITOR"] as const) twin.setMode(mode);
}

/**
 * Runs a Unit under random inputs, and throws unless it is deterministic and replayable: a second run, a run that
 * skips no idle cycle, the history, a fork and a saved recording must all agree with the first run.
 */
export function verifyUnit(
  definition: AnyUnit,
  { unit, units = [], duration = "5s", seed = 1, exercise, ...options }: VerifyOptions = {},
): void {
  const {
    model,
    words: { kind },
  } = definition;
  const plugins: readonly Plugin[] = options.plugins ?? [
    definePlugin({ name: model, version: "0", units: [definition] }),
  ];
  const place =
    kind === "device"
      ? { port: "rs232c" }
      : kind === "special" || kind === "group2"
        ? { unit: 0 }
        : kind === "board"
          ? {}
          : { slot: 0 };
  const slice = Math.ceil(parseDuration(duration) / SLICES);
  const start = (skipIdle: boolean) =>
    createTwin({ program: "END(01)", ...options, plugins, skipIdle, units: [{ model, ...place, ...unit }, ...units] });

  function run(twin: Twin, from: number): Snapshot[] {
    return Array.from({ length: SLICES - from }, (_, index) => {
      const random = seeded(seed * 7919 + (from + index) * 104_729);
      random();
      disturb(twin, random);
      exercise?.(twin, random);
      twin.runTo(twin.time + slice);
      return twin.snapshot();
    });
  }

  const original = start(true);
  const live = run(original, 0);
  const agree = (what: string, snapshots: readonly Snapshot[], hint: string) => {
    const wrong = snapshots.find(
      (snapshot, index) => !snapshot.equals(live[index + live.length - snapshots.length] as Snapshot),
    );
    if (wrong) refuse(`${model} is not replayable: ${what} differs from the first run by cycle ${wrong.cycle}.`, hint);
  };
  const outside =
    "Keep all that changes in the Unit's state, and use unit.now in place of the wall clock and Math.random.";
  agree("a second run", run(start(true), 0), outside);
  agree("a run that skips no idle cycle", run(start(false), 0), outside);
  agree("a fork", run(original.history.fork(live[SLICES / 2 - 1]?.cycle), SLICES / 2), outside);
  agree(
    "the history",
    live.map(({ cycle }) => original.history.at(cycle)),
    outside,
  );
  const saved = readRecording(recordingBytes(original), { plugins }).of();
  agree(
    "a saved recording",
    live.map(({ cycle }) => saved.at(cycle)),
    "Keep the state to plain data.",
  );
}
