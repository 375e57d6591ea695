import { callableContext, eager, parse, ref, sandboxContext, unhandled } from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";

const forbidden = () => expect.unreachable();
const sandbox = sandboxContext({ max: Math.max, apply: (f) => f(), limit: 10 });
const record = () => ({
  n: 3,
  text: "abc",
  list: [1, 2],
  day: new Date(5),
  f: forbidden,
  user: Object.assign(Object.create({ inherited: 1 }), { name: "Ada", method: forbidden }),
  lazy: Object.defineProperty({}, "secret", { get: forbidden }),
  lazyList: Object.defineProperty([], 0, { get: forbidden }),
  sly: { valueOf: forbidden, toString: forbidden, [Symbol.hasInstance]: forbidden },
});

describe.each(evaluators)("%s", (_name, evaluator) => {
  const run = (text, data = record(), context = sandbox) => evaluator(parse(text), context, data);

  test("it reads own data, and calls what is listed", () => {
    expect(
      run(
        "[max(n, limit), user.name, text.length + list.length, text[1], list[5], user.age?.x, day > 4, 'name' in user, 'inherited' in user]",
      ),
    ).toEqual([10, "Ada", 5, "b", undefined, undefined, true, true, false]);
  });

  test.each([
    "user.inherited",
    "lazy.secret",
    "text.toUpperCase()",
    "list.push(1)",
    "list['map']",
    "max.call(1)",
    "max.bind",
    "f()",
    "f?.()",
    "user.method()",
    "apply(f)",
    "apply(user.method)",
    "sly + 1",
    "lazyList + 1",
    "-sly",
    "sly < 1",
    "sly == 1",
    "list[sly]",
    "({ [sly]: 1 })",
    "sly in user",
    "n instanceof sly",
    "({ valueOf: max }) + 1",
    "`${sly}`",
  ])("%s is refused", (text) => {
    expect(refusal(() => run(text))).toMatch(/^SANDBOX_VIOLATION/);
  });

  test.each(["n = 1", "n++", "user.name = 1", "list[0] += 1", "list.length &&= 0", "limit = 1", "other = 1"])(
    "%s writes nothing",
    (text) => {
      const data = record();
      const stacked = callableContext({ assign: eager(() => unhandled), plusAssign: () => unhandled }, sandbox);
      for (const context of [sandbox, stacked])
        expect(refusal(() => run(text, data, context))).toMatch(/^(SANDBOX_VIOLATION|MISSING_VARIABLE)/);
      expect([data.n, data.user.name, data.list, "other" in data]).toEqual([3, "Ada", [1, 2], false]);
    },
  );

  test("a cell is not written either", () => {
    expect(refusal(() => evaluator(ref(1).preInc(), sandbox))).toMatch(/^SANDBOX_VIOLATION/);
  });

  test("the rules hold at the foot of a deep tree", () => {
    expect(refusal(() => run(`user.inherited${" + 1".repeat(200)}`))).toMatch(/^SANDBOX_VIOLATION/);
    expect(refusal(() => run(`(${"0, ".repeat(200)}sly) + 1`))).toMatch(/^SANDBOX_VIOLATION/);
  });

  test("there is no way to a constructor or a global", () => {
    expect(refusal(() => run("max.constructor('return 1')()"))).toMatch(/^FORBIDDEN_KEY/);
    expect(refusal(() => run("globalThis"))).toMatch(/^MISSING_VARIABLE/);
  });

  test("a short text cannot ask for a huge bigint", () => {
    for (const text of [
      "9n ** 999999999n",
      "1n << 999999999n",
      "1n >> -999999999n",
      "2n ** 4000n * 2n ** 4000n + 1n",
      `${"9".repeat(2000)}n / 1n`,
    ]) {
      expect(refusal(() => run(text))).toMatch(/^LIMIT_EXCEEDED/);
    }
    expect(run("2n ** 64n")).toBe(2n ** 64n);
  });
});
