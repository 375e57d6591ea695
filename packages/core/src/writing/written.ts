// What the parser would make of a node's text, as far as the text around it must know.

import { mixesCoalesce, needsParentheses } from "../operators/parentheses.js";
import { ASSIGNMENT } from "../operators/precedence.js";
import { type Edge, type Slot, type State, takes } from "../syntax/automaton.js";
import { type Form, isTrailing } from "../syntax/form.js";
import type { Piece } from "./words.js";

export interface Written {
  /** Its pieces, and the indexes of the children that go between them. */
  readonly parts: readonly (Piece | number)[];
  /** Its outermost operator. */
  readonly form?: Form | undefined;
  /** The key of its first token. */
  readonly first: string;
  /** The loosest of the operands that are still open at its end. An operator after it could join that operand. */
  readonly open?: Slot | undefined;
  /** The words that it would go on with, such as an optional ELSE. */
  readonly awaits?: readonly string[];
  /** Its operators outside brackets that would end an operand, such as an AND within BETWEEN. */
  readonly exposes?: readonly string[];
}

export const union = (some: readonly string[] = [], others: readonly string[] = []): readonly string[] =>
  others.length === 0 ? some : [...new Set([...some, ...others])];

export const looser = (one: Slot, other: Slot | undefined): Slot =>
  other && (other.level < one.level || (other.level === one.level && other.inclusive)) ? other : one;

/** Whether the operand that a form starts with needs parentheses. `word` is the key of the word after it. */
export const isLostBefore = (form: Form, word: string, operand: Written): boolean =>
  (operand.form !== undefined && needsParentheses(form, "before", operand.form)) ||
  (operand.open !== undefined && takes(operand.open, form)) ||
  (operand.awaits?.includes(word) ?? false);

/** Whether any other operand needs parentheses. It is read at `state`, and `word` follows it in the form, if any does. */
export function isLostAt(state: State, form: Form, word: string | undefined, operand: Written): boolean {
  const edge = state.operand as Edge;
  const inner = operand.form;
  if (inner && isTrailing(inner) && (!takes(edge, inner) || mixesCoalesce(form, inner))) return true;
  if (inner?.role === "lambda" && operand.open && edge.level > ASSIGNMENT) return true;
  return (
    state.words.has(operand.first) ||
    (edge.stops?.some((stop) => operand.exposes?.includes(stop)) ?? false) ||
    (word !== undefined && (operand.awaits?.includes(word) ?? false))
  );
}
