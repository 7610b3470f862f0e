/** Protocol macro mode on a Board's port, and PMCR, which starts a sequence there (W303 5-27-4, 8-6). */

import { defineInstruction, defineProtocol, type PortContext } from "@rungback/core";
import { operand } from "@rungback/ladder";
import { hasMacros, type MacroSettings } from "./boards";
import { isAbortForced, MACRO_ERROR, setFlag, showMacroError, showReception } from "./flags";
import { MacroError, type Operands } from "./macro-memory";
import { type Run, Runner } from "./runner";
import type { Sequence } from "./sequences";
import { standardSequence } from "./standard-protocols";

const LONGEST_SOURCE = 129;
const CHANGING_SETUP = "27504";

interface State {
  run: Run | null;
}

function findSequence({ owner }: PortContext, number: number): Sequence | undefined {
  const { sequences, standardProtocols } = (owner?.settings ?? {}) as MacroSettings;
  return (
    sequences.find((sequence) => sequence.number === number) ??
    (standardProtocols ? standardSequence(number) : undefined)
  );
}

function begin(state: State, port: PortContext, sequence: number, operands: Operands): void {
  const refusal = !hasMacros(port.owner?.model)
    ? MACRO_ERROR.noMacros
    : port.plc.isOn(CHANGING_SETUP)
      ? MACRO_ERROR.portChanging
      : findSequence(port, sequence)
        ? 0
        : MACRO_ERROR.noSequence;
  for (const flag of ["ended", "stepError"] as const) setFlag(port, flag, false);
  port.setFlags({ errorCode: 0, overflow: false, counter: 0 });
  showReception(port);
  showMacroError(port, refusal);
  if (refusal !== 0) return;
  setFlag(port, "executing", true);
  state.run = {
    ...operands,
    sequence,
    step: 0,
    n: 0,
    repeatsLeft: 0,
    retriesLeft: 0,
    phase: "entering",
    until: 0,
    received: "",
  };
}

export const PROTOCOL_MACRO = defineProtocol<State>({
  name: "protocol macro",
  modes: [6],
  initialState: () => ({ run: null }),
  stop: (port) => setFlag(port, "executing", false),

  service(state, port) {
    const { run } = state;
    if (!run) return;
    const forced = isAbortForced(port);
    if (forced) port.setFlags({ overflow: true });
    try {
      if (forced || port.plc.mode === "PROGRAM") run.phase = "over";
      else new Runner(run, findSequence(port, run.sequence) as Sequence, port).advance();
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      showMacroError(port, error.code);
      run.phase = "over";
    }
    if (run.phase !== "over") return;
    setFlag(port, "executing", false);
    state.run = null;
  },
});

export const PMCR = defineInstruction({
  signature: {
    mnemonic: "PMCR",
    expansion: true,
    differentiable: true,
    title: "Protocol macro",
    summary:
      "Starts a sequence on the Communications Board: C is the port (1 for A, 2 for B) and its three-digit number. S and D start with their word counts.",
    section: "5-27-4",
    operands: [
      operand.value("C", operand.bcdConstant(1000, 2999)),
      operand.value("S", operand.bcdConstant(0, 0), { words: "varies" }),
      operand.result("D", { areas: operand.WORD_AND_TC_AREAS, words: "varies", constant: operand.ANY_CONSTANT }),
    ],
    flags: ["ER"],
  },

  run({ cpu, operands: [c, s, d], addressOf, usePort }) {
    const control = cpu.readBcd(c, 1000, 2999);
    const words = cpu.isConstant(s) ? [cpu.readBcd(s, 0, 0)] : cpu.readBlock(s, cpu.readBcd(s, 1, LONGEST_SOURCE));
    if (cpu.failed) return;
    const operands = { s: words, d: addressOf(d) ?? null, stored: 0 };
    cpu.check(
      usePort(
        control < 2000 ? "A" : "B",
        PROTOCOL_MACRO,
        (state, port) => cpu.check(!state.run) && begin(state, port, control % 1000, operands),
      ),
    );
  },
});
