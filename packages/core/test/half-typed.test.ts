import { defineDomain, isMissing, ParseError, parse, parsePartial, spanOf, terminal, tokenize, walk } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Fields, Policy, shape } from "./languages.js";

test.each([
  ["", "missing", 1],
  ["a +", "plus(a missing)", 1],
  ["a.", "member(a )", 1],
  ["f(a, [1, (b", "function(f a arrayLiteral(1 b))", 1],
  ["sum(items, i => i.", "function(sum items lambda((i) member(i )))", 1],
  ["sum(items, i => i.) * 2", "multiplies(function(sum items lambda((i) member(i ))) 2)", 1],
  ["f(a, , b)", "function(f a missing b)", 1],
  ["Unit Net Price * 2", "multiplies(Unit 2)", 1],
  ["a # b + c", "plus(a c)", 1],
  ["f([a, b) + c", "plus(function(f arrayLiteral(a b)) c)", 1],
  ["a not", "notIn(a missing)", 1],
  ["a + {Unit Pr", "plus(a missing)", 1],
  [
    "f(a +) + b * c + g(*)",
    "plus(plus(function(f plus(a missing)) multiplies(b c)) function(g multiplies(missing missing)))",
    2,
  ],
  ["a + b", "plus(a b)", 0],
])("%j is read as %s", (text, tree, count) => {
  const partial = parsePartial(text, { syntax: Fields });
  expect([shape(partial.tree), partial.errors.length]).toEqual([tree, count]);
});

test("what is missing has an empty span where it belongs", () => {
  const operand = parsePartial("a + ").tree.children[1];
  expect([isMissing(operand), spanOf(operand)]).toMatchObject([true, { start: 4, end: 4 }]);
  expect(spanOf(parsePartial("a. + 1").tree.children[0].children[1])).toMatchObject({ start: 2, end: 2 });
  expect(isMissing(parse("missing"))).toBe(false);
});

test("a domain's grammar does not stop it", () => {
  const domain = defineDomain({ name: "Leaves", grammar: terminal(Number) });
  expect(parsePartial("a +", { domain }).tree.tag).toBe("plus");
});

test.each([
  [
    undefined,
    "f(1, 'a') + `x${null}` /* c */ §",
    "name punctuation number punctuation string punctuation operator string string literal string string comment invalid",
  ],
  [Policy, "a.in in [-1-1] // c", "name operator name keyword punctuation number operator number punctuation comment"],
  [Fields, "={a b} AND x => {c", "comment name keyword name operator invalid"],
])("tokens have kinds: %# %s", (syntax, text, kinds) => {
  expect(tokenize(text, { syntax }).map((token) => token.kind)).toEqual(kinds.split(" "));
});

test.each([
  ["(".repeat(100_000)],
  ["§".repeat(100_000)],
  ["a b ".repeat(100_000)],
  ["{\n".repeat(100_000)],
  [" ".repeat(1_000_001)],
])("a huge bad text gives a few errors: %#", (text) => {
  const { length } = parsePartial(text, { syntax: Fields }).errors;
  expect(length > 0 && length <= 100).toBe(true);
  expect(tokenize(text, { syntax: Fields }).at(-1).end).toBe(text.length);
});

const PIECES = [
  ..."()[]{},.:?+-*=<!`'\"\\$§%^\n ",
  " ",
  "a",
  "b ",
  "1",
  "1u",
  "=>",
  "?.",
  "${",
  "in ",
  "not ",
  "if ",
  "//",
  "/*",
  "...$r",
];

test.each([[undefined], [Policy], [Fields]])(
  "any text gives a tree with spans, all its tokens, and an error where parse has one: %#",
  (syntax) => {
    const options = { syntax, lambdas: true, captures: syntax === Policy };
    const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(""));
    const property = fc.property(texts, (text) => {
      const { tree, errors } = parsePartial(text, options);
      if (errors.length === 0) expect(shape(tree)).toBe(shape(parse(text, options)));
      else expect(() => parse(text, options)).toThrow(ParseError);
      for (const node of walk(tree)) {
        const { start, end } = spanOf(node);
        expect(start <= end && end <= text.length).toBe(true);
        for (const child of node.children) expect(spanOf(child).start >= start && spanOf(child).end <= end).toBe(true);
      }
      let offset = 0;
      for (const { start, end } of [...tokenize(text, options), { start: text.length, end: Infinity }]) {
        expect(start >= offset && end > start && text.slice(offset, start).trim() === "").toBe(true);
        offset = end;
      }
    });
    fc.assert(property, { seed: 13, numRuns: 4000 });
  },
);
