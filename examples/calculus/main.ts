// npm start -- calculus "x ** 3 + 2 * x" x

import { EspalierError, type RewriteStep } from "espalier";
import { differentiate } from "./differentiate.js";
import { readFormula } from "./language.js";
import { simplify } from "./simplify.js";

function trace({ rule, before, after }: RewriteStep): void {
  console.log(`  ${`${before}  →  ${after}`.padEnd(56)}  [${rule.name}]`);
}

export function main([text = "x ** 3 + 2 * x", x = "x", ...extra]: readonly string[]): void {
  if (extra.length > 0) {
    throw new EspalierError("INVALID_ARGUMENT", 'Give a formula in quotes, and one variable: "x ** 3 + 2 * x" x.');
  }
  const formula = readFormula(text);
  console.log(`Differentiate ${formula} with respect to ${x}`);
  const derivative = differentiate(formula, x, { trace });
  console.log(`Simplify ${derivative}`);
  console.log(String(simplify(derivative, { trace })));
}
