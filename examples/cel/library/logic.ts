// ! && || and ?:. Either operand of && or || may decide the result, even where the other is an error.

import { type Overload, overload, shortCircuit, type Type } from "espalier";
import { absorb } from "../values/errors.js";
import { bool } from "../values/types.js";

/** The result after the first operand has failed: the second decides, or else that failure stands. */
function afterFailure(caught: unknown, second: () => boolean, deciding: boolean): boolean {
  const error = absorb(caught);
  try {
    if (second() === deciding) return deciding;
  } catch (another) {
    absorb(another);
  }
  throw error;
}

function and(first: () => boolean, second: () => boolean): boolean {
  try {
    if (!first()) return false;
  } catch (error) {
    return afterFailure(error, second, false);
  }
  return second();
}

function or(first: () => boolean, second: () => boolean): boolean {
  try {
    if (first()) return true;
  } catch (error) {
    return afterFailure(error, second, true);
  }
  return second();
}

/** Both branches of a condition are of the type `A`. */
export const logic = (A: Type): Record<string, Overload> => ({
  logicalNot: overload({ takes: [bool], gives: bool, run: (a) => !a }),
  logicalAnd: overload({ takes: [bool, bool], gives: bool, lazy: true, run: and }),
  logicalOr: overload({ takes: [bool, bool], gives: bool, lazy: true, run: or }),
  ifElse: overload({ takes: [bool, A, A], gives: A, lazy: true, run: shortCircuit.ifElse }),
});
