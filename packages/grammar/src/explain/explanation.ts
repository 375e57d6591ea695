import type { Domain, Expr, Span } from "@espalier/core";
import { clip, listOf, locate, printUpTo, rulesOf, spellingOf, underline, writerOf } from "@espalier/core/internal";
import { within } from "../matching/session.js";
import type { Grammar } from "../types/grammar.js";
import { type Cause, calleeOf, diagnose, type Given } from "./diagnose.js";
import { byTags, inSyntax, type Wording } from "./wording.js";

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

function argumentsNeeded({ node, miscounted }: Cause, name: string): string {
  const counts = miscounted.map(({ children, rest }) => (rest ? "at least " : "") + inWords(children.length - 1));
  const needed = listOf([...new Set(counts)]);
  return `${name} needs ${needed} argument${needed.endsWith("one") ? "" : "s"}, but got ${node.children.length - 1}`;
}

/** A domain that only adds operators to JavaScript is explained by tags, with its own spelling beside each. */
function besideSpelling(domain: Domain, text: string): string {
  const spelling = rulesOf(domain).syntax && spellingOf(domain, text);
  return spelling && spelling !== text && !/^[[({`,]/.test(spelling) ? `${text} (${spelling})` : text;
}

function reasonFor(cause: Cause, wording: Wording, domain: Domain, defaultOwner = "the grammar"): string {
  const { node, allowed, miscounted, owner = defaultOwner } = cause;
  const show = (text: string): string =>
    wording === byTags ? besideSpelling(domain, clip(text, 100)) : clip(text, 100);
  const shown = allowed.slice(0, MOST_LISTED).map(show);
  if (allowed.length > MOST_LISTED) shown.push(`${allowed.length - MOST_LISTED} more`);
  const reason = `found ${show(wording.found(node))}; ${owner} allows ${listOf(shown) || "nothing"} here`;
  const callee = miscounted[0]?.children[0] && calleeOf(node);
  if (!callee) return reason;
  const needed = argumentsNeeded(cause, printUpTo(callee, 60, writerOf(domain)));
  return wording === byTags ? `${needed} (${reason})` : needed;
}

interface Setting extends Given {
  /** Whose grammar it is, where the grammar has no name of its own. */
  readonly owner?: string;
  /** The domain whose words to use, where that is not the tree's. */
  readonly syntax?: Domain | undefined;
}

/** For a tree that is known not to match. */
export function explainFailure(root: Expr, grammar: Grammar, setting: Setting = {}): Explanation {
  const domain = setting.syntax ?? root.domain;
  const wording = setting.syntax || rulesOf(domain).syntax?.vocabulary.isDeclared ? inSyntax(domain) : byTags;
  const cause = within(undefined, () => diagnose(grammar, root, setting, wording), undefined);
  const path: number[] = [];
  for (let step = cause.way; step; step = step.next) path.push(step.index);
  const reason = reasonFor(cause, wording, domain, setting.owner);
  const span = locate(root, path);
  return { path, found: cause.node, allowed: cause.allowed, span, reason, message: `${underline(span)} ${reason}` };
}
