import { isExpr } from "@espalier/core";
import {
  checkNotForeign,
  hasPrototype,
  isInstance,
  isLeafNode,
  isObject,
  isPlainObject,
  kindOf,
  type Literal,
  refuse,
  sameValue,
  showValue,
} from "@espalier/core/internal";
import { isMatching } from "ts-pattern";
import { markVolatile } from "../matching/session.js";
import type { Grammar, IsOneLiteral } from "../types/grammar.js";
import type { Class, Constructor, InstanceOf } from "../types/patterns.js";

type Accepts = (value: unknown) => boolean;

declare const VALUES: unique symbol;

/**
 * A pattern for a leaf's value, made by {@link exact} or {@link convertibleTo}.
 *
 * @group Grammars
 * @example
 * const zero: ValuePattern = exact(0);
 * zero.accepts(-0); // => false
 */
export interface ValuePattern<Value = unknown, Sure = unknown> {
  /** How it is written, for messages. */
  readonly description: string;
  /** Whether a value matches. */
  readonly accepts: (value: unknown) => boolean;
  /** @hidden */
  readonly [VALUES]: [Value, Sure];
}

/** Every copy of the library has this key, so one can use the patterns of another. */
const DESCRIBED = Symbol.for("espalier.pattern");

const isDescribed = (pattern: unknown): pattern is DescribedPattern => isObject(pattern) && DESCRIBED in pattern;

class DescribedPattern {
  readonly [DESCRIBED] = true;

  constructor(
    readonly description: string,
    readonly accepts: Accepts,
  ) {}
}

const BY_TYPE = new Map<unknown, Accepts>([
  ["Number", (value) => typeof value === "number"],
  ["String", (value) => typeof value === "string"],
  ["Boolean", (value) => typeof value === "boolean"],
  ["BigInt", (value) => typeof value === "bigint"],
  ["Symbol", (value) => typeof value === "symbol"],
]);

const isClass = (pattern: unknown): pattern is Class =>
  typeof pattern === "function" && Object(pattern.prototype) === pattern.prototype;

export const isWildcard = (pattern: unknown): boolean =>
  typeof pattern === "function" && (pattern as Partial<Grammar>).definition?.kind === "any";

export function toPredicate(pattern: unknown): Accepts {
  checkNotForeign("A leaf's pattern", pattern);
  if (isWildcard(pattern)) return () => true;
  if (isDescribed(pattern)) return pattern.accepts;
  if (isClass(pattern)) return BY_TYPE.get(kindOf(pattern.prototype)) ?? ((value) => isInstance(value, pattern));
  if (typeof pattern === "function" || (isExpr(pattern) && !isLeafNode(pattern))) {
    refuse(
      "A leaf",
      "a pattern for a value (use P.when for a predicate, or exact for a function)",
      pattern,
      "INVALID_GRAMMAR",
    );
  }
  if (!isObject(pattern)) return (value) => value === pattern || Object.is(value, pattern);
  const isLiteral = !Array.isArray(pattern) && !isPlainObject(pattern);
  const wanted = isExpr(pattern) ? pattern.value : isLiteral ? pattern : comparingInstances(pattern);
  return (value) => {
    markVolatile();
    return isLiteral ? sameValue(value, wanted) : isMatching(wanted as typeof pattern, value);
  };
}

/** `P.matcher`. Importing `P` for it would put all of ts-pattern in every bundle. */
const CUSTOM_MATCHER = Symbol.for("@ts-pattern/matcher");

/** ts-pattern takes an instance with no keys, such as a date, for a pattern that any object fits. */
function comparingInstances(pattern: unknown, copies = new Map<unknown, object>()): unknown {
  if (!isObject(pattern) || CUSTOM_MATCHER in pattern) return pattern;
  if (copies.has(pattern)) return copies.get(pattern);
  if (!Array.isArray(pattern) && !isPlainObject(pattern) && Object.keys(pattern).length === 0) {
    return { [CUSTOM_MATCHER]: () => ({ match: (value: unknown) => ({ matched: sameValue(value, pattern) }) }) };
  }
  const copy = Array.isArray(pattern) ? [] : Object.create(null);
  copies.set(pattern, copy);
  for (const key of Reflect.ownKeys(pattern)) copy[key] = comparingInstances(pattern[key], copies);
  return copy;
}

export function showPattern(pattern: unknown): string {
  if (isWildcard(pattern)) return "_";
  if (isDescribed(pattern)) return pattern.description;
  if (isClass(pattern)) return pattern.name;
  return isPlainObject(pattern) ? "<pattern>" : showValue(isExpr(pattern) ? pattern.value : pattern);
}

/**
 * A stricter pattern. For a class it matches instances of that class and of no subclass. For any other value it
 * matches that very value: `0` is not `-0`, and an object or a function is matched by identity.
 *
 * @param pattern A class, or the one value to match.
 * @group Grammars
 * @example
 * matches(lit(new TypeError()), terminal(exact(Error))); // => false
 * matches(lit(Math.sin), terminal(exact(Math.sin))); // => true
 */
export function exact<T extends Literal>(
  pattern: T,
): T extends Constructor
  ? ValuePattern<InstanceOf<T> | T, Exclude<InstanceOf<T>, object>>
  : ValuePattern<T, IsOneLiteral<T> extends true ? Exclude<T, 0> : never>;
export function exact(pattern: unknown): unknown {
  // A function declaration has a prototype too, so it counts both as a value and as a class.
  const accepts: Accepts = (value) =>
    Object.is(value, pattern) || (isClass(pattern) && isObject(value) && hasPrototype(value, pattern.prototype));
  return new DescribedPattern(
    `exact(${showPattern(pattern)})`,
    (isClass(pattern) && BY_TYPE.get(kindOf(pattern.prototype))) || accepts,
  );
}

const isScalar: Accepts = (value) => ["number", "bigint", "boolean", "string"].includes(typeof value);

const isNumeric: Accepts = (value) =>
  typeof value === "string" ? value.trim() !== "" && !Number.isNaN(Number(value)) : isScalar(value);

const isIntegral: Accepts = (value) =>
  typeof value === "string"
    ? /^\s*[+-]?\d+\s*$/.test(value)
    : typeof value === "number"
      ? Number.isInteger(value)
      : isScalar(value);

type Scalar = number | bigint | boolean | string;

/**
 * A looser pattern: what converts to the type without calling any of the value's methods, and without failing.
 * For `Number` that is numbers, bigints, booleans and numeric strings; for `BigInt`, those that are whole; for
 * `String` and `Boolean`, any number, bigint, boolean or string; and for a class, its instances.
 *
 * @param type `Number`, `String`, `Boolean`, `BigInt` or a class.
 * @group Grammars
 * @example
 * matches(lit("12"), terminal(convertibleTo(Number))); // => true
 * matches(lit("twelve"), terminal(convertibleTo(Number))); // => false
 */
export function convertibleTo<T extends Constructor>(
  type: T,
): ValuePattern<
  InstanceOf<T> extends Scalar ? Scalar : InstanceOf<T>,
  InstanceOf<T> extends string | boolean
    ? Scalar
    : InstanceOf<T> extends Scalar
      ? InstanceOf<T> | bigint | boolean
      : never
>;
export function convertibleTo(type: unknown): unknown {
  if (!isClass(type)) refuse("convertibleTo", "Number, String, Boolean, BigInt or a class", type, "INVALID_GRAMMAR");
  const conversions = new Map<unknown, Accepts>([
    ["Number", isNumeric],
    ["BigInt", isIntegral],
    ["String", isScalar],
    ["Boolean", isScalar],
  ]);
  return new DescribedPattern(
    `convertibleTo(${type.name})`,
    conversions.get(kindOf(type.prototype)) ?? toPredicate(type),
  );
}
