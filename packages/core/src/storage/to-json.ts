import { checkOptions } from "../arguments.js";
import { defaultDomain } from "../domains/domain.js";
import { fail } from "../errors.js";
import { describesLeaf } from "../nodes/construct.js";
import { checkExpr, isLeafNode } from "../nodes/node.js";
import { ParameterList } from "../parameter-list.js";
import { Placeholder } from "../placeholder.js";
import { hasPrototype, isDate, isInstance, isMap, isObject, isPlainObject, isSet } from "../realms.js";
import { Ref } from "../ref.js";
import { describe } from "../show-value.js";
import { foldGraph, foldUp, pathTo } from "../trees/fold-up.js";
import type { Expr } from "../types/expr.js";
import { locate, underline } from "../writing/underline.js";
import { checkCodecs } from "./codecs.js";
import { type Codec, FORMAT, type StoredExpr, type StoredNode, type StoredValue, versionFor } from "./format.js";

type Parts = [type: string, ...parts: unknown[]];

// A Map takes -0 for 0, so -0 goes through the fold under this name.
const MINUS_ZERO = Symbol();

const isScalar = (value: unknown): value is StoredValue =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

function builtInParts(value: unknown): Parts | undefined {
  if (value === undefined) return ["undefined"];
  if (value === MINUS_ZERO) return ["number", "-0"];
  if (typeof value === "number" || typeof value === "bigint") return [typeof value, String(value)];
  if (!isObject(value)) return undefined;
  // A subclass, a hole, a hidden key or a getter would come back as something else.
  const keys = Reflect.ownKeys(value);
  const isData = (key: PropertyKey): boolean => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    return typeof key === "string" && descriptor?.enumerable === true && "value" in descriptor;
  };
  const exactly = <T>(Class: abstract new (...args: never[]) => T, ownKeys = 0): T | undefined =>
    hasPrototype(value, Class.prototype) && keys.length === ownKeys ? (value as T) : undefined;
  if (value instanceof Placeholder)
    return value.name === undefined ? ["argument", value.index] : ["variable", value.name];
  if (value instanceof ParameterList) return ["parameters", ...value.names];
  if (value instanceof Ref) return ["ref", value.current];
  if (isDate(value)) return exactly(Date) && ["date", value.toJSON()];
  if (isInstance(value, RegExp)) return exactly(RegExp, 1) && ["regexp", value.source, value.flags];
  if (isMap(value)) return exactly(Map) && ["map", ...[...value].flat()];
  if (isSet(value)) return exactly(Set) && ["set", ...value];
  if (Array.isArray(value))
    return keys.at(-1) === "length" ? exactly(Array, value.length + 1) && ["array", ...value] : undefined;
  if (!isPlainObject(value) || !keys.every(isData)) return undefined;
  return [Object.getPrototypeOf(value) ? "object" : "dictionary", ...Object.entries(value).flat()];
}

/** Makes the function that adds a leaf's value to `values`, keeping what is shared. */
function valueWriter(root: Expr, values: StoredExpr["values"], codecs: readonly Codec[]): (leaf: Expr) => StoredValue {
  const written = new Map<unknown, StoredValue>();
  const types = new Map<unknown, string>();
  const keyed = (value: unknown): unknown => (Object.is(value, -0) ? MINUS_ZERO : value);
  return (leaf) => {
    const refuse = (value: unknown, advice: string): never => {
      const path = pathTo(root, leaf);
      const where = `The leaf at path [${path.length > 20 ? `…${path.slice(-20)}` : path}] holds ${describe(value)}`;
      return fail("NOT_STORABLE", `${where}, which ${advice}.\n${underline(locate(root, path))}`);
    };
    const partsOf = (value: unknown): unknown[] => {
      if (isScalar(value)) return [];
      if (types.has(value)) refuse(value, "contains itself, so it cannot be stored");
      const isOwn = value !== MINUS_ZERO && (Object(value) === value || typeof value === "symbol");
      const codec = isOwn && !(value instanceof ParameterList) ? codecs.find((codec) => codec.test(value)) : undefined;
      const [type, ...parts]: Parts = codec
        ? ["custom", codec.name, codec.encode(value)]
        : (builtInParts(value) ?? refuse(value, "cannot be stored. Use a variable, or give toJSON a codec for it"));
      types.set(value, type);
      return parts.map(keyed);
    };
    const write = (value: unknown, parts: StoredValue[]): StoredValue =>
      isScalar(value) ? value : [values.push([types.get(value) as string, ...parts]) - 1];
    const value = keyed(leaf.value);
    return isScalar(value) ? value : foldGraph<unknown, StoredValue>(value, partsOf, write, written);
  };
}

/**
 * The tree as flat, versioned JSON data, which every later release can read. It keeps sharing, and the values that
 * JSON loses: `undefined`, `NaN`, the infinities, `-0`, bigints, dates, regular expressions, maps, sets and cells.
 * `JSON.stringify(e)` writes the same.
 *
 * @param e The tree to store.
 * @param options How to store values of your own.
 * @param options.codecs A {@link Codec} for each such kind of value. Give the same ones to {@link fromJSON}.
 * @throws `NOT_STORABLE`, with the place, for a value such as a function that no codec takes.
 * @group Storage
 * @example
 * print(fromJSON(JSON.stringify(toJSON(parse("x + 5n"))))); // => "x + 5n"
 */
export function toJSON(e: Expr, options: { readonly codecs?: readonly Codec[] } = {}): StoredExpr {
  checkExpr("toJSON", e);
  checkOptions("toJSON", options, ["codecs"]);
  const { codecs = [] } = options;
  checkCodecs(codecs);
  const nodes: StoredNode[] = [];
  const values: StoredExpr["values"] = [];
  const writeValue = valueWriter(e, values, codecs);
  const root = foldUp<number>(e, (node, children) => {
    const { tag, domain } = node;
    const stored: StoredNode = isLeafNode(node) ? { tag, value: writeValue(node) } : { tag, children };
    if (!isLeafNode(node) && describesLeaf(tag, children)) stored.operator = true;
    if (domain !== defaultDomain) stored.domain = domain.name;
    return nodes.push(stored) - 1;
  });
  return { format: FORMAT, version: versionFor({ nodes, values }), root, nodes, values };
}
