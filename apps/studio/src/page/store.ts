/** The page's state, and its one way to the server. */

import { computed, signal } from "@preact/signals";
import { crossReference, type InstructionSet, type Program, SymbolTable } from "@rungback/ladder";
import type { Api, Change, Cursor, Frame } from "../protocol";

export const TABS = ["Why", "Watch", "Memory", "Rack", "Ports", "Console", "Uses"] as const;

export interface Loaded {
  readonly id: number;
  readonly program: Program;
  readonly instructionSet: InstructionSet;
  readonly symbols: SymbolTable;
}

export const cursor = signal<Cursor>({ plc: "" });
export const frame = signal<Frame | undefined>(undefined);
export const loaded = signal<Loaded | undefined>(undefined);
export const connected = signal(true);
export const message = signal<string | undefined>(undefined);
export const tab = signal<(typeof TABS)[number]>("Rack");
/** The address that the Why and Uses panels are about. */
export const selected = signal<string | undefined>(undefined);
export const watched = signal<readonly string[]>([]);
/** The program address to scroll to and mark. A new object scrolls there again. */
export const focus = signal<{ readonly address: number } | undefined>(undefined);
/** What the ladder and the memory table have in view. */
export const inView = signal<{ span: readonly [number, number]; names: readonly string[] }>({
  span: [0, 0],
  names: [],
});
export const memoryNames = signal<readonly string[]>([]);

export const uses = computed(() =>
  loaded.value ? crossReference(loaded.value.program, loaded.value.instructionSet) : [],
);
export const isPast = computed(
  () => frame.value !== undefined && (frame.value.cycle < frame.value.present.cycle || frame.value.step !== undefined),
);

/** Undefined if it failed, in which case the page says why. */
export async function ask<Name extends keyof Api>(
  name: Name,
  request: Parameters<Api[Name]>[0],
): Promise<ReturnType<Api[Name]> | undefined> {
  try {
    const response = await fetch(`api/${name}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(request),
    });
    connected.value = true;
    if (response.ok) return await response.json();
    message.value = await response.text();
  } catch {
    connected.value = false;
  }
  return undefined;
}

let wake = () => {};
let [stale, noticeId] = [false, 0];

export function refresh(): void {
  stale = true;
  wake();
}

async function fetchFrame(): Promise<void> {
  const asked = cursor.value;
  const names = [
    ...new Set([
      ...inView.value.names,
      ...watched.value,
      ...memoryNames.value,
      ...(selected.value ? [selected.value] : []),
    ]),
  ];
  const next = await ask("frame", { cursor: asked, span: inView.value.span, names, traffic: tab.value === "Ports" });
  if (!next) return;
  if (next.programId !== loaded.value?.id) {
    const answer = await ask("program", asked);
    const instructionSet = new Map(answer?.signatures.map((signature) => [signature.mnemonic, signature]));
    if (answer)
      loaded.value = {
        id: next.programId,
        program: answer.program,
        instructionSet,
        symbols: new SymbolTable(answer.program.symbols),
      };
  }
  if (next.notice && next.notice.id !== noticeId) [noticeId, message.value] = [next.notice.id, next.notice.text];
  if (frame.value && next.branch !== frame.value.branch) cursor.value = { plc: next.plc };
  else if (asked === cursor.value && asked.time !== undefined) goTo(next.cycle);
  frame.value = next;
}

/** Asks for the chosen moment again and again. A slow answer lengthens the pause, so that the twin keeps its time. */
export async function poll(): Promise<void> {
  for (const source of [cursor, inView, watched, memoryNames, tab]) source.subscribe(refresh);
  for (;;) {
    const start = performance.now();
    stale = false;
    await fetchFrame();
    const pause = Math.max(frame.value?.present.playing && connected.value ? 80 : 400, 2 * (performance.now() - start));
    if (!stale)
      await new Promise<void>((resolve) => {
        wake = resolve;
        setTimeout(resolve, pause);
      });
  }
}

export function goTo(cycle?: number, step?: number, plc = cursor.value.plc): void {
  cursor.value = { plc, cycle, step };
}

/** Does something to the twin, and then shows the present. */
export async function act<Name extends keyof Api>(
  name: Name,
  request: Parameters<Api[Name]>[0],
): Promise<ReturnType<Api[Name]> | undefined> {
  const result = await ask(name, request);
  if (result !== undefined) goTo();
  return result;
}

export const change = (what: Change) =>
  act("change", {
    cursor: cursor.value.time === undefined ? cursor.value : { ...cursor.value, cycle: frame.value?.cycle },
    change: what,
  });

export function explain(name: string): void {
  selected.value = name;
  if (tab.value !== "Uses") tab.value = "Why";
}

export function watch(name: string): void {
  if (!watched.value.includes(name)) watched.value = [...watched.value, name];
}
