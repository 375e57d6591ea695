import { checkExpr, isLeafNode } from "../nodes/node.js";
import { showValue } from "../show-value.js";
import type { Expr } from "../types/expr.js";
import { foldUp } from "./fold-up.js";

function labelOf(node: Expr): string {
  if (!isLeafNode(node)) return node.tag;
  return node.tag === "terminal" ? showValue(node.value) : `${node.tag}(${showValue(node.value)})`;
}

/** Mermaid takes any line with "direction LR" in it for a statement, even within quotes. */
const forMermaid = (label: string): string =>
  label.replace(/[^\p{L}\p{N} .,]|(?<=direction) /gu, (char) => `#${char.codePointAt(0)};`);

const escapedForDot = (text: string): string =>
  text
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\p{Cc}/gu, (char) => `&#${char.charCodeAt(0)};`);

/** Graphviz bounds both a string's length and a box's width, so a long label is lines, each in a string of its own. */
const forDot = (label: string): string => (label.match(/.{1,1000}/gsu) ?? []).map(escapedForDot).join('\\n" + "');

/** A line for each distinct node and for each edge. */
function linesOf(
  root: Expr,
  box: (id: string, label: string) => string,
  arrow: (from: string, to: string) => string,
): string {
  let text = "";
  let count = 0;
  foldUp<string>(root, (node, children) => {
    const id = `n${count++}`;
    text += `  ${box(id, labelOf(node))}\n`;
    for (const child of children) text += `  ${arrow(id, child)}\n`;
    return id;
  });
  return text;
}

/**
 * The tree as a Mermaid flowchart. A shared node is drawn once, and labels stay text.
 *
 * @param e The tree to draw.
 * @group Trees
 * @example
 * toMermaid(lit(1).neg()); // => 'flowchart TD\n  n0["1"]\n  n1["negate"]\n  n1 --> n0\n'
 */
export function toMermaid(e: Expr): string {
  checkExpr("toMermaid", e);
  return `flowchart TD\n${linesOf(
    e,
    (id, label) => `${id}["${forMermaid(label)}"]`,
    (from, to) => `${from} --> ${to}`,
  )}`;
}

/**
 * The tree as a Graphviz graph. A shared node is drawn once, and labels stay text.
 *
 * @param e The tree to draw.
 * @group Trees
 * @example
 * toDot(lit(1)); // => 'digraph {\n  ordering=out;\n  n0 [label="1"];\n}\n'
 */
export function toDot(e: Expr): string {
  checkExpr("toDot", e);
  const lines = linesOf(
    e,
    (id, label) => `${id} [label="${forDot(label)}"];`,
    (from, to) => `${from} -> ${to};`,
  );
  return `digraph {\n  ordering=out;\n${lines}}\n`;
}
