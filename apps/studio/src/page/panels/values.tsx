/** The watch list and the memory table. */

import { signal } from "@preact/signals";
import { type Address, AREA_WORDS, addressKey, formatAddress, offsetAddress } from "@rungback/ladder";
import { useEffect } from "preact/hooks";
import type { Frame } from "../../protocol";
import { formatValue, isLevel, NUMBER_FORMS, type NumberForm, typedValue } from "../format";
import { change, explain, type Loaded, memoryNames, message, watch, watched } from "../store";

const form = signal<NumberForm>("hex");
const firstWord = signal<Address>({ area: "DM", word: 0 });
const PAGE = 20;

interface Props {
  readonly frame: Frame;
  readonly context: Loaded;
}

function addressOf({ symbols }: Loaded, name: string): Address | undefined {
  try {
    return symbols.resolve(name);
  } catch {
    return undefined;
  }
}

/** A text field that acts on Enter, and then empties itself. */
export function Entry({ label, onEnter, size }: { label: string; size?: number; onEnter: (text: string) => unknown }) {
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }) => {
    if (key !== "Enter" || currentTarget.value.trim() === "") return;
    onEnter(currentTarget.value.trim());
    currentTarget.value = "";
  };
  return (
    <input
      type="text"
      placeholder={label}
      aria-label={label}
      list={size ? undefined : "symbols"}
      spellcheck={false}
      {...{ size, onKeyDown }}
    />
  );
}

function Row({ name, frame, context, onRemove }: Props & { name: string; onRemove?: () => void }) {
  const [value, address] = [frame.values[name], addressOf(context, name)];
  const shownAs = isLevel(name) ? "level" : form.value;
  const forced = address !== undefined && frame.forced.includes(addressKey(address));
  const force = () => change({ input: { type: "force", address: name, value: forced ? null : !value } });
  const symbol = address && context.symbols.describe(address)?.name;
  return (
    <tr>
      <td>
        <button type="button" class="link" onClick={() => explain(name)} title="Ask why">
          {address ? formatAddress(address) : name}
        </button>
      </td>
      <td class="symbol">{symbol}</td>
      <td class={value === true ? "number on" : "number"}>
        {value === null ? "unknown" : formatValue(value, shownAs)}
        {forced && " forced"}
      </td>
      <td class="actions">
        {typeof value === "number" && (
          <Entry label="set" size={4} onEnter={(text) => change({ set: name, value: typedValue(text, shownAs) })} />
        )}
        {typeof value === "boolean" && (
          <button type="button" onClick={() => change({ set: name, value: !value })}>
            {value ? "Reset" : "Set"}
          </button>
        )}
        {typeof value === "boolean" && address && (
          <button type="button" onClick={force}>
            {forced ? "Release" : `Force ${value ? "OFF" : "ON"}`}
          </button>
        )}
        <button
          type="button"
          class="link"
          onClick={onRemove ?? (() => watch(name))}
          title={onRemove ? "Stop watching" : "Watch"}
        >
          {onRemove ? "×" : "+"}
        </button>
      </td>
    </tr>
  );
}

const FormChoice = () => (
  <select
    aria-label="Number form"
    value={form.value}
    onChange={({ currentTarget }) => {
      form.value = currentTarget.value as NumberForm;
    }}
  >
    {NUMBER_FORMS.map((name) => (
      <option key={name}>{name}</option>
    ))}
  </select>
);

export function WatchPanel(props: Props) {
  const remove = (name: string) => () => {
    watched.value = watched.value.filter((other) => other !== name);
  };
  return (
    <>
      <div class="toolbar">
        <Entry label="Add an address, symbol or terminal" onEnter={watch} />
        <FormChoice />
      </div>
      <table class="values">
        <tbody>
          {watched.value.map((name) => (
            <Row key={name} {...{ name, ...props }} onRemove={remove(name)} />
          ))}
        </tbody>
      </table>
      {watched.value.length === 0 && <p class="empty">What you watch here is also charted above the timeline.</p>}
    </>
  );
}

export function MemoryPanel(props: Props) {
  const first = firstWord.value;
  const names = Array.from({ length: Math.min(PAGE, AREA_WORDS[first.area] - first.word) }, (_, offset) =>
    formatAddress(offsetAddress(first, offset)),
  );
  useEffect(() => {
    memoryNames.value = names;
    return () => {
      memoryNames.value = [];
    };
  }, [first]);
  const turn = (pages: number) => () => {
    firstWord.value = offsetAddress(
      first,
      Math.max(-first.word, Math.min(pages * PAGE, AREA_WORDS[first.area] - 1 - first.word)),
    );
  };
  const show = (name: string) => {
    const address = addressOf(props.context, name);
    if (address && address.area !== "TR") firstWord.value = { ...address, bit: undefined };
    else message.value = `"${name}" is neither an address nor a symbol.`;
  };
  return (
    <>
      <div class="toolbar">
        <Entry label="Go to, as HR 00" onEnter={show} />
        <button type="button" onClick={turn(-1)} aria-label="Lower addresses">
          ↑
        </button>
        <button type="button" onClick={turn(1)} aria-label="Higher addresses">
          ↓
        </button>
        <FormChoice />
      </div>
      <table class="values">
        <tbody>
          {names.map((name) => (
            <Row key={name} {...{ name, ...props }} />
          ))}
        </tbody>
      </table>
    </>
  );
}
