import { useEffect, useState } from "preact/hooks";
import type { Api, Frame } from "../../protocol";
import { formatClock, formatCount, formatValue, isLevel } from "../format";
import { ask, cursor, focus, goTo, selected, watch } from "../store";

type Answer = ReturnType<Api["why"]>;
type Cause = Answer["causes"][number];

const valueText = ({ address, value }: Pick<Cause, "address" | "value">) =>
  formatValue(value, isLevel(address) ? "level" : "hex");

function Name({ plc, symbol, address }: Pick<Cause, "plc" | "symbol" | "address">) {
  return (
    <>
      <b>{`${plc ? `${plc}/` : ""}${symbol ?? address}`}</b> {symbol && <code class="dim">{address}</code>}
    </>
  );
}

function Link({ cause }: { cause: Cause }) {
  const { kind, cycle, time, by, standing, plc, programAddress, causes, input } = cause;
  const jump = () => {
    goTo(cycle, undefined, plc);
    if (programAddress !== undefined) focus.value = { address: programAddress };
  };
  const verb =
    kind === "unchanged"
      ? "has always been"
      : standing
        ? "was already"
        : typeof cause.value === "number"
          ? "became"
          : "went";
  return (
    <li class={standing || kind === "unchanged" ? "standing" : `by-${kind}`}>
      <button
        type="button"
        class="cause"
        onClick={jump}
        disabled={kind === "unchanged"}
        title="Go to this rung and cycle"
      >
        <span>
          <Name {...cause} />{" "}
          {input?.type !== "message" && input?.type !== "receive" && (
            <>
              {verb} <b>{valueText(cause)}</b>
            </>
          )}
        </span>
        {kind !== "unchanged" && (
          <small>{`${formatClock(time)}, cycle ${formatCount(cycle)}${standing ? "" : `: ${by}`}`}</small>
        )}
      </button>
      {causes.length > 0 && (
        <ul>
          {causes.map((next, index) => (
            <Link key={index} cause={next} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function WhyPanel({ frame }: { frame: Frame }) {
  const name = selected.value;
  const [answer, setAnswer] = useState<Answer & { askedAt: number }>();
  const request = async () => {
    const next = name && (await ask("why", { cursor: { plc: frame.plc, cycle: frame.cycle }, name }));
    setAnswer(next ? { ...next, askedAt: frame.cycle } : undefined);
  };
  // The chain stays while its links are followed, so moving in time does not ask again.
  useEffect(() => void request(), [name, frame.branch]);
  if (!name) return <p class="empty">Click any contact, coil or operand to ask why it is as it is.</p>;
  const seek = async (forwards: boolean) =>
    goTo((await ask("findChange", { cursor: cursor.value, name, forwards })) ?? cursor.value.cycle);
  return (
    <>
      <div class="toolbar">
        <button type="button" onClick={() => seek(false)}>
          Previous change
        </button>
        <button type="button" onClick={() => seek(true)}>
          Next change
        </button>
        <button type="button" onClick={() => watch(name)}>
          Watch
        </button>
      </div>
      {answer && (
        <>
          <h2>
            {`Why, as of cycle ${formatCount(answer.askedAt)} `}
            {answer.askedAt !== frame.cycle && (
              <button type="button" class="link" onClick={request}>
                ask for this cycle
              </button>
            )}
          </h2>
          <ul class="causes">
            <Link cause={answer} />
          </ul>
          {answer.blockedBy.length > 0 && <h2>It is kept OFF because</h2>}
          {answer.blockedBy.map((blocker) => (
            <button
              key={blocker.programAddress}
              type="button"
              class="cause"
              onClick={() => {
                focus.value = { address: blocker.programAddress };
              }}
            >
              <span>
                <Name {...blocker} /> is <b>{valueText(blocker)}</b>, in rung {blocker.rung}
              </span>
            </button>
          ))}
        </>
      )}
    </>
  );
}
