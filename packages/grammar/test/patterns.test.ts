import { lit, matches, terminal } from "espalier";
import { P } from "ts-pattern";
import { expect, test } from "vitest";

class Unit {
  constructor(name) {
    this.name = name;
  }
}

test.each([
  ["a date", (n) => new Date(n)],
  ["a regular expression", (n) => new RegExp(`a{${n}}`)],
  ["a map", (n) => new Map([["n", n]])],
  ["a set", (n) => new Set([n])],
  ["an instance with keys", (n) => new Unit(n)],
  ["a date within an instance", (n) => new Unit(new Date(n))],
])("%s within a pattern fits an equal value, and no other", (_name, make) => {
  for (const around of [(at) => ({ at }), (at) => [at], (at) => ({ a: [{ at }] })]) {
    const verdicts = [make(2), make(1), {}].map((value) => matches(lit(around(value)), terminal(around(make(2)))));
    expect(verdicts).toEqual([true, false, false]);
  }
});

test("an instance that shows nothing of its content fits itself alone", () => {
  const [a, b] = [new URL("https://a.example"), new URL("https://b.example")];
  expect([a, b].map((url) => matches(lit({ url }), terminal({ url: a })))).toEqual([true, false]);
});

test("ts-pattern's own patterns work beside them", () => {
  const Entry = terminal({ at: new Date(2), note: P.string.optional(), list: [new Date(2), ...P.array(P.number)] });
  const verdicts = [1, "1"].map((item) => matches(lit({ at: new Date(2), list: [new Date(2), 1, item] }), Entry));
  expect(verdicts).toEqual([true, false]);
});
