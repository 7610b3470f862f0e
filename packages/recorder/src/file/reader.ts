/** Opens a recording. The file holds only data: it names the plugins that it needs, and the caller supplies them. */

import { hasMcapPrefix, MCAP_MAGIC, McapStreamReader } from "@mcap/core";
import { type Catalog, checkInput, createCatalog, PAGE_WORDS, type Plugin, REGION, seal } from "@rungback/core";
import { formatMegabytes, isRungbackError, type Program, refuse } from "@rungback/ladder";
import { inflateSync, strFromU8 } from "fflate";
import { History } from "../history";
import { type InputColumns, InputLog, type LoggedInput, toRows } from "../input-log";
import { decode } from "../json";
import { Past } from "../past";
import { Player } from "../player";
import type { Bookmark, Tape } from "../tape";
import { Timeline } from "../timeline";
import {
  FORMAT_VERSION,
  type Header,
  isDeflated,
  LARGEST_MESSAGE,
  type Mark,
  PROFILE,
  type StoredCheckpoint,
  type StoredWords,
  TOPICS,
  type Topic,
} from "./format";
import { hashOf } from "./hash";

export const LARGEST_RECORDING = 256 * 1024 * 1024;

export class Recording extends Timeline {
  constructor(
    histories: ReadonlyMap<string, History>,
    /** The version of its format. */
    readonly version: number,
    readonly plugins: Header["plugins"],
    /** False for a file that was never closed, which holds the run up to its last whole chunk. */
    readonly complete: boolean,
    /** What a user should know, such as that it was cut short. */
    readonly notices: readonly string[],
  ) {
    super(histories);
  }
}

export const isRecording = (bytes: Uint8Array): boolean =>
  bytes.length >= MCAP_MAGIC.length && hasMcapPrefix(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));

const refuseVersion = (version: number) =>
  refuse(
    `The recording has format version ${version}, and this Rungback reads up to ${FORMAT_VERSION}.`,
    "Update Rungback.",
  );

const EMPTY_IMAGE: readonly Uint16Array[] = Array(REGION.end / PAGE_WORDS).fill(new Uint16Array(PAGE_WORDS));

class Contents {
  header: Header | undefined;
  readonly notices: string[] = [];
  readonly tapes: (Tape & { mark?: Mark })[] = [];
  readonly #programs: Program[] = [];
  #scratch: Uint8Array | undefined;

  constructor(readonly plugins: readonly Plugin[]) {}

  add(topic: Topic, bytes: Uint8Array): void {
    this.#scratch ??= new Uint8Array(LARGEST_MESSAGE);
    const text = strFromU8(isDeflated(topic) ? inflateSync(bytes, { out: this.#scratch }) : bytes);
    if (topic === "program") this.#programs.push(seal(JSON.parse(text), "program"));
    else if (topic === "header") this.#begin(decode(text, this.#programs) as Header);
    else {
      const { plc, ...data } = decode(text, this.#programs) as { plc: number };
      const tape = this.tapes[plc] as Tape & { mark?: Mark };
      if (topic === "checkpoint") addCheckpoint(tape, data as StoredCheckpoint);
      else if (topic === "mark") tape.mark = data as Mark;
      else if (topic === "bookmark") tape.bookmarks.push(data as Bookmark);
      else addInputs(tape, topic === "inputs" ? toRows(data as InputColumns) : [data as LoggedInput]);
    }
  }

  #catalogFor({ plugins: needed }: Header): Catalog {
    const catalog = createCatalog(this.plugins);
    for (const { name, version } of needed) {
      const found = catalog.plugins.find((plugin) => plugin.name === name);
      if (!found)
        refuse(
          `The recording needs the plugin ${name} (version ${version}), and holds no code itself.`,
          "Load it with --plugin FILE, or under plugins.",
        );
      if (found.version !== version)
        this.notices.push(
          `The recording was made with version ${version} of the plugin ${name}, and this is ${found.version}.`,
        );
    }
    return catalog;
  }

  #begin(header: Header): void {
    if (header.version > FORMAT_VERSION) refuseVersion(header.version);
    const catalog = this.#catalogFor(header);
    this.header = header;
    for (const { configuration } of header.plcs) {
      const ending = () => {
        const { cycle, time, inputs, hash } = tape.mark as Mark;
        return {
          cycle,
          time,
          inputs,
          matches: hash === undefined ? undefined : (state: Parameters<typeof hashOf>[0]) => hashOf(state) === hash,
        };
      };
      const tape: Tape & { mark?: Mark } = {
        configuration: seal(configuration, "configuration"),
        catalog,
        inputs: new InputLog(),
        checkpoints: [],
        bookmarks: [],
        ending,
      };
      this.tapes.push(tape);
    }
  }
}

function addInputs({ inputs }: Tape, rows: readonly LoggedInput[]): void {
  for (const logged of rows) inputs.push({ ...logged, input: checkInput(logged.input) });
}

const wordsOf = (stored: StoredWords): Uint16Array =>
  Uint16Array.from(typeof stored === "string" ? (JSON.parse(`[${stored}]`) as number[]) : stored);

function addCheckpoint(
  { checkpoints }: Tape,
  { cycle, time, inputs, hash, pages, changes, state: rest }: StoredCheckpoint,
): void {
  const memory = (checkpoints.at(-1)?.state.memory ?? EMPTY_IMAGE).map((page, number) =>
    pages[number] ? wordsOf(pages[number]) : page,
  );
  const state = { ...rest, memory };
  if (hashOf(state) !== hash) throw new Error(`the state of cycle ${cycle} does not have its hash`);
  checkpoints.push({
    cycle,
    time,
    inputs,
    state,
    changes: changes && { bits: wordsOf(changes.bits), words: wordsOf(changes.words) },
  });
}

/** Returns whether the file was closed. */
function readRecords(bytes: Uint8Array, contents: Contents): boolean {
  const reader = new McapStreamReader({ includeChunks: true });
  // A crash can leave zeros where the last write was to go.
  reader.append(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1));
  for (let record = reader.nextRecord(); record; record = reader.nextRecord()) {
    if (record.type === "Header") {
      if (record.profile !== PROFILE) refuse("This MCAP file is not a Rungback recording.");
      const version = Number(/\d+$/.exec(record.library));
      if (version > FORMAT_VERSION) refuseVersion(version);
    }
    if (record.type === "Unknown" || (record.type === "Chunk" && record.uncompressedCrc === 0))
      throw new Error("it holds a record that does not belong");
    const topic = record.type === "Message" ? TOPICS[record.channelId - 1] : undefined;
    if (topic && record.type === "Message") contents.add(topic, record.data);
  }
  if (!reader.done() && bytes.length > 2 * MCAP_MAGIC.length && isRecording(bytes.subarray(-MCAP_MAGIC.length)))
    throw new Error("a record has a wrong length");
  return reader.done();
}

export function readRecording(bytes: Uint8Array, plugins: readonly Plugin[]): Recording {
  if (!isRecording(bytes)) refuse("This is not a recording.", "Make one with rungback run --record FILE.");
  if (bytes.length > LARGEST_RECORDING)
    refuse(`The recording is larger than the limit of ${formatMegabytes(LARGEST_RECORDING)}.`);
  const contents = new Contents(plugins);
  try {
    const complete = readRecords(bytes, contents);
    const { header, tapes, notices } = contents;
    if (!header || tapes.some(({ mark, checkpoints }) => !mark || checkpoints.length === 0))
      refuse("The recording was cut short before its first whole chunk.");
    for (const tape of tapes) new Player(tape);
    const histories = new Map(
      tapes.map((tape, index) => [header.plcs[index]?.name ?? "", new History(new Past(tape))]),
    );
    const cut = `The recording was cut short. It is whole up to cycle ${tapes[0]?.mark?.cycle}.`;
    return new Recording(histories, header.version, header.plugins, complete, complete ? notices : [cut, ...notices]);
  } catch (error) {
    if (isRungbackError(error)) throw error;
    return refuse(`The recording is damaged: ${(error as Error).message}.`);
  }
}
