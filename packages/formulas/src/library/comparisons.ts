import { charge, type Overload, overload, types } from "espalier";
import { number } from "../numbers/doubles.js";
import { forOrders, type Order } from "./orders.js";
import { type Part, TESTS } from "./part.js";

const { boolean, list, optional } = types;
const anything = optional(types.variable("any"));
const booleans: Order<boolean> = { type: boolean, compare: (a, b) => Number(a) - Number(b) };

/** `holds` compares two numbers. For any other type it gets the result of `compare`, and 0. */
function ordering(holds: (a: number, b: number) => boolean): Overload[] {
  return forOrders(({ type, compare }) => {
    const test = overload({ ...TESTS, takes: [type, type], gives: boolean, run: (a, b) => holds(compare(a, b), 0) });
    return test.takes[0] === number ? { ...test, run: holds } : test;
  });
}

/** Null equals only null. */
const equalIn =
  <V>({ compare, equals = (a, b) => compare(a, b) === 0 }: Order<V>) =>
  (a: V | null, b: V | null): boolean =>
    a === null || b === null ? a === b : equals(a, b);

function equality(wanted: boolean): Overload[] {
  const identical = wanted ? (a: unknown, b: unknown) => a === b : (a: unknown, b: unknown) => a !== b;
  const declare = <V>(order: Order<V>): Overload => {
    const [operand, equal] = [optional(order.type), equalIn(order)];
    const run = Object.is(order.type, number) ? identical : (a: V | null, b: V | null) => equal(a, b) === wanted;
    return { takes: [operand, operand], gives: boolean, pure: true, run };
  };
  return [
    ...forOrders(declare),
    declare(booleans),
    { takes: [anything, types.null], gives: boolean, run: identical },
    { takes: [types.null, anything], gives: boolean, run: identical },
  ];
}

function membership(wanted: boolean): Overload[] {
  const declare = <V>(order: Order<V>): Overload => {
    const [item, equal] = [optional(order.type), equalIn(order)];
    const run = (value: V | null, items: readonly (V | null)[] | null): boolean => {
      if (items === null) return !wanted;
      charge({ steps: items.length });
      return items.some((each) => equal(value, each)) === wanted;
    };
    return { takes: [item, optional(list(item))], gives: boolean, pure: true, run };
  };
  return [...forOrders(declare), declare(booleans)];
}

export const comparisons: Part = {
  operators: {
    equalTo: equality(true),
    notEqualTo: equality(false),
    less: ordering((a, b) => a < b),
    lessEqual: ordering((a, b) => a <= b),
    greater: ordering((a, b) => a > b),
    greaterEqual: ordering((a, b) => a >= b),
    between: forOrders(({ type, compare }) =>
      overload({
        ...TESTS,
        takes: [type, type, type],
        gives: boolean,
        run: (value, low, high) => compare(low, value) <= 0 && compare(value, high) <= 0,
      }),
    ),
    in: membership(true),
    notIn: membership(false),
  },
};
