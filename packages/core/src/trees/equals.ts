import { isObject, isPlainObject } from "../arguments.js";
import { checkExpr, sizeOf } from "../nodes/node.js";
import { Placeholder } from "../placeholder.js";
import type { Expr } from "../types/expr.js";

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
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof RegExp) return [value.source, value.flags];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value];
  if (!isPlainObject(value)) return undefined;
  const keys = [...Object.keys(value).sort(), ...Object.getOwnPropertySymbols(value)];
  return keys.flatMap((key) => [key, value[key]]);
}

export function sameValue(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (!isObject(first) || !isObject(second)) return false;
  if (first instanceof Placeholder && second instanceof Placeholder) {
    return first.index === second.index && first.name === second.name;
  }
  const met = new Meetings();
  const waiting: unknown[] = [first, second];
  while (waiting.length > 0) {
    const a = waiting.pop();
    const b = waiting.pop();
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (!met.add(a, b)) continue;
    const ours = contentOf(a);
    const theirs = contentOf(b);
    if (!ours || ours.length !== theirs?.length) return false;
    for (const [index, item] of ours.entries()) waiting.push(item, theirs[index]);
  }
  return true;
}

/**
 * Whether two trees have the same tags, shape and values. Domains and places in text are no part of it.
 * `NaN` equals `NaN`, and `0` is not `-0`. Placeholders, dates, regular expressions, arrays, maps, sets and plain
 * objects are compared by content. Cells, functions and instances of other classes equal only themselves.
 *
 * @remarks Its cost is linear in the distinct pairs of nodes.
 * @group Trees
 * @example
 * equals(parse("x+1"), variable("x").add(1)); // => true
 */
export function equals(first: Expr, second: Expr): boolean {
  checkExpr("equals", first);
  checkExpr("equals", second);
  let met: Meetings | undefined;
  const waiting = [first, second];
  while (waiting.length > 0) {
    const a = waiting.pop() as Expr;
    const b = waiting.pop() as Expr;
    if (a === b) continue;
    const { length } = a.children;
    if (a.tag !== b.tag || sizeOf(a) !== sizeOf(b) || length !== b.children.length) return false;
    if (!sameValue(a.value, b.value)) return false;
    if (sizeOf(a) > WORTH_REMEMBERING) {
      met ??= new Meetings();
      if (!met.add(a, b)) continue;
    }
    for (let index = 0; index < length; index++) waiting.push(a.children[index] as Expr, b.children[index] as Expr);
  }
  return true;
}
