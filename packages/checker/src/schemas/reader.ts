// From a JSON Schema to types.

import { isObject } from "@espalier/core/internal";
import { types } from "../typing/constructors.js";
import { isSameType } from "../typing/fit.js";
import { type Fields, type Type, withoutNull } from "../typing/type.js";

export type Schema = Record<string, unknown>;

/** Thrown up to the nearest field. */
export class Untyped extends Error {}

function untyped(reason: string): never {
  throw new Untyped(reason);
}

const SCALARS: Fields = { string: types.string, number: types.number, boolean: types.boolean };
const BRANCHES = ["$ref", "allOf", "anyOf", "oneOf"];

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const kindOf = (value: unknown): string => (value === null ? "null" : typeof value);

/** Some libraries write a `%` in a reference as it is. */
function decoded(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

/** The one type of some alternatives, of which any may be null. */
function unionOf(all: readonly Type[]): Type {
  const [first, ...others] = all.filter(({ kind }) => kind !== "null").map(withoutNull);
  if (!first) return all.length > 0 ? types.null : untyped("it allows no value");
  let type = first;
  for (const other of others.filter((each) => !isSameType(each, first))) {
    if (type.kind !== "named" || other.kind !== "named" || type.base !== other.base)
      return untyped("it may be of several types");
    type = type.values && other.values ? types.oneOf(type.base, [...type.values, ...other.values]) : type.base;
  }
  return all.some(({ kind }) => kind === "null" || kind === "optional") ? types.optional(type) : type;
}

export class SchemaReader {
  readonly skipped: [path: string, reason: string][] = [];
  readonly #records = new Map<Schema, Type>();
  /** Records are filled in afterwards, so that they can hold themselves, and nest to any depth. */
  readonly #unfilled: (() => void)[] = [];
  readonly #open = new Set<Schema>();

  constructor(
    private readonly root: Schema,
    private readonly own: Fields,
  ) {}

  read(): Type {
    const type = this.#typeOf(this.root, "");
    for (const fill of this.#unfilled) fill();
    return type;
  }

  #typeOf(schema: unknown, path: string): Type {
    if (!isObject(schema)) return untyped("its schema names no type");
    if (this.#open.has(schema)) return untyped("it holds itself, with no record between");
    this.#open.add(schema);
    try {
      const bare = this.#bareTypeOf(schema, path);
      const type = schema.nullable === true ? types.optional(bare) : bare;
      return typeof schema.description === "string" ? types.described(type, schema.description) : type;
    } finally {
      this.#open.delete(schema);
    }
  }

  #bareTypeOf(schema: Schema, path: string): Type {
    const branch = BRANCHES.find((keyword) => schema[keyword] !== undefined);
    // Beside `properties`, alternatives only narrow what is declared there.
    if (branch && (schema.properties === undefined || branch === "$ref" || branch === "allOf")) {
      const parts = branch === "$ref" ? [this.#target(schema.$ref)] : listIn(schema[branch]);
      const isJoined =
        branch === "allOf" ? parts.length > 1 || schema.properties : branch === "$ref" && schema.properties;
      if (isJoined) return this.#record(schema, path);
      if (schema.type === undefined || branch === "$ref")
        return this.#union(parts.map((part) => this.#typeOf(part, path)));
    }
    const values = "const" in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined;
    const kinds = [schema.type ?? values?.map(kindOf) ?? (schema.properties ? "object" : [])].flat();
    if (kinds.length === 0) return untyped("its schema names no type");
    return this.#union([...new Set(kinds)].map((kind) => this.#typeOfKind(String(kind), schema, values, path)));
  }

  #union(all: readonly Type[]): Type {
    const present = all.filter(({ kind }) => kind !== "null");
    // Comparing records would read their fields, which are not there yet.
    const isComparable = present.length < 2 || present.every((type) => withoutNull(type).kind === "named");
    return isComparable ? unionOf(all) : untyped("it may be of several types");
  }

  #typeOfKind(kind: string, schema: Schema, values: unknown[] | undefined, path: string): Type {
    if (kind === "null") return types.null;
    if (kind === "array") {
      if (schema.prefixItems || Array.isArray(schema.items)) return untyped("it is a tuple");
      return types.list(this.#typeOf(schema.items, `${path}[]`));
    }
    if (kind === "object") {
      if (schema.properties || schema.additionalProperties === false) return this.#record(schema, path);
      return types.map(this.#scalar("string") as Type, this.#typeOf(schema.additionalProperties, `${path}[]`));
    }
    const type =
      this.#scalar(schema.format) ?? this.#scalar(kind) ?? (kind === "integer" ? this.#scalar("number") : undefined);
    if (!type) return untyped(`it is of the type ${kind}`);
    const allowed = values?.filter((value) => kindOf(value) === (kind === "integer" ? "number" : kind)) ?? [];
    const isEnumeration = allowed.length > 0 && type.kind === "named" && allowed.every((value) => type.is(value));
    return isEnumeration ? types.oneOf(type, allowed) : type;
  }

  #scalar(name: unknown): Type | undefined {
    if (typeof name !== "string") return undefined;
    return [this.own, SCALARS].find((table) => Object.hasOwn(table, name))?.[name];
  }

  #target(reference: unknown): unknown {
    if (typeof reference !== "string" || !/^#(\/|$)/.test(reference))
      return untyped(`it refers to ${reference}, which is not a path in this schema`);
    let target: unknown = this.root;
    for (const step of reference.split("/").slice(1)) {
      const key = decoded(step).replaceAll("~1", "/").replaceAll("~0", "~");
      target =
        isObject(target) && Object.hasOwn(target, key)
          ? target[key]
          : untyped(`it refers to ${reference}, which is missing`);
    }
    return target;
  }

  /** The schema, and all that it takes in through `$ref` and `allOf`. */
  #partsOf(schema: Schema): Set<Schema> {
    const parts = new Set([schema]);
    for (const part of parts) {
      const more = [...(part.$ref === undefined ? [] : [this.#target(part.$ref)]), ...listIn(part.allOf)];
      for (const each of more) if (isObject(each)) parts.add(each);
    }
    if ([...parts].some(({ type = "object" }) => ![type].flat().includes("object")))
      untyped("it joins several schemas");
    return parts;
  }

  #record(schema: Schema, path: string): Type {
    const known = this.#records.get(schema);
    if (known) return known;
    const parts = [...this.#partsOf(schema)];
    const fields: Record<string, Type> = Object.create(null);
    const required = new Set(parts.flatMap((part) => listIn(part.required)));
    const properties = parts.flatMap((part) => (isObject(part.properties) ? Object.entries(part.properties) : []));
    this.#unfilled.push(() => {
      for (const [name, property] of properties) {
        const place = path ? `${path}.${name}` : name;
        try {
          const type = fields[name] ?? this.#typeOf(property, place);
          fields[name] = required.has(name) ? type : types.optional(type);
        } catch (error) {
          if (!(error instanceof Untyped)) throw error;
          this.skipped.push([place, error.message]);
        }
      }
    });
    const type = types.record(() => fields);
    this.#records.set(schema, type);
    return type;
  }
}
