// Reads a laid-out rung as a person would: by where its lines run, and not by the layout's own node numbers.
import { circuitOf, layOut } from "@rungback/ladder";

export const layoutsOf = (program, instructionSet) =>
  program.rungs.map((rung) => layOut(circuitOf(program, instructionSet, rung)));

/** Each stretch of one cell's length that something is drawn on, as its two ends. */
function stretches({ cells, wires, pins, columns }) {
  const along = ([x, y], [toX, toY]) => {
    const [dx, dy] = [Math.sign(toX - x), Math.sign(toY - y)];
    return Array.from({ length: toX - x + toY - y }, (_, step) => ({
      ends: [0, 1].map((end) => `${x + dx * (step + end)},${y + dy * (step + end)}`),
      level: dy === 0,
    }));
  };
  return [
    ...cells.flatMap(({ column, row, address }) =>
      along([column, row], [column + 1, row]).map((stretch) => ({ ...stretch, address })),
    ),
    ...wires.flatMap(({ from, to }) => along(from, to)),
    ...pins.flatMap(({ column, row }) => along([column, row], [columns + 1, row])),
  ];
}

export function overlaps(layout) {
  const places = stretches(layout)
    .filter(({ level }) => level)
    .map(({ ends }) => String(ends));
  return places.filter((place, index) => places.indexOf(place) !== index);
}

/** For each pin, whether power gets there from the bus bar: to the right along a row, and both ways along an upright. */
export function poweredPins(layout, conducts) {
  const live = new Set(Array.from({ length: layout.rows }, (_, row) => `0,${row}`));
  const all = stretches(layout).filter(({ address }) => address === undefined || conducts(address));
  for (const point of live) {
    for (const { ends, level } of all) {
      if (ends[0] === point) live.add(ends[1]);
      if (ends[1] === point && !level) live.add(ends[0]);
    }
  }
  return layout.pins.map(({ row }) => live.has(`${layout.columns + 1},${row}`));
}
