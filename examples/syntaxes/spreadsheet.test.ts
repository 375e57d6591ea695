import { evaluate, parse, print } from "espalier";
import { expect, test } from "vitest";
import { English, German } from "./spreadsheet.js";

const shape = (e) => (e.children.length > 0 ? `${e.tag}(${e.children.map(shape).join(" ")})` : String(e.value));

test.each([
  [
    'IF(A1>=10; "a""b"&B$2; SUM(A1:B3)*1,5%)',
    'function(IF greaterEqual(A1 10) concat(a"b B$2) multiplies(function(SUM range(A1 B3)) percent(1.5)))',
    'IF(A1 >= 10; "a""b" & B$2; SUM(A1:B3) * 1,5%)',
  ],
  ["--A1", "negate(negate(A1))", "--A1"],
  [String.raw`"C:\new"`, String.raw`C:\new`, String.raw`"C:\new"`],
  ["=LOG10($A$1)=true", "equalTo(function(LOG10 $A$1) true)", "LOG10($A$1) = TRUE"],
])("%s is read as a spreadsheet reads it", (text, tree, printed) => {
  const e = parse(text, { domain: German });
  expect([shape(e), print(e)]).toEqual([tree, printed]);
});

test("powers group as in a spreadsheet", () => {
  expect(["2^3^2", "-2^2"].map((text) => evaluate(parse(text, { domain: English })))).toEqual([64, 4]);
});

test("a formula goes from one language to the other", () => {
  expect(print(parse("MAX(1.5, 2)", { domain: English }), { syntax: German })).toBe("MAX(1,5; 2)");
  expect(print(parse("MAX(1,5;2)", { domain: German }), { syntax: English })).toBe("MAX(1.5, 2)");
  expect(print(parse("MAX(1,5)", { domain: English }), { syntax: German })).toBe("MAX(1; 5)");
});
