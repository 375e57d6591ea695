import { type Overload, overload } from "espalier";
import type { Arithmetic } from "./arithmetic.js";
import { decimal, decimals } from "./decimals.js";
import { doubles, number } from "./doubles.js";
import { fraction, fractions, toDecimal, toDouble } from "./fractions.js";

/** Declares something once for each kind of number. */
export const forNumbers = <T>(declare: <N>(kind: Arithmetic<N>) => T | T[]): T[] =>
  [declare(doubles), declare(decimals), declare(fractions)].flat() as T[];

/** A literal takes the type of what it meets, and a number that meets a decimal becomes one. */
export const numberConversions: readonly Overload[] = [
  overload({ takes: [fraction], gives: number, run: toDouble }),
  overload({ takes: [fraction], gives: decimal, run: toDecimal }),
  overload({ takes: [number], gives: decimal, run: decimals.of }),
];
