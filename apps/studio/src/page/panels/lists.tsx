/** The panels that are lists of places to jump to: the cross-reference, and port traffic. */

import { addressKey, formatAddress, formatInstruction, type Instruction, rungAt } from "@rungback/ladder";
import type { Frame } from "../../protocol";
import { formatClock } from "../format";
import { focus, goTo, type Loaded, selected, uses } from "../store";

const MOST_LISTED = 300;

function Places({
  title,
  addresses,
  context: { program, instructionSet },
}: {
  title: string;
  addresses: readonly number[];
  context: Loaded;
}) {
  return (
    <>
      <h2>{`${title} (${addresses.length})`}</h2>
      {addresses.slice(0, MOST_LISTED).map((address) => (
        <button
          key={address}
          type="button"
          class="entry"
          onClick={() => {
            focus.value = { address };
          }}
        >
          <span class="dim">rung {rungAt(program, address)}</span>
          <code>
            {formatInstruction(program.instructions[address] as Instruction, instructionSet, program.expansionCodes)}
          </code>
        </button>
      ))}
    </>
  );
}

export function UsesPanel({ context }: { context: Loaded }) {
  const name = selected.value?.replace("CNT", "TIM");
  const entry = uses.value.find(({ address }) => addressKey(address) === name);
  if (!entry) return <p class="empty">Click an operand, or search for one, to see who writes it and who reads it.</p>;
  const { name: symbol, comment } = context.symbols.describe(entry.address) ?? {};
  return (
    <>
      <p>
        <b>{symbol}</b> <code>{formatAddress(entry.address)}</code> <span class="dim">{comment}</span>
      </p>
      <Places title="Written" addresses={entry.writes} context={context} />
      <Places title="Read" addresses={entry.reads} context={context} />
    </>
  );
}

export function PortsPanel({ frame }: { frame: Frame }) {
  if (frame.traffic.length === 0)
    return (
      <p class="empty">
        No port had traffic in the 10 s before this cycle. Start Studio with --host-link PORT to let a host connect.
      </p>
    );
  return (
    <>
      {frame.traffic.toReversed().map(({ cycle, time, text }, index) => (
        <button key={index} type="button" class="entry" onClick={() => goTo(cycle)}>
          <span class="dim">{formatClock(time)}</span>
          <code>{text}</code>
        </button>
      ))}
    </>
  );
}
