import { fail } from "../errors.js";
import { checkExpr, sizeOf } from "../nodes/node.js";
import { clip } from "../show-value.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { layoutOf } from "./layout.js";

/** Well below the longest string that engines can hold. */
export const TEXT_LIMIT = 100_000_000;
const NODE_LIMIT = 10_000_000;

export function tooLong(user: string): never {
  const limits = "10,000,000 nodes, counting a shared node each time, or 100,000,000 characters";
  return fail("LIMIT_EXCEEDED", `This tree is too large for ${user}: the limit is ${limits}. Use toJSON or toDot.`);
}

export function checkSize(user: string, e: Expr): void {
  if (sizeOf(e) > NODE_LIMIT) tooLong(user);
}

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
