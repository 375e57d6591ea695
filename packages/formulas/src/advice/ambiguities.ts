// What the checker would accept, but the person who wrote it may well have meant otherwise.

import {
  _,
  binaryExpr,
  coalesce,
  divides,
  type Expr,
  matches,
  minus,
  multiplies,
  or_,
  plus,
  power,
  types,
  unaryExpr,
} from "espalier";
import { isDate } from "../dates/calendar.js";
import { quoted } from "../fail.js";
import { number } from "../numbers/doubles.js";
import { Fraction, isHeld, NOT_HELD } from "../numbers/fractions.js";
import { aboutRemainders } from "../syntax/hints.js";
import { type Advice, isOf, placeOf, textOf, withoutNull } from "./place.js";

const Calculation = or_(
  plus(_, _),
  minus(_, _),
  multiplies(_, _),
  divides(_, _),
  power(_, _),
  binaryExpr("join", _, _),
);
const OpenFallback = or_(coalesce(Calculation, _), coalesce(_, Calculation));
const PercentMinus = minus(or_(unaryExpr("percent", _), multiplies(_, unaryExpr("percent", _))), _);

/** `1 - discount ?? 0`, where `1 - (discount ?? 0)` is meant. */
export const openFallback: Advice = ({ node }) => {
  if (node.tag !== "coalesce" || !matches(node, OpenFallback)) return undefined;
  const [first, second] = (node as Expr).children as [Expr, Expr];
  const { start, end } = placeOf(node);
  // Parentheses lie within the whole, and outside the part.
  const isBefore = matches(first, Calculation) && placeOf(first).start === start;
  const isAfter = matches(second, Calculation) && placeOf(second).end === end;
  if (!isBefore && !isAfter) return undefined;
  return "?? beside a calculation needs parentheses to say which comes first: (a ?? 0) + b or a ?? (0 + b).";
};

/** `a % -b`, which would be a percentage less b. */
export const negativeRemainder: Advice = ({ node }, { separator }) => {
  if (node.tag !== "minus" || !matches(node, PercentMinus)) return undefined;
  const { end } = placeOf(node.children[0]);
  const isSpacedAsRemainder = /^\s%\s*-\S/.test(textOf(node, end - 2, end + 20));
  return isSpacedAsRemainder ? aboutRemainders(separator) : undefined;
};

/** `min(price, 1,500)`, where the spacing, or an argument too many, shows that a comma is not meant to separate. */
export const thousandsAsItems: Advice = ({ node, problem }, { separator }) => {
  if (separator !== "," || !["function", "arrayLiteral"].includes(node.tag)) return undefined;
  const items = node.children.slice(node.tag === "function" ? 1 : 0);
  const gaps = items
    .slice(1)
    .map((item, at) => ({ after: placeOf(items[at] as Expr).end, before: placeOf(item).start }));
  const isSpaced = gaps.some(({ after, before }) => /,\s/.test(textOf(node, after, before)));
  if (!isSpaced && !problem) return undefined;
  for (const { after, before } of gaps.filter((gap) => gap.before === gap.after + 1)) {
    const [units] = /(?<![\p{L}\d_.])[1-9]\d{0,2}$/u.exec(textOf(node, Math.max(0, after - 4), after)) ?? [];
    const [thousands] = /^\d{3}(?!\d)/.exec(textOf(node, before, before + 4)) ?? [];
    if (!units || !thousands) continue;
    return {
      message: "A number has no comma. Leave it out of thousands, or put a space after it to give two numbers.",
      span: { ...placeOf(node), start: after - units.length, end: before + 3 },
      suggestions: [units + thousands, `${units}, ${thousands}`],
    };
  }
  return undefined;
};

/** `paid & approved` and `country = "DE" & paid`, which would join the word true to something. */
export const joinAsAnd: Advice = ({ node, operands }) => {
  if (node.tag !== "join") return undefined;
  const [isFirstATest, isSecondATest] = operands.map((operand) => isOf(operand, types.boolean));
  if (!isFirstATest && !isSecondATest) return undefined;
  const { start, end } = placeOf(node);
  const followsComparison = /(?:\S\s*=|<|(?<!=)>)\s*$/.test(textOf(node, Math.max(0, start - 20), start));
  const precedesComparison = /^\s*(?:[=<>]|!=)/.test(textOf(node, end, end + 20));
  if (!(isFirstATest || followsComparison) || !(isSecondATest || precedesComparison)) return undefined;
  return "& joins text. To require both conditions, write and. To join true or false as text, use text(…).";
};

/** `"80" - "1"`, which only dates in quotes could mean. */
export const textLessText: Advice = ({ node, operands }) => {
  const areTexts = node.tag === "minus" && operands.every(({ value }) => typeof value === "string" && !isDate(value));
  return areTexts
    ? { code: "WRONG_TYPE", message: "- cannot take text and text. Write numbers without quotes." }
    : undefined;
};

const EQUALITIES = ["equalTo", "notEqualTo", "in", "notIn"];

const comparedIn = ({ children }: Expr): Expr[] =>
  children.flatMap((child) => (child.tag === "arrayLiteral" ? child.children : child));

/** `share = 0.10000000000000000001`, which a share of 0.1 would pass. */
export const tooManyDigits: Advice = ({ node, operands }) => {
  if (!EQUALITIES.includes(node.tag) || !operands.some((operand) => isOf(operand, number))) return undefined;
  const long = comparedIn(node).find(({ value }) => value instanceof Fraction && !isHeld(value));
  return long && { code: "INVALID_CONSTANT", message: NOT_HELD, span: placeOf(long) };
};

/** `status = "opne"`, where the field's type lists its values. */
export const impossibleValue: Advice = ({ node, operands }) => {
  if (!EQUALITIES.includes(node.tag)) return undefined;
  const [allowed] = operands
    .map(({ type }) => withoutNull(type))
    .flatMap((type) => (type.kind === "named" && type.values ? [type.values] : []));
  if (!allowed?.every((value) => typeof value === "string")) return undefined;
  const stray = comparedIn(node).find(({ value }) => typeof value === "string" && !allowed.includes(value));
  if (!stray) return undefined;
  const suggestions = allowed.slice(0, 10).map((value) => `"${value.replaceAll('"', '""')}"`);
  const message = `This is never ${quoted(String(stray.value))}. It is one of ${suggestions.join(", ")}${allowed.length > 10 ? " and others" : ""}.`;
  return { code: "INVALID_CONSTANT", message, span: placeOf(stray), suggestions };
};
