/** Exports of a history as a Value Change Dump, which waveform viewers read, and as CSV. */

import { SECOND } from "@rungback/core";
import { formatWord } from "@rungback/ladder";
import type { Past } from "./past";
import { type Sample, type Signal, samplesOf } from "./signals";

export interface Track {
  /** The PLC's name, where there are several. */
  readonly plc?: string;
  readonly past: Past;
  readonly signals: readonly Signal[];
  readonly from: number;
  readonly to: number;
}

/** The samples of several PLCs in the order of time, each with the number of its track. */
function* merged(tracks: readonly Track[]): Generator<[track: number, Sample]> {
  const sources = tracks.map(({ past, signals, from, to }) => samplesOf(past, signals, from, to));
  const heads = sources.map((source): Sample | undefined => source.next().value);
  for (;;) {
    const times = heads.map((head) => head?.time ?? Number.POSITIVE_INFINITY);
    const track = times.indexOf(Math.min(...times));
    const sample = heads[track];
    if (!sample) return;
    yield [track, sample];
    heads[track] = sources[track]?.next().value;
  }
}

const VCD_TYPES = { bit: "wire 1", word: "wire 16", level: "real 64" };
const identifier = (text: string) => text.replace(/[^\w]+/g, "_");

export function* vcd(tracks: readonly Track[]): Generator<string> {
  const code = (track: number, index: number) => `p${track}s${index}`;
  yield "$version Rungback $end\n$timescale 1ns $end\n";
  for (const [track, { plc = "plc", signals }] of tracks.entries()) {
    yield `$scope module ${identifier(plc)} $end\n`;
    for (const [index, { name, kind }] of signals.entries())
      yield `$var ${VCD_TYPES[kind]} ${code(track, index)} ${identifier(/^\d/.test(name) ? `IR_${name}` : name)} $end\n`;
    yield "$upscope $end\n";
  }
  yield "$enddefinitions $end\n";
  const last: (readonly number[])[] = [];
  let now = -1;
  for (const [track, { time, values }] of merged(tracks)) {
    const changes = values.flatMap((value, index) => {
      const kind = tracks[track]?.signals[index]?.kind;
      return value === last[track]?.[index]
        ? []
        : `${kind === "bit" ? value : kind === "word" ? `b${value.toString(2)} ` : `r${value} `}${code(track, index)}\n`;
    });
    yield (time > now ? `#${time}\n` : "") + changes.join("");
    [now, last[track]] = [time, values];
  }
  const end = Math.max(...tracks.map(({ past, to }) => past.seek(to).moment.time));
  if (end > now) yield `#${end}\n`;
}

/** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
export function csvCell(text: string): string {
  const safe = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A row for each cycle in which something changed. Words are hex after `#`, so that no spreadsheet reads 1E10 as a number. */
export function* csv(tracks: readonly Track[]): Generator<string> {
  const prefixed = ({ plc }: Track, name: string) => csvCell(plc ? `${plc}/${name}` : name);
  yield `${["time_s", ...tracks.flatMap((track) => ["cycle", ...track.signals.map(({ name }) => name)].map((name) => prefixed(track, name)))].join()}\n`;
  const cells = tracks.map(({ signals }) => ["", ...signals.map(() => "")]);
  for (const [track, { cycle, time, values }] of merged(tracks)) {
    cells[track] = [
      String(cycle),
      ...values.map((value, index) =>
        tracks[track]?.signals[index]?.kind === "word" ? `#${formatWord(value)}` : String(value),
      ),
    ];
    yield `${[(time / SECOND).toFixed(6), ...cells.flat()].join()}\n`;
  }
}
