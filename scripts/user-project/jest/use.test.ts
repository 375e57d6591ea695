import { compile, edit, isExpr, matches, parse, plus, print, terminal } from "espalier";
import { lit } from "espalier/core";
import { required } from "./entry-points";

test("a tree is built, matched, compiled and edited, with its types", () => {
  const sum = lit(1).add(2);
  const isSum: true = matches(sum, plus(terminal(Number), terminal(Number)));
  const three: number = compile(sum)();
  const edited = edit(parse("a - b"), (draft) => void draft.children.reverse());
  expect([isExpr(sum), isSum, three, print(edited)]).toEqual([true, true, 3, "b - a"]);
});

test.each(Object.entries(required))("%s loads", (_specifier, entry) => {
  expect(Object.keys(entry)).not.toEqual([]);
});
