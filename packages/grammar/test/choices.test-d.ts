import { _data, constant, if_, lit, matches, otherwise, switch_, terminal, when } from "espalier";
import { expectTypeOf, test } from "vitest";

test("a choice gives what its branches give, be they grammars or transforms", () => {
  const Mixed = if_(_data, (e) => e.tag, when(terminal(Number), constant(1)));
  expectTypeOf(Mixed(lit(1))).toEqualTypeOf<string | number>();
  expectTypeOf(otherwise(if_(_data, (e) => e.tag))(lit(1))).toEqualTypeOf<string>();
  expectTypeOf(switch_({ a: (e) => e.children.length, b: constant(2) }, _data)(lit(1))).toEqualTypeOf<number>();
  expectTypeOf(matches(lit(1), Mixed)).toEqualTypeOf<boolean>();
});
