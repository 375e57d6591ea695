import { ref } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as x from "./patterns.js";
import { regex } from "./regex.js";

const { sequence, either, optional, oneOrMore, mark, markAs, digit, word } = x;

test("a quantifier covers a whole sequence", () => {
  const code = regex(optional(sequence(either("x", "y"), either("1", "2"))));
  expect(["", "x1", "y2", "x", "2"].map((text) => Boolean(code.match(text)))).toEqual([true, true, true, false, false]);
});

test("match needs the whole text, and backtracks to get it", () => {
  expect(regex(either("a", "ab")).match("ab").get(0).text).toBe("ab");
  expect(regex("a").match("a\n")).toBeUndefined();
});

test("literal text stays literal, in a set too", () => {
  const texts = fc.string({
    unit: fc.oneof(
      fc.string({ unit: "binary-ascii", minLength: 1, maxLength: 1 }),
      fc.constantFrom("😀", "\ud83d", "é"),
    ),
    minLength: 1,
  });
  const property = fc.property(texts, (text) => {
    expect(regex(text).search(`ж${text}ж`).get(0)).toMatchObject({ text, position: 1 });
    expect(
      regex(oneOrMore(x.set(text)))
        .search(`ж${text}ж`)
        .get(0).text,
    ).toBe(text);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
  expect(regex(sequence(mark("a"), x.backReference(1), "0")).match("aa0")).toBeDefined();
});

test("a result has its marks, prefix and suffix", () => {
  const result = regex(
    sequence(markAs("key", oneOrMore(word)), optional(mark("?")), "=", mark(oneOrMore(digit))),
  ).search("[ab=12]");
  expect(result.size).toBe(4);
  expect([...result]).toEqual([
    { matched: true, text: "ab=12", position: 1, length: 5 },
    { matched: true, text: "ab", position: 1, length: 2 },
    { matched: false, text: "", position: -1, length: 0 },
    { matched: true, text: "12", position: 4, length: 2 },
  ]);
  expect(result.get("key")).toEqual(result.get(1));
  expect(result.format("$3$2 $<key> $& $`$' $$1 $")).toBe("12 ab ab=12 [] $1 $");
  expect(() => result.format("$<value>")).toThrow("no mark value");
  expect(result.get(4)).toEqual({ matched: false, text: "", position: -1, length: 0 });
  expect(() => result.get(-1)).toThrow("no mark -1");
});

test("iteration and replacement go through every match", () => {
  const number = regex(mark(oneOrMore(digit)));
  expect([...number.searchAll("a1bc22")].map((each) => each.prefix.text)).toEqual(["a", "bc"]);
  expect(number.replace("a1bc22!", "<$1>")).toBe("a<1>bc<22>!");
  expect(number.replace("a1", ({ size }) => `$&${size}`)).toBe("a$&2");
  expect(number.replace("none", "")).toBe("none");
  expect(regex(optional("b")).replace("😀b", "-")).toBe("-😀--");
});

test("a nested regex keeps its own marks and back-references", () => {
  const doubled = regex(sequence(markAs("char", word), x.backReference(1)));
  const outer = regex(sequence(mark("<"), doubled, doubled, optional(regex("!")), markAs("char", ">")));
  const result = outer.match("<aabb>");
  expect(result.format("$1$2$<char>")).toBe("<>>");
  expect(result.nested.map((each) => [each.regex === doubled, each.get("char").text, each.size])).toEqual([
    [true, "a", 2],
    [true, "b", 2],
  ]);
  expect(outer.match("<abab>")).toBeUndefined();
});

test("ten thousand alternatives, joined one by one, are an ordinary pattern", () => {
  const words = regex(Array.from({ length: 10_000 }, (_, n) => `w${n}`).reduce((all, one) => either(all, one)));
  expect([words.match("w9999")?.size, words.match("w10000")]).toEqual([1, undefined]);
});

test("case, lines and letters", () => {
  expect(regex("é", { ignoreCase: true }).match("É")).toBeDefined();
  expect(regex(sequence(x.lineStart, oneOrMore(x.letter), x.lineEnd)).replace("жé\r\na b\nc", "_")).toBe("_\r\na b\n_");
});

test.each([
  ["found anchor", () => oneOrMore(x.start)],
  ["found terminal", () => x.lazy("a")],
  ["a range from low to high", () => x.range("z", "a")],
  ["one character", () => x.range("ab", "c")],
  ["whole counts", () => x.repeat("a", 3, 2)],
  ["whole counts", () => x.repeat("a", 1.5)],
  ["found sequence", () => x.set(sequence("a", "b"))],
  ["a name of letters", () => markAs("a>", "b")],
  ["found terminal(5)", () => regex(5)],
  ["Two marks are named a", () => regex(either(markAs("a", "1"), markAs("a", "2")))],
  ["ended before it", () => regex(sequence(x.backReference(1), mark("a")))],
  ["ended before it", () => regex(markAs("a", x.backReference("a")))],
  ["cannot recurse", () => sequence("(", () => "later", ")")],
  ["cannot recurse", () => sequence("(", ref("later").value, ")")],
  ["one ignoreCase flag", () => regex(regex("a", { ignoreCase: true }))],
])("nonsense is refused: %s", (message, build) => {
  expect(build).toThrow(message);
});

test("a tree finds what the same pattern finds when it is written directly", () => {
  const atoms = [
    ["a", "a"],
    ["ab", "ab"],
    [".", "\\."],
    [x.any, "[^]"],
    [digit, "\\d"],
    [word, "\\w"],
    [x.space, "\\s"],
    [x.range("a", "c"), "[a-c]"],
    [x.set("-^", digit), "[-^0-9]"],
    [x.notSet("a", x.range("0", "1")), "[^a01]"],
    [sequence(x.start), "^"],
    [sequence(x.end), "$"],
    [sequence(x.wordBoundary), "\\b"],
  ];
  const wrappers = [
    [optional, "(?:%)?"],
    [x.zeroOrMore, "(?:%)*"],
    [oneOrMore, "(?:%)+"],
    [(p) => x.repeat(p, 2), "(?:%){2}"],
    [mark, "(%)"],
    [(p) => x.lazy(x.repeat(p, 1, 3)), "(?:%){1,3}?"],
    [(p) => x.lazy(x.zeroOrMore(p)), "(?:%)*?"],
    [(p) => sequence(x.followedBy(p)), "(?=%)"],
    [(p) => sequence(x.notFollowedBy(p)), "(?!%)"],
    [(p) => sequence(x.precededBy(p)), "(?<=%)"],
    [(p) => sequence(x.notPrecededBy(p)), "(?<!%)"],
  ];
  const { pair: pairs } = fc.letrec((tie) => ({
    pair: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...atoms),
      fc
        .tuple(fc.constantFrom(...wrappers), tie("pair"))
        .map(([[wrap, form], [p, source]]) => [wrap(p), form.replace("%", () => source)]),
      fc.tuple(tie("pair"), tie("pair")).map(([[p, s], [q, t]]) => [sequence(p, q), `(?:${s})(?:${t})`]),
      fc.tuple(tie("pair"), tie("pair")).map(([[p, s], [q, t]]) => [either(p, q), `${s}|${t}`]),
    ),
  }));
  const texts = fc.string({ unit: fc.constantFrom(..."aab1.- \n"), maxLength: 8 });
  const property = fc.property(pairs, texts, ([pattern, source], text) => {
    const wanted = [...text.matchAll(new RegExp(source, "dg"))].map(({ indices }) => [...indices]);
    const placesIn = (result) =>
      [...result].map(({ matched, position, length }) => (matched ? [position, position + length] : undefined));
    expect([...regex(pattern).searchAll(text)].map(placesIn)).toEqual(wanted);
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
});

test("no match starts inside a character", () => {
  expect(regex(x.lineStart).replace("hi 😀", "> ")).toBe("> hi 😀");
  expect(regex(x.lineEnd).replace("😀\n😀", ";")).toBe("😀;\n😀;");
  expect(regex(x.notPrecededBy(x.any)).replace("a😀", "|")).toBe("|a😀");
  expect(regex(x.notFollowedBy(x.any)).search("😀").get(0).position).toBe(2);
  expect(regex(x.notFollowedBy(x.wordBoundary)).replace("😀", "|")).toBe("|😀|");
  expect("hi 😀".replace(new RegExp(regex(x.lineStart).native, "gu"), "> ")).toBe("> hi 😀");
});

test("a format reads numbers as String.replace does", () => {
  const formats = ["costs $5", "$10", "$11", "$12", "$01", "$05", "$012", "$99", "$100", "$1$2", "$$5"];
  for (const marks of [0, 1, 2, 11]) {
    const letters = [..."abcdefghijk".slice(0, marks)];
    const pattern = regex(sequence("-", ...letters.map(mark)));
    const text = `-${letters.join("")}`;
    for (const format of formats) expect(pattern.replace(text, format)).toBe(text.replace(pattern.native, format));
  }
  expect(regex(mark("a")).match("a").format("$0 $001")).toBe("a a");
});

test("a format may be a function of the result", () => {
  const result = regex(sequence("$", markAs("name", oneOrMore(word)))).search("in $home");
  expect(result.format((each) => `$1 ${each.get("name").text.toUpperCase()}`)).toBe("$1 HOME");
});
