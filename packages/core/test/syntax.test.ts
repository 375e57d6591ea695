import {
  _1,
  defineDomain,
  explain,
  isLeaf,
  lit,
  makeExpr,
  nullary,
  parse,
  plus,
  print,
  spanOf,
  terminal,
  variable,
} from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import { Fields, Policy, shape, Uint } from "./languages.js";

const errorOf = (text, options) => {
  try {
    parse(text, options);
  } catch (error) {
    return { reason: error.reason, at: text.slice(error.span.start, error.span.end), suggestions: error.suggestions };
  }
};
const roundTrip =
  (domain) =>
  (text, tree, printed = text) => {
    const e = parse(text, { domain });
    expect([shape(e), print(e)]).toEqual([tree, printed]);
  };

describe("a language like CEL", () => {
  test.each(
    [
      ["a.b.c", "member(member(a b) c)"],
      [".a.b", "member(global(a) b)"],
      ["a.`x-y`.if.in.true", "member(member(member(member(a x-y) if) in) true)"],
      ["f(x).g(y, 1u)", "method(function(f x) g y 1u)"],
      ["[a, b,][0]", "subscript(arrayLiteral(a b) 0)", "[a, b][0]"],
      ["{1: x, k: v,}", "map(1 x k v)", "{1: x, k: v}"],
      ["a ? b : c ? d : e in f // note", "ifElse(a b ifElse(c d in(e f)))", "a ? b : c ? d : e in f"],
      ["-9223372036854775808", "-9223372036854775808"],
      ["1-1", "minus(1 1)", "1 - 1"],
      ["a[0]-9223372036854775807", "minus(subscript(a 0) 9223372036854775807)", "a[0] - 9223372036854775807"],
      ["-(1) - -1", "minus(negate(1) -1)", "- 1 - -1"],
      [String.raw`r'\d' + """a"b"""`, String.raw`plus(\d a"b)`, String.raw`"\\d" + "a\"b"`],
      ["class == trueish", "equalTo(class trueish)"],
      ["`if`", "if"],
    ].map(([text, tree, printed = text]) => [text, tree, printed]),
  )("%s", roundTrip(Policy));

  test("a form with no operands gives an operator node", () => {
    const e = parse("{}", { domain: Policy });
    expect([e.tag, isLeaf(e), print(e)]).toEqual(["map", false, "{}"]);
  });

  test("literals see their text", () => {
    const values = parse("[1u, 1, 1.0, 9007199254740993]", { domain: Policy }).children.map((e) => e.value);
    expect(values).toEqual([new Uint(1n), 1n, 1, 9007199254740993n]);
  });

  test.each([
    ["1 + 9223372036854775808", "This is out of range for an int.", "9223372036854775808", []],
    ["if + 1", "if is a reserved word. For the name, write `if`.", "if", ["`if`"]],
    ["a and b", "and is not an operator. Write && in its place.", "and", ["&&"]],
    ["a === b", "=== is not an operator. Write ==.", "===", ["=="]],
    ["a × b", "The character × (U+00D7) is a multiplication sign. Write *.", "×", ["*"]],
    ["a ÷ b", "The character ÷ (U+00F7) is a division sign.", "÷", []],
    ["f(a,)", "Expected an expression, but found ).", ")", []],
    ["a.", "Expected a name after ., but found the end of the text.", "", []],
  ])("%s is refused", (text, reason, at, suggestions) => {
    expect(errorOf(text, { domain: Policy })).toEqual({ reason, at, suggestions });
  });
});

describe("a language like a formula field's", () => {
  test.each([
    [" = {Unit Price} * 5%", "multiplies(Unit Price percent(5))", "{Unit Price} * 5%"],
    [
      "NOT a = b AND c Not In [1]",
      "logicalAnd(logicalNot(equalTo(a b)) notIn(c arrayLiteral(1)))",
      "not a = b and c not in [1]",
    ],
    ["a ?? b && c", "coalesce(a logicalAnd(b c))", "a ?? b and c"],
    [
      "sum(xs, {an x} => {an x}.{a b})",
      "function(sum xs lambda((an x) member(an x a b)))",
      "sum(xs, {an x} => {an x}.{a b})",
    ],
    ["f((a, b) => (a), {and})", "function(f lambda((a, b) a) and)", "f((a, b) => a, {and})"],
    ["cafe\u0301 + {cafe\u0301}.cafe\u0301", "plus(café member(café café))", "café + café.café"],
    ["2 ^ -1", "power(2 negate(1))", "2 ^ -1"],
  ])("%s", roundTrip(Fields));

  test.each([
    ["1 + $5", "Leave out the currency sign.", "$5", ["5"]],
    ["price * 1,5", "A number has no comma.", "1,5", ["1.5", "15"]],
    ["due = 31/12/2025", "Write the year first.", "31/12/2025", ['"2025-12-31"']],
    ["a % b", "% means percent.", "a % b", ["mod(a, b)"]],
    ["Unit Price * 2", "Write {Unit Price}.", "Unit Price", ["{Unit Price}"]],
    ["18 <= age <= 65", "<= beside <= needs parentheses to say which comes first. Use between.", "<=", []],
    ["2^3^2", "^ beside ^ needs parentheses to say which comes first.", "^", []],
    ["-2^2", "- beside ^ needs parentheses to say which comes first: (-a) ^ b or -(a ^ b).", "^", []],
    ["{Unit Pr", "This { has no closing }.", "{Unit Pr", []],
    ["max(1,5) +", "Expected an expression, but found the end of the text.", "", []],
  ])("%s is refused", (text, reason, at, suggestions) => {
    expect(errorOf(text, { domain: Fields })).toEqual({ reason, at, suggestions });
  });

  test("a member's name and the parameters have places", () => {
    const [parameters, body] = parse("(a, b) => a.{c d}", { domain: Fields }).children;
    expect([spanOf(parameters), spanOf(body.children[1])]).toMatchObject([
      { start: 1, end: 5 },
      { start: 12, end: 17 },
    ]);
  });

  test("a message about a built tree is in its syntax", () => {
    const e = lit(1, Fields).add(variable("a b").and(2));
    expect(explain(e, plus(terminal(Number), terminal(Number))).message).toMatch(
      /^1 \+ \(\{a b\} and 2\)\n {5}\^{11} /,
    );
  });
});

describe("JavaScript with changes", () => {
  const domain = defineDomain({
    name: "Changed",
    syntax: {
      without: ["class", "if", "typeof", "--", "comma", "undefined", "//"],
      comments: [/#.*/],
      literals: [{ pattern: /\d+kg/, read: (text) => nullary("mass", text), write: String }],
    },
    operators: [
      { tag: "concat", token: "||", fixity: "infix", precedence: 10 },
      { tag: "floorDivides", token: "//", fixity: "infix", precedence: "multiplies" },
      { tag: "let", form: "let <name> := _ in _", precedence: 2 },
    ],
  });

  test.each([
    ["class == 1", "looseEqualTo(class 1)"],
    ["if(a, typeof, undefined)", "function(if a typeof undefined)"],
    ["--a // 5kg", "floorDivides(negate(negate(a)) mass)"],
    ["let x := (a in b) in x in c", "let(x in(a b) in(x c))"],
    ["{ a: `b${c}` }?.d", "optionalMember(objectLiteral(a templateLiteral(b c )) d)"],
  ])("%s", (text, tree) => roundTrip(domain)(`${text} # note`, tree, text));

  test("it keeps the rest of JavaScript's refusals, and advises none of the tokens that it took away", () => {
    expect(refusal(() => parse("new A", { domain }))).toMatch(/^UNSUPPORTED_SYNTAX/);
    expect(errorOf("a or b", { domain }).reason).toBe("Expected an operator, but found or.");
  });

  test("a sub-domain inherits, and adds", () => {
    const operators = [{ tag: "logicalOr", token: "OR", fixity: "infix" }];
    const child = defineDomain({ name: "Child", parent: domain, syntax: { reserved: ["x"] }, operators });
    expect(print(parse("class OR 1kg||b # note", { domain: child }))).toBe("class OR 1kg || b");
    expect(errorOf("a or b", { domain: child }).reason).toBe("or is not an operator. Write OR in its place.");
    expect(errorOf("x", { domain: child }).reason).toBe("x is a reserved word.");
  });

  test("a prefix operator that stands alone is refused beside one of its level", () => {
    const level = { precedence: 13, associativity: "none" };
    const operators = [
      { tag: "sign", token: "-", fixity: "prefix", ...level },
      { tag: "pow", token: "^", fixity: "infix", ...level },
    ];
    const syntax = defineDomain({ name: "Signs", operators });
    expect(errorOf("-2^2", { syntax }).reason).toContain("needs parentheses");
    expect(shape(parse("(-2)^-2", { syntax }))).toBe("pow(sign(2) sign(2))");
  });
});

describe("print", () => {
  test("its option writes any tree in a domain's syntax", () => {
    const syntax = defineDomain({
      name: "D",
      operators: [{ tag: "off", token: "off", fixity: "infix", precedence: 12 }],
    });
    const e = parse("a off b", { syntax });
    expect([print(e), print(e, { syntax })]).toEqual(["off(a, b)", "a off b"]);
  });

  test("it still serves as a callback", () => {
    expect([lit(1), lit(2)].map(print)).toEqual(["1", "2"]);
  });

  test("a negative number with no literal is written with its sign", () => {
    expect(print(lit(-2, Fields).pow(-1))).toBe("(-2) ^ -1");
  });

  test.each([
    ["modulus with 2 children", lit(1).mod(2), "modulus(1, 2)"],
    ['the value "a"', lit("a"), '"a"'],
    ["the value 1e+21", lit(1e21), "1e+21"],
    ['the name "a}b"', variable("a}b"), "a}b"],
    ['the name "a}b"', variable("a").get("a}b"), "a.a}b"],
    ["the value _1", _1, "_1"],
    ["a lambda of ()", parse("() => 1", { lambdas: true }), "lambda((), 1)"],
  ])("it refuses %s by name, where String does its best", (what, e, text) => {
    expect(refusal(() => print(e, { syntax: Fields }))).toContain(
      `NOT_PRINTABLE: The syntax of Fields cannot say ${what}`,
    );
    expect(String(makeExpr(Fields, "arrayLiteral", e))).toBe(`[${text}]`);
  });

  test("it refuses text that a literal would swallow", () => {
    const literals = [{ pattern: /\[[^\]]+\]/, read: (text) => variable(text.slice(1, -1)) }];
    const domain = defineDomain({ name: "Brackets", syntax: { literals } });
    expect(print(parse("a[b]", { domain }))).toBe("a[b]");
    expect(refusal(() => print(parse("[a]"), { syntax: domain }))).toMatch(/^NOT_PRINTABLE/);
  });

  test("a long chain and a deep one need no stack", () => {
    for (const text of [Array(30_000).fill("a").join(" and "), `${"not ".repeat(30_000)}a`]) {
      expect(print(parse(text, { domain: Fields, maxDepth: Infinity }))).toBe(text);
    }
    expect(refusal(() => parse(`${"[".repeat(2000)}`, { domain: Fields }))).toMatch(/^LIMIT_EXCEEDED/);
  });
});

describe("captures", () => {
  const options = { syntax: Fields, captures: true };

  test("they stand for operands, members, parameters and the rest of a list", () => {
    expect(shape(parse("has($a.$k, $x => [...$items], ...$rest)", options))).toBe(
      "function(has member($a $k) lambda(($x) arrayLiteral(...$items)) ...$rest)",
    );
    expect(shape(parse("f(...$rest)", { captures: true }))).toBe("function(f ...$rest)");
  });

  test.each(["...$a", "f(...$a + 1)", "f(1 + ...$a)", "a. ...$b"])("%s is refused", (text) => {
    expect(refusal(() => parse(text, options))).toMatch(/^SYNTAX_ERROR/);
  });
});

describe("a bad declaration", () => {
  const forms = (...texts) => ({ operators: texts.map((form, index) => ({ tag: `t${index}`, form, precedence: 9 })) });

  test.each([
    ["matches empty text", { syntax: { literals: [{ pattern: /\d*/, read: Number }] } }],
    ["matches empty text", { syntax: { comments: [/#?/] } }],
    ["a regular expression", { syntax: { names: "[a-z]+" } }],
    ["reserved words of JavaScript", { syntax: { without: ["pluss"] } }],
    ["needs a word", forms("_ _")],
    ["needs a word", forms("{A _}?")],
    ["after an operand", forms("A _ _")],
    ["after an operand", forms("A {_}+ B")],
    ["by their count", forms("A {B _}? {C _}? D")],
    ["by their count", forms("_ IS {NOT}? NULL")],
    ["by their count", forms("A {_},+ B {_},+ C")],
    ["leaves a group open", forms("A {_ B")],
    ["two ways", forms("A {_}?")],
    ["declared twice", forms("_ A _", "_ A")],
    ["cannot be told apart", forms("_ A _", "_ A ( _ )")],
    ["cannot be told apart", forms("( {_},* )")],
    [
      "cannot be told apart",
      { operators: [...forms("_ IS A").operators, { tag: "b", form: "_ IS B", precedence: 8 }] },
    ],
    ["starts a comment", forms("_ // _")],
    ["no word or run of symbols", forms("_ a+ _")],
    ["an innerPrecedence", { operators: [{ tag: "t", form: "A _ B", innerPrecedence: "pluss" }] }],
    [
      "cannot be told apart",
      { operators: [...forms("A _ B").operators, { tag: "c", form: "A _ C", innerPrecedence: 9 }] },
    ],
    ["a precedence", { operators: [{ tag: "t", form: "IF _ THEN _" }] }],
    ["does not fit the tag ifElse", { operators: [{ tag: "ifElse", form: "IF _ THEN _" }] }],
    ["needs <name>", { operators: [{ tag: "member", form: "_ -> _" }] }],
    ["one _ for the body", { syntax: { lambda: "_ => <name>" } }],
    ["cannot be told from an operator", { syntax: { lambda: "<name> + _" } }],
  ])("%s: %j", (message, options) => {
    expect(refusal(() => defineDomain({ name: "Bad", ...options }))).toContain(message);
  });
});

test.each([
  ["not !a", "not", ["!"]],
  ["a <> b", "<>", ["!=="]],
  ["a²", "²", ["**2"]],
  ["=a", "=", [""]],
])("in JavaScript's syntax, %s gets a suggestion", (text, at, suggestions) => {
  expect(errorOf(text)).toMatchObject({ at, suggestions });
});
