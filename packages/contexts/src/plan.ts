// A context gives each node a plan: how to compute it from its children. Take `a && f(b)` in the default context.
//
// - The plan of `&&` has a `link`, which makes the closure `(frame) => left(frame) && right(frame)`. It gets `left` and
//   `right` from its `Site`, so they run in whichever context is the outermost.
// - Its `wants` says that the second child runs only after a truthy first. With that, `stepwise` can run the children
//   one by one, pause for a deep one or for a promise, and then give their results to the same closure.
// - Its `form` says "the operator &&", which generated code writes out. A plan with no form is called as a closure.
// - The plan of the call asks for `f` in the role `callee`, and so gets a `Reference` that also holds `this`.
//
// `evaluate`, `compile` and the transform `_default` all carry out the same plans, which is why they agree.

import type { Expr } from "@espalier/core";
import type { Pending } from "@espalier/core/internal";
import type { Origin } from "./evaluator.js";
import type { Form } from "./form.js";
import type { Frame } from "./frame.js";
import type { Mode } from "./mode.js";

/** Computes a node, for one call. */
export type Run = (frame: Frame) => unknown;

/** A `Run` that may pause. */
export type Step = (frame: Frame) => Pending<unknown>;

export type Fn = (...values: unknown[]) => unknown;

/**
 * What a parent wants of its first child. Every other child is wanted for its value.
 * - `link`: its value, or `SKIPPED` where an optional chain has stopped.
 * - `callee`: as `link`, or a `Reference` that also holds the call's `this`.
 * - `target`: a `Reference` to write to. For `update` it also holds the present value.
 */
export type Role = "value" | "link" | "callee" | "target" | "update";

export const isPlace = (role: Role): boolean => role === "target" || role === "update";

export const SKIPPED: unique symbol = Symbol("skipped");

export class Reference {
  constructor(
    readonly holder: unknown,
    /** A property key, or for a `target` an object that is converted once the value to store is known. */
    readonly key: unknown,
    readonly value: unknown,
  ) {}
}

export const valueIn = (result: unknown): unknown => (result instanceof Reference ? result.value : result);

/** The way from a node to its children. */
export interface Site extends Origin {
  /** Whether a child may have to pause, for its depth or for a promise. */
  readonly canPause: boolean;
  child(index: number, role?: Role): Run;
  step(index: number, role?: Role): Step;
}

/** What a plan tries first, and the plan to go on with where that gives `unhandled`. */
export interface Guard {
  link(site: Site): Run;
  fallback(): Plan;
}

export interface Plan {
  /** Makes the function that computes the node. It has no effect of its own, and throws nothing. */
  link(site: Site): Run;
  /** The first child's role, where that is not `value`. */
  readonly first?: Role;
  /** Whether the child at `index` is evaluated, given the first child's result. By default all are, in order. */
  readonly wants?: ((index: number, first: unknown) => boolean) | undefined;
  /** What becomes of a child's value before the next child runs. Doing it twice changes nothing. */
  readonly convert?: (value: unknown, index: number) => unknown;
  /** The two halves of `link`, for a plan that may pass its node on. */
  readonly guard?: Guard | undefined;
  /** The user's function that computes the node. Its result may be a promise. */
  readonly handler?: unknown;
  /** How to call that function where the node can pause, if it can be interrupted. */
  readonly attempt?: Attempt;
  /** For a variable that is called: whether it gets the record as `this`. */
  readonly isMethod?: boolean;
  readonly form?: Form | undefined;
}

/** Runs `work`, which is the plan's own part, after the children that it wants. `first` is the first one's result. */
export type Attempt = (work: Run, frame: Frame, plan: Plan, first: unknown) => Pending<unknown>;

export type Planner = (node: Expr, role: Role, mode: Mode) => Plan;

export const wantsNone = (): boolean => false;

/** Whether the plan acts before any child has run. */
export const isLazy = ({ wants }: Plan): boolean => wants?.(0, undefined) === false;

export const constant = (value: unknown): Plan => ({ link: () => () => value, form: { kind: "constant", value } });

/** A plan that evaluates no child. */
export const alone = (run: Run): Plan => ({ link: () => run, wants: wantsNone });

export function childrenOf(site: Site, from = 0): Run[] {
  const runs: Run[] = [];
  for (let index = from; index < site.node.children.length; index++) runs.push(site.child(index));
  return runs;
}

export const valuesOf = (runs: readonly Run[], frame: Frame): unknown[] => runs.map((run) => run(frame));

/** A plan that calls `fn` with the values of all children. The result of a handler is awaited under `async`. */
export function applying(fn: Fn, { isHandler = false } = {}): Plan {
  return { link: (site) => linkApplying(site, fn), handler: isHandler ? fn : undefined, form: { kind: "apply", fn } };
}

export function linkApplying(site: Site, fn: Fn): Run {
  const runs = childrenOf(site);
  const [a, b] = runs as [Run, Run];
  if (runs.length === 1) return (frame) => fn(a(frame));
  if (runs.length === 2) return (frame) => fn(a(frame), b(frame));
  return (frame) => fn(...valuesOf(runs, frame));
}

/** A plan that hands over the values as one array, since a literal may have more children than a call can pass. */
export function gathering(finish: (values: unknown[]) => unknown, convert?: Plan["convert"]): Plan {
  const link = (site: Site): Run => {
    const runs = childrenOf(site);
    if (!convert) return (frame) => finish(valuesOf(runs, frame));
    return (frame) => finish(runs.map((run, index) => convert(run(frame), index)));
  };
  return { link, ...(convert && { convert }), form: { kind: "gather", finish } };
}
