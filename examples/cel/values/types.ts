// CEL's types: for the checker, and as values.

import { types } from "espalier";
import { fail } from "./errors.js";
import { isMap } from "./maps.js";
import { Duration, isInstant, isInt, TypeName, Uint } from "./values.js";

export const { string, list, map, dynamic: dyn } = types;
export const bool = types.boolean;
export const double = types.number;
export const int = types.named("int", { is: isInt });
export const uint = types.named("uint", { is: (value) => value instanceof Uint });
export const bytes = types.named("bytes", { is: (value) => value instanceof Uint8Array });
export const timestamp = types.named("timestamp", { is: isInstant });
export const duration = types.named("duration", { is: (value) => value instanceof Duration });
export const type = types.named("type", { is: (value) => value instanceof TypeName });
/** Not the framework's `types.null`, which would make `[1, null]` a list of optional ints. */
export const nullType = types.named("null_type", { is: (value) => value === null });

export const [A, B] = [types.variable("A"), types.variable("B")];

/** The checker's words, where CEL's differ. */
export const words = {
  boolean: "bool",
  number: "double",
  dynamic: "dyn",
  nothing: "dyn",
  list: "list(_)",
  map: "map(_, _)",
};

const TESTS: Record<string, (value: unknown) => boolean> = {
  bool: (value) => typeof value === "boolean",
  int: isInt,
  uint: (value) => value instanceof Uint,
  double: (value) => typeof value === "number",
  string: (value) => typeof value === "string",
  bytes: (value) => value instanceof Uint8Array,
  list: Array.isArray,
  map: isMap,
  null_type: (value) => value === null,
  type: (value) => value instanceof TypeName,
  "google.protobuf.Timestamp": isInstant,
  "google.protobuf.Duration": (value) => value instanceof Duration,
};

const kinds = Object.entries(TESTS).map(([name, is]) => ({ name, is, value: new TypeName(name) }));

export function refuseForeign(value: unknown): never {
  const found = typeof value === "bigint" ? "A bigint of more than 64 bits" : Object.prototype.toString.call(value);
  return fail(`${found} is no CEL value.`);
}

export const typeOf = (value: unknown): TypeName => kinds.find(({ is }) => is(value))?.value ?? refuseForeign(value);

/** The names `int`, `list` and so on. */
export const typeConstants = Object.fromEntries(kinds.map(({ name, value }) => [name, { type, value }]));
