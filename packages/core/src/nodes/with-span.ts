import { isObject, refuse } from "../arguments.js";
import type { Expr } from "../types/expr.js";
import { restoreLeaf, restoreNode } from "./construct.js";
import { checkExpr, isLeafNode, type Span } from "./node.js";

/** The node at another place, with no hook run. An instance of a user's leaf class cannot be copied, and has none. */
export function placed(node: Expr, span: Span | undefined, children: readonly Expr[] = node.children): Expr {
  if (!isLeafNode(node)) return restoreNode(node.tag, [...children], node.domain, span);
  return node.value === node ? node : restoreLeaf(node.tag, node.value, node.domain, span);
}

function checkedSpan(span: Span): Span {
  if (!isObject(span)) refuse("withSpan", "a span, as { source, start, end }", span);
  const { source, start, end } = span;
  if (typeof source !== "string") refuse("withSpan", "a span whose source is the whole text", source);
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > source.length) {
    refuse("withSpan", `a start and an end in order, from 0 to ${source.length}`, [start, end]);
  }
  return Object.freeze({ source, start, end });
}

/**
 * A copy of the node that stands at `span`, or nowhere for `undefined`. It lets a parser of your own give its trees
 * the places that {@link parse} gives. The children keep theirs. An instance of a {@link leafClass} cannot be copied,
 * and comes back as it is.
 *
 * @param e The node to copy.
 * @param span The whole text, and where the node starts and ends in it.
 * @throws `INVALID_ARGUMENT` for a span that does not lie within its source.
 * @group Text
 * @example
 * const price = withSpan(variable("price"), { source: "(neg price)", start: 5, end: 10 });
 * spanOf(price)?.start; // => 5
 */
export function withSpan<E extends Expr>(e: E, span: Span | undefined): E;
export function withSpan(e: Expr, span: Span | undefined): Expr {
  checkExpr("withSpan", e);
  return placed(e, span === undefined ? undefined : checkedSpan(span));
}
