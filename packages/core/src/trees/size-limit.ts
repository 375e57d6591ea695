import { fail } from "../errors.js";
import { sizeOf } from "../nodes/node.js";
import type { Expr } from "../types/expr.js";

/** Well below the longest string that engines can hold. */
export const TEXT_LIMIT = 100_000_000;
const NODE_LIMIT = 10_000_000;

export function tooLong(user: string): never {
  const limits = "10,000,000 nodes, counting a shared node each time, or 100,000,000 characters";
  return fail("LIMIT_EXCEEDED", `This tree is too large for ${user}: the limit is ${limits}. Use toJSON or toDot.`);
}

export function checkSize(user: string, e: Expr): void {
  if (sizeOf(e) > NODE_LIMIT) tooLong(user);
}
