import { checkExpr } from "../nodes/node.js";
import { clip } from "../show-value.js";
import { checkSize, TEXT_LIMIT, tooLong } from "../trees/size-limit.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { layoutOf } from "./layout.js";

/** The text, cut short with `…` after `limit` characters. */
export function printUpTo(root: Expr, limit: number, domain: Domain = root.domain): string {
  let text = "";
  const waiting: (Expr | string)[] = [root];
  for (let next = waiting.pop(); next !== undefined && text.length <= limit; next = waiting.pop()) {
    if (typeof next === "string") text += next;
    else {
      for (const piece of layoutOf(next, domain).reverse()) {
        waiting.push(typeof piece === "string" ? piece : (next.children[piece] as Expr));
      }
    }
  }
  return clip(text, limit);
}

/**
 * The tree as JavaScript text, with conventional spacing and only the parentheses that it needs.
 * For a parsed tree, {@link parse} reads the text back as an equal tree. A custom tag with no operator is written as
 * a call, and a value with no literal form in angle brackets, so store built trees with {@link toJSON}.
 *
 * @throws `LIMIT_EXCEEDED` past 10,000,000 nodes, counting a shared node each time.
 * @group Text
 * @example
 * print(lit(9).sub(lit(4).sub(1))); // => "9 - (4 - 1)"
 */
export function print(e: Expr): string {
  checkExpr("print", e);
  checkSize("print", e);
  const text = printUpTo(e, TEXT_LIMIT);
  return text.length > TEXT_LIMIT ? tooLong("print") : text;
}
