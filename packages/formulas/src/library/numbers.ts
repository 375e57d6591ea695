import { type Overload, overload } from "espalier";
import { number } from "../numbers/doubles.js";
import { forNumbers, numberConversions } from "../numbers/kinds.js";
import { CALCULATES, type Part } from "./part.js";

const unary = (name: "negate" | "abs" | "sqrt" | "floor" | "ceil"): Overload[] =>
  forNumbers((kind) => ({ ...CALCULATES, takes: [kind.type], gives: kind.type, run: kind[name] }));

const binary = (name: "add" | "subtract" | "multiply" | "divide" | "mod" | "power"): Overload[] =>
  forNumbers((kind) => ({ ...CALCULATES, takes: [kind.type, kind.type], gives: kind.type, run: kind[name] }));

export const numbers: Part = {
  conversions: numberConversions,
  operators: {
    plus: binary("add"),
    minus: binary("subtract"),
    multiplies: binary("multiply"),
    divides: binary("divide"),
    power: binary("power"),
    negate: unary("negate"),
    unaryPlus: forNumbers(({ type }) => overload({ ...CALCULATES, takes: [type], gives: type, run: (a) => a })),
    percent: forNumbers(({ type, of, divide }) => {
      const hundred = of(100);
      return overload({ ...CALCULATES, takes: [type], gives: type, run: (a) => divide(a, hundred) });
    }),
  },
  functions: {
    round: forNumbers(({ type, round }) => ({
      ...CALCULATES,
      takes: [type],
      optional: [number],
      gives: type,
      run: round,
    })),
    floor: unary("floor"),
    ceil: unary("ceil"),
    abs: unary("abs"),
    sqrt: unary("sqrt"),
    mod: binary("mod"),
  },
};
