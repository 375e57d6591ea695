import { expect, test } from "vitest";
import { check } from "./checker.js";

const SUMS = `
  const Sums = E.defineDomain({ name: "Sums", grammar: E.rec((self) => E.or_(E.terminal(Number), E.plus(self, self))) });
  const small = E.lit(1, Sums).add(2);
  const big = small${".add(small)".repeat(10)};`;

const refusal = (argument, cause) =>
  `Argument of type '${argument}' is not assignable to parameter of type '"${cause}"'.`;

test("a domain's refusal is its cause alone, however big the tree", () => {
  const { errors, hover } = check(`${SUMS}
    big.mul(big);
    big.neg();
    big.add("1");
    E.makeExpr("dice", big);
    big.add(E.lit(1, E.defineDomain({ name: "Other" })));`);
  expect(errors).toEqual([
    refusal("[]", "the domain Sums has no operator multiplies"),
    refusal("[]", "the domain Sums has no operator negate"),
    refusal("[]", "the domain Sums does not allow these operands for plus"),
    refusal('"dice"', "the domain Sums has no operator dice"),
    refusal("[]", "the domains Sums and Other are unrelated"),
  ]);
  expect(hover("small").replaceAll("E.", "")).toBe(
    'Operation<"plus", [Terminal<1, Domain<"Sums">>, Terminal<2, Domain<"Sums">>], number, Domain<"Sums">>',
  );
});

test("a replaced builder, and a stated operand, say what is wrong", () => {
  const { errors } = check(`
    E.lit([1], E.defineDomain({ name: "Lists", methods: { at: (n: number) => n } })).at(E._1);
    E.builderFor<"sin", [number], number>("sin")(E.lit("a"));`);
  expect(errors).toEqual([
    expect.stringContaining("the domain Lists replaces at with a method of its own"),
    expect.stringContaining("child 0 does not give the type that sin takes"),
  ]);
});

test("the branch or the rule with the wrong result is blamed, once", () => {
  const branch = 'E.when(E.plus(self, self), E.constant("a"))';
  const { errors, blamed } = check(`
    E.rec((self: E.Self<number>) => E.or_(E.when(E.terminal(Number), E._value), ${branch}));
    E.rec((self: E.Self<number>) => ${branch});
    E.rules({ Sum: (r: E.Rules<{ Sum: number }>) => E.plus(r.Sum, r.Sum) });`);
  expect(errors).toEqual([
    refusal(
      'Grammar<["node", "plus", [["self", object], ["self", object]]], string>',
      "this branch does not give the result that Self states",
    ),
    refusal("[]", "the grammar does not give the result that Self states"),
    refusal("[]", "the rule Sum does not give the result that Rules states"),
  ]);
  expect(blamed[0]).toBe(branch);
});

test("a result that was not stated, and a child that is no grammar, name the cure", () => {
  const { errors } = check(`
    E.plus(Number, Number);
    E.rec((self) => E.when(E.negate(self), E.call((a) => a + 1, E.call(self, E._left))));
    E.rules({ A: (r) => E.when(E.negate(r.A), E.call((a) => Math.abs(a), E.call(r.A, E._left))) });`);
  expect(errors[0]).toBe(
    refusal("NumberConstructor", "a child is a grammar: to match a value or a class, write terminal(Number)"),
  );
  expect(errors).toContainEqual(expect.stringContaining("state the result, as in rec((self: Self<number>) => …)"));
  expect(errors).toContainEqual(expect.stringContaining("state each rule's result, as in (r: Rules<{ Sum: number }>)"));
  expect(errors.filter(({ length }) => length > 300)).toEqual([]);
});

test("rules know each other where an implicit any is allowed", () => {
  const { errors } = check("E.rules({ A: (r) => E.negate(r.B) });", { noImplicitAny: false });
  expect(errors).toEqual([expect.stringContaining("Property 'B' does not exist")]);
});
