import { andThen, fail } from "@espalier/core/internal";
import { noMatch } from "../explain/match-error.js";
import { checkedMatcher, createGrammar, isGrammar } from "../grammar.js";
import { type Choice, choose } from "../matching/choice.js";
import { type Fits, fitsOf, matcherOf, type Test } from "../matching/matcher.js";
import { now } from "../matching/session.js";
import type { Step } from "../transform.js";
import type { Grammar } from "../types/grammar.js";
import type { Transform } from "../types/transform.js";
import { otherwise } from "./when.js";

/** A branch as a grammar. One that is only a transform matches anything. */
export function toBranch(user: string, branch: Transform): Grammar {
  if (typeof branch === "function" && !isGrammar(branch)) return otherwise(branch);
  checkedMatcher(user, branch);
  return branch;
}

const matchesAnything = ({ definition }: Grammar): boolean =>
  definition.kind === "any" || (definition.kind === "when" && matchesAnything(definition.grammar));

const asks = ({ definition }: Grammar): boolean =>
  definition.kind === "if" || (definition.kind === "switch" && definition.key !== undefined);

/** The grammar that is whichever branch the choice picks. */
export function branching(choice: Choice): Grammar {
  const isAlwaysMatched = choice.kind === "if" && matchesAnything(choice.ifTrue) && matchesAnything(choice.ifFalse);
  const test: Test = (node) =>
    isAlwaysMatched || andThen(choose(choice, node), (chosen) => chosen !== undefined && matcherOf(chosen).test(node));
  const fits: Fits = (node, state, data) =>
    isAlwaysMatched ||
    andThen(choose(choice, node, state, data), (chosen) => chosen !== undefined && fitsOf(chosen)(node, state, data));

  const apply: Step = (node, state, data) =>
    andThen(choose(choice, node, state, data), (chosen) => {
      const isAsMatched = !asks(grammar) || (state === undefined && data === undefined);
      // A branch that asks a question of its own checks what it picks.
      if (chosen && (isAsMatched || asks(chosen))) return matcherOf(chosen).apply(node, state, data);
      if (isAsMatched)
        fail("NO_MATCH", "The key of a switch_ changed between matching and transforming. Keep it pure.");
      const start = now.session;
      return andThen(chosen !== undefined && fitsOf(chosen)(node, state, data), (matched) => {
        if (!chosen || !matched) throw noMatch(node, grammar, state, data);
        now.session = start;
        return matcherOf(chosen).apply(node, state, data);
      });
    });
  const grammar: Grammar = createGrammar(choice, { test, fits, apply });
  return grammar;
}
