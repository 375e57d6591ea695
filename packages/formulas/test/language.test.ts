import { describe, expect, test } from "vitest";
import { compute, marked, problemOf, shop, thrownBy } from "./shop.js";

const computes = (rows) =>
  test.each(rows)("%s is %j", (...[formula, value, changes]) => expect(compute(formula, changes)).toEqual(value));

describe("operators", () => {
  computes([
    ["a + b * 3 - 1", 12],
    ["a / b", 3.5],
    ["a ^ b", 49],
    ["b ^ -1", 0.5],
    ["(-b) ^ 2 + -(b ^ 2) + +a", 7],
    ["--a", 7],
    ["net * 25%", 20],
    ["net%", 0.8],
    ["100 + 10%", 100.1],
    ['"n: " & a + 1', "n: 8"],
    ['"a" & "b" = "ab"', true],
    ["[a = 7, a == 7, a <> 7, a != 7]", [true, true, false, false]],
    ["[a < 7, a <= 7, a > 7, a >= 7]", [false, true, false, true]],
    ["[price < 100, price <= 100, price > 99, price >= 101]", [false, true, true, false]],
    ["not a = b", true],
    ["!paid || a > 1 && b > 1", true],
    ["paid or paid and not paid", true],
    ["[a between 7 and 9, a between 1 and 7, a between 8 and 9]", [true, true, false]],
    ["a between 1 and 9 and paid", true],
    ['country not in ["DE"]', false],
    ["price in [99, 100.0]", true],
    ["paid = TRUE", true],
    ["IF(Not paid, 1, ROUND(2.5))", 3],
    ["let(x, a + 1, y, x * 2, x + y)", 24],
    ["let(a, a + 1, a * 2) + a", 23],
    ["let(a + 1, x => x * x)", 64],
    ["if(b = 2, 0, a / (b - 2))", 0],
    ["b = 2 or a / (b - 2) > 0", true],
    ["b <> 2 and a / (b - 2) > 0", false],
    ["a ?? (1 / (b - 2))", 7],
  ]);
});

describe("numbers", () => {
  computes([
    ["0.1 + 0.2", 0.3],
    ["1 / 3 * 3 = 1", true],
    ["floor(1 / 3 * 3)", 1],
    ["sum([0.1, 0.2]) = 0.3", true],
    ["9007199254740993 - 9007199254740992", 1],
    ["2 ^ 64", 2 ** 64],
    ["1e20 / 3", 1e20 / 3],
    ["2 ^ 0.5", Math.SQRT2],
    ["sqrt(2.25)", 1.5],
    ["(1 + 0.05 / 365) ^ 10950 between 4.481 and 4.482", true],
    ["price + 0.1 + 0.2", "100.3m"],
    ["price * vat", "25m"],
    ["price + 0.123456789012345678901234567890123456", "100.123456789012345678901234567890123456m"],
    ["price / 3", "33.33333333333333333333333333333333333333m"],
    ["price * (1 + if(paid, 0.14, 0))", "114m"],
    ["price * (1 + if(paid, 0.14, null))", "114m"],
    ["let(rate, 0.14, price * (1 + rate))", "114m"],
    ["price ^ 0.5 + sqrt(price)", "20m"],
    ["price * 1e30", "100000000000000000000000000000000m"],
    ["round(net, 2)", 1.01, { net: 1.005 }],
    ["round(net, 2)", -8.35, { net: -8.345 }],
    ["round(net)", 0, { net: 0.49999999999999994 }],
    ["round(net, -2)", 1300, { net: 1250 }],
    ["round(net, 400)", 1.5, { net: 1.5 }],
    ["[round(price, -2), round(price, -3), round(price, -5000)]", ["500m", "1000m", "0m"], { price: 500 }],
    ["[floor(-1.5), ceil(-1.5), abs(-1.5)]", [-2, -1, 1.5]],
    ["[floor(net), ceil(net), abs(net)]", [-2, -1, 1.5], { net: -1.5 }],
    ["[floor(price), ceil(price), abs(price)]", ["-2m", "-1m", "1.5m"], { price: "-1.5" }],
    ["[mod(-1, 3), mod(-a, 3), mod(a, -3), mod(a, 7)]", [2, 2, -2, 0]],
    ["mod(net, 0.1)", 0, { net: 0.3 }],
    ["mod(-price, 30)", "20m"],
    ["[round(-vat), ceil(-vat), -a * 0, -(a - 7), 0 / -a]", [0, 0, 0, 0, 0]],
    ["number(price) / 8", 12.5],
  ]);

  test("a decimal zero has no sign", () => {
    expect(JSON.stringify(shop.compile("[round(-price / 1000), -price * 0]")({ price: 1 }))).toBe('["0","0"]');
  });

  test.each([
    ["1 + a / (b - 2)", "a / (b - 2)", /divides by zero/],
    ["price / (b - 2)", "price / (b - 2)", /divides by zero/],
    ["mod(a, b - 2)", "mod(a, b - 2)", /divides by zero/],
    ["(b - 2) ^ -1", "(b - 2) ^ -1", /divides by zero/],
    ["(price - 100) ^ -1", "(price - 100) ^ -1", /divides by zero/],
    ["sqrt(-a)", "sqrt(-a)", /no square root/],
    ["sqrt(-price)", "sqrt(-price)", /no square root/],
    ["(-a) ^ vat", "(-a) ^ vat", /whole power/],
    ["(-price) ^ vat", "(-price) ^ vat", /whole power/],
    ["1 / (a * 1e308)", "a * 1e308", /too large/],
    ["price ^ 500", "price ^ 500", /too large/],
    ["round(a, vat)", "round(a, vat)", /whole number/],
    ["left(country, -a)", "left(country, -a)", /negative/],
    ["number(country)", "number(country)", /"DE" is not a number/],
    ["date(country)", "date(country)", /"DE" is not a date/],
    ["addDays(due, vat)", "addDays(due, vat)", /whole number/],
    ["addDays(due, a * 1e20)", "addDays(due, a * 1e20)", /years 1 to 9999/],
    ["addMonths(due, a * -1e4)", "addMonths(due, a * -1e4)", /years 1 to 9999/],
    ["date(2025, b, 29)", "date(2025, b, 29)", /no day 29/],
  ])("%s fails at %s", (formula, place, reason) => {
    const error = thrownBy(() => compute(formula));
    expect([error.code, marked(error)]).toEqual(["EVALUATION_FAILED", place]);
    expect(error.reason).toMatch(reason);
  });

  test.each(["1 / 0", "mod(1, 0)", "0 ^ -1", "sqrt(-1)", "10 ^ 400", "1e999 * 10", "9007199254740993", "1e-400"])(
    "%s is a problem before it runs",
    (formula) => expect(problemOf(formula)).toMatchObject({ code: "INVALID_CONSTANT", at: formula }),
  );
});

describe("null", () => {
  computes([
    ["[age + 1, -age, age%, round(age), 2 ^ age]", [null, null, null, null, null]],
    ["rebate * price", null],
    ["[age < 1, age <= 1, age > 1, age >= 1, age between 0 and 1]", [false, false, false, false, false]],
    ["[age = null, age = 0, age <> 0, age = discount, a = null]", [true, false, true, true, false]],
    ["[rebate = null, rebate = price, shipped = due, note = null]", [true, false, false, true]],
    ["[customer = null, null <> items, extras = null]", [true, true, true]],
    ["[age in [1, null], age in [1], age not in [1], 1 in extras]", [true, false, true, false]],
    ['"a" & note & age & "b"', "ab"],
    ["[sum(scores), avg(scores), min(scores), max(scores), count(scores)]", [12, 4, 1, 8, 3]],
    ["avg(items, i => i.weight)", 4],
    ["[sum(age, 1), max(age, -1), min(1, age), min(age, discount)]", [1, -1, 1, null]],
    ["[sum(extras), count(extras), avg(extras), max(extras)]", [0, 0, null, null]],
    ["coalesce(age, discount, a, 1)", 7],
    ["[discount ?? 5, age ?? 5]", [0, 5], { discount: 0, age: null }],
    ["age ?? 0 < 18", true],
    ["[approved and paid, approved or paid, not approved, if(approved, true, false)]", [false, true, true, false]],
    ["customer.name", null],
    ["[len(note), year(shipped)]", [null, null]],
    ['contains(note, "")', false],
  ]);
});

describe("lists", () => {
  computes([
    ["sum(items, i => i.qty * i.price)", "1.2m"],
    ["avg(items, (i) => i.price)", "0.15m"],
    ["max(items, i => i.price)", "0.2m"],
    ["count(items, i => i.qty > b)", 1],
    ["[any(items, i => i.qty > 4), all(items, i => i.qty > 4)]", [true, false]],
    ["[any([]), all([]), any([false, paid]), all([true, approved])]", [false, true, true, false]],
    ["map(filter(items, i => i.qty > 2), i => i.price)", ["0.2m"]],
    ["sum(items, i => count(items, j => j.qty < i.qty))", 1],
    ["max(1, a, price, 3)", "100m"],
    ['min("b", country)', "DE"],
    ["[1, qty, price]", ["1m", "3m", "100m"]],
  ]);
});

describe("text", () => {
  computes([
    [`'it''s' & " ""so"""`, `it's "so"`],
    ['"C:\\new\\"', "C:\\new\\"],
    ['[lower("ÄB"), upper("straße"), trim("\u00a0 a b\n")]', ["äb", "STRASSE", "a b"]],
    [
      '[left("abc", 2), right("abc", 2), right("abc", 0), left("abc", 9), right("abc", 9)]',
      ["ab", "bc", "", "abc", "abc"],
    ],
    ['[len(""), len("😀"), len("e\u0301"), len("🇩🇪🇫🇷"), len("👩🏽‍💻!")]', [0, 1, 1, 2, 2]],
    ['[left("😀😃", 1), right("cafe\u0301", 1)]', ["😀", "e\u0301"]],
    ['[contains("a.c", "."), contains("abc", "."), contains("abc", "B")]', [true, false, false]],
    ['[startsWith("abc", "ab"), endsWith("abc", "ab")]', [true, false]],
    ["[text(1.50), text(1 / 3), text(price), text(paid)]", ["1.5", "0.3333333333333333", "100", "true"]],
    ["[text(a * 1e21), text(b / 1e7)]", ["7000000000000000000000", "0.0000002"]],
    ['due & " " & sent', "2025-01-31 2025-01-31T23:30:00.000Z"],
    ['number(" -1.5e2 ")', -150],
    ['["a" < "b", "a" = "A"]', [true, false]],
  ]);

  test.each(["", "1,5", "1,000", "0x10", "1_0", "Infinity", "12 apples", "$5", "9007199254740993"])(
    "number refuses %j",
    (country) => expect(thrownBy(() => compute("number(country)", { country })).code).toBe("EVALUATION_FAILED"),
  );
});

describe("dates", () => {
  computes([
    ['[due = "2025-01-31", due < "2025-02-01", due in ["2025-01-31"]]', [true, true, true]],
    ['due between "2025-01-01" and "2025-12-31"', true],
    ['[sent = "2025-02-01T00:30+01:00", sent > "2025-01-31 23:29:59.999Z", sent <> sent]', [true, true, false]],
    ['due - "2024-01-31"', 366],
    ['date(2025, 3, 31) - "2025-03-29"', 2],
    ["date(sent)", "2025-02-01"],
    ["[year(sent), month(sent), day(sent), year(due), month(due), day(due)]", [2025, 2, 1, 2025, 1, 31]],
    ['[date("2025-01-31"), date("2025-06-30T22:30Z"), date(due)]', ["2025-01-31", "2025-07-01", "2025-01-31"]],
    ["[addDays(due, 29), addDays(due, -31), addMonths(due, -2)]", ["2025-03-01", "2024-12-31", "2024-11-30"]],
    ["addDays(date(1, 1, 1), 365)", "0002-01-01"],
    ['[max(due, "2026-01-01"), shipped ?? "2025-01-01"]', ["2026-01-01", "2025-01-01"]],
    ["now()", new Date("2025-01-30T23:30:00Z")],
  ]);
});

describe("text as it is typed", () => {
  computes([
    ["=a + 1", 8],
    ["\ufeff = a\u00a0+\r\n\t1 ", 8],
    ["{a} + .5 + 1e1", 17.5],
    ["{Unit\u00a0Price}\u00a0*\u00a02", "39.98m"],
    ['="paid: " & paid', "paid: true"],
    ['map([1], x => "" & paid)', ["true"]],
    ["max(100,200)", 200],
    ["a in [7,100,200]", true],
    ["100/10/20 + 12 / 6 / 20", 0.6],
  ]);
});
