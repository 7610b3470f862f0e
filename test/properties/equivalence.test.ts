import fc from "fast-check";
import { createTwin, readRecording, recordingBytes } from "rungback";
import { expect, test } from "vitest";
import { eventsOf, perform, randomActions, randomOptions, randomProgram, runs } from "../support/random-runs";

function expectSame(actual, expected) {
  if (!actual.equals(expected)) expect(actual.toJSON()).toEqual(expected.toJSON());
  expect(actual.equals(expected)).toBe(true);
}

function expectAlike(options, actions, one, other, stream) {
  const twins = [one, other].map((engine) => createTwin({ ...options, ...engine }));
  const events = twins.map((twin) => eventsOf(twin[stream]));
  for (const action of actions) {
    for (const twin of twins) perform(twin, action);
    expectSame(twins[0].snapshot(), twins[1].snapshot());
  }
  expect(events[0]).toEqual(events[1]);
}

test("the compiler and the tracer give the same state, cycle times and events", () => {
  fc.assert(
    fc.property(randomOptions, randomActions, (options, actions) =>
      expectAlike(options, actions, { execution: "compiled" }, { execution: "traced" }, "changes$"),
    ),
    runs(300),
  );
});

test.each(["changes$", "events$"])("skipping idle cycles is invisible, with a subscriber to %s", (stream) => {
  fc.assert(
    fc.property(randomOptions, randomActions, (options, actions) =>
      expectAlike(options, actions, { skipIdle: true }, { skipIdle: false }, stream),
    ),
    runs(150),
  );
});

test("history.at(n) is the snapshot that was taken live at n, for every n", () => {
  const property = fc.property(randomOptions, randomActions, (options, actions) => {
    const twin = createTwin(options);
    const live = [twin.snapshot()];
    twin.events$.subscribe((event) => event.type === "scan" && live.push(event.snapshot()));
    for (const action of actions) perform(twin, action);
    expect(live).toHaveLength(twin.cycle + 1);
    for (const snapshot of live) expectSame(twin.history.at(snapshot.cycle), snapshot);
    for (const snapshot of live.filter(({ cycle }) => cycle % 97 === 0).reverse())
      expectSame(twin.history.at(snapshot.cycle), snapshot);
  });
  fc.assert(property, runs(40));
});

test("a saved recording replays the events of the live run, online edits included", () => {
  const property = fc.property(
    randomOptions,
    randomActions,
    randomProgram,
    randomActions,
    (options, before, edited, after) => {
      const twin = createTwin(options);
      const live = eventsOf(twin.events$);
      for (const action of [...before, ["edit", edited], ...after, ["scan", 1]]) perform(twin, action);
      const saved = readRecording(recordingBytes(twin)).of();
      expect(eventsOf(saved.replay())).toEqual(live);
      expect(saved.at(twin.cycle).toJSON()).toEqual(twin.snapshot().toJSON());
    },
  );
  fc.assert(property, runs(40));
});

test("a fork that gets the same inputs becomes the same twin", () => {
  const property = fc.property(randomOptions, randomActions, randomActions, (options, before, after) => {
    const twin = createTwin(options);
    for (const action of [...before, ["scan", 1]]) perform(twin, action);
    const cycle = twin.cycle;
    for (const action of after) perform(twin, action);
    const fork = twin.history.fork(cycle);
    for (const action of after) perform(fork, action);
    expectSame(fork.snapshot(), twin.snapshot());
    expectSame(fork.history.at(cycle >> 1), twin.history.at(cycle >> 1));
  });
  fc.assert(property, runs(60));
});

test("why, steps and the searches answer for any run", () => {
  const property = fc.property(
    randomOptions,
    randomActions,
    fc.constantFrom("00100", "20001", "DM 0001", "TIM 004", "HR 0001"),
    (options, actions, address) => {
      const twin = createTwin(options);
      for (const action of [...actions, ["scan", 1]]) perform(twin, action);
      const { history } = twin;
      const changed = history.previousChange(address);
      const answer = history.why(address);
      expect([answer.value, answer.cycle]).toEqual([twin.get(address), changed ?? 0]);
      expect(history.findLast((state) => state.get(address) !== twin.get(address))).toBe(changed && changed - 1);
      expect(history.steps(twin.cycle).length > 0 || !twin.running).toBe(true);
    },
  );
  fc.assert(property, runs(80));
});
