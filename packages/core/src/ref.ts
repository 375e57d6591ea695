/**
 * A mutable cell: the value of a leaf made by {@link ref}. Evaluating the leaf reads it, and assigning writes it.
 *
 * @group Expressions
 * @example
 * const total = ref(1);
 * evaluate(total.addAssign(2));
 * value(total).current; // => 3
 */
export class Ref<T = unknown> {
  declare private readonly nominal: never;
  /** What the cell holds now. */
  current: T;

  constructor(initial: T) {
    this.current = initial;
  }
}
