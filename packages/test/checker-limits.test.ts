import { expect, test } from "vitest";
import { check } from "./checker.js";

const SUMS = `
  const Sum = E.rec((self) => E.or_(E.terminal(Number), E.plus(self, self), E.negate(self)));
  const Sums = E.defineDomain({ name: "Sums", grammar: Sum });`;

test("Matches is exact to a depth of 50, and then gives way to boolean", () => {
  const chains = [25, 50, 80, 200].flatMap((depth) => [
    `const good${depth} = E.matches(E.lit(1)${".add(1)".repeat(depth)}, Sum);`,
    `const bad${depth} = E.matches(E.lit("1")${".add(1)".repeat(depth)}, Sum);`,
  ]);
  const { errors, hover } = check(SUMS + chains.join("\n"));
  expect(errors).toEqual([]);
  expect(["good25", "bad25", "good50", "bad50"].map(hover)).toEqual(["true", "false", "true", "false"]);
  expect(["good80", "bad80", "good200", "bad200"].map(hover)).toEqual(Array(4).fill("boolean"));
});

test("a chain of 200 calls keeps its types, in a domain too", () => {
  const chain = ".add(1).neg()".repeat(100);
  const { errors, hover } = check(`${SUMS}
    const plain = E.evaluate(E.arg<number>(0)${chain}, E.defaultContext, 1);
    const tag = E.lit(1, Sums)${chain}.tag;
    E.lit(1, Sums)${chain}.add("1");`);
  expect([hover("plain"), hover("tag")]).toEqual(["number", '"negate"']);
  expect(errors).toEqual([expect.stringContaining("does not allow these operands for plus")]);
});

test("a grammar of 50 alternatives is decided", () => {
  const alternatives = Array.from({ length: 49 }, (_, n) => `E.binaryExpr("op${n}", self, self)`);
  const { errors, hover } = check(`
    const Wide = E.rec((self) => E.or_(${alternatives}, E.terminal(Number)));
    const good = E.matches(E.makeExpr("op48", E.makeExpr("op0", 1, 2), 3), Wide);
    const bad = E.matches(E.makeExpr("op48", E.makeExpr("op49", 1, 2), 3), Wide);`);
  expect([errors, hover("good"), hover("bad")]).toEqual([[], "true", "false"]);
});

test("a domain's compile errors say what is wrong", () => {
  const { errors } = check(
    `${SUMS} E.lit(1, Sums).mul(2); E.lit(1, Sums).add("2"); E.makeExpr("dice", E.lit(1, Sums));`,
  );
  expect(errors).toEqual([
    expect.stringContaining("the domain Sums has no operator multiplies"),
    expect.stringContaining("the domain Sums does not allow these operands for plus"),
    expect.stringContaining("the domain Sums has no operator dice"),
  ]);
});

test("a hover on a small expression is readable", () => {
  expect(check("const e = E._1.add(2);").hover("e").replaceAll("E.", "")).toBe(
    'Operation<"plus", [Argument<unknown, 0>, Terminal<2, DefaultDomain>], string | number, DefaultDomain>',
  );
});
