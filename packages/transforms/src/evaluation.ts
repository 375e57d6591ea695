import { type Context, defaultContext, evaluate } from "@espalier/contexts";
import { frameOf, type Outside, planJavaScript, stepThrough } from "@espalier/contexts/internal";
import type { Expr } from "@espalier/core";
import { checkExpr, isObject } from "@espalier/core/internal";
import type { Primitive, Transform } from "@espalier/grammar";
import { fromStep, stepOf } from "@espalier/grammar/internal";
import { dataIn } from "./environment.js";
import type { PrimitiveOf } from "./types/arguments.js";

function argumentsIn(data: unknown): readonly unknown[] {
  const given = dataIn(data);
  return Array.isArray(given) ? given : given === undefined ? [] : [given];
}

const isContext = (candidate: unknown): candidate is Context =>
  isObject(candidate) && typeof candidate.evaluate === "function";

/**
 * Makes the transform that does to a node what {@link defaultContext} does, with `grammar` applied to its children.
 * With no grammar it evaluates the whole tree. The data holds the arguments: an array of them, or the first alone.
 * The target of an assignment, and a link within a chain such as the `o.f` of `o.f()`, do not go to `grammar`,
 * though their own children do.
 *
 * @group Transforms
 * @example
 * const Lengths = rec((self: Self<number>) =>
 *   or_(when(terminal(String), (e) => e.value.length), otherwise(_default(self))),
 * );
 * Lengths(parse("'abc' * 2 + x"), undefined, { x: 1 }); // => 7
 */
export function _default<R = unknown>(grammar?: Transform<R>): PrimitiveOf<R, Expr>;
export function _default(grammar?: Transform): Primitive {
  if (grammar === undefined) return fromStep((e, _, data) => evaluate(e, defaultContext, ...argumentsIn(data)));
  const step = stepOf("_default", grammar);
  return fromStep((e, state, data) => {
    checkExpr("_default", e);
    const outside: Outside = {
      plan: (node, role) => planJavaScript(node, role),
      step: (child) => step(child, state, data),
    };
    return stepThrough(outside, e, frameOf(argumentsIn(data)));
  });
}

/**
 * Evaluates the expression in the context that is the state, or else the data, or else in {@link defaultContext}.
 * Data that is no context holds the arguments, as for {@link _default}.
 *
 * @group Transforms
 * @example
 * call(_eval, _expr, constant(withNames({ x: 2 })))(parse("x * 3")); // => 6
 */
export const _eval: Primitive = /* @__PURE__ */ fromStep((e, state, data) => {
  const inData = dataIn(data);
  if (!isContext(state) && isContext(inData)) return evaluate(e, inData);
  return evaluate(e, isContext(state) ? state : defaultContext, ...argumentsIn(data));
});
