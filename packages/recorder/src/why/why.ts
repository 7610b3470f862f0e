/**
 * Follows a value back to its causes. Of all that decided a change, what changed last set it off, and is followed
 * further; the rest is listed as standing.
 */

import {
  addressAt,
  bitIndex,
  isTerminal,
  MountedUnit,
  namesOf,
  REGION,
  type Terminal,
  valueAt,
  wordIndex,
} from "@rungback/core";
import {
  type Address,
  addressKey,
  formatAddress,
  formatInstruction,
  irAddress,
  rungAt,
  signatureOf,
  usesOf,
} from "@rungback/ladder";
import { type Act, isFlag, traceCycle } from "../cycle-trace";
import type { Past, Place } from "../past";
import { type Blocker, type Cause, type Explanation, explanation } from "./cause";
import { Deciders, type Reading, siteOf } from "./deciders";
import { describeInput, inputCause, sourceOf, terminalInput } from "./outside";

/** Some bits of a word of memory. */
interface Bits {
  readonly index: number;
  readonly mask: number;
}

/** An act within a cycle. */
interface Point {
  readonly cycle: number;
  readonly position: number;
}

const [DEEPEST, MOST_NODES, MOST_STANDING, MOST_CONSIDERED] = [24, 60, 4, 40];
const START: Point = { cycle: 0, position: 0 };

const compare = (a: Point, b: Point) => a.cycle - b.cycle || a.position - b.position;

function bitsOf(address: Address, bank: number): Bits {
  return address.bit === undefined
    ? { index: wordIndex(address, bank), mask: 0xffff }
    : { index: bitIndex(address, bank) >> 4, mask: 1 << (bitIndex(address, bank) & 15) };
}

const addressOf = ({ index, mask }: Bits) =>
  addressAt(index, mask === 0xffff ? undefined : 31 - Math.clz32(mask)) as Address;

/** Flags and TR bits are written anew in each cycle, so what matters is who wrote them, not who changed them. */
const isTransient = ({ index, mask }: Bits) => index === REGION.TR || isFlag(index, mask);

const storyOf = ({ index, mask }: Bits, { cycle, position }: Point = START) => `${index} ${mask} ${cycle} ${position}`;

class Inquiry {
  readonly #cycles = new Map<number, Deciders>();
  /** The changes that the answer holds already. Many rungs share a contact, and its story is told once. */
  readonly #told = new Set<string>();

  /** `budget` is shared with the inquiries into other PLCs. */
  constructor(
    readonly past: Past,
    readonly budget = { nodes: MOST_NODES },
  ) {}

  cycle(cycle: number): Deciders {
    let deciders = this.#cycles.get(cycle);
    if (!deciders) {
      const acts = traceCycle(this.past, cycle);
      deciders = new Deciders(acts, this.past.seek(cycle).moment.program, this.past.tape.catalog.instructionSet);
      if (this.#cycles.size >= 16) this.#cycles.clear();
      this.#cycles.set(cycle, deciders);
    }
    return deciders;
  }

  #lastWrite(bits: Bits, { cycle, position }: Point): Point | undefined {
    const counts = ({ index, mask, before, after }: Act["writes"][number]) =>
      index === bits.index && ((isTransient(bits) ? mask : before ^ after) & bits.mask) !== 0;
    const found = this.cycle(cycle).acts.findLastIndex(({ writes }, at) => at < position && writes.some(counts));
    return found < 0 ? undefined : { cycle, position: found };
  }

  /** The last change that showed at the end of a cycle, up to this one. */
  lastChange(bits: Bits, cycle: number): Point | undefined {
    const found = this.past.findChange(addressOf(bits), 0, cycle, "last");
    return found === undefined
      ? undefined
      : (this.#lastWrite(bits, { cycle: found, position: Number.POSITIVE_INFINITY }) ?? { cycle: found, position: 0 });
  }

  #origin(bits: Bits, point: Point): Point | undefined {
    return this.#lastWrite(bits, point) ?? this.lastChange(bits, point.cycle - 1);
  }

  /** When a reading took its value. A flag is as recent as what its instruction worked on. */
  #recency(reading: Reading, cycle: number, depth = 0): Point {
    const origin = this.#origin(reading, { cycle, position: reading.position });
    if (!origin || !isTransient(reading) || origin.cycle !== cycle) return origin ?? START;
    const inner = depth < 2 ? this.cycle(cycle).of(origin.position).slice(0, MOST_CONSIDERED) : [];
    return inner
      .map((next) => this.#recency(next, cycle, depth + 1))
      .reduce((a, b) => (compare(a, b) > 0 ? a : b), START);
  }

  #subject(bits: Bits, value: number, cycle: number) {
    const address = addressOf(bits);
    const described = namesOf(this.past.seek(cycle).moment.program).describe(address);
    const isCounter =
      address.area === "TC" &&
      this.past.player.moment.program.instructions.some(
        ({ mnemonic, operands: [first] }) =>
          /^CNT/.test(mnemonic) && first?.kind === "definer" && first.value === address.word,
      );
    return {
      plc: this.past.plant?.name,
      address: formatAddress(isCounter ? { ...address, counter: true } : address),
      symbol: described?.name,
      value: bits.mask === 0xffff ? value : (value & bits.mask) !== 0,
    };
  }

  /** `trail` holds the bits that lead here, so that a loop of causes is told once. */
  explain(bits: Bits, value: number, point: Point | undefined, trail: readonly string[], standing?: true): Cause {
    const subject = this.#subject(bits, value, point?.cycle ?? 0);
    const wasTold = this.#told.has(storyOf(bits, point));
    this.#told.add(storyOf(bits, point));
    if (!point) return { ...subject, kind: "unchanged", cycle: 0, time: 0, by: "", causes: [] };
    const { acts, program } = this.cycle(point.cycle);
    const { doer, time } = acts[point.position] ?? {
      doer: { kind: "system" } as const,
      time: this.past.seek(point.cycle).moment.time,
    };
    const base = { ...subject, cycle: point.cycle, time, standing };
    // A flag means something else after each instruction that writes it.
    const key = `${subject.plc} ${subject.address} ${isTransient(bits) && siteOf(acts[point.position])?.address}`;
    const follows = !standing && !wasTold && !trail.includes(key) && trail.length < DEEPEST && this.budget.nodes-- > 0;
    if (doer.kind === "input")
      return { ...base, kind: "input", by: describeInput(doer.logged), input: doer.logged.input, causes: [] };
    if (doer.kind === "system")
      return {
        ...base,
        kind: "system",
        by: addressOf(bits).area === "TC" ? "its timer ran on while it was not executed" : "set by the CPU",
        causes: [],
      };
    if (doer.kind === "part") {
      const { part } = doer;
      const causes = follows ? this.#throughPart(part, bits, point, time, [...trail, key]) : [];
      return part instanceof MountedUnit
        ? { ...base, kind: "unit", by: `from the Unit ${part.name} (${part.definition.model})`, causes }
        : { ...base, kind: "port", by: `through port ${part.name}`, causes };
    }
    const { address, instruction } = doer.site;
    const rung = rungAt(program, address);
    const by = `${formatInstruction(instruction, this.past.tape.catalog.instructionSet, program.expansionCodes)} in rung ${rung}`;
    return {
      ...base,
      kind: "instruction",
      by,
      rung,
      programAddress: address,
      causes: follows ? this.#deciders(point, [...trail, key]) : [],
    };
  }

  #deciders({ cycle, position }: Point, trail: readonly string[]): Cause[] {
    const unique = new Map(
      this.cycle(cycle)
        .of(position)
        .map((reading) => [`${reading.index} ${reading.mask}`, reading]),
    );
    const isConstant = ({ index, mask }: Bits) => index === 253 && (mask === 1 << 13 || mask === 1 << 14);
    const readings = [...unique.values()].filter((reading) => !isConstant(reading)).slice(0, MOST_CONSIDERED);
    const ranked = readings
      .map((reading) => ({ reading, since: this.#recency(reading, cycle) }))
      .sort((a, b) => compare(b.since, a.since));
    const latest = ranked[0]?.since.cycle;
    const triggers = ranked.filter(({ since }) => since.cycle === latest);
    return ranked
      .slice(0, Math.min(triggers.length, MOST_STANDING) + MOST_STANDING)
      .flatMap(({ reading, since }, rank) => {
        const standing = since.cycle === latest || isTransient(reading) ? undefined : true;
        const origin = this.#origin(reading, { cycle, position: reading.position });
        if (rank > 0 && this.#told.has(storyOf(reading, origin))) return [];
        const cause = this.explain(reading, reading.value, origin, trail, standing);
        return since.cycle === latest || !isTransient(reading)
          ? cause
          : { ...cause, causes: cause.causes.map((inner) => ({ ...inner, standing: true as const, causes: [] })) };
      });
  }

  #throughPart(
    part: Extract<Act["doer"], { kind: "part" }>["part"],
    bits: Bits,
    point: Point,
    time: number,
    trail: readonly string[],
  ): Cause[] {
    const { past } = this;
    const { logged, remote } = sourceOf(past, part, addressOf(bits), point.cycle, time);
    const origin = logged?.origin;
    const peer = origin && "plc" in origin ? past.plant?.peers.get(origin.plc) : undefined;
    if (peer && remote && origin && "plc" in origin)
      return [new Inquiry(peer, this.budget).about(remote, Math.min(origin.cycle, peer.lastCycle), trail)];
    const fromOutside = logged ? [inputCause(past, logged)] : [];
    if (!(part instanceof MountedUnit) || (logged?.input.type === "terminal" && part.place.kind !== "slot"))
      return fromOutside;
    // A Unit may also answer to what the program gave it.
    const outputs = part.place.inputBits.flatMap((mask, offset) =>
      mask === 0xffff ? [] : [{ index: part.place.firstWord + offset, mask: ~mask & 0xffff }],
    );
    const [last] = outputs
      .flatMap((word) =>
        word.mask === 0xffff
          ? [word]
          : Array.from({ length: 16 }, (_, bit) => ({ index: word.index, mask: word.mask & (1 << bit) })).filter(
              ({ mask }) => mask !== 0,
            ),
      )
      .flatMap((output) => {
        const changed = this.lastChange(output, point.cycle - 1);
        return changed ? [{ output, changed }] : [];
      })
      .sort(
        (a, b) =>
          Number(this.#isKin(b.output, bits)) - Number(this.#isKin(a.output, bits)) || compare(b.changed, a.changed),
      );
    return last ? [this.about(addressOf(last.output), point.cycle - 1, trail), ...fromOutside] : fromOutside;
  }

  /** In a word of both directions, a flag belongs with the output bits at the same place in their groups of four. */
  #isKin(output: Bits, input: Bits): boolean {
    return output.index === input.index && Math.clz32(output.mask) % 4 === Math.clz32(input.mask) % 4;
  }

  about(address: Address, cycle: number, trail: readonly string[] = []): Cause {
    const { moment } = this.past.seek(cycle);
    const bits = bitsOf(address, moment.status.emBank);
    const value = Number(valueAt(moment, address)) * (address.bit === undefined ? 1 : bits.mask);
    return this.explain(bits, value, this.lastChange(bits, cycle), trail);
  }

  aboutTerminal(terminal: Terminal, cycle: number): Cause {
    const { past } = this;
    const changed = past.findChange(terminal, 0, cycle, "last");
    const { moment } = past.seek(changed ?? 0);
    const subject = {
      plc: past.plant?.name,
      address: terminal.name,
      value: valueAt(moment, terminal),
      cycle: moment.cycle,
      time: moment.time,
    };
    const logged = terminal.direction === "in" ? terminalInput(past, [terminal], moment.cycle, moment.time) : undefined;
    if (changed === undefined) return { ...subject, kind: "unchanged", by: "", causes: [] };
    if (logged) return inputCause(past, logged);
    const { name, definition, place } = moment.rack.units[terminal.unitIndex] as MountedUnit;
    const word = terminal.address ?? (place.inputBits.length > 0 ? irAddress(place.firstWord) : undefined);
    return {
      ...subject,
      kind: "unit",
      by: `driven by the Unit ${name} (${definition.model})`,
      causes: word ? [this.about(word, changed)] : [],
    };
  }

  blockers(address: Address, cycle: number): Blocker[] {
    const deciders = this.cycle(cycle);
    const { program, acts } = deciders;
    const { instructionSet } = this.past.tape.catalog;
    const drives = (instruction: (typeof program.instructions)[number]) =>
      usesOf(instruction, signatureOf(instructionSet, instruction.mnemonic)).some(
        (use) => use.access === "writes" && addressKey(use.address) === addressKey(address),
      );
    const readings = program.instructions.flatMap((instruction, at) =>
      drives(instruction) ? deciders.blocking(at) : [],
    );
    // A coil's own holding contact is open because the coil is OFF, not the other way round.
    const others = readings.filter((reading) => addressKey(addressOf(reading)) !== addressKey(address));
    return [...new Map(others.map((reading) => [reading.position, reading])).values()].map((reading) => {
      const programAddress = siteOf(acts[reading.position])?.address ?? 0;
      const { address: name, symbol, value } = this.#subject(reading, reading.value, cycle);
      return { address: name, symbol, value: value === true, rung: rungAt(program, programAddress), programAddress };
    });
  }
}

export function why(past: Past, place: Place, cycle: number): Explanation {
  const inquiry = new Inquiry(past);
  const cause = isTerminal(place) ? inquiry.aboutTerminal(place, past.checkCycle(cycle)) : inquiry.about(place, cycle);
  const bit = isTerminal(place) ? place.address : place;
  return explanation(
    cause,
    cause.value === false && bit?.bit !== undefined && cycle > 0 ? inquiry.blockers(bit, cycle) : [],
  );
}
