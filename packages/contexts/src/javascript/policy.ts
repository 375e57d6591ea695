import type { Expr } from "@espalier/core";
import { describe, fail, isObject, type Operator } from "@espalier/core/internal";
import type { Fn } from "../plan.js";

/** What an expression may do to the values that it meets. */
export interface Policy {
  /** Turns a computed key into a property key, once. */
  keyOf(key: unknown): PropertyKey;
  textOf(value: unknown): string;
  read(holder: unknown, key: PropertyKey): unknown;
  checkCallable(fn: unknown): void;
  /** Calls a function that has been checked. With numbers alone, it must do no more than call it and tell `received`. */
  readonly invoke?: (fn: unknown, self: unknown, values: unknown[]) => unknown;
  /** Sees what a function gave, unless that is a number, and gives it back. */
  readonly received?: (result: unknown, fn: unknown) => unknown;
  /** The meaning of an operator that evaluates all of its operands. For numbers alone it must be JavaScript's. */
  readonly operate?: (node: Expr, operator: Operator) => Fn | undefined;
  /** Sees a value that decides a short circuit, and gives it back. */
  readonly test?: ((value: unknown) => unknown) | undefined;
  /** Sees the value of a leaf that is no variable, and gives it back. */
  readonly admit?: (value: unknown) => unknown;
  /** Sees a new array, object or template, with the values that it was made from, and gives it back. */
  readonly built?: (value: unknown, parts: readonly unknown[]) => unknown;
  /** Sees a new lambda's function, and gives it back. */
  readonly made?: (lambda: Fn) => Fn;
  /** Sees what a lambda returns, and gives it back. */
  readonly returned?: (value: unknown) => unknown;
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

/** Names come again and again, and finding the shared copy takes as long as planning several nodes. */
const recentTexts = new Map<string, string>();

/** The same text as the engine's one shared copy, which it looks up and compares several times faster. */
export function interned(text: string): string {
  const known = text.length > 100 ? text : recentTexts.get(text);
  if (known !== undefined) return known;
  if (recentTexts.size >= 1000) recentTexts.clear();
  const shared = Object.keys({ [text]: 0 })[0] as string;
  recentTexts.set(shared, shared);
  return shared;
}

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
