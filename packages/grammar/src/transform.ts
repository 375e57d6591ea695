// What all of the library's transforms have in common. It lives here because a grammar is one of them.

import type { Expr } from "@espalier/core";
import { explainOverflow, isForeignGrammar, type Pending, refuse } from "@espalier/core/internal";
import { joinable, within } from "./matching/session.js";
import type { Primitive } from "./types/transform.js";

/** A transform as other transforms call it: within a session, and free to pause. */
export type Step<R = unknown> = (expr: Expr, state: unknown, data: unknown) => Pending<R>;

export const STEP: unique symbol = Symbol("step");

/** On a transform that is chosen by the name of its rule: gives the step for a name. */
export const BY_NAME: unique symbol = Symbol("by name");

const REMEDY = "A callback that calls a grammar uses the stack: on a deep tree, recurse with call(self, …) or a fold.";

/** The function that users call, for a step. */
export function fromStep<T = Primitive>(step: Step): T {
  const transform = (expr: Expr, state?: unknown, data?: unknown): unknown => {
    try {
      return within(joinable(), step, expr, state, data);
    } catch (error) {
      throw explainOverflow(error, REMEDY);
    }
  };
  return Object.assign(transform, { [STEP]: step }) as T;
}

export const isPrimitive = (candidate: unknown): candidate is Primitive =>
  typeof candidate === "function" && STEP in candidate;

export function stepOf(user: string, transform: unknown): Step {
  if (typeof transform !== "function" || (!(STEP in transform) && isForeignGrammar(transform))) {
    refuse(user, "a transform (for a fixed value, use constant)", transform, "NOT_A_TRANSFORM");
  }
  return (isPrimitive(transform) ? transform[STEP] : transform) as Step;
}

export const stepForName = (transform: unknown, name: string | undefined): Step | undefined =>
  (transform as { [BY_NAME]?: (name: string | undefined) => Step })[BY_NAME]?.(name);
