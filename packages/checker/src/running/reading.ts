// Reading variables and fields. What runs for a value that passes is tiny, so that the engine puts it in line.

import { type Accept, type Plan, readingField } from "@espalier/contexts/internal";
import { fail, isObject } from "@espalier/core/internal";
import type { Field } from "../typing/type.js";
import type { Words } from "../typing/words.js";
import { admit, foundWords } from "./input.js";
import { findPath, type Path, showPath } from "./paths.js";
import { isMapObject, isRecord, rawField, testFor } from "./values.js";

/** Stands for an optional record that is null. Each of its fields is null. */
export const NO_RECORD: object = /* @__PURE__ */ Object.freeze({});

/** `otherwise` gets a value that does not pass as it is. */
function reading({ name, type }: Field, of: "record" | "child", otherwise: Accept): Plan {
  const is = testFor(type);
  const isInherited = name in Object.prototype;
  const carefully: Accept = (property, holder, record) => {
    const isField = isObject(holder) && !isInherited && !isMapObject(holder);
    const raw = isField ? property : rawField(holder, name);
    return is(raw) ? raw : otherwise(raw, holder, record);
  };
  // Under these names, a property may be one that every object, map or string has.
  if (name in Map.prototype || name === "length") return readingField({ name, of, is: () => false, accept: carefully });
  const accept: Accept = (raw, holder, record) => (raw === undefined ? carefully : otherwise)(raw, holder, record);
  return readingField({ name, of, is, accept });
}

/** Every optional field of a promise would be null, and the result would look right. */
function refuseNoRecord(holder: unknown, path: () => string): void {
  if (holder instanceof Promise) fail("INVALID_INPUT", `${path()} is a promise. Await it first.`);
  if (!isRecord(holder)) fail("INVALID_INPUT", `${path()} must be an object or a Map, but is ${foundWords(holder)}.`);
}

export function readingVariable(field: Field, words: Words): Plan {
  const path: Path = () => field.name;
  return reading(field, "record", (raw, record) => {
    if (raw === undefined && field.type.kind === "optional") refuseNoRecord(record, () => "The record");
    return admit(field.type, raw, path, words);
  });
}

/** Gives `undefined` where the record has no such variable. */
export const readingIfPresent = (field: Field): Plan => reading(field, "record", () => undefined);

/** A key that is absent is an error, unless the map's items are optional. */
export function readingMapKey(field: Field, holderPath: Path, words: Words): Plan {
  const path: Path = { holder: holderPath, key: field.name };
  return reading(field, "child", (raw, holder) => {
    if (holder === NO_RECORD) return null;
    if (raw !== undefined || field.type.kind === "optional") return admit(field.type, raw, path, words);
    return fail("UNKNOWN_FIELD", `${showPath(path)} has no value.`);
  });
}

/** `text` stands for the path of a holder that is not within the `variables`. */
export function readingRecordField(
  field: Field,
  variables: ReadonlyMap<string, Field>,
  text: () => string,
  words: Words,
): Plan {
  return reading(field, "child", (raw, holder, record) => {
    if (holder === NO_RECORD) return null;
    const holderPath = (): string => findPath(holder, record, variables.values()) ?? text();
    if (raw === undefined) refuseNoRecord(holder, holderPath);
    return admit(field.type, raw, { holder: holderPath, key: field.name }, words);
  });
}
