import { type Overload, overload, type Type, types } from "espalier";
import { fraction } from "../numbers/fractions.js";
import type { Part } from "./part.js";

const { boolean, optional } = types;
const [value, result] = [types.variable("value"), types.variable("result")];

/** A condition holds only where it is true, so null counts as false. */
export const condition: Type<boolean | null, unknown> = optional(boolean);

const CHOOSES = { lazy: true, pure: true } as const;

/** A type variable would make literals into doubles. With an overload of their own, `1 + if(eu, 0.14, 0)` stays exact. */
const keepingLiterals = (general: Type, declare: (type: Type) => Overload | Overload[]): Overload[] =>
  [declare(fraction), declare(general)].flat();

const choice = [fraction, optional(fraction), value].map((type: Type) =>
  overload({
    ...CHOOSES,
    takes: [condition, type, type],
    gives: type,
    run: (test, then, otherwise) => (test() ? then() : otherwise()),
  }),
);

const fallback = keepingLiterals(value, (type) =>
  overload({ ...CHOOSES, takes: [optional(type), type], gives: type, run: (first, second) => first() ?? second() }),
);

const apply = (given: unknown, body: (given: unknown) => unknown): unknown => body(given);

const binding = keepingLiterals(value, (type) =>
  keepingLiterals(result, (gives) => ({
    takes: [type, types.function([type], gives)],
    gives,
    run: apply,
    runAsync: apply,
  })),
);

const CONNECTS = { ...CHOOSES, takes: [condition, condition], gives: boolean } as const;

export const logic: Part = {
  operators: {
    logicalAnd: overload({ ...CONNECTS, run: (a, b) => a() === true && b() === true }),
    logicalOr: overload({ ...CONNECTS, run: (a, b) => a() === true || b() === true }),
    logicalNot: overload({ pure: true, takes: [condition], gives: boolean, run: (a) => a !== true }),
    coalesce: fallback,
  },
  functions: {
    if: choice,
    coalesce: fallback,
    let: binding,
  },
};
