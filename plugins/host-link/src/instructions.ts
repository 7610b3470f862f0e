/** TXD, RXD and STUP (W303 5-27-1 to 5-27-3). */

import {
  byteOf,
  byteString,
  byteValues,
  defineInstruction,
  digitOf,
  type Execution,
  hasBit,
  type InstructionCpu,
  times,
  withByte,
  withField,
} from "@rungback/core";
import { operand } from "@rungback/ladder";
import { hex } from "./frames";
import { HOST_LINK } from "./host-link";
import { emptyReception, NO_PROTOCOL } from "./no-protocol";
import { sendAndFlag } from "./readiness";

const [LONGEST_EX, LONGEST_FRAME] = [61, 256];
const SETUP_WORDS = 5;
const CPU_AND_BOARD_PORTS = ["rs232c", "A", "B"];

const CONTROL = operand.value(
  "C",
  operand.digitsConstant(
    /^(0[0-2]|[1-3]0)[0-3][01]$/,
    "a port in the top two digits, 0 to 3 for the control lines, and a byte order of 0 or 1",
  ),
);
const COUNT = operand.value("N", operand.bcdConstant(0, LONGEST_FRAME));

function readControl(cpu: InstructionCpu, c: number) {
  const word = cpu.read(c);
  const [order, lines, board, unit] = [digitOf(word, 0), digitOf(word, 1), digitOf(word, 2), digitOf(word, 3)];
  const port =
    unit === 0
      ? CPU_AND_BOARD_PORTS[board]
      : board === 0
        ? ["peripheral", "hostlink0", "hostlink1"][unit - 1]
        : undefined;
  cpu.check(port !== undefined && order <= 1 && lines <= 3);
  return { port: port ?? "", lines, lowFirst: order === 1 };
}

/** Which byte of its word the nth of a message is; 1 is the high one. */
const half = (index: number, lowFirst: boolean) => (index & 1) ^ (lowFirst ? 0 : 1);

function transmit({ cpu, operands: [s, c, n], usePort }: Execution): void {
  const { port: name, lines, lowFirst } = readControl(cpu, c);
  const count = lines === 0 ? cpu.readBcd(n, 0, LONGEST_FRAME) : 2;
  const words = cpu.readBlock(s, (count + 1) >> 1);
  if (cpu.failed) return;
  const bytes = (low: boolean) => times(count, (index) => byteOf(words[index >> 1] ?? 0, half(index, low)));
  const [first = 0] = words;
  const level = (bit: number) => (hasBit(first, bit) ? "ON" : "OFF");
  const lineNote = ["", `RTS ${level(15)}`, `DTR ${level(15)}`, `RTS ${level(15)}, DTR ${level(14)}`][lines];
  const known =
    usePort(name, HOST_LINK, (state, port) => {
      if (!cpu.check((name !== "peripheral" || port.connected) && count <= LONGEST_EX)) return;
      if (lineNote) port.note(`TXD set ${lineNote}`);
      else if (state.unsolicited === null && port.now >= port.busyUntil) {
        state.unsolicited = bytes(false)
          .map((byte) => hex(byte, 2))
          .join("");
        port.setFlags({ ready: false });
      }
    }) ||
    usePort(name, NO_PROTOCOL, (_, port) => {
      const { startCode, endCode, sendDelay } = port.settings;
      if (!cpu.check(name !== "peripheral" || port.connected)) return;
      // The delay is the least gap after the message before.
      const gap = port.busyUntil === 0 ? 0 : Math.max(0, port.busyUntil + sendDelay - port.now);
      if (lineNote) port.note(`TXD set ${lineNote}`);
      else if (port.now >= port.busyUntil) sendAndFlag(port, startCode + byteString(bytes(lowFirst)) + endCode, gap);
    });
  cpu.check(known);
}

function receive({ cpu, operands: [d, c, n], usePort }: Execution): void {
  const { port: name, lines, lowFirst } = readControl(cpu, c);
  const count = lines === 0 ? cpu.readBcd(n, 0, LONGEST_FRAME) : 2;
  cpu.size = count;
  if (!cpu.checkWritable(d, (count + 1) >> 1)) return;
  const known = usePort(name, NO_PROTOCOL, (state, port) => {
    if (lines !== 0) {
      // CTS and DSR are ON while something is connected.
      cpu.write(d, withField(cpu.read(d), lines === 3 ? 14 : 15, lines === 3 ? 3 : 1, port.connected ? 3 : 0));
      return;
    }
    for (const [index, byte] of byteValues(state.data.slice(0, count)).entries()) {
      cpu.write(d + (index >> 1), withByte(cpu.read(d + (index >> 1)), half(index, lowFirst), byte));
    }
    Object.assign(state, emptyReception());
    port.setFlags({ complete: false, overflow: false, counter: 0 });
  });
  cpu.check(known);
}

const COMMON = { expansion: true, differentiable: true, flags: ["ER"] } as const;

export const INSTRUCTIONS = [
  defineInstruction({
    signature: {
      ...COMMON,
      mnemonic: "TXD",
      title: "Transmit",
      summary:
        "Sends N bytes from S out of the port that C names: as they are in no-protocol mode, as an EX frame in Host Link mode.",
      section: "5-27-2",
      operands: [operand.source("S", { words: "varies" }), CONTROL, COUNT],
    },
    run: transmit,
  }),

  defineInstruction({
    signature: {
      ...COMMON,
      mnemonic: "RXD",
      title: "Receive",
      summary: "Moves up to N received bytes from the no-protocol port that C names to D, and empties its buffer.",
      section: "5-27-1",
      operands: [operand.result("D", { areas: operand.WORD_AND_TC_AREAS, words: "varies" }), CONTROL, COUNT],
    },
    run: receive,
  }),

  defineInstruction({
    signature: {
      ...COMMON,
      mnemonic: "STUP",
      title: "Change port setup",
      summary:
        "Copies five words from S to the PC Setup of a port: the RS-232C port for N = 000, Board port A for 001, and B for 002.",
      section: "5-27-3",
      operands: [
        operand.marker("N", { areas: ["IR"] }),
        operand.value("S", operand.bcdConstant(0, 0), { words: SETUP_WORDS }),
      ],
    },
    run({ cpu, operands: [n, s], setUpPort }) {
      const words = cpu.isConstant(s) ? times(SETUP_WORDS, () => cpu.readBcd(s, 0, 0)) : cpu.readBlock(s, SETUP_WORDS);
      cpu.check(cpu.check(!cpu.inInterrupt) && setUpPort(CPU_AND_BOARD_PORTS[n] ?? "", words));
    },
  }),
];
