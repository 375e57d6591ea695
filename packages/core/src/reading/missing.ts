import { checkExpr } from "../nodes/node.js";
import type { Expr } from "../types/expr.js";

/** A program may have a tag `missing` of its own, so the value marks the leaf. */
class Missing {}

export const MISSING = { tag: "missing", value: Object.freeze(new Missing()) } as const;

/**
 * Whether a node is the leaf that {@link parsePartial} puts in the place of an operand that it could not read.
 * Its span is empty where nothing was written, and otherwise holds the text that was refused.
 *
 * @param e Any node.
 * @group Text
 * @example
 * isMissing(right(parsePartial("price *").tree)); // => true
 */
export function isMissing(e: Expr): boolean {
  checkExpr("isMissing", e);
  return e.value === MISSING.value;
}
