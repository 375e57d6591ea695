import type { Expr } from "@espalier/core";
import { describe, fail, namesBoundBy, operators } from "@espalier/core/internal";
import { alone, isPlace, type Plan, type Role } from "../plan.js";
import { planAccess, planCall, planChainEnd } from "./chains.js";
import { planLambda } from "./lambdas.js";
import { notAssignable, planTerminal } from "./leaves.js";
import { planLiteral, planOperator, planWrite } from "./operators.js";
import { openPolicy, type Policy } from "./policy.js";

/** JavaScript's meaning of a node. */
export function planJavaScript(node: Expr, role: Role, policy: Policy = openPolicy): Plan {
  if (node.tag === "terminal") return planTerminal(node, role, policy);
  const operator = operators.get(node.tag);
  if (operator?.fixity === "member" || operator?.fixity === "subscript")
    return planAccess(node, operator, role, policy);
  if (isPlace(role)) return notAssignable(node);
  if (namesBoundBy(node)) return planLambda(node, policy);
  if (!operator) {
    return alone(() =>
      fail(
        "UNKNOWN_TAG",
        `This context cannot evaluate the tag ${describe(node.tag)}. Give callableContext a handler for it.`,
      ),
    );
  }
  if (operator.fixity === "call") return planCall(node, operator, role, policy);
  if (operator.fixity === "group") return planChainEnd(role);
  if (operator.fixity === "literal") return planLiteral(operator, policy);
  return operator.writes ? planWrite(node, operator, policy) : planOperator(node, operator, policy);
}
