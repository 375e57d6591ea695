import type { Inferred } from "@espalier/core/internal";
import type { Primitive } from "@espalier/grammar";

/**
 * A primitive whose result is `unknown` until a type argument states it, as in `_state<number>`.
 *
 * With no argument, the checker infers from the last signature and compares the first with `any` for `R`. The rest of
 * a primitive stands apart from both, in a form that a user's declarations can name once the signatures have changed.
 */
export type Statable<E, Now = true> = Now extends true
  ? {
      <R>(expr: E, state?: unknown, data?: unknown): Inferred<0 extends 1 & R ? unknown : R>;
      (expr: E, state?: unknown, data?: unknown): unknown;
    } & Omit<Primitive, never>
  : never;
