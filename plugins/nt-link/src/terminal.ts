/** The Programmable Terminals as devices on a port, and what an operator can do at one with `twin.send`. */

import { defineUnit, field, type PlainData, type UnitContext } from "@rungback/core";
import * as z from "zod";
import type { Reply } from "./link";
import { Panel, type State } from "./panel";
import { itemsOf, SETTINGS, type Settings } from "./screens";

/** Switches and fields go by their labels. A touch is a press and a release. */
const ACTION = z.union([
  z.strictObject({ touch: z.string() }),
  z.strictObject({ press: z.string() }),
  z.strictObject({ release: z.string() }),
  z.strictObject({ enter: z.string(), value: z.union([z.number(), z.string()]) }),
  z.strictObject({ screen: field.integer(0, 3999) }),
  z.strictObject({ running: field.boolean() }),
  z.strictObject({ plugged: field.boolean() }),
]);

function enter(panel: Panel, label: string, value: number | string): string | undefined {
  for (const item of itemsOf(panel.settings, panel.state.screen)) {
    if ("string" in item && item.string === label && item.input)
      return panel.enter("strings", item.table, String(value));
    if (!("numeral" in item && item.numeral === label && item.input)) continue;
    const number = Math.round(Number(value) * 10 ** item.decimals);
    return Math.abs(number) < 2 ** 31
      ? panel.enter("numerals", item.table, number + 0)
      : `${value} is not a number that a table can hold.`;
  }
  return `The screen has no input field "${label}".`;
}

function switchLink(panel: Panel, change: Partial<Pick<State, "running" | "plugged">>): undefined {
  if (Object.values(change).includes(false)) panel.post({ kind: "gone" });
  Object.assign(panel.state, change);
  panel.connect();
}

/** Returns why the action was refused, if it was. */
function operate(panel: Panel, message: PlainData): string | undefined {
  const action = ACTION.safeParse(message).data;
  if (!action) return "A terminal takes touch, press, release, enter with value, screen, running or plugged.";
  if ("running" in action || "plugged" in action) return switchLink(panel, action);
  if (!panel.state.running) return "The terminal is stopped.";
  if ("screen" in action) return panel.changeScreen(action.screen);
  if ("enter" in action) return enter(panel, action.enter, action.value);
  const label = "touch" in action ? action.touch : "press" in action ? action.press : undefined;
  const item = itemsOf(panel.settings, panel.state.screen).find(
    (candidate) => "switch" in candidate && candidate.switch === label,
  );
  const refusal =
    label === undefined
      ? undefined
      : item && "switch" in item
        ? panel.press(item)
        : `The screen has no switch "${label}".`;
  if (!("press" in action)) panel.release();
  return refusal;
}

function hear(panel: Panel, reply: Reply): string | undefined {
  if (!panel.state.plugged || !panel.state.running) return undefined;
  if (reply.kind === "call") {
    panel.connect();
    if (Object.keys(panel.state.words).length === 0) panel.writeInitialValues();
  } else if (reply.pt !== panel.settings.number) return undefined;
  else if (reply.kind === "words") panel.takeWords(reply.words);
  return reply.kind === "refused" ? `The PC refused a write to ${reply.address}.` : undefined;
}

export const terminal = (model: string, older: boolean) =>
  defineUnit({
    model,
    title: "Programmable Terminal",
    settings: SETTINGS,
    words: { kind: "device" },

    initialState(unit: UnitContext<Settings>): State {
      const state: State = {
        screen: unit.settings.screens[0]?.number ?? 0,
        title: "",
        items: [],
        lit: true,
        buzzer: false,
        error: null,
        running: true,
        plugged: true,
        numerals: {},
        strings: {},
        words: {},
        registeredWords: 0,
        control: [0, 0],
        strobes: 0,
        held: [],
      };
      new Panel(state, unit, older).draw();
      return state;
    },

    message(state: State, unit, message) {
      const panel = new Panel(state, unit, older);
      const fromPc = typeof message === "object" && message !== null && "kind" in message;
      const refusal = fromPc ? hear(panel, message as Reply) : operate(panel, message);
      if (refusal) unit.emit("refused", refusal);
      if (refusal || !fromPc) state.error = refusal ?? null;
      panel.draw();
    },

    wake(state: State, unit) {
      state.strobes = 0;
      new Panel(state, unit, older).notify();
    },
  });
