// Members, subscripts and calls, with optional chaining and `this`.

import type { Expr } from "@espalier/core";
import { isDeep, isLink, isOptional, type Operator, operators } from "@espalier/core/internal";
import {
  childrenOf,
  isPlace,
  type Plan,
  Reference,
  type Role,
  type Run,
  type Site,
  SKIPPED,
  valueIn,
  valuesOf,
} from "../plan.js";
import { notAssignable } from "./leaves.js";
import { interned, isForbidden, openPolicy, type Policy } from "./policy.js";

/** Whether a chain that ends here may be cut short by a `?.`. For a deep one it is cheaper to assume so. */
function mayStop(node: Expr): boolean {
  const operator = operators.get(node.tag);
  return isLink(operator) && (isOptional(operator) || isDeep(node) || mayStop(node.children[0] as Expr));
}

/** What a link wants of the one before it. */
export function roleOfFirst(node: Expr): Role {
  const operator = operators.get(node.tag);
  if (operator?.fixity === "call") return "callee";
  return isLink(operator) && mayStop(node.children[0] as Expr) ? "link" : "value";
}

const stopsAt = (operator: Operator, before: unknown): boolean =>
  before === SKIPPED || ((before === undefined || before === null) && isOptional(operator));

export function planAccess(node: Expr, operator: Operator, role: Role, policy: Policy): Plan {
  if (isPlace(role) && isOptional(operator)) return notAssignable(node);
  const first = isPlace(role) ? "value" : roleOfFirst(node);
  const name = operator.fixity === "member" ? interned(node.children[1]?.value as string) : undefined;
  const wants = (index: number, holder: unknown): boolean =>
    index === 0 || (name === undefined && !stopsAt(operator, holder));
  const isOpen = name !== undefined && policy === openPolicy && !isForbidden(name) && !isPlace(role);
  const isPlain = isOpen && first === "value" && !isOptional(operator);
  // Where only its value is wanted, `?.` treats a chain that has stopped as it treats undefined.
  const isDirect = isPlain || (isOpen && isOptional(operator) && role === "value");
  const link = (site: Site): Run => {
    const holderOf = site.child(0, first);
    if (isPlain && role !== "callee") return (args) => (holderOf(args) as Record<string, unknown>)[name];
    const keyOf = name === undefined ? site.child(1) : () => name;
    return (args) => {
      const holder = holderOf(args);
      if (stopsAt(operator, holder)) return role === "value" ? undefined : SKIPPED;
      const given = keyOf(args);
      // JavaScript refuses a missing holder before it converts the key.
      const key = (holder ?? null) === null && Object(given) === given ? "<object>" : policy.keyOf(given);
      const value = role === "target" ? undefined : policy.read(holder, key);
      return role === "value" || role === "link" ? value : new Reference(holder, key, value);
    };
  };
  return { link, first, wants, ...(isDirect && { form: { kind: "member", name, isOptional: !isPlain } }) };
}

export function planCall(node: Expr, operator: Operator, role: Role, { checkCallable }: Policy): Plan {
  const link = (site: Site): Run => {
    const calleeOf = site.child(0, "callee");
    const runs = childrenOf(node, site, 1);
    const [first, second] = runs;
    return (args) => {
      const callee = calleeOf(args);
      // Most calls have no `this` and one or two arguments, and so need no array.
      if (typeof callee === "function" && first && runs.length <= 2) {
        const [a, b] = [first(args), second?.(args)];
        checkCallable(callee);
        return second ? callee(a, b) : callee(a);
      }
      const fn = valueIn(callee);
      if (stopsAt(operator, fn)) return role === "value" ? undefined : SKIPPED;
      const values = valuesOf(runs, args);
      checkCallable(fn);
      return Reflect.apply(fn as () => unknown, callee instanceof Reference ? callee.holder : undefined, values);
    };
  };
  const wants = (index: number, callee: unknown): boolean => index === 0 || !stopsAt(operator, valueIn(callee));
  return { link, first: "callee", wants, ...(!mayStop(node) && { form: { kind: "call", check: checkCallable } }) };
}

/** The parentheses stop a short circuit, but `(a?.b)()` still has its `this`. */
export function planChainEnd(role: Role): Plan {
  const first = role === "callee" ? role : "value";
  const link = (site: Site): Run => {
    const run = site.child(0, first);
    return (args) => {
      const result = run(args);
      return result === SKIPPED ? undefined : result;
    };
  };
  return { link, first };
}
