import type { Expr } from "@espalier/core";
import type { Meaning, Operator } from "@espalier/core/internal";
import { childrenOf, gathering, type Plan, type Reference, type Run, type Site } from "../plan.js";
import type { Policy } from "./policy.js";

/** The table types operands as numbers, and a scope as anything. */
export const linkMeaning = (
  { meaning }: Operator,
  operands: readonly ((scope: never) => unknown)[],
): ((scope: unknown) => unknown) => (meaning as Meaning)(...(operands as Parameters<Meaning>));

/** Whether the operator may leave an operand unevaluated. */
export const shortCircuits = ({ token }: Operator): boolean => /^(&&|\|\||\?)/.test(token);

/** Asks the meaning itself whether it reaches an operand, so that no short circuit is stated twice. */
function reaches(operator: Operator, index: number, first: unknown): boolean {
  if (index === 0 || !shortCircuits(operator)) return true;
  const operands = [() => first, () => REACHED[1], () => REACHED[2]];
  return linkMeaning(operator, operands)(undefined) === REACHED[index];
}

const REACHED = [{}, {}, {}];

export const planOperator = (node: Expr, operator: Operator): Plan => ({
  link: (site) => linkMeaning(operator, childrenOf(node, site)),
  wants: (index, first) => reaches(operator, index, first),
  form: { kind: "operator", operator },
});

export function planWrite(node: Expr, operator: Operator): Plan {
  const first = operator.tag === "assign" ? "target" : "update";
  const isStep = node.children.length === 1;
  const wants = (index: number, target: unknown): boolean =>
    index === 0 || reaches(operator, index, (target as Reference).value);
  const link = (site: Site): Run => {
    const targetOf = site.child(0, first);
    const operand = isStep ? undefined : site.child(1);
    type Scope = readonly [old: unknown, args: readonly unknown[]];
    const compute = linkMeaning(operator, [([old]: Scope) => old, ([, args]: Scope) => operand?.(args)]);
    return (args) => {
      const target = targetOf(args) as Reference;
      // Negating twice converts to a number or a bigint, as ++ does.
      const old = isStep ? -(-(target.value as number)) : target.value;
      if (!wants(1, target)) return old;
      const stored = compute([old, args]);
      (target.holder as Record<PropertyKey, unknown>)[target.key] = stored;
      return operator.fixity === "postfix" ? old : stored;
    };
  };
  return { link, first, wants };
}

/** A key or an interpolation is converted as soon as it is known, before the next child runs. */
export function planLiteral(node: Expr, { tag }: Operator, policy: Policy): Plan {
  if (tag === "arrayLiteral") return gathering(node, (values) => values);
  const isTemplate = tag === "templateLiteral";
  const convert = (value: unknown, index: number): unknown =>
    isTemplate ? policy.textOf(value) : index % 2 === 0 ? policy.keyOf(value) : value;
  const link = (site: Site): Run => {
    const runs = childrenOf(node, site);
    return (args) => {
      const parts = runs.map((run, index) => convert(run(args), index));
      if (isTemplate) return parts.join("");
      return Object.fromEntries(parts.flatMap((key, index) => (index % 2 === 0 ? [[key, parts[index + 1]]] : [])));
    };
  };
  return { link, convert };
}
