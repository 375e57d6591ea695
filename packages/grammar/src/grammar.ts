import { type Expr, isExpr } from "@espalier/core";
import {
  afterwards,
  andThen,
  checkExpr,
  fail,
  GUARD,
  isObject,
  OURS,
  PAUSED,
  type Pending,
  refuse,
} from "@espalier/core/internal";
import { noMatch, outsideDomain } from "./explain/match-error.js";
import { MATCHER, type Matcher, matcherOf } from "./matching/matcher.js";
import { now, Session, within } from "./matching/session.js";
import { showGrammar } from "./show-grammar.js";
import { fromStep, type Step } from "./transform.js";
import type { Grammar, GrammarDefinition } from "./types/grammar.js";

/** Its shape and result are the caller's to state, in its own signature. */
export function createGrammar<G = Grammar>(definition: GrammarDefinition, matcher: Matcher): G {
  const { test, fits = test, apply } = matcher;
  const step: Step = (node, state, data) => {
    const outer = enter(node);
    const matched = state === undefined && data === undefined ? test(node) : fits(node, state, data);
    if (matched === true && now.session === outer) return apply(node, state, data);
    return proceed(matched, grammar, apply, node, state, data, outer);
  };
  const show = (): string => showGrammar(grammar);

  const grammar: Grammar = Object.assign(fromStep<Grammar>(step), {
    definition: Object.freeze(definition),
    toString: show,
    [Symbol.for("nodejs.util.inspect.custom")]: show,
    [OURS]: true,
    [MATCHER]: matcher,
    [GUARD]: (domainName: string) => guard(grammar, matcher, domainName),
  });
  return Object.freeze(grammar) as G;
}

/** Applied by name, a grammar starts with nothing captured. This gives the session to go back to. */
function enter(node: Expr): Session {
  if (!isExpr(node)) checkExpr("A grammar", node);
  const outer = now.session;
  if (outer.binding !== undefined) now.session = outer.root;
  return outer;
}

/** Goes on from a test that paused, failed or captured. */
function proceed(
  matched: Pending<boolean>,
  grammar: Grammar,
  apply: Step,
  node: Expr,
  state: unknown,
  data: unknown,
  outer: Session,
): Pending<unknown> {
  if (matched === PAUSED) return afterwards(proceed, grammar, apply, node, state, data, outer);
  if (matched === false) throw noMatch(node, grammar, state, data);
  return andThen(apply(node, state, data), (result) => {
    now.session = outer;
    return result;
  });
}

/** A domain keeps one session, so that building on an operand does not check that operand again. */
function guard(grammar: Grammar, { test }: Matcher, domainName: string): (node: Expr) => void {
  let session = new Session();
  return (node) => {
    if (within(session, test, node)) return;
    if (session.volatile) {
      // The refusal may rest on a value that has changed since.
      session = new Session();
      if (within(session, test, node)) return;
    }
    throw outsideDomain(node, grammar, domainName);
  };
}

/**
 * Whether a value is a grammar.
 *
 * @param candidate Any value.
 * @group Grammars
 * @example
 * isGrammar(terminal(Number)); // => true
 */
export const isGrammar = (candidate: unknown): candidate is Grammar =>
  typeof candidate === "function" && MATCHER in candidate;

export function checkedMatcher(user: string, candidate: unknown): Matcher {
  if (isGrammar(candidate)) return matcherOf(candidate);
  if (isObject(candidate) && "repeated" in candidate) {
    fail("INVALID_GRAMMAR", `vararg can only be the last child of an operator element, but ${user} got it elsewhere.`);
  }
  return refuse(user, "a grammar (for a value, use terminal)", candidate, "NOT_A_GRAMMAR");
}
