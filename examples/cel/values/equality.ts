// Equality and order. Values of different types are unequal, but numbers of all three types share one line.

import { charge } from "espalier";
import { chargeForItems, chargeForText } from "./costs.js";
import { isMap, keysOf, lookUp, sizeOfMap } from "./maps.js";
import { typeOf } from "./types.js";
import { Duration, isInstant, TypeName, toTimestamp, Uint } from "./values.js";

export type Numeric = bigint | Uint | number;

const isNumeric = (value: unknown): value is Numeric =>
  typeof value === "number" || typeof value === "bigint" || value instanceof Uint;

/** Below 0 where `a` comes first, and NaN where there is no order. An integer that meets a double becomes one. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  let x = a instanceof Uint ? a.value : a;
  let y = b instanceof Uint ? b.value : b;
  if (typeof x !== typeof y) [x, y] = [Number(x), Number(y)];
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : Number.NaN;
}

/** By code points. JavaScript's `<` would put U+FFFF after an emoji. */
export function compareStrings(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  chargeForItems(length);
  let at = 0;
  while (at < length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const length = Math.min(a.length, b.length);
  chargeForItems(length);
  let at = 0;
  while (at < length && a[at] === b[at]) at++;
  return (a[at] ?? -1) - (b[at] ?? -1);
}

export function equalStrings(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  chargeForText(a.length);
  return a === b;
}

/** Compares two values but for their items, which it adds to `waiting` in pairs. */
function equalOutside(a: unknown, b: unknown, waiting: unknown[]): boolean {
  if (typeof a === "string" && typeof b === "string") return equalStrings(a, b);
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b) === 0;
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;
    charge({ steps: a.length });
    for (let at = 0; at < a.length; at++) waiting.push(a[at], b[at]);
    return true;
  }
  if (isMap(a) && isMap(b)) {
    if (sizeOfMap(a) !== sizeOfMap(b)) return false;
    charge({ steps: sizeOfMap(a) });
    for (const key of keysOf(a)) {
      const other = lookUp(b, key);
      if (other === undefined) return false;
      waiting.push(lookUp(a, key), other);
    }
    return true;
  }
  if (typeOf(a) !== typeOf(b)) return false;
  if (a instanceof Uint8Array && b instanceof Uint8Array) return compareBytes(a, b) === 0;
  if (isInstant(a) && isInstant(b)) return toTimestamp(a).nanoseconds === toTimestamp(b).nanoseconds;
  if (a instanceof Duration && b instanceof Duration) return a.nanoseconds === b.nanoseconds;
  return a instanceof TypeName && b instanceof TypeName ? a.name === b.name : a === b;
}

function equalThroughout(a: unknown, b: unknown): boolean {
  const waiting = [a, b];
  while (waiting.length > 0) if (!equalOutside(waiting.pop(), waiting.pop(), waiting)) return false;
  return true;
}

export function equals(a: unknown, b: unknown): boolean {
  if (typeof a === "string" && typeof b === "string") return equalStrings(a, b);
  return typeof a === "bigint" && typeof b === "bigint" ? a === b : equalThroughout(a, b);
}
