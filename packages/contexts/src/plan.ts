// A context gives each node a plan: how to compute it from its children. `evaluate`, `compile` and the transform
// `_default` all carry out the same plans, which is why they agree.

import type { Expr } from "@espalier/core";
import type { Operator, Pending } from "@espalier/core/internal";
import type { Evaluator } from "./evaluator.js";

export type Args = readonly unknown[];

/** Computes a node, for one call's arguments. */
export type Run = (args: Args) => unknown;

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
    readonly key: PropertyKey,
    readonly value: unknown,
  ) {}
}

export const valueIn = (result: unknown): unknown => (result instanceof Reference ? result.value : result);

/** The way to a node's children, in whichever context is the outermost. */
export interface Site {
  child(index: number, role?: Role): Run;
  evaluator(args: Args): Evaluator;
}

/** A child's result, where the tree may be deep. */
export type ChildStep = (index: number, role: Role) => Pending<unknown>;

export interface Plan {
  /** Makes the function that computes the node. It has no effect of its own, and throws nothing. */
  link(site: Site): Run;
  /** The first child's role, where that is not `value`. */
  readonly first?: Role;
  /** Whether the child at `index` is evaluated, given the first child's result. By default all are, in order. */
  readonly wants?: (index: number, first: unknown) => boolean;
  /** What becomes of a child's value before the next child runs. Doing it twice changes nothing. */
  readonly convert?: (value: unknown, index: number) => unknown;
  /** For a plan that acts before its children: what to do first, and the plan to go on with if that is `unhandled`. */
  readonly guard?: { readonly handle: (site: Site, args: Args) => unknown; readonly fallback: () => Plan };
  /** What the plan does, for those that generated code can do directly. */
  readonly form?: Form;
}

export type Form = Readonly<
  | { kind: "constant"; value: unknown }
  | { kind: "argument"; index: number }
  | { kind: "variable"; name: string; missing: (record: unknown) => unknown }
  | { kind: "operator"; operator: Operator }
  | { kind: "member"; name: string; isOptional: boolean }
  | { kind: "call"; check: (fn: unknown) => void }
  | {
      kind: "apply";
      fn: (...values: never[]) => unknown;
      otherwise?: (values: unknown[], site: Site, args: Args) => unknown;
    }
>;

export type Planner = (node: Expr, role: Role) => Plan;

export const constant = (value: unknown): Plan => ({ link: () => () => value, form: { kind: "constant", value } });

/** A plan that evaluates no child. */
export const alone = (run: Run): Plan => ({ link: () => run, wants: () => false });

export const childrenOf = (node: Expr, site: Site, from = 0): Run[] =>
  node.children.slice(from).map((_, index) => site.child(from + index));

export const valuesOf = (runs: readonly Run[], args: Args): unknown[] => runs.map((run) => run(args));

/** A plan that calls `fn` with the values of all children. */
export function applying(node: Expr, fn: (...values: unknown[]) => unknown): Plan {
  const link = (site: Site): Run => {
    const runs = childrenOf(node, site);
    return (args) => fn(...valuesOf(runs, args));
  };
  return { link, form: { kind: "apply", fn } };
}

/** A plan that hands over the values as one array, since a literal may have more children than a call can pass. */
export const gathering = (node: Expr, fn: (values: unknown[]) => unknown): Plan => ({
  link(site) {
    const runs = childrenOf(node, site);
    return (args) => fn(valuesOf(runs, args));
  },
});
