import { readFileSync } from "node:fs";
import {
  _,
  _1,
  deepCopy,
  defineDomain,
  displayExpr,
  edit,
  equals,
  fromJSON,
  inDomain,
  isLambda,
  lambda,
  lambdaExpr,
  left,
  lit,
  makeExpr,
  matches,
  naryExpr,
  nullary,
  or_,
  ParameterList,
  Placeholder,
  parametersOf,
  parse,
  plus,
  rec,
  right,
  spanOf,
  substitute,
  terminal,
  toJSON,
  unpackExpr,
  vararg,
  variable,
  variablesOf,
  when,
  withSpan,
} from "espalier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import { nameless, renamed, scopedTrees } from "../../test/scoped-trees.js";

const over = (names, body) => lambda(names.split(" "), typeof body === "string" ? parse(body) : body);
const [x, n] = [variable("x"), variable("n")];
const SEED = { seed: 12, numRuns: 400 };

describe("building", () => {
  test("a callback's parameters are named outermost first", () => {
    const e = lambda((a) => lambda((b, c) => lambda((d) => a.add(b).add(c).add(d))));
    expect([e, right(e), right(right(e))].map(parametersOf)).toEqual([["x"], ["y", "z"], ["x1"]]);
    expect(String(right(right(right(e))))).toBe("x + y + z + x1");
  });

  test("they capture nothing, and nothing captures them", () => {
    expect(String(right(lambda((a) => a.add(x))))).toBe("x1 + x");
    const e = lambda((a) => lambda(["x"], a.sub(x)));
    expect(equals(e, over("a", over("b", "a - b")))).toBe(true);
  });

  test("a callback that throws leaves the names as they were", () => {
    expect(() => lambda((_a) => left(x))).toThrow();
    expect(parametersOf(lambda((a) => a))).toEqual(["x"]);
  });

  test("a plain body is wrapped, and any node's parts rebuild it", () => {
    const e = lambda(() => 5);
    expect([parametersOf(e), right(e).value]).toEqual([[], 5]);
    expect(isLambda(unpackExpr(e.tag, e.children))).toBe(true);
    expect(displayExpr(over("a b", "a"))).toBe("lambda(\n    terminal((a, b))\n  , terminal(a)\n)\n");
  });

  test("a program's own lambda and let bind nothing", () => {
    for (const own of [makeExpr("lambda", x, x), makeExpr("lambda", ["x"], x), makeExpr("let", "x", 1, x)]) {
      expect([isLambda(own), variablesOf(own), toJSON(own).version]).toEqual([false, ["x"], 1]);
    }
  });

  const list = new ParameterList(["x"]);
  test.each([
    [/^INVALID_ARGUMENT.*distinct/, () => lambda(["x", "x"], 1)],
    [/^INVALID_ARGUMENT.*non-empty/, () => lambda([""], 1)],
    [/^INVALID_ARGUMENT/, () => lambda("x", 1)],
    [/^INVALID_ARGUMENT/, () => new ParameterList([1])],
    [/^WRONG_ARITY/, () => lambda(["x"])],
    [/^INVALID_ARGUMENT.*returns the body/, () => lambda((_a) => {})],
    [/^INVALID_ARGUMENT.*needs a lambda/, () => parametersOf(x)],
    [/^INVALID_ARGUMENT.*ParameterList/, () => x.add(list)],
    [/^INVALID_ARGUMENT.*ParameterList/, () => makeExpr("lambda", x, list)],
    [/^INVALID_ARGUMENT.*ParameterList/, () => makeExpr("lambda", list, 1, 2)],
    [/^INVALID_ARGUMENT.*ParameterList/, () => makeExpr("lambda", nullary("own", list), 1)],
  ])("refused: %s", (message, build) => expect(refusal(build)).toMatch(message));
});

describe("the list of parameters is notation", () => {
  test("no hook sees it, and naming the parameters runs no hook again", () => {
    const seen = [];
    const note = (item) => {
      seen.push(item);
      return item;
    };
    const Watched = defineDomain({ name: "Watched", generator: note, asExpr: note, asChild: note });
    const e = lambda((a) => lit(1, Watched).add(a));
    expect(seen.filter((item) => item.tag === "plus")).toHaveLength(2); // Generated, and stored as a child.
    const edited = edit(e, (draft) => {
      draft.children[1].tag = "minus";
    });
    for (const each of [e, edited, deepCopy(e), inDomain(over("x", "x"), Watched)]) {
      expect([parametersOf(each), each.domain]).toEqual([["x"], Watched]);
    }
    expect(seen.some((item) => item instanceof ParameterList || item.value instanceof ParameterList)).toBe(false);
  });

  test("a transform of every leaf leaves it alone", () => {
    const Zeroed = rec((self) =>
      or_(
        when(terminal(_), () => 0),
        naryExpr(_, vararg(self)),
      ),
    );
    expect(equals(Zeroed(over("x", "x + 1")), over("x", "0 + 0"))).toBe(true);
  });
});

test("lambdaExpr matches lambdas alone, passes through, and lets them into a domain", () => {
  expect(
    [over("x", "x + 1"), over("x", "x"), makeExpr("lambda", "x", x.add(1))].map((e) =>
      matches(e, lambdaExpr(plus(_, _))),
    ),
  ).toEqual([true, false, false]);
  expect(equals(lambdaExpr(when(_, (e) => e.neg()))(over("x", "x")), over("y", "-y"))).toBe(true);
  const sums = (more) =>
    defineDomain({
      name: "Sums",
      grammar: rec((self) => or_(terminal(Number), terminal(Placeholder), plus(self, self), ...more(self))),
    });
  const build = (domain) => lambda((a) => lit(1, domain).add(a));
  expect(isLambda(build(sums((self) => [lambdaExpr(self)])))).toBe(true);
  expect(refusal(() => build(sums(() => [])))).toMatch(/^OUTSIDE_DOMAIN/);
});

test("variablesOf lists the free variables", () => {
  const shared = parse("x.a + n.b");
  const e = over("x", shared).call(parse("k"), shared);
  expect(variablesOf(e)).toEqual(["n", "k", "x"]);
  expect(variablesOf(e, { paths: true })).toEqual(["n.b", "k", "x.a"]);
  expect(variablesOf(over("x", shared).get("length"), { paths: true })).toEqual(["n.b"]);
});

describe("equals", () => {
  const shared = parse("a - b");
  test.each([
    [true, over("a", "a + n"), over("b", "b + n")],
    [true, over("a", over("a", "a")), over("a", over("b", "b"))],
    [false, over("a", over("a", "a")), over("a", over("b", "a"))],
    [false, over("a", "a + n"), over("b", "b + m")],
    [false, over("a", "a + n"), over("n", "n + n")],
    [false, over("a", "1"), over("a b", "1")],
    [false, over("a b", shared), over("b a", shared)],
    [false, over("a", over("c", shared)), over("b", over("c", shared))],
    [false, over("a", "a"), makeExpr("lambda", "a", variable("a"))],
  ])("%#: %s", (answer, a, b) => expect([equals(a, b), equals(b, a)]).toEqual([answer, answer]));

  test("it agrees with comparing trees that have no bound names", () => {
    const small = scopedTrees(2);
    fc.assert(
      fc.property(small, small, (a, b) => equals(a, b) === (nameless(a) === nameless(b))),
      { ...SEED, numRuns: 3000 },
    );
  });

  test("renaming keeps it, and so does storage", () => {
    const property = fc.property(scopedTrees(), (e) => {
      expect(equals(e, renamed(e))).toBe(true);
      expect(equals(fromJSON(JSON.stringify(renamed(e))), e)).toBe(true);
      expect(toJSON(fromJSON(JSON.stringify(e)))).toEqual(toJSON(e));
      expect(variablesOf(renamed(e))).toEqual(variablesOf(e));
    });
    fc.assert(property, SEED);
  });
});

describe("substitute", () => {
  test("x for n in xs.all(x => x > n) captures nothing", () => {
    const e = parse("xs.all").call(over("x", "x > n"));
    expect(variablesOf(e)).toEqual(["xs", "n"]);
    expect(equals(substitute(e, { n: x }), parse("xs.all").call(over("y", "y > x")))).toBe(true);
    expect(equals(substitute(over("x", x.add(_1)), [x]), over("y", "y + x"))).toBe(true);
  });

  test("it leaves bound variables, and renames only on a real clash", () => {
    const [closed, open] = [over("n", "n"), over("x", "x + k")];
    const result = substitute(makeExpr("f", closed, open, n), { n: x, k: 1 });
    expect(left(result)).toBe(closed);
    expect(parametersOf(right(result))).toEqual(["x"]);
    expect(right(substitute(over("x", "n"), { n: undefined })).value).toBe(undefined);
  });

  test("it agrees with substituting in trees that have no bound names", () => {
    const property = fc.property(scopedTrees(), scopedTrees(2), scopedTrees(2), (e, forX, forY) => {
      expect(nameless(substitute(e, { x: forX, y: forY }))).toBe(nameless(e, { x: nameless(forX), y: nameless(forY) }));
    });
    fc.assert(property, SEED);
  });
});

test("lambdas nest to any depth", () => {
  const nest = (name) => {
    let e = n;
    for (let level = 0; level < 10_000; level++) e = lambda([name], variable(name).add(e));
    return e;
  };
  const e = nest("x");
  expect(equals(e, nest("y"))).toBe(true);
  expect(variablesOf(substitute(e, { n: x }))).toEqual(["x"]);
  expect(equals(fromJSON(toJSON(e)), e)).toBe(true);
});

test("a subtree that is shared among lambdas is not expanded", () => {
  const doubled = (stem) => {
    const names = Array.from({ length: 60 }, (_, level) => [`${stem}${level}`, `${stem}${level}b`]);
    let e = makeExpr("f", n, ...names.flat().map((name) => variable(name)));
    for (const [first, second] of names) e = lambda([first], e).add(lambda([second], e));
    return lambda(names.flat(), e);
  };
  const e = doubled("a");
  expect(equals(e, doubled("b"))).toBe(true);
  expect(variablesOf(substitute(e, { n: variable("a7") }))).toEqual(["a7"]);
});

describe("storage", () => {
  const VERSION_2 = readFileSync(new URL("fixtures/version-2.json", import.meta.url), "utf8");
  const shared = over("x y", "x + y + n");
  const sample = makeExpr("sample", shared, over("n", shared), lambda([], 1), over("é-1", variable("é-1")));

  test("the sample of version 2 opens whole, and is what is written", () => {
    const opened = fromJSON(VERSION_2);
    expect(equals(opened, sample)).toBe(true);
    expect(opened.children.map(parametersOf)).toEqual([["x", "y"], ["n"], [], ["é-1"]]);
    expect(right(right(opened))).toBe(left(opened));
    expect(toJSON(sample)).toEqual(JSON.parse(VERSION_2));
  });

  test("no codec is asked about the parameters", () => {
    const codecs = [{ name: "all", test: () => true, encode: String, decode: String }];
    expect(toJSON(lambda(["x"], 1), { codecs }).values).toEqual([["parameters", "x"]]);
  });

  const stored = toJSON(lambda(["x"], 1));
  test.each([
    [/^INVALID_DATA.*only version 2/, { ...stored, version: 1 }],
    [/^INVALID_DATA.*version is 1.5/, { ...stored, version: 1.5 }],
    [/^UNSUPPORTED_VERSION.*Upgrade/, { ...stored, version: 99 }],
    [/^INVALID_DATA.*wrong parts/, { ...stored, values: [["parameters", "x", "x"]] }],
    [/^INVALID_DATA.*ParameterList/, { ...stored, nodes: stored.nodes.with(2, { tag: "plus", children: [0, 1] }) }],
  ])("bad data is refused: %s", (message, data) => expect(refusal(() => fromJSON(data))).toMatch(message));
});

test("withSpan places a node, and leaves its children", () => {
  const [e, span] = [parse("a + b"), { source: "(+ a b)", start: 0, end: 7 }];
  const moved = withSpan(e, span);
  expect([spanOf(moved), spanOf(withSpan(e, undefined)), spanOf(e).end]).toEqual([span, undefined, 5]);
  expect(left(moved)).toBe(left(e));
  for (const bad of [null, { start: 0, end: 1 }, { ...span, end: 8 }, { ...span, start: 0.5 }]) {
    expect(refusal(() => withSpan(e, bad))).toMatch(/^INVALID_ARGUMENT/);
  }
});
