import type { Expr } from "@espalier/core";
import { type Callback, checkFunction, type Inferred, isLeafNode } from "@espalier/core/internal";
import { guarded } from "../guarded.js";
import { callAs, callerOf, request } from "../pausing/requests.js";
import { type Fn, type Plan, type Run, type Site, wantsNone } from "../plan.js";
import { forValues, PLANNER } from "./handler.js";
import type { unhandled } from "./unhandled.js";

declare const GIVES: unique symbol;

/**
 * A handler that was made by {@link deferred}, {@link place} or {@link perNode}.
 *
 * @group Contexts
 * @example
 * const either: Handler<boolean> = deferred((a: () => boolean, b: () => boolean) => a() || b());
 */
export interface Handler<R = unknown> {
  /** @hidden */
  readonly [GIVES]: R;
}

function onRequest(site: Site, index: number): Run {
  if (!site.canPause) return site.child(index);
  return (frame) => request(site.step(index), frame);
}

function linkDeferred(fn: Fn, site: Site): Run {
  const { node } = site;
  const runs: Run[] = isLeafNode(node) ? [() => node.value] : node.children.map((_, index) => onRequest(site, index));
  const [a, b] = runs as [Run, Run];
  if (runs.length === 2) {
    return (frame) =>
      fn(
        () => a(frame),
        () => b(frame),
      );
  }
  return (frame) => fn(...runs.map((run) => () => run(frame)));
}

/** A plan that calls `fn` with a function for each child. With a fallback, `fn` may return `unhandled`. */
export function deferring(node: Expr, fn: Fn, fallback?: () => Plan): Plan {
  const link = (site: Site): Run => linkDeferred(fn, site);
  return {
    ...(fallback ? guarded(link, fallback) : { link, wants: wantsNone }),
    handler: fn,
    attempt: (work, frame) => callAs(callerOf("restartable"), work, frame),
    form: isLeafNode(node) ? undefined : { kind: "defer", fn },
  };
}

/**
 * A handler that gets each child as a function, and so chooses which children run, and how often. {@link compile}
 * calls it directly, and it works at any depth.
 *
 * @param onChildren Gets a function for each child, which evaluates it. Gives the node's result, or {@link unhandled}.
 * @remarks Keep `onChildren` free of effects of its own. Where a child must wait for a promise, or such handlers nest
 * more than 100 deep, the function is interrupted and started again. A child that has run does not run again for that.
 * @group Contexts
 * @example
 * const orZero = callableContext({ coalesce: deferred((a, b) => a() || b()) });
 * evaluate(parse("(0 ?? 5) + (1 ?? missing)"), orZero, {}); // => 6
 */
export function deferred<R, Operand = unknown>(
  onChildren: Callback<(() => Inferred<Operand>)[], R | typeof unhandled>,
): Handler<R> & { readonly operands?: (operand: Operand) => void };
export function deferred(onChildren: unknown): unknown {
  checkFunction("deferred", onChildren);
  return Object.freeze({ [PLANNER]: forValues((node, fallback) => deferring(node, onChildren as Fn, fallback)) });
}
