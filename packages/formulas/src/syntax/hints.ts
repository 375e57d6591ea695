// What people write out of habit, and what to write here. A hint rewords a fault; it refuses nothing by itself.

import type { SyntaxHint } from "espalier";
import { isDate } from "../dates/calendar.js";
import { BARE_DATE, NAME } from "./literals.js";
import type { Marks } from "./marks.js";

/** A name, a path or a number. */
const OPERAND = /(?<![\p{L}\d_.])(?:\{[^{}]+\}|[\p{L}\d_.]|(?<=\d),(?=\d\b))+/u.source;
/** Where an operand is the whole side of a comparison, and no part of a sum. */
const OPENS = /(?<=(?:^|[=(,;[>|&]|\b(?:and|or|not))\s*)/.source;
const CLOSES = /(?=\s*(?:$|[),;\]|]|&&|(?:and|or)\b))/.source;
const WORD = `(?!(?:and|or|not|in|between|mod|is|like)(?![\\p{L}\\d_]))${NAME.source}`;

const pattern = (source: string): RegExp => new RegExp(source, "iu");

/** Each day that the text may mean, as a literal. */
function datesMeantBy(text: string): string[] {
  const [a = "", b = "", c = ""] = text.split(/\D/).map((part) => part.padStart(2, "0"));
  const year = c.padStart(4, "20");
  const readings = a.length === 4 ? [`${a}-${b}-${c}`] : [`${year}-${b}-${a}`, `${year}-${a}-${b}`];
  return [...new Set(readings)].filter(isDate).map((day) => `"${day}"`);
}

function range(low: string, first: string, value: string, second: string, high: string): string[] {
  const twoTests = `${low} ${first} ${value} and ${value} ${second} ${high}`;
  return first === "<=" && second === "<=" ? [`${value} between ${low} and ${high}`, twoTests] : [twoTests];
}

export const aboutRemainders = (separator: string): string =>
  `For a remainder, write mod(a${separator} b). The sign % means percent.`;

const withPoint: SyntaxHint[] = [
  {
    pattern: /(?<![\d.])[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?!\d)/,
    message: "A number has no comma. Leave it out of thousands, and write decimal places after a point.",
    suggest: (text) => [text.replaceAll(",", ""), ...(/^\d+,\d+$/.test(text) ? [text.replace(",", ".")] : [])],
  },
  {
    pattern: /(?<![\d.])(\d+(?:\.\d{3})*),(\d+)/,
    message: "Write decimal places after a point, not a comma.",
    suggest: (_, units, places) => `${units.replaceAll(".", "")}.${places}`,
  },
  { pattern: /;(?!\s*$)/, message: "Put a comma between arguments, not a semicolon.", suggest: () => "," },
];

const withComma: SyntaxHint[] = [
  {
    pattern: /(?<![\d,])[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?(?!\d)/,
    message: "A number has no point. Leave it out of thousands, and write decimal places after a comma.",
    suggest: (text) => [text.replaceAll(".", ""), ...(/^\d+\.\d+$/.test(text) ? [text.replace(".", ",")] : [])],
  },
  {
    pattern: /(?<![\d,])(\d+(?:,\d{3})*)\.(\d+)/,
    message: "Write decimal places after a comma, not a point.",
    suggest: (_, units, places) => `${units.replaceAll(",", "")},${places}`,
  },
  {
    pattern: /(?<!\d),|,(?!\d)|,(?<=\d,\d{1,100},)/,
    message: "Put a semicolon between arguments, not a comma.",
    suggest: () => ";",
  },
];

export const hintsFor = ({ point, separator }: Marks): SyntaxHint[] => [
  {
    pattern: BARE_DATE,
    message: 'Write a date in quotes, with the year first: "2025-01-31". To calculate, put spaces around the signs.',
    suggest: datesMeantBy,
  },
  {
    pattern: /\p{Sc}\s*(\d+(?:[.,]\d+)*)|(\d+(?:[.,]\d+)*)\s*\p{Sc}/u,
    message: "Leave out the currency sign, and write the number alone.",
    suggest: (_, after, before) => after || before,
  },
  {
    pattern: /\((?<=\bin\s*\()([^()]*)\)/i,
    message: (_, items) => (items.includes(separator) ? "A list stands in square brackets." : undefined),
    suggest: (_, items) => `[${items}]`,
  },
  ...(point === "." ? withPoint : withComma),
  {
    pattern: /(?<![\d.,])\d{1,3}(?:[\s'’]\d{3})+(?!\d)/,
    message: "Write a number's digits with nothing between the thousands.",
    suggest: (text) => text.replace(/\D/g, ""),
  },
  {
    pattern: pattern(`${OPENS}(-?${OPERAND})\\s*([<>]=?)\\s*(${OPERAND})\\s*([<>]=?)\\s*(-?${OPERAND})${CLOSES}`),
    message: "Comparisons cannot be chained. Use between, which includes both ends, or join two tests with and.",
    suggest: (_, low, first, value, second, high) => range(low, first, value, second, high),
  },
  {
    pattern: pattern(
      `(?<![*/^]\\s*|-)(${OPERAND})(?:\\s*%\\s*|\\s+mod\\s+)(?!(?:and|or|not|in|between)\\b)(${OPERAND})(?![\\p{L}\\d_.]|\\s*[(^])`,
    ),
    message: aboutRemainders(separator),
    suggest: (_, a, b) => `mod(${a}${separator} ${b})`,
  },
  {
    pattern: /%\s*(?!(?:and|or|not|in|between)\b)[\p{L}\d_{(]/iu,
    message: aboutRemainders(separator),
  },
  {
    pattern: /\b(and|or)(?<=(?:^|[=(,;])\s*\w+)\s*\((?:[^()]|\([^()]*\))*\)?/i,
    message: (_, word) => `${word} stands between its conditions: a ${word} b.`,
  },
  { pattern: /\bnot\s+between\b/i, message: "Put not before the whole test: not (x between a and b)." },
  { pattern: /=</, message: "Write <= for less than or equal.", suggest: () => "<=" },
  {
    pattern: /\bis\s+(not\s+)?null\b/i,
    message: "To test for a missing value, write = null or <> null.",
    suggest: (_, not) => (not ? "<> null" : "= null"),
  },
  {
    pattern: /\?(?<!\?\?)(?![?.])/,
    message: `To choose a value, write if(test${separator} then${separator} otherwise).`,
  },
  {
    pattern: pattern(`(?<![\\p{L}\\p{M}\\d_{])${WORD}(?:[ \\u00a0]+(?:${WORD}|\\d+\\b))+`),
    message: (words) => `A name with spaces stands in braces: {${words}}. Two values need an operator between them.`,
    suggest: (words) => `{${words.replaceAll("\u00a0", " ")}}`,
  },
];
