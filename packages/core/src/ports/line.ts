/** Bytes on their way in. Each takes its time on the cable. */

export interface Burst {
  readonly bytes: string;
  readonly start: number;
  readonly characterTime: number;
  /** Which of several hosts sent it, where a server lets them share the port. */
  readonly channel?: number;
}

export type Line = readonly Burst[];

/** More than this waiting is an overrun. */
export const LINE_CAPACITY = 65_536;

const endOf = ({ bytes, start, characterTime }: Burst) => start + bytes.length * characterTime;

export function queued(line: Line, bytes: string, time: number, characterTime: number, channel?: number): Line {
  const last = line.at(-1);
  return [...line, { bytes, start: Math.max(time, last ? endOf(last) : 0), characterTime, channel }];
}

export const waitingBytes = (line: Line): number => line.reduce((sum, { bytes }) => sum + bytes.length, 0);

export const nextArrival = ([first]: Line): number =>
  first ? first.start + first.characterTime : Number.POSITIVE_INFINITY;

/** The bytes that have arrived by a time, and what is still on its way. */
export function arrived(line: Line, time: number): [arrived: Line, rest: Line] {
  const whole = line.filter((burst) => endOf(burst) <= time);
  const [partial, ...later] = line.slice(whole.length);
  const count = partial && partial.start < time ? Math.floor((time - partial.start) / partial.characterTime) : 0;
  if (!partial) return [whole, []];
  return [
    [...whole, { ...partial, bytes: partial.bytes.slice(0, count) }],
    [{ ...partial, bytes: partial.bytes.slice(count), start: partial.start + count * partial.characterTime }, ...later],
  ];
}
