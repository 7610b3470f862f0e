import { refuse } from "@rungback/ladder";
import { type History, pastOf } from "../history";
import { historiesOf, Timeline } from "../timeline";
import { RecordingWriter, type Source } from "./writer";

/** What can be saved: a twin, a plant, or the history of either. */
export type Recordable = { readonly history: History | Timeline } | History | Timeline;

export function sourcesOf(subject: Recordable): Source[] {
  const history = "history" in subject ? subject.history : subject;
  const histories = history instanceof Timeline ? historiesOf(history) : new Map([["plc", history]]);
  return [...histories].map(([name, one]) => {
    const { tape } = pastOf(one) ?? refuse("Only a twin, a plant or a history can be recorded.");
    const replayed = () => {
      const player = pastOf(one).seek(tape.ending().cycle);
      player.applyInputs();
      return player.machine.save();
    };
    return { name, tape, present: tape.present ?? replayed };
  });
}

/** The whole history so far, as the bytes of a recording file. */
export function recordingBytes(subject: Recordable): Uint8Array {
  const writer = new RecordingWriter(sourcesOf(subject));
  const parts = [writer.opening(), writer.chunk(), writer.closing()];
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let position = 0;
  for (const part of parts) {
    bytes.set(part, position);
    position += part.length;
  }
  return bytes;
}
