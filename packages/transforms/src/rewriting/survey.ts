// What a rule's grammar has to do with names, found once, so that a rule which has nothing to do with them pays nothing.

import { isExpr } from "@espalier/core";
import { variableName } from "@espalier/core/internal";
import type { Grammar } from "@espalier/grammar";
import { sameNodeParts } from "@espalier/grammar/internal";

export interface Survey {
  /** The variables that it matches by name. */
  readonly mentions: string[];
  /** Whether it can look into a lambda. */
  readonly entersLambdas: boolean;
}

export function survey(root: Grammar): Survey {
  const mentions: string[] = [];
  let entersLambdas = false;
  const reached = new Set([root]);
  for (const { definition: d } of reached) {
    const name = d.kind === "leaf" ? variableName(isExpr(d.pattern) ? d.pattern.value : d.pattern) : undefined;
    if (name !== undefined) mentions.push(name);
    if (d.kind === "node" && (d.tag ?? "lambda") === "lambda") entersLambdas = true;
    for (const part of d.kind === "node" ? [...d.children, d.rest] : sameNodeParts(d)) if (part) reached.add(part);
  }
  return { mentions, entersLambdas };
}

const SCALAR_TYPES: readonly unknown[] = [Number, String, Boolean, BigInt];

/** Whether a grammar could match a variable without mentioning its name. */
export function mayMatchAnyVariable({ definition: d }: Grammar): boolean {
  if (d.kind === "leaf")
    return Object(d.pattern) === d.pattern && !isExpr(d.pattern) && !SCALAR_TYPES.includes(d.pattern);
  if (d.kind === "and") return d.parts.every(mayMatchAnyVariable);
  return d.kind === "any" || d.kind === "not" || sameNodeParts(d).some(mayMatchAnyVariable);
}
