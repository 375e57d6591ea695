// The arguments that a tree needs, from its placeholders' types.

import type { Expr, Placeholder, ResultOf } from "@espalier/core";
import type { Context } from "../context.js";
import type { DefaultContext } from "../default-context.js";

/** What one placeholder asks of the argument at `Index`. As a parameter, so that several needs intersect. */
type Need<V> =
  V extends Placeholder<infer T, infer Index, infer Name>
    ? [
        Index,
        (argument: Name extends string ? (string extends Name ? object : { readonly [K in Name]: T }) : T) => void,
      ]
    : never;

type NeedsOf<E extends Expr> = E extends unknown
  ? string extends E["tag"]
    ? [number, never]
    : Need<E["value"]>
  : never;
type Below<E extends Expr> = E extends unknown ? (string extends E["tag"] ? never : E["children"][number]) : never;

/** One level of the tree at a time, in a loop that the checker runs on no stack. A recursive type uses up the levels. */
type Needs<Level extends Expr, Found = never, Passed extends 0[] = []> = [Level["tag"]] extends [never]
  ? Found
  : Passed["length"] extends 300
    ? Found | [number, never]
    : Needs<Below<Level>, Found | NeedsOf<Level>, [...Passed, 0]>;

type ArgumentAt<All, Index> = [Extract<All, [Index, unknown]>] extends [never]
  ? unknown
  : [Extract<All, [Index, unknown]>[1]] extends [(argument: infer T) => void]
    ? T
    : unknown;

type Listed<All, Left, Args extends unknown[] = []> = [Left] extends [never]
  ? Args
  : Args["length"] extends 16
    ? Args
    : Listed<All, Exclude<Left, Args["length"]>, [...Args, ArgumentAt<All, Args["length"]>]>;

type KnownIndexes<All> = All extends [infer Index, unknown] ? (number extends Index ? never : Index) : never;

type ArgumentsFor<All> = [...Listed<All, KnownIndexes<All>>, ...unknown[]];

/** In the default context, the arguments that the tree's placeholders read. Another context may give them values. */
export type ArgumentsIn<C, E extends Expr> = ListFor<E, C>["list"];

// The wrapper lets generic code, where the conditions stay open, pass any arguments.
type ListFor<E extends Expr, C> = E extends unknown
  ? C extends DefaultContext
    ? { list: ArgumentsFor<Needs<E>> }
    : { list: unknown[] }
  : never;

export type ResultIn<C, E extends Expr> = C extends DefaultContext
  ? ResultOf<E>
  : C extends Context<infer R>
    ? R
    : never;
