import {
  _,
  _1,
  commonDomain,
  defaultDomain,
  defineDomain,
  evaluate,
  expr,
  if_,
  inDomain,
  isDomain,
  isSubDomainOf,
  lit,
  makeExpr,
  or_,
  parse,
  plus,
  print,
  rec,
  ref,
  terminal,
} from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const Sum = rec((self) => or_(terminal(Number), plus(self, self)));
const Sums = defineDomain({
  name: "Sums",
  grammar: Sum,
  methods: {
    twice() {
      return this.add(this);
    },
  },
});

test("a grammar constrains building, and the error names the domain and the operator", () => {
  const one = lit(1, Sums);
  expect(refusal(() => one.add(2).mul(3))).toBe(
    "OUTSIDE_DOMAIN: The domain Sums cannot build this multiplies.\n(1 + 2) * 3\n^^^^^^^^^^^ found multiplies; Sums allows terminal or plus here",
  );
  expect(refusal(() => one.add(lit(1).add("x")))).toContain('found terminal("x")');
  expect(refusal(() => expr`${one} - 1`)).toContain("cannot build this minus");
  expect(lit("a leaf alone is not checked", Sums).domain).toBe(Sums);
});

test("building a chain checks each node once", () => {
  let checks = 0;
  const Counted = defineDomain({
    name: "Counted",
    grammar: rec((self) =>
      or_(
        plus(self, self),
        if_(() => ++checks, terminal(_)),
      ),
    ),
  });
  let e = lit(0, Counted);
  for (let n = 0; n < 1000; n++) e = e.add(n);
  expect(checks).toBe(1001);
});

test("methods stay through every operator, and belong to their domain alone", () => {
  expect(print(lit(2).add(lit(1, Sums)).twice())).toBe("2 + 1 + (2 + 1)");
  const Other = defineDomain({ name: "Sums", methods: { twice: () => "other" } });
  expect([lit(1, Other).mul(2).twice(), lit(1).twice]).toEqual(["other", undefined]);
});

test("a sub-domain inherits methods, and mixes with its parent", () => {
  const Child = defineDomain({ name: "Child", parent: Sums });
  expect([isSubDomainOf(Child, Sums), isSubDomainOf(Sums, Child), isDomain(Child), isDomain({})]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(lit(1, Child).twice().domain).toBe(Child);
  expect(lit(1, Child).add(lit(1, Sums)).domain).toBe(Sums);
});

test("generators compose in order, and may replace a node", () => {
  const seen = [];
  const note = (label) => (node) => seen.push(`${label} ${node}`) && node;
  const fold = (node) => (node.tag === "plus" ? lit(evaluate(node), node.domain) : node);
  const Folding = defineDomain({ name: "Folding", generator: [note("before"), fold, note("after")] });
  expect(lit(1, Folding).add(lit(2)).value).toBe(3);
  expect(seen).toEqual(["before 1", "after 1", "before 1 + 2", "after 3"]);
});

test("asExpr wraps plain values, and asChild stores children", () => {
  const Big = defineDomain({ name: "Big", asExpr: BigInt });
  expect(evaluate(lit(1n, Big).add(2))).toBe(3n);
  expect(print(lit(1n, Big).get("toString"))).toBe("1n.toString");
  const ByValue = defineDomain({
    name: "ByValue",
    asChild: (child) => (child.value?.current ? lit(child.value.current) : child),
  });
  const cell = ref(1);
  const e = lit(1, ByValue).add(cell);
  cell.value.current = 5;
  expect(evaluate(e)).toBe(2);
});

test("inDomain moves a tree, and checks it", () => {
  expect(inDomain(parse("1 + 2"), Sums).twice().domain).toBe(Sums);
  expect(refusal(() => inDomain(_1.add(1), Sums))).toMatch(/^OUTSIDE_DOMAIN/);
});

test("operands from unrelated domains are refused, by both names", () => {
  const Texts = defineDomain({ name: "Texts" });
  expect(commonDomain(Sums, Texts)).toBeUndefined();
  expect(refusal(() => lit(1, Sums).add(lit("a", Texts)))).toMatch(/^UNRELATED_DOMAINS.*Sums and Texts/);
});

test("deduction ignores the order of operands, and building follows it", () => {
  const property = fc.property(
    fc.array(fc.nat(), { minLength: 1, maxLength: 8 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 5 }),
    (parents, picks) => {
      const all = [defaultDomain];
      for (const n of parents) all.push(defineDomain({ name: `d${all.length}`, parent: all[n % (all.length + 1)] }));
      const domainsOf = (chosen) => chosen.map(([n]) => all[n % all.length]);
      const shuffled = domainsOf(picks.toSorted((x, y) => x[1] - y[1]));
      const common = commonDomain(...domainsOf(picks));
      expect(commonDomain(...shuffled)).toBe(common);
      const build = () => makeExpr("all", ...shuffled.map((domain) => lit(0, domain)));
      if (common) expect(build().domain).toBe(common);
      else expect(refusal(build)).toMatch(/^UNRELATED_DOMAINS/);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each([
  [/^INVALID_ARGUMENT.*name/, {}],
  [/^INVALID_ARGUMENT.*"grammer"/, { name: "A", grammer: Sum }],
  [/^NOT_A_GRAMMAR/, { name: "A", grammar: () => true }],
  [/^NOT_A_DOMAIN/, { name: "A", parent: {} }],
  [/^INVALID_ARGUMENT.*"children"/, { name: "A", methods: { children() {} } }],
  [/^INVALID_ARGUMENT.*token/, { name: "A", operators: [{ tag: "t", token: "(", fixity: "prefix" }] }],
])("a bad definition is refused: %s", (message, options) => {
  expect(refusal(() => defineDomain(options))).toMatch(message);
});
