import { Decimal } from "decimal.js";
import { charge, type Type, types } from "espalier";
import { refuse } from "../fail.js";
import { type Arithmetic, dividedByZero, noPower, noRoot, placesIn, tooLarge } from "./arithmetic.js";

/** A value from outside may have more digits than a result keeps, up to this. */
export const MOST_DIGITS = 100;

function privateDecimal(): Decimal.Constructor {
  const own = Decimal.clone({
    defaults: true,
    precision: 40,
    rounding: Decimal.ROUND_HALF_UP,
    modulo: Decimal.ROUND_FLOOR,
    minE: -999,
    maxE: 999,
    toExpNeg: -1000,
    toExpPos: 1000,
  });
  // Every result leads here, as its `constructor`.
  own.set = own.config = () => refuse("The settings of formulas' decimals are fixed. Use new Decimal(result).");
  return own;
}

export const OwnDecimal: Decimal.Constructor = privateDecimal();

const ZERO = new OwnDecimal(0);
const DIGITS = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const checked = (result: Decimal): Decimal => (result.isZero() ? ZERO : result.isFinite() ? result : tooLarge());

/** The decimal that has exactly these digits, if there is one. */
export function readDecimal(text: string): Decimal | undefined {
  charge({ steps: 3 + (text.length >> 4) });
  if (!DIGITS.test(text)) return undefined;
  const value = new OwnDecimal(text);
  if (value.isZero()) return /^[^e]*[1-9]/i.test(text) ? undefined : ZERO;
  return value.isFinite() && (text.length <= MOST_DIGITS || value.precision() <= MOST_DIGITS) ? value : undefined;
}

function fromInput(input: unknown): Decimal | undefined {
  if (typeof input === "string") return readDecimal(input);
  if (input instanceof Decimal) {
    const value = new OwnDecimal(input);
    if (value.isZero()) return input.isZero() ? ZERO : undefined;
    return value.precision() <= MOST_DIGITS ? value : undefined;
  }
  // A database's client may bring a copy of decimal.js of its own.
  const hasDigits = typeof input === "number" || typeof input === "bigint" || Decimal.isDecimal(input);
  return hasDigits ? readDecimal(String(input)) : undefined;
}

export const decimal: Type<Decimal, Decimal | string | number | bigint> = types.named("decimal", {
  // All clones of decimal.js share one prototype.
  is: (value) =>
    typeof value === "object" && value instanceof Decimal && value.constructor === OwnDecimal && value.isFinite(),
  from: fromInput,
});

/** What each operation takes, in the budget's steps. */
const COSTS = {
  sum: { steps: 1 },
  product: { steps: 3 },
  quotient: { steps: 10 },
  root: { steps: 150 },
  wholePower: { steps: 300 },
  power: { steps: 3_000 },
};

function paid(cost: { steps: number }, result: Decimal): Decimal {
  charge(cost);
  return checked(result);
}

function power(base: Decimal, exponent: Decimal): Decimal {
  if (base.isZero() && exponent.isNegative()) dividedByZero();
  if (base.isNegative() && !exponent.isInteger()) noPower();
  const isSmall = exponent.isInteger() && exponent.e < 5;
  return paid(isSmall ? COSTS.wholePower : COSTS.power, base.pow(exponent));
}

function round(a: Decimal, count = 0): Decimal {
  const places = placesIn(count);
  if (places >= 0) return paid(COSTS.sum, a.toDecimalPlaces(places));
  return -places > a.e + 1 ? ZERO : paid(COSTS.quotient, a.toNearest(checked(new OwnDecimal(`1e${-places}`))));
}

export const decimals: Arithmetic<Decimal> = {
  type: decimal,
  of: (count) => paid(COSTS.sum, new OwnDecimal(count)),
  add: (a, b) => paid(COSTS.sum, a.plus(b)),
  subtract: (a, b) => paid(COSTS.sum, a.minus(b)),
  multiply: (a, b) => paid(COSTS.product, a.times(b)),
  divide: (a, b) => (b.isZero() ? dividedByZero() : paid(COSTS.quotient, a.dividedBy(b))),
  mod: (a, b) => (b.isZero() ? dividedByZero() : paid({ steps: 15 + Math.max(0, a.e - b.e) }, a.mod(b))),
  power,
  negate: (a) => checked(a.negated()),
  abs: (a) => a.abs(),
  sqrt: (a) => (a.isNegative() ? noRoot() : paid(COSTS.root, a.sqrt())),
  floor: (a) => checked(a.floor()),
  ceil: (a) => checked(a.ceil()),
  round,
  compare: (a, b) => a.comparedTo(b),
  digits(a) {
    charge({ steps: 3 + (Math.abs(a.e) >> 3) });
    return a.toFixed();
  },
};
