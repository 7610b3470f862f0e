/** An Output Unit. A terminal changes one delay after the refresh that wrote its bit. */

import { defineUnit, hasBit, NEVER, times } from "@rungback/core";
import { type Model, terminalsOf, wordCount, wordsOf } from "./models";

/** Some bits of one word that go ON or OFF at a time. */
type Change = [at: number, word: number, bits: number, on: boolean];

interface State {
  words: number[];
  /** In the order of time. */
  changes: Change[];
}

export const outputUnit = (model: Model) =>
  defineUnit({
    model: model.model,
    title: "Output Unit",
    words: wordsOf(model, "out"),
    terminals: terminalsOf(model, "out"),
    refreshTime: model.refreshTime,

    initialState: (): State => ({ words: times(wordCount(model), () => 0), changes: [] }),

    refresh(state, unit) {
      const wired = 2 ** Math.min(16, model.points) - 1;
      for (const [word, before] of state.words.entries()) {
        const after = unit.word(word) & wired;
        if (after === before) continue;
        state.words[word] = after;
        const added: Change[] = [
          [unit.now + model.onDelay, word, after & ~before, true],
          [unit.now + model.offDelay, word, before & ~after, false],
        ];
        // Where the two delays differ, a short gap or pulse is overtaken and never shows.
        const overtaken = (at: number) =>
          added.reduce((bits, change) => (change[0] <= at ? bits | change[2] : bits), 0);
        const kept = state.changes.map(
          ([at, index, bits, on]): Change => [at, index, index === word ? bits & ~overtaken(at) : bits, on],
        );
        const changes = [...kept, ...added].filter(([, , bits]) => bits !== 0).sort(([a], [b]) => a - b);
        state.changes = changes;
        unit.wakeAt(changes[0]?.[0] ?? NEVER);
      }
    },

    wake(state, unit) {
      for (const [at, word, bits, on] of [...state.changes]) {
        if (at > unit.now) return unit.wakeAt(at);
        state.changes.shift();
        for (let bit = 0; bit < 16; bit++) if (hasBit(bits, bit)) unit.drive(`out${16 * word + bit}`, on);
      }
    },
  });
