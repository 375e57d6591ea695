import { isMap } from "./maps.js";
import { refuseForeign } from "./types.js";
import { type CelValue, Duration, isInstant, isInt, TypeName, toTimestamp, Uint } from "./values.js";

const isImmutable = (value: unknown): value is boolean | string | number | bigint | null | Uint | Duration | TypeName =>
  typeof value === "boolean" ||
  typeof value === "string" ||
  typeof value === "number" ||
  isInt(value) ||
  value === null ||
  value instanceof Uint ||
  value instanceof Duration ||
  value instanceof TypeName;

function copyOf(root: unknown): CelValue {
  // A part that is shared is copied once, so the time is that of making the value, at any depth.
  const copies = new Map<unknown, CelValue>();
  const start = (value: unknown): CelValue => {
    if (isInstant(value)) return toTimestamp(value);
    if (value instanceof Uint8Array) return new Uint8Array(value);
    return Array.isArray(value) ? [] : isMap(value) ? new Map() : refuseForeign(value);
  };
  const copy = (value: unknown): CelValue => {
    if (isImmutable(value)) return value;
    const made = copies.get(value) ?? start(value);
    copies.set(value, made);
    return made;
  };
  const result = copy(root);
  for (const [value, made] of copies) {
    if (Array.isArray(value) && Array.isArray(made)) for (const item of value) made.push(copy(item));
    if (isMap(value) && made instanceof Map) {
      for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
        if (item !== undefined) made.set(copy(key), copy(item));
      }
    }
  }
  return result;
}

/** A value as the caller gets it: each map is a `Map`, and nothing that can be changed is shared with a later run. */
export const toResult = (value: unknown): CelValue => (isImmutable(value) ? value : copyOf(value));
