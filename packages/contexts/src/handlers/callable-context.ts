import {
  checkOptions,
  type Inferred,
  isPlainObject,
  listOf,
  namesBoundBy,
  operators,
  refuse,
} from "@espalier/core/internal";
import { type Context, PlannedContext, planningOf } from "../context.js";
import { defaultContext } from "../default-context.js";
import type { Planner } from "../plan.js";
import type { Handlers } from "../types/handlers.js";
import { type HandlerPlanner, plannerOf } from "./handler.js";

function checkTag(tag: string, ownTags: readonly string[] | undefined): void {
  if (tag.endsWith("_") && operators.has(tag.slice(0, -1)))
    refuse("A handler", `the tag ${tag.slice(0, -1)} as its key`, tag);
  if (!ownTags || tag === "terminal" || operators.has(tag) || ownTags.includes(tag)) return;
  const meant = [...operators.values()].find(({ method, token }) => method === tag || token === tag);
  refuse("A handler", `${meant ? `the tag ${meant.tag}` : listOf(["a built-in tag", ...ownTags])} as its key`, tag);
}

/**
 * A context with a handler for each of some tags. Write `callableContext<R>` to state the result's type, and
 * `callableContext<R, [A, B]>` to state the arguments' too.
 *
 * @param handlers By tag. A plain function gets `(ev, ...children)`, or `(ev, value)` for a leaf, and recurses on the
 * stack. One that is made by {@link eager} or {@link deferred} is faster, and works at any depth.
 * @param fallback Takes a node with no handler, or whose handler returns {@link unhandled}. That node's children
 * still come back here. Lambdas and the targets of assignments go straight to it, and its budget holds here too.
 * @param options With `ownTags`, a handler is refused unless its tag is built in or listed, which catches a misspelling.
 * @param options.ownTags The tags of your own that may have a handler.
 * @group Contexts
 * @example
 * const fuzzy = callableContext<number>({ logicalAnd: (ev, a, b) => Math.min(ev(a), ev(b)) });
 * evaluate(parse("0.8 && 0.1 + 0.4"), fuzzy); // => 0.5
 */
export function callableContext<R = unknown, A extends readonly unknown[] = readonly unknown[]>(
  handlers: Handlers<Inferred<R>, Inferred<A>>,
  fallback?: Context,
  options?: { readonly ownTags?: readonly string[] },
): Context<R, A>;
export function callableContext(
  handlers: Handlers,
  fallback: Context = defaultContext,
  options: { readonly ownTags?: readonly string[] } = {},
): Context {
  if (!isPlainObject(handlers)) refuse("callableContext", "an object with a handler for each tag", handlers);
  const { planner: next, budget } = planningOf("callableContext", fallback);
  checkOptions("callableContext", options, ["ownTags"]);
  const { ownTags } = options;
  if (ownTags !== undefined && !Array.isArray(ownTags)) refuse("The option ownTags", "an array of tags", ownTags);
  const byTag = new Map<string, HandlerPlanner>();
  for (const [tag, handler] of Object.entries(handlers)) {
    if (handler === undefined) continue;
    checkTag(tag, ownTags);
    byTag.set(tag, plannerOf(`The handler for ${tag}`, handler));
  }
  const planner: Planner = (node, role, mode) => {
    // A handler for `lambda` is for a program's own tag of that name.
    const plan = namesBoundBy(node) ? undefined : byTag.get(node.tag);
    return plan ? plan(node, role, () => next(node, role, mode)) : next(node, role, mode);
  };
  return new PlannedContext(planner, budget);
}
