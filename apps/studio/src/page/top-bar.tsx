import { formatAddress, formatInstruction } from "@rungback/ladder";
import { useState } from "preact/hooks";
import type { Frame } from "../protocol";
import { asMnemonics } from "./ladder/model";
import { act, focus, goTo, type Loaded, selected, tab, uses } from "./store";

const MOST_HITS = 12;

interface Hit {
  readonly label: string;
  readonly detail: string;
  readonly address: number;
  readonly name?: string;
}

/** Addresses and symbols first, then rungs by number or comment, then instructions. */
function search({ program, symbols, instructionSet }: Loaded, query: string): Hit[] {
  const plain = (text: string) => text.toLowerCase().replace(/[ .]/g, "");
  const holds = (...texts: (string | undefined)[]) => texts.some((text) => text && plain(text).includes(plain(query)));
  const addresses = uses.value.flatMap(({ address, reads, writes }): Hit[] => {
    const [name, { name: symbol, comment = "" } = {}] = [formatAddress(address), symbols.describe(address)];
    return holds(name, symbol, comment)
      ? [{ label: symbol ? `${symbol}  ${name}` : name, detail: comment, address: writes[0] ?? reads[0] ?? 0, name }]
      : [];
  });
  const rungs = program.rungs.flatMap(({ start, comment = "" }, number) =>
    holds(comment) || query.replace(/^rung */i, "") === String(number)
      ? { label: `Rung ${number}`, detail: comment, address: start }
      : [],
  );
  const instructions = program.instructions
    .flatMap((instruction, address) => (plain(instruction.mnemonic) === plain(query) ? address : []))
    .slice(0, MOST_HITS);
  const described = instructions.map((address) => ({
    label: formatInstruction(program.instructions[address] as (typeof program.instructions)[number], instructionSet),
    detail: "",
    address,
  }));
  return [...(/^rung/i.test(query) ? [...rungs, ...addresses] : [...addresses, ...rungs]), ...described].slice(
    0,
    MOST_HITS,
  );
}

function Search({ context }: { context: Loaded }) {
  const [query, setQuery] = useState("");
  const hits = query.trim() === "" ? [] : search(context, query.trim());
  const choose = ({ address, name }: Hit) => {
    focus.value = { address };
    if (name) [selected.value, tab.value] = [name, "Uses"];
    setQuery("");
  };
  const onKeyDown = ({ key }: KeyboardEvent) =>
    key === "Escape" ? setQuery("") : key === "Enter" && hits[0] && choose(hits[0]);
  return (
    <div class="search">
      <input
        id="search"
        type="search"
        aria-label="Search"
        placeholder="Search symbols, addresses, comments  ( / )"
        autocomplete="off"
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        {...{ onKeyDown }}
      />
      {query.trim() !== "" && (
        <div class="hits">
          {hits.map((hit, index) => (
            <button key={index} type="button" class="entry" onClick={() => choose(hit)}>
              <code>{hit.label}</code>
              <span class="dim">{hit.detail}</span>
            </button>
          ))}
          {hits.length === 0 && <p class="dim">Nothing matches.</p>}
        </div>
      )}
    </div>
  );
}

const base64Of = (file: File) =>
  new Promise<string>((resolve) => {
    const reader = Object.assign(new FileReader(), {
      onloadend: () => resolve(String(reader.result ?? "").replace(/^[^,]*,?/, "")),
    });
    reader.readAsDataURL(file);
  });

/** Sections of one program are taken in the order of their names. */
export async function openFiles(list: FileList | null | undefined): Promise<void> {
  const files = [...(list ?? [])].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  if (files.length > 0)
    await act(
      "open",
      await Promise.all(files.map(async (file) => ({ name: file.name, base64: await base64Of(file) }))),
    );
}

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

export function TopBar({ frame: { title, branches, branch, plcs, plc }, context }: { frame: Frame; context: Loaded }) {
  return (
    <header class="top">
      <b class="brand">Rungback</b>
      <span class="title" title={title}>
        {title}
      </span>
      {branches.length > 1 && (
        <select
          aria-label="Branch"
          value={branch}
          onChange={({ currentTarget }) => act("chooseBranch", Number(currentTarget.value))}
        >
          {branches.map((name, index) => (
            <option key={index} value={index}>
              {name}
            </option>
          ))}
        </select>
      )}
      {plcs.length > 1 && (
        <select
          aria-label="PLC"
          value={plc}
          onChange={({ currentTarget }) => goTo(undefined, undefined, currentTarget.value)}
        >
          {plcs.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      <Search context={context} />
      <button
        type="button"
        aria-pressed={asMnemonics.value}
        onClick={() => {
          asMnemonics.value = !asMnemonics.value;
        }}
        title="M"
      >
        Mnemonics
      </button>
      <label class="button">
        Open
        <input type="file" multiple class="hidden" onChange={({ currentTarget }) => openFiles(currentTarget.files)} />
      </label>
      <a class="button" href="recording.mcap" download>
        Save recording
      </a>
      <button type="button" onClick={toggleTheme} aria-label="Light or dark">
        ◐
      </button>
    </header>
  );
}
