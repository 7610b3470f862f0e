/** A scripted instrument on a port's cable. Its rules are written in the same notation as a sequence's messages. */

import { clamp, defineUnit, field, NEVER, signed, type TerminalSpec, times, type UnitContext } from "@rungback/core";
import { fromBcd, refuse, toBcd } from "@rungback/ladder";
import * as z from "zod";
import { build, FRAMING_KEYS, LONGEST_MESSAGE, match, type Scope } from "./messages";
import { checkMessage, isReference, readMessage } from "./notation";
import { messageAt } from "./sequences";

const RULE = z.strictObject({
  when: z.string(),
  /** Without one the device stays silent. */
  reply: z.string().optional(),
  delay: field.duration().optional(),
  /** How often the rule can apply. After that, later rules get the frame. */
  times: field.integer(1, 1e9).optional(),
});

const SETTINGS = z
  .strictObject({
    ...FRAMING_KEYS,
    /** Terminals that R(name) reads, with their first values, and terminals that W(name) drives. */
    inputs: z.record(z.string(), field.number()).default({}),
    outputs: z.record(z.string(), field.number()).default({}),
    /** In BCD a top digit F means minus. */
    coding: field.choice(["bcd", "binary"]).default("bcd"),
    delay: field.duration().prefault("10ms"),
    rules: z.array(RULE).max(500),
  })
  .transform(({ rules, ...device }, context) => ({
    ...device,
    rules: rules.map(({ when, reply, ...rule }, index) => {
      const read = (text: string, key: string, direction: "send" | "receive") =>
        messageAt(context, ["rules", index, key], () => {
          const message = checkMessage(readMessage(text, device), direction);
          for (const { base, access } of message.flatMap((item) =>
            item.kind === "variable" ? [item.source, item.length].filter(isReference) : [],
          )) {
            const known = Object.hasOwn(device.outputs, base) || (access === "R" && Object.hasOwn(device.inputs, base));
            if (!known)
              refuse(
                `${access}(${base}) names none of the device's ${access === "R" ? "inputs and outputs" : "outputs"}.`,
              );
          }
          return message;
        });
      return {
        ...rule,
        when: read(when, "when", "receive"),
        reply: reply === undefined ? undefined : read(reply, "reply", "send"),
      };
    }),
  }));

type Unit = UnitContext<z.output<typeof SETTINGS>>;

interface State {
  received: string;
  /** How often each rule has applied. */
  uses: number[];
  replies: { at: number; bytes: string }[];
}

function scopeOf(unit: Unit): Scope {
  const { check, length, coding } = unit.settings;
  const encode = (value: number) =>
    coding === "binary"
      ? value & 0xffff
      : value < 0
        ? 0xf000 | toBcd(Math.min(999, -value))
        : toBcd(clamp(value, 0, 9999));
  return {
    n: 0,
    check,
    length,
    read: (name, _, count) => times(count, (word) => (word === 0 ? encode(Math.round(unit.terminal(name))) : 0)),
  };
}

const decode = ({ settings }: Unit, word: number) =>
  settings.coding === "binary" ? signed(word) : word >> 12 === 0xf ? 0 - fromBcd(word & 0xfff) : fromBcd(word);

/** Deals with the first frame that has come. Returns how many bytes that took. */
function answer(state: State, unit: Unit): number {
  const { rules, delay } = unit.settings;
  const matches = rules.map(({ when, times: limit = NEVER }, index) =>
    (state.uses[index] ?? 0) < limit ? match(when, state.received, scopeOf(unit)) : undefined,
  );
  const index = matches.findIndex((found) => found?.result === "match");
  const [found, rule] = [matches[index], rules[index]];
  if (found?.result !== "match" || !rule) {
    const ends = matches.flatMap((one) => (one?.result === "incomplete" ? 0 : (one?.end ?? [])));
    const end = Math.min(state.received.length, ...ends);
    if (end > 0) unit.emit("unanswered", state.received.slice(0, end));
    return end;
  }
  state.uses[index] = (state.uses[index] ?? 0) + 1;
  for (const { base, words } of found.writes) unit.drive(base, decode(unit, words[0] ?? 0));
  if (rule.reply) state.replies.push({ at: unit.now + (rule.delay ?? delay), bytes: build(rule.reply, scopeOf(unit)) });
  return found.end;
}

function sendDueReplies(state: State, unit: Unit): void {
  for (const { at, bytes } of state.replies) if (at <= unit.now) unit.send(bytes);
  state.replies = state.replies.filter(({ at }) => at > unit.now);
  unit.wakeAt(Math.min(...state.replies.map(({ at }) => at)));
}

const terminals = (values: Record<string, number>, direction: "in" | "out") =>
  Object.entries(values).map(([name, initial]): [string, TerminalSpec] => [
    name,
    { direction, kind: "analog", initial },
  ]);

export const SERIAL_DEVICE = defineUnit({
  model: "SERIAL-DEVICE",
  title: "Scripted serial device",
  settings: SETTINGS,
  words: { kind: "device" },
  terminals: ({ inputs, outputs }) => Object.fromEntries([...terminals(inputs, "in"), ...terminals(outputs, "out")]),
  initialState: ({ settings }): State => ({ received: "", uses: settings.rules.map(() => 0), replies: [] }),

  hear(state, unit, bytes) {
    state.received = (state.received + bytes).slice(-2 * LONGEST_MESSAGE);
    for (let taken = answer(state, unit); taken > 0; taken = state.received === "" ? 0 : answer(state, unit))
      state.received = state.received.slice(taken);
    sendDueReplies(state, unit);
  },

  wake: sendDueReplies,
});
