import { type Type, types } from "espalier";
import { type Arithmetic, dividedByZero, noPower, noRoot, tooLarge } from "./arithmetic.js";
import { decimals } from "./decimals.js";

export const number: Type<number> = types.named("number", { is: (value) => Number.isFinite(value) });

/** Adding 0 turns a negative zero into 0. */
const checked = (result: number): number => (Number.isFinite(result) ? result + 0 : tooLarge());

/** The powers of ten that a double holds exactly. */
const SCALES = Array.from({ length: 23 }, (_, places) => Number(`1e${places}`));

/** Rounds the digits that the number is written with: 1.005 is a little less in binary, and still goes up. */
function round(a: number, places = 0): number {
  const scale = SCALES[places] ?? Number.NaN;
  const size = Math.abs(a);
  const below = Math.floor(size * scale);
  if (!(below < 1e14)) return checked(decimals.round(decimals.of(a), places).toNumber());
  // This division gives the very double that the digits of the halfway point stand for.
  const rounded = size >= (below + 0.5) / scale ? below + 1 : below;
  return (a < 0 ? 0 - rounded : rounded) / scale;
}

function mod(a: number, b: number): number {
  if (b === 0) dividedByZero();
  // In binary, 0.3 is not quite three times 0.1, and the remainder would be nearly 0.1.
  const areWhole = Number.isSafeInteger(a) && Number.isSafeInteger(b);
  if (!areWhole) return decimals.mod(decimals.of(a), decimals.of(b)).toNumber();
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

function power(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) dividedByZero();
  return base < 0 && !Number.isInteger(exponent) ? noPower() : checked(base ** exponent);
}

export const doubles: Arithmetic<number> = {
  type: number,
  of: (count) => count,
  add: (a, b) => checked(a + b),
  subtract: (a, b) => checked(a - b),
  multiply: (a, b) => checked(a * b),
  divide: (a, b) => (b === 0 ? dividedByZero() : checked(a / b)),
  mod,
  power,
  negate: (a) => 0 - a,
  abs: Math.abs,
  sqrt: (a) => (a < 0 ? noRoot() : Math.sqrt(a) + 0),
  floor: (a) => Math.floor(a) + 0,
  ceil: (a) => Math.ceil(a) + 0,
  round,
  compare: (a, b) => a - b,
  digits(a) {
    const written = String(a);
    return written.includes("e") ? decimals.digits(decimals.of(a)) : written;
  },
};
