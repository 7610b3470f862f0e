/** Runs a sequence on a port, step by step, beside the scan. */

import { NEVER, type PortContext } from "@rungback/core";
import { LINE_ERROR, MACRO_ERROR, setFlag, showReception } from "./flags";
import { MacroError, type Operands, readWords, storeWords } from "./macro-memory";
import { build, countOf, LONGEST_MESSAGE, type Match, match, type Scope } from "./messages";
import type { Process, Sequence, Step } from "./sequences";

export interface Run extends Operands {
  sequence: number;
  step: number;
  /** The repeat counter, and how many repeats and retries of this step are still to come. */
  n: number;
  repeatsLeft: number;
  retriesLeft: number;
  phase: "entering" | "waiting" | "sending" | "receiving" | "receiving the rest" | "over";
  /** When the phase ends, or times out. */
  until: number;
  received: string;
}

const OTHER_CASE = 15;
/** A sequence that loops without taking time goes on in the next cycle. */
const MOST_MOVES = 50;

export class Runner {
  constructor(
    readonly run: Run,
    readonly sequence: Sequence,
    readonly port: PortContext,
  ) {}

  get #step(): Step {
    const step = this.sequence.steps[this.run.step];
    if (!step) throw new MacroError(MACRO_ERROR.badData);
    return step;
  }

  get #scope(): Scope {
    const { run, sequence, port } = this;
    const { check, length } = this.#step;
    return {
      n: run.n,
      check,
      length,
      read: (base, offset, count) => readWords(port.plc, sequence, run, base, offset, count),
    };
  }

  /** Does all that is due, and asks to be woken for the rest. */
  advance(): void {
    const { run, port } = this;
    run.received = (run.received + port.take()).slice(-2 * LONGEST_MESSAGE);
    let moves = 0;
    while (run.phase !== "over" && moves < MOST_MOVES && this.#move()) moves++;
    port.wakeAt(run.phase === "over" ? NEVER : moves === MOST_MOVES ? port.now : run.until);
  }

  #move(): boolean {
    const { run, port } = this;
    if (run.phase === "entering") this.#enter();
    else if (run.phase === "receiving" || run.phase === "receiving the rest") return this.#receive();
    else if (port.now < run.until) return false;
    else if (run.phase === "waiting") this.#try();
    else if (this.#step.cases.length === 0) this.#succeed(this.#step.next);
    else this.#begin("receiving", run.until, this.sequence.Tr);
    return true;
  }

  #begin(phase: Run["phase"], from: number, length = NEVER): void {
    this.run.phase = phase;
    this.run.until = from + length;
  }

  #enter(): void {
    const { run } = this;
    if (this.#step.counter === "reset") run.n = 0;
    run.repeatsLeft = Math.min(255, countOf(this.#step.repeat, this.#scope));
    if (run.repeatsLeft === 0) this.#follow(this.#step.next);
    else this.#repeat();
  }

  #repeat(): void {
    this.run.retriesLeft = this.#step.retries;
    this.#begin("waiting", this.port.now, this.#step.wait);
  }

  #try(): void {
    const { run, port, sequence } = this;
    const { send } = this.#step;
    const bytes = send ? build(send, this.#scope) : "";
    if (bytes.length > LONGEST_MESSAGE) throw new MacroError(MACRO_ERROR.badData);
    run.received = "";
    const note = `sequence ${run.sequence}, step ${run.step}`;
    this.#begin("sending", send ? port.send(bytes, { note }) : port.now, 0);
    if (run.until - port.now > (sequence.Tfs ?? NEVER)) this.#fail(LINE_ERROR.timeOut, "sending took longer than Tfs");
  }

  #receive(): boolean {
    const { run, port, sequence } = this;
    const { cases, other } = this.#step;
    const matches = cases.map(({ message }) => match(message, run.received, this.#scope));
    const matched = matches.findIndex(({ result }) => result === "match");
    if (matched >= 0) this.#accept(matched, matches[matched], cases[matched]?.next ?? "end");
    else if (matches.some(({ result }) => result === "incomplete")) {
      if (run.phase === "receiving" && matches.some((one) => one.result !== "incomplete" || one.started))
        this.#begin("receiving the rest", port.now, sequence.Tfr);
      if (port.now < run.until) return false;
      this.#fail(
        LINE_ERROR.timeOut,
        run.phase === "receiving" ? "nothing came within Tr" : "the frame did not end within Tfr",
      );
    } else if (matches.some(({ result }) => result === "bad check code"))
      this.#fail(LINE_ERROR.checkCode, "wrong check code");
    else if (other === undefined) this.#fail(LINE_ERROR.noMatch, "the frame does not match");
    else this.#accept(OTHER_CASE, undefined, other);
    return true;
  }

  #accept(matrixCase: number, found: Match | undefined, next: Process): void {
    const { run, port, sequence } = this;
    port.note(`sequence ${run.sequence}, step ${run.step}: matches case ${matrixCase}`, run.received);
    if (found?.result === "match" && this.#step.write)
      for (const write of found.writes) storeWords(port.plc, sequence, run, write);
    showReception(port, run.step, matrixCase);
    if (sequence.interrupt !== undefined)
      port.plc.interrupt(sequence.interrupt === "case" ? 16 * run.step + matrixCase : sequence.interrupt);
    this.#succeed(next);
  }

  #succeed(next: Process): void {
    const { run, port } = this;
    run.n = (run.n + 1) & 0xff;
    port.setFlags({ counter: run.n });
    if (--run.repeatsLeft > 0) this.#repeat();
    else this.#follow(next);
  }

  #fail(errorCode: number, cause: string): void {
    const { run, port } = this;
    port.note(`sequence ${run.sequence}, step ${run.step}: ${cause}`, run.received);
    if (run.retriesLeft-- > 0) {
      this.#begin("waiting", port.now, 0);
      return;
    }
    port.setFlags({ errorCode });
    setFlag(port, "stepError", true);
    this.#follow(this.#step.error);
  }

  #follow(process: Process): void {
    const { run, port } = this;
    if (process === "end") setFlag(port, "ended", true);
    // In this mode the overflow flag says that the sequence ended by Abort.
    else if (process === "abort") port.setFlags({ overflow: true });
    else run.step = process === "next" ? run.step + 1 : process;
    run.phase = process === "end" || process === "abort" ? "over" : "entering";
  }
}
