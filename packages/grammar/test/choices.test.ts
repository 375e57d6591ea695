import {
  _,
  _data,
  _default,
  _envVar,
  _expr,
  _left,
  _makeExpr,
  _state,
  _value,
  and_,
  asEnv,
  call,
  capture,
  constant,
  externalTransform,
  externalTransforms,
  fold,
  foldTree,
  if_,
  lazy,
  lit,
  MatchError,
  make,
  matches,
  named,
  naryExpr,
  negate,
  not_,
  or_,
  otherwise,
  pack,
  parse,
  passThrough,
  plus,
  primitive,
  rec,
  reverseFold,
  reverseFoldTree,
  rules,
  switch_,
  terminal,
  vararg,
  when,
} from "espalier";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const [A, B] = [when(terminal(_), constant("A")), when(terminal(_), constant("B"))];
const one = lit(1);

test("as transforms, if_ and switch_ see the state and the data", () => {
  expect([true, false].map((data) => if_(_data, A, B)(one, 0, data))).toEqual(["A", "B"]);
  expect([true, false].map((state) => if_(_state, A, B)(one, state))).toEqual(["A", "B"]);
  expect(["a", "b"].map((data) => switch_({ a: A, b: B }, _data)(one, 0, data))).toEqual(["A", "B"]);
  expect(if_(_envVar("k"), A, B)(one, 0, asEnv({ k: true }))).toBe("A");
});

test.each([
  ["named", (choice) => named("choice", choice)],
  ["rec", (choice) => rec(() => choice)],
  ["rules", (choice) => rules({ Choice: () => choice }).Choice],
  ["and_", (choice) => and_(terminal(Number), choice)],
  ["when", (choice) => when(choice)],
  ["when's transform", (choice) => or_(negate(_), when(terminal(Number), choice))],
  ["switch_", (choice) => switch_({ terminal: choice })],
  ["if_", (choice) => if_(_data, choice)],
  ["call", (choice) => call(choice, _expr)],
])("so they do within %s", (_name, around) => {
  expect(around(if_(_envVar("k"), A, B))(one, 0, asEnv({ k: true }))).toBe("A");
  expect(around(switch_({ a: A, b: B }, _data))(one, 0, "b")).toBe("B");
});

test("a branch may be any transform, and then matches anything", () => {
  const Sign = when(
    _,
    if_((e) => e.value < 0, constant("-"), _value),
  );
  expect([Sign(lit(-1)), Sign(lit(2))]).toEqual(["-", 2]);
  expect(switch_({ terminal: _value, negate: () => "negated" })(parse("-1"))).toBe("negated");
  expect(
    matches(
      one,
      if_(() => false, _value),
    ),
  ).toBe(false);
  const Scaled = rec((self) =>
    or_(
      plus(self, self),
      if_(_envVar("twice"), (e) => e.value * 2, _value),
    ),
  );
  expect(String(Scaled(parse("1 + 2"), 0, asEnv({ twice: true })))).toBe("2 + 4");
  expect(refusal(() => if_(_data, 1))).toMatch(/^NOT_A_GRAMMAR/);
});

test("the branch that the data picks is checked before it is applied", () => {
  const Choice = if_(_data, when(terminal(String), _value), B);
  const reason = "found terminal(1); the grammar allows terminal(String) here";
  expect(() => Choice(one, 0, true)).toThrow(reason);
  expect(() => negate(Choice)(one.neg(), 0, true)).toThrow(reason);
  expect(() => negate(if_(_data, if_(_state, plus(_, _)), B))(one.neg(), true, true)).toThrow(MatchError);
  expect(() => named("Mode", switch_({ a: A, b: B }, _data))(one, 0, "c")).toThrow(
    "Mode allows the case a or the case b",
  );
});

test("matching has no state or data, so it is not they that pick an alternative", () => {
  expect(or_(if_(_data, A), B)(one, 0, true)).toBe("B");
  expect(() => or_(if_(_envVar("k"), A), B)(one, 0, asEnv({ k: true }))).toThrow("under otherwise");
});

test("a state that changes on the way down costs no second match", () => {
  let asked = 0;
  const Count = rec((self) =>
    switch_({
      terminal: when(
        if_(() => ++asked),
        call((count) => count + 1, _state),
      ),
      plus: when(plus(self, self), fold(_expr, _state, self)),
    }),
  );
  let e = one;
  for (let n = 0; n < 5_000; n++) e = e.add(n);
  expect(Count(e, 0)).toBe(5_001);
  expect(asked).toBeLessThanOrEqual(3 * 5_001);
});

test.each([
  ["an element", (t) => negate(otherwise(t))],
  ["vararg", (t) => naryExpr(_, vararg(otherwise(t)))],
  ["or_", (t) => or_(plus(_, _), otherwise(t))],
  ["and_", (t) => and_(otherwise(t), not_(terminal(_)))],
  ["capture", (t) => capture("x", otherwise(t))],
  ["if_'s branch", (t) => if_(() => true, t)],
  ["switch_'s case", (t) => switch_({ negate: t })],
  ["call", (t) => call(t, _left)],
  ["call's argument", (t) => call(String, t)],
  ["make", (t) => make(Array, t)],
  ["pack", (t) => call(String, pack(t))],
  ["lazy's choice", (t) => lazy(call(constant, t))],
  ["lazy", (t) => lazy(constant(t), _left)],
  ["_makeExpr", (t) => _makeExpr("negate", t)],
  ["passThrough", (t) => passThrough(otherwise(t))],
  ["_default", (t) => _default(t)],
  ...[fold, reverseFold, foldTree, reverseFoldTree].flatMap((each, index) => [
    [`fold ${index}'s sequence`, (t) => each(call(Array.of, t), _state, _state)],
    [`fold ${index}'s first state`, (t) => each(_expr, t, _state)],
    [`fold ${index}'s function`, (t) => each(_expr, _state, t)],
  ]),
  ["externalTransform", () => when(named("part", _), externalTransform)],
])("%s passes on the state and the data", (_name, around) => {
  const seen = [];
  const spy = primitive((_e, state, data) => seen.push([state, data]));
  const data = externalTransforms({ part: spy });
  around(spy)(one.neg(), "state", data);
  expect(seen).toEqual([["state", data]]);
});
