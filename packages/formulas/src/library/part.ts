import type { Overload } from "espalier";

export type Overloads = { readonly [name: string]: Overload | readonly Overload[] };

/** One topic of the language. */
export interface Part {
  /** By tag. */
  readonly operators?: Overloads;
  readonly functions?: Overloads;
  readonly conversions?: readonly Overload[];
}

/** Runs while checking where its operands are constants, and gives null where one is null. */
export const CALCULATES = { pure: true, ifNull: null } as const;

/** Likewise, but a test of null is false. */
export const TESTS = { pure: true, ifNull: false } as const;
