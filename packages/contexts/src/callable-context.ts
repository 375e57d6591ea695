import type { Expr } from "@espalier/core";
import { type Inferred, isLeafNode, isObject, isPlainObject, operators, refuse } from "@espalier/core/internal";
import { type Context, PlannedContext, plannerOf } from "./context.js";
import { defaultContext } from "./default-context.js";
import { planEager } from "./eager.js";
import { type Args, isPlace, type Plan, type Run, type Site } from "./plan.js";
import type { Handlers } from "./types/handlers.js";
import { unhandled } from "./unhandled.js";

type Handler = (...args: unknown[]) => unknown;

function guarded(handle: (site: Site, args: Args) => unknown, fallback: () => Plan): Plan {
  const link = (site: Site): Run => {
    let next: Run | undefined;
    return (args) => {
      const result = handle(site, args);
      if (result !== unhandled) return result;
      next ??= fallback().link(site);
      return next(args);
    };
  };
  return { link, guard: { handle, fallback } };
}

function plannerFor(tag: string, handler: unknown): (node: Expr, fallback: () => Plan) => Plan {
  if (tag.endsWith("_") && operators.has(tag.slice(0, -1)))
    refuse("A handler", `the tag ${tag.slice(0, -1)} as its key`, tag);
  if (typeof handler === "function") {
    return (node, fallback) => {
      const operands = isLeafNode(node) ? [node.value] : node.children;
      return guarded((site, args) => handler(site.evaluator(args), ...operands), fallback);
    };
  }
  const fn = isObject(handler) ? (handler.onValues as Handler) : undefined;
  if (typeof fn !== "function") return refuse(`The handler for ${tag}`, "a function, or eager(fn)", handler);
  return (node, fallback) =>
    isLeafNode(node) ? guarded(() => fn(node.value), fallback) : planEager(node, fn, fallback);
}

/**
 * A context with a handler for each of some tags. A handler gets `(ev, ...children)`, or `(ev, value)` for a leaf, and
 * chooses which children to evaluate; see {@link eager} for one that gets their values. A node with no handler, or
 * whose handler returns {@link unhandled}, goes to `fallback`, and its children still come back here.
 * The target of an assignment goes straight to the fallback. Write `callableContext<R>` to state the result's type.
 *
 * @remarks A handler that calls `ev` recurses on the stack. For trees thousands deep, use {@link eager}.
 * @group Contexts
 * @example
 * const fuzzy = callableContext<number>({ logicalAnd: (ev, a, b) => Math.min(ev(a), ev(b)) });
 * evaluate(parse("0.8 && 0.1 + 0.4"), fuzzy); // => 0.5
 */
export function callableContext<R = unknown>(handlers: Handlers<Inferred<R>>, fallback?: Context): Context<R>;
export function callableContext(handlers: Handlers, fallback: Context = defaultContext): Context {
  if (!isPlainObject(handlers)) refuse("callableContext", "an object with a handler for each tag", handlers);
  const next = plannerOf("callableContext", fallback);
  const entries = Object.entries(handlers).filter(([, handler]) => handler !== undefined);
  const byTag = new Map(entries.map(([tag, handler]) => [tag, plannerFor(tag, handler)]));
  return new PlannedContext((node, role) => {
    const plan = isPlace(role) ? undefined : byTag.get(node.tag);
    return plan ? plan(node, () => next(node, role)) : next(node, role);
  });
}
