// A High-speed Counter Unit. It counts pulses far shorter than a cycle, and closes its own output at a preset.
import { definePlugin, defineUnit, field, z } from "rungback";

const SECOND = 1e9; // simulated time is in nanoseconds
const [CONTROL, PRESET, COUNT, STATUS] = [0, 1, 2, 3]; // offsets from the Unit's first word
const [RUN, RESET] = [1, 2]; // bits of the control word

/** Brings the count up to the present, and asks to be woken when the CPU or the output would see a change. */
function advance(state, unit) {
  state.pulses += (state.rate * (unit.now - state.since)) / SECOND;
  state.since = unit.now;
  state.rate = unit.word(CONTROL) & RUN ? unit.terminal("frequency") / unit.settings.divider : 0;
  if (unit.word(CONTROL) & RESET) state.pulses = 0;

  const count = Math.min(0xffff, Math.floor(state.pulses));
  const reached = count > 0 && count >= unit.word(PRESET);
  unit.setWord(COUNT, count);
  unit.setWord(STATUS, reached ? 1 : 0);
  unit.drive("reached", reached);
  if (state.rate > 0) unit.wakeAt(unit.now + Math.max(SECOND / 1000, SECOND / state.rate));
}

export const counter = defineUnit({
  model: "ACME-CT01",
  title: "High-speed Counter Unit",
  settings: z.object({ divider: field.integer(1, 100).default(1) }),
  words: { kind: "special", inputs: [COUNT, STATUS] },
  terminals: {
    frequency: { direction: "in", kind: "analog", unit: "Hz", min: 0, max: 50_000 },
    reached: { direction: "out", kind: "digital" },
  },
  refreshTime: "0.7ms",

  initialState: (unit) => ({ pulses: 0, rate: 0, since: unit.now }),
  refresh: advance,
  terminalChanged: advance,
  wake: advance,
});

export default definePlugin({ name: "acme-counter", version: "1", units: [counter] });
