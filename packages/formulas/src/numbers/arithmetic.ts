// There are three kinds of number, and each is one `Arithmetic`. In `price * (1 + 19%) + qty`:
//
//   1 + 19%     is a fraction, 119/100, since it is made of literals alone      fractions.ts
//   price * …   makes it a decimal, where price is one                          decimals.ts
//   qty         is a double, and becomes a decimal as it meets one              doubles.ts

import type { Type } from "espalier";
import { fail } from "../fail.js";

/** What every kind of number can do. A result is finite, and never a negative zero. */
export interface Arithmetic<N> {
  readonly type: Type<N, unknown>;
  of(count: number): N;
  add(a: N, b: N): N;
  subtract(a: N, b: N): N;
  multiply(a: N, b: N): N;
  divide(a: N, b: N): N;
  /** The remainder has the sign of `b`, as in a spreadsheet. */
  mod(a: N, b: N): N;
  power(base: N, exponent: N): N;
  negate(a: N): N;
  abs(a: N): N;
  sqrt(a: N): N;
  floor(a: N): N;
  ceil(a: N): N;
  /** Half away from zero. */
  round(a: N, places?: number): N;
  /** Below 0 where `a` is less, and above 0 where it is greater. */
  compare(a: N, b: N): number;
  /** Its digits, with a point and no exponent. */
  digits(a: N): string;
}

export const dividedByZero = (): never => fail("This divides by zero.");
export const tooLarge = (): never => fail("This number is too large.");
export const noRoot = (): never => fail("A negative number has no square root.");
export const noPower = (): never => fail("A negative number can be raised only to a whole power.");

export const whole = (count: number, what: string): number =>
  Number.isInteger(count) ? count : fail(`The number of ${what} must be a whole number, but is ${count}.`);

/** No number has digits further from the point than this. */
const MOST_PLACES = 1_200;

export const placesIn = (count: number): number =>
  Math.max(-MOST_PLACES, Math.min(whole(count, "decimal places"), MOST_PLACES));
