// node-postgres gives bigint and numeric as text, which may have more digits than a double holds.

/** A double, or the digits of a number that no double stands for. Equal numbers have one form. */
export type Exact = number | string;

export const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;

/** The number as `units * 10 ** exponent`. A double counts as its shortest digits, which is what the server gets. */
function partsOf(number: Exact): { units: bigint; exponent: number } {
  const [, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(String(number)) ?? [];
  return { units: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Has the sign of `a - b`, for finite numbers. */
function difference(a: Exact, b: Exact): bigint {
  const [x, y] = [partsOf(a), partsOf(b)];
  const least = Math.min(x.exponent, y.exponent);
  return x.units * 10n ** BigInt(x.exponent - least) - y.units * 10n ** BigInt(y.exponent - least);
}

export function exactly(digits: string): Exact {
  const nearest = Number(digits);
  if (Number.isFinite(nearest) && difference(digits, nearest) === 0n) return nearest;
  return /^-?\d+\.\d+$/.test(digits) ? digits.replace(/\.?0*$/, "") : digits;
}

/** NaN comes after every other number. */
export function numberIsBefore(a: Exact, b: Exact): boolean {
  const [x, y] = [Number(a), Number(b)];
  if (x !== y) return x < y || (Number.isNaN(y) && !Number.isNaN(x));
  if (a === b) return false;
  // Both round to one double, so the digits decide. However many they are, they stay finite.
  if (a === -Infinity || b === Infinity) return true;
  return a !== Infinity && b !== -Infinity && difference(a, b) < 0n;
}
