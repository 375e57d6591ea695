import type { Expr } from "@espalier/core";
import { andThen, fail, isObject, type Pending } from "@espalier/core/internal";
import { stepOf } from "../transform.js";
import type { Grammar, GrammarDefinition } from "../types/grammar.js";
import type { Transform } from "../types/transform.js";
import { type Matcher, matcherOf } from "./matcher.js";
import { markVolatile } from "./session.js";

export type Choice = Extract<GrammarDefinition, { kind: "if" | "switch" }>;

function ask(question: Transform, node: Expr): Pending<unknown> {
  markVolatile();
  return stepOf("A grammar", question)(node, undefined, undefined);
}

/** The grammar that an `if_` or a `switch_` picks for a node, if any. */
export function choose(choice: Choice, node: Expr): Pending<Grammar | undefined> {
  if (choice.kind === "if")
    return andThen(ask(choice.test, node), (answer) => (answer ? choice.ifTrue : choice.ifFalse));
  const { cases, key } = choice;
  if (!key) return cases.get(node.tag);
  // An object's keys are strings, so the case for the arity 2 is under "2".
  return andThen(
    ask(key, node),
    (found) => cases.get(found) ?? (isObject(found) ? undefined : cases.get(String(found))),
  );
}

export function choosing(choice: Choice): Matcher {
  return {
    test: (node) => andThen(choose(choice, node), (chosen) => chosen !== undefined && matcherOf(chosen).test(node)),
    apply: (node, state, data) =>
      andThen(choose(choice, node), (chosen) =>
        chosen
          ? matcherOf(chosen).apply(node, state, data)
          : fail("NO_MATCH", "The key of a switch_ changed between matching and transforming. Keep it pure."),
      ),
  };
}
