import type { Expr, Span } from "@espalier/core";
import { clip, describe, isLeafNode, listOf, locate, underline } from "@espalier/core/internal";
import { within } from "../matching/session.js";
import type { Grammar } from "../types/grammar.js";
import { diagnose } from "./diagnose.js";

const MOST_LISTED = 24;

/**
 * Why a tree does not match a grammar.
 *
 * @group Grammars
 * @example
 * const why: Explanation | undefined = explain(parse("1 + x"), plus(_, terminal(Number)));
 * why?.reason; // => "found terminal(x); the grammar allows terminal(Number) here"
 */
export interface Explanation {
  /** The child indexes that lead from the root to the subtree at fault. */
  readonly path: readonly number[];
  /** That subtree. */
  readonly found: Expr;
  /** What the grammar allows there, in the names given with {@link named} and {@link rules}. */
  readonly allowed: readonly string[];
  /** The subtree's place in the text that the tree was parsed from, or else in an excerpt of the printed tree. */
  readonly span: Span;
  /** What was found and what is allowed, in one line. */
  readonly reason: string;
  /** The text with the place underlined, and the reason. It stays short on a huge tree. */
  readonly message: string;
}

/** For a tree that is known not to match. */
export function explainFailure(root: Expr, grammar: Grammar, defaultOwner = "the grammar"): Explanation {
  const { node: found, way, allowed, owner = defaultOwner } = within(undefined, diagnose, grammar, root);
  const path: number[] = [];
  for (let step = way; step; step = step.next) path.push(step.index);
  const shown = allowed.slice(0, MOST_LISTED).map((item) => clip(item, 100));
  if (allowed.length > MOST_LISTED) shown.push(`${allowed.length - MOST_LISTED} more`);
  const what = clip(found.tag) + (isLeafNode(found) ? `(${describe(found.value)})` : "");
  const reason = `found ${what}; ${owner} allows ${listOf(shown) || "nothing"} here`;
  const span = locate(root, path);
  return { path, found, allowed, span, reason, message: `${underline(span)} ${reason}` };
}
