import { type LiteralSyntax, Placeholder, variable } from "espalier";
import { fail } from "../fail.js";
import { MOST_DIGITS, readDecimal } from "../numbers/decimals.js";
import { Fraction, fractions, fromDecimal } from "../numbers/fractions.js";
import type { Marks } from "./marks.js";

export const NAME: RegExp = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;

/** Two names are one where they look the same, as they are to the checker. */
export const keyOf = (name: string): string => name.normalize().replaceAll("\u00a0", " ");

const DAY = "(?:0?[1-9]|[12]\\d|3[01])";

/** Dates that would read as arithmetic: 2025-01-31, 31/01/2025, 1/31/25. */
export const BARE_DATE: RegExp = new RegExp(
  `(?<![\\w./-])(?:\\d{4}([/.-])${DAY}\\1${DAY}|${DAY}([/.-])${DAY}\\2(?:\\d\\d){1,2})(?!\\d|\\.\\d)`,
);

function readNumber(text: string): Fraction {
  // These are the thousands of 1,000 or a part of a date, and never what they seem.
  if (/^0\d/.test(text)) fail("A number does not start with 0. Leave out the 0, or put a code in quotes.");
  const value = readDecimal(text.replace(",", "."));
  return value
    ? fromDecimal(value)
    : fail(`A number has at most ${MOST_DIGITS} digits, and lies within 1e-999 and 1e999.`);
}

/** The text between two marks. A closing mark within it is written twice. */
const unquoted = (text: string, close = text.slice(-1)): string => text.slice(1, -1).replaceAll(close + close, close);

export const literalsFor = ({ point }: Marks): LiteralSyntax[] => [
  { pattern: BARE_DATE, read: () => fail("A date stands in quotes."), kind: "invalid" },
  {
    pattern: point === "." ? /(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/i : /\d+(?:,\d+)?(?:e[+-]?\d+)?/i,
    read: readNumber,
    write: (value) => (value instanceof Fraction ? fractions.digits(value).replace(".", point) : undefined),
    kind: "number",
  },
  {
    pattern: /(?:"[^"]*")+|(?:'[^']*')+/,
    read: (text) => unquoted(text),
    write: (value) => (typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : undefined),
    kind: "string",
  },
  {
    pattern: /true|false|null/i,
    read: (text) => JSON.parse(text.toLowerCase()),
    write: (value) => (typeof value === "boolean" || value === null ? String(value) : undefined),
    kind: "keyword",
  },
  {
    pattern: /\{(?:[^}]|\}\})+\}/,
    read: (text) => variable(unquoted(text)),
    write: (value) => (value instanceof Placeholder ? `{${value.name?.replaceAll("}", "}}")}}` : undefined),
  },
];
