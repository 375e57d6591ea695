import { charge, type Type, types } from "espalier";
import { date } from "../dates/calendar.js";
import { datetime } from "../dates/instants.js";
import { forNumbers } from "../numbers/kinds.js";

/** A type whose values have an order. */
export interface Order<V> {
  readonly type: Type<V, unknown>;
  compare(a: V, b: V): number;
  /** Where there is a quicker test than `compare`. */
  equals?(a: V, b: V): boolean;
}

const byCharacters = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

function chargeForComparing(a: string, b: string): void {
  if (a.length + b.length > 128) charge({ steps: (a.length + b.length) >> 7 });
}

const texts: Order<string> = {
  type: types.string,
  compare(a, b) {
    chargeForComparing(a, b);
    return byCharacters(a, b);
  },
  equals(a, b) {
    chargeForComparing(a, b);
    return a === b;
  },
};

const dates: Order<string> = { type: date, compare: byCharacters, equals: (a, b) => a === b };
const instants: Order<Date> = { type: datetime, compare: (a, b) => a.getTime() - b.getTime() };

/** Declares something once for each type that has an order. */
export const forOrders = <T>(declare: <V>(order: Order<V>) => T | T[]): T[] =>
  [forNumbers(declare), declare(texts), declare(dates), declare(instants)].flat() as T[];
