import { type Context, defaultContext, evaluate } from "@espalier/contexts";
import { alone, frameOf, type Outside, planCell, planJavaScript, stepThrough } from "@espalier/contexts/internal";
import { type Expr, isLambda, Placeholder, parametersOf, Ref } from "@espalier/core";
import { checkExpr, isObject, replaceFree, variableName, withValue } from "@espalier/core/internal";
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

// A transform has no place for a scope, since its state and data are the user's. So each call of a lambda gives the
// bound variables placeholders of their own, and those lead to their cells.
const cells = new WeakMap<Placeholder, Ref>();

const cellOf = ({ value }: Expr): Ref | undefined => (value instanceof Placeholder ? cells.get(value) : undefined);

function toFunction(lambda: Expr, resultOf: (body: Expr) => unknown): unknown {
  const names = parametersOf(lambda);
  const fn = (...values: unknown[]): unknown => {
    const bound = new Map(names.map((name) => [name, new Placeholder(0, name)]));
    for (const [index, placeholder] of [...bound.values()].entries()) cells.set(placeholder, new Ref(values[index]));
    const bind = (leaf: Expr): Expr | undefined => {
      const placeholder = bound.get(variableName(leaf.value) ?? "");
      return placeholder && withValue(leaf, placeholder);
    };
    return resultOf(replaceFree(lambda.children[1] as Expr, bind));
  };
  return Object.defineProperty(fn, "length", { value: names.length });
}

/**
 * Makes the transform that does to a node what {@link defaultContext} does, with `grammar` applied to its children.
 * With no grammar it evaluates the whole tree. The data holds the arguments: an array of them, or the first alone.
 * The target of an assignment, and a link within a chain such as the `o.f` of `o.f()`, do not go to `grammar`,
 * though their own children do. Nor does a variable that a lambda binds.
 *
 * @param grammar Gives each child's value. It is usually `self`.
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
    const resultOf = (child: Expr): unknown => {
      const cell = cellOf(child);
      return cell ? cell.current : step(child, state, data);
    };
    const plan: Outside["plan"] = (node, role) => {
      const cell = cellOf(node);
      if (cell) return planCell(cell, role, undefined);
      if (!isLambda(node) || role !== "value") return planJavaScript(node, role);
      return alone(() => toFunction(node, (body) => fromStep(resultOf)(body)));
    };
    return stepThrough({ plan, step: resultOf }, e, frameOf(argumentsIn(data)));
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
