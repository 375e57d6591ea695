// What values are at run time. A test covers a value down to its records: a record's field is tested where it is read.

import { charge } from "@espalier/contexts";
import { isMap as isMapInstance, isObject, isPlainObject } from "@espalier/core/internal";
import type { MapOf } from "../types/values.js";
import type { Type } from "../typing/type.js";

export type Test = (value: unknown) => boolean;
export type Change = (value: unknown) => unknown;
export type AnyMap = MapOf<unknown, unknown>;

export const isRecord: Test = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export const isMapObject = (value: unknown): value is ReadonlyMap<unknown, unknown> => isMapInstance(value);

export const isMap = (value: unknown): value is AnyMap =>
  isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || isMapObject(value) || isPlainObject(value));

export function entriesOf(map: AnyMap): [unknown, unknown][] {
  const entries = isMapObject(map) ? [...map] : Object.entries(map);
  charge({ steps: entries.length });
  return entries;
}

export const everyItem =
  (test: Test): Test =>
  (list) => {
    if (!Array.isArray(list)) return false;
    charge({ steps: list.length });
    for (let index = 0; index < list.length; index++) if (!test(list[index])) return false;
    return true;
  };

export const everyEntry =
  (testKey: Test, testItem: Test): Test =>
  (map) => {
    if (!isMap(map)) return false;
    if (isMapObject(map)) return entriesOf(map).every(([key, item]) => testKey(key) && testItem(item));
    // This loop is many times faster than one over `Object.entries`.
    let steps = 0;
    let passes = true;
    for (const key in map) {
      steps++;
      passes &&= (testKey(key) && testItem(map[key])) || !Object.hasOwn(map, key);
    }
    charge({ steps });
    return passes;
  };

export const orNull =
  (test: Test): Test =>
  (value) =>
    value === null || test(value);

const isNull: Test = (value) => value === null;
const isPresent: Test = (value) => value !== undefined;

export function testFor(type: Type): Test {
  switch (type.kind) {
    case "named":
      return type.is;
    case "null":
      return isNull;
    case "optional":
      return orNull(testFor(type.item));
    case "record":
      return isRecord;
    case "list":
      return type.item.kind === "dynamic" ? Array.isArray : everyItem(testFor(type.item));
    case "map":
      if (type.key.kind === "dynamic" && type.item.kind === "dynamic") return isMap;
      return everyEntry(testFor(type.key), testFor(type.item));
    case "nothing":
      return () => false;
    default:
      return isPresent;
  }
}

/** A field as the data has it. What objects, maps and classes have of themselves is no field. */
export function rawField(holder: unknown, name: string): unknown {
  if (isMapObject(holder)) return holder.get(name);
  if (!isObject(holder)) return undefined;
  if (!(name in Object.prototype) || Object.hasOwn(holder, name)) return holder[name];
  for (let owner = holder; owner && Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    if (Object.getOwnPropertyDescriptor(owner, name)?.get) return holder[name];
  }
  return undefined;
}
