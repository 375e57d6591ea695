import type { Expr } from "@espalier/core";
import type { Meaning, Operator } from "@espalier/core/internal";
import type { Frame } from "../frame.js";
import {
  childrenOf,
  type Fn,
  gathering,
  linkApplying,
  type Plan,
  type Reference,
  type Run,
  type Site,
} from "../plan.js";
import { openPolicy, type Policy } from "./policy.js";

/** The table types operands as numbers, and a scope as anything. */
const linkMeaning = (
  { meaning }: Operator,
  operands: readonly ((scope: never) => unknown)[],
): ((scope: unknown) => unknown) => (meaning as Meaning)(...(operands as Parameters<Meaning>));

const meanings: (Fn | undefined)[] = [];

/** The operator as a function of its operands' values. */
export function meaningOf(operator: Operator): Fn {
  const known = meanings[operator.code];
  if (known) return known;
  const compute = linkMeaning(operator, [(pair: unknown[]) => pair[0], (pair: unknown[]) => pair[1]]);
  const meaning: Fn = (a, b) => compute([a, b]);
  meanings[operator.code] = meaning;
  return meaning;
}

/** Whether the operator may leave an operand unevaluated. */
const shortCircuits = ({ token }: Operator): boolean =>
  token[0] === "?" || token.startsWith("&&") || token.startsWith("||");

/** Asks the meaning itself whether it reaches an operand, so that no short circuit is stated twice. */
function reaches(operator: Operator, index: number, first: unknown): boolean {
  if (index === 0 || !shortCircuits(operator)) return true;
  const operands = [() => first, () => REACHED[1], () => REACHED[2]];
  return linkMeaning(operator, operands)(undefined) === REACHED[index];
}

const REACHED = [{}, {}, {}];

export function planOperator(node: Expr, operator: Operator, policy: Policy = openPolicy): Plan {
  if (!shortCircuits(operator)) {
    const operate = policy.operate?.(node, operator);
    const link = (site: Site): Run => (operate ? linkApplying(site, operate) : linkMeaning(operator, childrenOf(site)));
    return { link, form: { kind: "operator", operator, operate } };
  }
  const { test } = policy;
  const link = (site: Site): Run => {
    const [first, ...others] = childrenOf(site) as [Run, ...Run[]];
    return linkMeaning(operator, [test ? (frame: Frame) => test(first(frame)) : first, ...others]);
  };
  return {
    link,
    wants: (index, first) => reaches(operator, index, test ? test(first) : first),
    form: { kind: "operator", operator, test },
  };
}

export function planWrite(node: Expr, operator: Operator, policy: Policy): Plan {
  const first = operator.tag === "assign" ? "target" : "update";
  const isStep = node.children.length === 1;
  const wants = (index: number, target: unknown): boolean =>
    index === 0 || reaches(operator, index, (target as Reference).value);
  const operate = first === "update" && !shortCircuits(operator) ? policy.operate?.(node, operator) : undefined;
  const compute: Fn = operate ?? meaningOf(operator);
  const link = (site: Site): Run => {
    const targetOf = site.child(0, first);
    const operand = isStep ? undefined : site.child(1);
    return (frame) => {
      const target = targetOf(frame) as Reference;
      // Negating twice converts to a number or a bigint, as ++ does.
      const old = isStep ? -(-(target.value as number)) : target.value;
      if (!wants(1, target)) return old;
      const stored = compute(old, operand?.(frame));
      const { holder, key } = target;
      // Only now is a key converted that is an object, and not at all where there is nothing to write to.
      const converted = Object(key) !== key ? key : (holder ?? null) === null ? "<object>" : policy.keyOf(key);
      (holder as Record<PropertyKey, unknown>)[converted as PropertyKey] = stored;
      return operator.fixity === "postfix" ? old : stored;
    };
  };
  return { link, first, wants };
}

/** The key `__proto__` has been refused. Any other that every object inherits may be frozen, so it is defined. */
function objectOf(parts: readonly unknown[]): object {
  const made: Record<PropertyKey, unknown> = {};
  for (let at = 0; at < parts.length; at += 2) {
    const [key, value] = [parts[at] as PropertyKey, parts[at + 1]];
    if (key in made) Object.defineProperty(made, key, { value, writable: true, enumerable: true, configurable: true });
    else made[key] = value;
  }
  return made;
}

/** A key or an interpolation is converted as soon as it is known, before the next child runs. */
export function planLiteral({ tag }: Operator, policy: Policy): Plan {
  const { built = (value: unknown) => value } = policy;
  if (tag === "arrayLiteral") return gathering((items) => built(items, items));
  if (tag === "objectLiteral") {
    return gathering(
      (parts) => built(objectOf(parts), parts),
      (value, index) => (index % 2 === 0 ? policy.keyOf(value) : value),
    );
  }
  // Adding strings copies nothing, so a budget can refuse the result before it takes up memory.
  const join = (parts: unknown[]): string => parts.reduce<string>((text, part) => text + part, "");
  return gathering((parts) => built(join(parts), parts), policy.textOf);
}
