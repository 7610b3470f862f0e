/** Lays a circuit out on a grid. A contact takes one cell; wires run along rows, and down the borders of columns. */

import type { Branch, Pin, Series } from "./circuit";

/** Wires that are joined belong to one node. Node 0 is the bus bar. */
export interface Wire {
  readonly from: readonly [column: number, row: number];
  readonly to: readonly [column: number, row: number];
  readonly node: number;
}

/** A contact, or with no address a plain link, from one node to another. */
export interface Cell {
  readonly address?: number;
  readonly column: number;
  readonly row: number;
  readonly left: number;
  readonly right: number;
}

export interface PlacedPin extends Pin {
  /** Where its wire starts. It runs on to the outputs' column. */
  readonly column: number;
  readonly row: number;
  readonly node: number;
}

export interface Layout {
  readonly columns: number;
  readonly rows: number;
  /** In an order in which power can be followed in one pass. */
  readonly cells: readonly Cell[];
  readonly wires: readonly Wire[];
  readonly pins: readonly PlacedPin[];
}

const widthOf = (series: Series): number =>
  series.reduce((sum, element) => sum + ("paths" in element ? Math.max(1, ...element.paths.map(widthOf)) : 1), 0);

class Sheet {
  readonly cells: Cell[] = [];
  readonly wires: Wire[] = [];
  readonly pins: PlacedPin[] = [];
  #nodes = 0;

  /** Draws from the node `left` to `right`, or to a new one. Returns the last node, and the rows taken. */
  series(series: Series, start: number, row: number, left: number, right?: number): [node: number, rows: number] {
    let [column, node, rows] = [start, left, 1];
    for (const [index, element] of series.entries()) {
      const next = (index === series.length - 1 ? right : undefined) ?? ++this.#nodes;
      if ("contact" in element) this.cells.push({ address: element.contact, column, row, left: node, right: next });
      else rows = Math.max(rows, this.#parallel(element.paths, column, row, node, next));
      column += widthOf([element]);
      node = next;
    }
    return [node, rows];
  }

  #parallel(paths: readonly Series[], column: number, top: number, left: number, right: number): number {
    const end = column + widthOf([{ paths }]);
    let [row, lastRow] = [top, top];
    for (const path of paths) {
      if (path.length === 0) this.cells.push({ column, row, left, right });
      const [, rows] = this.series(path, column, row, left, right);
      this.wire([column + Math.max(1, widthOf(path)), row], [end, row], right);
      [lastRow, row] = [row, row + rows];
    }
    this.wire([column, top], [column, lastRow], left);
    this.wire([end, top], [end, lastRow], right);
    return row - top;
  }

  branches(branches: readonly Branch[], column: number, top: number, node: number): number {
    let [row, lastRow] = [top, top];
    for (const { series, end } of branches) {
      const [last, rows] = this.series(series, column, row, node);
      const after = column + widthOf(series);
      if ("output" in end) this.pins.push({ ...end, column: after, row, node: last });
      [lastRow, row] = [row, row + Math.max(rows, "output" in end ? 1 : this.branches(end, after, row, last))];
    }
    this.wire([column, top], [column, lastRow], node);
    return row - top;
  }

  wire(from: Wire["from"], to: Wire["to"], node: number): void {
    if (from[0] !== to[0] || from[1] !== to[1]) this.wires.push({ from, to, node });
  }
}

export function layOut(circuit: readonly Branch[]): Layout {
  const sheet = new Sheet();
  const rows = sheet.branches(circuit, 0, 0, 0);
  const { cells, wires, pins } = sheet;
  return { columns: Math.max(...pins.map(({ column }) => column)), rows, cells, wires, pins };
}

/** The nodes that power reaches from the bus bar. */
export function liveNodes({ cells }: Layout, conducts: (address: number) => boolean): Set<number> {
  const live = new Set([0]);
  for (const { address, left, right } of cells)
    if (live.has(left) && (address === undefined || conducts(address))) live.add(right);
  return live;
}
