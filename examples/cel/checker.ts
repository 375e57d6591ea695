// The whole language, as the checker takes it. A text with no declared variables goes through it too, but then every
// variable is dyn, and a wrong type is an error only if that part runs.

import { type Checker, type CheckerOptions, defineChecker, type ErrorCode, type Type } from "espalier";
import { arithmetic } from "./library/arithmetic.js";
import { collectionLiterals, collections } from "./library/collections.js";
import { equality, orderings } from "./library/comparison.js";
import { comprehensions } from "./library/comprehensions.js";
import { conversions } from "./library/conversions.js";
import { logic } from "./library/logic.js";
import { stringFunctions, stringMethods } from "./library/strings.js";
import { timeMethods } from "./library/time.js";
import { macros } from "./macros.js";
import { Cel } from "./syntax.js";
import { readType } from "./values/declarations.js";
import { A, bool, bytes, double, dyn, int, nullType, string, typeConstants, uint, words } from "./values/types.js";

/** Each variable's type, as CEL writes it: `int`, `list(string)`, `map(string, dyn)`. */
export type CelVariables = Readonly<Record<string, string>>;

/** `Same` stands where two operands must agree, as in `a == b`. */
function language(Same: Type): CheckerOptions {
  const { plus: joinLists, ...onCollections } = collections(Same);
  return {
    syntax: Cel,
    macros,
    words,
    dottedNames: true,
    literals: [int, string, bool, double, uint, bytes, nullType],
    constants: typeConstants,
    operators: {
      ...arithmetic,
      plus: [...arithmetic.plus, ...joinLists],
      ...orderings,
      ...equality(Same),
      ...logic(Same),
      ...collectionLiterals,
      ...onCollections,
    },
    functions: { ...stringFunctions, ...conversions },
    methods: { ...stringFunctions, ...stringMethods, ...timeMethods, ...comprehensions },
  };
}

/** A number may stand for one of another type when a text runs, but a checked text must not show that it will. */
const refuseMixedNumbers: CheckerOptions["review"] = ({ node, operands, problem }) => {
  const [first, second] = operands.map(({ type }) => type);
  if (problem || second?.kind !== "named") return undefined;
  if (node.tag === "subscript" && first?.kind === "list" && second !== int) {
    return { code: "WRONG_TYPE", message: "A list's index must be an int." };
  }
  if (Object.hasOwn(orderings, node.tag) && first?.kind === "named" && first !== second) {
    return {
      code: "WRONG_TYPE",
      message: "These numbers have different types. Convert one, with int, uint or double.",
    };
  }
  return undefined;
};

/** `true || int("x") > 0` is true, though its constant fails. */
const ALWAYS_AT_RUN_TIME: readonly ErrorCode[] = ["INVALID_CONSTANT"];

const checked: CheckerOptions = { ...language(A), atRunTime: ALWAYS_AT_RUN_TIME, review: refuseMixedNumbers };

const unchecked = defineChecker({
  ...language(dyn),
  undeclared: dyn,
  atRunTime: [...ALWAYS_AT_RUN_TIME, "WRONG_TYPE", "WRONG_ARITY", "UNKNOWN_FUNCTION", "UNKNOWN_FIELD"],
});

/** The checker for these variables, or for any. It also serves an editor, with `complete` and `describe`. */
export function celChecker(variables?: CelVariables): Checker {
  if (variables === undefined) return unchecked;
  const declared = Object.entries(variables).map(([name, text]): [string, Type] => [name, readType(name, text)]);
  return defineChecker({ ...checked, variables: Object.fromEntries(declared) });
}
