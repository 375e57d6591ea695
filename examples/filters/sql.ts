// A filter in PostgreSQL. Names are quoted and values are bound, so neither can become SQL.

import {
  _expr,
  _left,
  _state,
  call,
  constant,
  EspalierError,
  type Expr,
  foldTree,
  logicalAnd,
  logicalNot,
  logicalOr,
  or_,
  primitive,
  rec,
  type Self,
  when,
} from "espalier";
import type { Field } from "./fields.js";
import type { Condition, ConditionGrammar, Operand } from "./grammar.js";
import type { Kind } from "./kinds.js";
import type { SqlOperand } from "./operators.js";

/** What node-postgres's `query` takes. */
export interface Query {
  readonly text: string;
  readonly values: unknown[];
}

const TYPES: Record<Kind, string> = {
  number: "float8",
  string: "text",
  boolean: "boolean",
  date: "timestamptz",
  "number[]": "float8[]",
  "string[]": "text[]",
  "boolean[]": "boolean[]",
  "date[]": "timestamptz[]",
};

function refuse(what: string): never {
  throw new EspalierError("UNSUPPORTED_SYNTAX", `${what} has no SQL form. Run this filter in memory.`);
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function bind(value: unknown, type: string, values: unknown[]): string {
  // PostgreSQL's text holds no NUL, and a lone surrogate would arrive as another character.
  const stray = [value].flat().find((item) => typeof item === "string" && /[\0\p{Cs}]/u.test(item));
  if (stray !== undefined) refuse(`The string ${JSON.stringify(stray)}`);
  return `$${values.push(value)}::${type}`;
}

/** A nested field lives in a jsonb column. */
function column({ path: [name = "", ...within], kind, isMethod, tree }: Field, values: unknown[]): string {
  if (isMethod) refuse(`The method ${tree}`);
  const [type, isList] = [TYPES[kind], kind.endsWith("[]")];
  // Arrays compare only with arrays of the very same type.
  if (within.length === 0) return isList ? `${quoted(name)}::${type}` : quoted(name);
  const path = bind(within, "text[]", values);
  if (!isList) return `(${quoted(name)} #>> ${path})::${type}`;
  const json = `${quoted(name)} #> ${path}`;
  return `(CASE WHEN jsonb_typeof(${json}) = 'array' THEN ARRAY(SELECT jsonb_array_elements_text(${json})) END)::${type}`;
}

function toSql({ meaning, left, right }: Condition, values: unknown[]): string {
  const operand = (given: Operand, kind: Kind): SqlOperand => {
    if ("field" in given) return { text: column(given.field, values) };
    // A float8 parameter would keep an integer column from using its index.
    const isWhole = kind === "number" && meaning.left === meaning.right && Number.isSafeInteger(given.value);
    return { text: bind(given.value, isWhole ? "bigint" : TYPES[kind], values), value: given.value };
  };
  if (!meaning.sql) refuse(`The operator ${meaning.tag}`);
  return meaning.sql(operand(left, meaning.left), operand(right, meaning.right));
}

export function sqlMaker(Condition: ConditionGrammar): (filter: Expr) => Query {
  const ToSql = rec((self: Self<string>) => {
    // A run of one operator is joined flat, since thousands of parentheses would overflow the server's stack.
    const joined = (word: string) =>
      call(
        (terms) => `(${terms})`,
        foldTree(
          _expr,
          constant(""),
          call((before, term) => (before ? `${before} ${word} ${term}` : term), _state, self),
        ),
      );
    return or_(
      when(
        Condition,
        primitive((node: Expr, _: unknown, values: unknown[]) => toSql(Condition(node), values)),
      ),
      when(logicalAnd(self, self), joined("AND")),
      when(logicalOr(self, self), joined("OR")),
      // NOT would leave a null as null, and so drop the row on both sides.
      when(
        logicalNot(self),
        call((term) => `(${term}) IS NOT TRUE`, call(self, _left)),
      ),
    );
  });
  return (filter) => {
    const values: unknown[] = [];
    return { text: ToSql(filter, undefined, values), values };
  };
}
