declare const standsFor: unique symbol;

/**
 * The value of a leaf that stands for an argument ({@link arg}), or for a property of the first one
 * ({@link variable}). `terminal(Placeholder)` matches both.
 *
 * @group Expressions
 * @example
 * value(_2).index; // => 1
 * value(variable("x")).name; // => "x"
 */
export class Placeholder<
  T = unknown,
  Index extends number = number,
  Name extends string | undefined = string | undefined,
> {
  declare private readonly nominal: never;
  /** @hidden */
  declare readonly [standsFor]?: T;
  /** The position of the argument that it reads, from 0. For a variable it is 0. */
  readonly index: Index;
  /** A variable's name, or `undefined` where the placeholder stands for the whole argument. */
  readonly name: Name;

  constructor(index: Index, name?: Name) {
    this.index = index;
    this.name = name as Name;
    Object.freeze(this);
  }

  /** The variable's name, or `_1`, `_2` and so on. */
  toString(): string {
    return this.name ?? `_${this.index + 1}`;
  }
}

/** The name of the variable that a leaf's value stands for, if it stands for one. */
export const variableName = (value: unknown): string | undefined =>
  value instanceof Placeholder ? value.name : undefined;
