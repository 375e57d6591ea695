import { ASSIGNMENT, POWER } from "./precedence.js";
import { compoundable, type Fixity, type Meaning, others, type Row, writing } from "./table.js";

/** How an operator is written: all that the parser and the printer need, and all that a domain's own operators have. */
export interface Notation {
  readonly tag: string;
  readonly token: string;
  readonly fixity: Fixity;
  readonly precedence: number;
  readonly groupsRight: boolean;
  /** Whether it assigns to its first operand. */
  readonly writes: boolean;
  /** Whether it needs parentheses beside any operator of its level. */
  readonly standsAlone?: boolean;
  /** Whether it belongs to a syntax that has none of JavaScript's rules. */
  readonly isForeign?: boolean;
}

/** JavaScript's arrow. It is in no table, since `lambda` may also be a program's own tag. */
export const ARROW: Notation = {
  tag: "lambda",
  token: "=>",
  fixity: "infix",
  precedence: ASSIGNMENT,
  groupsRight: true,
  writes: false,
};

export interface Operator extends Notation {
  readonly method: string | undefined;
  readonly meaning: Meaning | undefined;
  /** A small number for the tag, to index tables with. */
  readonly code: number;
}

export const TERMINAL = 0;
export const CUSTOM_LEAF = 1;
export const CUSTOM_OPERATOR = 2;

const byTag = new Map<string, Operator>();

function register(tag: string, row: Row<string | undefined>, writes: boolean): void {
  const groupsRight = row.precedence === ASSIGNMENT || row.precedence === POWER;
  byTag.set(tag, { ...row, tag, writes, groupsRight, code: CUSTOM_OPERATOR + 1 + byTag.size });
}

for (const [tag, row] of Object.entries({ ...compoundable, ...writing, ...others })) register(tag, row, tag in writing);
for (const [tag, row] of Object.entries(compoundable)) {
  const compound = { ...row, method: `${row.method}Assign`, token: `${row.token}=`, precedence: ASSIGNMENT };
  register(`${tag}Assign`, compound, true);
}

export const operators: ReadonlyMap<string, Operator> = byTag;

const ARITY: Partial<Record<Fixity, number>> = {
  prefix: 1,
  postfix: 1,
  group: 1,
  infix: 2,
  member: 2,
  subscript: 2,
  ternary: 3,
};

/** What the operator needs, where `count` children will not do. */
export function arityWanted({ tag, fixity }: Notation, count: number): string | undefined {
  const arity = ARITY[fixity];
  if (arity) return count === arity ? undefined : arity === 1 ? "1 child" : `${arity} children`;
  if (fixity === "call") return count > 0 ? undefined : "at least 1 child, the function";
  if (tag === "objectLiteral" && count % 2 === 1) return "an even number of children: a key, a value and so on";
  if (tag === "templateLiteral" && count % 2 === 0) return "an odd number of children: a string, a value, a string";
  return undefined;
}

/** Whether a child is part of the notation, as a member's name is, and so must be a string terminal. */
export const isSpelledOut = (operator: Notation | undefined, index: number): boolean =>
  operator?.fixity === "member" ? index === 1 : operator?.tag === "templateLiteral" && index % 2 === 0;

export const isOptional = (operator: Notation | undefined): boolean => operator?.token.startsWith("?.") ?? false;

/** Whether it is a link of a chain such as `a.b[c](d)`. */
export const isLink = (operator: Notation | undefined): boolean =>
  operator?.fixity === "member" || operator?.fixity === "subscript" || operator?.fixity === "call";

/** Whether a parser could not tell the two apart. */
export const sharesToken = (a: Notation, b: Notation): boolean =>
  a.token === b.token && (a.fixity === "prefix") === (b.fixity === "prefix");
