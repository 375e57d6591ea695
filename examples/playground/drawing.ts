import type { Outline } from "./outline.js";

const [CHARACTER, PADDING, GAP, BOX, ROW] = [7.9, 16, 10, 26, 56];

function svg(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

const boxWidth = ({ label }: Outline): number => Math.max(BOX, [...label].length * CHARACTER + PADDING);
const childrenWidth = ({ children }: Outline): number => children.reduce((sum, child) => sum + widthOf(child), 0);
const widthOf = (node: Outline): number => Math.max(boxWidth(node) + GAP, childrenWidth(node));
const depthOf = ({ children }: Outline): number => 1 + Math.max(0, ...children.map(depthOf));
const inWords = ({ label, children }: Outline): string =>
  children.length > 0 ? `${label} of (${children.map(inWords).join(", ")})` : label;

/** Each subtree gets a column of its own, with its root in the middle. The node at `refused` stands out. */
export function draw(root: Outline, refused: Outline["span"]): SVGElement {
  const shapes: SVGElement[] = [];
  const place = (node: Outline, x: number, y: number): void => {
    let left = x - childrenWidth(node) / 2;
    for (const child of node.children) {
      const middle = left + widthOf(child) / 2;
      shapes.push(svg("path", { d: `M${x} ${y + BOX / 2}V${y + ROW / 2}H${middle}V${y + ROW - BOX / 2}` }));
      place(child, middle, y + ROW);
      left += widthOf(child);
    }
    const isRefused = refused !== undefined && node.span?.start === refused.start && node.span.end === refused.end;
    const width = boxWidth(node);
    const box = svg("rect", {
      x: x - width / 2,
      y: y - BOX / 2,
      width,
      height: BOX,
      rx: node.children.length > 0 ? 5 : BOX / 2,
    });
    const kind = isRefused ? "refused" : node.children.length > 0 ? "operator" : "leaf";
    shapes.push(svg("g", { class: kind }, box, svg("text", { x, y }, node.label)));
  };
  const [width, height] = [widthOf(root), (depthOf(root) - 1) * ROW + BOX + 4];
  place(root, width / 2, BOX / 2 + 2);
  return svg("svg", { width, height, role: "img", "aria-label": inWords(root) }, ...shapes);
}
