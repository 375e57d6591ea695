import { isObject, refuse } from "@espalier/core/internal";

declare const carries: unique symbol;

export type Fields = { readonly [name: string]: Type };

/** A variable, or a record's field. */
export interface Field {
  /** Its key in the data, as it was declared. */
  readonly name: string;
  readonly type: Type;
}

export interface Named {
  readonly kind: "named";
  readonly name: string;
  readonly is: (value: unknown) => boolean;
  readonly from?: ((input: unknown) => unknown) | undefined;
  readonly defaultsTo?: Type | undefined;
  /** The only values that an enumeration takes. */
  readonly values?: readonly unknown[];
  /** The type that this one describes or narrows, and otherwise itself. */
  readonly base: Type;
}

type Definition =
  | Named
  | { readonly kind: "list"; readonly item: Type }
  | { readonly kind: "map"; readonly key: Type; readonly item: Type }
  | { readonly kind: "record"; readonly fields: () => ReadonlyMap<string, Field> }
  | { readonly kind: "optional"; readonly item: Type }
  | { readonly kind: "function"; readonly takes: readonly Type[]; readonly gives: Type }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "null" | "dynamic" }
  // `nothing` is what an empty list holds. `unknown` is the type of what has a problem, and it fits everywhere.
  | { readonly kind: "nothing" | "unknown" };

/**
 * A type of your language, made with {@link types}. In TypeScript, an implementation sees it as `Value`, and data from
 * outside may give it as `Input`. Its `kind` says which parts it has.
 *
 * @group Checking
 * @example
 * const scores: Type<readonly number[]> = types.list(types.number);
 * scores.kind === "list" && scores.item === types.number; // => true
 */
export type Type<Value = unknown, Input = Value> = Definition & {
  /** What an editor shows for a variable or a field of this type. */
  readonly help?: string;
  /** @hidden */
  readonly [carries]?: { readonly value: Value; readonly input: Input };
};

export type TypeOfKind<Kind> = Extract<Type, { kind: Kind }>;

/** The number of parts in each type. A record counts as one. */
const sizes = new WeakMap<object, number>();

export const sizeOfType = (type: Type): number => sizes.get(type) as number;

export const isType = (candidate: unknown): candidate is Type => isObject(candidate) && sizes.has(candidate);

export function checkType(user: string, candidate: unknown): asserts candidate is Type {
  if (!isType(candidate)) refuse(user, "a type, such as types.number", candidate);
}

export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "list" || type.kind === "optional") return [type.item];
  if (type.kind === "map") return [type.key, type.item];
  return type.kind === "function" ? [...type.takes, type.gives] : [];
}

/** The caller says what the type is in TypeScript. */
export function makeType<Value = unknown, Input = Value>(definition: Type): Type<Value, Input> {
  let size = 1;
  for (const part of partsOf(definition)) {
    checkType(`types.${definition.kind}`, part);
    size += sizeOfType(part);
  }
  sizes.set(definition, size);
  return Object.freeze(definition) as Type<Value, Input>;
}

export const NULL: Type<null> = /* @__PURE__ */ makeType({ kind: "null" });
export const DYNAMIC: Type = /* @__PURE__ */ makeType({ kind: "dynamic" });
export const NOTHING: Type = /* @__PURE__ */ makeType({ kind: "nothing" });
export const UNKNOWN: Type = /* @__PURE__ */ makeType({ kind: "unknown" });

export const mayBeNull = ({ kind }: Type): boolean => kind === "optional" || kind === "null" || kind === "dynamic";

export function optionalOf(item: Type): Type {
  if (mayBeNull(item) || item.kind === "unknown") return item;
  if (item.kind === "nothing") return NULL;
  return makeType({ kind: "optional", item, ...(item.help !== undefined && { help: item.help }) });
}

export const withoutNull = (type: Type): Type =>
  type.kind === "optional" ? type.item : type.kind === "null" ? NOTHING : type;

/** The type with each part changed; the same type if none is. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  const before = partsOf(type);
  const parts = before.map(change);
  if (parts.every((part, index) => part === before[index])) return type;
  const item = parts.pop() as Type;
  if (type.kind === "optional") return optionalOf(item);
  if (type.kind === "list") return makeType({ kind: "list", item });
  if (type.kind === "map") return makeType({ kind: "map", key: parts[0] as Type, item });
  return makeType({ kind: "function", takes: parts, gives: item });
}

/** Whether the type, or a part of it, is of this kind. It does not look into records. */
export const holds = (type: Type, kind: Type["kind"]): boolean =>
  type.kind === kind || partsOf(type).some((part) => holds(part, kind));

/** The type that a constant's type becomes where nothing else decides it. */
export const defaultOf = (type: Type): Type =>
  type.kind === "named" ? (type.defaultsTo ?? type) : mapParts(type, defaultOf);

/** Names are compared in Unicode's composed form. */
export const keyOf = (name: string): string => name.normalize().replaceAll("\u00a0", " ");

export function checkDataType(user: string, type: unknown): asserts type is Type {
  checkType(user, type);
  if (holds(type, "function") || holds(type, "variable")) {
    refuse(user, "the type of data, with no function or type variable in it", type.kind);
  }
}

export function tableOf(user: string, fields: Fields): Map<string, Field> {
  if (!isObject(fields) || isType(fields)) refuse(user, "an object of types by name", fields);
  const table = new Map<string, Field>();
  for (const [name, type] of Object.entries(fields)) {
    checkDataType(`${user}, for ${name},`, type);
    if (table.has(keyOf(name))) refuse(user, "names that differ in more than their Unicode form", name);
    table.set(keyOf(name), { name, type });
  }
  return table;
}
