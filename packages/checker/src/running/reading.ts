// Reading variables and fields. What runs for a value that passes is tiny, so that the engine puts it in line.

import { type Plan, readingField } from "@espalier/contexts/internal";
import { fail, isObject } from "@espalier/core/internal";
import type { Field } from "../typing/type.js";
import type { Words } from "../typing/words.js";
import { admit } from "./input.js";
import { findPath, type Path, showPath } from "./paths.js";
import { isMapObject, rawField, testFor } from "./values.js";

type Accept = (raw: unknown, holder: unknown) => unknown;

/** Stands for an optional record that is null. Each of its fields is null. */
export const NO_RECORD: object = /* @__PURE__ */ Object.freeze({});

/** `otherwise` gets a value that does not pass as it is. */
function reading({ name, type }: Field, of: "record" | "child", otherwise: Accept): Plan {
  const is = testFor(type);
  const isInherited = name in Object.prototype;
  const carefully: Accept = (property, holder) => {
    const isField = isObject(holder) && !isInherited && !isMapObject(holder);
    const raw = isField ? property : rawField(holder, name);
    return is(raw) ? raw : otherwise(raw, holder);
  };
  // Under these names, a property may be one that every object, map or string has.
  if (name in Map.prototype || name === "length") return readingField({ name, of, accept: carefully });
  const slowly: Accept = (raw, holder) => (raw === undefined ? carefully : otherwise)(raw, holder);
  return readingField({ name, of, accept: (raw, holder) => (is(raw) ? raw : slowly(raw, holder)) });
}

export function readingVariable(field: Field, words: Words): Plan {
  const path: Path = () => field.name;
  return reading(field, "record", (raw) => admit(field.type, raw, path, words));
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

// A record's field is read in two steps, since only the second has the run's record, in which to find a path.

class Untested {
  constructor(
    readonly raw: unknown,
    readonly holder: unknown,
  ) {}
}

export const readingRecordField = (field: Field): Plan =>
  reading(field, "child", (raw, holder) => (holder === NO_RECORD ? null : new Untested(raw, holder)));

export const THE_RECORD: Plan = { link: () => (frame) => frame.args[0], form: { kind: "argument", index: 0 } };

/** The second step. `text` stands for the path of a holder that is not within the `variables`. */
export function finishingField(
  { name, type }: Field,
  variables: ReadonlyMap<string, Field>,
  text: () => string,
  words: Words,
): Accept {
  const finish = ({ raw, holder }: Untested, record: unknown): unknown =>
    admit(type, raw, { holder: () => findPath(holder, record, variables.values()) ?? text(), key: name }, words);
  return (value, record) => (typeof value === "object" && value instanceof Untested ? finish(value, record) : value);
}
