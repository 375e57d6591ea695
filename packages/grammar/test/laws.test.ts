import {
  _,
  and_,
  constant,
  explain,
  matches,
  minus,
  naryExpr,
  negate,
  not_,
  or_,
  plus,
  rec,
  switch_,
  terminal,
  vararg,
  when,
} from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grammars, trees } from "../../test/arbitraries.js";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 3, numRuns: 2000 });

test("pass-through with no change returns the same node", () => {
  const Everything = rec((self) => or_(terminal(_), naryExpr(_, vararg(self))));
  holds(trees, grammars, (e, grammar) => Everything(e) === e && (!matches(e, grammar) || grammar(e) === e));
});

test("De Morgan's laws hold", () => {
  holds(trees, grammars, grammars, (e, a, b) => {
    expect(matches(e, not_(or_(a, b)))).toBe(matches(e, and_(not_(a), not_(b))));
    expect(matches(e, not_(and_(a, b)))).toBe(matches(e, or_(not_(a), not_(b))));
  });
});

test("switch_ agrees with the equivalent or_", () => {
  holds(trees, grammars, grammars, (e, a, b) => {
    const bodies = { plus: plus(a, b), minus: minus(b, _), negate: negate(a), terminal: terminal(Number) };
    const cases = Object.entries(bodies).map(([tag, body]) => [tag, when(body, constant(tag))]);
    const outcome = (grammar) => matches(e, grammar) && grammar(e);
    expect(outcome(switch_(Object.fromEntries(cases)))).toBe(outcome(or_(...cases.map(([, body]) => body))));
  });
});

test("a failed match, and no other, has an explanation whose path leads to what it found", () => {
  holds(trees, grammars, (e, grammar) => {
    const explanation = explain(e, grammar);
    expect(explanation === undefined).toBe(matches(e, grammar));
    if (explanation) expect(explanation.path.reduce((node, index) => node.children[index], e)).toBe(explanation.found);
  });
});
