import { expect, test } from "vitest";
import { mapOf } from "./map-builder.js";

test("the calls become entries, in order, and a later key wins", () => {
  expect([...mapOf.call("b", 1).call("a", 2).call("b", 3).toMap()].flat()).toEqual(["b", 3, "a", 2]);
});

test("each fold makes a new Map", () => {
  const start = mapOf.call(1, 1);
  expect([start.call(2, 2).toMap().size, start.toMap().size, mapOf.toMap().size]).toEqual([2, 1, 0]);
});

test("a chain may be long", () => {
  let chain = mapOf;
  for (let key = 0; key < 20_000; key++) chain = chain.call(key, key);
  expect(chain.toMap().size).toBe(20_000);
});

test("a call needs a key and a value", () => {
  expect(() => mapOf.call("a")).toThrow("function with 3 children");
});
