import {
  charge,
  compile,
  defineChecker,
  lambda,
  lit,
  makeExpr,
  overload,
  parse,
  rule,
  types,
  variable,
} from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import { big, boolean, checker, list, number, options, problemsIn, record, string, T, typeOf } from "./language.js";

describe("types", () => {
  test.each([
    ["price * qty", "number"],
    ["price * id", "big"],
    ["price * discount", "optional number"],
    ["id + discount", "optional big"],
    ["discount < 1", "boolean"],
    ["discount ?? 0", "number"],
    ["discount ?? discount", "optional number"],
    ["discount ?? id", "big"],
    ["paid ? null : 1", "optional number"],
    ["paid ? status : 'x'", "string"],
    ["paid ? '2025-01-31' : due", "day"],
    ["paid ? [] : scores", "list of number"],
    ["[scores, [id]]", "list of list of big"],
    ["{ a: 1, b: id }", "map from string to big"],
    ["rates.EUR", "number"],
    ["owner.boss.boss.name", "optional string"],
    ["sum(items, i => i.qty)", "number"],
    ["sum(items, i => i.id)", "big"],
    ["items.map(price => price.note)", "list of optional string"],
    ["bind(name, x => bind(1, x => x))", "number"],
    ["anything.a.b", "dynamic"],
    ["anything < 1", "boolean"],
    ["anything + anything", "dynamic"],
  ])("%s is %s", (text, type) => {
    expect(problemsIn(text)).toEqual([]);
    expect(typeOf(text)).toBe(type);
  });

  test("print in the language's words", () => {
    const { nameOf } = defineChecker({ words: { string: "text", list: "list(_)", map: "map(_, _)", dynamic: "dyn" } });
    expect(nameOf(types.map(string, list(types.dynamic)))).toBe("map(text, list(dyn))");
    expect(nameOf(types.named("constructor", { is: () => true }))).toBe("constructor");
  });

  test("records fit by their fields, recursive ones too", () => {
    const chain = () => {
      const link = record(() => ({ next: types.optional(link), n: number }));
      return link;
    };
    const variables = { a: chain(), b: record({ n: string }) };
    expect(problemsIn("a", { variables, gives: chain() })).toEqual([]);
    expect(problemsIn("b", { variables, gives: record({ n: number }) })).toHaveLength(1);
  });
});

describe("problems", () => {
  test.each([
    ["name * 2", "WRONG_TYPE name * 2: * cannot take string and number."],
    ["round(name)", "WRONG_TYPE name: round needs number here, but this is string."],
    ["round(discount)", "WRONG_TYPE discount: round needs number here, but this is optional number."],
    ["round(1, 2, 3)", "WRONG_ARITY round(1, 2, 3): round takes 1 or 2 arguments, but has 3."],
    ["max()", "WRONG_ARITY max(): max takes 1 or more arguments, but has 0."],
    ["name.upper(1)", "WRONG_ARITY name.upper(1): upper takes 0 arguments, but has 1."],
    ["name.uper()", "UNKNOWN_FUNCTION uper: There is no method uper. Did you mean upper?"],
    ["price(1)", "UNKNOWN_FUNCTION price: There is no function price."],
    ["round", "UNKNOWN_VARIABLE round: There is no variable round. To use the function, add parentheses."],
    ["price.x", "UNKNOWN_FIELD x: price is number, and has no field x."],
    ["owner.nmae", "UNKNOWN_FIELD nmae: owner has no field nmae. Did you mean name?"],
    ["owner.constructor", "UNKNOWN_FIELD constructor: owner has no field constructor."],
    ["toString", "UNKNOWN_VARIABLE toString: There is no variable toString."],
    ["1 % 2", "UNSUPPORTED_SYNTAX 1 % 2: % is not part of this language."],
    ["1n", "UNSUPPORTED_SYNTAX 1n: 1n is not part of this language."],
    ["sum(items, 1)", "WRONG_TYPE 1: sum needs a lambda here, but this is number."],
    ["sum(items, i => name)", "WRONG_TYPE name: sum needs this to give number or big, but it gives string."],
    [
      "sum(items, (a, b) => a.x)",
      "WRONG_ARITY (a, b) => a.x: sum needs a lambda with 1 parameter, but this one has 2.",
    ],
    ["sum(1, i => i.qty * 2)", "WRONG_TYPE 1: sum needs a list here, but this is number."],
    ["first(1)", "WRONG_TYPE 1: first needs a list here, but this is number."],
    ["x => x", "WRONG_TYPE x => x: A lambda can stand only as the argument of a function that takes one."],
    ["round(x => x)", "WRONG_TYPE x => x: round needs number here, but this is a lambda."],
    ["paid ? 1 : name", "WRONG_TYPE name: ? : needs number here, but this is string."],
    ["due < 'soon'", "INVALID_CONSTANT 'soon': soon is no day."],
    ["due < name", "WRONG_TYPE due < name: < cannot take day and string."],
    ["rate('EUR') * 2", "NEEDS_ASYNC rate('EUR'): rate has to wait for its answer, which is not possible here."],
  ])("%s has one", (text, problem) => {
    expect(problemsIn(text)).toEqual([problem]);
  });

  test("all come at once, in order, with suggestions", () => {
    const { problems } = checker.check("prise + qtty + round() + round(name, paid)");
    expect(problems.map(({ code, suggestions }) => [code, ...suggestions])).toEqual([
      ["UNKNOWN_VARIABLE", "price"],
      ["UNKNOWN_VARIABLE", "qty"],
      ["WRONG_ARITY"],
      ["WRONG_TYPE"],
      ["WRONG_TYPE"],
    ]);
  });

  test.each([
    "(nope + 1).x.upper() + name",
    "sum(nope, i => i.a * i.b) * 2",
    "nope(items, i => i.a) + name",
    "[nope, 1].map(x => x.y)",
    "(nope ?? 1) + name",
    "name + (discount + nope)",
  ])("none follows from the unknown name in %s", (text) => {
    expect(problemsIn(text)).toEqual([expect.stringContaining(" nope: ")]);
  });

  test("the result can be required to have a type", () => {
    expect(problemsIn("price", { gives: boolean })).toEqual([
      "WRONG_TYPE price: This must give boolean, but it gives number.",
    ]);
    expect(compile(checker.check("price", { gives: big }).tree, checker.context)({ price: 2 })).toBe(2n);
  });

  test("a tree that was built has its printed text as the place", () => {
    expect(problemsIn(variable("name").mul(2))).toEqual(["WRONG_TYPE name * 2: * cannot take string and number."]);
  });

  test("many mistakes against many names are all reported", () => {
    const names = Array.from({ length: 5000 }, (_, index) => `field${index}`);
    const variables = new Map(names.map((name) => [name, number]));
    const { problems } = checker.check(names.map((name) => `${name}x`).join(" + "), { variables });
    expect(problems).toHaveLength(5000);
    expect(problems[7].suggestions[0]).toBe("field7");
  });
});

test("uses list variables, fields and functions with their places, and no parameter", () => {
  const { uses } = checker.check("sum(items, qty => qty.qty) * qty + name.upper()");
  expect(uses.map(({ kind, name, span }) => `${kind} ${name} ${span.start}`)).toEqual([
    "function sum 0",
    "variable items 4",
    "field qty 22",
    "variable qty 29",
    "variable name 35",
    "method upper 40",
  ]);
});

test("a check's own variables hide the checker's", () => {
  expect(typeOf("price", { variables: { price: string } })).toBe("string");
  expect(typeOf("net * 2", { variables: new Map([["net", big]]) })).toBe("big");
  expect(problemsIn("constructor", { variables: {} })).toHaveLength(1);
});

describe("size", () => {
  test("a chain of 50,000 operators is checked and run", () => {
    const { tree } = checker.check(Array(50_000).fill("qty").join(" + "));
    expect(compile(tree, checker.context)({ qty: 2 })).toBe(100_000);
  });

  test("a list of 200,000 items is checked and run", () => {
    const { tree } = checker.check(`[${Array(200_000).fill("qty")}]`);
    expect(compile(tree, checker.context)({ qty: 2 })).toHaveLength(200_000);
  });

  test("lambdas nest 10,000 deep", () => {
    let tree = variable("x");
    for (let depth = 0; depth < 10_000; depth++) tree = variable("bind").call(1, lambda(["x"], tree));
    expect(typeOf(tree)).toBe("number");
  });

  test("a shared subtree is checked once", () => {
    let tree = variable("qty");
    for (let depth = 0; depth < 100; depth++) tree = tree.add(tree);
    expect(typeOf(tree)).toBe("number");
  });

  test("a subtree that is shared under many lambdas is refused", () => {
    let tree = lit(1);
    const bound = (name) => variable("bind").call(1, lambda([name], tree));
    for (let depth = 0; depth < 60; depth++) tree = bound("a").add(bound("b"));
    expect(checker.check(tree).problems.map(({ code }) => code)).toEqual(["LIMIT_EXCEEDED"]);
  });

  test("constants are computed within the budget", () => {
    const run = (n) => {
      charge({ steps: n });
      return n;
    };
    const own = defineChecker({
      ...options,
      budget: { steps: 100 },
      functions: { work: overload({ takes: [number], gives: number, pure: true, run }) },
    });
    expect(problemsIn("work(60)", {}, own)).toEqual([]);
    expect(own.check("work(60) + work(60) + work(60)").problems.map(({ code }) => code)).toEqual(["LIMIT_EXCEEDED"]);
  });

  test("a type cannot grow without bound", () => {
    expect(checker.check(`scores${".map(x => [x])".repeat(2000)}`).problems[0].code).toBe("LIMIT_EXCEEDED");
  });
});

describe("a language's own ways", () => {
  test("functions in any case, and names in any Unicode form", () => {
    const own = defineChecker({ ...options, ignoreCase: true, variables: { "cafe\u0301": number } });
    const { tree, uses } = own.check("ROUND(caf\u00e9)");
    expect(uses.map(({ name }) => name)).toEqual(["round", "cafe\u0301"]);
    expect(compile(tree, own.context)({ "cafe\u0301": 1.2 })).toBe(1);
    expect(problemsIn("CAFÉ", {}, own)).toHaveLength(1);
  });

  test("macros keep places, and refuse by throwing", () => {
    const each = rule("$xs.each($x, $body)", ({ xs, x, body }) => {
      if (x.children.length > 0) throw new Error("each needs a name.");
      return xs.get("map").call(lambda([String(x)], body));
    });
    const own = defineChecker({ ...options, macros: [each] });
    expect(own.nameOf(own.check("items.each(i, i.id)").type)).toBe("list of big");
    expect(problemsIn("items.each(i, i.ids)", {}, own)).toEqual([
      "UNKNOWN_FIELD ids: i has no field ids. Did you mean id?",
    ]);
    expect(problemsIn("items.each(1 + 1, 2) + 1", {}, own)).toEqual([
      "REFUSED items.each(1 + 1, 2): each needs a name.",
    ]);
  });

  test("what a macro brings in has the place of what it replaced, and is never renamed", () => {
    const own = defineChecker({ ...options, macros: [rule("twice($x)", ({ x }) => x.add(variable("cost").mul(2)))] });
    expect(problemsIn("1 + twice(qty)", {}, own)).toEqual(["UNKNOWN_VARIABLE twice(qty): There is no variable cost."]);
    expect(own.rename("twice(qty) + cost", "qty", "n")).toBe("twice(n) + cost");
    expect(refusal(() => own.rename("twice(qty) + cost", "cost", "fee"))).toMatch(/^NAME_CONFLICT/);
    expect(own.complete("twice(qty)", 0)).toEqual([]);
  });

  test("review refuses an operation, and rewords a problem", () => {
    const review = ({ node, operands, problem }) => {
      if (problem) return { message: `Oh. ${problem.message}`, suggestions: ["0"] };
      return node.tag === "multiplies" && operands[1].value === 0 ? "That is just 0." : undefined;
    };
    expect(problemsIn("qty * 0 + z", {}, defineChecker({ ...options, review }))).toEqual([
      "REFUSED qty * 0: That is just 0.",
      "UNKNOWN_VARIABLE z: Oh. There is no variable z.",
    ]);
  });

  test("a tag with no token is never shown", () => {
    expect(problemsIn(makeExpr("secretTag", 1))[0]).toMatch(/: This is not part of this language.$/);
  });
});

test("a declaration that cannot work is refused", () => {
  const run = () => 0;
  expect(refusal(() => overload({ takes: [], gives: T, run }))).toMatch(/gives the type variable T/);
  expect(refusal(() => overload({ takes: ["number"], gives: number, run }))).toMatch(/needs a type/);
  expect(refusal(() => overload({ takes: [number], gives: number, ifNull: false, run }))).toMatch(/ifNull/);
  expect(refusal(() => defineChecker({ variables: { x: T } }))).toMatch(/for x, needs the type of data/);
  expect(refusal(() => defineChecker({ variable: {} }))).toMatch(/^INVALID_ARGUMENT/);
  expect(refusal(() => defineChecker({ constants: { pi: { type: number, value: "3" } } }))).toMatch(/pi needs a value/);
  expect(refusal(() => checker.check(5))).toMatch(/^NOT_AN_EXPRESSION/);
});

test("the context runs only what passed its own checker", () => {
  const running = (tree) => refusal(() => compile(tree, checker.context)({ qty: 1 }));
  expect(running(parse("qty"))).toMatch(/^NOT_CHECKED/);
  expect(running(checker.check("qty").tree.add(1))).toMatch(/^NOT_CHECKED/);
  expect(running(defineChecker(options).check("qty").tree)).toMatch(/^NOT_CHECKED/);
  expect(running(checker.check("qtty").tree)).toMatch(/^NOT_CHECKED.*There is no variable qtty/);
});
