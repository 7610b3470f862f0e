import { useState } from "preact/hooks";
import type { Frame } from "../protocol";
import { formatClock, formatCount } from "./format";
import { Entry } from "./panels/values";
import { act, cursor, goTo, isPast } from "./store";
import { seekTime, stepCycle, stepInstruction, togglePlay } from "./transport";

const SPEEDS = [0.1, 1, 10, 100, null];
const MARK_GLYPHS = { input: "▾", interrupt: "◦", error: "▲" };

function Moment({ frame: { cycle, time, step, stepCount } }: { frame: Frame }) {
  return (
    <output class="moment" aria-label="Chosen moment">
      <b class={isPast.value ? "badge past" : "badge"}>{isPast.value ? "PAST" : "PRESENT"}</b>
      <code>{formatClock(time)}</code>
      <span>{`cycle ${formatCount(cycle)}`}</span>
      {step && (
        <span>{`step ${(cursor.value.step ?? 0) + 1} of ${stepCount}: ${step.instruction}, condition ${step.condition ? "ON" : "OFF"} ${step.flags.join(" ")}`}</span>
      )}
    </output>
  );
}

export function Timeline({ frame }: { frame: Frame }) {
  const { present, marks } = frame;
  const [dragged, setDragged] = useState<number>();
  const [speed, setSpeed] = useState(present.speed);
  const play = (factor: number | null, until?: string) => act("play", { plc: frame.plc, speed: factor, until });
  const chooseSpeed = (index: number) => {
    setSpeed(SPEEDS[index] ?? null);
    void play(SPEEDS[index] ?? null);
  };
  const drag = (time: number) => {
    setDragged(time);
    if (time >= present.time * 0.9995) goTo();
    else seekTime(time);
  };
  return (
    <footer class="timeline">
      <div class="toolbar">
        <button type="button" onClick={() => stepCycle(-1)} title="Back one cycle (Left)" aria-label="Back one cycle">
          «
        </button>
        <button
          type="button"
          onClick={() => stepInstruction(-1)}
          title="Back one instruction (Shift+Left)"
          aria-label="Back one instruction"
        >
          ‹
        </button>
        <button type="button" class="primary" onClick={togglePlay} title="Run or pause (Space)">
          {present.playing ? "Pause" : "Run"}
        </button>
        <button
          type="button"
          onClick={() => stepInstruction(1)}
          title="On one instruction (Shift+Right)"
          aria-label="On one instruction"
        >
          ›
        </button>
        <button type="button" onClick={() => stepCycle(1)} title="On one cycle (Right)" aria-label="On one cycle">
          »
        </button>
        <select
          aria-label="Speed"
          value={SPEEDS.indexOf(speed)}
          onChange={({ currentTarget }) => chooseSpeed(Number(currentTarget.value))}
        >
          {SPEEDS.map((factor, index) => (
            <option key={factor} value={index}>
              {factor === null ? "flat out" : `${factor} ×`}
            </option>
          ))}
        </select>
        <Entry label="Run until, as Fault = on" onEnter={(condition) => play(speed, condition)} />
        <Entry label="Go to cycle" size={8} onEnter={(text) => goTo(Number(text.replace(/\D/g, "")))} />
        <Moment frame={frame} />
        {isPast.value && (
          <button type="button" onClick={() => goTo()} title="End">
            To the present
          </button>
        )}
      </div>
      <div class="track">
        {marks.map(({ kind, cycle, time, text }) => (
          <button
            key={kind + time}
            type="button"
            tabIndex={kind === "error" ? 0 : -1}
            class={`mark ${kind}`}
            style={{ left: `${(100 * time) / (present.time || 1)}%` }}
            title={`${text} (cycle ${formatCount(cycle)})`}
            onClick={() => goTo(cycle)}
          >
            {MARK_GLYPHS[kind]}
          </button>
        ))}
        <input
          type="range"
          aria-label="Time"
          min={0}
          max={present.time}
          step="any"
          value={dragged ?? cursor.value.time ?? frame.time}
          onInput={({ currentTarget }) => drag(Number(currentTarget.value))}
          onChange={() => setDragged(undefined)}
        />
      </div>
    </footer>
  );
}
