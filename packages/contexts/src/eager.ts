import type { Expr } from "@espalier/core";
import { type Callback, checkFunction, type Inferred } from "@espalier/core/internal";
import { roleOfFirst } from "./javascript/chains.js";
import { knowing } from "./linking/stepwise.js";
import { type Args, childrenOf, type Plan, type Run, type Site, SKIPPED, valueIn, valuesOf } from "./plan.js";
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

export function planEager(node: Expr, fn: (...values: unknown[]) => unknown, fallback: () => Plan): Plan {
  const first = roleOfFirst(node);
  const otherwise = (results: unknown[], site: Site, args: Args): unknown =>
    fallback().link(knowing(node, results, first, site))(args);
  const link = (site: Site): Run => {
    const [a, b, ...rest] =
      first === "value" ? childrenOf(node, site) : [site.child(0, first), ...childrenOf(node, site, 1)];
    if (a && b && rest.length === 0 && first === "value") {
      return (args) => {
        const left = a(args);
        const right = b(args);
        const result = fn(left, right);
        return result !== unhandled ? result : otherwise([left, right], site, args);
      };
    }
    const others = b ? [b, ...rest] : [];
    return (args) => {
      const head = a?.(args);
      // The chain has stopped before this link, which the fallback knows how to pass on.
      if (head === SKIPPED) return otherwise([head], site, args);
      const values = valuesOf(others, args);
      const result = a ? fn(valueIn(head), ...values) : fn();
      return result !== unhandled ? result : otherwise([head, ...values], site, args);
    };
  };
  const wants = (index: number, head: unknown): boolean => index === 0 || head !== SKIPPED;
  return { link, first, wants, ...(first === "value" && { form: { kind: "apply", fn, otherwise } }) };
}
