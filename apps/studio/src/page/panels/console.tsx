import { KEYBOARD } from "@rungback/console";
import { useState } from "preact/hooks";
import type { Change, Frame } from "../../protocol";
import { change, isPast } from "../store";

const GLYPHS: Readonly<Record<string, string>> = { UP: "↑", DOWN: "↓" };
const toneOf = (key: string, row: number) =>
  key === "CLR" ? "clear" : row <= 2 && key !== "SHIFT" ? "" : /\d/.test(key) ? "digit" : "operation";

/** Presses and releases must reach the console in their order. */
let queue: Promise<unknown> = Promise.resolve();
function inOrder(what: Change) {
  const result = queue.then(() => change(what));
  queue = result;
  return result;
}

export function ConsolePanel({ frame }: { frame: Frame }) {
  const [refused, setRefused] = useState(false);
  if (!frame.console || isPast.value) {
    return (
      <div class="empty">
        <p>
          {isPast.value
            ? "The console works in the present. Plugging it in here forks the run."
            : "A Programming Console adds the peripheral port's servicing to each cycle."}
        </p>
        <button type="button" onClick={() => change({ plugConsole: true })}>
          Plug in the console
        </button>
      </div>
    );
  }
  const press = async (key: string) => setRefused((await inOrder({ key })) === false);
  const release = () => inOrder({ releaseKey: true });
  return (
    <div class="console">
      <output class="lcd" aria-label="Console display">
        {frame.console.join("\n").replaceAll("~", "→")}
      </output>
      <div class="toolbar">
        {(["RUN", "MONITOR", "PROGRAM"] as const).map((mode) => (
          <button
            key={mode}
            type="button"
            aria-pressed={frame.cpu.mode === mode}
            onClick={() => inOrder({ modeSwitch: mode })}
          >
            {mode}
          </button>
        ))}
        <span class="error">{refused && "Beep: not here"}</span>
      </div>
      <div class="keys">
        {KEYBOARD.flatMap((keys, row) =>
          keys.map((key, column) => {
            const [main = "", shifted] = key.split("/").reverse();
            const onClick = ({ detail }: MouseEvent) => detail === 0 && press(key).then(release);
            return key === "" ? (
              <span key={`${row}-${column}`} />
            ) : (
              <button
                key={key}
                type="button"
                class={toneOf(key, row)}
                aria-label={main}
                onPointerDown={() => press(key)}
                onPointerUp={release}
                {...{ onClick }}
              >
                {shifted && <small>{shifted}</small>}
                {GLYPHS[main] ?? main}
              </button>
            );
          }),
        )}
      </div>
      <p class="dim">
        The password is CLR MONTR. Then CLR and ↓ read the program, DM 0 MONTR monitors a word, and FUN MONTR reads
        errors.
      </p>
    </div>
  );
}
