import { EspalierError } from "espalier";

/** Stops a formula, in words for the customer. `compile` adds the place, and for a constant `check` does. */
export function fail(message: string): never {
  throw new EspalierError("EVALUATION_FAILED", message);
}

/** Refuses what the product's own code has passed. */
export function refuse(message: string): never {
  throw new EspalierError("INVALID_ARGUMENT", message);
}

export const isTable = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object Object]";

export function checkKeys(user: string, given: unknown, known: readonly string[]): void {
  if (typeof given !== "object" || given === null) refuse(`${user} needs an object, with any of ${known.join(", ")}.`);
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray !== undefined) refuse(`${user} has no option ${stray}. It takes ${known.join(", ")}.`);
}

/** Text as a message shows it. */
export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
