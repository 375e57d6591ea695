import { expectTypeOf, test } from "vitest";
import { sqrt, vector } from "./vectors.js";

test("the grammar is checked at compile time", () => {
  const a = vector(new Float64Array(1));
  expectTypeOf(sqrt(a.add(1)).mul(a).sum()).toEqualTypeOf<number>();
  // @ts-expect-error a string is no operand
  a.add("1");
  // @ts-expect-error vectors have no shift
  a.shl(1);
  // @ts-expect-error a sum is no target
  a.add(1).assign(a);
});
