/** Recording files on disk. */

import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import type { Plugin } from "@rungback/core";
import { locating } from "@rungback/ladder";
import { isRecording, LARGEST_RECORDING, type Recording, readRecording } from "../file/reader";
import { type Recordable, sourcesOf } from "../file/sources";
import { RecordingWriter } from "../file/writer";
import { createFile, onFile, readBytes } from "./files";

export * from "./files";

/** In real milliseconds. It bounds what a crash can lose. */
const WRITE_INTERVAL = 500;

export interface RecordingFile {
  /** Writes what is new now. */
  flush(): void;
  /** Writes the rest and ends the file. */
  close(): void;
}

/** Writes the history so far to a file, and then keeps the file up to date as the run goes, until `close`. */
export function recordTo(subject: Recordable, file: string, { overwrite = false } = {}): RecordingFile {
  const sources = sourcesOf(subject);
  const writer = new RecordingWriter(sources, (text) => deflateRawSync(text, { level: 1 }));
  const descriptor = createFile(file, overwrite);
  let [writtenAt, open] = [0, true];
  let failure: unknown;

  function stop(): void {
    if (open) closeSync(descriptor);
    open = false;
    clearInterval(timer);
    for (const { tape } of sources) tape.listeners?.delete(whenDue);
  }

  function write(bytes: () => Uint8Array): void {
    if (failure) throw failure;
    try {
      if (open) onFile(file, () => writeFileSync(descriptor, bytes()));
      writtenAt = performance.now();
    } catch (error) {
      failure = error;
      stop();
      throw error;
    }
  }

  const flush = () => write(() => writer.chunk());

  /** A full disk must not cut a cycle short, so the error waits for the next `flush` or `close`. */
  function whenDue(): void {
    try {
      if (performance.now() - writtenAt >= WRITE_INTERVAL) flush();
    } catch {}
  }

  // The timer serves a twin that runs in real time; the listeners, one that runs flat out and never yields.
  const timer = setInterval(whenDue, WRITE_INTERVAL / 2).unref();
  for (const { tape } of sources) tape.listeners?.add(whenDue);
  write(() => writer.opening());
  flush();
  return {
    flush,
    close() {
      flush();
      write(() => writer.closing());
      stop();
    },
  };
}

export const openRecordingFile = (file: string, plugins: readonly Plugin[]): Recording =>
  locating({ file }, () => readRecording(readBytes(file, LARGEST_RECORDING), plugins));

export function isRecordingFile(file: string): boolean {
  return onFile(file, () => {
    const [descriptor, start] = [openSync(file, "r"), new Uint8Array(8)];
    try {
      readSync(descriptor, start, 0, start.length, 0);
      return isRecording(start);
    } finally {
      closeSync(descriptor);
    }
  });
}
