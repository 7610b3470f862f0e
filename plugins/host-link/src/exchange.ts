/** One frame in, at most one frame out: the checks that every command passes, and divided commands and responses. */

import type { PlcAccess } from "@rungback/core";
import { padDigits } from "@rungback/ladder";
import { type Command, type Cursor, demand, END_CODES, Refusal, type Session } from "./commands/command";
import { COMPOUND_COMMANDS } from "./commands/compound";
import { FORCING_COMMANDS } from "./commands/forcing";
import { MEMORY_COMMANDS } from "./commands/memory";
import { PROGRAM_COMMANDS } from "./commands/program-image";
import { SET_VALUE_COMMANDS } from "./commands/set-values";
import { STATUS_COMMANDS } from "./commands/status";
import { CR, type Frame, frame, itemsThatFit, LONGEST_FRAME, readFrame } from "./frames";

const ECHO: Command = { title: "echo test", length: "any", run: ({ text }) => text };
const COMMANDS = new Map(
  Object.entries({
    ...MEMORY_COMMANDS,
    ...SET_VALUE_COMMANDS,
    ...STATUS_COMMANDS,
    ...FORCING_COMMANDS,
    ...COMPOUND_COMMANDS,
    ...PROGRAM_COMMANDS,
    TS: ECHO,
  }),
);

/** The characters of a frame that sends, not counting its FCS and delimiter. */
const [FIRST_FRAME, LATER_FRAME] = [128, 125];
const SHORTEST_LINE = 8;
const IN_LATER_FRAME: Readonly<Record<string, string>> = { 13: "A3", 14: "A4", 15: "A5", 18: "A8" };

export interface Exchange {
  /** The part of a program image that WP has brought so far. */
  image: string;
  /** A divided response that waits for the host's delimiter. */
  sending: Cursor | null;
  /** A divided command that waits for its next frame. */
  receiving: { header: string; head: string; offset: number } | null;
}

interface Station {
  readonly plc: PlcAccess;
  readonly session: Session;
  readonly node: number;
  /** A rack-mounted Host Link Unit sends smaller frames than the CPU's own ports. */
  readonly isUnit: boolean;
}

interface Outcome {
  readonly reply?: string;
  /** What the frame was taken for, or why it got no answer. */
  readonly note: string;
  readonly fcsError?: true;
}

const prefixOf = ({ node }: Station, header: string) => `@${padDigits(node, 2)}${header}`;

function nextFrame(exchange: Exchange, station: Station, cursor: Cursor): string {
  const { header, text, next, count } = cursor;
  const prefix = next === 0 ? `${prefixOf(station, header)}00` : "";
  const unitLimit = header === "RG" ? 89 : header === "QQIR" ? count : next === 0 ? 29 : 30;
  const wanted = Math.min(count - next, LATER_FRAME + 1, station.isUnit ? unitLimit : count);
  const items = COMMANDS.get(header)?.items?.({ plc: station.plc, session: station.session, text }, next, wanted) ?? [];
  const sent = itemsThatFit(items, (next === 0 ? FIRST_FRAME : LATER_FRAME) - prefix.length);
  const last = next + sent >= count || sent === 0;
  exchange.sending = last ? null : { ...cursor, next: next + sent };
  return frame(prefix + items.slice(0, sent).join(""), last);
}

function checkFrame(line: string, { sound, given, expected }: Frame): void {
  demand(line.length < LONGEST_FRAME, "18", `it has ${line.length + 1} characters, and ${LONGEST_FRAME} are allowed`);
  demand(sound, "13", `it is ${given}, and ${expected} was expected`);
}

function execute(exchange: Exchange, station: Station, header: string, given: string, last: boolean): string {
  const { plc } = station;
  const { length, modes, run } = COMMANDS.get(header) as Command;
  const hasData = typeof length === "object";
  const { head, offset } = exchange.receiving ?? { head: hasData ? given.slice(0, length.fields) : "", offset: 0 };
  const text = exchange.receiving ? given : given.slice(head.length);
  demand(last || hasData, "14", "this command cannot be divided, so it must end with *");
  if (hasData)
    demand(
      (text !== "" || offset > 0) && text.length % length.item === 0,
      "14",
      "the data is missing, or ends in part of a word",
    );
  else
    demand(
      length === "any" || text.length === length,
      "14",
      `it has ${text.length} characters, and ${length} are wanted`,
    );
  demand(!modes || plc.mode !== "RUN", "01");
  demand(modes !== "PROGRAM" || plc.mode !== "MONITOR", "02");
  const result =
    text === "" && offset > 0 && header !== "WP"
      ? undefined
      : run({ plc, session: station.session, upload: exchange, text, head, offset, last });
  exchange.receiving = last ? null : { header, head, offset: offset + text.length };
  if (!last) return CR;
  if (typeof result === "number") return nextFrame(exchange, station, { header, text, next: 0, count: result });
  return frame(prefixOf(station, header) + (header === "TS" ? "" : "00") + (result ?? ""));
}

function answer(exchange: Exchange, station: Station, line: string): Outcome {
  const later = exchange.receiving;
  const received = readFrame(line);
  const header = later?.header ?? (/^QQ(MR|IR)/.exec(line.slice(3))?.[0] || line.slice(3, 5));
  const title = `${header} (${COMMANDS.get(header)?.title ?? "unknown"})`;
  try {
    checkFrame(line, received);
    if (!COMMANDS.has(header)) {
      return {
        reply: frame(prefixOf(station, "IC")),
        note: header === "FA" ? "FINS over Host Link, which this PLC does not have: IC" : `${header} is no command: IC`,
      };
    }
    const reply = execute(
      exchange,
      station,
      header,
      later ? received.text : received.text.slice(3 + header.length),
      received.last,
    );
    const spelling =
      received.given === received.expected ? "" : `; the FCS ${received.given} should be written ${received.expected}`;
    return { reply, note: `${title}: ${exchange.receiving ? "waiting for the next frame" : "done"}${spelling}` };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    exchange.receiving = null;
    const code = (later && IN_LATER_FRAME[refusal.code]) || refusal.code;
    const note = `${title}: end code ${code}, ${END_CODES[refusal.code]}${refusal.detail ? `: ${refusal.detail}` : ""}`;
    return { reply: frame(prefixOf(station, header) + code), note, ...(refusal.code === "13" && { fcsError: true }) };
  }
}

export function abandon(exchange: Exchange): void {
  exchange.sending = null;
  exchange.receiving = null;
  exchange.image = "";
}

/** Deals with one line from the host, without its CR. */
export function handleLine(exchange: Exchange, station: Station, line: string): Outcome {
  const abort = prefixOf(station, "XZ");
  if (line === "@**" || line === abort || (line.startsWith(abort) && readFrame(line).sound)) {
    abandon(exchange);
    return { note: "the exchange is aborted, which gets no answer" };
  }
  if (exchange.sending) {
    const note =
      line === ""
        ? "delimiter: the next frame follows"
        : "taken as a delimiter and not executed, since a divided response is in progress";
    return { reply: nextFrame(exchange, station, exchange.sending), note };
  }
  if (exchange.receiving) return answer(exchange, station, line);
  if (!line.startsWith("@")) return { note: "no answer: the frame does not start with @" };
  if (!line.startsWith(prefixOf(station, "")))
    return {
      note: `no answer: the frame is for node ${line.slice(1, 3)}, and this is node ${padDigits(station.node, 2)}`,
    };
  return line.length < SHORTEST_LINE ? { note: "no answer: the frame is too short" } : answer(exchange, station, line);
}
