import { tokenize } from "espalier";
import { describe, expect, test } from "vitest";
import { Cel, celChecker, compileCel, Timestamp, Uint } from "../cel.js";

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

const textAt = ({ source, start, end }) => source.slice(start, end);

describe.each([true, false])("bindings, with codegen %s", (codegen) => {
  const run = (text, bindings, variables?) => compileCel(text, { codegen, variables })(bindings);

  test("a plain object is a map, and comes out as a Map", () => {
    const user = { name: "ada", tags: [{ id: 1n }], gone: undefined };
    expect(run("[size(user), has(user.gone), user == {'name': 'ada', 'tags': [{'id': 1}]}]", { user })).toEqual([
      2n,
      false,
      true,
    ]);
    expect(run("user.tags", { user })).toStrictEqual([new Map([["id", 1n]])]);
  });

  test("what objects and Maps inherit is no key and no variable", () => {
    for (const m of [{}, new Map()]) {
      for (const name of ["constructor", "__proto__", "toString", "size", "get"]) {
        expect(run(`has(m.${name}) || '${name}' in m`, { m })).toBe(false);
        expect(() => run(`m.${name}`, { m })).toThrow(/has no value/);
        expect(() => run(name, m)).toThrow(/has no value/);
      }
    }
    expect(() => run("s.length", { s: "abc" })).toThrow(/must be a map/);
  });

  test("a Map may hold the bindings, and have keys of any kind", () => {
    const m = new Map().set(new Uint(2n), "u").set(true, "b");
    expect(run("m[2] + m[true]", new Map([["m", m]]))).toBe("ub");
  });

  test("a Date is a timestamp", () => {
    const now = new Date(1500);
    expect(run("now == timestamp(1) + duration('500ms')", { now })).toBe(true);
    expect(run("now", { now }, { now: "timestamp" })).toStrictEqual(new Timestamp(1_500_000_000n));
  });

  test("the longest name wins, and a macro's variable hides it", () => {
    expect(run("a.b.c", { "a.b": { c: 1n }, a: { b: { c: 2n } } })).toBe(1n);
    expect(run("[{'b': 3}].map(a, a.b)", { "a.b": 1n })).toEqual([3n]);
  });

  test("a variable hides a type's name", () => {
    expect(run("type == 'admin' && type(type) == string", { type: "admin" })).toBe(true);
    expect(run("list[0]", { list: [1n] }, { list: "list(int)" })).toBe(1n);
  });

  test("a leading dot passes by the variables of macros", () => {
    expect(run("[1].map(x, [2].map(x, x + .x))", { x: 10n })).toEqual([[12n]]);
  });

  test("what is no CEL value is an error", () => {
    for (const x of [() => 1, new Set(), 2n ** 64n, new Date(Number.NaN), [undefined]]) {
      expect(() => run("x", { x })).toThrow(/no CEL value/);
      expect(() => run("x == [1]", { x })).toThrow(/no CEL value/);
    }
  });

  test("an error of the host's own is not absorbed", () => {
    const bindings = {
      get x() {
        throw new RangeError("broken");
      },
    };
    expect(() => run("x || true", bindings)).toThrow(/broken/);
  });

  test("changing a result changes no later one", () => {
    const make = compileCel("[b'a', {'k': [1]}]", { codegen });
    const [bytes, map] = make();
    bytes[0] = 0;
    map.get("k").push(2n);
    expect(make()).toEqual([Uint8Array.of(97), new Map([["k", [1n]]])]);
  });

  test("an error has its place", () => {
    expect(textAt(errorOf(() => run("true && xs.map(x, 10 / x) == []", { xs: [1n, 0n] })).span)).toBe("10 / x");
    expect(textAt(errorOf(() => run("(m.a > 1 || m.b) && true", { m: {} })).span)).toBe("m.a");
  });
});

describe("declared variables", () => {
  const variables = { age: "int", name: "string", tags: "list(string)", scores: "map(string, double)", any: "dyn" };

  test.each([
    ["age + 1.0", "age + 1.0", "+ cannot take int and double."],
    ["age == '1'", "age == '1'", "== cannot take int and string."],
    ["age < 1.5", "age < 1.5", /different types/],
    ["age in tags", "age in tags", "in cannot take int and list(string)."],
    ["true || nmae == ''", "nmae", /Did you mean name/],
    ["tags.all(t, t + 1 > 0)", "t + 1", "+ cannot take string and int."],
    ["tags.exists(t, t)", "t", /bool/],
    ["name.startWith('a')", "startWith", /Did you mean startsWith/],
    ["tags[1.0]", "tags[1.0]", /must be an int/],
    ["tags[1u]", "tags[1u]", /must be an int/],
    ["has(age.years)", "age", /map/],
    ["true ? age : name", "name", /int/],
  ])("%s is refused before it runs", (text, place, message) => {
    const { problems } = errorOf(() => compileCel(text, { variables }));
    expect(problems.map(({ span }) => textAt(span))).toEqual([place]);
    expect(problems[0].message).toMatch(message);
  });

  test("types flow through macros, and dyn fits everywhere", () => {
    const checker = celChecker(variables);
    const typeOf = (text) => checker.nameOf(checker.check(text).type);
    expect(["scores.map(k, scores[k])", "[age, name]", "{name: any}", "any < age"].map(typeOf)).toEqual([
      "list(double)",
      "list(dyn)",
      "map(string, dyn)",
      "bool",
    ]);
  });

  test("a binding of the wrong type is an error that names it", () => {
    expect(() => compileCel("age > 1", { variables })({ age: 5 })).toThrow(/age must be int/);
    expect(() => compileCel("size(tags)", { variables })({ tags: ["a", 1n] })).toThrow(/tags\[1\] must be string/);
  });

  test.each(["integer", "list", "list(int", "map(int)", "{'kind': 1}", 5])("%j is no type", (type) => {
    expect(() => celChecker({ x: type })).toThrow(/The type of x must be/);
  });

  test("a misspelt option is refused, so that no check is skipped", () => {
    expect(() => compileCel("1", { variable: {} })).toThrow(/no option variable/);
  });

  test("an editor gets tokens and completions", () => {
    expect(tokenize("n in [1u]", { syntax: Cel }).map(({ kind }) => kind)).toEqual([
      "name",
      "keyword",
      "punctuation",
      "number",
      "punctuation",
    ]);
    const text = "tags.exists(t, t.sta";
    expect(
      celChecker(variables)
        .complete(text, text.length)
        .map(({ label }) => label),
    ).toEqual(["startsWith"]);
  });
});
