import type { Notation } from "./operator.js";
import { PREFIX } from "./precedence.js";

const isLogical = ({ token, fixity }: Notation): boolean => fixity === "infix" && (token === "&&" || token === "||");

/** JavaScript refuses `??` beside `&&` or `||` without parentheses. */
export const mixesCoalesce = (outer: Notation, inner: Notation): boolean =>
  !outer.isForeign && ((outer.token === "??" && isLogical(inner)) || (inner.token === "??" && isLogical(outer)));

/** JavaScript refuses `-a ** b`, which readers take in two ways. */
export const isAmbiguousBase = (outer: Notation, inner: Notation): boolean =>
  outer.tag === "power" &&
  outer.precedence < PREFIX &&
  inner.fixity === "prefix" &&
  inner.precedence === PREFIX &&
  !inner.writes;

/** Whether an operand, written before or after its operator, needs parentheses. The parser and the printer agree by it. */
export function needsParentheses(outer: Notation, side: "before" | "after", inner: Notation): boolean {
  if (mixesCoalesce(outer, inner) || (side === "before" && isAmbiguousBase(outer, inner))) return true;
  if (inner.precedence !== outer.precedence) return inner.precedence < outer.precedence;
  if (side === "after") return !takesOwnLevel(outer);
  return outer.standsAlone || inner.standsAlone || takesOwnLevel(inner);
}

/** Whether the operand after an operator may hold operators of the same level. */
export const takesOwnLevel = (operator: Notation): boolean =>
  operator.groupsRight || (operator.fixity === "prefix" && !operator.standsAlone);
