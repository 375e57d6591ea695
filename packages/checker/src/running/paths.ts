// Where a wrong value stands in the data. A run keeps no path: it is worked out when something has failed.

import { describe, isObject } from "@espalier/core/internal";
import { type Field, holds, type Type, withoutNull } from "../typing/type.js";
import { isMap, isMapObject, rawField } from "./values.js";

/** A key within another path, or a function that gives a whole path's text. */
export type Path = { readonly holder: Path; readonly key: unknown } | (() => string);

const showKey = (key: unknown): string =>
  typeof key === "string" && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key) ? `.${key}` : `[${describe(key)}]`;

export function showPath(path: Path): string {
  let text = "";
  let rest = path;
  for (; typeof rest !== "function"; rest = rest.holder) text = showKey(rest.key) + text;
  return rest() + text;
}

function partsIn(value: unknown, type: Type): [key: unknown, part: unknown, type: Type][] {
  if (type.kind === "list" && Array.isArray(value)) return value.map((item, index) => [index, item, type.item]);
  if (type.kind === "map" && isMap(value)) {
    return (isMapObject(value) ? [...value] : Object.entries(value)).map(([key, item]) => [key, item, type.item]);
  }
  const fields = type.kind === "record" ? [...type.fields().values()] : [];
  return fields
    .filter(({ type }) => holds(type, "record"))
    .map(({ name, type }) => [name, rawField(value, name), type]);
}

/** A search gives up after this many values, since getters may make data without end. */
const MOST_SEARCHED = 1_000_000;

/** The path from one of the variables to a record within it, by declared fields alone. */
export function findPath(target: unknown, record: unknown, variables: Iterable<Field>): string | undefined {
  const seen = new Set<unknown>();
  const waiting: [value: unknown, type: Type, path: Path][] = [];
  try {
    for (const { name, type } of variables) {
      if (holds(type, "record")) waiting.push([rawField(record, name), type, () => name]);
    }
    for (const [value, type, holder] of waiting) {
      if (value === target) return showPath(holder);
      if (!isObject(value) || seen.has(value) || waiting.length > MOST_SEARCHED) continue;
      seen.add(value);
      for (const part of partsIn(value, withoutNull(type))) {
        if (part) waiting.push([part[1], part[2], { holder, key: part[0] }]);
      }
    }
  } catch {
    // A getter that throws must not hide the fault that is being reported.
  }
  return undefined;
}
