import type { Expr } from "@espalier/core";
import { afterwards, codeOf, type Inferred, type Infers, PAUSED, type Pending } from "@espalier/core/internal";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { type Matcher, matcherOf } from "../matching/matcher.js";
import { admits, alternativesIn } from "../matching/same-node.js";
import type { Grammar } from "../types/grammar.js";
import type { Branches, Choice } from "../types/stated.js";

function testFrom(found: boolean, candidates: readonly Matcher[], index: number, node: Expr): Pending<boolean> {
  if (found) return true;
  for (let at = index; at < candidates.length; at++) {
    const matched = (candidates[at] as Matcher).test(node);
    if (matched === PAUSED) return afterwards(testFrom, candidates, at + 1, node);
    if (matched) return true;
  }
  return false;
}

/** The node is known to match, so the last candidate needs no test. */
function applyFrom(
  found: boolean,
  candidates: readonly Matcher[],
  index: number,
  node: Expr,
  state: unknown,
  data: unknown,
): unknown {
  let at = found ? index - 1 : index;
  for (; !found && at < candidates.length - 1; at++) {
    const matched = (candidates[at] as Matcher).test(node);
    if (matched === PAUSED) return afterwards(applyFrom, candidates, at + 1, node, state, data);
    if (matched) break;
  }
  return (candidates[at] as Matcher).apply(node, state, data);
}

function firstOf(candidates: readonly Matcher[]): Matcher {
  const [only] = candidates;
  if (only && candidates.length === 1) return { test: only.test, apply: only.apply };
  return {
    test: (node) => testFrom(false, candidates, 0, node),
    apply: (node, state, data) => applyFrom(false, candidates, 0, node, state, data),
  };
}

/**
 * Matches what any alternative matches, trying them in order; with none, it matches nothing.
 * As a transform, it is the first alternative that matches.
 *
 * @param alternatives The grammars, in the order in which they are tried.
 * @remarks Only the alternatives that can take a node's tag are tried, so a long list is no slower than a short one.
 * @group Grammars
 * @example
 * matches(lit(1), or_(terminal(String), terminal(Number))); // => true
 */
export function or_<
  Gs extends readonly Grammar[],
  Wanted = unknown,
  Checked extends readonly unknown[] = Branches<Gs, Wanted>,
>(...alternatives: Infers<Gs> | Inferred<Checked>): Choice<Gs, Wanted>;
export function or_(...alternatives: readonly Grammar[]): Grammar {
  for (const alternative of alternatives) checkedMatcher("or_", alternative);
  // Filled on first use, when any recursion among the alternatives is complete.
  const byCode: (Matcher | undefined)[] = [];
  const select = (code: number): Matcher => {
    const admitted = alternativesIn(alternatives).filter((alternative) => admits(alternative, code));
    byCode[code] = firstOf(admitted.map(matcherOf));
    return byCode[code];
  };
  const matcherFor = (node: Expr): Matcher => byCode[codeOf(node)] ?? select(codeOf(node));
  return createGrammar(
    { kind: "or", alternatives: Object.freeze(alternatives) },
    {
      test: (node) => matcherFor(node).test(node),
      apply: (node, state, data) => matcherFor(node).apply(node, state, data),
    },
  );
}
