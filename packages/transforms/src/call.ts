import { type Domain, type Expr, type ExprIn, isDomain, unpackExpr } from "@espalier/core";
import {
  afterwards,
  andThen,
  type Callback,
  checkFunction,
  checkName,
  type Inferred,
  operandsIn,
  PAUSED,
  refuse,
} from "@espalier/core/internal";
import type { Primitive, Transform } from "@espalier/grammar";
import { fromStep, isPrimitive, type Outcome, type Step, stepOf } from "@espalier/grammar/internal";
import { argumentsStep, isPack } from "./pack.js";
import type { Marked, PrimitiveOf, ResultsOf, Source, Subject } from "./types/arguments.js";

type Fn = (...args: unknown[]) => unknown;

function checkCount({ length }: readonly unknown[]): void {
  if (length > 3) refuse("A transform", "at most 3 arguments: an expression, a state and data", length, "WRONG_ARITY");
}

function invoke(args: readonly unknown[], f: Fn, e: Expr, state: unknown, data: unknown): unknown {
  if (!isPrimitive(f)) return f(...args);
  checkCount(args);
  return stepOf("call", f)(
    (args.length > 0 ? args[0] : e) as Expr,
    args.length > 1 ? args[1] : state,
    args.length > 2 ? args[2] : data,
  );
}

// Calls with one and two arguments are nearly all that a recursive transform does, so they build no array.
function withOne(a: unknown, next: Step, state: unknown, data: unknown): unknown {
  return isPaused(a) ? afterwards(next, state, data) : next(a as Expr, state, data);
}

function withTwo(a: unknown, f: Fn, second: Step, e: Expr, state: unknown, data: unknown): unknown {
  if (isPaused(a)) return afterwards(withTwo, f, second, e, state, data);
  const b = second(e, state, data);
  return isPaused(b) ? afterwards(withSecond, f, a) : f(a, b);
}

const withSecond = (b: unknown, f: Fn, a: unknown): unknown => f(a, b);

/** The test of the type spares the engine a general comparison with a number or a string. */
const isPaused = (result: unknown): boolean => typeof result === "symbol" && result === PAUSED;

function callStep(user: string, f: Fn, sources: readonly unknown[]): Step {
  const [first, second, ...more] = sources.some(isPack) ? [] : sources.map((source) => stepOf(user, source));
  if (first && !second) {
    const next: Step = isPrimitive(f) ? stepOf(user, f) : (a) => f(a);
    return (e, state, data) => withOne(first(e, state, data), next, state, data);
  }
  if (first && second && more.length === 0 && !isPrimitive(f)) {
    return (e, state, data) => withTwo(first(e, state, data), f, second, e, state, data);
  }
  const gather = argumentsStep(user, sources);
  return (e, state, data) => andThen(gather(e, state, data), (args) => invoke(args, f, e, state, data));
}

/**
 * Makes the transform that calls `f` on the results of `transforms`, from left to right.
 * Where `f` is a grammar, one of the library's transforms or a {@link primitive}, its arguments are the expression,
 * the state and the data, and those left out are passed on. That is how to recurse: `call(self, _left)`.
 *
 * @param f A plain function, or a transform.
 * @param transforms One for each argument of `f`. A {@link pack} stands for one argument for each child.
 * @group Transforms
 * @example
 * const Sum = rec((self: Self<number>) =>
 *   or_(
 *     when(terminal(Number), _value),
 *     when(plus(self, self), call((a, b) => a + b, call(self, _left), call(self, _right))),
 *   ),
 * );
 * Sum(parse("1 + 2 + 3")); // => 6
 */
export function call<R, Sources extends Source<Inferred<E>>[], E = Expr, P = never>(
  f: Marked<R, P> | Callback<ResultsOf<Inferred<Sources>, Inferred<E>>, R>,
  ...transforms: Sources
): PrimitiveOf<Outcome<R, Inferred<P>, Subject<Inferred<Sources>, Inferred<E>>>, E>;
export function call(f: unknown, ...transforms: unknown[]): unknown {
  checkFunction("call", f);
  if (isPrimitive(f)) checkCount(transforms);
  return fromStep(callStep("call", f as Fn, transforms));
}

/**
 * Makes the transform that constructs a `Class` from the results of `transforms`.
 *
 * @param Class What to call with `new`.
 * @param transforms One for each argument of the constructor.
 * @group Transforms
 * @example
 * make(Date, _value)(lit(0)).getTime(); // => 0
 */
export function make<R, E = Expr>(
  Class: new (...args: never) => R,
  ...transforms: readonly Source<Inferred<E>>[]
): PrimitiveOf<R, E>;
export function make(Class: new (...args: never) => unknown, ...transforms: unknown[]): Primitive {
  if (typeof Class !== "function" || !Class.prototype) refuse("make", "a class (for a function, use call)", Class);
  return fromStep(callStep("make", (...args) => Reflect.construct(Class, args), transforms));
}

/**
 * Makes the transform that first applies `choose`, and then calls the function that it gave, as {@link call} would.
 * With no `transforms`, that function gets the expression, the state and the data.
 *
 * @param choose A transform whose result is the function to call.
 * @param transforms One for each argument of that function.
 * @group Transforms
 * @example
 * lazy(_data, _left)(parse("-1"), undefined, _value); // => 1
 */
export function lazy<R = unknown, E = Expr>(
  choose: Transform<(...args: never) => R, Inferred<E>> | Transform<unknown, Inferred<E>>,
  ...transforms: readonly Source<Inferred<E>>[]
): PrimitiveOf<R, E>;
export function lazy(choose: Transform, ...transforms: unknown[]): Primitive {
  const first = stepOf("lazy", choose);
  const gather = argumentsStep("lazy", transforms);
  return fromStep((e, state, data) =>
    andThen(first(e, state, data), (f) => {
      const step = stepOf("The first transform of lazy", f);
      if (transforms.length === 0) return step(e, state, data);
      return andThen(gather(e, state, data), (args) => invoke(args, f as Fn, e, state, data));
    }),
  );
}

/**
 * Makes the transform that builds a node from the results of `transforms`, as {@link makeExpr} does. With a domain
 * before the tag, it builds in that domain.
 *
 * @param tag The new node's tag.
 * @param transforms One for each child.
 * @group Transforms
 * @example
 * print(_makeExpr("minus", _right, _left)(parse("a + b"))); // => "b - a"
 */
export function _makeExpr<E = Expr>(tag: string, ...transforms: readonly Source<Inferred<E>>[]): PrimitiveOf<Expr, E>;
/** @hidden */
export function _makeExpr<D extends Domain, E = Expr>(
  domain: D,
  tag: string,
  ...transforms: readonly Source<Inferred<E>>[]
): PrimitiveOf<ExprIn<D>, E>;
export function _makeExpr(...args: unknown[]): Primitive {
  const domain = isDomain(args[0]) ? args[0] : undefined;
  const [tag, ...transforms] = (domain ? args.slice(1) : args) as [string, ...unknown[]];
  checkName("_makeExpr", tag, "a tag");
  const gather = argumentsStep("_makeExpr", transforms);
  const build = (operands: unknown[]): Expr =>
    domain ? unpackExpr(tag, operandsIn(domain, tag, operands), domain) : unpackExpr(tag, operands);
  return fromStep((e, state, data) => andThen(gather(e, state, data), build));
}
