import {
  _,
  _left,
  _makeExpr,
  _right,
  _value,
  constant,
  defaultDomain,
  defineDomain,
  lambda,
  lit,
  makeExpr,
  or_,
  otherwise,
  parse,
  passThrough,
  plus,
  print,
  rec,
  spanOf,
  terminal,
  variablesOf,
  walk,
  when,
} from "espalier";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const Time = defineDomain({ name: "Time" });
const Money = defineDomain({ name: "Money" });
const Euros = defineDomain({ name: "Euros", parent: Money });
const Sums = defineDomain({ name: "Sums", grammar: rec((self) => or_(terminal(_), plus(self, self))) });

const homes = [defaultDomain, Time, Money, Euros];

test.each(homes.flatMap((from) => homes.map((to) => [from.name, to.name, from, to])))(
  "from %s, a node is built in %s",
  (_from, _to, from, to) => {
    const e = lit(1, from).add(2);
    const built = [_makeExpr(to, "minus", _right, _left)(e), passThrough(_, to)(e), passThrough(_, to)(e.children[0])];
    expect(built.map(String)).toEqual(["2 - 1", "1 + 2", "1"]);
    expect(built.map(({ domain }) => domain)).toEqual([to, to, to]);
  },
);

test("plain operands become leaves of the domain, and its grammar is checked", () => {
  expect(_makeExpr(Money, "plus", _value, constant(2))(lit(1)).children[1].domain).toBe(Money);
  expect(_makeExpr(Money, "terminal", _value)(lit(1)).domain).toBe(Money);
  expect(refusal(() => _makeExpr(Sums, "minus", _left, _right)(parse("1 + 2")))).toMatch(/^OUTSIDE_DOMAIN/);
  expect(refusal(() => passThrough(_, Sums)(parse("1 - 2")))).toMatch(/^OUTSIDE_DOMAIN/);
  expect(refusal(() => passThrough(_, "Sums"))).toMatch(/^NOT_A_DOMAIN/);
});

test.each(homes.map((domain) => [domain.name, domain]))("makeExpr builds in %s, whatever its operands", (_name, to) => {
  const e = makeExpr(to, "list", 1, ...homes.map((from) => lit(2, from).neg()));
  expect([print(e), e.domain, e.children[0].domain]).toEqual(["list(1, -2, -2, -2, -2)", to, to]);
});

test("after the tag, a domain is a value like any other", () => {
  expect(makeExpr("holds", Money).children[0].value).toBe(Money);
  expect(refusal(() => makeExpr(Money, 1))).toMatch(/^INVALID_ARGUMENT/);
});

test("a grammar translates a whole tree", () => {
  const InMoney = rec((self) =>
    or_(
      when(terminal(Number), (e) => e.value * 60),
      otherwise(passThrough(self, Money)),
    ),
  );
  const e = InMoney(parse("a.b + 2", { domain: Time }));
  expect(print(e)).toBe("a.b + 120");
  expect(new Set(Array.from(walk(e), (node) => node.domain))).toEqual(new Set([Money]));
  expect(passThrough(_, Money)(e)).toBe(e);
});

test("a node keeps its place in the text, and a lambda its parameters", () => {
  const e = parse("1 + 2");
  expect(spanOf(passThrough(_, Money)(e))).toEqual(spanOf(e));
  const Renamed = otherwise(constant(parse("x + y")));
  const moved = passThrough(Renamed, Money)(lambda(["x"], lit(1, Time)));
  expect([moved.domain, variablesOf(moved)]).toEqual([Money, ["y"]]);
});
