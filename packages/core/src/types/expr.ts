import type { Placeholder } from "../placeholder.js";
import type { StoredExpr } from "../storage/format.js";
import type { Builders } from "./builders.js";
import type { DefaultDomain, Domain } from "./domain.js";
import type { LeafResult } from "./results.js";

/** The key under which a node's type carries the type of its result. No node has it at run time. */
export declare const RESULT: unique symbol;

/**
 * Any expression: an immutable node, and the tree under it. Use this type for trees that are built in loops or read
 * at run time. `D` is its domain, and `R` what it gives in the default context.
 * It has a builder method for each operator, such as `add`, `lt` and `get`: the manual's page on expressions lists them.
 *
 * @group Expressions
 * @example
 * let sum: Expr = lit(0);
 * for (const n of [1, 2]) sum = sum.add(n);
 * print(sum); // => "0 + 1 + 2"
 */
export interface Expr<D extends Domain = Domain, R = unknown> extends Builders {
  /** What kind of node it is: `terminal`, an operator's tag, or a tag of your own. */
  readonly tag: string;
  /** The operands. A leaf has none. */
  readonly children: readonly Expr[];
  /** A leaf's value. An operator node has `undefined`. */
  readonly value: unknown;
  /** The language that it belongs to. */
  readonly domain: D;
  /** @hidden */
  readonly [RESULT]: R;
  /** As {@link print}, but cut short where the tree is huge. */
  toString(): string;
  /** As {@link toJSON}. `JSON.stringify` calls it. */
  toJSON(): StoredExpr;
}

/**
 * A leaf with any tag, whose value is a `V`.
 *
 * @group Static types
 * @example
 * const column: Leaf<"column", string> = nullary("column", "age");
 */
export interface Leaf<Tag extends string, V, D extends Domain = Domain, R = unknown> extends Expr<D, R> {
  /** The leaf's tag. */
  readonly tag: Tag;
  /** None. */
  readonly children: readonly [];
  /** What the leaf holds. */
  readonly value: V;
}

/**
 * A leaf with the tag `terminal`, whose value is a `V`.
 *
 * @group Static types
 * @example
 * const one: Terminal<number> = lit(1);
 */
export interface Terminal<V = unknown, D extends Domain = Domain> extends Leaf<"terminal", V, D, LeafResult<V>> {}

/**
 * An operator node, with its children's types, the type `R` of its result and its domain.
 *
 * @group Static types
 * @example
 * const sum: Operation<"plus", [Terminal<1>, Terminal<2>], number> = lit(1).add(2);
 */
export interface Operation<
  Tag extends string = string,
  Children extends readonly Expr[] = readonly Expr[],
  R = unknown,
  D extends Domain = Domain,
> extends Expr<D, R> {
  /** The operator's tag. */
  readonly tag: Tag;
  /** The operands. */
  readonly children: Readonly<Children>;
  /** Only a leaf has a value. */
  readonly value: undefined;
}

/**
 * The type of {@link arg}: a terminal that stands for the argument at `Index`, of type `T`.
 *
 * @group Static types
 * @example
 * const first: Argument<number, 0> = arg<number>(0);
 */
export interface Argument<T = unknown, Index extends number = number>
  extends Terminal<Placeholder<T, Index, undefined>, DefaultDomain> {}

/**
 * The type of {@link variable}: a terminal that stands for the property `Name`, of type `T`.
 *
 * @group Static types
 * @example
 * const x: Variable<unknown, "x"> = variable("x");
 */
export interface Variable<T = unknown, Name extends string = string>
  extends Terminal<Placeholder<T, 0, Name>, DefaultDomain> {}

/**
 * The tag of an expression type.
 *
 * @group Static types
 * @example
 * const tag: TagOf<Terminal> = "terminal";
 */
export type TagOf<E extends Expr> = E["tag"];

/**
 * The number of children of an expression type.
 *
 * @group Static types
 * @example
 * const arity: ArityOf<Terminal> = 0;
 */
export type ArityOf<E extends Expr> = E["children"]["length"];

/**
 * The type of the child at `Index`. Where the type has no such child it is {@link Expr}.
 *
 * @group Static types
 * @example
 * const sum = lit(1).add("a");
 * const second: ChildOf<typeof sum, 1> = lit("a");
 */
export type ChildOf<E extends Expr, Index extends number = 0> = ChildAt<E["children"], Index>["child"];

// The wrapper lets generic code, where the condition stays open, see that the result is an expression.
type ChildAt<Children extends readonly Expr[], Index extends number> = Children extends unknown
  ? {
      child: `${Index}` extends keyof Children
        ? Children[Index]
        : number extends Children["length"]
          ? Children[number]
          : Expr;
    }
  : never;

/**
 * The type of a leaf's value.
 *
 * @group Static types
 * @example
 * const held: ValueOf<Terminal<string>> = "a";
 */
export type ValueOf<E extends Expr> = E["value"];

/**
 * The domain of an expression type.
 *
 * @group Static types
 * @example
 * const home: DomainOf<typeof _1> = defaultDomain;
 */
export type DomainOf<E extends Expr> = E["domain"];

/**
 * What an expression type gives in the default context.
 *
 * @group Static types
 * @example
 * const less = lit(1).lt(2);
 * const answer: ResultOf<typeof less> = true;
 */
export type ResultOf<E extends Expr> = E[typeof RESULT];
