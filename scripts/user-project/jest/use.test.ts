import { compile, edit, isExpr, matches, parse, plus, print, terminal } from "espalier";
import { defineChecker, types } from "espalier/checker";
import { lit } from "espalier/core";
import { defineFormulas, types as fieldTypes } from "espalier/formulas";
import { required } from "./entry-points";

test("a tree is built, matched, compiled and edited, with its types", () => {
  const sum = lit(1).add(2);
  const isSum: true = matches(sum, plus(terminal(Number), terminal(Number)));
  const three: number = compile(sum)();
  const edited = edit(parse("a - b"), (draft) => void draft.children.reverse());
  expect([isExpr(sum), isSum, three, print(edited)]).toEqual([true, true, 3, "b - a"]);
});

test("a text is checked, and a formula computes in decimals", () => {
  const { problems } = defineChecker({ variables: { price: types.number } }).check("prise");
  const tripled = defineFormulas({ fields: { price: fieldTypes.decimal } }).compile("price * 3");
  expect([problems.length, String(tripled({ price: "0.1" }))]).toEqual([1, "0.3"]);
});

test.each(Object.entries(required))("%s loads", (_specifier, entry) => {
  expect(Object.keys(entry)).not.toEqual([]);
});
