/** One line of a spreadsheet export as its cells. Quotes may hold the separator, and `""` is a quote. */
export function splitCells(line: string, separator: string): string[] {
  const cell = new RegExp(` *"((?:[^"]|"")*)" *(?=${separator}|$)|[^${separator}]*`, "y");
  const cells: string[] = [];
  for (let position = 0; position <= line.length; position = cell.lastIndex + 1) {
    cell.lastIndex = position;
    const [whole = "", quoted] = cell.exec(line) ?? [];
    // A spreadsheet keeps leading zeros by writing ="0010".
    cells.push((quoted?.replaceAll('""', '"') ?? whole).trim().replace(/^="(.*)"$/, "$1"));
  }
  return cells;
}
