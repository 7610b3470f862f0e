/** SEND(90) and RECV(98) on SYSMAC LINK (W303 5-26). Their control words are binary, and their layout is unconfirmed. */

import { byteOf, defineInstruction, digitOf, type Execution, hasBit, MILLISECOND, NEVER } from "@rungback/core";
import { type Address, operand } from "@rungback/ladder";
import { showCompletion } from "./flags";
import { HIGHEST_NODE } from "./node";
import { CODE } from "./transfers";
import { LINK_UNITS } from "./unit";

const MOST_WORDS = 256;
const [NO_RESPONSE, LEVEL_0, SYSMAC_LINK] = [13, 14, 15];

function timeLimitOf(options: number): number {
  const tenths = byteOf(options, 0);
  return tenths === 0xff ? NEVER : (tenths || 20) * 100 * MILLISECOND;
}

function start({ cpu, operands: [s, d, c], addressOf, useUnit, plc }: Execution, sending: boolean): void {
  const [count = 0, options = 0, target = 0] = cpu.readBlock(c, 3);
  const [to, fits] = [byteOf(target, 0), count <= MOST_WORDS];
  cpu.check(to <= HIGHEST_NODE);
  if (fits && !sending) cpu.checkWritable(d, count);
  const words = sending ? cpu.readBlock(s, fits ? count : 0) : count;
  if (cpu.failed) return;
  const mounted = useUnit(
    LINK_UNITS,
    ({ level }) => (level === 0) === hasBit(options, LEVEL_0),
    (state, { settings }) => {
      if (!cpu.check(state.transfer === null)) return;
      const valid = fits && hasBit(options, SYSMAC_LINK) && to !== settings.node && (sending || to !== 0);
      const answered = to !== 0 && !(sending && hasBit(options, NO_RESPONSE));
      state.transfer = {
        command: {
          kind: "command",
          from: settings.node,
          to,
          id: ++state.nextId,
          place: addressOf(sending ? d : s) as Address,
          local: addressOf(sending ? s : d) as Address,
          words,
          answered,
        },
        destination: sending ? null : (addressOf(d) ?? null),
        timeLimit: timeLimitOf(options),
        retriesLeft: digitOf(options, 2),
        until: null,
        code: valid ? null : CODE.badParameter,
        received: [],
      };
      showCompletion(plc, settings, "busy");
    },
  );
  cpu.check(mounted);
}

const BLOCK = { areas: operand.WORD_AND_TC_AREAS, words: "varies" } as const;
const CONTROL = operand.source("C", { words: 3 });

export const SEND = defineInstruction({
  signature: {
    mnemonic: "SEND",
    code: 90,
    differentiable: true,
    title: "Network send",
    summary:
      "Copies words from S to D in another node. C holds the count, C+1 the level, retries and time limit, and C+2 the node.",
    section: "5-26-1",
    operands: [operand.source("S", BLOCK), operand.marker("D", BLOCK), CONTROL],
    flags: ["ER"],
  },
  run: (execution) => start(execution, true),
});

export const RECV = defineInstruction({
  signature: {
    mnemonic: "RECV",
    code: 98,
    differentiable: true,
    title: "Network receive",
    summary: "Copies words from S in another node to D. The control words from C are those of SEND.",
    section: "5-26-2",
    operands: [operand.marker("S", BLOCK), operand.result("D", BLOCK), CONTROL],
    flags: ["ER"],
  },
  run: (execution) => start(execution, false),
});
