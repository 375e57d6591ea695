import { expectTypeOf, test } from "vitest";
import { digit, markAs, optional, sequence } from "./patterns.js";
import { type Regex, regex } from "./regex.js";

test("a result knows the names of its own marks", () => {
  const inner = regex(markAs("inner", digit));
  const outer = regex(sequence("x", markAs("a", optional(markAs("b", digit))), inner, digit));
  expectTypeOf(outer).toEqualTypeOf<Regex<"a" | "b">>();
  outer.search("")?.get("b");
  // @ts-expect-error a misspelt name
  outer.search("")?.get("c");
  // @ts-expect-error a nested regex keeps its marks to itself
  outer.search("")?.get("inner");
});
