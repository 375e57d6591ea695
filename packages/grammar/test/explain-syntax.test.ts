import {
  _,
  defaultDomain,
  defineDomain,
  divides,
  equalTo,
  explain,
  function_,
  logicalAnd,
  minus,
  named,
  naryExpr,
  not_,
  or_,
  Placeholder,
  parse,
  plus,
  rec,
  switch_,
  terminal,
  variable,
} from "espalier";
import { expect, test } from "vitest";
import { Where } from "../../../examples/syntaxes/where.js";
import { refusal } from "../../test/refusal.js";

const Filter = named(
  "a filter",
  rec((self) =>
    or_(
      logicalAnd(self, self),
      equalTo(terminal(Placeholder), or_(terminal(Number), terminal("it's"), terminal(null))),
      naryExpr("between", _, _, _),
      naryExpr("among", _, _, _),
      function_(terminal(variable("Is Even")), _),
    ),
  ),
);
const ALL = 'a filter allows AND, =, BETWEEN … AND, IN ( … ) or a call of "Is Even" here';

test.each([
  ["a = 1 or b = 2", `found OR; ${ALL}`],
  ["a = 1 and b is not null", `found IS NOT NULL; ${ALL}`],
  ["a = 'x'", "found 'x'; a filter allows a number, 'it''s' or NULL here"],
  ["1 = 1", "found 1; a filter allows a name here"],
  ["a in (1)", "found IN ( … ); a filter allows IN ( … ) with 3 operands here"],
  ['"Is Even"(1, 2)', '"Is Even" needs one argument, but got 2'],
  ["odd(1)", 'found odd; a filter allows "Is Even" here'],
])("%s is explained in its domain's syntax", (text, reason) => {
  expect(explain(parse(text, { domain: Where }), Filter).reason).toBe(reason);
  expect(explain(parse(text, { syntax: Where }), Filter, { syntax: Where }).reason).toBe(reason);
});

test("so is what a domain refuses to build", () => {
  const Filters = defineDomain({ name: "Filters", parent: Where, grammar: or_(equalTo(_, _), logicalAnd(_, _)) });
  expect(() => parse("a <> 1", { domain: Filters })).toThrow("found <>; Filters allows = or AND here");
});

test.each([
  ["-a", minus(_, _), "found prefix -; the grammar allows - here"],
  ["[a]", or_(terminal(_), function_(_)), "found a list; the grammar allows a value or a call here"],
  ["a / 0", divides(_, not_(terminal(0))), "found 0; the grammar allows anything but 0 here"],
  ["a * b", switch_({ plus: _, own: _ }), "found *; the grammar allows + or own here"],
  ["a", terminal(Date), "found a; the grammar allows terminal(Date) here"],
])("the option asks for JavaScript's words: %s", (text, grammar, reason) => {
  expect(explain(parse(text), grammar, { syntax: defaultDomain }).reason).toBe(reason);
});

test("a domain with operators alone keeps the tags, with their spelling beside them", () => {
  const domain = defineDomain({ name: "Carets", operators: [{ tag: "power", token: "^", fixity: "infix" }] });
  expect(explain(parse("a ^ 2", { domain }), or_(terminal(_), plus(_, _), function_(_)))).toMatchObject({
    reason: "found power (^); the grammar allows terminal, plus (+) or function here",
    allowed: ["terminal", "plus", "function"],
  });
});

test("the option is checked", () => {
  expect(refusal(() => explain(parse("a"), _, { sintax: Where }))).toMatch(/^INVALID_ARGUMENT/);
  expect(refusal(() => explain(parse("a"), _, { syntax: "Where" }))).toMatch(/^NOT_A_DOMAIN/);
});
