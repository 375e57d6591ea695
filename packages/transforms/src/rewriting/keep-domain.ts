import { asExpr, type Domain, defaultDomain, type Expr } from "@espalier/core";
import { buildLeaf, buildNode, isLeafNode } from "@espalier/core/internal";

/** A new root for a tree of this domain. An inner node needs no such care, since its parent keeps the domain. */
export function keepDomain(result: unknown, domain: Domain): Expr {
  const root: Expr = asExpr(result, domain);
  if (root.domain !== defaultDomain || domain === defaultDomain) return root;
  return isLeafNode(root) ? buildLeaf(root.tag, root.value, domain) : buildNode(root.tag, [...root.children], domain);
}
