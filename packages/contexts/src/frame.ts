import type { Expr } from "@espalier/core";
import type { Account } from "./budget/account.js";

export type Args = readonly unknown[];

/** Where a bound variable is kept: among the values that its lambda was called with. */
export interface Slot {
  readonly values: unknown[];
  readonly index: number;
}

/** What all frames of one call share. Only `locate` and `async` need it. */
export interface Call {
  /** For each error so far, the node where it arose. */
  places?: Map<unknown, Expr>;
  readonly isAsync?: true;
  readonly account?: Account | undefined;
  /** How many of its lambdas have been entered and have not ended. */
  openLambdas?: number;
}

/** All that a node may depend on beside its children. */
export interface Frame {
  readonly args: Args;
  /** The first argument, which holds the variables. */
  readonly record: unknown;
  readonly call: Call | undefined;
  /** What the nearest lambda was called with. */
  readonly values: unknown[];
  /** For each other name in that lambda, its slot in a lambda further out, or `undefined` where it is free. */
  readonly captured: readonly (Slot | undefined)[];
}

const NONE: never[] = [];

export const frameOf = (
  args: Args,
  call?: Call,
  values: unknown[] = NONE,
  captured: Frame["captured"] = NONE,
): Frame => ({ args, record: args[0], call, values, captured });
