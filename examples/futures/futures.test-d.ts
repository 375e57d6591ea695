import type { ExprIn } from "espalier";
import { expectTypeOf, test } from "vitest";
import { type Futures, future } from "./futures.js";

const count = future(Promise.resolve(1));
const name = future(Promise.resolve("a"));
const flags = future(Promise.resolve([true]));

test("and joins the results' types, and or gives either's", () => {
  expectTypeOf(count.results()).toEqualTypeOf<Promise<[number]>>();
  expectTypeOf(count.and(name.and(flags)).results()).toEqualTypeOf<Promise<[number, string, boolean[]]>>();
  expectTypeOf(count.or(name).and(Promise.resolve(1n)).results()).toEqualTypeOf<
    Promise<[number, bigint] | [string, bigint]>
  >();
});

test("a group that is built in a loop gives any results", () => {
  let group: ExprIn<typeof Futures> = count;
  for (const next of [name, name]) group = group.and(next);
  expectTypeOf(count.and(group).results()).toEqualTypeOf<Promise<[number, ...unknown[]]>>();
});
