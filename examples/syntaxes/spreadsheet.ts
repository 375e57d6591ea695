// Spreadsheet formulas, as they are written with a decimal point and with a decimal comma.

import { type Domain, defineDomain, nullary } from "espalier";

const comparison = { fixity: "infix", precedence: "less" } as const;

/** What all languages share. */
const Sheet = defineDomain({
  name: "Sheet",
  syntax: {
    base: "none",
    names: /[A-Za-z_][\w.]*/,
    // The = that a formula starts with.
    comments: [/^=/],
    literals: [
      {
        kind: "string",
        pattern: /"(?:[^"]|"")*"/,
        read: (text) => text.slice(1, -1).replaceAll('""', '"'),
        write: (v) => (typeof v === "string" ? `"${v.replaceAll('"', '""')}"` : undefined),
      },
      { pattern: /TRUE|FALSE/i, read: (text) => /^t/i.test(text), write: (v) => String(v).toUpperCase() },
      // LOG10( starts a call.
      { kind: "cell", pattern: /\$?[A-Z]{1,3}\$?\d+(?![\d(])/, read: (text) => nullary("cell", text), write: String },
    ],
  },
  operators: [
    { tag: "equalTo", token: "=", ...comparison },
    { tag: "notEqualTo", token: "<>", ...comparison },
    { tag: "less", token: "<", ...comparison },
    { tag: "lessEqual", token: "<=", ...comparison },
    { tag: "greater", token: ">", ...comparison },
    { tag: "greaterEqual", token: ">=", ...comparison },
    { tag: "concat", token: "&", fixity: "infix", precedence: 10 },
    { tag: "plus", token: "+", fixity: "infix" },
    { tag: "minus", token: "-", fixity: "infix" },
    { tag: "multiplies", token: "*", fixity: "infix" },
    { tag: "divides", token: "/", fixity: "infix" },
    // In a spreadsheet 2^3^2 is 64, and -2^2 is 4.
    { tag: "power", token: "^", fixity: "infix", associativity: "left" },
    { tag: "percent", token: "%", fixity: "postfix", precedence: 14 },
    { tag: "negate", token: "-", fixity: "prefix", precedence: 15 },
    { tag: "unaryPlus", token: "+", fixity: "prefix", precedence: 15 },
    { tag: "range", token: ":", fixity: "infix", precedence: 16 },
  ],
});

function sheetIn(name: string, point: string, separator: string): Domain {
  const number = {
    kind: "number",
    pattern: new RegExp(`\\d+(?:[${point}]\\d+)?(?:E[+-]?\\d+)?`, "i"),
    read: (text: string) => Number(text.replace(point, ".")),
    write: (v: unknown) => (typeof v === "number" ? String(v).replace(".", point) : undefined),
  };
  const call = { tag: "function", form: `_ ( {_}${separator}* )` };
  return defineDomain({ name, parent: Sheet, syntax: { literals: [number] }, operators: [call] });
}

export const English = sheetIn("English", ".", ",");
export const German = sheetIn("German", ",", ";");
