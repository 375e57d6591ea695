import { runInNewContext } from "node:vm";
import { compile, defineChecker, overload, types } from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import {
  big,
  boolean,
  checker,
  dynamic,
  item,
  list,
  number,
  optional,
  options,
  problemsIn,
  record,
  runnerFor,
  string,
  T,
} from "./language.js";

const items = [
  { qty: 1, id: "10", secret: "s" },
  { qty: 2, id: 20n, note: "n" },
];

describe.each([true, false])("with codegen %s", (codegen) => {
  const run = runnerFor(codegen);
  const refused = (...args) => refusal(() => run(...args));

  test.each([
    ["price * qty", { price: 2, qty: 3 }, 6],
    ["price * id", { price: 2, id: "3" }, 6n],
    ["discount * 2", {}, null],
    ["id + discount", { id: 1n, discount: 2 }, 3n],
    ["discount < 1", { discount: null }, false],
    ["discount ?? qty", { discount: 0 }, 0],
    ["paid && qty < 1", { paid: false }, false],
    ["due < '2025-02-01'", { due: new Date("2025-01-31") }, true],
    ["round(1.26, 1) + round(1.26) + max(1) + max(1, 5, 2)", {}, 8.3],
    ["sum(items, i => i.id)", { items }, 30n],
    ["sum(items, i => sum(items, j => i.qty * j.qty))", { items }, 9],
    ["[scores, [id]]", { scores: [1], id: 2n }, [[1n], [2n]]],
    ["owner.boss.boss.name", { owner: {} }, null],
    ["rates.EUR", { rates: { EUR: 2 } }, 2],
    ["rates.size", { rates: new Map([["size", 7]]) }, 7],
    ["owner.name", new Map([["owner", new Map([["name", "Ann"]])]]), "Ann"],
    ["anything + anything", { anything: "a" }, "aa"],
    ["anything + id", { anything: 1, id: 2n }, 3n],
    ["anything * 2", { anything: 4n }, 8n],
    ["anything * 2", { anything: null }, null],
    ["sum(anything, x => x.n)", { anything: [{ n: 1 }, new Map([["n", 2]])] }, 3],
  ])("%s gives its value", (text, data, value) => {
    expect(run(text, data)).toEqual(value);
  });

  test.each([
    ["price", { price: "80" }, 'INVALID_INPUT: price must be number, but is "80".'],
    ["price", { price: null }, "INVALID_INPUT: price must be number, but is null."],
    ["price", undefined, "MISSING_VARIABLE: price has no value."],
    ["id", { id: "x" }, 'INVALID_INPUT: id must be big, but is "x".'],
    ["status", { status: "ajar" }, 'INVALID_INPUT: status must be "open" or "shut", but is "ajar".'],
    ["scores", { scores: [1, "2"] }, 'INVALID_INPUT: scores[1] must be number, but is "2".'],
    ["scores", { scores: Array(1) }, "MISSING_VARIABLE: scores[0] has no value."],
    ["rates.a", { rates: { a: 1, "b c": [] } }, 'INVALID_INPUT: rates["b c"] must be number, but is a list.'],
    ["rates.toString", { rates: {} }, "UNKNOWN_FIELD: rates.toString has no value."],
    ["sum(items, i => i.qty)", { items: [{ qty: 1 }, 2] }, "INVALID_INPUT: items[1] must be record, but is 2."],
    ["sum(items, i => i.qty)", { items: [{ qty: 1 }, {}] }, "MISSING_VARIABLE: items[1].qty has no value."],
    ["first(items).qty", { items: [{ qty: true }] }, "INVALID_INPUT: items[0].qty must be number, but is true."],
    ["owner.boss.name", { owner: { boss: { name: 1 } } }, "INVALID_INPUT: owner.boss.name must be string, but is 1."],
    ["items", { items: [{ qty: 1 }] }, "MISSING_VARIABLE: items[0].id has no value."],
    ["anything + 1", { anything: "a" }, 'WRONG_TYPE: + cannot take "a" and 1.'],
    ["anything && paid", { anything: 1 }, "WRONG_TYPE: anything must be boolean, but is 1."],
    ["anything.length", { anything: "abc" }, 'WRONG_TYPE: anything must be a map, but is "abc".'],
    ["anything.constructor", { anything: {} }, "UNKNOWN_FIELD: anything.constructor has no value."],
    ["loosen(first(items)).secret", { items }, "UNKNOWN_FIELD: loosen(first(items)).secret has no value."],
  ])("%s refuses a wrong value by its path", (text, data, error) => {
    expect(refused(text, data)).toBe(error);
  });

  test("only the fields that are used are read, getters too", () => {
    const read = [];
    const spy = (target) => new Proxy(target, { get: (_, key) => read.push(key) && target[key] });
    class Line {
      get qty() {
        return 4;
      }
    }
    expect(run("sum(items, i => i.qty)", spy({ items: [spy(new Line())] }))).toBe(4);
    expect(read).toEqual(["items", "qty"]);
  });

  test.each(["constructor", "__proto__", "toString", "size", "get", "length"])("a field may be called %s", (name) => {
    const fields = Object.fromEntries([[name, optional(dynamic)]]);
    const own = defineChecker({ variables: { ...fields, inner: record({ [name]: optional(number) }) } });
    for (const empty of [{}, new Map(), new (class {})(), runInNewContext("({})"), runInNewContext("new Map()")]) {
      expect(refused(name, empty, own)).toMatch(/^MISSING_VARIABLE/);
      expect(run(`inner.${name}`, { inner: empty }, own)).toBe(null);
    }
    for (const full of [{ [name]: 5 }, new Map([[name, 5]])]) {
      expect(run(name, full, own)).toBe(5);
      expect(Object.entries(run("inner", { inner: full }, own))).toEqual([[name, 5]]);
    }
  });

  test("a record that leaves the language has its declared fields alone, converted", () => {
    const expected = { qty: 1, id: 10n, note: null };
    expect(run("first(items)", { items })).toStrictEqual(expected);
    const seen = [];
    const look = overload({ takes: [list(item)], gives: number, run: (all) => seen.push(all[0]) });
    run("look(items)", { items }, defineChecker({ ...options, functions: { look } }));
    expect(seen).toStrictEqual([expected]);
  });

  test("a record that leaves may be deep, or hold itself", () => {
    const owner = { name: "Ann" };
    owner.boss = owner;
    const copy = run("owner", { owner });
    expect(copy.boss).toBe(copy);
    let deep = null;
    for (let depth = 0; depth < 50_000; depth++) deep = { name: "n", boss: deep };
    expect(run("owner", { owner: deep }).boss.name).toBe("n");
  });

  test("no run can change a constant list", () => {
    expect(() => run("[1, 2]", {}).push(3)).toThrow(TypeError);
  });

  test("async overloads are awaited, within lazy ones and lambdas", async () => {
    const later = (text, data) =>
      compile(checker.check(text, { async: true }).tree, checker.context, { codegen, async: true })(data);
    expect(await later("paid ? rate('EUR') * 2 : rate('none')", { paid: true })).toBe(4);
    expect(await later("sum(items, i => i.qty * rate('EUR'))", { items })).toBe(6);
    await expect(later("rate('USD')", {})).rejects.toThrow('The result of rate must be number, but is "3".');
    expect(problemsIn("items.map(i => rate('EUR'))", { async: true })[0]).toMatch(/^NEEDS_ASYNC/);
    const { tree } = checker.check("rate('EUR')", { async: true });
    expect(refusal(() => compile(tree, checker.context, { codegen })({}))).toMatch(/^NEEDS_ASYNC/);
  });

  test("errors have places, and testing a list counts against the budget", () => {
    const located = compile(checker.check("1 + sum(items, i => i.qty)").tree, checker.context, {
      codegen,
      locate: true,
    });
    expect(() => located({ items: [{}] })).toThrow(
      expect.objectContaining({ span: expect.objectContaining({ start: 20, end: 25 }) }),
    );
    const tight = defineChecker({ ...options, budget: { steps: 100 } });
    expect(run("first(scores)", { scores: Array(50).fill(1) }, tight)).toBe(1);
    expect(refused("first(scores)", { scores: Array(500).fill(1) }, tight)).toMatch(/^LIMIT_EXCEEDED/);
  });

  test("a constant takes the type of what it meets, and otherwise its default", () => {
    const whole = types.named("whole", { is: (value) => typeof value === "bigint", defaultsTo: number });
    const own = defineChecker({
      ...options,
      literals: [whole],
      conversions: [
        ...options.conversions,
        overload({ takes: [whole], gives: number, run: Number }),
        overload({ takes: [whole], gives: big, run: (value) => value }),
      ],
      operators: {
        ...options.operators,
        plus: [
          ...options.operators.plus,
          overload({ takes: [whole, whole], gives: whole, pure: true, run: (a, b) => a + b }),
        ],
      },
    });
    const data = { id: 0n, paid: true, items };
    expect(run("9007199254740992n + 1n + id", data, own)).toBe(9007199254740993n);
    expect(run("paid ? [9007199254740993n] : [id]", data, own)).toEqual([9007199254740993n]);
    expect(run("[1n + 2n]", data, own)).toEqual([3]);
    expect(run("paid ? 1n : 2n", data, own)).toBe(1);
    expect(run("loosen(1n)", data, own)).toBe(1);
    expect(run("bind(1n, x => x + x)", data, own)).toBe(2);
    expect(run("items.map(i => 1n)", data, own)).toEqual([1, 1]);
  });

  test("with nothing declared, faults wait for run time, where an operator may absorb them", () => {
    const either = (a, b) => {
      try {
        return a() || b();
      } catch (error) {
        if (b()) return true;
        throw error;
      }
    };
    const own = defineChecker({
      ...options,
      variables: {},
      undeclared: dynamic,
      dottedNames: true,
      constants: { "math.pi": { type: number, value: 3 } },
      atRunTime: ["UNKNOWN_FUNCTION", "WRONG_TYPE"],
      operators: {
        ...options.operators,
        logicalOr: overload({ takes: [boolean, boolean], gives: boolean, lazy: true, run: either }),
      },
      functions: { "math.same": overload({ takes: [T], gives: T, run: (value) => value }) },
    });
    for (const fault of ["nope(1)", "'a' * 2", "absent", "absent.x"]) {
      expect(run(`${fault} || true`, {}, own)).toBe(true);
      expect(refused(`${fault} || false`, {}, own)).toMatch(/^(UNKNOWN_FUNCTION|WRONG_TYPE|MISSING_VARIABLE)/);
    }
    expect(run("a.b.c", { "a.b.c": 1, "a.b": { c: 2 } }, own)).toBe(1);
    expect(run("a.b.c", { "a.b": { c: 2 }, a: { b: { c: 3 } } }, own)).toBe(2);
    expect(run("[{ b: 3 }].map(a => a.b)", { "a.b": 2 }, own)).toEqual([3]);
    expect(run("math.same(math.pi)", {}, own)).toBe(3);
  });

  test("of dotted names, the longest that is declared wins", () => {
    const own = defineChecker({
      dottedNames: true,
      variables: { "a.b": record({ c: number, d: number }), "a.b.c": string },
    });
    const data = { "a.b": { c: 1, d: 2 }, "a.b.c": "long" };
    expect([run("a.b.c", data, own), run("a.b.d", data, own)]).toEqual(["long", 2]);
  });
});
