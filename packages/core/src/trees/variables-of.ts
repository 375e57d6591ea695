import { checkOptions } from "../arguments.js";
import { isName } from "../names.js";
import { checkExpr } from "../nodes/node.js";
import { operators } from "../operators/operator.js";
import { variableName } from "../placeholder.js";
import type { Expr } from "../types/expr.js";

/** The step that a node adds to the path of its first child, where it is known without evaluating. */
function stepOf(node: Expr): string | undefined {
  if (node.tag === "chainEnd") return "";
  const fixity = operators.get(node.tag)?.fixity;
  const key = node.children[1];
  if ((fixity !== "member" && fixity !== "subscript") || key?.tag !== "terminal") return undefined;
  if (typeof key.value === "number") return `[${key.value}]`;
  if (typeof key.value !== "string") return undefined;
  return isName(key.value) ? `.${key.value}` : `[${JSON.stringify(key.value)}]`;
}

/**
 * The variables that a tree mentions, each once, from left to right. With `paths`, each comes with the constant
 * members and subscripts that are read from it.
 *
 * @group Trees
 * @example
 * variablesOf(parse("user.age > limit")); // => ["user", "limit"]
 * variablesOf(parse("user.age > limit"), { paths: true }); // => ["user.age", "limit"]
 */
export function variablesOf(e: Expr, options: { readonly paths?: boolean } = {}): string[] {
  checkExpr("variablesOf", e);
  checkOptions("variablesOf", options, ["paths"]);
  const found = new Set<string>();
  const seen = new Set<Expr>();
  const waiting = [e];
  for (let start = waiting.pop(); start; start = waiting.pop()) {
    if (seen.has(start)) continue;
    seen.add(start);
    let base = start;
    let path = "";
    for (let step = stepOf(base); options.paths && step !== undefined; step = stepOf(base)) {
      path = step + path;
      base = base.children[0] as Expr;
    }
    const name = variableName(base.value);
    if (name !== undefined) found.add(name + path);
    for (const child of base.children.toReversed()) waiting.push(child);
  }
  return [...found];
}
