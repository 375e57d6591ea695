// The arguments that a tree needs, from its placeholders' types.

import type { Expr, ParameterList, Placeholder, ResultOf } from "@espalier/core";
import type { Context } from "../context.js";
import type { DefaultContext } from "../default-context.js";

/** What one placeholder asks of the argument at `Index`. As a parameter, so that several needs intersect. */
type Need<V> =
  V extends Placeholder<infer T, infer Index, infer Name>
    ? [
        Index,
        (argument: Name extends string ? (string extends Name ? object : { readonly [K in Name]: T }) : T) => void,
        Name,
      ]
    : never;

/** What a part of a tree needs, where the checker cannot tell. */
type Open = [number, never, undefined];

/** The list of a lambda's parameters, or `never` for any other node. */
type ListOf<E extends Expr> = E["tag"] extends "lambda" ? Extract<E["children"][0]["value"], ParameterList> : never;

/** The names that a list is known to hold. One of unknown length could hold any. */
type Bound<Names extends readonly string[]> = number extends Names["length"]
  ? string
  : { [K in keyof Names]: string extends Names[K] ? never : Names[K] }[number];

/** Within a lambda, a variable whose name the checker does not know could be a parameter. */
type Unbound<All, Names> = All extends [unknown, unknown, infer Name]
  ? string extends Name
    ? never
    : Name extends Names
      ? never
      : All
  : never;

type NeedsOf<E extends Expr, Around extends 0[]> = E extends unknown
  ? string extends E["tag"]
    ? Open
    : [ListOf<E>] extends [never]
      ? Need<E["value"]>
      : Around["length"] extends 8
        ? Open
        : Unbound<Needs<E["children"][1], [...Around, 0]>, Bound<ListOf<E>["names"]>>
  : never;

type Below<E extends Expr> = E extends unknown
  ? string extends E["tag"]
    ? never
    : [ListOf<E>] extends [never]
      ? E["children"][number]
      : never
  : never;

/** One level of the tree at a time, in a loop that the checker runs on no stack. A recursive type uses up the levels. */
type Needs<Level extends Expr, Around extends 0[] = [], Found = never, Passed extends 0[] = []> = [
  Level["tag"],
] extends [never]
  ? Found
  : Passed["length"] extends 300
    ? Found | Open
    : Needs<Below<Level>, Around, Found | NeedsOf<Level, Around>, [...Passed, 0]>;

type ArgumentAt<All, Index> = [Extract<All, [Index, unknown, unknown]>] extends [never]
  ? unknown
  : [Extract<All, [Index, unknown, unknown]>[1]] extends [(argument: infer T) => void]
    ? T
    : unknown;

type Listed<All, Left, Args extends unknown[] = []> = [Left] extends [never]
  ? Args
  : Args["length"] extends 16
    ? Args
    : Listed<All, Exclude<Left, Args["length"]>, [...Args, ArgumentAt<All, Args["length"]>]>;

type KnownIndexes<All> = All extends [infer Index, unknown, unknown] ? (number extends Index ? never : Index) : never;

type ArgumentsFor<All> = [...Listed<All, KnownIndexes<All>>, ...unknown[]];

/** In the default context, the arguments that the tree's placeholders read. Another context may state its own. */
export type ArgumentsIn<C, E extends Expr> = ListFor<E, C>["list"];

// The wrapper lets generic code, where the conditions stay open, pass any arguments.
type ListFor<E extends Expr, C> = E extends unknown
  ? C extends DefaultContext
    ? { list: ArgumentsFor<Needs<E>> }
    : { list: StatedBy<C> }
  : never;

type StatedBy<C> = C extends { readonly "~arguments"?: infer A extends readonly unknown[] } ? [...A] : unknown[];

export type ResultIn<C, E extends Expr> = C extends DefaultContext
  ? ResultOf<E>
  : C extends Context<infer R>
    ? R
    : never;
