import {
  _1,
  deepCopy,
  displayExpr,
  equals,
  evaluate,
  flatten,
  lit,
  makeExpr,
  parse,
  ref,
  toDot,
  toMermaid,
  variablesOf,
  walk,
} from "espalier";
import { expect, test } from "vitest";

const texts = (nodes) => Array.from(nodes, String);

test("flatten gives the operands under a run of the root's tag", () => {
  expect(texts(flatten(parse("a + (b + c * (d + e)) + f")))).toEqual(["a", "b", "c * (d + e)", "f"]);
  expect(texts(flatten(lit(1)))).toEqual(["1"]);
});

test("walk is lazy, in preorder, and can start again", () => {
  const nodes = walk(parse("-a * b"));
  expect([texts(nodes), texts(nodes).length]).toEqual([["-a * b", "-a", "a", "b"], 4]);
  let huge = _1;
  for (let n = 0; n < 60; n++) huge = huge.add(huge);
  const [root] = walk(huge);
  expect(root).toBe(huge);
});

test.each([
  [Number.NaN, Number.NaN, true],
  [0, -0, false],
  [1, "1", false],
  [1, 1n, false],
  [new Date(5), new Date(5), true],
  [[1, { a: 2 }], [1, { a: 2 }], true],
  [{ a: 1 }, { a: 1, b: undefined }, false],
  [() => 1, () => 1, false],
])("equals on the leaves %s and %s is %s", (x, y, wanted) => {
  expect(equals(_1.add(x), _1.add(y))).toBe(wanted);
});

test("equals compares tags, arities and order", () => {
  const others = ["f(a, b)", "f(b, a)", "f(a)", "f?.(a, b)"].map((text) => equals(parse("f( a,b )"), parse(text)));
  expect(others).toEqual([true, false, false, false]);
});

test("deepCopy has cells of its own, shared as they were", () => {
  const cell = ref(1);
  const copy = deepCopy(cell.preInc().add(cell));
  expect([evaluate(copy), cell.value.current]).toEqual([4, 1]);
});

test("variablesOf gives the names, or the paths", () => {
  const e = parse("user.address.city + f(user.age, list[i].x) + user.age");
  expect(variablesOf(e)).toEqual(["user", "f", "list", "i"]);
  expect(variablesOf(e, { paths: true })).toEqual(["user.address.city", "f", "user.age", "list", "i"]);
});

test("displayExpr has Proto's layout", () => {
  expect(displayExpr(_1.add(lit("a").neg()))).toBe(
    'plus(\n    terminal(_1)\n  , negate(\n        terminal("a")\n    )\n)\n',
  );
});

test("a diagram draws a shared node once", () => {
  const shared = lit(1);
  expect(toMermaid(shared.add(shared))).toBe('flowchart TD\n  n0["1"]\n  n1["plus"]\n  n1 --> n0\n  n1 --> n0\n');
  expect(toDot(shared.neg())).toBe(
    'digraph {\n  ordering=out;\n  n0 [label="1"];\n  n1 [label="negate"];\n  n1 -> n0;\n}\n',
  );
});

test("a label stays text in a diagram", () => {
  const e = makeExpr('"] --> x["\n<b>\\', 'a"]; evil; [<img src=x>`#35;');
  const boxes = (diagram) => diagram.split("\n").filter((line) => /^ {2}n\d ?\[/.test(line));
  expect(boxes(toMermaid(e))).toEqual(Array(2).fill(expect.stringMatching(/^ {2}n\d\["([\w ]|#\d+;)+"\]$/)));
  expect(boxes(toDot(e))).toEqual(Array(2).fill(expect.stringMatching(/^ {2}n\d \[label="([^"\\]|\\["\\])+"\];$/)));
});
