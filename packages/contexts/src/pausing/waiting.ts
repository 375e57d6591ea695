// Waiting for a promise is a pause like any other. The only difference is that the work on the heap is set aside, and
// taken up again when the promise settles.

import { HALTED, type Pending, pause, resume, type Stack } from "@espalier/core/internal";
import type { Frame } from "../frame.js";
import type { Step } from "../plan.js";

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";

let awaitedLast: PromiseLike<unknown> | undefined;

function halt(promise: PromiseLike<unknown>): typeof HALTED {
  awaitedLast = promise;
  return HALTED;
}

export const awaited = (value: unknown): Pending<unknown> => (isThenable(value) ? pause(halt, value) : value);

/** The result of work that had to wait. It is told by its class from a value that happens to be a promise. */
export class Later {
  constructor(readonly promise: Promise<unknown>) {}
}

export const promiseOrValue = (result: unknown): unknown => (result instanceof Later ? result.promise : result);

/** Runs a step as far as it goes now. It gives the value, or a `Later`. */
export function drive(step: Step, frame: Frame): unknown {
  const account = frame.call?.account;
  const stack: Stack = [];
  const goOn = (work: () => unknown): unknown => {
    const mustLeave = account?.enter();
    try {
      const result = resume(stack, work);
      if (result !== HALTED) return result;
      const promise = Promise.resolve(awaitedLast);
      awaitedLast = undefined;
      return new Later(promise.then(succeed, fail));
    } finally {
      if (mustLeave) account?.leave();
    }
  };
  const succeed = (value: unknown): unknown => promiseOrValue(goOn(() => value));
  const fail = (error: unknown): unknown =>
    promiseOrValue(
      goOn(() => {
        throw error;
      }),
    );
  return goOn(() => step(frame));
}
