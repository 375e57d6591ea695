import type { Expr } from "@espalier/core";
import type { Budget } from "./budget/budget.js";
import type { Frame } from "./frame.js";
import type { Policy } from "./javascript/policy.js";
import type { PlannedNode } from "./linking/planned-node.js";
import type { Attempt, Fn, Run, Step } from "./plan.js";

/** How the option `async` takes part. */
export interface Awaiting {
  readonly attempt: Attempt;
  /** Runs a step for a user's function, which cannot pause. */
  request(step: Step, frame: Frame): unknown;
  /** Waits for a value, if it is a promise. */
  awaited(value: unknown): unknown;
  body(step: Step): Run;
  made(lambda: Fn): void;
}

/** How the option `locate` takes part. */
export interface Locating {
  step(step: Step, node: Expr): Step;
  /** A node's closure, which behaves as if `step` had wrapped it. */
  closure(site: PlannedNode): Run;
}

/**
 * The options of `compile`, as what each one adds to running a tree. Each comes in from outside, so that the linker
 * states none of them, and a program that uses none bundles none.
 */
export interface Mode {
  readonly isAsync?: boolean;
  readonly awaiting?: Awaiting | undefined;
  readonly budget?: Budget | undefined;
  /** The policy that the default context follows, where that is not the open one. */
  readonly policy?: Policy | undefined;
  readonly locating?: Locating | undefined;
  /** Generated code for a subtree, where that is possible. */
  readonly generate?: ((site: PlannedNode) => Run | undefined) | undefined;
}
