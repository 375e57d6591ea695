import type { Expr } from "@espalier/core";
import { fail } from "@espalier/core/internal";
import { linkClosure } from "../linking/closure.js";
import { type Plan, type Run, type Site, wantsNone } from "../plan.js";
import { openPolicy, type Policy } from "./policy.js";

/** A lambda's value is a function, whose body runs in the outermost context. */
export function planLambda(node: Expr, policy: Policy = openPolicy): Plan {
  const link = ({ host }: Site): Run => {
    if (host) return linkClosure(host.node === node ? host : host.guest(node), policy);
    return () => fail("INVALID_ARGUMENT", "To hand on a lambda, a context must pass the very ev that it was given.");
  };
  return { link, wants: wantsNone, form: { kind: "lambda", policy } };
}
