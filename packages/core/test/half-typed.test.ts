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

test.each(["{ qty }", "{ a, b }", "[{ a }, { a, b: 1 }]"])("the shorthand in %s is no error", (text) => {
  expect(parsePartial(text).errors).toEqual([]);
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

/** Checks a tolerant reading against the strict one, and says whether the text is good. */
function agrees(text, options) {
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
  return errors.length === 0;
}

test.each([[undefined], [Policy], [Fields]])(
  "any text gives a tree with spans, all its tokens, and an error where parse has one: %#",
  (syntax) => {
    const options = { syntax, lambdas: true, captures: syntax === Policy };
    const piece = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...PIECES) },
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const texts = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(""));
    fc.assert(
      fc.property(texts, (text) => void agrees(text, options)),
      { seed: 13, numRuns: 4000 },
    );
  },
);

// Random pieces seldom make good text, so these grow it. Each # is an expression.
const JAVASCRIPT = `a;b;1;.5;'s';null;{};[];{ qty };{ a, b };{ a, k: #, };{ k: #, b };{ [#]: # };{ 1: #, 'k': #, if: # };[#, #,]
  (#);(#, #);f(#, #);#.in;#?.k;#?.[#];#?.(#);#[#];\`t\${#}\${#}\`;\`\`;# + #;# in #;# ** #;# ?? #;# ? # : #;-#;typeof #
  (a = #);a++;(x => #);((x, y) => #);f(() => #);# /* c */`;
const Changed = defineDomain({
  name: "Changed",
  syntax: { literals: [{ pattern: /-?\d+kg/, read: String }] },
  operators: [{ tag: "let", form: "let <name> := _ in _", precedence: 2 }],
});

test.each([
  [undefined, JAVASCRIPT],
  [Changed, `${JAVASCRIPT};-2kg;#-2kg;(let x := # in #)`],
  [Policy, 'a;-1;1u;"s";`x-y`;.a;{};(#);#-1;#.if;#.f(#);#[#];f();[#, #,];{#: #,};# ? # : #;# in #;!#;# || #'],
  [Fields, "a;{a b};1.5;(#);#%;not #;# NOT IN [#];(# = #);# and #;#.{a b};f(#, {a b} => #);f((x, y) => #);# ?? #"],
])("good text is read as parse reads it, and so is each text on the way to typing it: %#", (syntax, grammar) => {
  const options = { syntax, lambdas: true };
  const forms = grammar.split(/;|\n */);
  const leaves = forms.filter((form) => !form.includes("#"));
  let good = 0;
  const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
    const pick = (choices) => choices[numbers.next().value % choices.length];
    const grow = (depth) => pick(depth > 0 ? forms : leaves).replaceAll("#", () => grow(depth - 1));
    const text = grow(3);
    if (agrees(text, options)) good++;
    const cut = numbers.next().value % text.length;
    agrees(text.slice(0, cut), options);
    agrees(text.slice(0, cut) + pick(["", ...PIECES]) + text.slice(cut + 1), options);
  });
  fc.assert(property, { seed: 13, numRuns: 1000, endOnFailure: true });
  expect(good).toBeGreaterThan(700);
});
