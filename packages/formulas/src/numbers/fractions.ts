// A literal is a fraction until it meets a number or a decimal. So 1.1 + 2.2 is 3.3, and 1 / 3 * 3 is 1.

import type { Decimal } from "decimal.js";
import { charge, type Type, types } from "espalier";
import { fail } from "../fail.js";
import { type Arithmetic, dividedByZero, placesIn, tooLarge } from "./arithmetic.js";
import { decimals, OwnDecimal } from "./decimals.js";
import { doubles, number } from "./doubles.js";

/** In lowest terms, with its sign on top. */
export class Fraction {
  /** It is converted once to each kind, since `if` may choose it in every run. */
  asDecimal: Decimal | undefined;
  asDouble: number | undefined;

  constructor(
    readonly top: bigint,
    readonly bottom: bigint,
  ) {}
}

/** To the customer it is a number like any other. */
export const fraction: Type<Fraction> = types.named("number", {
  is: (value) => value instanceof Fraction,
  defaultsTo: number,
});

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** With parts longer than this, a fraction is rounded as a decimal is, so that no work is without bound. */
const MOST_DIGITS = 250;
const LONG = 10n ** BigInt(MOST_DIGITS);

const size = (n: bigint): bigint => (n < 0n ? -n : n);
const isSmall = ({ top, bottom }: Fraction): boolean => size(top) <= SAFE && bottom <= SAFE;
const lengthOf = ({ top, bottom }: Fraction): number => String(size(top)).length + String(bottom).length;

function inLowestTerms(top: bigint, bottom: bigint): Fraction {
  let [divisor, rest, steps] = [bottom, size(top) % bottom, 1];
  for (; rest > 0n; steps++) [divisor, rest] = [rest, divisor % rest];
  charge({ steps });
  return new Fraction(top / divisor, bottom / divisor);
}

const scaled = (digits: bigint, exponent: number): Fraction =>
  exponent < 0 ? inLowestTerms(digits, 10n ** BigInt(-exponent)) : new Fraction(digits * 10n ** BigInt(exponent), 1n);

export function fromDecimal(value: Decimal): Fraction {
  const [digits = ""] = value.toExponential().replace(".", "").split("e");
  return Object.assign(scaled(BigInt(digits), value.e + 1 - value.precision()), { asDecimal: value });
}

function quotient(top: bigint, bottom: bigint): Decimal {
  // Each part alone may be beyond a decimal's range, so their exponents are set aside.
  const [above, below] = [String(size(top)), String(bottom)];
  charge({ steps: 15 + above.length + below.length });
  const digits = new OwnDecimal(`${top < 0n ? "-" : ""}0.${above}`).dividedBy(`0.${below}`);
  const result = new OwnDecimal(`${digits.toFixed()}e${above.length - below.length}`);
  return result.isFinite() ? result : tooLarge();
}

export function toDecimal(value: Fraction): Decimal {
  value.asDecimal ??= quotient(value.top, value.bottom);
  return value.asDecimal;
}

/** Whether a double stands for just this value, by its digits or in binary. */
export function isHeld(value: Fraction, double = toDecimal(value).toNumber()): boolean {
  if (!Number.isFinite(double)) return false;
  return (
    compare(fromDecimal(decimals.of(double)), value) === 0 || (value.bottom === 1n && BigInt(double) === value.top)
  );
}

export const NOT_HELD = "A number holds about 15 digits, so it cannot hold this value exactly.";

/** The nearest double. A whole number may be an identifier, so it must lose no digit. */
function nearestDouble(value: Fraction): number {
  if (isSmall(value)) return Number(value.top) / Number(value.bottom);
  const double = toDecimal(value).toNumber();
  if (!Number.isFinite(double)) tooLarge();
  return (double !== 0 && value.bottom > 1n) || isHeld(value, double) ? double : fail(NOT_HELD);
}

export function toDouble(value: Fraction): number {
  value.asDouble ??= nearestDouble(value);
  return value.asDouble;
}

function over(top: bigint, bottom: bigint): Fraction {
  if (bottom === 0n) dividedByZero();
  if (bottom < 0n) return over(-top, -bottom);
  if (size(top) > LONG || bottom > LONG) return fromDecimal(quotient(top, bottom));
  return bottom === 1n ? new Fraction(top, 1n) : inLowestTerms(top, bottom);
}

function compare(a: Fraction, b: Fraction): number {
  if (!isSmall(a) || !isSmall(b)) charge({ steps: 20 });
  return Math.sign(Number(a.top * b.bottom - b.top * a.bottom));
}

const negate = (a: Fraction): Fraction => new Fraction(-a.top, a.bottom);
const subtract = (a: Fraction, b: Fraction): Fraction => over(a.top * b.bottom - b.top * a.bottom, a.bottom * b.bottom);
const multiply = (a: Fraction, b: Fraction): Fraction => over(a.top * b.top, a.bottom * b.bottom);
const divide = (a: Fraction, b: Fraction): Fraction => over(a.top * b.bottom, a.bottom * b.top);
const floor = ({ top, bottom }: Fraction): Fraction => over((top < 0n ? top - bottom + 1n : top) / bottom, 1n);

function power(base: Fraction, exponent: Fraction): Fraction {
  const times = size(exponent.top);
  const staysExact = exponent.bottom === 1n && lengthOf(base) * Number(times) <= 4 * MOST_DIGITS;
  if (!staysExact) return fromDecimal(decimals.power(toDecimal(base), toDecimal(exponent)));
  const [top, bottom] = [base.top ** times, base.bottom ** times];
  return exponent.top < 0n ? over(bottom, top) : over(top, bottom);
}

function round({ top, bottom }: Fraction, count = 0): Fraction {
  const places = placesIn(count);
  charge({ steps: Math.abs(places) });
  const scale = 10n ** BigInt(Math.abs(places));
  const [above, below] = places < 0 ? [size(top), bottom * scale] : [size(top) * scale, bottom];
  const units = ((2n * above + below) / (2n * below)) * (top < 0n ? -1n : 1n);
  return places < 0 ? over(units * scale, 1n) : over(units, scale);
}

export const fractions: Arithmetic<Fraction> = {
  type: fraction,
  of: (count) => new Fraction(BigInt(count), 1n),
  add: (a, b) => subtract(a, negate(b)),
  subtract,
  multiply,
  divide,
  mod(a, b) {
    const [above, below] = [a.top * b.bottom, b.top * a.bottom];
    return below === 0n ? dividedByZero() : over(((above % below) + below) % below, a.bottom * b.bottom);
  },
  power,
  negate,
  abs: (a) => (a.top < 0n ? negate(a) : a),
  sqrt: (a) => fromDecimal(decimals.sqrt(toDecimal(a))),
  floor,
  ceil: (a) => negate(floor(negate(a))),
  round,
  compare,
  // A third has no end of digits, and shows as a number would.
  digits: (a) => (LONG % a.bottom === 0n ? decimals.digits(toDecimal(a)) : doubles.digits(toDouble(a))),
};
