import { type Domain, defaultDomain, type Expr, isExpr, type Span } from "@espalier/core";
import { buildLeaf, buildNode, isLeafNode, placeOf, wrap } from "@espalier/core/internal";

/**
 * A new root for a tree of this domain. An inner node needs no such care, since its parent keeps the domain.
 * A plain value gets the place `span`.
 */
export function keepDomain(result: unknown, domain: Domain, span?: Span): Expr {
  const root = isExpr(result) ? result : wrap(result, domain, span);
  if (root.domain !== defaultDomain || domain === defaultDomain) return root;
  const place = placeOf(root) ?? span;
  return isLeafNode(root)
    ? buildLeaf(root.tag, root.value, domain, place)
    : buildNode(root.tag, [...root.children], domain, place);
}
