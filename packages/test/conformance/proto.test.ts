import * as E from "espalier";
import { expect, test } from "vitest";
import { fixture, grammarSource, toExpr } from "./cases.js";

test("grammars match, and choose their alternative, as in Proto", () => {
  let count = 0;
  for (const { alternatives, cases } of fixture("matches")) {
    const branches = alternatives.map((each, index) => `E.when(${grammarSource(each)}, E.constant(${index}))`);
    const grammar = new Function("E", `return E.rec((self) => E.or_(${branches}))`)(E);
    for (const { expr, branch } of cases) {
      const e = toExpr(expr);
      expect(E.matches(e, grammar) ? grammar(e) : null, `${e} in ${grammar}`).toBe(branch);
      expect(E.explain(e, grammar) === undefined).toBe(branch !== null);
      count++;
    }
  }
  expect(count).toBe(1492);
});

test("folds, flatten and displayExpr go through a tree as in Proto", () => {
  const leftmost = (e) => (E.isLeaf(e) ? e.value : leftmost(e.children[0]));
  const trees = fixture("traversal");
  for (const { expr, ...expected } of trees) {
    const e = toExpr(expr);
    const visits = (fold) => fold(E._, E.constant([]), (item, seen) => [...seen, leftmost(item)])(e);
    expect({
      fold: visits(E.fold),
      reverseFold: visits(E.reverseFold),
      foldTree: visits(E.foldTree),
      reverseFoldTree: visits(E.reverseFoldTree),
      flatten: [...E.flatten(e)].map(leftmost),
      display: E.displayExpr(e),
    }).toEqual(expected);
  }
  expect(trees).toHaveLength(40);
});

test("domains are deduced as in Proto, by commonDomain and by building", () => {
  const { parents, cases } = fixture("domains");
  const domains = { default: E.defaultDomain };
  for (const [name, parent] of Object.entries(parents))
    domains[name] = E.defineDomain({ name, parent: domains[parent] });
  for (const { of, common } of cases) {
    const given = of.map((name) => domains[name]);
    const build = () => E.makeExpr("node", ...given.map((domain) => E.lit(1, domain)));
    expect(E.commonDomain(...given), of.join()).toBe(domains[common]);
    if (common) expect(build().domain).toBe(domains[common]);
    else expect(build).toThrow(expect.objectContaining({ code: "UNRELATED_DOMAINS" }));
  }
  expect(cases).toHaveLength(544);
});
