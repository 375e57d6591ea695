import { commonDomain, type Domain, type Expr, inDomain, isExpr, unpackExpr } from "@espalier/core";
import { isSpelledOut, operators } from "@espalier/core/internal";

/** A node of this very domain. An operand that would take the node elsewhere is moved into the domain first. */
export function buildIn(domain: Domain, tag: string, operands: readonly unknown[]): Expr {
  const entered = operands.map((operand, index) => {
    if (!isExpr(operand) || commonDomain(domain, operand.domain) === domain) return operand;
    return isSpelledOut(operators.get(tag), index) && operand.tag === "terminal"
      ? operand.value
      : inDomain(operand, domain);
  });
  return unpackExpr(tag, entered, domain);
}
