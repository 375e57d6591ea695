import { lit, parse, ref, variable } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matched, textOf } from "./actions.js";
import * as x from "./patterns.js";
import { regex } from "./regex.js";

const { action, sequence, either, oneOrMore, zeroOrMore, mark, markAs, digit, word } = x;
const note = (what = matched) => variable("log").get("push").call(what);

function logOf(pattern, text, method = "match") {
  const log = [];
  regex(pattern).let({ log })[method](text);
  return log;
}

test("an action runs for every round of a repeat, and sees that round's marks", () => {
  const store = variable("result")
    .at(textOf("key"))
    .assign(lit(Number).call(textOf(2)));
  const pair = action(sequence(markAs("key", oneOrMore(word)), "=>", mark(oneOrMore(digit))), store);
  const pairs = regex(sequence(pair, zeroOrMore(sequence(" ", regex(pair)))));
  const [first, second] = [{}, {}];
  pairs.let({ result: first }).match("aaa=>1 bbb=>23 ccc=>456");
  pairs.let({ result: second }).match("z=>0");
  expect([first, second]).toEqual([{ aaa: 1, bbb: 23, ccc: 456 }, { z: 0 }]);
});

test("actions run only once the whole match has succeeded, and only those on its way", () => {
  const digits = oneOrMore(action(digit, note()));
  expect(logOf(sequence(digits, "!"), "123?")).toEqual([]);
  expect(logOf(sequence(digits, digit), "123")).toEqual(["1", "2"]);
  expect(logOf(either(action("a", note()), action("ab", note())), "ab")).toEqual(["ab"]);
  expect(logOf(sequence(x.notFollowedBy(sequence(digits, "!")), digit), "1")).toEqual([]);
  expect(logOf(action(sequence(digits, "!"), note()), "12!")).toEqual(["1", "2", "12!"]);
  expect(logOf(digits, "12 34", "search")).toEqual(["1", "2"]);
});

test("a variable is the bound object's property, and a cell needs no let", () => {
  const [counts, cell] = [{ sum: 0 }, ref("")];
  const adding = regex(action(action(digit, parse("sum += step")), cell.addAssign(matched)));
  expect(adding.let({ step: 1 }).let(counts).let({ step: 10 }).replace("1a2", "_")).toBe("_a_");
  expect([counts, cell.value.current]).toEqual([{ sum: 20 }, "12"]);
});

test("a nested regex keeps its own bindings, and gets the rest from the regex around it", () => {
  const log = [];
  const named = regex(action(digit, note(variable("name"))));
  regex(sequence(named.let({ name: "inner" }), named))
    .let({ log, name: "outer" })
    .match("12");
  expect(log).toEqual(["inner", "outer"]);
});

test("mistakes are refused by name, and an unbound variable before any action runs", () => {
  const log = [];
  const two = regex(sequence(action("a", note()), action("b", parse("count++")))).let({ log });
  expect(() => two.match("ab")).toThrow("variable count, which is not bound");
  expect(log).toEqual([]);
  expect(() => logOf(action("a", note(textOf("key"))), "a")).toThrow("no mark key");
  expect(() => action("a", () => 1)).toThrow("An action is an expression");
});

test("a repeat may be long, and so may a run of alternatives", () => {
  expect(logOf(oneOrMore(action(digit, note())), "7".repeat(20_000))).toHaveLength(20_000);
  const words = Array.from({ length: 10_000 }, (_, n) => `w${n}`).reduce((all, one) => either(all, one));
  expect(logOf(action(words, note()), "w9999")).toEqual(["w9999"]);
});

test("an action sees the marks that the RegExp found", () => {
  const atoms = ["a", "ab", "A", "😀", x.any, word, x.notSet("a"), sequence(x.lineEnd), sequence(x.wordBoundary)];
  const wrappers = [
    ...[x.optional, zeroOrMore, oneOrMore, mark, mark, (p) => x.repeat(p, 2)],
    ...[(p) => x.lazy(x.repeat(p, 1, 3)), (p) => x.lazy(zeroOrMore(p))],
    ...[x.followedBy, x.notFollowedBy, x.precededBy, x.notPrecededBy].map((look) => (p) => sequence(look(p))),
  ];
  const { pattern: patterns } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(...atoms, x.backReference(1)),
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...wrappers), tie("pattern")).map(([wrap, p]) => wrap(p)) },
      fc.tuple(fc.constantFrom(sequence, either), tie("pattern"), tie("pattern")).map(([join, p, q]) => join(p, q)),
    ),
  }));
  const texts = fc.string({ unit: fc.constantFrom(..."aaAb \n😀"), maxLength: 6 });
  const property = fc.property(patterns, texts, fc.boolean(), (pattern, text, ignoreCase) => {
    const whole = sequence(mark(x.optional(word)), pattern);
    const { size } = regex(x.optional(sequence(whole, "!"))).match("");
    const notes = Array.from({ length: size }, (_, n) => note(textOf(n)));
    const log = [];
    const acting = regex(
      notes.reduce((p, each) => action(p, each), whole),
      { ignoreCase },
    ).let({ log });
    const results = [...acting.searchAll(text), acting.match(text) ?? []];
    expect(log).toEqual(results.flatMap((result) => [...result].map((each) => each.text)));
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
});
