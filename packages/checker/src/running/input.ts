// The slow way in for a value from outside: converting it, copying its records, or saying what is wrong with it.

import { charge } from "@espalier/contexts";
import { EspalierError } from "@espalier/core";
import { describe, isObject } from "@espalier/core/internal";
import { listValues } from "../typing/constructors.js";
import { partsOf, type Type, type TypeOfKind, withoutNull } from "../typing/type.js";
import { nameOfType, type Words } from "../typing/words.js";
import { type Path, showPath } from "./paths.js";
import { entriesOf, isMap, isRecord, rawField, testFor } from "./values.js";

export function wantedWords(type: Type, words: Words): string {
  const item = withoutNull(type);
  const isOpen = partsOf(item).every(({ kind }) => kind === "nothing" || kind === "dynamic");
  if ((item.kind === "list" || item.kind === "map") && isOpen) return `a ${item.kind}`;
  return item.kind === "named" && item.values ? listValues(item.values) : nameOfType(type, words);
}

export const foundWords = (value: unknown): string =>
  Array.isArray(value) ? "a list" : isMap(value) ? "an object" : describe(value);

/** Such an error ends the whole run or check, and is no fault of one value. */
export const isLimit = (error: unknown): error is EspalierError =>
  error instanceof EspalierError && (error.code === "LIMIT_EXCEEDED" || error.code === "REWRITE_BUDGET");

function refuseInput(type: Type, raw: unknown, path: Path, words: Words, options?: { cause: unknown }): never {
  const isMissing = raw === undefined;
  const fault = isMissing ? "has no value" : `must be ${wantedWords(type, words)}, but is ${foundWords(raw)}`;
  throw new EspalierError(isMissing ? "MISSING_VARIABLE" : "INVALID_INPUT", `${showPath(path)} ${fault}.`, options);
}

type OnRecord = (record: object, type: TypeOfKind<"record">, path: Path) => unknown;

function converted(declared: Type, type: TypeOfKind<"named">, raw: unknown, path: Path, words: Words): unknown {
  let value: unknown;
  try {
    if (raw !== undefined) value = type.from?.(raw);
  } catch (cause) {
    if (isLimit(cause)) throw cause;
    refuseInput(declared, raw, path, words, { cause });
  }
  return value !== undefined && type.is(value) ? value : refuseInput(declared, raw, path, words);
}

/** The value as implementations want it. `onRecord` says what becomes of each record in it. */
export function admit(declared: Type, raw: unknown, path: Path, words: Words, onRecord?: OnRecord): unknown {
  if ((declared.kind === "optional" || declared.kind === "null") && (raw ?? null) === null) return null;
  const type = withoutNull(declared);
  if (type.kind === "named") return type.is(raw) ? raw : converted(declared, type, raw, path, words);
  const admitPart = (part: Type, value: unknown, key: unknown): unknown =>
    admit(part, value, { holder: path, key }, words, onRecord);
  if (type.kind === "list" && Array.isArray(raw)) {
    charge({ steps: raw.length, size: onRecord ? raw.length : 0 });
    return Array.from(raw, (item, index) => admitPart(type.item, item, index));
  }
  if (type.kind === "map" && isMap(raw)) {
    const keyPath: Path = () => `A key of ${showPath(path)}`;
    return new Map(
      entriesOf(raw).map(([key, item]) => [admit(type.key, key, keyPath, words), admitPart(type.item, item, key)]),
    );
  }
  if (type.kind === "record" && isObject(raw) && isRecord(raw)) return onRecord ? onRecord(raw, type, path) : raw;
  return testFor(type)(raw) ? raw : refuseInput(declared, raw, path, words);
}

/** The value, with each record as a plain object of its declared fields, all tested. Any depth and cycles are kept. */
export function copyRecords(type: Type, value: unknown, root: Path, words: Words): unknown {
  const copies = new Map<unknown, Map<object, object>>();
  const unfilled: (() => void)[] = [];
  const onRecord: OnRecord = (record, { fields }, holder) => {
    const ofType = copies.get(fields) ?? new Map<object, object>();
    const known = ofType.get(record);
    if (known) return known;
    const copy = {};
    copies.set(fields, ofType.set(record, copy));
    unfilled.push(() => {
      charge({ steps: fields().size, size: fields().size });
      for (const { name, type } of fields().values()) {
        const field = admit(type, rawField(record, name), { holder, key: name }, words, onRecord);
        Object.defineProperty(copy, name, { value: field, enumerable: true, writable: true, configurable: true });
      }
    });
    return copy;
  };
  const result = admit(type, value, root, words, onRecord);
  for (const fill of unfilled) fill();
  return result;
}
