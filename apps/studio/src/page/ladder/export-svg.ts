import { download } from "../format";

const PROPERTIES = ["fill", "stroke", "stroke-width", "font-family", "font-size", "font-weight", "text-anchor"];

/** Saves a rung as it looks now, with its styles written in, so that it needs no style sheet. */
export function exportSvg(drawing: SVGSVGElement, name: string): void {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const originals = drawing.querySelectorAll("*");
  for (const [index, element] of [...copy.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(originals[index] as Element);
    for (const property of element.matches("g, title") ? [] : PROPERTIES)
      element.setAttribute(property, style.getPropertyValue(property));
  }
  const paper = document.createElementNS(copy.namespaceURI, "rect");
  for (const [key, value] of Object.entries({
    width: "100%",
    height: "100%",
    fill: getComputedStyle(document.body).backgroundColor,
  }))
    paper.setAttribute(key, value);
  copy.prepend(paper);
  download(`${name}.svg`, new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }));
}
