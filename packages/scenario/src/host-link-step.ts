/** The `hostlink` step: one frame to a port, and the one that comes back. */

import { formatBytes, MILLISECOND, machineOf, SECOND } from "@rungback/core";
import { fcs } from "@rungback/host-link";
import type { Plant } from "@rungback/plant";
import type { Twin } from "@rungback/recorder";

const FCS = "{fcs}";
const [SILENCE, PATIENCE] = [SECOND, 120 * SECOND];

/** `like` supplies the characters that stand under a `?`, which the checksum depends on. */
function withChecksums(template: string, like = ""): string {
  const fill = (text: string, start: number) => text.replace(/\?/g, (mark, at: number) => like[start + at] ?? mark);
  return template.split(FCS).reduce((text, part, index) => {
    const before = index === 0 ? "" : text + fcs(text);
    return before + fill(part, before.length);
  }, "");
}

/** Returns what was expected and what came, if they differ. */
export function exchangeFrame(
  plant: Plant,
  twin: Twin,
  step: { send: string; reply: string; port: string },
): { expected: string; actual: string } | undefined {
  const port = machineOf(twin).ports.get(step.port);
  const frame = `${withChecksums(step.send)}\r`;
  let received = "";
  let until = 0;
  const subscription = twin.changes$.subscribe((event) => {
    if (
      event.type !== "port" ||
      event.port !== port.name ||
      event.direction !== "out" ||
      event.bytes === undefined ||
      received.includes("\r")
    )
      return;
    received += event.bytes;
    until = event.until ?? 0;
  });
  try {
    twin.receive(port.name, frame);
    const deadline =
      twin.time + frame.length * port.settings.characterTime + (step.reply === "none" ? SILENCE : PATIENCE);
    while (!received.includes("\r") && twin.time < deadline) plant.runTo(twin.time + MILLISECOND);
    plant.runTo(until);
  } finally {
    subscription.unsubscribe();
  }
  const actual = received === "" ? undefined : received.replace(/\r.*/s, "");
  const expected = step.reply === "none" ? undefined : withChecksums(step.reply, actual);
  const shown = (text: string | undefined) => (text === undefined ? "none" : `"${formatBytes(text)}"`);
  return actual === expected ? undefined : { expected: shown(expected), actual: shown(actual) };
}
