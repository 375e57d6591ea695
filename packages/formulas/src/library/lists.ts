import { charge, type Overload, overload, type Type, types } from "espalier";
import type { Arithmetic } from "../numbers/arithmetic.js";
import { number } from "../numbers/doubles.js";
import { forNumbers } from "../numbers/kinds.js";
import { condition } from "./logic.js";
import { forOrders, type Order } from "./orders.js";
import type { Part } from "./part.js";

const { boolean, list, optional } = types;
const [item, result] = [types.variable("item"), types.variable("result")];

/** A list that is missing counts as an empty one. */
type Items<V = unknown> = readonly V[] | null;

/** Goes through the items with the function that gives each one's value. */
type Total<V> = (items: readonly unknown[], valueFor: (item: unknown) => V) => unknown;

/** For items that are themselves the values, as the overload's types ensure. */
const itself = <V>(value: unknown): V => value as V;

/**
 * `total(items, i => …)`. Where the lambda has to wait, its values are awaited in turn, and the total is then taken of
 * those. `decides` says after which value the rest are not needed.
 */
function withLambda<V>(
  value: Type<V, unknown>,
  gives: Type,
  total: Total<V>,
  decides?: (value: V) => boolean,
): Overload {
  return {
    takes: [optional(list(item)), types.function([item], value)],
    gives,
    run: (items: Items, valueFor: (item: unknown) => V) => total(items ?? [], valueFor),
    async runAsync(items: Items, valueFor: (item: unknown) => Promise<V>) {
      const values: V[] = [];
      for (const each of items ?? []) {
        const found = await valueFor(each);
        values.push(found);
        if (decides?.(found)) break;
      }
      let at = 0;
      return total(items ?? [], () => values[at++] as V);
    },
  };
}

/** `total(items)`, of the items themselves. */
function ofItems<V>(value: Type<V, unknown>, gives: Type, total: Total<V>): Overload {
  const run = (items: Items): unknown => {
    charge({ steps: items?.length ?? 0 });
    return total(items ?? [], itself);
  };
  return { takes: [optional(list(value))], gives, pure: true, run };
}

/** `total(a, b, …)`. Where the first or the second is sure to be there, so is the result. */
function ofArguments<V>(type: Type<V, unknown>, ofNone: Type, total: Total<V | null>): Overload[] {
  const maybe = optional(type);
  const run = (a: unknown, b: unknown, more: unknown[]): unknown => total([a, b, ...more], itself);
  const shared = { rest: [maybe], pure: true, run };
  return [
    { ...shared, takes: [type, maybe], gives: type },
    { ...shared, takes: [maybe, type], gives: type },
    { ...shared, takes: [maybe, maybe], gives: ofNone },
  ];
}

/** A total in all three forms. It skips null. */
const totalOf = <V>(type: Type<V, unknown>, gives: Type, total: Total<V | null>): Overload[] => [
  ofItems(optional(type), gives, total),
  withLambda(optional(type), gives, total),
  ...ofArguments(type, gives, total),
];

function sum<N>({ type, of, add }: Arithmetic<N>): Overload[] {
  const zero = of(0);
  return totalOf(type, type, (items, valueFor) => {
    let total = zero;
    // With an iterator, this would be too long for the engine to put in line with its lambda.
    for (let at = 0; at < items.length; at++) {
      const value = valueFor(items[at]);
      if (value !== null) total = add(total, value);
    }
    return total;
  });
}

const present = <V>(items: readonly unknown[], valueFor: (item: unknown) => V | null): V[] =>
  items.map((each) => valueFor(each)).filter((value) => value !== null);

const average = <N>({ type, of, add, divide }: Arithmetic<N>): Overload[] =>
  totalOf(type, optional(type), (items, valueFor) => {
    const values = present(items, valueFor);
    return values.length > 0 ? divide(values.reduce(add), of(values.length)) : null;
  });

/** The least value for the sign -1, and the greatest for 1. */
const extreme = (sign: number): Overload[] =>
  forOrders(<V>({ type, compare }: Order<V>) =>
    totalOf(type, optional(type), (items, valueFor) => {
      let best: V | null = null;
      for (const each of items) {
        const value = valueFor(each);
        if (value !== null && (best === null || compare(value, best) * sign > 0)) best = value;
      }
      return best;
    }),
  );

/** A list may hold one large value many times. It pays for each, as whoever writes the result out will. */
function made<V>(items: V[]): V[] {
  let size = items.length;
  for (const each of items) {
    if (typeof each === "string") size += each.length;
    else if (Array.isArray(each)) made(each);
  }
  charge({ steps: items.length, size });
  return items;
}

const passing: Total<boolean | null> = (items, test) => items.filter((each) => test(each));
const any: Total<boolean | null> = (items, test) => items.some((each) => test(each));
const all: Total<boolean | null> = (items, test) => items.every((each) => test(each));

export const lists: Part = {
  operators: { arrayLiteral: [overload({ takes: [], rest: [item], gives: list(item), pure: true, run: made })] },
  functions: {
    sum: forNumbers(sum),
    avg: forNumbers(average),
    min: extreme(-1),
    max: extreme(1),
    count: [
      ofItems(item, number, (items) => present(items, itself).length),
      withLambda(condition, number, (items, test) => items.filter((each) => test(each)).length),
    ],
    any: [withLambda(condition, boolean, any, (passed) => passed === true), ofItems(condition, boolean, any)],
    all: [withLambda(condition, boolean, all, (passed) => passed !== true), ofItems(condition, boolean, all)],
    filter: withLambda(condition, list(item), passing),
    map: withLambda(result, list(result), (items, valueFor) => made(items.map((each) => valueFor(each)))),
  },
};
