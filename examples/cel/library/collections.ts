// Lists and maps: making them, indexing, `in`, `has` and joining.

import { charge, type Overload, overload, type Type } from "espalier";
import { chargeForItems } from "../values/costs.js";
import { equalStrings, equals } from "../values/equality.js";
import { fail } from "../values/errors.js";
import { type CelMap, lookUp, makeMap, wholeNumberIn } from "../values/maps.js";
import { showValue } from "../values/show.js";
import { A, B, bool, dyn, int, list, map, string } from "../values/types.js";

type List = readonly unknown[];

function makeList(items: List): List {
  charge({ size: items.length });
  return items;
}

function itemAt(items: List, index: unknown): unknown {
  const whole = wholeNumberIn(index) ?? fail(`A list's index must be a whole number, but is ${showValue(index, 60)}.`);
  const item = items[Number(whole)];
  return item !== undefined ? item : fail(`There is no item ${whole} in this list of ${items.length}.`);
}

function valueAt(entries: CelMap, key: unknown): unknown {
  const value = lookUp(entries, key);
  return value !== undefined ? value : fail(`This map has no key ${showValue(key, 60)}.`);
}

const hasKey = (entries: CelMap, key: unknown): boolean => lookUp(entries, key) !== undefined;

function isAmong(wanted: unknown, items: List): boolean {
  for (let at = 0; at < items.length; at++) {
    charge({ steps: 1 });
    if (equals(wanted, items[at])) return true;
  }
  return false;
}

function isAmongStrings(wanted: string, items: readonly string[]): boolean {
  chargeForItems(items.length);
  for (let at = 0; at < items.length; at++) if (equalStrings(wanted, items[at] ?? "")) return true;
  return false;
}

function joinLists(a: List, b: List): List {
  charge({ size: a.length + b.length });
  chargeForItems(a.length + b.length);
  return a.concat(b);
}

const mapLiteral = (key: Type, item: Type): Overload =>
  overload({ takes: [], rest: [key, item], gives: map(key, item), pure: true, run: makeMap });

/** Where the items' types differ, their type is dyn. */
export const collectionLiterals = {
  arrayLiteral: [A, dyn].map((item) =>
    overload({ takes: [], rest: [item], gives: list(item), pure: true, run: makeList }),
  ),
  mapLiteral: [mapLiteral(A, B), mapLiteral(A, dyn), mapLiteral(dyn, B), mapLiteral(dyn, dyn)],
};

/** `Same` is the type that an item or a key shares with what it is compared with, or joined to. */
export const collections = (Same: Type): Record<"subscript" | "in" | "has" | "plus", Overload[]> => ({
  subscript: [
    overload({ takes: [list(B), int], gives: B, run: itemAt }),
    overload({ takes: [map(Same, B), Same], gives: B, run: valueAt }),
    overload({ takes: [list(B), dyn], gives: B, run: itemAt }),
  ],
  in: [
    overload({ takes: [string, list(string)], gives: bool, run: isAmongStrings }),
    overload({ takes: [Same, list(Same)], gives: bool, run: isAmong }),
    overload({ takes: [Same, map(Same, B)], gives: bool, run: (key, entries) => hasKey(entries, key) }),
  ],
  has: [overload({ takes: [map(Same, B), Same], gives: bool, run: hasKey })],
  plus: [overload({ takes: [list(Same), list(Same)], gives: list(Same), run: joinLists })],
});
