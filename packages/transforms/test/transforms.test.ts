import {
  _,
  _1,
  _2,
  _byRef,
  _byVal,
  _child,
  _data,
  _deepCopy,
  _default,
  _env,
  _envVar,
  _eval,
  _expr,
  _flatten,
  _left,
  _makeExpr,
  _right,
  _state,
  _value,
  _void,
  asEnv,
  call,
  callableContext,
  compile,
  constant,
  divides,
  eager,
  envVar,
  evaluate,
  externalTransform,
  externalTransforms,
  fold,
  foldTree,
  hasEnvVar,
  lazy,
  lit,
  make,
  named,
  naryExpr,
  negate,
  or_,
  otherwise,
  pack,
  parse,
  passThrough,
  plus,
  primitive,
  print,
  Ref,
  rec,
  ref,
  reverseFold,
  reverseFoldTree,
  terminal,
  vararg,
  when,
} from "espalier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { trees } from "../../test/arbitraries.js";
import { refusal } from "../../test/refusal.js";

const e = parse("1 + 2");
const list = (...items) => items;

test("the primitives", () => {
  const primitives = [
    _expr,
    _state,
    _data,
    _left,
    _right,
    _child(1),
    _child(),
    _void,
    constant(7),
    call(_value, _right),
  ];
  const [one, two] = e.children;
  expect(primitives.map((t) => t(e, "state", "data"))).toEqual([
    e,
    "state",
    "data",
    one,
    two,
    two,
    one,
    undefined,
    7,
    2,
  ]);
});

describe("call", () => {
  const seen = (node, state, data) => [String(node), state, data];

  test("a transform gets the state and data that are left out, and a plain function does not", () => {
    for (const f of [primitive(seen), otherwise(seen)]) {
      expect(call(f)(e, "s", "d")).toEqual(["1 + 2", "s", "d"]);
      expect(call(f, _left)(e, "s", "d")).toEqual(["1", "s", "d"]);
      expect(call(f, _left, constant("new"))(e, "s", "d")).toEqual(["1", "new", "d"]);
      expect(call(f, _left, _data, _state)(e, "s", "d")).toEqual(["1", "d", "s"]);
    }
    expect(call(seen, _left)(e, "s", "d")).toEqual(["1", undefined, undefined]);
  });

  test("pack gives one argument for each child, in its place", () => {
    expect(call(list, _state, pack(_value), constant("end"))(e, "s")).toEqual(["s", 1, 2, "end"]);
  });

  test("make constructs, lazy computes the transform, and _makeExpr builds", () => {
    expect(make(Date, call(_value, _left))(e)).toEqual(new Date(1));
    expect(lazy((_node, side) => (side === "left" ? _left : _right))(e, "right").value).toBe(2);
    expect(lazy(constant(list), pack(_value))(e)).toEqual([1, 2]);
    expect(print(_makeExpr("minus", _right, _state)(e, 5))).toBe("2 - 5");
  });
});

describe("folds", () => {
  const tree = parse("a + (b + c * d) + e");
  const append = (item, state, data) => `${state}${data}${item}`;

  test.each([
    [fold, "0|a + (b + c * d)|e"],
    [reverseFold, "0|e|a + (b + c * d)"],
    [foldTree, "0|a|b|c * d|e"],
    [reverseFoldTree, "0|e|c * d|b|a"],
  ])("threads the state and passes the data: %#", (folding, wanted) => {
    expect(folding(_expr, _state, append)(tree, "0", "|")).toBe(wanted);
  });

  test("the sequence is any iterable", () => {
    expect(fold(_value, constant(""), append)(lit(new Set([1, 2])), undefined, "|")).toBe("|1|2");
    expect(
      fold(
        _flatten,
        constant(0),
        call((count) => count + 1, _state),
      )(tree),
    ).toBe(4);
  });
});

describe("evaluating transforms", () => {
  test("_default with a grammar gives an operator its meaning, with short circuits and assignment", () => {
    const Shouting = rec((self) =>
      or_(
        when(terminal(String), ({ value }) => value.toUpperCase()),
        otherwise(_default(self)),
      ),
    );
    const record = { x: 1 };
    expect([Shouting(parse('x = "a" + "b" || missing'), undefined, record), record.x]).toEqual(["AB", "AB"]);
  });

  test("_default with no grammar, evaluate and compile agree", () => {
    const outcome = (run) => {
      try {
        return run();
      } catch (error) {
        return error.message;
      }
    };
    const Recursive = rec((self) => otherwise(_default(self)));
    const property = fc.property(trees, (tree) => {
      const runs = [() => _default()(tree), () => Recursive(tree), compile(tree)];
      expect(runs.map(outcome)).toEqual(Array(3).fill(outcome(() => evaluate(tree))));
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });

  test("_eval takes its context from the state, and its arguments from the data", () => {
    expect(_eval(_1.add(_2), callableContext({ plus: eager((a, b) => a * b) }), [3, 4])).toBe(12);
  });
});

test("passThrough applies an element's grammars to the children", () => {
  const Negated = when(terminal(_), _makeExpr("negate", _expr));
  expect([print(passThrough(plus(Negated, _))(e)), print(passThrough(Negated)(e))]).toEqual(["-1 + 2", "-1 + -2"]);
});

test("_byRef, _byVal and _deepCopy", () => {
  const cell = ref(1);
  expect([_byVal(cell).value, _byRef(lit(2)).value, _byRef(cell) === cell]).toEqual([1, new Ref(2), true]);
  expect([_deepCopy(cell).value, _deepCopy(cell).value === cell.value]).toEqual([new Ref(1), false]);
});

test("an environment is keyed data", () => {
  const env = asEnv("plain", { depth: 1 }, { depth: 2, none: undefined });
  expect([envVar(env, "depth"), hasEnvVar(env, "none"), hasEnvVar(env, "toString")]).toEqual([2, true, false]);
  expect([_data(e, 0, env), _envVar("depth")(e, 0, env), _env(e, 0, env)]).toEqual(["plain", 2, env]);
});

describe("external transforms", () => {
  const Calc = rec((self) =>
    or_(
      when(terminal(_), _value),
      when(named("division", divides(self, self)), externalTransform),
      when(naryExpr(_, vararg(self)), _default(self)),
    ),
  );

  test("one grammar takes several sets", () => {
    const checked = call((a, b) => (b === 0 ? 0 : a / b), pack(Calc));
    const results = [_default(Calc), checked].map((division) =>
      Calc(parse("1 + 6 / 0"), undefined, externalTransforms({ division })),
    );
    expect(results).toEqual([Infinity, 1]);
  });

  test("a missing one is named", () => {
    expect(refusal(() => Calc(parse("1 / 2"), undefined, externalTransforms({})))).toMatch(
      /^MISSING_EXTERNAL_TRANSFORM.*"division"/,
    );
  });
});

test.each([
  [/^MISSING_ENV_KEY.*"b"; it has a/, () => _envVar("b")(e, 0, asEnv({ a: 1 }))],
  [/^NOT_A_TRANSFORM/, () => call(list, 1)],
  [/^WRONG_ARITY/, () => call(_value, _expr, _expr, _expr, _expr)],
  [/^INVALID_ARGUMENT: make needs a class/, () => make(list)],
  [/^INVALID_ARGUMENT: fold needs a sequence/, () => fold(constant(1), _state, _state)(e)],
  [/^CHILD_OUT_OF_RANGE/, () => _child(2)(e)],
  [/^NO_MATCH/, () => call(negate(_), _left)(e)],
])("bad input: %s", (message, work) => {
  expect(refusal(work)).toMatch(message);
});
