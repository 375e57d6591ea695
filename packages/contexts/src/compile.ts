import type { Expr } from "@espalier/core";
import { checkExpr, checkIndex, checkOptions, explainOverflow, type Inferred, refuse } from "@espalier/core/internal";
import { Account } from "./budget/account.js";
import { Budget } from "./budget/budget.js";
import { exceeded, failureOf, type Work } from "./budget/meter.js";
import { meteredPolicy } from "./budget/metered-policy.js";
import { type Context, planningOf } from "./context.js";
import { type DefaultContext, defaultContext } from "./default-context.js";
import { REMEDY } from "./evaluate.js";
import { type Call, frameOf } from "./frame.js";
import { canGenerate, generateAsync, generateEntry, generatePart } from "./generating/functions.js";
import { Linker } from "./linking/linker.js";
import type { PlannedNode } from "./linking/planned-node.js";
import { located, toEvaluationError } from "./locating/locate.js";
import { locatedClosure } from "./locating/located-closure.js";
import { awaiting } from "./pausing/awaiting.js";
import { drive, promiseOrValue } from "./pausing/waiting.js";
import type { Fn, Run } from "./plan.js";
import type { ArgumentsIn, ResultIn } from "./types/inference.js";

/**
 * What {@link compile} takes beside the tree and the context. The options combine freely.
 *
 * @group Contexts
 * @example
 * const options: CompileOptions = { locate: true, budget: { steps: 1000 } };
 * compile(parse("1 + 2"), sandboxContext(), options)(); // => 3
 */
export interface CompileOptions {
  /** With `false`, the function is built from closures, as it also is where generated code is forbidden. */
  readonly codegen?: boolean;
  /** Makes each failure an {@link EvaluationError}, which has the place. */
  readonly locate?: boolean;
  /** Bounds each call, which then raises `LIMIT_EXCEEDED`. A limit that is left out is the sandbox's. */
  readonly budget?: Work;
  /** Makes the function give a promise. What a call or a handler gives is awaited. */
  readonly async?: boolean;
  /** How many of the function's arguments the tree may see. With 1, `rows.map(fn)` shows it one row at a time. */
  readonly arity?: number;
}

type Delivered<R, Async> = Async extends true ? Promise<Awaited<R>> : R;

type Failure = (error: unknown, call: Call | undefined) => unknown;

function checkFlag(name: string, given: unknown): void {
  if (typeof given !== "boolean") refuse(`The option ${name}`, "true or false", given);
}

function fromClosures(root: PlannedNode, failure: Failure): Fn {
  const { budget, locating } = root.linker.mode;
  const run = budget?.opening(root.entry()) ?? root.entry();
  const needsCall = locating !== undefined;
  return (...args) => {
    const call = needsCall ? {} : undefined;
    try {
      return run(frameOf(args, call));
    } catch (error) {
      throw failure(error, call);
    }
  };
}

function asAsync(root: PlannedNode, generated: Run | undefined, failure: Failure): Fn {
  const { budget } = root.linker.mode;
  const step = root.paying(root.steps());
  const run: Run = generated ?? ((frame) => promiseOrValue(drive(step, frame)));
  return async (...args) => {
    const account = budget && new Account(budget);
    const call: Call = { isAsync: true, account };
    try {
      const result = await run(frameOf(args, call));
      if (account && account.steps < 0) throw exceeded(account);
      return result;
    } catch (error) {
      throw failure(account ? failureOf(error, account) : error, call);
    }
  };
}

/**
 * A function with the same results, effects and errors as {@link evaluate}, at the speed of hand-written code.
 *
 * @example
 * const change = compile(_2.sub(_1).div(_2).mul(100));
 * change(45, 50); // => 10
 * @param e The tree.
 * @param context What its tags mean. The default is JavaScript's meaning.
 * @param options The {@link CompileOptions}: errors with a place, a budget, `async`, and whether to generate code.
 * @returns A function of the tree's arguments. A variable is a property of the first.
 * @remarks Compiling costs far more than one evaluation, so it pays for a tree that runs many times.
 * @group Contexts
 */
export function compile<E extends Expr, C extends Context = DefaultContext, Async extends boolean = false>(
  e: E,
  context?: C,
  options?: Omit<CompileOptions, "async"> & { readonly async?: Async },
): (...args: ArgumentsIn<Inferred<C>, Inferred<E>>) => Delivered<ResultIn<Inferred<C>, E>, Inferred<Async>>;
export function compile(e: Expr, context: Context = defaultContext, options: CompileOptions = {}): unknown {
  checkExpr("compile", e);
  checkOptions("compile", options, ["codegen", "locate", "budget", "async", "arity"]);
  const { codegen = true, locate = false, async: isAsync = false, budget: limits, arity } = options;
  checkFlag("codegen", codegen);
  checkFlag("locate", locate);
  checkFlag("async", isAsync);
  if (arity !== undefined) checkIndex("The option arity", arity);
  const { planner, budget } = planningOf("compile", context);
  const generates = codegen && canGenerate();

  const linker = new Linker(planner, {
    isAsync,
    awaiting: isAsync ? awaiting : undefined,
    budget: limits === undefined ? budget : new Budget(limits, budget),
    policy: limits === undefined ? undefined : meteredPolicy,
    locating: locate ? { step: located, closure: locatedClosure } : undefined,
    generate: generates && !isAsync ? generatePart : undefined,
  });
  const failure: Failure = (error, call) => {
    const cause = explainOverflow(error, REMEDY);
    return locate ? toEvaluationError(cause, call?.places?.get(error) ?? e, e) : cause;
  };
  const root = linker.planned(e, "value", linker.top);

  let fn: Fn;
  if (isAsync) fn = asAsync(root, generates ? generateAsync(root) : undefined, failure);
  else fn = generates ? generateEntry(root, failure) : fromClosures(root, failure);
  return arity === undefined ? fn : (...args: unknown[]) => fn(...args.slice(0, arity));
}
