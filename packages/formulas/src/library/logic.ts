import { type Overload, overload, shortCircuit, type Type, types } from "espalier";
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
    run: shortCircuit.ifElse,
  }),
);

const fallback = keepingLiterals(value, (type) =>
  overload({ ...CHOOSES, takes: [optional(type), type], gives: type, run: shortCircuit.coalesce }),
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

type Connect<Operand> = (a: () => Operand, b: () => Operand) => boolean;

/** Where an operand may be null, JavaScript's operator could give null, so `withNull` runs in its place. */
const connective = (plain: Connect<boolean>, withNull: Connect<boolean | null>): Overload[] => [
  overload({ ...CHOOSES, takes: [boolean, boolean], gives: boolean, run: plain }),
  overload({ ...CHOOSES, takes: [condition, condition], gives: boolean, run: withNull }),
];

export const logic: Part = {
  operators: {
    logicalAnd: connective(shortCircuit.logicalAnd, (a, b) => a() === true && b() === true),
    logicalOr: connective(shortCircuit.logicalOr, (a, b) => a() === true || b() === true),
    logicalNot: overload({ pure: true, takes: [condition], gives: boolean, run: (a) => a !== true }),
    coalesce: fallback,
  },
  functions: {
    if: choice,
    coalesce: fallback,
    let: binding,
  },
};
