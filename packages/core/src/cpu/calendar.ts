/** The calendar clock in AR 18 to AR 21 (W303 3-5-9). It counts simulated time from a configured start. */

import { fromBcd, isBcd, toBcd } from "@rungback/ladder";
import type { Machine } from "../machine";
import { AR, AR_WORD, SR_WORD } from "../memory/system";
import { NEVER, SECOND } from "../time";

export interface CalendarTime {
  /** 0 to 99. */
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** 0 for Sunday. It steps at midnight, and is not worked out from the date. */
  readonly weekday: number;
}

export interface CalendarState {
  /** What the clock showed at the simulated time `since`; while it is stopped, what it still shows. */
  readonly shown: CalendarTime;
  readonly since: number;
  readonly stopped: boolean;
}

const DAY = 86_400;
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const CONTROL_BITS = 0xe000;

function nextDay({ year, month, day, weekday, ...time }: CalendarTime): CalendarTime {
  const length = (MONTH_DAYS[month - 1] ?? 31) + Number(month === 2 && year % 4 === 0);
  const date =
    day < length
      ? { year, month, day: day + 1 }
      : month < 12
        ? { year, month: month + 1, day: 1 }
        : { year: (year + 1) % 100, month: 1, day: 1 };
  return { ...time, ...date, weekday: (weekday + 1) % 7 };
}

function later(start: CalendarTime, seconds: number): CalendarTime {
  let date = start;
  let total = start.hour * 3600 + start.minute * 60 + start.second + seconds;
  for (; total >= DAY; total -= DAY) date = nextDay(date);
  const { year, month, day, weekday } = date;
  return {
    year,
    month,
    day,
    hour: Math.floor(total / 3600),
    minute: Math.floor(total / 60) % 60,
    second: total % 60,
    weekday,
  };
}

export const calendarAt = ({ shown, since, stopped }: CalendarState, now: number): CalendarTime =>
  stopped ? shown : later(shown, Math.max(0, Math.floor((now - since) / SECOND)));

const pair = (high: number, low: number) => toBcd(high * 100 + low);

function timeInWords(words: readonly number[]): CalendarTime | undefined {
  const [second = 0, minute = 0, hour = 0, day = 0, month = 0, year = 0, weekday = 0] = words
    .flatMap((word) => [word & 0xff, word >> 8])
    .map(fromBcd);
  const valid =
    words.every(isBcd) &&
    second < 60 &&
    minute < 60 &&
    hour < 24 &&
    day >= 1 &&
    day <= 31 &&
    month >= 1 &&
    month <= 12 &&
    weekday < 7;
  return valid ? { year, month, day, hour, minute, second, weekday } : undefined;
}

export class Calendar {
  /** When the words next change. */
  nextSecond = 0;
  /** AR 18 to AR 21, then SR 276, for the present second. */
  readonly #words = new Uint16Array(5);

  constructor(readonly machine: Machine) {}

  /** To be called when the state was replaced. */
  reset(): void {
    this.nextSecond = this.machine.model.clockAndBoard ? 0 : NEVER;
  }

  set(shown: CalendarTime, stopped = false): void {
    this.machine.update({ calendar: { shown, since: this.machine.cpu.now, stopped } });
    this.reset();
  }

  /** Works out the time for a cycle that starts now, and shows it if it has changed. */
  sample(): void {
    const {
      status: { calendar },
      cpu: { now },
    } = this.machine;
    if (now < this.nextSecond) return;
    const { year, month, day, hour, minute, second, weekday } = calendarAt(calendar, now);
    this.#words.set([pair(minute, second), pair(day, hour), pair(year, month), weekday, pair(hour, minute)]);
    this.nextSecond = calendar.stopped ? NEVER : now + SECOND - ((now - calendar.since) % SECOND);
  }

  /** Obeys the Set, Stop and Round bits, and refreshes the words. */
  oversee(): void {
    const { memory, model, status } = this.machine;
    if (!model.clockAndBoard) return;
    if ((memory.peek(AR_WORD.clock + 3) & CONTROL_BITS) !== 0 || status.calendar.stopped) this.#obey();
    this.sample();
    if (this.machine.status.calendar.stopped) return;
    const words = this.#words;
    for (let word = 0; word < 4; word++) {
      if (memory.peek(AR_WORD.clock + word) !== words[word]) memory.write(AR_WORD.clock + word, words[word] as number);
    }
    if (memory.peek(SR_WORD.clock) !== words[4]) memory.write(SR_WORD.clock, words[4] as number);
  }

  #obey(): void {
    const { memory, cpu } = this.machine;
    const present = () => calendarAt(this.machine.status.calendar, cpu.now);
    if (memory.peekBit(AR.clockSet)) {
      const time = timeInWords(
        [0, 1, 2, 3].map((word) => memory.peek(AR_WORD.clock + word) & (word === 3 ? 0xff : 0xffff)),
      );
      memory.writeBit(AR.clockSet, false);
      if (time) memory.writeBit(AR.clockStop, false);
      if (time) this.set(time);
    }
    const stopped = memory.peekBit(AR.clockStop);
    if (memory.peekBit(AR.clockRound)) {
      memory.writeBit(AR.clockRound, false);
      this.set(later({ ...present(), second: 0 }, present().second >= 30 ? 60 : 0), stopped);
    }
    if (stopped !== this.machine.status.calendar.stopped) this.set(present(), stopped);
  }
}
