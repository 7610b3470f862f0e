/** The CPU and its Units. A panel is made from a Unit's terminals and state, so a user's own needs no code here. */

import type { Shown, TerminalState } from "@rungback/nt-link";
import { useState } from "preact/hooks";
import type { Frame, UnitPanel } from "../../protocol";
import { formatValue } from "../format";
import { change, explain } from "../store";
import { Entry } from "./values";

type Terminal = UnitPanel["terminals"][number];

const Lamp = ({ name, on, tone = "" }: { name: string; on: boolean; tone?: string }) => (
  <span class={`lamp ${on ? `lit ${tone}` : ""}`}>
    {on ? "●" : "○"} {name}
  </span>
);

function Cpu({ cpu: { model, mode, powered, running, cycleTime, outputsOff, errors, messages } }: Frame) {
  return (
    <article class="unit">
      <header>
        <b>{model}</b>
        <span class="dim">{`cycle time ${(cycleTime / 1e6).toFixed(2)} ms`}</span>
      </header>
      <div class="toolbar">
        <Lamp name="POWER" on={powered} />
        <Lamp name="RUN" on={running} />
        <Lamp name={errors[0] && !errors[0].fatal ? "ALARM" : "ERR"} on={powered && errors.length > 0} tone="bad" />
        <Lamp name="INH" on={powered && outputsOff} tone="bad" />
      </div>
      <div class="toolbar">
        {(["PROGRAM", "MONITOR", "RUN"] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={mode === name}
            onClick={() => change({ input: { type: "mode", mode: name } })}
          >
            {name}
          </button>
        ))}
        <button type="button" onClick={() => change({ input: { type: "power", on: !powered } })}>
          {powered ? "Power off" : "Power on"}
        </button>
      </div>
      {errors.map(({ code, message, cause }) => (
        <p key={message} class="error">
          <b>{`${code} ${message}`}</b> {cause}
        </p>
      ))}
      {messages.map((text) => (
        <p key={text}>
          Message: <code>{text}</code>
        </p>
      ))}
      {errors.length > 0 && (
        <button type="button" onClick={() => change({ input: { type: "clear-errors" } })}>
          Clear errors
        </button>
      )}
    </article>
  );
}

function Point({ name, label, direction, value }: Terminal) {
  const onClick = () => (direction === "in" ? change({ set: name, value: !value }) : explain(name));
  return (
    <button
      type="button"
      class={value ? "point on" : "point"}
      aria-pressed={value === true}
      title={`${name}: ${direction === "in" ? "click to switch" : "click to ask why"}`}
      {...{ onClick }}
    >
      {value ? "●" : "○"} {label ?? name.replace(/^.*\./, "")}
    </button>
  );
}

function Level({
  name,
  direction,
  value,
  unit = "",
  min = Math.min(0, Number(value)),
  max = Math.max(1000, Number(value)),
}: Terminal) {
  const set = (level: string) => change({ set: name, value: level });
  return (
    <div class="level">
      <button type="button" class="link" onClick={() => explain(name)}>
        {name.replace(/^.*\./, "")}
      </button>
      {direction === "in" ? (
        <input
          type="range"
          aria-label={name}
          {...{ min, max }}
          step={(max - min) / 200}
          value={Number(value)}
          onChange={({ currentTarget }) => set(currentTarget.value)}
        />
      ) : (
        <meter aria-label={name} {...{ min, max }} value={Number(value)} />
      )}
      <code>{`${formatValue(value, "level")} ${unit}`}</code>
      {direction === "in" && <Entry label="set" size={4} onEnter={set} />}
    </div>
  );
}

function ScreenItem({ unit, item: { kind, label, value, input } }: { unit: string; item: Shown }) {
  const send = (message: Record<string, string>) => change({ send: unit, message });
  if (kind === "text") return <span class="wide">{label}</span>;
  if (kind === "lamp") return <Lamp name={label} on={value === true} />;
  if (kind !== "switch")
    return (
      <span>
        {label} <b>{String(value)}</b>{" "}
        {input && <Entry label="enter" size={5} onEnter={(text) => send({ enter: label, value: text })} />}
      </span>
    );
  // A click that no pointer made comes from the keyboard.
  const onClick = ({ detail }: MouseEvent) => detail === 0 && send({ touch: label });
  return (
    <button
      type="button"
      aria-pressed={value === true}
      onPointerDown={() => send({ press: label })}
      onPointerUp={() => send({ release: label })}
      {...{ onClick }}
    >
      {label}
    </button>
  );
}

function TerminalScreen({ name, state }: UnitPanel) {
  const { screen, title, items, lit, error, buzzer } = state as TerminalState;
  return (
    <div class={lit ? "pt" : "pt dark"}>
      <b class="wide">{`${screen}  ${title}${buzzer ? "  (buzzer)" : ""}`}</b>
      {items.map((item, index) => (
        <ScreenItem key={index} unit={name} item={item} />
      ))}
      {error && <span class="wide">{error}</span>}
    </div>
  );
}

function Unit(unit: UnitPanel) {
  const { name, model, title, place, terminals, state } = unit;
  const [open, setOpen] = useState(false);
  return (
    <article class="unit">
      <header title={title}>
        <b>{name}</b>
        <span>{model}</span>
        <span class="dim">{place}</span>
      </header>
      {title === "Programmable Terminal" && <TerminalScreen {...unit} />}
      <div class="points">
        {terminals
          .filter(({ kind }) => kind === "digital")
          .map((terminal) => (
            <Point {...terminal} key={terminal.name} />
          ))}
      </div>
      {terminals
        .filter(({ kind }) => kind === "analog")
        .map((terminal) => (
          <Level {...terminal} key={terminal.name} />
        ))}
      {Object.keys(state ?? {}).length > 0 && (
        <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary>State</summary>
          {open && <pre>{JSON.stringify(state, undefined, 2)}</pre>}
        </details>
      )}
    </article>
  );
}

export const RackPanel = ({ frame }: { frame: Frame }) => (
  <>
    <Cpu {...frame} />
    {frame.units.map((unit) => (
      <Unit key={unit.name} {...unit} />
    ))}
    {frame.units.length === 0 && (
      <p class="empty">
        No Units are mounted, so set inputs in the Watch panel. A project file, or --unit, mounts some.
      </p>
    )}
  </>
);
