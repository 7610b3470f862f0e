/** A chart for each watched value, over a window of time around the chosen cycle. A click goes to that time. */

import { useEffect, useRef, useState } from "preact/hooks";
import Plot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { Frame, Trend } from "../protocol";
import { formatClock, formatValue } from "./format";
import { ask, frame as currentFrame, cursor, watched } from "./store";
import { seekTime } from "./transport";

const WINDOWS = { "1 s": 1e9, "10 s": 1e10, "1 min": 6e10, "10 min": 6e11 };

function Chart({ trend, index, frame }: { trend: Trend; index: number; frame: Frame }) {
  const { name = "", kind = "bit" } = trend.signals[index] ?? {};
  const host = useRef<HTMLButtonElement>(null);
  const plot = useRef<Plot | null>(null);
  const height = kind === "bit" ? 24 : 48;

  useEffect(() => {
    const colour = () => getComputedStyle(host.current as Element).color;
    const series = {
      stroke: colour,
      width: 1.5,
      paths: Plot.paths.stepped?.({ align: 1 }),
      points: { show: false },
      fill: kind === "bit" ? "#1aa37033" : undefined,
    };
    const scales = { x: { time: false }, y: kind === "bit" ? { range: [0, 1] as [number, number] } : {} };
    const axes = [{ show: false }, { show: false }];
    plot.current = new Plot(
      {
        width: 100,
        height,
        series: [{}, series],
        scales,
        axes,
        padding: [3, 0, 3, 0],
        legend: { show: false },
        cursor: { show: false },
      },
      [[], []],
      host.current as HTMLElement,
    );
    return () => plot.current?.destroy();
  }, [kind]);

  useEffect(() => {
    plot.current?.setSize({ width: host.current?.clientWidth ?? 0, height });
    plot.current?.setData([[...trend.times], [...(trend.values[index] ?? [])]]);
    plot.current?.setScale("x", { min: trend.from, max: trend.to });
  }, [trend]);

  const length = trend.to - trend.from;
  const seek = ({ offsetX }: MouseEvent) =>
    seekTime(Math.max(0, trend.from + (length * offsetX) / (host.current?.clientWidth ?? 1)));
  return (
    <div class="trend">
      <span title={name}>{name}</span>
      <code>{formatValue(frame.values[name], kind === "level" ? kind : "hex")}</code>
      <div>
        <button type="button" class="plot" ref={host} onClick={seek} aria-label={`Chart of ${name}`} />
        <i style={{ left: `${Math.max(0, Math.min(100, (100 * (frame.time - trend.from)) / length))}%` }} />
      </div>
    </div>
  );
}

export function Trends({ frame }: { frame: Frame }) {
  const [length, setLength] = useState(WINDOWS["1 min"]);
  const [trend, setTrend] = useState<Trend>();
  const names = watched.value.filter((name) => (frame.values[name] ?? null) !== null);

  useEffect(() => {
    let [timer, shown, open] = [0, "", true];
    const update = async () => {
      const [start, { cycle, present, branch, plc } = frame] = [performance.now(), currentFrame.peek()];
      const moment = `${branch} ${plc} ${cycle} ${Math.min(present.time, (currentFrame.peek()?.time ?? 0) + length)}`;
      const next =
        moment === shown || cursor.peek().time !== undefined
          ? undefined
          : await ask("trend", { cursor: cursor.peek(), names, length });
      if (next) shown = moment;
      if (next && open) setTrend(next);
      if (open) timer = window.setTimeout(update, Math.max(200, 4 * (performance.now() - start)));
    };
    if (names.length > 0) void update();
    return () => {
      open = false;
      clearTimeout(timer);
    };
  }, [names.join(), length]);

  if (names.length === 0 || !trend) return null;
  return (
    <div class="trends">
      {trend.signals.map(({ name }, index) => (
        <Chart key={name} {...{ trend, index, frame }} />
      ))}
      <div class="trend dim">
        <select
          aria-label="Length of the charts"
          value={length}
          onChange={({ currentTarget }) => setLength(Number(currentTarget.value))}
        >
          {Object.entries(WINDOWS).map(([label, value]) => (
            <option key={label} value={value}>
              {label}
            </option>
          ))}
        </select>
        <span />
        <div class="axis">
          <span>{formatClock(trend.from)}</span>
          <span>{formatClock(trend.to)}</span>
        </div>
      </div>
    </div>
  );
}
