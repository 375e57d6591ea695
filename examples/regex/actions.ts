// An action is an ordinary expression. Its variables are what `let` bound, and its second argument is the match so far.

import { _2, defaultContext, type Expr, evaluate, variablesOf } from "espalier";
import type { MatchResult } from "./match-result.js";
import { refuse } from "./scope.js";

/** In an action, the text of a mark. */
export const textOf = (mark: number | string): Expr => _2.get("get").call(mark).get("text");

/** In an action, the text of the part that it is on. */
export const matched: Expr = textOf(0);

export interface Queued {
  readonly action: Expr;
  readonly soFar: MatchResult;
  /** The objects that `let` was given. A later one hides an earlier one. */
  readonly bindings: readonly object[];
}

/** Each variable reads and writes the property of the object that binds it. */
function variablesFor({ action, bindings }: Queued): object {
  const variables = Object.create(null);
  for (const name of variablesOf(action)) {
    const holder =
      bindings.findLast((each) => Object.hasOwn(each, name)) ??
      refuse(`An action uses the variable ${name}, which is not bound. Bind it with let({ ${name} }).`);
    Object.defineProperty(variables, name, {
      get: () => Reflect.get(holder, name),
      set: (value) => Object.assign(holder, { [name]: value }),
    });
  }
  return variables;
}

export function runActions(queue: readonly Queued[]): void {
  // A variable that is not bound is found before any action has had its effect.
  const variables = queue.map(variablesFor);
  for (const [at, { action, soFar }] of queue.entries()) evaluate(action, defaultContext, variables[at], soFar);
}
