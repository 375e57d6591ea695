import type { Expr } from "../types/expr.js";

export const GUARD: unique symbol = Symbol("guard");

/** What a domain needs of a grammar. The grammar package provides it, so that this one need not import that. */
export interface GuardSource {
  /** Makes the check for one domain's new nodes. */
  [GUARD](domainName: string): (node: Expr) => void;
}
