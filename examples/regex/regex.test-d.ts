import { expectTypeOf, test } from "vitest";
import { matched } from "./actions.js";
import { action, digit, markAs, optional, sequence } from "./patterns.js";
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

test("an action, let and a format's function keep the names", () => {
  const acting = regex(action(markAs("a", digit), matched)).let({});
  expectTypeOf(acting).toEqualTypeOf<Regex<"a">>();
  // @ts-expect-error a misspelt name
  acting.search("")?.format((result) => result.get("b").text);
});
