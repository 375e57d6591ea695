// The WHERE clause of SQL, with PostgreSQL's precedence.

import { defineDomain, type LiteralSyntax, Placeholder, variable } from "espalier";

/** Text between two quotes, in which a quote is written twice. */
const unquote = (text: string): string => text.slice(1, -1).replaceAll(text.charAt(0).repeat(2), text.charAt(0));
const enquote = (text: string, quote: string): string => quote + text.replaceAll(quote, quote + quote) + quote;

const literals: LiteralSyntax[] = [
  {
    kind: "number",
    pattern: /\d+(?:\.\d+)?/,
    read: Number,
    write: (v) => (typeof v === "number" ? `${v}` : undefined),
  },
  {
    kind: "string",
    pattern: /'(?:[^']|'')*'/,
    read: unquote,
    write: (v) => (typeof v === "string" ? enquote(v, "'") : undefined),
  },
  {
    pattern: /true|false|null/i,
    read: (text) => JSON.parse(text.toLowerCase()),
    write: (v) => (typeof v === "boolean" || v === null ? `${v}`.toUpperCase() : undefined),
  },
  {
    pattern: /"(?:[^"]|"")+"/,
    read: (text) => variable(unquote(text)),
    write: (v) => (v instanceof Placeholder && v.name ? enquote(v.name, '"') : undefined),
  },
];

const test = { precedence: 7 };
const comparison = {
  fixity: "infix",
  precedence: 8,
  associativity: "none",
  advice: "For a range, use BETWEEN.",
} as const;
const membership = { precedence: 9, associativity: "none" } as const;

export const Where = defineDomain({
  name: "Where",
  // PostgreSQL folds a bare name to lower case, so any other name is written in quotes.
  syntax: { base: "none", ignoreCase: true, literals, names: /[a-z_][a-z\d_]*/, comments: [/--.*/] },
  operators: [
    { tag: "logicalOr", token: "OR", fixity: "infix" },
    { tag: "logicalAnd", token: "AND", fixity: "infix" },
    { tag: "logicalNot", token: "NOT", fixity: "prefix", precedence: 5 },
    { tag: "isNull", form: "_ IS NULL", ...test },
    { tag: "isNotNull", form: "_ IS NOT NULL", ...test },
    { tag: "equalTo", token: "=", ...comparison },
    { tag: "notEqualTo", token: "<>", ...comparison },
    { tag: "less", token: "<", ...comparison },
    { tag: "lessEqual", token: "<=", ...comparison },
    { tag: "greater", token: ">", ...comparison },
    { tag: "greaterEqual", token: ">=", ...comparison },
    { tag: "between", form: "_ BETWEEN _ AND _", innerPrecedence: 10, ...membership },
    { tag: "among", form: "_ IN ( {_},+ )", ...membership },
    { tag: "notAmong", form: "_ NOT IN ( {_},+ )", ...membership },
    { tag: "like", form: "_ LIKE _", ...membership },
    { tag: "notLike", form: "_ NOT LIKE _", ...membership },
    { tag: "concat", token: "||", fixity: "infix", precedence: 10 },
    { tag: "plus", token: "+", fixity: "infix" },
    { tag: "minus", token: "-", fixity: "infix" },
    { tag: "multiplies", token: "*", fixity: "infix" },
    { tag: "negate", token: "-", fixity: "prefix" },
    { tag: "function", form: "_ ( {_},* )" },
    { tag: "case", form: "CASE {WHEN _ THEN _}+ {ELSE _}? END" },
  ],
});
