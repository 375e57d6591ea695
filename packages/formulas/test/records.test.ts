import { runInNewContext } from "node:vm";
import { Decimal } from "decimal.js";
import { types as rootTypes } from "espalier";
import { defineFormulas, fromSchema, types } from "espalier/formulas";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { compute, options, order, shop, thrownBy } from "./shop.js";

class Line {
  #qty = 4;
  get qty() {
    return this.#qty;
  }
  get net() {
    throw new Error("This field is not needed.");
  }
}

test.each([
  ["a Map", new Map([["qty", 4]])],
  ["an instance with getters", new Line()],
  ["an object with no prototype", Object.assign(Object.create(null), { qty: 4 })],
  ["a frozen object", Object.freeze({ qty: 4 })],
])("a record may be %s", (_, record) => {
  const formula = "if(qty > 0, qty + (age ?? 1), net)";
  expect(shop.compile(formula)(record)).toBe(5);
  expect(shop.compileAll({ x: formula, y: "x * qty" })(record)).toEqual({ x: 5, y: 20 });
});

test.each(["class", "constructor", "__proto__", "toString", "size", "get", "if", "in", "true", "a}b", "1st"])(
  "a field may be called %s",
  (name) => {
    const formulas = defineFormulas({ fields: { [name]: types.optional(types.number) } });
    const formula = formulas.rename("x ?? 0", "x", name);
    const [one, set] = [formulas.compile(formula), formulas.compileAll({ result: formula })];
    const records = [{ [name]: 5 }, new Map([[name, 5]]), {}, new Map(), new Line()];
    expect(records.map(one)).toEqual([5, 5, 0, 0, 0]);
    expect(records.map((record) => set(record).result)).toEqual([5, 5, 0, 0, 0]);
  },
);

test.each([
  ["price", "19.990", "19.99m"],
  ["price", "-1e3", "-1000m"],
  ["price", 0.1, "0.1m"],
  ["price", 10n ** 30n + 1n, "1000000000000000000000000000001m"],
  ["price", new Decimal("0.1"), "0.1m"],
  ["sent", "2025-01-31 10:00:00.123456+01", new Date("2025-01-31T09:00:00.123Z")],
  ["sent", "2025-01-31T10:00-0330", new Date("2025-01-31T13:30:00Z")],
  ["sent", runInNewContext("new Date(5)"), new Date(5)],
])("the field %s takes %s", (name, given, value) => expect(compute(name, { [name]: given })).toEqual(value));

test.each([
  ...["80", Number.NaN, Number.POSITIVE_INFINITY, 80n, null, true].map((given) => ["net", given]),
  ...["", " 1", "1,5", "0x10", "NaN", "1e5000", "1e-5000", "1".repeat(101)].map((given) => ["price", given]),
  ...[Number.NaN, new Decimal(1).div(0), { toStringTag: "[object Decimal]" }].map((given) => ["price", given]),
  ...["2025-02-30", "31/01/2025", "2025-01-31T00:00:00Z", new Date(0)].map((given) => ["due", given]),
  ...["2025-01-31", "2025-01-31T10:00", "2025-02-30T10:00Z", new Date(Number.NaN), 5].map((given) => ["sent", given]),
  ["paid", "true"],
  ["status", "lost"],
])("the field %s refuses %s, by name", (name, given) => {
  const error = thrownBy(() => compute(name, { [name]: given }));
  expect(error).toMatchObject({ code: "INVALID_INPUT", reason: expect.stringMatching(`^${name} must be`) });
});

test("a wrong value within a list is named by its path, and a missing one by its name", () => {
  const items = [{ qty: 1 }, { qty: "2" }];
  expect(thrownBy(() => compute("sum(items, i => i.qty)", { items })).reason).toMatch(/^items\[1\]\.qty must be/);
  expect(thrownBy(() => compute("net", { net: undefined })).reason).toBe("net has no value.");
});

test.each([[null], [undefined], [5], [[order]], [Promise.resolve(order)]])(
  "%o is no record with empty fields",
  (record) => {
    for (const run of [shop.compile("discount ?? 0"), shop.compileAll({ x: "discount ?? 0" })]) {
      expect(thrownBy(() => run(record))).toMatchObject({
        code: "INVALID_INPUT",
        message: expect.stringMatching(/^The record/),
      });
    }
  },
);

test("a promise within the record is no record either", () => {
  const error = thrownBy(() => compute("sum(items, i => i.weight)", { items: [Promise.resolve({ weight: 1 })] }));
  expect(error.reason).toBe("items[0] is a promise. Await it first.");
});

test("a result holds no field that was not declared", () => {
  const customer = { name: "Ada", "Credit Limit": 1, password: "secret" };
  expect(Object.keys(compute("customer", { customer }))).toEqual(["name", "Credit Limit"]);
});

test("the application's settings for decimal.js change nothing", () => {
  onTestFinished(() => Decimal.set({ defaults: true }));
  Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN, toExpPos: 1 });
  const result = shop.compile("round(price * 1.19, 2)")({ price: new Decimal("1234.5") });
  expect([result instanceof Decimal, String(result)]).toEqual([true, "1469.06"]);
  expect(thrownBy(() => result.constructor.set({ precision: 2 })).code).toBe("INVALID_ARGUMENT");
});

test.each(["UTC", "Pacific/Kiritimati", "America/St_Johns"])("the machine's zone %s changes nothing", (zone) => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("TZ", zone);
  expect(new Date("2025-01-01").getTimezoneOffset() === 0).toBe(zone === "UTC");
  const days = (timeZone) =>
    defineFormulas({ ...options, timeZone }).compile('[today(), date(sent), addDays("2025-03-08", 2)]')(order);
  expect(days(undefined)).toEqual(["2025-01-30", "2025-01-31", "2025-03-10"]);
  expect(days("Asia/Kathmandu")).toEqual(["2025-01-31", "2025-02-01", "2025-03-10"]);
});

test("the clock is read once in a run, and only where it is needed", async () => {
  let time = 0;
  const formulas = defineFormulas({ now: () => new Date(86_400_000 * time++) });
  const agree = "all([1, 2], x => now() = NOW() and today() = date(now()))";
  expect([formulas.compile(agree)({}), await formulas.compileAsync(agree)({}), formulas.compile("1")({})]).toEqual([
    true,
    true,
    1,
  ]);
  expect(formulas.compileAll({ a: "today()", b: "today()" })({})).toEqual({ a: "1970-01-03", b: "1970-01-03" });
});

test("fields come from a Zod schema", () => {
  const schema = z.object({
    qty: z.int().describe("How many."),
    price: z.string().meta({ format: "decimal" }),
    due: z.iso.date().optional(),
    sent: z.date(),
  });
  const formulas = defineFormulas({ fields: fromSchema(schema) });
  expect(["qty", "price * qty", "due", "sent"].map((text) => formulas.check(text).type)).toEqual([
    "number",
    "decimal",
    "optional date",
    "datetime",
  ]);
  expect(formulas.describe("qty", 1).help).toBe("How many.");
});

test.each([
  [{ feilds: {} }, /no option feilds/],
  [{ fields: { a: "number" } }, /a type/],
  [{ fields: { a: types.list(rootTypes.number) } }, /espalier\/formulas/],
  [{ timeZone: "Berlin" }, /timeZone/],
  [{ now: new Date() }, /now/],
  [{ budget: { steps: -1 } }, /steps/],
  [{ codegen: "no" }, /codegen/],
  [{ functions: { sqr: null } }, /no function sqr/],
  [{ functions: { f: () => 1 } }, /The function f/],
  [{ functions: { f: { takes: [], gives: types.number } } }, /run/],
  [{ functions: null }, /functions/],
])("the options %j are refused", (given, message) => {
  expect(thrownBy(() => defineFormulas(given))).toMatchObject({
    code: "INVALID_ARGUMENT",
    message: expect.stringMatching(message),
  });
});
