// What the macros all, exists, exists_one, filter and map become: methods that take a lambda.

import { charge, type EspalierError, type Overload, type Type, types } from "espalier";
import { absorb } from "../values/errors.js";
import { keysOf } from "../values/maps.js";
import { A, B, bool, list, map } from "../values/types.js";

type List = readonly unknown[];
type Test = (item: unknown) => boolean;
type Change = (item: unknown) => unknown;

/** As with && and ||, one item may decide the result, even where others are errors. */
function someGives(deciding: boolean, items: List, test: Test): boolean {
  let failure: EspalierError | undefined;
  for (let at = 0; at < items.length; at++) {
    try {
      if (test(items[at]) === deciding) return true;
    } catch (caught) {
      const error = absorb(caught);
      failure ??= error;
    }
  }
  if (failure) throw failure;
  return false;
}

function existsOne(items: List, test: Test): boolean {
  let count = 0;
  for (let at = 0; at < items.length; at++) if (test(items[at])) count++;
  return count === 1;
}

function collect(items: List, test: Test | undefined, change: Change | undefined): List {
  const results: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!test || test(item)) results.push(change ? change(item) : item);
  }
  charge({ size: results.length });
  return results;
}

const test = types.function([A], bool);
const change = types.function([A], B);

/** One overload for a list's items, and one for a map's keys. */
function comprehension<Lambdas extends readonly unknown[]>(
  lambdas: readonly Type[],
  gives: Type,
  help: string,
  run: (items: List, ...lambdas: Lambdas) => unknown,
): Overload[] {
  const onKeys = (entries: Parameters<typeof keysOf>[0], ...given: Lambdas): unknown => run(keysOf(entries), ...given);
  return [
    { takes: [list(A), ...lambdas], gives, help, run },
    { takes: [map(A, types.variable("V")), ...lambdas], gives, help, run: onKeys },
  ];
}

export const comprehensions = {
  all: comprehension([test], bool, "all(x, test): whether all pass", (items, p: Test) => !someGives(false, items, p)),
  exists: comprehension([test], bool, "exists(x, test): whether any passes", (items, p: Test) =>
    someGives(true, items, p),
  ),
  exists_one: comprehension([test], bool, "exists_one(x, test): whether just one passes", existsOne),
  filter: comprehension([test], list(A), "filter(x, test): those that pass", (items, p: Test) =>
    collect(items, p, undefined),
  ),
  map: [
    ...comprehension([change], list(B), "map(x, value): a value for each", (items, f: Change) =>
      collect(items, undefined, f),
    ),
    ...comprehension([test, change], list(B), "map(x, test, value): a value for each that passes", collect),
  ],
};
