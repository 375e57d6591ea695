import type { ExprIn } from "espalier";
import { expectTypeOf, test } from "vitest";
import { type Maps, mapOf } from "./map-builder.js";

test("the Map has the types of the keys and the values", () => {
  expectTypeOf(mapOf.call("a", 1).call("b", 2).toMap()).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(mapOf.call(1, new Date()).call("b", true).toMap()).toEqualTypeOf<Map<string | number, Date | boolean>>();
  // @ts-expect-error a key with no value
  mapOf.call("a");
});

test("a chain that is built in a loop may hold anything", () => {
  let chain: ExprIn<typeof Maps> = mapOf;
  for (const key of [1, 2]) chain = chain.call(key, key);
  expectTypeOf(chain.toMap()).toEqualTypeOf<Map<unknown, unknown>>();
});
