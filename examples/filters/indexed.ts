// An index serves a condition only on the bare column. These forms mean what the operators' own SQL means.

import { accepts, type Column } from "./columns.js";
import { clientTimeText, isDate, timeText } from "./dates.js";
import { isNull, scalarOf } from "./kinds.js";
import { columnSql, nameOf, typeOf } from "./operands.js";
import type { Parameters } from "./parameters.js";

/** SQL for an instant, in the type that compares with this column by the rule in dates.ts. */
function boundFor(column: Column, time: number, parameters: Parameters): string {
  if (column.type === "date") return parameters.bind(timeText(time), "timestamp");
  if (column.type === "timestamp") return parameters.bind(clientTimeText(time), "timestamp");
  if (column.type === "timestamptz") return parameters.bind(timeText(time), "timestamptz");
  // The server chooses among those three. A branch that never runs gives the type, and the planner drops it.
  const name = nameOf(column);
  const holdsDays = `pg_typeof(CASE WHEN false THEN ${name} END) = 'date'::regtype`;
  const [inUtc, onClient] = [parameters.bind(timeText(time)), parameters.bind(clientTimeText(time))];
  return `CASE WHEN false THEN ${name} + interval '0' WHEN ${holdsDays} THEN ${inUtc} ELSE ${onClient} END`;
}

/** A Date stands for a whole millisecond, since the column may hold microseconds that the client never sees. */
function onDates(tag: string, column: Column, constant: unknown, parameters: Parameters): string | undefined {
  const dates = [constant].flat();
  if (dates.length === 0 || !dates.every(isDate)) return undefined;
  const times = dates.map((date) => date.getTime()).sort((a, b) => a - b);
  const [start, end] = [Number(times[0]), Number(times.at(-1)) + 1];
  const from = (time: number): string => `${nameOf(column)} >= ${boundFor(column, time, parameters)}`;
  const before = (time: number): string => `${nameOf(column)} < ${boundFor(column, time, parameters)}`;
  const within = (): string => `${from(start)} AND ${before(end)}`;
  const forms: Record<string, () => string> = {
    less: () => before(start),
    lessEqual: () => before(end),
    greater: () => from(end),
    greaterEqual: () => from(start),
    equalTo: () => `(${within()})`,
    notEqualTo: () => `(${within()}) IS NOT TRUE`,
    in: () => `(${within()} AND ${columnSql(column, parameters)} = ANY(${parameters.bind(dates, "timestamptz[]")}))`,
  };
  return forms[tag]?.();
}

/** A uuid or an enum keeps its index if the constant takes the column's type, which fails for other text. */
function onStrings(tag: string, column: Column, constant: unknown, parameters: Parameters): string | undefined {
  const strings = [constant].flat();
  if (!strings.every((each) => !isNull(each) && accepts(column, each))) return undefined;
  if (tag === "equalTo") return `${nameOf(column)} = ${parameters.bind(constant)}`;
  return tag === "in" ? `${nameOf(column)} = ANY(${parameters.bindUntypedList(strings)})` : undefined;
}

function hasItem(column: Column, item: unknown, parameters: Parameters): string {
  if (accepts(column, item)) return `${nameOf(column)} @> ${parameters.bindUntypedList([item])}`;
  return `${columnSql(column, parameters)} @> ${parameters.bind([item], typeOf(column.kind))}`;
}

export function isNullSql(column: Column, parameters: Parameters): string {
  return `${column.type === "jsonb" ? columnSql(column, parameters) : nameOf(column)} IS NULL`;
}

/** The form for a built-in operator between a column and a constant, if it needs one. */
export function indexed(tag: string, column: Column, constant: unknown, parameters: Parameters): string | undefined {
  if (isNull(constant)) {
    if (tag === "equalTo") return isNullSql(column, parameters);
    return tag === "notEqualTo" ? `NOT (${isNullSql(column, parameters)})` : undefined;
  }
  if (column.type === "jsonb") return undefined;
  if (column.kind === "date") return onDates(tag, column, constant, parameters);
  if (column.kind === "string") return onStrings(tag, column, constant, parameters);
  if (column.kind === "boolean" && tag === "notEqualTo") {
    return `(${nameOf(column)} = ${parameters.bind(!constant, "boolean")} OR ${isNullSql(column, parameters)})`;
  }
  const isList = column.kind !== scalarOf(column.kind);
  return isList && tag === "contains" ? hasItem(column, constant, parameters) : undefined;
}
