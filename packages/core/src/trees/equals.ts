import { rulesOf } from "../domains/domain.js";

import { checkExpr, isLeafNode, sizeOf } from "../nodes/node.js";
import { ParameterList } from "../parameter-list.js";
import { Placeholder, variableName } from "../placeholder.js";
import { hasPrototype, isDate, isInstance, isMap, isObject, isPlainObject, isSet } from "../realms.js";

import type { Domain } from "../types/domain.js";

import type { Expr } from "../types/expr.js";
import { freeVariablesIn, namesBoundBy } from "./scope.js";

/** Below this size, comparing a shared pair again is cheaper than remembering it. */
const WORTH_REMEMBERING = 32;

/** Pairs that have been compared. Most things meet one partner only, and so need no set. */
class Meetings {
  readonly #first = new Map<unknown, unknown>();
  readonly #others = new Map<unknown, Set<unknown>>();

  /** Records a pair, and says whether it is new. */
  add(a: unknown, b: unknown): boolean {
    const first = this.#first.get(a);
    if (first === undefined) this.#first.set(a, b);
    else if (first === b || this.#others.get(a)?.has(b)) return false;
    else this.#others.set(a, (this.#others.get(a) ?? new Set()).add(b));
    return true;
  }
}

/** What a value that is compared by content holds; `undefined` for one that is compared by identity. */
function contentOf(value: object): unknown[] | undefined {
  if (value instanceof Placeholder) return [value.index, value.name];
  if (value instanceof ParameterList) return [...value.names];
  if (isDate(value)) return [value.getTime()];
  if (isInstance(value, RegExp)) return [value.source, value.flags];
  if (Array.isArray(value) || isMap(value) || isSet(value)) return [...value];
  if (!isPlainObject(value)) return undefined;
  const keys = [...Object.keys(value).sort(), ...Object.getOwnPropertySymbols(value)];
  return keys.flatMap((key) => [key, value[key]]);
}

/** `domains` are asked first, about the values and about all that they hold. */
export function sameValue(first: unknown, second: unknown, domains: readonly Domain[] = []): boolean {
  if (Object.is(first, second)) return true;
  if (domains.length === 0 && (!isObject(first) || !isObject(second))) return false;
  if (first instanceof Placeholder && second instanceof Placeholder) {
    return first.index === second.index && first.name === second.name;
  }
  const met = new Meetings();
  const waiting: unknown[] = [first, second];
  while (waiting.length > 0) {
    const a = waiting.pop();
    const b = waiting.pop();
    if (Object.is(a, b)) continue;
    const verdict = domains.map((domain) => rulesOf(domain).sameOwn?.(a, b)).find((each) => each !== undefined);
    if (verdict === false) return false;
    if (verdict) continue;
    if (!isObject(a) || !isObject(b) || !hasPrototype(a, Object.getPrototypeOf(b))) return false;
    if (!met.add(a, b)) continue;
    const ours = contentOf(a);
    const theirs = contentOf(b);
    if (!ours || ours.length !== theirs?.length) return false;
    for (const [index, item] of ours.entries()) waiting.push(item, theirs[index]);
  }
  return true;
}

/** Within two lambdas, the name in the second that stands for each name in the first. `undefined` is the same name. */
type Partners = ReadonlyMap<unknown, unknown> | undefined;

const sameVariable = (a: unknown, b: unknown, partners: Partners): boolean =>
  (partners ? partners.get(variableName(a)) : variableName(a)) === variableName(b) &&
  (a as Placeholder).index === (b as Placeholder).index;

const freeValuesIn = (lambda: Expr): unknown[] => freeVariablesIn(lambda).map((leaf) => leaf.value);

/**
 * Pairs the parameters of two lambdas by position, and their free variables by first occurrence. That does not depend
 * on what is around them, so their bodies are compared once, wherever they are shared.
 */
function partnersWithin(a: Expr, b: Expr): Partners {
  const namesIn = (lambda: Expr): unknown[] => [
    ...(namesBoundBy(lambda) ?? []),
    ...freeValuesIn(lambda).map(variableName),
  ];
  const theirs = namesIn(b);
  const pairs = namesIn(a).map((name, index) => [name, theirs[index]] as const);
  return pairs.every(([name, partner]) => name === partner) ? undefined : new Map(pairs);
}

/** Whether two lambdas take as many arguments, and use the same variables of the scope around them. */
function sameOutside(a: Expr, b: Expr, partners: Partners): boolean {
  const ours = freeValuesIn(a);
  const theirs = freeValuesIn(b);
  return (
    namesBoundBy(a)?.length === namesBoundBy(b)?.length &&
    ours.length === theirs.length &&
    ours.every((variable, index) => sameVariable(variable, theirs[index], partners))
  );
}

interface Comparison {
  /** The domains of the two trees. */
  readonly domains: readonly Domain[];
  /** The pairs of lambdas whose bodies must be equal too. It grows as it is worked through. */
  readonly lambdas: [Expr, Expr][];
  metLambdas: Meetings | undefined;
  /** The pairs that were compared where each name stands for itself. */
  metByName: Meetings | undefined;
}

const sameLeaf = (a: Expr, b: Expr, { domains }: Comparison): boolean =>
  Object.is(a.value, b.value) ||
  sameValue(
    a.value,
    b.value,
    [a.domain, b.domain, ...domains].filter((domain) => rulesOf(domain).sameOwn),
  );

/** Compares two trees down to the lambdas whose names differ, whose bodies it leaves for later. */
function sameSurface(first: Expr, second: Expr, partners: Partners, comparison: Comparison): boolean {
  let met = partners ? undefined : comparison.metByName;
  const waiting = [second, first];
  while (waiting.length > 0) {
    const a = waiting.pop() as Expr;
    const b = waiting.pop() as Expr;
    if (a === b && !partners) continue;
    const { length } = a.children;
    if (a.tag !== b.tag || sizeOf(a) !== sizeOf(b) || length !== b.children.length) return false;
    if (length === 0 && isLeafNode(a) !== isLeafNode(b)) return false;
    const isRenamed = partners && variableName(a.value) !== undefined;
    if (!(isRenamed ? sameVariable(a.value, b.value, partners) : sameLeaf(a, b, comparison))) return false;
    if (sizeOf(a) > WORTH_REMEMBERING) {
      met ??= new Meetings();
      if (!partners) comparison.metByName = met;
      if (!met.add(a, b)) continue;
    }
    if (namesBoundBy(a) && (partners || !sameValue(a.children[0]?.value, b.children[0]?.value))) {
      if (!sameOutside(a, b, partners)) return false;
      comparison.metLambdas ??= new Meetings();
      if (a !== b && comparison.metLambdas.add(a, b)) comparison.lambdas.push([a, b]);
    } else {
      for (let index = 0; index < length; index++) waiting.push(b.children[index] as Expr, a.children[index] as Expr);
    }
  }
  return true;
}

/**
 * Whether two trees have the same tags, shape and values. Domains, places in text and the names of lambdas' parameters
 * are no part of it. `NaN` equals `NaN`, and `0` is not `-0`. Placeholders, dates, regular expressions, arrays, maps,
 * sets and plain objects are compared by content. Cells, functions and instances of other classes equal only themselves,
 * unless a domain's option `values` says otherwise.
 *
 * @param first A tree.
 * @param second The tree to compare it with.
 * @remarks Its cost is linear in the distinct pairs of nodes.
 * @group Trees
 * @example
 * equals(parse("x+1"), variable("x").add(1)); // => true
 * equals(lambda(["a"], parse("a + n")), lambda(["b"], parse("b + n"))); // => true
 */
export function equals(first: Expr, second: Expr): boolean {
  checkExpr("equals", first);
  checkExpr("equals", second);
  const comparison: Comparison = {
    domains: [first.domain, second.domain],
    lambdas: [],
    metLambdas: undefined,
    metByName: undefined,
  };
  if (!sameSurface(first, second, undefined, comparison)) return false;
  for (const [a, b] of comparison.lambdas) {
    if (!sameSurface(a.children[1] as Expr, b.children[1] as Expr, partnersWithin(a, b), comparison)) return false;
  }
  return true;
}
