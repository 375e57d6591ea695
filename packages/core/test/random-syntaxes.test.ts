import { defineDomain, equals, lambda, lit, makeExpr, parse, parsePartial, print, tokenize, variable } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";

/** Forms, with a capital for each word, and the children that each may have: `_` for an operand, `n` for a name and `v` for a variable. */
const OUTLINES = [
  ["_ A _", "__"],
  ["_ A _", "__"],
  ["A _", "_"],
  ["_ A", "_"],
  ["_ A B", "_"],
  ["_ A B _", "__"],
  ["_ A _ B _", "___"],
  ["_ A _ {B _}?", "__", "___"],
  ["A _ B _ {C _}?", "__", "___"],
  ["A _ B", "_"],
  ["A {_}B+ C", "_", "___"],
  ["_ A {_}B* C", "_", "__", "___"],
  ["_ {A _}+", "__", "____"],
  ["A {B _ C _}+ {A _}? B", "__", "___", "____"],
  ["_ A <name>", "_n"],
  ["A <name> B _", "n_"],
  ["A <variable> B _ C _", "v__"],
  ["_ A {<variable>}B+ C", "_v", "_vv"],
];
const WORDS = ["+", "-", "--", "+-", "<", "|", "||", "[", "]", ",", ".", "and", "not", "of", "end"];

const operator = fc.record({
  outline: fc.constantFrom(...OUTLINES),
  words: fc.array(fc.constantFrom(...WORDS), { minLength: 3, maxLength: 3 }),
  precedence: fc.constantFrom(2, 5, 5, 9, 17),
  innerPrecedence: fc.constantFrom(undefined, undefined, undefined, 5, 9),
  associativity: fc.constantFrom("left", "right", "none"),
});

const literals = [
  { pattern: /-?\d+(?:\.\d+)?/, read: Number, write: String },
  { pattern: /'[^']*'/, read: (text) => variable(text.slice(1, -1)), write: (v) => `'${v.name}'` },
];

/** A domain with as many of the operators as can be told apart, and those operators. */
function languageOf(wanted) {
  const syntax = { base: "none", ignoreCase: true, literals, lambda: ["<name> => _", "fn {<name>},* : _"] };
  const operators = [];
  const kinds = [];
  let domain = defineDomain({ name: "Random", syntax });
  for (const [
    index,
    {
      outline: [text, ...places],
      words,
      ...binding
    },
  ] of wanted.entries()) {
    const declared = {
      tag: `t${index}`,
      form: text.replace(/[ABC]/g, (letter) => words["ABC".indexOf(letter)]),
      ...binding,
    };
    try {
      domain = defineDomain({ name: "Random", syntax, operators: [...operators, declared] });
    } catch (error) {
      if (error.code !== "INVALID_ARGUMENT") throw error;
      continue;
    }
    operators.push(declared);
    kinds.push(...places.map((each) => [declared.tag, each]));
  }
  return { domain, operators, kinds };
}

function treesOf(kinds) {
  const names = fc.constantFrom("a", "b", "end", "x y");
  const leaves = fc.oneof(
    names.map(variable),
    fc.constantFrom(1, -2, 0.5).map((n) => lit(n)),
  );
  return fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.tuple(fc.uniqueArray(names, { maxLength: 2 }), tie("tree")).map((parts) => lambda(...parts)),
      ...kinds.map(([tag, places]) =>
        fc
          .tuple(...[...places].map((place) => ({ n: names, v: names.map(variable) })[place] ?? tie("tree")))
          .map((all) => makeExpr(tag, ...all)),
      ),
    ),
  })).tree;
}

/** The text without each of its pairs of parentheses in turn. */
function* withOnePairLess(text) {
  const opened = [];
  for (const { 0: mark, index } of text.matchAll(/[()]/g)) {
    if (mark === "(") opened.push(index);
    else {
      const start = opened.pop();
      yield `${text.slice(0, start)} ${text.slice(start + 1, index)} ${text.slice(index + 1)}`;
    }
  }
}

test("in a random syntax, a random tree is printed as text that reads back equal, with no parentheses to spare", () => {
  let printed = 0;
  const property = fc.property(fc.array(operator, { minLength: 2, maxLength: 8 }), fc.nat(), (wanted, seed) => {
    const { domain, operators, kinds } = languageOf(wanted);
    for (const tree of fc.sample(treesOf(kinds), { seed, numRuns: 15 })) {
      const text = print(tree, { syntax: domain });
      const about = `${text} in ${JSON.stringify(operators)}`;
      expect(() => parse(text, { syntax: domain }), about).not.toThrow();
      expect(equals(parse(text, { syntax: domain }), tree), about).toBe(true);
      for (const shorter of withOnePairLess(text)) {
        const partial = parsePartial(shorter, { syntax: domain });
        expect(partial.errors.length === 0 && equals(partial.tree, tree), about).toBe(false);
      }
      printed += tokenize(text, { syntax: domain }).length;
    }
  });
  fc.assert(property, { seed: 13, numRuns: 400 });
  expect(printed).toBeGreaterThan(50_000);
});

test("in a random syntax, any text is read tolerantly, with an error where parse has one", () => {
  const texts = fc.array(fc.constantFrom(...WORDS, "(", ")", "a", "1", "=>", "fn", ":", "'"), { maxLength: 10 });
  const property = fc.property(fc.array(operator, { maxLength: 8 }), fc.nat(), (wanted, seed) => {
    const options = { syntax: languageOf(wanted).domain };
    for (const words of fc.sample(texts, { seed, numRuns: 30 })) {
      const text = words.join(" ");
      const { tree, errors } = parsePartial(text, options);
      if (errors.length > 0) expect(() => parse(text, options), text).toThrow();
      else expect(equals(tree, parse(text, options)), text).toBe(true);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 200 });
});
