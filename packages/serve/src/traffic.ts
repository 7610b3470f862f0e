import { formatBytes, type TwinEvent } from "@rungback/core";

/** A port event as one line: the direction, the bytes, and what the protocol made of them. */
export function describeTraffic({ port, direction, bytes, message, note }: TwinEvent & { type: "port" }): string {
  const content = bytes === undefined ? (JSON.stringify(message)?.slice(0, 200) ?? "") : formatBytes(bytes);
  return [port, direction === "in" ? "<-" : "->", content, note && `(${formatBytes(note)})`].filter(Boolean).join(" ");
}
