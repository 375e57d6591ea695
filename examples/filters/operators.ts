// Each operator's two meanings, side by side. Its SQL is true exactly where its test is, and else false or null.

import { numberIsBefore } from "./decimals.js";
import {
  isNull,
  KINDS,
  type Kind,
  keyOf,
  listOf,
  SCALARS,
  type Scalar,
  same,
  stringIsBefore,
  type Values,
} from "./kinds.js";

/** An operator of your own. It is false where an operand is null, so neither function sees one. */
export interface Operator<Left extends Kind = Kind, Right extends Kind = Kind> {
  readonly left: Left;
  readonly right: Right;
  test(left: Values[Left], right: Values[Right]): boolean;
  /** Gets SQL for the operands: a quoted column or a parameter, never a value. */
  sql?(left: string, right: string): string;
}

/** Gives an operator's functions their types. */
export const operator = <Left extends Kind, Right extends Kind>(
  definition: Operator<Left, Right>,
): Operator<Left, Right> => definition;

export interface SqlOperand {
  readonly text: string;
  /** A constant's value. A field has none. */
  readonly value?: unknown;
}

export interface Meaning {
  readonly tag: string;
  readonly left: Kind;
  readonly right: Kind;
  /** Where this is given, the right operand is a constant, which is prepared once for the test. */
  prepare?(constant: unknown): unknown;
  test(left: unknown, right: unknown): boolean;
  sql?(left: SqlOperand, right: SqlOperand): string;
}

function meaningOf<Left extends Kind, Right extends Kind>(
  tag: string,
  { left, right, test, sql }: Operator<Left, Right>,
): Meaning {
  return {
    tag,
    left,
    right,
    test: (a?: Values[Left], b?: Values[Right]) => !isNull(a) && !isNull(b) && test(a, b),
    ...(sql && { sql: (a, b) => sql(a.text, b.text) }),
  };
}

/** Your SQL might be true of a null, or bind loosely. */
export function ownMeaning(tag: string, own: Operator): Meaning {
  const { sql } = own;
  const guarded = sql && ((a: string, b: string) => `(${a} IS NOT NULL AND ${b} IS NOT NULL AND (${sql(a, b)}))`);
  return meaningOf(tag, { ...own, sql: guarded });
}

function equality(kind: Kind): Meaning[] {
  // An index serves `=`, which is enough where one side cannot be null.
  const equal = (a: SqlOperand, b: SqlOperand): string =>
    `${a.text} ${isNull(a.value) && isNull(b.value) ? "IS NOT DISTINCT FROM" : "="} ${b.text}`;
  const unequal = (a: SqlOperand, b: SqlOperand): string => `${a.text} IS DISTINCT FROM ${b.text}`;
  const differs = (a: unknown, b: unknown): boolean => !same(a, b);
  return [
    ...["equalTo", "looseEqualTo"].map((tag) => ({ tag, left: kind, right: kind, test: same, sql: equal })),
    ...["notEqualTo", "looseNotEqualTo"].map((tag) => ({ tag, left: kind, right: kind, test: differs, sql: unequal })),
  ];
}

function ordering<K extends Scalar>(
  kind: K,
  isBefore: (a: Values[K], b: Values[K]) => boolean,
  collation = "",
): Meaning[] {
  const compare = (tag: string, token: string, test: typeof isBefore): Meaning =>
    meaningOf(tag, { left: kind, right: kind, test, sql: (a, b) => `${a} ${token} ${b}${collation}` });
  return [
    compare("less", "<", isBefore),
    compare("greater", ">", (a, b) => isBefore(b, a)),
    compare("lessEqual", "<=", (a, b) => !isBefore(b, a)),
    compare("greaterEqual", ">=", (a, b) => !isBefore(a, b)),
  ];
}

function membership(scalar: Scalar): Meaning[] {
  const list = listOf(scalar);
  const holdsNull = (items: unknown): boolean => Array.isArray(items) && items.some(isNull);
  return [
    {
      tag: "in",
      left: scalar,
      right: list,
      prepare: (items: readonly unknown[] | null) => new Set(items?.map(keyOf)),
      test: (item, keys: ReadonlySet<unknown>) => keys.has(keyOf(item)),
      sql: (a, b) =>
        holdsNull(b.value) ? `(${a.text} = ANY(${b.text}) OR ${a.text} IS NULL)` : `${a.text} = ANY(${b.text})`,
    },
    {
      tag: "contains",
      left: list,
      right: scalar,
      test: (items: readonly unknown[] | undefined, item) => items?.some((each) => same(each, item)) ?? false,
      sql: (a, b) => `array_position(${a.text}, ${b.text}) IS NOT NULL`,
    },
  ];
}

export const BUILT_IN: readonly Meaning[] = [
  ...KINDS.flatMap(equality),
  ...ordering("number", numberIsBefore),
  ...ordering("string", stringIsBefore, ' COLLATE "C"'),
  ...ordering("date", (a, b) => a.getTime() < b.getTime()),
  ...SCALARS.flatMap(membership),
  // Not LIKE, in which % and _ would be wildcards.
  meaningOf("startsWith", {
    left: "string",
    right: "string",
    test: (a, b) => a.startsWith(b),
    sql: (a, b) => `starts_with(${a}, ${b})`,
  }),
  meaningOf("contains", {
    left: "string",
    right: "string",
    test: (a, b) => a.includes(b),
    sql: (a, b) => `strpos(${a}, ${b}) > 0`,
  }),
];
