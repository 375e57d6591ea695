import { checkIndex, checkName } from "../arguments.js";
import { checkDomain, defaultDomain } from "../domains/domain.js";
import { Placeholder } from "../placeholder.js";
import { Ref } from "../ref.js";
import type { AsExpr, LeafIn, Literal } from "../types/building.js";
import type { DefaultDomain, Domain } from "../types/domain.js";
import type { Argument, Expr, Terminal, Variable } from "../types/expr.js";
import type { Inferred } from "../types/inferred.js";
import { buildLeaf, wrap } from "./construct.js";
import { isExpr } from "./node.js";

/**
 * A terminal that holds `value` as given: never copied, never frozen.
 *
 * @param value Any value.
 * @param domain The terminal's domain. Without it, that is {@link defaultDomain}.
 * @group Expressions
 * @example
 * print(lit(1).add(2)); // => "1 + 2"
 */
export function lit<V extends Literal, D extends Domain = DefaultDomain>(
  value: V,
  domain?: D,
): LeafIn<Inferred<D>, "terminal", Inferred<V>>;
export function lit(value: unknown, domain: Domain = defaultDomain): Expr {
  checkDomain("lit", domain);
  return buildLeaf("terminal", value, domain);
}

/**
 * An expression as it is, or any other value as the domain wraps its operands.
 *
 * @param operand An expression, or a value to wrap.
 * @param domain The domain that wraps a value. Without it, that is {@link defaultDomain}.
 * @group Expressions
 * @example
 * asExpr(_1) === _1; // => true
 * asExpr(5).tag; // => "terminal"
 */
export function asExpr<V extends Literal, D extends Domain = DefaultDomain>(
  operand: V,
  domain?: D,
): AsExpr<Inferred<V>, Inferred<D>>;
export function asExpr(operand: unknown, domain: Domain = defaultDomain): Expr {
  checkDomain("asExpr", domain);
  return isExpr(operand) ? operand : wrap(operand, domain);
}

/**
 * A leaf with a tag of your own.
 *
 * @param tag The leaf's tag.
 * @param value What the leaf holds.
 * @param domain The leaf's domain. Without it, that is {@link defaultDomain}.
 * @throws `WRONG_ARITY` for the tag of a built-in operator.
 * @group Expressions
 * @example
 * nullary("column", "age").tag; // => "column"
 */
export function nullary<Tag extends string, V extends Literal, D extends Domain = DefaultDomain>(
  tag: Tag,
  value: V,
  domain?: D,
): LeafIn<Inferred<D>, Inferred<Tag>, Inferred<V>>;
export function nullary(tag: string, value: unknown, domain: Domain = defaultDomain): Expr {
  checkDomain("nullary", domain);
  return buildLeaf(tag, value, domain);
}

/**
 * A terminal that stands for the argument at `index`, from 0. `T` is the type that the argument must have.
 *
 * @param index The argument's position: `arg(0)` stands for the same argument as {@link _1}.
 * @group Expressions
 * @example
 * evaluate(arg<{ age: number }>(0).get("age"), defaultContext, { age: 30 }); // => 30
 */
export function arg<T = unknown>(index: 0): Argument<T, 0>;
// The checker infers no index once `T` is written out, so the first few each have a signature.
/** @hidden */
export function arg<T = unknown>(index: 1): Argument<T, 1>;
/** @hidden */
export function arg<T = unknown>(index: 2): Argument<T, 2>;
/** @hidden */
export function arg<T = unknown>(index: 3): Argument<T, 3>;
/** @hidden */
export function arg<T = unknown, Index extends number = number>(index: Index): Argument<T, Index>;
export function arg(index: number): Expr {
  checkIndex("arg", index);
  return lit(new Placeholder(index));
}

/**
 * A terminal that stands for the property `name` of the first argument. To have the checker require that property,
 * with its type, write both: `variable<number, "x">("x")`.
 *
 * @param name The variable's name, which need not be an identifier.
 * @group Expressions
 * @example
 * evaluate(variable<number>("x").add(1), defaultContext, { x: 2 }); // => 3
 */
export function variable<T = unknown, Name extends string = string>(name: Name): Variable<T, Name>;
export function variable(name: string): Expr {
  checkName("variable", name);
  return lit(new Placeholder(0, name));
}

/**
 * A terminal that holds a new {@link Ref} cell, which assignments can write.
 *
 * @param initial What the cell holds at first.
 * @group Expressions
 * @example
 * const count = ref(0);
 * evaluate(count.preInc()); // => 1
 */
export const ref = <T>(initial: T): Terminal<Ref<T>> => lit(new Ref(initial));

/**
 * The first argument: `arg(0)`.
 *
 * @group Expressions
 * @example
 * evaluate(_1, defaultContext, "a", "b"); // => "a"
 */
export const _1: Argument<unknown, 0> = /* @__PURE__ */ arg(0);
/**
 * The second argument: `arg(1)`.
 *
 * @group Expressions
 * @example
 * evaluate(_2, defaultContext, "a", "b"); // => "b"
 */
export const _2: Argument<unknown, 1> = /* @__PURE__ */ arg(1);
/**
 * The third argument: `arg(2)`.
 *
 * @group Expressions
 * @example
 * value(_3).index; // => 2
 */
export const _3: Argument<unknown, 2> = /* @__PURE__ */ arg(2);
/**
 * The fourth argument: `arg(3)`.
 *
 * @group Expressions
 * @example
 * value(_4).index; // => 3
 */
export const _4: Argument<unknown, 3> = /* @__PURE__ */ arg(3);
