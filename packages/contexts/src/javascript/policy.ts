import { describe, fail, isObject } from "@espalier/core/internal";

/** What an expression may do to the values that it meets. */
export interface Policy {
  /** Turns a computed key into a property key, once. */
  keyOf(key: unknown): PropertyKey;
  textOf(value: unknown): string;
  read(holder: unknown, key: PropertyKey): unknown;
  checkCallable(fn: unknown): void;
}

/** The keys that lead from any object to `Function`, or to a prototype that all objects share. */
const FORBIDDEN = new Set<PropertyKey>([
  "constructor",
  "prototype",
  "__proto__",
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__",
]);

export const isForbidden = (key: PropertyKey): boolean => FORBIDDEN.has(key);

export const refuseKey = (key: PropertyKey): never =>
  fail(
    "FORBIDDEN_KEY",
    `An expression may not use the key ${String(key)}. Pass the value that it needs as an argument.`,
  );

/** Converts as JavaScript does, where an object may turn into a symbol. */
const toPropertyKey = (key: unknown): PropertyKey =>
  typeof key === "string" || typeof key === "number"
    ? key
    : (Reflect.ownKeys({ [key as string]: 0 })[0] as PropertyKey);

/** The same text as the engine's one shared copy, which it looks up and compares several times faster. */
export const interned = (text: string): string =>
  text.length > 100 ? text : (Object.keys({ [text]: 0 })[0] as string);

export const openPolicy: Policy = {
  keyOf(given) {
    const key = toPropertyKey(given);
    return typeof key === "string" && isForbidden(key) ? refuseKey(key) : key;
  },
  textOf: (value) => `${value}`,
  read: (holder, key) => (holder as Record<PropertyKey, unknown>)[key],
  checkCallable(fn) {
    if (typeof fn !== "function") throw new TypeError(`${isObject(fn) ? "An object" : describe(fn)} is not a function`);
  },
};
