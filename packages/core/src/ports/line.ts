/** Bytes on their way in. Each takes its time on the cable. */

export interface Burst {
  readonly bytes: string;
  readonly start: number;
  readonly characterTime: number;
}

export type Line = readonly Burst[];

/** More than this waiting is an overrun. */
export const LINE_CAPACITY = 65_536;

const endOf = ({ bytes, start, characterTime }: Burst) => start + bytes.length * characterTime;

export function queued(line: Line, bytes: string, time: number, characterTime: number): Line {
  const last = line.at(-1);
  return [...line, { bytes, start: Math.max(time, last ? endOf(last) : 0), characterTime }];
}

export const waitingBytes = (line: Line): number => line.reduce((sum, { bytes }) => sum + bytes.length, 0);

export const nextArrival = ([first]: Line): number =>
  first ? first.start + first.characterTime : Number.POSITIVE_INFINITY;

/** The bytes that have arrived by a time, and what is still on its way. */
export function arrived(line: Line, time: number): [bytes: string, rest: Line] {
  const whole = line.filter((burst) => endOf(burst) <= time);
  const [partial, ...later] = line.slice(whole.length);
  const count = partial && partial.start < time ? Math.floor((time - partial.start) / partial.characterTime) : 0;
  const bytes = whole.map((burst) => burst.bytes).join("") + (partial?.bytes.slice(0, count) ?? "");
  if (!partial) return [bytes, []];
  return [
    bytes,
    [{ ...partial, bytes: partial.bytes.slice(count), start: partial.start + count * partial.characterTime }, ...later],
  ];
}
