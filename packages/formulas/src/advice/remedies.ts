// What to write, added to a problem that the checker found.

import { Placeholder, types } from "espalier";
import { date } from "../dates/calendar.js";
import { datetime } from "../dates/instants.js";
import { ABOUT_LET } from "../macros.js";
import { decimal } from "../numbers/decimals.js";
import { number } from "../numbers/doubles.js";
import { fraction } from "../numbers/fractions.js";
import { type Advice, isOf, type Place, placeOf, textOf, withoutNull } from "./place.js";

const adding = ({ problem }: Place, advice: string, ...suggestions: string[]) => ({
  message: `${problem?.message} ${advice}`,
  suggestions,
});

const ARITHMETIC = ["plus", "minus", "multiplies", "divides", "power"];

export const textInArithmetic: Advice = (place) => {
  const { node, operands, problem } = place;
  const hasText = operands.some((operand) => isOf(operand, types.string));
  if (problem?.code !== "WRONG_TYPE" || !ARITHMETIC.includes(node.tag) || !hasText) return undefined;
  return adding(place, `${node.tag === "plus" ? "To join text, use &. " : ""}To read text as a number, use number(…).`);
};

export const dateInArithmetic: Advice = (place, { separator }) => {
  const { node, operands, problem } = place;
  const [first, second] = operands;
  if (problem?.code !== "WRONG_TYPE" || !["plus", "minus"].includes(node.tag)) return undefined;
  if (!isOf(first, date, datetime) || !isOf(second, number, fraction)) return undefined;
  const start = isOf(first, date) ? textOf(node.children[0] ?? node) : `date(${textOf(node.children[0] ?? node)})`;
  const count = textOf(second.node);
  const days = node.tag === "plus" ? count : second.node.children.length > 0 ? `-(${count})` : `-${count}`;
  return adding(place, "To move a date, use addDays or addMonths.", `addDays(${start}${separator} ${days})`);
};

export const instantAsDay: Advice = (place) => {
  const { node, operands, problem } = place;
  if (problem?.code !== "WRONG_TYPE" || !operands.some((operand) => isOf(operand, datetime))) return undefined;
  const isAboutDays = node.tag === "minus" || /\bdate\b/.test(problem.message);
  return isAboutDays ? adding(place, "For the day of a datetime, put date(…) around it.") : undefined;
};

export const textAsDate: Advice = (place) => {
  const { operands, problem } = place;
  const hasText = operands.some((operand) => isOf(operand, types.string));
  const applies = problem?.code === "WRONG_TYPE" && hasText && /(?<!list of )\bdate\b/.test(problem.message);
  return applies ? adding(place, "To read text as a date, use date(…).") : undefined;
};

export const decimalAsCount: Advice = (place) =>
  / needs number here, but this is (optional )?decimal/.test(place.problem?.message ?? "")
    ? adding(place, "Put number(…) around it.")
    : undefined;

/** `[qty] * 2`, as other products write a field. */
export const fieldInBrackets: Advice = ({ operands, problem }) => {
  const list = operands.find(({ node }) => node.tag === "arrayLiteral" && node.children.length === 1)?.node;
  const [name] = list?.children ?? [];
  if (problem?.code !== "WRONG_TYPE" || !list || !(name?.value instanceof Placeholder)) return undefined;
  const message = "Square brackets make a list. Write a field's name without them.";
  return { message, span: placeOf(list), suggestions: [textOf(name)] };
};

/** `max(1,2)` with a decimal comma, which is one number. */
export const totalOfOne: Advice = ({ node, operands, problem }, { separator }) => {
  const [, name] = /^(sum|avg|min|max) needs list/.exec(problem?.message ?? "") ?? [];
  if (!name || node.tag !== "function" || operands.length > 1 || !isOf(operands[0], number, decimal, fraction))
    return undefined;
  return `${name} takes a list, or several values: ${name}(a${separator} b).`;
};

export const resultMayBeNull: Advice = (place) => {
  const isResult = place.operands[0]?.node === place.node && place.operands.length === 1;
  const mayBeNull =
    isResult &&
    place.problem?.code === "WRONG_TYPE" &&
    /give (.*), but it gives optional \1\.$/.test(place.problem.message);
  return mayBeNull ? adding(place, "Say with ?? what it gives where a value is missing.") : undefined;
};

export const fieldOfList: Advice = (place, { separator }) => {
  const [holder] = place.operands;
  if (place.problem?.code !== "UNKNOWN_FIELD" || !holder || withoutNull(holder.type).kind !== "list") return undefined;
  const field = textOf(place.node.children[1] ?? place.node);
  return adding(
    place,
    `To use each item's, write for example sum(${textOf(holder.node)}${separator} x => x.${field}).`,
  );
};

/** What spreadsheets and other languages call our functions and operators. */
const ELSEWHERE = new Map(
  Object.entries({
    average: "avg",
    ceiling: "ceil",
    length: "len",
    ifnull: "coalesce",
    concat: "&",
    concatenate: "&",
    power: "^",
    pow: "^",
    isblank: "= null",
  }),
);

export const foreignFunction: Advice = ({ node, problem }) => {
  const [callee] = node.children;
  if (problem?.code !== "UNKNOWN_FUNCTION") return undefined;
  if (callee?.tag === "member")
    return "A function's name comes first, and its values follow in parentheses: upper(name).";
  const name = callee?.value instanceof Placeholder ? callee.value.name : undefined;
  if (name === undefined) return { code: "SYNTAX_ERROR", message: `${problem.message} To multiply, write *.` };
  const ours = ELSEWHERE.get(name.toLowerCase());
  return (
    ours && { message: `There is no function ${name}. Use ${ours}.`, suggestions: /^\w+$/.test(ours) ? [ours] : [] }
  );
};

/** `let` and `coalesce` are declared with two arguments, and macros give them more. */
export const shortCall: Advice = ({ problem }) => {
  if (/^let (takes|needs a lambda here)/.test(problem?.message ?? "")) return ABOUT_LET;
  return problem?.message.startsWith("coalesce takes") ? problem.message.replace("2", "2 or more") : undefined;
};

export const listWithoutLambda: Advice = (place, { separator }) => {
  const { node, operands, problem } = place;
  const [list] = operands;
  const type = list && withoutNull(list.type);
  const isTotal =
    node.tag === "function" && /^(sum|avg|min|max|count|any|all|filter|map) /.test(problem?.message ?? "");
  if (!isTotal || !list || type?.kind !== "list" || type.item.kind !== "record") return undefined;
  if (operands.some((operand) => operand.type.kind === "function")) return undefined;
  const call = `${textOf(node.children[0] ?? node)}(${textOf(list.node)}${separator} x => …)`;
  return `Say what to take from each item: ${call}, where x stands for the item.`;
};

/** The framework tells a programmer which option raises a limit. A customer has no such option. */
export const limit: Advice = ({ problem }) =>
  problem?.code === "LIMIT_EXCEEDED"
    ? problem.message
        .replace(/ The option \w+ raises it\./, "")
        .replace(/.* than its budget allows\./, "This formula takes too much work. Make it simpler.")
    : undefined;
