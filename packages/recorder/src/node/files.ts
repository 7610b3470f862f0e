/** Reading and creating files, with errors that a user can act on. */

import { openSync, readFileSync, statSync } from "node:fs";
import { checkFileSize, LIMITS, RungbackError } from "@rungback/ladder";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "There is no such file or folder.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EROFS: "The disk is read-only.",
  ENOSPC: "The disk is full.",
  EFBIG: "The file cannot grow any further.",
  EEXIST: "The file exists already. Give --force to overwrite it.",
};

/** Runs work on a file, and turns the system's errors into ours. */
export function onFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new RungbackError({ message: CAUSES[code ?? ""] ?? message, source: { file } }, { cause: error });
  }
}

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

export function readBytes(file: string, limit: number = LIMITS.fileBytes): Uint8Array {
  return onFile(file, () => {
    const stats = statSync(file);
    if (stats.isCharacterDevice())
      throw new RungbackError({ message: "This is a device, not a file.", source: { file } });
    checkFileSize(stats.size, file, limit);
    return readFileSync(file);
  });
}

/** Opens a new file. An existing one is overwritten only when asked. */
export const createFile = (file: string, overwrite = false): number =>
  onFile(file, () => openSync(file, overwrite ? "w" : "wx"));
