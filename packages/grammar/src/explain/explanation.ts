import type { Expr, Span } from "@espalier/core";
import { clip, describe, isLeafNode, listOf, locate, printUpTo, underline } from "@espalier/core/internal";
import { within } from "../matching/session.js";
import type { Grammar } from "../types/grammar.js";
import { type Cause, calleeOf, diagnose, type Given } from "./diagnose.js";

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

const inWords = (count: number): string => ["no", "one", "two", "three"][count] ?? String(count);

function argumentsNeeded({ node, miscounted }: Cause, callee: Expr): string {
  const counts = miscounted.map(({ children, rest }) => (rest ? "at least " : "") + inWords(children.length - 1));
  const needed = listOf([...new Set(counts)]);
  return `${printUpTo(callee, 60)} needs ${needed} argument${needed.endsWith("one") ? "" : "s"}, but got ${node.children.length - 1}`;
}

function reasonFor(cause: Cause, defaultOwner = "the grammar"): string {
  const { node: found, allowed, miscounted, owner = defaultOwner } = cause;
  const shown = allowed.slice(0, MOST_LISTED).map((item) => clip(item, 100));
  if (allowed.length > MOST_LISTED) shown.push(`${allowed.length - MOST_LISTED} more`);
  const what = clip(found.tag) + (isLeafNode(found) ? `(${describe(found.value)})` : "");
  const reason = `found ${what}; ${owner} allows ${listOf(shown) || "nothing"} here`;
  const callee = miscounted[0]?.children[0] && calleeOf(found);
  return callee ? `${argumentsNeeded(cause, callee)} (${reason})` : reason;
}

interface Setting extends Given {
  /** Whose grammar it is, where the grammar has no name of its own. */
  readonly owner?: string;
}

/** For a tree that is known not to match. */
export function explainFailure(root: Expr, grammar: Grammar, setting: Setting = {}): Explanation {
  const cause = within(undefined, diagnose, grammar, root, setting);
  const path: number[] = [];
  for (let step = cause.way; step; step = step.next) path.push(step.index);
  const reason = reasonFor(cause, setting.owner);
  const span = locate(root, path);
  return { path, found: cause.node, allowed: cause.allowed, span, reason, message: `${underline(span)} ${reason}` };
}
