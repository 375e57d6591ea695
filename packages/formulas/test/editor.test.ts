import { expect, test } from "vitest";
import { marked, shop, thrownBy } from "./shop.js";

/** The text after the first offer is taken at `|`. */
function completed(typed, options) {
  const text = typed.replace("|", "");
  const [first] = shop.complete(text, typed.indexOf("|"), options);
  return first && text.slice(0, first.start) + first.insert + text.slice(first.end);
}

test.each([
  ["1 + qt|", "1 + qty"],
  ["=unit| * 2", "={Unit Price} * 2"],
  ["{Unit P|", "{Unit Price}"],
  ["{Unit P|} * 2", "{Unit Price} * 2"],
  ["{|} * 2", "{Unit Price} * 2"],
  ["customer.{Cr|", "customer.{Credit Limit}"],
  ["sum(items, i => i.|", "sum(items, i => i.qty"],
  ["let(total, 1, tot|)", "let(total, 1, total)"],
  ["ADDM|", "addMonths"],
  ['country = "pri|', undefined],
  ['country = "pri|"', undefined],
])("%s completes to %s", (typed, text) => expect(completed(typed)).toBe(text));

test("an offer has its kind and its type", () => {
  expect(shop.complete("sum(items, i => i.", 18)[1]).toEqual({
    label: "price",
    insert: "price",
    start: 18,
    end: 18,
    kind: "field",
    type: "decimal",
  });
  expect(shop.complete("disc", 4)).toMatchObject([{ kind: "field", type: "optional number" }]);
  expect(shop.complete("rou", 3)).toMatchObject([{ kind: "function", type: "round(number, places)" }]);
});

test("other formulas can be in sight", () => {
  const formulas = { gross: "price * 1.19" };
  expect(completed("gro|", { formulas })).toBe("gross");
  expect(shop.describe("gross", 0, { formulas }).type).toBe("decimal");
  expect(shop.check("gross > 1", { formulas })).toEqual({ type: "boolean", fields: ["gross"], problems: [] });
});

test("describe gives the type and the help at a position", () => {
  const found = shop.describe("1 + ROUND(price, ", 5);
  expect(found).toMatchObject({
    signatures: ["round(number, places)", "round(number)"],
    help: expect.stringMatching(/half/),
  });
  expect(marked(found)).toBe("ROUND");
  expect(shop.describe("sum(items, i => i.price)", 20).type).toBe("decimal");
});

test("tokens cover the text", () => {
  const text = '=if(not {a b}, 1.5%, "x") $';
  expect(shop.tokens(text).map(({ kind, start, end }) => `${text.slice(start, end)} ${kind}`)).toEqual(
    '= operator|if name|( punctuation|not keyword|{a b} name|, punctuation|1.5 number|% operator|, punctuation|"x" string|) punctuation|$ invalid'.split(
      "|",
    ),
  );
});

test.each([
  ["qty  *  1.50", "qty", "Units Sold", "{Units Sold}  *  1.50"],
  ['={Unit Price} & "{Unit Price}"', "Unit Price", "cost", '=cost & "{Unit Price}"'],
  ["let(qty, qty + 1, qty) + coalesce(qty, qty, qty)", "qty", "n", "let(qty, n + 1, qty) + coalesce(n, n, n)"],
  ["sum(items, i => i.qty * qty)", "qty", "and", "sum(items, i => i.qty * {and})"],
  ["cafe\u0301 & gone", "café", "bar", "bar & gone"],
])("%s with %s renamed to %s", (text, from, to, renamed) => expect(shop.rename(text, from, to)).toBe(renamed));

test.each([
  ["let(n, 1, n + qty)", "n", "NAME_CONFLICT"],
  ["qty", "price", "NAME_CONFLICT"],
  ["qty +", "n", "SYNTAX_ERROR"],
  ["let(qty, qty, 1, 2)", "n", "REFUSED"],
])("renaming qty in %s to %s is refused", (text, to, code) => {
  expect(thrownBy(() => shop.rename(text, "qty", to)).code).toBe(code);
});
