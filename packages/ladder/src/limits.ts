/** The most that we read. Each is far above what a C200HX can hold, and small enough for a 512 MB heap. */

import { RungbackError } from "./problem";

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 16 * MEGABYTE,
  decompressedBytes: 32 * MEGABYTE,
  lines: 500_000,
  lineLength: 10_000,
  instructions: 100_000,
  nesting: 64,
} as const;

export const formatMegabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;

export function checkFileSize(bytes: number, file?: string, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new RungbackError({
    message: `The file is larger than the limit of ${formatMegabytes(limit)}.`,
    source: { file },
  });
}
