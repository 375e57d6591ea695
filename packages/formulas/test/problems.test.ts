import { defineFormulas, FormulaError, types } from "espalier/formulas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { options, order, problemOf, shop, thrownBy } from "./shop.js";

test.each([
  ["-2^2", "^", /parentheses/],
  ["2^3^2", "^", /parentheses/],
  ["1 < a < 5", "1 < a < 5", /between/, "1 < a and a < 5"],
  ["1 <= a + b <= 5", "<=", /between/],
  ["1 - discount ?? 0", "1 - discount ?? 0", /parentheses/],
  ["discount ?? 0 + a", "discount ?? 0 + a", /parentheses/],
  ["a * b % 2", "% 2", /mod/],
  ["a % -b", "a % -b", /mod/],
  ["a % (b + 1)", "% (", /mod/],
  ["a mod b", "a mod b", /mod/, "mod(a, b)"],
  ["country = “DE”", "“", /curly quote/, '"'],
  ["2 × 3", "×", /multiplication/, "*"],
  ["5 − 3", "−", /minus/, "-"],
  ["（a）", "（", /full-width/, "("],
  ["１２", "１", /full-width/, "1"],
  ["ｑｔｙ", "ｑｔｙ", /qty/, "qty"],
  ["a > 1,000", "1,000", /thousands/, "1000"],
  ["max(a,1,000)", "1,000", /thousands/, "1000"],
  ["min(price, 1,500)", "1,500", /thousands/, "1500"],
  ["if(a > 1,500, 1, 2)", "1,500", /thousands/, "1500"],
  ["abs(1,200)", "1,200", /thousands/, "1200"],
  ["paid & approved", "paid & approved", /write and/],
  ['country = "DE" & paid', '"DE" & paid', /write and/],
  ['paid & country = "DE"', "paid & country", /write and/],
  ["[qty] * 2", "[qty]", /without them/, "qty"],
  ["a not between 1 and 2", "not between", /not \(x between/],
  ['if(paid, 1, "a")', '"a"', /^if needs number here/],
  ["addDays(due, price)", "price", /number\(…\)/],
  ["1 000 000", "1 000 000", /thousands/, "1000000"],
  ["1.000,50", "1.000,50", /point/, "1000.50"],
  ["price + $5", "$5", /currency/, "5"],
  ["5 €", "5 €", /currency/, "5"],
  ["31/01/2025", "31/01/2025", /date in quotes/, '"2025-01-31"'],
  ["12/31/25", "12/31/25", /date in quotes/, '"2025-12-31"'],
  ["due > 2025-12-31", "2025-12-31", /date in quotes/, '"2025-12-31"'],
  ["31.12.2025", "31.12.2025", /date in quotes/, '"2025-12-31"'],
  ['due > "31/01/2025"', '"31/01/2025"', /year first/],
  ['due > "2025-02-30"', '"2025-02-30"', /not a date/],
  ["007", "007", /start with 0/],
  ["max(a; b)", ";", /comma/, ","],
  ["a in (1, 2)", "(1, 2)", /square brackets/, "[1, 2]"],
  ["age is not null", "is not null", /<> null/, "<> null"],
  ["paid ? 1 : 2", "?", /if\(/],
  ["AND(paid, paid)", "AND(paid, paid)", /between its conditions/],
  ["a =< 1", "=<", /<=/, "<="],
  ["2(a)", "2", /multiply/],
  ["AVERAGE(scores)", "AVERAGE", /avg/, "avg"],
  ["Price", "Price", /price/, "price"],
  ['country + "x"', 'country + "x"', /use &/],
  ['"80" - "1"', '"80" - "1"', /without quotes/],
  ['a = "7"', 'a = "7"', /number and text/],
  ["if(a, 1, 2)", "a", /^if needs boolean here/],
  ["paid and b", "b", /^and needs boolean here/],
  ["due - 30", "due - 30", /addDays/, "addDays(due, -30)"],
  ["sent > due", "sent > due", /date\(…\)/],
  ['sent > "2025-01-31"', '"2025-01-31"', /date\(…\)/],
  ['sent > "2025-01-31T10:00"', '"2025-01-31T10:00"', /offset/],
  ["due = country", "due = country", /date and text.*date\(…\)/],
  ['status in ["open", "payed"]', '"payed"', /never/, '"open"'],
  ["vat = 0.25000000000000000001", "0.25000000000000000001", /15 digits/],
  ["items.qty", "qty", /sum\(items, x => x.qty\)/],
  ["sum(items)", "items", /x => …/],
  ["let(x, 1, y, 2)", "let(x, 1, y, 2)", /a name and its value/],
  ["coalesce(age)", "coalesce(age)", /2 or more/],
  ["constructor", "constructor", /no field/],
  ["customer.__proto__", "__proto__", /no field/],
])("%s is a problem at %s", (...[formula, at, message, suggestion]) => {
  const problem = problemOf(formula);
  expect(problem).toMatchObject({ at, message: expect.stringMatching(message) });
  expect(problem.suggestions[0]).toBe(suggestion);
});

test("compile throws the problems that check gives, and underlines each", () => {
  const error = thrownBy(() => shop.compile("prise *\n  qtty"));
  expect(error).toBeInstanceOf(FormulaError);
  expect(error).toMatchObject({ code: "UNKNOWN_VARIABLE", problems: shop.check("prise *\n  qtty").problems });
  expect(error.message).toContain("Did you mean qty? (line 2, column 3)\n  qtty\n  ^^^^");
});

test("a formula can be required to give a type", () => {
  const messages = (formula, gives) => shop.check(formula, { gives }).problems.map(({ message }) => message);
  expect(messages("a > 1", types.boolean)).toEqual([]);
  expect(messages("a + 1", types.boolean)).toEqual(["This must give boolean, but it gives number."]);
  expect(messages("age + 1", types.number)).toEqual([expect.stringContaining("Say with ??")]);
  expect(thrownBy(() => shop.compile("a", { gives: types.text })).code).toBe("WRONG_TYPE");
  expect(shop.compile("1 / 8 + a", { gives: types.decimal })(order).toFixed(4)).toBe("7.1250");
});

test("what check gives can be sent as JSON, and check takes what is no text", () => {
  const found = shop.check("{Unit Price} * qty + qty + nope");
  expect(JSON.parse(JSON.stringify(found))).toEqual(found);
  expect(found.fields).toEqual(["Unit Price", "qty", "nope"]);
  expect(shop.check(undefined).problems).toMatchObject([{ code: "INVALID_ARGUMENT" }]);
});

const commas = defineFormulas({ ...options, decimalComma: true });

test("with decimalComma, numbers have a comma and arguments a semicolon", () => {
  expect(commas.compile('max(a * 1,5; 2) & " " & number("0,25") & " " & count([1; 2])')(order)).toBe("10,5 0,25 2");
  expect(problemOf("a * 1.5", commas).suggestions).toEqual(["1,5"]);
  expect(problemOf("a * 1.500", commas).suggestions).toEqual(["1500", "1,500"]);
  expect(problemOf("max(a, b)", commas).suggestions).toEqual([";"]);
  expect(problemOf("a in [1,2,3]", commas).suggestions).toEqual([";"]);
  expect(problemOf("max(1,2)", commas).message).toContain("max(a; b)");
  expect(problemOf("a % b", commas).suggestions).toEqual(["mod(a; b)"]);
  expect(problemOf('number("1.500")', commas).message).toContain("1234,5");
});

const PIECES = `a age price due sent note items scores paid status customer i .qty .name {Unit { } 0 1 2.5 1e300 "x" "2025-01-31" " null
  true + - * / ^ % & = < ?? and or not in between ( ( ) ) [ ] , , => if( let( sum( max( map( round( text( date( coalesce( $ ;`;

test("no text makes an editor's question throw, and no message speaks of the framework", () => {
  const texts = fc.array(fc.constantFrom(...PIECES.split(/\s+/)), { maxLength: 8 }).map((pieces) => pieces.join(" "));
  const property = fc.property(texts, fc.nat(), (text, place) => {
    const position = place % (text.length + 1);
    for (const { start, end } of [...shop.complete(text, position), ...shop.tokens(text)]) {
      expect([start <= end, end <= text.length]).toEqual([true, true]);
    }
    shop.describe(text, position);
    for (const { message } of shop.check(text).problems) {
      expect(message).not.toMatch(
        /[a-z](And|Or|Not|To|Equal|Literal)\b|JavaScript|undefined|NaN|\bstring\b|\boption\b/,
      );
    }
  });
  fc.assert(property, { seed: 15, numRuns: 1500 });
});
