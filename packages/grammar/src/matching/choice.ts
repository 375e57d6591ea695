// What `if_` and `switch_` share. As in Proto, a choice that is matched has no state or data, and one that is applied
// as a transform has both. So the two may pick different branches.

import type { Expr } from "@espalier/core";
import { andThen, isObject, type Pending } from "@espalier/core/internal";
import { stepOf } from "../transform.js";
import type { Grammar, GrammarDefinition } from "../types/grammar.js";
import { markVolatile } from "./session.js";

export type Choice = Extract<GrammarDefinition, { kind: "if" | "switch" }>;

/** The grammar that an `if_` or a `switch_` picks for a node, if any. */
export function choose(choice: Choice, node: Expr, state?: unknown, data?: unknown): Pending<Grammar | undefined> {
  if (choice.kind === "switch" && !choice.key) return choice.cases.get(node.tag);
  markVolatile();
  const ask = stepOf("A grammar", choice.kind === "if" ? choice.test : choice.key);
  return andThen(ask(node, state, data), (answer) => {
    if (choice.kind === "if") return answer ? choice.ifTrue : choice.ifFalse;
    // An object's keys are strings, so the case for the arity 2 is under "2".
    return choice.cases.get(answer) ?? (isObject(answer) ? undefined : choice.cases.get(String(answer)));
  });
}
