/** Turns what is new on some tapes into MCAP chunks. Each chunk is whole in itself, so a file can end after any. */

import { crc32 } from "@foxglove/crc";
import { McapRecordBuilder } from "@mcap/core";
import { type MachineState, modelKey } from "@rungback/core";
import type { Program } from "@rungback/ladder";
import { strToU8 } from "fflate";
import { type LoggedInput, toColumns } from "../input-log";
import { deflated, encode } from "../json";
import type { Checkpoint, Tape } from "../tape";
import {
  FORMAT_VERSION,
  type Header,
  isDeflated,
  LARGEST_MESSAGE,
  type Mark,
  PROFILE,
  type StoredCheckpoint,
  TOPICS,
  type Topic,
} from "./format";
import { hashOf } from "./hash";

const INPUTS_A_MESSAGE = 2048;
/** In UTF-8, for one UTF-16 unit. */
const MOST_BYTES_A_CHARACTER = 3;

export interface Source {
  readonly name: string;
  readonly tape: Tape;
  /** The state at the tape's end, if it is whole. */
  present(): MachineState | undefined;
}

/** The plugins whose Units, instructions or protocols a PLC can use. */
function pluginsInUse({ configuration: { units, program }, catalog }: Tape): Header["plugins"] {
  const names = new Set([
    ...units.map(({ model }) => catalog.units.get(modelKey(model))?.plugin),
    ...program.instructions.map(({ mnemonic }) => catalog.instructionOwners.get(mnemonic)),
    ...[...catalog.protocols.values()].map(({ plugin }) => plugin),
  ]);
  return catalog.plugins.filter(({ name }) => names.has(name)).map(({ name, version }) => ({ name, version }));
}

function stored(
  plc: number,
  { state: whole, changes, ...position }: Checkpoint,
  before: Checkpoint | undefined,
): StoredCheckpoint {
  const { memory, ...state } = whole;
  const isNew = (page: Uint16Array, number: number) =>
    before ? page !== before.state.memory[number] : page.some((word) => word !== 0);
  const pages = Object.fromEntries(
    memory.flatMap((page, number) => (isNew(page, number) ? [[number, page.join()]] : [])),
  );
  return {
    plc,
    ...position,
    hash: hashOf(whole),
    state,
    pages,
    changes: changes && { bits: changes.bits.join(), words: changes.words.join() },
  };
}

export class RecordingWriter {
  readonly #programs = new Map<Program, number>();
  readonly #written: { inputs: number; checkpoints: number; bookmarks: number; cycle: number }[];
  #records = new McapRecordBuilder();
  #times: number[] = [];
  #sequence = 0;

  constructor(
    readonly sources: readonly Source[],
    readonly deflate = deflated,
  ) {
    this.#written = sources.map(() => ({ inputs: 0, checkpoints: 0, bookmarks: 0, cycle: -1 }));
  }

  /** The start of the file, which goes before the first chunk. */
  opening(): Uint8Array {
    const file = new McapRecordBuilder();
    file.writeMagic();
    file.writeHeader({ profile: PROFILE, library: `rungback recording ${FORMAT_VERSION}` });
    for (const [index, topic] of TOPICS.entries()) {
      if (topic === "input") continue;
      this.#records.writeChannel({
        id: index + 1,
        schemaId: 0,
        topic,
        messageEncoding: isDeflated(topic) ? "json+deflate" : "json",
        metadata: new Map(),
      });
    }
    const plugins = new Map(
      this.sources.flatMap(({ tape }) => pluginsInUse(tape)).map((plugin) => [plugin.name, plugin]),
    );
    const plcs = this.sources.map(({ name, tape: { configuration } }) => ({ name, configuration }));
    this.#add("header", 0, { version: FORMAT_VERSION, plugins: [...plugins.values()], plcs } satisfies Header);
    return file.buffer.slice();
  }

  /** All that has happened since the last chunk; empty if nothing has. */
  chunk(): Uint8Array {
    for (const [plc, source] of this.sources.entries()) this.#addNews(plc, source);
    const [records, times] = [this.#records.buffer, this.#times];
    if (times.length === 0) return new Uint8Array();
    [this.#records, this.#times] = [new McapRecordBuilder(), []];
    const file = new McapRecordBuilder();
    const [first, last] = [Math.min, Math.max].map((pick) => BigInt(times.reduce((a, b) => pick(a, b)))) as [
      bigint,
      bigint,
    ];
    file.writeChunk({
      messageStartTime: first,
      messageEndTime: last,
      uncompressedSize: BigInt(records.length),
      uncompressedCrc: crc32(records),
      compression: "",
      records,
    });
    return file.buffer;
  }

  closing(): Uint8Array {
    const file = new McapRecordBuilder();
    file.writeDataEnd({ dataSectionCrc: 0 });
    file.writeFooter({ summaryStart: 0n, summaryOffsetStart: 0n, summaryCrc: 0 });
    file.writeMagic();
    return file.buffer;
  }

  #addNews(plc: number, source: Source): void {
    const { inputs, checkpoints, bookmarks } = source.tape;
    const written = this.#written[plc] as { inputs: number; checkpoints: number; bookmarks: number; cycle: number };
    const { matches: _, ...end } = source.tape.ending();
    for (let first = written.inputs; first < inputs.length; first += INPUTS_A_MESSAGE)
      this.#addInputs(plc, [...inputs.between(first, Math.min(first + INPUTS_A_MESSAGE, inputs.length))]);
    for (let index = written.checkpoints; index < checkpoints.length; index++) {
      const checkpoint = checkpoints[index] as Checkpoint;
      this.#add("checkpoint", checkpoint.time, stored(plc, checkpoint, checkpoints[index - 1]));
    }
    for (const bookmark of bookmarks.slice(written.bookmarks)) this.#add("bookmark", end.time, { plc, ...bookmark });
    if (end.cycle !== written.cycle || end.inputs !== written.inputs) {
      const state = source.present();
      this.#add("mark", end.time, { plc, ...end, hash: state && hashOf(state) } satisfies Mark);
    }
    this.#written[plc] = {
      inputs: inputs.length,
      checkpoints: checkpoints.length,
      bookmarks: bookmarks.length,
      cycle: end.cycle,
    };
  }

  #addInputs(plc: number, rows: readonly LoggedInput[]): void {
    const { time } = rows[0] as LoggedInput;
    const text = this.#encode(time, { plc, ...toColumns(rows) });
    const half = rows.length >> 1;
    if (half === 0 || text.length * MOST_BYTES_A_CHARACTER <= LARGEST_MESSAGE) this.#addText("inputs", time, text);
    else for (const part of [rows.slice(0, half), rows.slice(half)]) this.#addInputs(plc, part);
  }

  #encode(time: number, data: unknown): string {
    return encode(data, (program) => this.#numberOf(program, time));
  }

  #numberOf(program: Program, time: number): number {
    if (!this.#programs.has(program)) {
      this.#programs.set(program, this.#programs.size);
      this.#addText("program", time, JSON.stringify(program));
    }
    return this.#programs.get(program) as number;
  }

  #add(topic: Topic, time: number, data: unknown): void {
    this.#addText(topic, time, this.#encode(time, data));
  }

  #addText(topic: Topic, time: number, text: string): void {
    const data = isDeflated(topic) ? this.deflate(text) : strToU8(text);
    this.#times.push(time);
    this.#records.writeMessage({
      channelId: TOPICS.indexOf(topic) + 1,
      sequence: this.#sequence++ >>> 0,
      logTime: BigInt(time),
      publishTime: BigInt(time),
      data,
    });
  }
}
