/** One rung as SVG. Power shows as a thicker line as well as in colour, and a closed contact or live coil is filled. */

import {
  formatMnemonic,
  type Instruction,
  type Layout,
  liveNodes,
  type PlacedPin,
  signatureOf,
} from "@rungback/ladder";
import type { ComponentChildren } from "preact";
import { FLOW, type Frame } from "../../protocol";
import { formatValue } from "../format";
import { explain, type Loaded, selected } from "../store";
import { Label, widthOf, wrapped } from "./label";
import { helpOf, type OperandView, operandsOf, SIZE } from "./model";

interface Shared {
  readonly context: Loaded;
  readonly frame: Frame;
  readonly marked: number | undefined;
}

const COIL_MARKS: Readonly<Record<string, string>> = {
  OUT: "",
  "OUT NOT": "/",
  SET: "S",
  RSET: "R",
  DIFU: "↑",
  DIFD: "↓",
};
const xOf = (column: number) => SIZE.bus + column * SIZE.column;
const yOf = (row: number) => row * SIZE.row + SIZE.wire;
const classes = (...names: (string | false | undefined)[]) => names.filter(Boolean).join(" ");

const Line = ({ d, live }: { d: string; live: boolean }) => <path d={d} class={classes("wire", live && "live")} />;

/** Whatever has a value can be asked about, by mouse or by keyboard. */
function Askable({
  name,
  box,
  marked,
  children,
}: {
  name?: string;
  box: [number, number, number, number];
  marked?: boolean;
  children: ComponentChildren;
}) {
  const [x, y, width, height] = box;
  const ask = () => name && explain(name);
  const control = name
    ? {
        role: "button" as const,
        tabindex: 0,
        "aria-label": name,
        onClick: ask,
        onKeyDown: ({ key }: KeyboardEvent) => key === "Enter" && ask(),
      }
    : {};
  return (
    <g {...control}>
      <rect
        {...{ x, y, width, height }}
        rx={4}
        class={classes("hit", name !== undefined && name === selected.value && "selected", marked && "marked")}
      />
      {children}
    </g>
  );
}

function Labels({
  x,
  y,
  operand,
  frame,
  room,
}: {
  x: number;
  y: number;
  operand: OperandView;
  frame: Frame;
  room: number;
}) {
  const { text, name = "", symbol, comment = "" } = operand;
  const address = frame.forced.includes(name.replace("CNT", "TIM")) ? `${text} forced` : text;
  return (
    <>
      <Label kind="name" text={symbol ?? address} y={y - 15} {...{ x, room }} />
      {[...(symbol ? [address] : []), ...wrapped(comment, room, symbol ? 2 : 3)].map((line, index) => (
        <Label
          key={index}
          kind={symbol && index === 0 ? "address" : "comment"}
          text={line}
          y={y + 21 + 12 * index}
          {...{ x, room }}
        />
      ))}
    </>
  );
}

function Contact({
  address,
  column,
  row,
  powered,
  passed,
  context,
  frame,
  marked,
}: Shared & { address: number; column: number; row: number; powered: boolean; passed: boolean }) {
  const instruction = context.program.instructions[address] as Instruction;
  const [operand = { text: "" }] = operandsOf(context, instruction);
  const [x, y] = [xOf(column + 0.5), yOf(row)];
  const closed = ((frame.flow[address] ?? 0) & FLOW.conducts) !== 0;
  return (
    <Askable
      name={operand.name}
      box={[xOf(column) + 3, y - 28, SIZE.column - 6, SIZE.row - 2]}
      marked={marked === address}
    >
      <title>{helpOf(context, instruction)}</title>
      <Line d={`M${xOf(column)} ${y}H${x - 7}`} live={powered} />
      <Line d={`M${x + 7} ${y}H${xOf(column + 1)}`} live={passed} />
      {closed && <rect x={x - 7} y={y - 9} width={14} height={18} class="closed" />}
      <path
        d={`M${x - 7} ${y - 9}v18M${x + 7} ${y - 9}v18${instruction.mnemonic.endsWith("NOT") ? `M${x - 11} ${y + 9}l22 -18` : ""}`}
        class="symbol"
      />
      <Labels {...{ x, y, operand, frame }} room={SIZE.column - 10} />
    </Askable>
  );
}

function Coil({
  instruction,
  address,
  left,
  y,
  live,
  context,
  frame,
  marked,
}: Shared & { instruction: Instruction; address: number; left: number; y: number; live: boolean }) {
  const [operand = { text: "" }] = operandsOf(context, instruction);
  const x = left + SIZE.output / 2;
  const on = frame.values[operand.name ?? ""] === true;
  return (
    <Askable name={operand.name} box={[left, y - 28, SIZE.output - 4, SIZE.row - 2]} marked={marked === address}>
      <title>{helpOf(context, instruction)}</title>
      <Line d={`M${left} ${y}H${x - 10}`} live={live} />
      <Line d={`M${x + 10} ${y}H${left + SIZE.output}`} live={false} />
      <circle cx={x} cy={y} r={10} class={classes("symbol", on && "on")} />
      <text x={x} y={y + 4} class={classes("mark", on && "on")}>
        {COIL_MARKS[instruction.mnemonic]}
      </text>
      <Labels {...{ x, y, operand, frame }} room={SIZE.output - 16} />
    </Askable>
  );
}

function Box({
  instruction,
  address,
  left,
  pins,
  live,
  context,
  frame,
  marked,
}: Shared & { instruction: Instruction; address: number; left: number; pins: readonly PlacedPin[]; live: boolean }) {
  const operands = operandsOf(context, instruction);
  const { title, inputs = [] } = signatureOf(context.instructionSet, instruction.mnemonic);
  const [first, last] = [yOf(pins[0]?.row ?? 0), yOf(pins.at(-1)?.row ?? 0)];
  const [top, right] = [first - 18, left + SIZE.output - 10];
  const height = Math.max(last + 14 - top, 25 + 13 * operands.length);
  const executed = live && ((frame.flow[address] ?? 0) & FLOW.executed) !== 0;
  const [x, end] = [left + (inputs.length > 1 ? 28 : 8), right - 8];
  const name = formatMnemonic(instruction, context.instructionSet, context.program.expansionCodes);
  return (
    <g>
      <title>{helpOf(context, instruction)}</title>
      <rect
        x={left}
        y={top}
        width={right - left}
        height={height}
        rx={4}
        class={classes("box", executed && "live", marked === address && "marked")}
      />
      <Line d={`M${right} ${first}h10`} live={false} />
      <Label kind="heading" text={name} x={x} y={top + 16} room={100} anchor="start" />
      <Label
        kind="comment"
        text={title}
        x={end}
        y={top + 16}
        room={end - x - widthOf(name, "heading") - 8}
        anchor="end"
      />
      {inputs.length > 1 &&
        pins.map(({ row, input }) => (
          <Label
            key={input}
            kind="address"
            text={inputs[input] ?? ""}
            x={left + 5}
            y={yOf(row) + 4}
            room={20}
            anchor="start"
          />
        ))}
      {operands.map(({ text, name: place, symbol }, index) => (
        <Askable key={index} name={place} box={[x - 4, top + 20 + 13 * index, right - x, 13]}>
          <Label
            kind="operand"
            text={symbol ? `${text} ${symbol}` : text}
            x={x}
            y={top + 30 + 13 * index}
            room={end - x - 36}
            anchor="start"
          />
          <Label
            kind="value"
            text={formatValue(frame.values[place ?? ""])}
            x={end}
            y={top + 30 + 13 * index}
            room={32}
            anchor="end"
          />
        </Askable>
      ))}
    </g>
  );
}

export const drawingWidth = ({ columns }: Layout): number => xOf(columns) + 16 + SIZE.output + SIZE.bus;

export function RungDrawing({
  layout,
  width: room,
  number,
  ...shared
}: Shared & { layout: Layout; width: number; number: number }) {
  const { context, frame } = shared;
  const [width, height] = [Math.max(room, drawingWidth(layout)), layout.rows * SIZE.row];
  const left = width - SIZE.bus - SIZE.output;
  const ran =
    layout.pins.some(({ output }) => output in frame.flow) ||
    layout.cells.some(({ address = -1 }) => address in frame.flow);
  const isKnown =
    frame.cycle > 0 && layout.pins.every(({ output }) => output >= frame.span[0] && output < frame.span[1]);
  const live = ran
    ? liveNodes(layout, (address) => ((frame.flow[address] ?? 0) & FLOW.conducts) !== 0)
    : new Set<number>();
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      {...{ width, height }}
      class={classes("drawing", !ran && isKnown && "skipped")}
      aria-label={`Rung ${number}`}
    >
      <path d={`M${SIZE.bus} 0v${height}M${width - SIZE.bus} 0v${height}`} class="bus" />
      {layout.wires.map(({ from, to, node }, index) => (
        <Line key={index} d={`M${xOf(from[0])} ${yOf(from[1])}L${xOf(to[0])} ${yOf(to[1])}`} live={live.has(node)} />
      ))}
      {layout.pins.map(({ column, row, node }) => (
        <Line key={row} d={`M${xOf(column)} ${yOf(row)}H${left}`} live={live.has(node)} />
      ))}
      {layout.cells.map(({ address, column, row, left: from, right: to }, index) =>
        address === undefined ? (
          <Line key={index} d={`M${xOf(column)} ${yOf(row)}h${SIZE.column}`} live={live.has(from)} />
        ) : (
          <Contact
            key={index}
            {...{ address, column, row, ...shared }}
            powered={live.has(from)}
            passed={live.has(to)}
          />
        ),
      )}
      {layout.pins
        .filter(({ input }) => input === 0)
        .map(({ output: address, row, node }) => {
          const instruction = context.program.instructions[address] as Instruction;
          const common = { instruction, address, left, ...shared };
          return instruction.mnemonic in COIL_MARKS ? (
            <Coil key={address} {...common} y={yOf(row)} live={live.has(node)} />
          ) : (
            <Box
              key={address}
              {...common}
              live={live.has(node)}
              pins={layout.pins.filter(({ output }) => output === address)}
            />
          );
        })}
    </svg>
  );
}
