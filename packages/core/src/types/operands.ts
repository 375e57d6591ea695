// Whether operands give the types that an operator's author has stated, as a check in the sense of refusal.ts.

import type { IsExpr } from "./deduction.js";
import type { RESULT } from "./expr.js";
import type { Gate } from "./gate.js";
import type { Refused } from "./refusal.js";

/** A result that the checker does not know fits anything. `string | number` is the sum of two such. */
type Fits<R, Wanted> = unknown extends R
  ? true
  : [R] extends [Wanted]
    ? true
    : [R, string | number] extends [string | number, R]
      ? [R & Wanted] extends [never]
        ? false
        : true
      : false;

/** A plain value is checked by the signature itself. */
type Misfit<Operand, Wanted, Index> =
  IsExpr<Operand> extends true
    ? Fits<Operand[typeof RESULT & keyof Operand], Wanted> extends true
      ? never
      : Index
    : never;

type Misfits<Operands extends readonly unknown[], Takes extends readonly unknown[]> = {
  [Index in keyof Operands]: Misfit<Operands[Index], Index extends keyof Takes ? Takes[Index] : Takes[number], Index>;
}[number];

export type OperatorGate<Tag extends string, Operands extends readonly unknown[], Takes extends readonly unknown[]> = [
  Misfits<Operands, Takes>,
] extends [never]
  ? Gate<Tag, Operands>
  : Refused<`child ${Misfits<Operands, Takes> & (string | number)} does not give the type that ${Tag} takes`>;
