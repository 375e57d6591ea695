// What the checker knows of a terminal's pattern: `[Value, Sure]`, as in a leaf's shape.

import type { Expr } from "@espalier/core";
import type { IsDistinctive, IsUnion } from "@espalier/core/internal";
import type { ValuePattern } from "../elements/patterns.js";
import type { Grammar, IsOneLiteral } from "./grammar.js";
import type { Described } from "./ts-pattern.js";

export type Class = abstract new (...args: never) => unknown;

/** The values that a constructor stands for. */
export type InstanceOf<C> = C extends NumberConstructor
  ? number
  : C extends StringConstructor
    ? string
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends FunctionConstructor
            ? (...args: never) => unknown
            : C extends ObjectConstructor
              ? object
              : C extends ArrayConstructor
                ? readonly unknown[]
                : C extends abstract new (
                      ...args: never
                    ) => infer Instance
                  ? Instance
                  : never;

export type Constructor = Class | BigIntConstructor | SymbolConstructor;

/** Plain data can have the type of a class with only public fields, and still be no instance of it. */
type SureInstance<T> = T extends object ? (IsDistinctive<T> extends true ? T : never) : T;

type OnePattern<Pattern> =
  Pattern extends Grammar<"_">
    ? [unknown, unknown]
    : Pattern extends ValuePattern<infer Value, infer Sure>
      ? [Value, Sure]
      : Pattern extends Constructor
        ? [InstanceOf<Pattern>, SureInstance<InstanceOf<Pattern>>]
        : Pattern extends Expr
          ? [Pattern["value"], never]
          : Pattern extends object
            ? [Described<Pattern>, never]
            : [Pattern, IsOneLiteral<Pattern> extends true ? Pattern : never];

/**
 * What the checker knows of a leaf's pattern: the values that may match it, and those that surely do. A generic
 * function that calls {@link terminal} has it in its result.
 *
 * @group Static types
 * @example
 * const known: PatternShape<NumberConstructor> = [1, 2];
 */
export type PatternShape<Pattern> = unknown extends Pattern
  ? [unknown, never]
  : true extends IsUnion<Pattern>
    ? [OnePattern<Pattern>[0], never]
    : OnePattern<Pattern>;
