import { fail } from "../errors.js";
import { areParameters, ParameterList } from "../parameter-list.js";
import { Placeholder } from "../placeholder.js";
import { Ref } from "../ref.js";
import { describe } from "../show-value.js";
import type { Codec } from "./format.js";

export const invalid = (problem: string): never =>
  fail("INVALID_DATA", `The stored expression is not valid: ${problem}.`);

const MALFORMED = Symbol();

const pairs = (parts: readonly unknown[]): [unknown, unknown][] =>
  Array.from({ length: parts.length / 2 }, (_, index) => [parts[2 * index], parts[2 * index + 1]]);

/** `Object.fromEntries` defines its keys, so `__proto__` is a key like any other. */
function recordOf(parts: readonly unknown[], prototype: object | null): unknown {
  const entries = pairs(parts);
  if (parts.length % 2 === 1 || entries.some(([key]) => typeof key !== "string")) return MALFORMED;
  const record = Object.setPrototypeOf(Object.fromEntries(entries), prototype);
  return Object.keys(record).length === entries.length ? record : MALFORMED;
}

function regExpOf(source: unknown, flags: unknown): unknown {
  try {
    return typeof source === "string" && typeof flags === "string" ? new RegExp(source, flags) : MALFORMED;
  } catch {
    return MALFORMED;
  }
}

const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d(?::\d\d)?)(?:\.\d{1,3}0*)?(?:Z|[+-]\d\d:\d\d)$/;

function dateOf(text: string): unknown {
  const clock = ISO_DATE.exec(text)?.[1];
  const date = new Date(text);
  // The engine would read 30 February as a day in March.
  const exists = clock !== undefined && new Date(`${clock}Z`).toJSON()?.startsWith(clock);
  return exists && !Number.isNaN(date.getTime()) ? date : MALFORMED;
}

function builtInValue(type: unknown, parts: unknown[]): unknown {
  const [first, second] = parts;
  const text = parts.length === 1 && typeof first === "string" ? first : "";
  switch (type) {
    case "undefined":
      return parts.length === 0 ? undefined : MALFORMED;
    case "number":
      return /^(NaN|-?Infinity|-0)$/.test(text) ? Number(text) : MALFORMED;
    case "bigint":
      return /^-?\d+$/.test(text) ? BigInt(text) : MALFORMED;
    case "argument":
      return parts.length === 1 && Number.isSafeInteger(first) && Number(first) >= 0
        ? new Placeholder(Number(first))
        : MALFORMED;
    case "variable":
      return text ? new Placeholder(0, text) : MALFORMED;
    case "parameters":
      return areParameters(parts) ? new ParameterList(parts) : MALFORMED;
    case "ref":
      return parts.length === 1 ? new Ref(first) : MALFORMED;
    case "date":
      return parts.length === 1 && first === null ? new Date(Number.NaN) : dateOf(text);
    case "regexp":
      return parts.length === 2 ? regExpOf(first, second) : MALFORMED;
    case "map":
      return parts.length % 2 === 0 ? new Map(pairs(parts)) : MALFORMED;
    case "set":
      return new Set(parts);
    case "array":
      return parts;
    case "object":
      return recordOf(parts, Object.prototype);
    case "dictionary":
      return recordOf(parts, null);
    default:
      return MALFORMED;
  }
}

/** A value, and how many items it holds with sharing expanded. */
export interface Sized {
  readonly value: unknown;
  readonly size: number;
}

/** Reads the table of values, and gives the function that looks a stored value up in it. */
export function readValues(
  entries: readonly unknown[],
  codecs: readonly Codec[],
  checkSize: (size: number) => void,
): (stored: unknown, owner: string) => Sized {
  const table: Sized[] = [];
  const lookUp = (stored: unknown, owner: string): Sized => {
    if (stored === null || typeof stored === "string" || typeof stored === "boolean" || Number.isFinite(stored)) {
      return { value: stored, size: 0 };
    }
    const found = Array.isArray(stored) && stored.length === 1 && typeof stored[0] === "number" && table[stored[0]];
    return (
      found || invalid(`${owner} holds ${describe(stored)}, which is neither a scalar nor an earlier value's [index]`)
    );
  };
  for (const entry of entries) {
    const owner = `value ${table.length}`;
    if (!Array.isArray(entry)) return invalid(`${owner} is not an array`);
    const [type, ...stored] = entry;
    const sized = stored.map((part) => lookUp(part, owner));
    const parts = sized.map((part) => part.value);
    const isCollection = ["array", "object", "dictionary", "map", "set", "ref", "parameters", "custom"].includes(type);
    const size = isCollection ? sized.reduce((sum, part) => sum + part.size, parts.length) : 0;
    checkSize(size);
    let value: unknown;
    if (type === "custom" && parts.length === 2) {
      const codec = codecs.find(({ name }) => name === parts[0]);
      if (!codec) return invalid(`${owner} needs the codec ${describe(parts[0])}. Pass it in the option codecs`);
      value = codec.decode(parts[1]);
    } else value = builtInValue(type, parts);
    if (value === MALFORMED && type === "date")
      invalid(`${owner} is not a date in UTC or with an offset, to the millisecond, as in "2024-01-31T09:30:00.000Z"`);
    if (value === MALFORMED)
      invalid(`${owner}, ${describe(entry)}, has an unknown type or the wrong parts for its type`);
    table.push({ value, size });
  }
  return lookUp;
}
