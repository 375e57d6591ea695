import type { Expr } from "@espalier/core";
import type { Unnamed } from "@espalier/core/internal";
import type { Grammar } from "./grammar.js";
import type { Infer } from "./infer.js";
import type { Matches } from "./matches.js";

declare const CHECKED: unique symbol;

/**
 * Marks a tree that passed a test which its type cannot express. Without the mark, the checker would conclude that a
 * tree which fails the test cannot have its own type.
 *
 * @group Static types
 * @example
 * const two = lit(2);
 * if (matches(two, if_(() => true))) two satisfies Checked;
 */
export interface Checked {
  /** @hidden */
  readonly [CHECKED]: true;
}

/** What a tree of type `E` is, once it has matched. */
export type Narrowed<E extends Expr, G extends Grammar> = Unnamed<
  string extends E["tag"]
    ? Expr extends Infer<G>
      ? Infer<G> & Checked
      : Infer<G>
    : E extends unknown
      ? [Matches<E, G>] extends [false]
        ? never
        : [Matches<E, G>] extends [true]
          ? E
          : Infer<G> & Checked
      : never
>;

/** `unknown` where the verdict is the one asked for, so that an overload applies only then. */
export type When<Verdict, Wanted> = [Verdict] extends [Wanted] ? unknown : never;
