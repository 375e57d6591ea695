import { runInNewContext } from "node:vm";
import {
  _,
  _envVar,
  asEnv,
  callableContext,
  compile,
  convertibleTo,
  defaultContext,
  edit,
  equals,
  evaluate,
  exact,
  fromJSON,
  lit,
  matches,
  parse,
  print,
  rules,
  sandboxContext,
  substitute,
  switch_,
  terminal,
  toJSON,
} from "espalier";
import { expect, test } from "vitest";
import { refusal } from "./refusal.js";

/** The value of some code, in a realm of its own. */
const foreign = (code, names = {}) => runInNewContext(`(${code})`, names);

const VALUES = [
  ["new Date(5)", new Date(5)],
  ["/a/g", /a/g],
  ["new Map([[1, [2]]])", new Map([[1, [2]]])],
  ["new Set([1])", new Set([1])],
  ["[1, { a: new Date(5) }]", [1, { a: new Date(5) }]],
  ["{ a: [1] }", { a: [1] }],
];

test.each(VALUES)("%s is shown as from this realm, and matches its class", (code, local) => {
  const leaf = lit(foreign(code));
  expect(print(leaf)).toBe(print(lit(local)));
  const Class = local.constructor;
  for (const pattern of [Class, Object, exact(Class), convertibleTo(Class)]) {
    expect(matches(leaf, terminal(pattern))).toBe(true);
  }
  expect(matches(lit(local), terminal(foreign(Class.name)))).toBe(true);
  expect(matches(leaf, terminal(Error))).toBe(false);
});

test("a class is told by more than its name", () => {
  const Impostor = foreign("class Date {}");
  expect(matches(lit(new Impostor()), terminal(Date))).toBe(false);
  expect(matches(lit(new Date()), terminal(Impostor))).toBe(false);
  expect(matches(lit(foreign("Object.create({ constructor: Date })")), terminal(Date))).toBe(false);
  const later = lit(foreign("new (class extends Date {})()"));
  expect([matches(later, terminal(Date)), matches(later, terminal(exact(Date)))]).toEqual([true, false]);
});

test("patterns, cases, rules and environments may come from another realm", () => {
  expect(matches(lit(1), terminal(foreign("Number")))).toBe(true);
  expect(matches(lit("1"), terminal(convertibleTo(foreign("Number"))))).toBe(true);
  expect(matches(lit(foreign("() => 1")), terminal(Function))).toBe(true);
  expect(matches(lit({ unit: "kg", n: 1 }), terminal(foreign('{ unit: "kg" }')))).toBe(true);
  for (const cases of ["{ terminal: _ }", 'new Map([["terminal", _]])']) {
    expect(matches(lit(1), switch_(foreign(cases, { _ })))).toBe(true);
  }
  expect(matches(lit(1), rules(foreign("{ Any: () => _ }", { _ })).Any)).toBe(true);
  expect(_envVar("k")(lit(1), undefined, asEnv(foreign("{ k: 2 }")))).toBe(2);
});

test("an edit copies another realm's data, and knows its promises", () => {
  const held = foreign("{ list: [1], rates: new Map([[1, 2]]) }");
  const edited = edit(lit(held), ({ value }) => void value.list.push(value.rates.get(1)));
  expect([[...held.list], [...edited.value.list]]).toEqual([[1], [1, 2]]);
  expect(refusal(() => edit(parse("a"), foreign("async () => {}")))).toMatch(/cannot be async/);
});

test.each(VALUES)("%s is compared, matched and stored as from this realm", (code, local) => {
  const leaf = lit(foreign(code));
  expect([equals(leaf, lit(local)), equals(lit(local), leaf)]).toEqual([true, true]);
  expect(VALUES.filter(([, other]) => equals(leaf, lit(other)))).toHaveLength(1);
  expect([matches(leaf, terminal(local)), matches(lit(local), terminal(foreign(code)))]).toEqual([true, true]);
  expect(toJSON(leaf)).toEqual(toJSON(lit(local)));
  expect(equals(fromJSON(foreign(JSON.stringify(leaf))), leaf)).toBe(true);
});

test.each(["new (class extends Date {})(5)", "new (class Unit {})()", "Object.assign(new Map(), { a: 1 })"])(
  "%s is no more storable than from this realm",
  (code) => {
    expect(refusal(() => toJSON(lit(foreign(code))))).toMatch(/^NOT_STORABLE/);
  },
);

test("substitute takes another realm's Map, array and object", () => {
  const bindings = ['new Map([["_1", 2]])', "[2]", "{ _1: 2 }"];
  expect(bindings.map((code) => print(substitute(parse("-_1"), foreign(code))))).toEqual(
    Array(3).fill(print(lit(2).neg())),
  );
});

test("the sandbox converts another realm's plain dates, and no other object", () => {
  const isLater = compile(parse("b - a > 1"), sandboxContext(foreign("{}")));
  expect(isLater(foreign("{ a: new Date(1), b: new Date(5) }"))).toBe(true);
  for (const code of ["new (class extends Date {})(5)", "{ valueOf: () => 5 }", "[5]"]) {
    expect(refusal(() => isLater({ a: 1, b: foreign(code) }))).toMatch(/^SANDBOX_VIOLATION/);
  }
});

test("callableContext takes another realm's handlers", () => {
  expect(evaluate(parse("2 + 3"), callableContext(foreign("{ plus: (ev, a, b) => ev(a) * ev(b) }")))).toBe(6);
});

test("what another realm's objects inherit is no variable", () => {
  expect(refusal(() => evaluate(parse("toString"), defaultContext, foreign("{}")))).toMatch(/^MISSING_VARIABLE/);
});
