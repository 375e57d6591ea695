// Members, subscripts and calls, with optional chaining and `this`.

import type { Expr } from "@espalier/core";
import { isDeep, isLink, isOptional, type Operator, operators } from "@espalier/core/internal";
import {
  applying,
  childrenOf,
  type Fn,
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
  const keyFor = (holder: unknown, given: unknown): PropertyKey =>
    // JavaScript refuses a missing holder before it converts the key.
    (holder ?? null) === null && Object(given) === given ? "<object>" : policy.keyOf(given);
  const cannotStop = first === "value" && !isOptional(operator);
  const isValue = role === "value" || role === "link";
  if (name === undefined && cannotStop && isValue) {
    return applying((holder, given) => policy.read(holder, keyFor(holder, given)));
  }

  const wants = (index: number, holder: unknown): boolean =>
    index === 0 || (name === undefined && !stopsAt(operator, holder));
  const isAllowed = name !== undefined && !isForbidden(name) && !isPlace(role);
  const read = policy.read === openPolicy.read ? undefined : policy.read;
  const link = (site: Site): Run => {
    const holderOf = site.child(0, first);
    if (isAllowed && cannotStop && isValue) {
      return read
        ? (frame) => read(holderOf(frame), name)
        : (frame) => (holderOf(frame) as Record<string, unknown>)[name];
    }
    const keyOf = name === undefined ? site.child(1) : () => name;
    return (frame) => {
      const holder = holderOf(frame);
      if (stopsAt(operator, holder)) return role === "value" ? undefined : SKIPPED;
      const given = keyOf(frame);
      if (role === "target")
        return new Reference(holder, Object(given) === given ? given : policy.keyOf(given), undefined);
      const key = keyFor(holder, given);
      const value = policy.read(holder, key);
      return isValue ? value : new Reference(holder, key, value);
    };
  };
  // Where only its value is wanted, `?.` treats a chain that has stopped as it treats undefined.
  const isDirect = isAllowed && (cannotStop || (isOptional(operator) && role === "value"));
  return { link, first, wants, form: isDirect ? { kind: "member", name, isOptional: !cannotStop, read } : undefined };
}

export function planCall(node: Expr, operator: Operator, role: Role, policy: Policy): Plan {
  const { checkCallable, invoke } = policy;
  const link = (site: Site): Run => {
    const calleeOf = site.child(0, "callee");
    const runs = childrenOf(site, 1);
    const [first, second] = runs;
    return (frame) => {
      const callee = calleeOf(frame);
      // Most calls have no `this` and one or two arguments, and so need no array.
      if (typeof callee === "function" && first && runs.length <= 2 && !invoke) {
        const [a, b] = [first(frame), second?.(frame)];
        checkCallable(callee);
        return second ? callee(a, b) : callee(a);
      }
      const fn = valueIn(callee);
      if (stopsAt(operator, fn)) return role === "value" ? undefined : SKIPPED;
      const values = valuesOf(runs, frame);
      checkCallable(fn);
      return (invoke ?? Reflect.apply)(fn as Fn, callee instanceof Reference ? callee.holder : undefined, values);
    };
  };
  if (!mayStop(node)) return { link, first: "callee", form: { kind: "call", policy } };
  return { link, first: "callee", wants: (index, callee) => index === 0 || !stopsAt(operator, valueIn(callee)) };
}

/** The parentheses stop a short circuit, but `(a?.b)()` still has its `this`. */
export function planChainEnd(role: Role): Plan {
  const first = role === "callee" ? role : "value";
  const link = (site: Site): Run => {
    const run = site.child(0, first);
    return (frame) => {
      const result = run(frame);
      return result === SKIPPED ? undefined : result;
    };
  };
  return { link, first };
}
