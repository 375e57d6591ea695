// One condition in SQL, and its complement.

import { type Columns, columnOf } from "./columns.js";
import type { Condition, Operand } from "./grammar.js";
import { indexed, isNullSql } from "./indexed.js";
import { isNull, type Kind, scalarOf } from "./kinds.js";
import { columnSql, nameOf, typeOf, typeOfNumbers } from "./operands.js";
import { BUILT_IN, type Meaning, type SqlOperand } from "./operators.js";
import { type Parameters, refuse } from "./parameters.js";

/** For each comparison: what says the same with the operands swapped, and what holds where it does not. */
const RELATED = new Map([
  ["equalTo", { mirror: "equalTo", opposite: "notEqualTo" }],
  ["looseEqualTo", { mirror: "equalTo", opposite: "notEqualTo" }],
  ["notEqualTo", { mirror: "notEqualTo", opposite: "equalTo" }],
  ["looseNotEqualTo", { mirror: "notEqualTo", opposite: "equalTo" }],
  ["less", { mirror: "greater", opposite: "greaterEqual" }],
  ["greater", { mirror: "less", opposite: "lessEqual" }],
  ["lessEqual", { mirror: "greaterEqual", opposite: "greater" }],
  ["greaterEqual", { mirror: "lessEqual", opposite: "less" }],
]);

function relatedTo(meaning: Meaning, how: "mirror" | "opposite"): Meaning | undefined {
  const tag = BUILT_IN.includes(meaning) ? RELATED.get(meaning.tag)?.[how] : undefined;
  return BUILT_IN.find((each) => each.tag === tag && each.left === meaning.left);
}

/** Makes `5 < age` into `age > 5`. */
function fieldFirst(condition: Condition): Condition {
  const { meaning, left, right } = condition;
  const mirror = "value" in left && relatedTo(meaning, "mirror");
  return mirror ? { meaning: mirror, left: right, right: left } : condition;
}

function constantType({ meaning }: Condition, kind: Kind, value: unknown): string {
  if (scalarOf(kind) !== "number") return typeOf(kind);
  const type = typeOfNumbers([value].flat());
  const isAlike = kind === "number" && meaning.left === meaning.right;
  if (!BUILT_IN.includes(meaning)) return isAlike && Number.isSafeInteger(value) ? type : typeOf(kind);
  if (meaning.tag === "in" && kind === "number[]") return `${type}[]`;
  return isAlike ? type : typeOf(kind);
}

export function holdsSql(given: Condition, columns: Columns, parameters: Parameters): string {
  const condition = fieldFirst(given);
  const { meaning, left, right } = condition;
  if (!meaning.sql) refuse(`The operator ${meaning.tag}`);
  const isBuiltIn = BUILT_IN.includes(meaning);
  if (isBuiltIn && "field" in left && "value" in right) {
    const tag = meaning.tag.replace("looseE", "e").replace("looseN", "n");
    const form = indexed(tag, columnOf(left.field, columns), right.value, parameters);
    if (form) return form;
  }
  const operand = (each: Operand, kind: Kind): SqlOperand => {
    if ("value" in each) {
      return { text: parameters.bind(each.value, constantType(condition, kind, each.value)), value: each.value };
    }
    const column = columnOf(each.field, columns);
    // An operator of your own may count on a column's type, such as citext.
    const staysBare = !isBuiltIn && column.type === undefined && kind === scalarOf(kind);
    return { text: staysBare ? nameOf(column) : columnSql(column, parameters) };
  };
  return meaning.sql(operand(left, meaning.left), operand(right, meaning.right));
}

/** NOT would leave a null as null, and so drop the row on both sides. IS NOT TRUE is right, but uses no index. */
export function failsSql(given: Condition, columns: Columns, parameters: Parameters): string {
  const { meaning, left, right } = fieldFirst(given);
  const opposite = relatedTo(meaning, "opposite");
  if (opposite) {
    const oppositeSql = (): string => holdsSql({ meaning: opposite, left, right }, columns, parameters);
    if (opposite.tag === "equalTo" || opposite.tag === "notEqualTo") return oppositeSql();
    if ("field" in left && "value" in right && !isNull(right.value)) {
      return `(${oppositeSql()} OR ${isNullSql(columnOf(left.field, columns), parameters)})`;
    }
  }
  return `(${holdsSql(given, columns, parameters)}) IS NOT TRUE`;
}
