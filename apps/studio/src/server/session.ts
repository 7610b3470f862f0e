/** What Studio has open: a plant, the forks and reloads that came of it, and whether it is running. */

import { ProgrammingConsole } from "@rungback/console";
import { formatDuration, type Plugin } from "@rungback/core";
import { isRungbackError, locating, type ProgramFile, refuse } from "@rungback/ladder";
import { type Pacing, Plant, pace } from "@rungback/plant";
import { historiesOf, isRecording, newTwin, type Recording, readRecording, type Twin } from "@rungback/recorder";
import type { Change, Cursor, Frame } from "../protocol";
import { readCondition } from "./condition";
import { Marks } from "./marks";

interface Branch {
  readonly name: string;
  readonly title: string;
  readonly plant: Plant;
  readonly marks: ReadonlyMap<Twin, Marks>;
  readonly consoles: Map<Twin, ProgrammingConsole>;
}

/** A recording goes on from its end as a plant without a model. */
export const plantFrom = (recording: Recording): Plant =>
  new Plant({ twins: new Map([...historiesOf(recording)].map(([name, history]) => [name, history.fork()])) });

export class Session {
  readonly branches: Branch[] = [];
  index = 0;
  speed: number | null = 1;
  notice: Frame["notice"];
  /** Told when another plant becomes the one that runs. */
  onPlant: (plant: Plant) => void = () => {};
  #pacing: Pacing | undefined;

  constructor(readonly plugins: readonly Plugin[]) {}

  get branch(): Branch {
    return this.branches[this.index] as Branch;
  }

  get playing(): boolean {
    return this.#pacing !== undefined;
  }

  /** The page may still name a PLC of what was open before. */
  plcName(plc: string): string {
    const { names } = this.branch.plant;
    return names.includes(plc) ? plc : (names[0] as string);
  }

  twin(plc: string): Twin {
    return this.branch.plant.plc(this.plcName(plc));
  }

  tell(text: string): void {
    this.notice = { id: (this.notice?.id ?? 0) + 1, text };
  }

  /** Earlier branches stay, so nothing is lost by opening, reloading or forking. */
  add(name: string, title: string, plant: Plant): void {
    const marks = new Map(plant.names.map((plc) => [plant.plc(plc), new Marks(plant.plc(plc))]));
    this.branches.push({ name, title, plant, marks, consoles: new Map() });
    this.choose(this.branches.length - 1);
  }

  choose(index: number): void {
    if (!this.branches[index]) refuse("There is no such branch.");
    this.pause();
    this.index = index;
    this.onPlant(this.branch.plant);
  }

  open(files: readonly (ProgramFile & { readonly name: string; readonly content: Uint8Array })[]): void {
    const [first] = files;
    const title = files.map(({ name }) => name).join(", ");
    if (!first) refuse("No file was given.");
    if (files.some(({ name }) => /\.ya?ml$/i.test(name)))
      refuse("A project names other files, so it cannot be dropped here.", "Start rungback studio with its path.");
    const recording = isRecording(first.content)
      ? locating({ file: first.name }, () => readRecording(first.content, this.plugins))
      : undefined;
    const plant = recording
      ? plantFrom(recording)
      : new Plant({ twins: new Map([["plc", newTwin({ program: files, plugins: this.plugins })]]) });
    this.add(title, title, plant);
    const [notice] = recording?.notices ?? plant.plc().program.notices.map(({ message }) => message);
    if (notice) this.tell(notice);
  }

  play(plc: string, speed: number | null, until?: string): void {
    const { plant } = this.branch;
    const [name, twin] = [this.plcName(plc), this.twin(plc)];
    const holds = until === undefined ? undefined : readCondition(until, twin);
    const stepping = {
      get time() {
        return twin.time;
      },
      runTo: (time: number) => {
        while (twin.time < time && this.#pacing === pacing) {
          plant.scan(1, name);
          if (holds?.()) this.pause();
        }
      },
    };
    this.pause();
    const pacing = pace(holds ? stepping : plant, {
      speed: holds || speed === null ? Number.POSITIVE_INFINITY : speed,
    });
    [this.#pacing, this.speed] = [pacing, speed];
    pacing.done
      .catch((error: Error) => this.tell(isRungbackError(error) ? error.message : `The run failed: ${error.message}`))
      .finally(() => this.#pacing === pacing && this.pause());
  }

  pause(): void {
    this.#pacing?.stop();
    this.#pacing = undefined;
  }

  change({ plc, cycle }: Cursor, change: Change): boolean {
    const { plant, title } = this.branch;
    if (cycle === undefined || cycle >= this.twin(plc).cycle) return applyChange(this.branch, this.twin(plc), change);
    const { time } = this.twin(plc).history.at(cycle);
    const fork = plant.fork(Math.min(time, plant.time));
    const consoles = new Map<Twin, ProgrammingConsole>();
    // A change that is refused leaves no fork behind.
    const accepted = applyChange({ consoles }, fork.plc(this.plcName(plc)), change);
    this.add(`Fork at ${formatDuration(time)}`, title, fork);
    for (const [twin, device] of consoles) this.branch.consoles.set(twin, device);
    return accepted;
  }
}

function applyChange({ consoles }: Pick<Branch, "consoles">, twin: Twin, change: Change): boolean {
  if ("set" in change) twin.set(change.set, change.value);
  else if ("send" in change) twin.send(change.send, change.message);
  else if ("input" in change)
    twin.input(
      change.input.type === "program" ? refuse("The program is edited at the console, or in its file.") : change.input,
    );
  else {
    const device = consoles.get(twin) ?? new ProgrammingConsole(twin);
    consoles.set(twin, device);
    if ("key" in change) return device.press(change.key);
    if ("releaseKey" in change) device.release();
    if ("modeSwitch" in change) device.turnSwitch(change.modeSwitch);
  }
  return true;
}
