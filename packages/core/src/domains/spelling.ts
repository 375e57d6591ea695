import { operators } from "../operators/operator.js";
import { showValue } from "../show-value.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { rulesOf } from "./domain.js";

/** How a domain writes a tag, for a message: `+`, `IS NULL` or `BETWEEN … AND`. It is `undefined` where it cannot. */
export function spellingOf(domain: Domain, tag: string): string | undefined {
  const { syntax } = rulesOf(domain);
  return (syntax ? syntax.formsByTag.get(tag)?.[0] : operators.get(tag))?.token;
}

/** A leaf's value as its own domain shows it, or else the domain of the tree that it stands in. */
export const showOwnValue = ({ value, domain }: Expr, around: Domain): string | undefined =>
  rulesOf(domain).showOwn?.(value) ?? rulesOf(around).showOwn?.(value);

export const showLeaf = (leaf: Expr, around: Domain): string => showOwnValue(leaf, around) ?? showValue(leaf.value);
