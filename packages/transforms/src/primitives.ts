import { child, deepCopy, type Expr, flatten, isExpr, Ref, value } from "@espalier/core";
import { checkFunction, checkIndex, childAt, type Inferred, isLeafNode, withValue } from "@espalier/core/internal";
import type { Primitive, Selector, Transform } from "@espalier/grammar";
import { fromStep } from "@espalier/grammar/internal";
import type { PrimitiveOf } from "./types/arguments.js";
import type { Statable } from "./types/statable.js";

/**
 * Gives the expression.
 *
 * @group Transforms
 * @example
 * print(_expr(parse("a + b"))); // => "a + b"
 */
export const _expr: Selector<"expr"> = /* @__PURE__ */ fromStep((e) => e);

/**
 * Gives the state. Write `_state<T>` to state its type.
 *
 * @group Transforms
 * @example
 * _state(lit(1), "so far"); // => "so far"
 */
export const _state: Statable<unknown> = /* @__PURE__ */ fromStep((_, state) => state);

/**
 * Gives a leaf's value, as {@link value} does.
 *
 * @group Transforms
 * @example
 * when(terminal(Number), _value)(lit(2)) + 1; // => 3
 */
export const _value: Selector<"value"> = /* @__PURE__ */ fromStep((e) => value(e));

/**
 * Makes the transform that gives the child at `index`, or the first, as {@link child} does.
 *
 * @param index The child's position, from 0.
 * @group Transforms
 * @example
 * print(_child(2)(parse("a ? b : c"))); // => "c"
 */
export function _child<Index extends number = 0>(
  index?: Index,
): [Index] extends [unknown] ? Selector<Inferred<Index>> : never;
export function _child(index = 0): Primitive {
  checkIndex("_child", index);
  return fromStep((e) => quickChild(e, index));
}

/** {@link child}, short enough for the engine to inline into a recursion. */
const quickChild = (e: Expr, index: number): Expr => (isExpr(e) ? childAt(e, index) : undefined) ?? child(e, index);

/**
 * Gives the first child.
 *
 * @group Transforms
 * @example
 * print(_left(parse("a + b"))); // => "a"
 */
export const _left: Selector<0> = /* @__PURE__ */ _child(0);

/**
 * Gives the second child.
 *
 * @group Transforms
 * @example
 * print(_right(parse("a + b"))); // => "b"
 */
export const _right: Selector<1> = /* @__PURE__ */ _child(1);

/**
 * Makes the transform that always gives `result`: the same object each time. For a fresh one, use {@link make}.
 *
 * @param result What the transform gives, whatever the node.
 * @group Transforms
 * @example
 * constant(0)(lit("a")); // => 0
 */
export const constant = <R>(result: R): PrimitiveOf<R, unknown> => fromStep(() => result);

/**
 * Gives `undefined`.
 *
 * @group Transforms
 * @example
 * _void(lit(1)); // => undefined
 */
export const _void: Primitive<undefined, unknown> = /* @__PURE__ */ constant(undefined);

/**
 * Marks a function of `(expr, state, data)` as a transform, so that {@link call} passes on the state and data that
 * its arguments leave out.
 *
 * @param fn Gives the result for an expression, a state and data.
 * @group Transforms
 * @example
 * const label = primitive((e, prefix: string) => prefix + e.tag);
 * call(label, _left)(parse("-a"), "a "); // => "a terminal"
 */
export function primitive<R, E = Expr, State = unknown, Data = unknown>(
  fn: (expr: E, state: State, data: Data) => R,
): PrimitiveOf<R, E>;
export function primitive(fn: Transform): Primitive {
  checkFunction("primitive", fn);
  return fromStep(fn);
}

/**
 * Gives {@link deepCopy} of the expression.
 *
 * @group Transforms
 * @example
 * const cell = ref(1);
 * _deepCopy(cell).value === cell.value; // => false
 */
export const _deepCopy: Selector<"expr"> = /* @__PURE__ */ fromStep((e) => deepCopy(e));

/**
 * Gives {@link flatten} of the expression: a sequence to fold.
 *
 * @group Transforms
 * @example
 * [..._flatten(parse("a + b + c"))].length; // => 3
 */
export const _flatten: Primitive<Iterable<Expr>> = /* @__PURE__ */ fromStep((e) => flatten(e));

/** Converts a value, or the value of a leaf, which stays a leaf. */
const converting =
  (convert: (held: unknown) => unknown) =>
  (input: unknown): unknown => {
    if (!isExpr(input)) return convert(input);
    const converted = isLeafNode(input) ? convert(input.value) : input.value;
    return Object.is(converted, input.value) ? input : withValue(input, converted);
  };

/**
 * Puts a value in a {@link Ref} cell, unless it is one. A leaf becomes a leaf that holds the cell.
 *
 * @group Transforms
 * @example
 * call(_byRef, _value)(lit(1)) instanceof Ref; // => true
 */
export const _byRef: Primitive<unknown, unknown> = /* @__PURE__ */ fromStep(
  /* @__PURE__ */ converting((held) => (held instanceof Ref ? held : new Ref(held))),
);

/**
 * Takes the present value out of a {@link Ref} cell, and leaves any other value alone. A leaf becomes a leaf that
 * holds the value.
 *
 * @group Transforms
 * @example
 * call(_byVal, _value)(ref(1)); // => 1
 */
export const _byVal: Primitive<unknown, unknown> = /* @__PURE__ */ fromStep(
  /* @__PURE__ */ converting((held) => (held instanceof Ref ? held.current : held)),
);
