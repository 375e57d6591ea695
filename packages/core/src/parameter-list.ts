import { fail } from "./errors.js";

/**
 * The value of a lambda's first child: the names that it binds. It is what tells a lambda from a node of your own
 * with the tag `lambda`. It can stand nowhere else in a tree, and no hook of a domain sees it.
 *
 * @group Expressions
 * @example
 * String(value(left(lambda(["a", "b"], parse("a + b"))))); // => "(a, b)"
 */
export class ParameterList<Names extends readonly string[] = readonly string[]> {
  declare private readonly nominal: never;
  /** The parameters, in order. */
  readonly names: Names;

  /** @throws `INVALID_ARGUMENT` unless the names are distinct, non-empty strings. */
  constructor(names: Names) {
    if (!areParameters(names)) fail("INVALID_ARGUMENT", "A lambda needs an array of distinct, non-empty names.");
    this.names = Object.freeze([...names]) as Names;
    Object.freeze(this);
  }

  /** The names, in parentheses. */
  toString(): string {
    return `(${this.names.join(", ")})`;
  }
}

export const areParameters = (names: unknown): names is readonly string[] =>
  Array.isArray(names) && new Set(names.filter((name) => name && typeof name === "string")).size === names.length;
