import { refuse } from "../arguments.js";
import { buildNode } from "../nodes/construct.js";
import { variable } from "../nodes/leaves.js";
import { checkExpr, isExpr } from "../nodes/node.js";
import { areParameters, ParameterList } from "../parameter-list.js";
import type { Literal } from "../types/building.js";
import type { Expr, Variable } from "../types/expr.js";
import type { Allowed } from "../types/gate.js";
import type { ArgumentsFor, MadeLambda, NamesOf } from "../types/lambda.js";
import { freeNamesIn, renameFree, takeFreshName } from "./replace-free.js";
import { namesBoundBy } from "./scope.js";

const READABLE = ["x", "y", "z"];

/** How many parameters the callbacks that are now running have. An inner lambda leaves the first names to them. */
let openParameters = 0;

/** A name for a variable that is yet to get its real one. No text or stored data can foresee it. */
export const temporaryName = (stem: string): string => `${stem}_${Math.random().toString(36).slice(2)}`;

/** `x`, `y`, `z`, `x1`, `y1` and so on. */
const readableName = (index: number): string =>
  `${READABLE[index % READABLE.length]}${Math.floor(index / READABLE.length) || ""}`;

function fromCallback(makeBody: (...parameters: Expr[]) => unknown): Expr {
  const wished = Array.from({ length: makeBody.length }, (_, index) => readableName(openParameters + index));
  const temporary = wished.map(temporaryName);
  let body: unknown;
  openParameters += wished.length;
  try {
    body = makeBody(...temporary.map((name) => variable(name)));
  } finally {
    openParameters -= wished.length;
  }
  if (body === undefined) refuse("lambda", "a function that returns the body (for undefined, use lit)", body);
  const free = new Set(freeNamesIn(body));
  const taken = new Set([...free, ...wished]);
  const names = wished.map((name) => (free.has(name) ? takeFreshName(name, taken) : name));
  if (isExpr(body)) body = renameFree(body, new Map(temporary.map((name, index) => [name, names[index] as string])));
  return buildNode("lambda", [new ParameterList(names), body]);
}

/**
 * A function, as a tree. `makeBody` is called once, with a variable for each parameter that it declares, and gives
 * the body. The parameters get names that capture nothing: `x`, `y`, `z` and so on, outermost first.
 * To give one a type, annotate it: `(x: Variable<number>) => …`.
 *
 * @param makeBody Builds the body from the parameters.
 * @throws `OUTSIDE_DOMAIN` where the grammar of the body's domain has no {@link lambdaExpr}.
 * @group Expressions
 * @example
 * const isAbove = lambda((item) => item.gt(variable("limit")));
 * parametersOf(isAbove); // => ["x"]
 * variablesOf(isAbove); // => ["limit"]
 */
export function lambda<Parameters extends Variable[], Body extends Literal>(
  makeBody: (...parameters: Parameters) => Body & Allowed<"lambda", [ParameterList, Body]>,
): MadeLambda<NamesOf<Parameters>, ArgumentsFor<Parameters>, Body>;
/**
 * A function, as a tree, which binds the variables in `body` that have these names.
 *
 * @param names The parameters' names, in order.
 * @param body The tree that a call evaluates.
 * @throws `INVALID_ARGUMENT` unless the names are distinct, non-empty strings.
 * @example
 * variablesOf(lambda(["x"], parse("x > limit"))); // => ["limit"]
 */
export function lambda<const Names extends readonly string[], Body extends Literal>(
  names: Names,
  body: Body & Allowed<"lambda", [ParameterList, Body]>,
): MadeLambda<Names, ArgumentsFor<Names>, Body>;
export function lambda(first: unknown, ...rest: unknown[]): Expr {
  if (typeof first === "function" && rest.length === 0) return fromCallback(first as () => unknown);
  if (!areParameters(first)) refuse("lambda", "a function alone, or distinct, non-empty names and a body", first);
  if (rest.length !== 1) refuse("lambda", "1 body after the names", rest.length, "WRONG_ARITY");
  return buildNode("lambda", [new ParameterList(first), rest[0]]);
}

/**
 * Whether a node is a lambda. A node of your own with the tag `lambda` is not. A lambda's body is its second child.
 *
 * @param e Any node.
 * @group Expressions
 * @example
 * isLambda(lambda((x) => x.add(1))); // => true
 * isLambda(makeExpr("lambda", "x", 1)); // => false
 */
export function isLambda(e: Expr): boolean {
  checkExpr("isLambda", e);
  return namesBoundBy(e) !== undefined;
}

/**
 * The names that a lambda binds, in order.
 *
 * @param e A lambda.
 * @throws `INVALID_ARGUMENT` for a node that is no lambda.
 * @group Expressions
 * @example
 * parametersOf(lambda((a, b) => a.add(b))); // => ["x", "y"]
 */
export function parametersOf(e: Expr): readonly string[] {
  checkExpr("parametersOf", e);
  return namesBoundBy(e) ?? refuse("parametersOf", "a lambda (test with isLambda), and no other node", e.tag);
}
