import { type Expr, type ExprIn, isExpr, Placeholder } from "@espalier/core";
import { checkExpr, isMap, isObject, mapFree, placeOf, refuse } from "@espalier/core/internal";
import { keepDomain } from "./keep-domain.js";

function nameOf(key: unknown): string {
  const held = isExpr(key) ? key.value : key;
  if (typeof held === "string" || held instanceof Placeholder) return String(held);
  return typeof held === "number" && !isExpr(key)
    ? String(new Placeholder(held))
    : refuse("substitute", "keys that are names or placeholders", key);
}

/**
 * Replaces free variables and placeholders with expressions or values, all at once: a replacement is not searched again.
 * `bindings` is an object by name, where `_1` names the first argument; an array of arguments; or a `Map`, whose keys
 * may also be placeholders. Untouched subtrees are the same objects. A lambda's parameter is renamed where it
 * would capture a name in a replacement.
 *
 * @param e The tree to start from, which is left as it is.
 * @param bindings What takes the place of each variable or placeholder.
 * @group Rewriting
 * @example
 * print(substitute(parse("x * y"), { x: parse("x + 1"), y: 2 })); // => "(x + 1) * 2"
 * print(substitute(_1.sub(_2), [_2, _1])); // => "_2 - _1"
 */
export function substitute<E extends Expr>(e: E, bindings: object): ExprIn<E["domain"]>;
export function substitute(e: Expr, bindings: object): Expr {
  checkExpr("substitute", e);
  if (!isObject(bindings) || isExpr(bindings))
    refuse("substitute", "bindings in an object, an array or a Map", bindings);
  const entries = isMap(bindings) ? [...bindings] : Object.entries(bindings);
  const byName = new Map(entries.map(([key, bound]) => [nameOf(Array.isArray(bindings) ? Number(key) : key), bound]));
  const result = mapFree(e, (node) => {
    const name = node.value instanceof Placeholder ? String(node.value) : undefined;
    return name !== undefined && byName.has(name) ? byName.get(name) : node;
  });
  return keepDomain(result, e.domain, placeOf(e));
}
