import type { ChildOf, Expr } from "@espalier/core";
import type { Callback, Unnamed } from "@espalier/core/internal";
import type { STEP } from "../transform.js";

/**
 * A function of an expression, a state and data. `state` is what a fold has gathered so far, and `data` is passed
 * down unchanged.
 *
 * @group Transforms
 * @example
 * const tagName: Transform<string> = (e) => e.tag;
 * when(_, tagName)(lit(1)); // => "terminal"
 */
export type Transform<R = unknown, E = Expr> = Callback<[expr: E, state?: unknown, data?: unknown], R>;

/**
 * One of the library's transforms, a grammar, or a function marked with {@link primitive}. {@link call} passes the
 * state and data on to it, and it recurses on no stack.
 *
 * @group Transforms
 * @example
 * const one: Primitive<number> = constant(1);
 * one(lit("a")); // => 1
 */
export interface Primitive<R = unknown, E = Expr> {
  /** Applies the transform. */
  (expr: E, state?: unknown, data?: unknown): R;
  /** @hidden */
  readonly [STEP]: () => R;
}

/** The key under which a transform's type says which part of its expression it gives. */
export declare const SELECTS: unique symbol;

export type Part = "expr" | "value" | number;

export type Selected<P, E> = Unnamed<
  P extends "expr"
    ? E
    : [E] extends [Expr]
      ? P extends number
        ? ChildOf<E, P>
        : E["value"]
      : P extends number
        ? Expr
        : unknown
>;

/**
 * A primitive that gives a part of its expression, such as {@link _value}. Under {@link when}, its result has the type
 * that the grammar gives that part.
 *
 * @group Transforms
 * @example
 * const first: Selector<0> = _left;
 * value(first(lit(1).add(2))); // => 1
 */
export interface Selector<P extends "expr" | "value" | number> extends Primitive<Selected<P, Expr>> {
  /** Gives the part. */
  <E extends Expr>(expr: E, state?: unknown, data?: unknown): Selected<P, E>;
  /** @hidden */
  readonly [SELECTS]: P;
}

export interface MaySelect<P> {
  readonly [SELECTS]?: P;
}

/** What a transform gives on an `E`, where it either selects the part `P` or, if that is `never`, returns an `R`. */
export type Outcome<R, P, E> = Unnamed<[P] extends [never] ? R : Selected<P, E>>;
