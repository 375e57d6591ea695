// Whether a value of one type may stand where another is wanted, and what must be done to it.

import { charge } from "@espalier/contexts";
import {
  type AnyMap,
  type Change,
  entriesOf,
  everyEntry,
  everyItem,
  orNull,
  type Test,
  testFor,
} from "../running/values.js";
import { defaultOf, holds, partsOf, type Type, type TypeOfKind, withoutNull } from "./type.js";

export interface Conversion {
  readonly from: Type;
  readonly to: Type;
  readonly constantsOnly: boolean;
  readonly run: Change;
}

export interface Fit {
  /** The overload whose operands cost least is chosen. */
  readonly cost: number;
  /** Only a value that passes this fits. */
  readonly test?: Test | undefined;
  readonly change?: Change | undefined;
}

/** What a fit may use. */
export interface Means {
  readonly conversions: readonly Conversion[];
  readonly isConstant: boolean;
  /** Makes the function that copies the declared fields of the records in a value. */
  readonly copierFor: (type: Type) => Change;
}

export const EXACT: Fit = { cost: 0 };
export const COSTS = { optional: 1, conversion: 10, dynamic: 1000 } as const;

export const same: Change = (value) => value;
const always: Test = () => true;

export const chain = (first: Change | undefined, second: Change | undefined): Change | undefined =>
  first && second ? (value) => second(first(value)) : (first ?? second);

export const dearer = (fit: Fit | undefined, extra: number): Fit | undefined =>
  fit && { ...fit, cost: fit.cost + extra };

/** Whether every value of `from` is one of `to` as it is. Recursive records are assumed to be, once they come round. */
function isWithin(from: Type, to: Type, assumed: Map<unknown, Set<unknown>>): boolean {
  if (from === to || from.kind === "nothing") return true;
  if (to.kind === "optional") return isWithin(withoutNull(from), to.item, assumed);
  if (from.kind !== to.kind) return false;
  if (from.kind === "named" && to.kind === "named") {
    return from.base === to.base && (!to.values || (from.values?.every((value) => to.is(value)) ?? false));
  }
  if (from.kind === "record" && to.kind === "record") {
    const known = assumed.get(from.fields) ?? new Set();
    if (from.fields === to.fields || known.has(to.fields)) return true;
    assumed.set(from.fields, known.add(to.fields));
    return [...to.fields()].every(([key, { name, type }]) => {
      const field = from.fields().get(key);
      return field?.name === name && isWithin(field.type, type, assumed);
    });
  }
  const [parts, others] = [partsOf(from), partsOf(to)];
  return parts.length === others.length && parts.every((part, at) => isWithin(part, others[at] as Type, assumed));
}

export const isSubtype = (from: Type, to: Type): boolean => from === to || isWithin(from, to, new Map());

export const isSameType = (a: Type, b: Type): boolean => isSubtype(a, b) && isSubtype(b, a);

function fitNamed(from: TypeOfKind<"named">, to: TypeOfKind<"named">, means: Means): Fit | undefined {
  if (from.base === to.base) return !to.values || isSubtype(from, to) ? EXACT : { cost: 0, test: to.is };
  const conversion = means.conversions.find(
    (each) => each.from === from.base && each.to === to.base && (means.isConstant || !each.constantsOnly),
  );
  if (!conversion) return undefined;
  const { run } = conversion;
  return { cost: COSTS.conversion, change: run, test: to.values && ((value) => to.is(run(value))) };
}

function fitOptional(from: Type, item: Type, means: Means): Fit | undefined {
  if (from.kind === "null") return EXACT;
  if (from.kind !== "optional") return dearer(fit(from, item, means), COSTS.optional);
  const inner = fit(from.item, item, means);
  if (!inner) return undefined;
  const { cost, test, change } = inner;
  return { cost, test: test && orNull(test), change: change && ((value) => (value === null ? null : change(value))) };
}

function fitList({ cost, test, change }: Fit): Fit {
  const changeAll = (list: unknown): unknown[] => {
    const items = list as unknown[];
    charge({ steps: items.length, size: items.length });
    return items.map((item) => change?.(item));
  };
  return { cost, test: test && everyItem(test), change: change && changeAll };
}

function fitMap(keys: Fit, items: Fit): Fit {
  const [changeKey, changeItem] = [keys.change ?? same, items.change ?? same];
  const changeAll: Change = (map) =>
    new Map(entriesOf(map as AnyMap).map(([key, item]) => [changeKey(key), changeItem(item)]));
  return {
    cost: keys.cost + items.cost,
    test: (keys.test || items.test) && everyEntry(keys.test ?? always, items.test ?? always),
    change: (keys.change || items.change) && changeAll,
  };
}

/** A dynamic value can be looked into freely, so it has no record's undeclared fields, and no type of constants. */
function fitDynamic(from: Type, means: Means): Fit | undefined {
  if (from.kind === "function") return undefined;
  const settled = defaultOf(from);
  const first = settled === from ? EXACT : fit(from, settled, means);
  const copy = holds(settled, "record") ? means.copierFor(settled) : undefined;
  return first && { cost: COSTS.dynamic, change: chain(first.change, copy) };
}

export function fit(from: Type, to: Type, means: Means): Fit | undefined {
  if (from.kind === "unknown" || to.kind === "unknown" || from.kind === "nothing") return EXACT;
  if (to.kind === "dynamic") return fitDynamic(from, means);
  if (from === to) return EXACT;
  if (from.kind === "dynamic") return to.kind === "function" ? undefined : { cost: 0, test: testFor(to) };
  if (to.kind === "optional") return fitOptional(from, to.item, means);
  if (from.kind === "named" && to.kind === "named") return fitNamed(from, to, means);
  if (from.kind === "list" && to.kind === "list") {
    const items = fit(from.item, to.item, means);
    return items && fitList(items);
  }
  if (from.kind === "map" && to.kind === "map") {
    const [keys, items] = [fit(from.key, to.key, means), fit(from.item, to.item, means)];
    return keys && items && fitMap(keys, items);
  }
  return isSubtype(from, to) ? EXACT : undefined;
}

/** How a dynamic value fits by way of a conversion, where it may not fit as it is. */
export function fitByConversion(to: Type, { conversions }: Means): Fit | undefined {
  const wanted = withoutNull(to);
  if (wanted.kind !== "named" || wanted.values) return undefined;
  const ways = conversions.filter(
    (each) => each.to === wanted.base && !each.constantsOnly && defaultOf(each.from) === each.from,
  );
  if (ways.length === 0) return undefined;
  const is = testFor(to);
  const wayFor = (value: unknown): Conversion | undefined => ways.find(({ from }) => testFor(from)(value));
  return {
    cost: COSTS.conversion,
    test: (value) => is(value) || wayFor(value) !== undefined,
    change: (value) => (is(value) ? value : wayFor(value)?.run(value)),
  };
}
