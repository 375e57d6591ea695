import { noteOnCopies } from "./copies.js";
import { type ErrorCode, fail } from "./errors.js";
import { isObject } from "./realms.js";
import { describe, listOf } from "./show-value.js";

export { isObject, isPlainObject } from "./realms.js";

/** Refuses an argument, in the one form that all such messages have. */
export function refuse(user: string, wanted: string, found: unknown, code: ErrorCode = "INVALID_ARGUMENT"): never {
  return fail(code, `${user} needs ${wanted}, but got ${describe(found)}.${noteOnCopies(found)}`);
}

export function checkName(user: string, name: unknown, what = "a name"): void {
  if (typeof name !== "string" || name === "") refuse(user, `${what} that is a non-empty string`, name);
}

export function checkFunction(user: string, fn: unknown): void {
  if (typeof fn !== "function") refuse(user, "a function", fn);
}

export function checkIndex(user: string, index: number): void {
  if (!Number.isSafeInteger(index) || index < 0) refuse(user, "an index that is a whole number from 0", index);
}

/** A misspelt option would otherwise be ignored in silence. */
export function checkOptions(user: string, options: unknown, known: readonly string[]): void {
  if (!isObject(options)) refuse(user, "an object of options", options);
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) refuse(user, `the option ${listOf(known)}`, key);
  }
}

export function checkLimit(name: string, limit: unknown): void {
  if (typeof limit !== "number" || !(limit >= 0)) refuse(`The option ${name}`, "a number from 0 to Infinity", limit);
}
