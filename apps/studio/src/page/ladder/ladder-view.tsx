/** The program, rung by rung. Only the rungs in view exist in the page, so its length does not matter. */

import { formatMnemonic, padDigits, rungAt } from "@rungback/ladder";
import { useEffect, useRef, useState } from "preact/hooks";
import { FLOW, type Frame } from "../../protocol";
import { formatValue } from "../format";
import { explain, focus, inView, type Loaded } from "../store";
import { exportSvg } from "./export-svg";
import { helpOf, operandsOf, type RungModel, rungs } from "./model";
import { drawingWidth, RungDrawing } from "./rung-drawing";

const MARGIN = 500;

interface Props {
  readonly context: Loaded;
  readonly frame: Frame;
}

function Mnemonics({ rung: { start, end }, context, frame, marked }: Props & { rung: RungModel; marked?: number }) {
  return (
    <div class="mnemonics">
      {context.program.instructions.slice(start, end).map((instruction, offset) => {
        const flow = frame.flow[start + offset];
        const operands = operandsOf(context, instruction);
        return (
          <div key={offset} class={marked === start + offset ? "marked" : ""} title={helpOf(context, instruction)}>
            <span class="dim">{padDigits(start + offset, 5)}</span>
            <span class={(flow ?? 0) & FLOW.condition ? "on" : "dim"}>
              {flow === undefined ? "" : formatValue((flow & FLOW.condition) !== 0)}
            </span>
            <b>{formatMnemonic(instruction, context.instructionSet, context.program.expansionCodes)}</b>
            <span>
              {operands.map(({ text, name, symbol }, index) => (
                <button
                  key={index}
                  type="button"
                  class="link spaced"
                  disabled={!name}
                  onClick={() => name && explain(name)}
                >
                  {symbol ?? text} <i>{formatValue(frame.values[name ?? ""])}</i>
                </button>
              ))}
              <span class="dim">{instruction.comment ?? operands[0]?.comment}</span>
            </span>
          </div>
        );
      })}
    </div>
  );
}

function RungView({ rung, width, marked, ...props }: Props & { rung: RungModel; width: number; marked?: number }) {
  const { number, layout, comments, section, start, end, top, height } = rung;
  const element = useRef<HTMLElement>(null);
  const save = () => exportSvg(element.current?.querySelector("svg") as SVGSVGElement, `rung-${number}`);
  const isMarked = marked !== undefined && marked >= start && marked < end;
  const startsSection = section && section !== props.context.program.rungs[number - 1]?.section;
  return (
    <section
      ref={element}
      class={isMarked ? "rung marked" : "rung"}
      style={{ top, height, width: Math.max(width, layout ? drawingWidth(layout) : 0) }}
      data-rung={number}
    >
      <header>
        <b>{number}</b>
        <span class="dim">{padDigits(start, 5)}</span>
        {startsSection && <span class="tag">{section}</span>}
        <span class="rung-comment" title={rung.comment}>
          {comments.join("\n")}
        </span>
        {layout && (
          <button type="button" class="link" onClick={save} title="Save this rung as an SVG file">
            SVG
          </button>
        )}
      </header>
      {layout ? (
        <RungDrawing {...{ layout, width, number, marked, ...props }} />
      ) : (
        <Mnemonics {...{ rung, marked, ...props }} />
      )}
    </section>
  );
}

export function LadderView({ context, frame }: Props) {
  const pane = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ top: 0, height: 0, width: 0 });
  const measure = () =>
    pane.current &&
    setView({ top: pane.current.scrollTop, height: pane.current.clientHeight, width: pane.current.clientWidth });
  const all = rungs.value;
  const shown = all.filter(
    ({ top, height }) => top + height > view.top - MARGIN && top < view.top + view.height + MARGIN,
  );
  const [first, end] = [shown[0]?.start ?? 0, shown.at(-1)?.end ?? 0];
  const target = frame.step ?? focus.value;

  useEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(pane.current as Element);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const names = context.program.instructions
      .slice(first, end)
      .flatMap((instruction) => operandsOf(context, instruction).flatMap(({ name }) => name ?? []));
    inView.value = { span: [first, end], names: [...new Set(names)] };
  }, [context, first, end]);

  useEffect(() => {
    const rung = target && all[rungAt(context.program, target.address)];
    const isVisible =
      rung && rung.top >= view.top && rung.top + Math.min(rung.height, view.height) <= view.top + view.height;
    if (rung && !isVisible) pane.current?.scrollTo({ top: rung.top - 40 });
  }, [frame.step?.address, focus.value, all]);

  const last = all.at(-1);
  return (
    <div class="ladder" ref={pane} onScroll={measure}>
      <div style={{ height: last ? last.top + last.height + 24 : 0 }}>
        {shown.map((rung) => (
          <RungView key={rung.number} {...{ rung, context, frame }} width={view.width} marked={target?.address} />
        ))}
      </div>
      {!last && <p class="empty">The program is empty. Drop a program file here, or key one in at the console.</p>}
    </div>
  );
}
