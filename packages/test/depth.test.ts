import {
  _,
  _1,
  _default,
  _expr,
  _left,
  _right,
  _state,
  _value,
  and_,
  call,
  callableContext,
  capture,
  constant,
  deepCopy,
  defaultContext,
  defineDomain,
  eager,
  equals,
  explain,
  flatten,
  fold,
  foldTree,
  fromJSON,
  if_,
  lit,
  matches,
  nullContext,
  or_,
  otherwise,
  pack,
  parse,
  plus,
  print,
  rec,
  reverseFold,
  reverseFoldTree,
  rewrite,
  rule,
  sandboxContext,
  substitute,
  terminal,
  toDot,
  toJSON,
  variablesOf,
  walk,
  when,
} from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "./evaluators.js";
import { refusal } from "./refusal.js";

const DEPTH = 100_000;
const Sum = rec((self) => or_(terminal(Number), plus(self, self)));
const count = (items) => [...items].length;

describe.each([
  ["left", (e, one) => e.add(one)],
  ["right", (e, one) => one.add(e)],
])("a chain 100,000 deep to the %s", (_side, grow) => {
  const chain = (foot = lit(1), one = () => lit(1)) => {
    let e = foot;
    for (let n = 0; n < DEPTH; n++) e = grow(e, one());
    return e;
  };
  const e = chain();

  test("is built in a domain with a grammar", () => {
    const Sums = defineDomain({ name: "Sums", grammar: Sum });
    expect(chain(lit(1, Sums)).domain).toBe(Sums);
  });

  test("is matched and explained, where alternatives overlap too", () => {
    const Overlapping = rec((self) => or_(plus(self, terminal(String)), plus(self, self), terminal(Number)));
    expect([matches(e, Sum), matches(e, Overlapping), Overlapping(e) === e]).toEqual([true, true, true]);
    expect(explain(chain(lit(true)), Sum).path).toHaveLength(DEPTH);
  });

  test("is transformed, and each callback runs once", () => {
    let calls = 0;
    const add = (a, b) => ++calls && a + b;
    const Value = rec((self) =>
      or_(when(terminal(_), _value), when(plus(self, self), call(add, call(self, _left), call(self, _right)))),
    );
    expect([Value(e), calls]).toEqual([DEPTH + 1, DEPTH]);
    expect(rec((self) => or_(when(terminal(_), _value), otherwise(call(add, pack(self)))))(e)).toBe(DEPTH + 1);
    const Doubled = rec((self) => or_(when(terminal(_), constant(lit(2))), plus(self, self)));
    expect(rec((self) => otherwise(_default(self)))(Doubled(e))).toBe(2 * (DEPTH + 1));
  });

  test.each([fold, reverseFold, foldTree, reverseFoldTree])("is folded: %#", (folding) => {
    const Leaves = rec((self) =>
      or_(
        when(
          terminal(_),
          call((n) => n + 1, _state),
        ),
        otherwise(folding(_expr, _state, self)),
      ),
    );
    expect(Leaves(e, 0)).toBe(DEPTH + 1);
  });

  test.each(evaluators)("runs by %s", (_name, run) => {
    let calls = 0;
    const contexts = [
      defaultContext,
      sandboxContext(),
      callableContext({ plus: eager((a, b) => ++calls && a + b) }),
      nullContext,
    ];
    expect(contexts.map((context) => run(e, context))).toEqual([DEPTH + 1, DEPTH + 1, DEPTH + 1, undefined]);
    expect(calls).toBe(DEPTH);
  });

  test("is walked, copied, printed and stored", () => {
    expect([count(flatten(e)), count(walk(e)), variablesOf(e)]).toEqual([DEPTH + 1, 2 * DEPTH + 1, []]);
    const copies = [deepCopy(e), parse(print(e), { maxDepth: Infinity }), fromJSON(JSON.stringify(e))];
    expect(copies.map((copy) => equals(copy, e))).toEqual([true, true, true]);
  });

  test("is rewritten and substituted", () => {
    expect(equals(substitute(chain(_1), [1]), e)).toBe(true);
    const rules = [rule("$a + 0", "$a"), rule("0 + $a", "$a"), rule("1", "0")];
    for (const strategy of ["bottom-up", "top-down"]) expect(print(rewrite(e, rules, { strategy }))).toBe("0");
  });

  test("gives a clear error where the user's own function recurses", () => {
    const Value = rec((self) =>
      or_(
        when(terminal(_), _value),
        otherwise(({ children: [a, b] }) => self(a) + self(b)),
      ),
    );
    expect(refusal(() => Value(e))).toMatch(/^STACK_OVERFLOW.*call\(self/);
    const context = callableContext({ plus: (ev, a, b) => ev(a) + ev(b) });
    for (const [, run] of evaluators) expect(refusal(() => run(e, context))).toMatch(/^STACK_OVERFLOW.*eager/);
  });
});

test.each(evaluators)("%s takes a chain that changes sides, and a long chain of members", (_name, run) => {
  let [zigzag, members] = [lit(0), _1];
  for (let n = 0; n < 20_000; n++) [zigzag, members] = [lit(1).add(zigzag.add(1)), members.get("self")];
  const loop = {};
  loop.self = loop;
  expect([run(zigzag), run(members, defaultContext, loop) === loop]).toEqual([40_000, true]);
});

test("sharing does not explode", () => {
  const doubled = (foot) => Array.from({ length: 60 }).reduce((e) => e.add(e), foot);
  const e = doubled(lit(1));
  expect([matches(e, Sum), equals(e, doubled(lit(1))), equals(deepCopy(e), e)]).toEqual([true, true, true]);
  const [twoWays] = Array.from({ length: 60 }).reduce(([a, b]) => [a.add(b), b.add(a)], [lit(1), lit(1)]);
  expect([equals(e, twoWays), equals(twoWays, e)]).toEqual([true, true]);
  expect(equals(rewrite(e, [rule("1", "2")]), doubled(lit(2)))).toBe(true);
  expect([toJSON(e).nodes.length, toDot(e).length < 5000, explain(doubled(lit("1")), Sum).path.length]).toEqual([
    61,
    true,
    60,
  ]);
  expect(refusal(() => print(e))).toMatch(/^LIMIT_EXCEEDED.*too large for print/);
});

test("ten thousand alternatives may be joined one by one", () => {
  const Numbers = Array.from({ length: 10_000 }, (_, n) => when(terminal(n), constant(`is ${n}`))).reduce((all, one) =>
    or_(all, one),
  );
  expect([Numbers(lit(9_999)), explain(lit(-1), Numbers).allowed.length]).toEqual(["is 9999", 10_000]);
  expect(String(Numbers)).toMatch(/^or_\(when\(terminal\(0\)/);
});

test("a pattern that nests thousands deep gives a clear error", () => {
  const repeated = (grow, foot) => Array.from({ length: 20_000 }).reduce(grow, foot);
  const e = repeated((sum) => sum.add(1), lit(1));
  expect(
    refusal(() =>
      matches(
        e,
        repeated((sum) => plus(sum, _), _),
      ),
    ),
  ).toMatch(/^STACK_OVERFLOW.*use rec/);
  expect(refusal(() => rewrite(e, [rule(e, "0")], { strategy: "top-down" }))).toMatch(/^STACK_OVERFLOW.*use rec/);
});

test("a recursive pattern tests each node once in a whole rewrite, after a capture too", () => {
  let tests = 0;
  const Counted = rec((self) =>
    and_(
      if_(() => ++tests),
      or_(terminal(Number), plus(self, self)),
    ),
  );
  const e = Array.from({ length: 1_000 }).reduce((sum) => lit(1).add(sum), _1);
  expect(rewrite(e, [rule(plus(capture("a", Counted), capture("b", Counted)), "0")])).toBe(e);
  expect(tests).toBe(2_000);
});
