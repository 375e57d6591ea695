// Which nodes generated code can compute by itself. It calls a closure for any other.

import { isDeep, sizeOf } from "@espalier/core/internal";
import type { Form } from "../form.js";
import { PlannedNode } from "../linking/planned-node.js";

/** The most nodes in one generated function. Engines do not optimise much larger ones. */
export const NODES_PER_FUNCTION = 400;
/** The most arguments that become parameters, and the most operands in a generated call. */
const MOST_OPERANDS = 64;

/** The names of the generated lambdas around a node, or `undefined` outside them. */
export type Bound = { has(name: string): boolean } | undefined;

/** Within a generated lambda, a name that no lambda binds is known to be free. */
export function resolved(site: PlannedNode, bound: Bound): PlannedNode {
  const { form } = site.plan;
  if (form?.kind !== "captured" || !bound || bound.has(form.name)) return site;
  return new PlannedNode(site.node, site.role, form.free(), site.scope, site.linker);
}

export function directFormOf(site: PlannedNode, bound: Bound): Form | undefined {
  const { form } = site.plan;
  if (
    isDeep(site.node) ||
    site.node.children.length > MOST_OPERANDS ||
    site.role === "target" ||
    site.role === "update"
  ) {
    return undefined;
  }
  if (form?.kind === "argument") return form.index < MOST_OPERANDS ? form : undefined;
  if (form?.kind === "captured") return bound && form;
  // Its `ev` may be given a tree that assigns to a parameter.
  if (form?.kind === "handle") return bound ? undefined : form;
  // A generated lambda keeps its parameters in variables, which no closure could read.
  if (form?.kind === "lambda") return bound || (!site.scope.lambda && isDirectThroughout(site)) ? form : undefined;
  return form;
}

function operandsOf(site: PlannedNode, form: Form): PlannedNode[] {
  if (form.kind === "lambda") return [site.linker.bodyOf(site)];
  if (form.kind === "member" || form.kind === "field")
    return form.kind === "field" && form.of === "record" ? [] : [site.part(0)];
  return site.node.children.map((_, index) => site.part(index));
}

/** Whether a whole subtree fits in one function, and needs no closure and none of the forms in `without`. */
export function isDirectThroughout(root: PlannedNode, without: readonly Form["kind"][] = []): boolean {
  const isDirect = (given: PlannedNode, bound: ReadonlySet<string> | undefined): boolean => {
    const site = resolved(given, bound);
    const isLambda = site.plan.form?.kind === "lambda";
    const within = isLambda ? new Set([...(bound ?? []), ...site.linker.scopeWithin(site).names]) : bound;
    const form = directFormOf(site, within);
    return (
      form !== undefined &&
      !without.includes(form.kind) &&
      operandsOf(site, form).every((part) => isDirect(part, within))
    );
  };
  return sizeOf(root.node) <= NODES_PER_FUNCTION && isDirect(root, undefined);
}
