/**
 * The value of a lambda's first child: the names that it binds. It is what tells a lambda from a node of your own
 * with the tag `lambda`.
 *
 * @group Expressions
 * @example
 * String(new ParameterList(["a", "b"])); // => "(a, b)"
 */
export class ParameterList {
  declare private readonly nominal: never;
  /** The parameters, in order. */
  readonly names: readonly string[];

  constructor(names: readonly string[]) {
    this.names = Object.freeze([...names]);
    Object.freeze(this);
  }

  /** The names, in parentheses. */
  toString(): string {
    return `(${this.names.join(", ")})`;
  }
}
