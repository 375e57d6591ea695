import type { Edge, Slot } from "../syntax/automaton.js";
import type { Form } from "../syntax/form.js";
import type { Expr } from "../types/expr.js";

/** A finished part of the text. It says how it was written, since a domain's generator may have changed the node. */
export interface Phrase {
  readonly node: Expr;
  readonly start: number;
  /** Its outermost operator, unless it is in parentheses. */
  readonly form: Form | undefined;
  readonly assignable: boolean;
  /** Whether it is a chain with a `?.` in it. */
  readonly optional: boolean;
}

/** `undefined` asks for an operand, which goes to the frame that was opened last. */
export type Progress = Phrase | undefined;

/** A form that is partly read. */
export interface Draft {
  readonly start: number;
  operands: Expr[];
  /** Its first operand, and its latest. */
  first: Phrase | undefined;
  last: Phrase | undefined;
}

/** An operand that is being read, and where it goes: beside an infix operator's first, into a draft, or to a function. */
export interface Frame {
  readonly slot: Slot | Edge;
  readonly depth: number;
  /** The operators that end the operand: its slot's, and those that end the form around it. */
  readonly stops: readonly string[] | undefined;
  readonly goal: Phrase | Draft | ((operand: Phrase) => Progress);
}

/** The place of an operand that belongs to no form. One of `ends` follows it. */
export const slotBefore = (level: number, ...ends: string[]): Slot => ({
  level,
  inclusive: true,
  nests: ends.length > 0,
  isLast: ends.length === 0,
  isItem: false,
  ends,
  stops: undefined,
});

export const plainPhrase = (node: Expr, start: number, assignable = false): Phrase => ({
  node,
  start,
  form: undefined,
  assignable,
  optional: false,
});
