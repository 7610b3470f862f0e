/** Text in a drawing. SVG does not wrap or clip, so it is measured and made to fit, whatever fonts the browser has. */

const SANS = 'system-ui, "Segoe UI", "Liberation Sans", sans-serif';
const MONO = 'ui-monospace, "Cascadia Mono", Consolas, "Liberation Mono", monospace';
const FONTS = {
  name: `600 11.5px ${SANS}`,
  comment: `9.5px ${SANS}`,
  address: `10px ${MONO}`,
  heading: `700 12px ${MONO}`,
  operand: `11px ${MONO}`,
  value: `700 11px ${MONO}`,
};
type Kind = keyof typeof FONTS;

/** Letters can be narrowed to this much of their width and still be read. */
const NARROWEST = 0.68;
const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

export function widthOf(text: string, kind: Kind): number {
  ruler.font = FONTS[kind];
  return ruler.measureText(text).width;
}

/** Breaks a comment between words. The last line takes all that is left. */
export function wrapped(text: string, room: number, count: number): string[] {
  const lines: string[] = [];
  for (const word of text.slice(0, 300).split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    const joins = lines.length === count || (lines.length > 0 && widthOf(longer, "comment") <= room);
    lines.splice(lines.length - Number(joins), 1, joins ? longer : word);
  }
  return lines;
}

interface Props {
  readonly text: string;
  readonly kind: Kind;
  readonly x: number;
  readonly y: number;
  /** The most width that it may take. */
  readonly room: number;
  readonly anchor?: "start" | "middle" | "end";
}

export function Label({ text, kind, x, y, room, anchor = "middle" }: Props) {
  const full = widthOf(text, kind);
  const kept = Math.floor((text.length * room) / (kind === "comment" ? 0.85 : NARROWEST) / full);
  const shown = kept < text.length ? `${text.slice(0, kept - 1)}…` : text;
  const narrowed = widthOf(shown, kind) > room && { textLength: room, lengthAdjust: "spacingAndGlyphs" };
  return (
    <text {...{ x, y, ...narrowed }} class={kind} text-anchor={anchor} style={{ font: FONTS[kind] }}>
      {shown}
    </text>
  );
}
