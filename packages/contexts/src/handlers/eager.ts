import type { Expr } from "@espalier/core";
import { type Callback, checkFunction, type Inferred } from "@espalier/core/internal";
import type { Frame } from "../frame.js";
import { roleOfFirst } from "../javascript/chains.js";
import { knowing } from "../linking/given.js";
import { childrenOf, type Fn, type Plan, type Run, type Site, SKIPPED, valueIn, valuesOf } from "../plan.js";
import { unhandled } from "./unhandled.js";

/**
 * A handler that gets its children's values, made by {@link eager}.
 *
 * @group Contexts
 * @example
 * const add: EagerHandler<number> = eager((a: number, b: number) => a + b);
 */
export interface EagerHandler<R = unknown> {
  /** The function of the values. */
  readonly onValues: (...values: never[]) => R | typeof unhandled;
}

/**
 * A handler that gets the values of a node's children, evaluated left to right, or a leaf's own value.
 * If it returns {@link unhandled}, the fallback gets those same values; only the target of an assignment is looked up
 * again. It uses no stack on a deep tree, and {@link compile} calls it directly.
 *
 * @param onValues Gets the values. Gives the node's result, or {@link unhandled}.
 * @group Contexts
 * @example
 * const safe = callableContext({ divides: eager((a: number, b: number) => (b === 0 ? 0 : a / b)) });
 * evaluate(parse("1 / 0"), safe); // => 0
 */
export function eager<R, Operand = unknown>(
  onValues: Callback<Inferred<Operand>[], R | typeof unhandled>,
): EagerHandler<R> & { readonly operands?: (operand: Operand) => void } {
  checkFunction("eager", onValues);
  return Object.freeze({ onValues });
}

export function planEager(node: Expr, fn: Fn, fallback: () => Plan): Plan {
  const first = roleOfFirst(node);
  type Otherwise = (results: unknown[], frame: Frame) => unknown;
  const linkWith = (site: Site, otherwise: Otherwise): Run => {
    const [a, b, ...rest] = first === "value" ? childrenOf(site) : [site.child(0, first), ...childrenOf(site, 1)];
    if (a && b && rest.length === 0 && first === "value") {
      return (frame) => {
        const left = a(frame);
        const right = b(frame);
        const result = fn(left, right);
        return result !== unhandled ? result : otherwise([left, right], frame);
      };
    }
    const others = b ? [b, ...rest] : [];
    return (frame) => {
      const head = a?.(frame);
      // The chain has stopped before this link, which the fallback knows how to pass on.
      if (head === SKIPPED) return otherwise([head], frame);
      const values = valuesOf(others, frame);
      const result = a ? fn(valueIn(head), ...values) : fn();
      return result !== unhandled ? result : otherwise([head, ...values], frame);
    };
  };
  return {
    link: (site) => linkWith(site, (results, frame) => fallback().link(knowing(site, results, first, frame))(frame)),
    guard: { link: (site) => linkWith(site, () => unhandled), fallback },
    handler: fn,
    first,
    wants: first === "value" ? undefined : (index, head) => index === 0 || head !== SKIPPED,
    form: first === "value" ? { kind: "apply", fn } : undefined,
  };
}
