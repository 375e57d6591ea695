import { type Expr, walk } from "@espalier/core";
import { foldUp, isLeafNode, variableName } from "@espalier/core/internal";
import { capture, type Grammar, naryExpr, nullaryExpr } from "@espalier/grammar";

/** `a`, for the variable `$a`. */
export function captureName({ value }: Expr): string | undefined {
  const name = variableName(value);
  return name?.startsWith("$") ? name.slice(1) || undefined : undefined;
}

export const capturesUsedBy = (template: Expr): string[] =>
  [...walk(template)].flatMap((node) => captureName(node) ?? []);

/** The grammar that a tree stands for, as a pattern. */
export const toGrammar = (pattern: Expr): Grammar =>
  foldUp<Grammar>(pattern, (node, children) => {
    const name = captureName(node);
    if (name !== undefined) return capture(name);
    return isLeafNode(node) ? nullaryExpr(node.tag, node) : naryExpr(node.tag, ...children);
  });
