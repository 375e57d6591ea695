// A map is a `Map`, or as input a plain object. Keys that are equal as numbers are one key: 1, 1u and 1.0.

import { charge } from "espalier";
import { chargeForItems, chargeForText } from "./costs.js";
import { fail } from "./errors.js";
import { showValue } from "./show.js";
import { isInt, Uint } from "./values.js";

export type CelMap = ReadonlyMap<unknown, unknown> | { readonly [key: string]: unknown };

const isMapObject = (value: unknown): value is ReadonlyMap<unknown, unknown> => value instanceof Map;

export function isMap(value: unknown): value is CelMap {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || isMapObject(value) || !prototype || !Object.getPrototypeOf(prototype);
}

/** A number's value, where it is a whole one. */
export function wholeNumberIn(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
  return value instanceof Uint ? value.value : undefined;
}

function lookUpNumber(map: ReadonlyMap<unknown, unknown>, number: bigint): unknown {
  const found = map.get(number);
  if (found !== undefined) return found;
  // A `Map` knows a `Uint` by its identity alone.
  chargeForItems(map.size);
  for (const key of map.keys()) if (wholeNumberIn(key) === number) return map.get(key);
  return undefined;
}

/** Gives `undefined` where the map has no such key. */
export function lookUp(map: CelMap, key: unknown): unknown {
  if (typeof key === "string") {
    chargeForText(key.length);
    return isMapObject(map) ? map.get(key) : Object.hasOwn(map, key) ? map[key] : undefined;
  }
  if (!isMapObject(map)) return undefined;
  const number = wholeNumberIn(key);
  return number === undefined ? map.get(key) : lookUpNumber(map, number);
}

/** A property that is `undefined` is no entry, as in JSON. */
export function keysOf(map: CelMap): unknown[] {
  if (isMapObject(map)) {
    chargeForItems(map.size);
    return [...map.keys()];
  }
  const keys = Object.keys(map);
  charge({ steps: keys.length });
  return keys.filter((key) => map[key] !== undefined);
}

export const sizeOfMap = (map: CelMap): number => (isMapObject(map) ? map.size : keysOf(map).length);

const isKey = (key: unknown): boolean =>
  typeof key === "string" || typeof key === "boolean" || isInt(key) || key instanceof Uint;

/** `parts` are keys and values in turn. */
export function makeMap(parts: readonly unknown[]): Map<unknown, unknown> {
  charge({ steps: parts.length, size: parts.length });
  const map = new Map<unknown, unknown>();
  const taken = new Set<unknown>();
  for (let at = 0; at < parts.length; at += 2) {
    const key = parts[at];
    if (!isKey(key)) fail(`A map's key must be an int, a uint, a bool or a string, but one is ${showValue(key, 60)}.`);
    if (typeof key === "string") chargeForText(key.length);
    const identity = key instanceof Uint ? key.value : key;
    if (taken.has(identity)) fail(`This map has the key ${showValue(key, 60)} twice.`);
    taken.add(identity);
    map.set(key, parts[at + 1]);
  }
  return map;
}
