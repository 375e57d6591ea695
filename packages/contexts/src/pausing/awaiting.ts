// The option `async`: what a call or a handler gives is awaited.

import { afterwards, andThen, describe, fail, onFailure, type Pending, pause } from "@espalier/core/internal";
import type { Call, Frame } from "../frame.js";
import type { Awaiting } from "../mode.js";
import { type Fn, isLazy, type Plan, type Run, type Step, valueIn } from "../plan.js";
import { type Caller, callAs, callerOf, ignore, request } from "./requests.js";
import { awaited, isThenable } from "./waiting.js";

/** Recursion runs on the heap here, where nothing else would stop it before memory runs out. */
const MOST_OPEN_LAMBDAS = 20_000;

const LAMBDA = Symbol("lambda");

const isAsyncFunction = (fn: Fn): boolean => Object.prototype.toString.call(fn) === "[object AsyncFunction]";

/** An array's methods do nothing but call their function until they have all that they need. */
function isArrayMethod(fn: Fn): boolean {
  const ours: unknown = Object.hasOwn(Array.prototype, fn.name) && Reflect.get([], fn.name);
  // Another realm has functions of its own, with the same text.
  return typeof ours === "function" && String(ours) === Function.prototype.toString.call(fn);
}

function kindOf(fn: Fn, plan: Plan): Caller["kind"] {
  if (isAsyncFunction(fn)) return "async";
  return isLazy(plan) || LAMBDA in fn || isArrayMethod(fn) ? "restartable" : "plain";
}

/** A function that gave no promise has not waited for those that it got, so it may have taken one for a value. */
function afterPromises(result: unknown, promises: readonly Promise<unknown>[], fn: Fn): unknown {
  if (isThenable(result)) return result;
  const items = new Set<unknown>(Array.isArray(result) ? result : []);
  if (promises.every((promise) => items.has(promise))) return Promise.all(result as unknown[]);
  for (const promise of promises) promise.catch(ignore);
  return fail("NOT_AWAITED", `${describe(fn)} got a promise from a lambda, and did not wait for it. Make it async.`);
}

function attempt(work: Run, frame: Frame, plan: Plan, first: unknown): Pending<unknown> {
  const fn = (plan.handler ?? (plan.first === "callee" && valueIn(first))) as Fn;
  if (typeof fn !== "function") return work(frame);
  const caller = callerOf(kindOf(fn, plan));
  return andThen(callAs(caller, work, frame), (result) =>
    awaited(caller.promises ? afterPromises(result, caller.promises, fn) : result),
  );
}

function body(step: Step): Run {
  const counted: Step = (frame) => {
    const call = frame.call as Call;
    const open = (change: number): number => {
      call.openLambdas = (call.openLambdas ?? 0) + change;
      return call.openLambdas;
    };
    if (open(0) >= MOST_OPEN_LAMBDAS) {
      fail(
        "STACK_OVERFLOW",
        `More than ${MOST_OPEN_LAMBDAS} calls of lambdas are unfinished. One may recurse for ever.`,
      );
    }
    open(1);
    pause(step, frame);
    onFailure((error) => {
      open(-1);
      throw error;
    });
    return afterwards((value) => {
      open(-1);
      return value;
    });
  };
  return (frame) => request(counted, frame);
}

export const awaiting: Awaiting = {
  attempt,
  request,
  awaited,
  body,
  made(lambda: Fn & { [LAMBDA]?: true }) {
    lambda[LAMBDA] = true;
  },
};
