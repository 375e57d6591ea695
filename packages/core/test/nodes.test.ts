import { inspect } from "node:util";
import {
  _1,
  _2,
  arg,
  arityOf,
  asExpr,
  child,
  defaultDomain,
  domainOf,
  equals,
  evaluate,
  isExpr,
  isLeaf,
  lazyFunction,
  leafClass,
  left,
  lit,
  makeExpr,
  nullary,
  Placeholder,
  parse,
  print,
  Ref,
  ref,
  right,
  tagOf,
  unpackExpr,
  value,
  variable,
} from "espalier";
import { match, P } from "ts-pattern";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const [a, b] = [variable("a"), variable("b")];
const pairs = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(":"));

const COMPOUNDABLE = pairs(`add:plus:+ sub:minus:- mul:multiplies:* div:divides:/ mod:modulus:% pow:power:**
  bitAnd:bitwiseAnd:& bitOr:bitwiseOr:| bitXor:bitwiseXor:^ shl:shiftLeft:<< shr:shiftRight:>> ushr:shiftRightUnsigned:>>>
  and:logicalAnd:&& or:logicalOr:|| coalesce:coalesce:??`);

test.each([
  ...COMPOUNDABLE,
  ...COMPOUNDABLE.map(([method, tag, token]) => [`${method}Assign`, `${tag}Assign`, `${token}=`]),
  ...pairs(`lt:less:< gt:greater:> le:lessEqual:<= ge:greaterEqual:>= eq:equalTo:=== ne:notEqualTo:!== assign:assign:=
    looseEq:looseEqualTo:== looseNe:looseNotEqualTo:!= in:in:in instanceof:instanceof:instanceof`),
])("%s builds %s, written %s", (method, tag, token) => {
  expect(a[method](b).tag).toBe(tag);
  expect(equals(a[method](b), parse(`a ${token} b`))).toBe(true);
});

test.each([
  ["negate", "-a", a.neg()],
  ["unaryPlus", "+a", a.pos()],
  ["complement", "~a", a.bitNot()],
  ["logicalNot", "!a", a.not()],
  ["typeof", "typeof a", a.typeof()],
  ["preInc", "++a", a.preInc()],
  ["preDec", "--a", a.preDec()],
  ["postInc", "a++", a.postInc()],
  ["postDec", "a--", a.postDec()],
  ["ifElse", "a ? b : 1", a.ifElse(b, 1)],
  ["comma", "a, b", a.comma(b)],
  ["member", "a.b", a.get("b")],
  ["subscript", "a[b]", a.at(b)],
  ["function", "a(b, 1)", a.call(b, 1)],
  ["optionalMember", "a?.b", a.optionalGet("b")],
  ["optionalSubscript", "a?.[b]", a.optionalAt(b)],
  ["optionalCall", "a?.(b)", a.optionalCall(b)],
])("%s is written %s", (tag, text, built) => {
  expect([built.tag, print(built), equals(built, parse(text))]).toEqual([tag, text, true]);
});

test("a node is immutable, but a leaf's value is held as given", () => {
  const held = { n: 1 };
  const e = lit(held).add(1);
  expect([Object.isFrozen(e), Object.isFrozen(e.children), Object.isFrozen(held)]).toEqual([true, true, false]);
  expect(value(left(e))).toBe(held);
});

test("the accessors read a node", () => {
  const e = _1.sub(2);
  expect([tagOf(e), arityOf(e), isLeaf(e), value(right(e)), domainOf(e)]).toEqual([
    "minus",
    2,
    false,
    2,
    defaultDomain,
  ]);
  expect(child(e)).toBe(_1);
  expect([isExpr(e), isExpr({ ...e }), asExpr(e) === e, asExpr(2).value]).toEqual([true, false, true, 2]);
});

test("placeholders, variables and cells are terminals", () => {
  expect([equals(arg(1), _2), _2.value instanceof Placeholder, a.value.name]).toEqual([true, true, "a"]);
  expect(ref(1).value).toEqual(new Ref(1));
});

test("any string is a tag", () => {
  const e = makeExpr("between", nullary("column", "age"), 1, 2);
  expect(print(e)).toBe('between(column("age"), 1, 2)');
  expect(equals(unpackExpr("between", new Set(e.children)), e)).toBe(true);
  expect(makeExpr("constructor", 1).children).toHaveLength(1);
});

test("a node is no thenable, and no operand of JavaScript's operators", async () => {
  expect(await a).toBe(a);
  expect(refusal(() => a + 1)).toMatch(/^NATIVE_OPERATOR.*\.add/);
  expect(refusal(() => a * 2)).toMatch(/^NATIVE_OPERATOR.*\.mul/);
  expect([String(a.add(1)), `${a}`, inspect([a.add(1)])]).toEqual(["a + 1", "a", "[ Expr(a + 1) ]"]);
});

test("ts-pattern matches on nodes", () => {
  const describe = (e) =>
    match(e)
      .with({ tag: "plus", children: [P._, { value: P.select() }] }, (n) => `add ${n}`)
      .otherwise(() => "other");
  expect([describe(a.add(2)), describe(a.mul(2))]).toEqual(["add 2", "other"]);
});

test("a user's class is a leaf", () => {
  class Money extends leafClass() {
    cents = 5;
    valueOf() {
      return this.cents;
    }
  }
  const price = new Money();
  expect(price.mul(2).children[0]).toBe(price);
  expect(evaluate(price.get("cents").mul(2))).toBe(10);
});

test("a lazy function builds a node only for an expression", () => {
  const pow2 = lazyFunction((x) => x * x);
  expect([pow2(3), pow2(_1).tag, evaluate(pow2(_1).add(1), undefined, 4)]).toEqual([9, "function", 17]);
});

test.each([
  [/^WRONG_ARITY: plus needs 2 children, but got 1/, () => makeExpr("plus", 1)],
  [/^WRONG_ARITY: plus needs 2/, () => a.add()],
  [/^WRONG_ARITY: negate needs 1/, () => a.neg(1)],
  [/^WRONG_ARITY: plus is an operator/, () => nullary("plus", 1)],
  [/^INVALID_ARGUMENT: member needs a string/, () => a.get(1)],
  [/^INVALID_ARGUMENT: arg needs an index/, () => arg(-1)],
  [/^INVALID_ARGUMENT: variable needs a name/, () => variable("")],
  [/^NOT_AN_EXPRESSION: tagOf needs an expression.*but got 1/, () => tagOf(1)],
  [/^CHILD_OUT_OF_RANGE: This negate has no child 1/, () => right(a.neg())],
  [/^CHILD_OUT_OF_RANGE.*It is a leaf/, () => child(a)],
  [/^NOT_A_LEAF/, () => value(a.neg())],
  [/^NOT_A_DOMAIN/, () => lit(1, "Calc")],
])("bad input: %s", (message, work) => {
  expect(refusal(work)).toMatch(message);
});
