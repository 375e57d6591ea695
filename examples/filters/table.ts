import {
  assertMatches,
  type Domain,
  defineDomain,
  EspalierError,
  type Expr,
  fromJSON,
  isExpr,
  makeExpr,
  or_,
  parse,
} from "espalier";
import { type Columns, type ColumnType, checkColumns } from "./columns.js";
import { spell } from "./constants.js";
import { readSchema } from "./fields.js";
import { conditionsOf, filtersOf, Unfinished } from "./grammar.js";
import { BUILT_IN, ownMeaning } from "./operators.js";
import { predicateMaker } from "./predicate.js";
import { type Query, quoted, sqlMaker } from "./sql.js";
import type { Exact, Operators, Row, Schema, Test } from "./types.js";

export interface Table<T, R> {
  readonly domain: Domain;
  /** A filter from builders. */
  where(build: (row: R) => Test | Expr): Expr;
  /** A filter from text, which may come from anyone. */
  parse(text: string): Expr;
  /** A filter that `toJSON` or `JSON.stringify` stored. */
  fromJSON(data: unknown): Expr;
  predicate(filter: Expr): (record: T) => boolean;
  /** The condition alone, for a query of your own. Its parameters start at `$1`. */
  condition(filter: Expr): Query;
  /** `SELECT * FROM` the table, with the filter as its condition. */
  select(filter: Expr): Query;
  /** The same table, which also knows these columns' types: `{ born: "date", mood: ["sad", "happy"] }`. */
  withColumns(types: { readonly [Name in keyof R]?: ColumnType }): Table<T, R>;
}

/** The domain in which these words are infix operators in text, and methods for builders. */
function domainWith(name: string, words: readonly string[]): Domain {
  const method = (tag: string) =>
    function (this: Expr, operand: unknown): Expr {
      return makeExpr(tag, this, operand);
    };
  return defineDomain({
    name: `${name} syntax`,
    operators: words.map((tag) => ({ tag, token: tag, fixity: "infix", precedence: "less" })),
    methods: Object.fromEntries(words.map((tag) => [tag, method(tag)])),
  });
}

function createTable(name: string, schema: object, own: Operators = {}): Table<unknown, unknown> {
  const syntax = domainWith(name, ["startsWith", "contains", ...Object.keys(own)]);
  const meanings = [...BUILT_IN, ...Object.entries(own).map(([tag, definition]) => ownMeaning(tag, definition))];
  const Condition = conditionsOf(readSchema(schema, syntax).fields, meanings);
  const Filter = filtersOf(Condition);
  const domain = defineDomain({ name, parent: syntax, grammar: or_(Filter, Unfinished), asExpr: spell });
  const { row, fields } = readSchema(schema, domain);

  const checked = (filter: unknown): Expr => {
    if (!isExpr(filter)) {
      const advice = "JavaScript's === and < run at once. Use .eq, .lt and so on, as in row.age.eq(3).";
      throw new EspalierError("NOT_AN_EXPRESSION", `Expected a filter, but got ${String(filter)}. ${advice}`);
    }
    assertMatches(filter, Filter);
    return filter;
  };
  const tableWith = (columns: Columns): Table<unknown, unknown> => {
    checkColumns(columns, fields);
    const condition = sqlMaker(Condition, columns);
    return {
      domain,
      where: (build) => checked(build(row)),
      parse: (text) => checked(parse(text, { domain })),
      fromJSON: (data) => checked(fromJSON(data, { domains: [domain] })),
      predicate: predicateMaker(Condition, columns),
      condition,
      select(filter) {
        const { text, values } = condition(filter);
        return { text: `SELECT * FROM ${quoted(name)} WHERE ${text}`, values };
      },
      withColumns: (types) => tableWith(new Map([...columns, ...Object.entries<ColumnType>(types)])),
    };
  };
  return tableWith(new Map());
}

/** Starts a table of records of the type `T`: `tableOf<Person>()("people", { age: "number" })`. */
export function tableOf<T>(): <const S extends Schema<T>, Own extends Operators = Record<never, never>>(
  name: string,
  schema: S & Exact<S, Schema<T>>,
  operators?: Own,
) => Table<T, Row<S, Own>>;
export function tableOf(): unknown {
  return createTable;
}
