import { showLeaf } from "../domains/spelling.js";
import { checkExpr, isLeafNode } from "../nodes/node.js";
import type { Expr } from "../types/expr.js";
import { checkSize, TEXT_LIMIT, tooLong } from "./size-limit.js";

const INDENT = "    ";

/**
 * The tree as indented text, in Proto's layout, ending with a newline.
 *
 * @param e The tree to show.
 * @throws `LIMIT_EXCEEDED` where the text would be too long to hold, as it is for a chain thousands deep.
 * @group Trees
 * @example
 * displayExpr(lit(1).add(2)); // => "plus(\n    terminal(1)\n  , terminal(2)\n)\n"
 */
export function displayExpr(e: Expr): string {
  checkExpr("displayExpr", e);
  checkSize("displayExpr", e);
  let text = "";
  const waiting: [item: Expr | ")", depth: number, isFirst: boolean][] = [[e, 0, true]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [item, depth, isFirst] = next;
    text += isFirst ? INDENT.repeat(depth) : `${INDENT.repeat(depth - 1)}  , `;
    if (item === ")") text += ")\n";
    else if (isLeafNode(item)) text += `${item.tag}(${showLeaf(item, e.domain)})\n`;
    else {
      text += `${item.tag}(\n`;
      waiting.push([")", depth, true]);
      for (let index = item.children.length - 1; index >= 0; index--) {
        waiting.push([item.children[index] as Expr, depth + 1, index === 0]);
      }
    }
    if (text.length > TEXT_LIMIT) tooLong("displayExpr");
  }
  return text;
}
