import { readFileSync } from "node:fs";
import {
  _,
  applyPatches,
  callableContext,
  compile,
  deepCopy,
  defineDomain,
  eager,
  edit,
  equals,
  evaluate,
  fromJSON,
  inDomain,
  isLeaf,
  lit,
  makeExpr,
  matches,
  naryExpr,
  nullary,
  nullaryExpr,
  operation,
  parse,
  passThrough,
  print,
  rewrite,
  rule,
  substitute,
  toJSON,
  unpackExpr,
  vararg,
  variable,
  withSpan,
} from "espalier";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const Sets = defineDomain({ name: "Sets" });
const empty = operation("sum", []);
const leaf = unpackExpr("sum", []);

test("an operation with no operands is no leaf, as what unpackExpr makes of none is", () => {
  const facts = (e) => [isLeaf(e), matches(e, naryExpr("sum", vararg(_))), matches(e, nullaryExpr("sum", _))];
  expect(facts(empty)).toEqual([false, true, false]);
  expect(facts(leaf)).toEqual([true, false, true]);
  expect([equals(empty, leaf), equals(leaf, empty), equals(empty, operation("sum", new Set()))]).toEqual([
    false,
    false,
    true,
  ]);
  expect(print(empty)).toBe("sum()");
});

test("with operands it is unpackExpr, and it is checked alike", () => {
  expect(equals(operation("sum", [1, 2]), makeExpr("sum", 1, 2))).toBe(true);
  expect(operation("sum", [], Sets).domain).toBe(Sets);
  const NoSums = defineDomain({ name: "NoSums", grammar: naryExpr("product", vararg(_)) });
  expect(refusal(() => operation("sum", [], NoSums))).toMatch(/^OUTSIDE_DOMAIN/);
  for (const tag of ["terminal", "plus"]) expect(refusal(() => operation(tag, []))).toMatch(/^WRONG_ARITY/);
  expect(refusal(() => operation("", []))).toMatch(/^INVALID_ARGUMENT/);
});

test("a handler gets no operands", () => {
  for (const sum of [(_ev, ...children) => children.length, eager((...values) => values.length)]) {
    const context = callableContext({ sum });
    expect([evaluate(empty, context), compile(empty.add(empty).add(empty.add(1)).add(0), context)()]).toEqual([0, 1]);
  }
});

test.each([
  ["storing", (e) => fromJSON(JSON.stringify(e))],
  ["deepCopy", deepCopy],
  ["inDomain", (e) => inDomain(e, Sets)],
  ["withSpan", (e) => withSpan(e, { source: "x", start: 0, end: 1 })],
  ["passThrough", passThrough(_, Sets)],
  ["substitute", (e) => substitute(variable("x"), { x: e })],
  ["a rule's template", (e) => rewrite(lit(1, Sets), [rule("1", e)])],
  ["a rule's pattern", (e) => rewrite(e, [rule(isLeaf(e) ? empty : leaf, "1")])],
  [
    "an edit of its tag",
    (e) =>
      edit(makeExpr("f", e), (draft) => void draft.children.push({ ...draft.children[0], tag: "other" })).children[1],
  ],
  ["a patch", (e) => applyPatches(lit(1, Sets), [{ path: [], replacement: e }])],
])("%s keeps the two apart", (_name, change) => {
  expect([empty, leaf].map((e) => isLeaf(change(e)))).toEqual([false, true]);
});

test("an edit can give it operands, or a value", () => {
  expect(print(edit(empty, (draft) => void draft.children.push(lit(1))))).toBe("sum(1)");
  expect(print(edit(empty, (draft) => void Object.assign(draft, { tag: "terminal", value: 0 })))).toBe("0");
});

test("its sample of version 2 opens whole, and is what is written", () => {
  const text = readFileSync(new URL("fixtures/version-2-operations.json", import.meta.url), "utf8");
  const sample = makeExpr("sample", empty, leaf, parse("[]"), operation("none", [], Sets), empty);
  expect(equals(fromJSON(text, { domains: [Sets] }), sample)).toBe(true);
  expect(toJSON(sample)).toEqual(JSON.parse(text));
});

test("stored data without the mark opens as a leaf, and the mark belongs nowhere else", () => {
  const open = (version, node) => fromJSON({ format: "espalier", version, root: 0, nodes: [node], values: [] });
  expect(equals(open(1, { tag: "sum", children: [] }), nullary("sum", undefined))).toBe(true);
  expect(toJSON(parse("[]")).version).toBe(1);
  for (const [version, node] of [
    [1, { tag: "sum", children: [], operator: true }],
    [2, { tag: "sum", children: [], operator: 1 }],
    [2, { tag: "sum", value: 1, operator: true }],
    [2, { tag: "arrayLiteral", children: [], operator: true }],
  ]) {
    expect(refusal(() => open(version, node))).toMatch(/^INVALID_DATA/);
  }
});
