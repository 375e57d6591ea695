// How a recursive walk survives any depth. A step that meets a deep node returns `pause(...)` in place of recursing.
// Each caller that sees PAUSED says what it still has to do, with `afterwards`, and returns. `settle` then runs that
// work from a stack on the heap. Shallow nodes never pause, so they pay one comparison.

import { EspalierError } from "./errors.js";
import { isInstance } from "./realms.js";

export const PAUSED: unique symbol = Symbol("paused");

/** A step's result, or the sign that it is still to come. */
export type Pending<T> = T | typeof PAUSED;

/** Work that gives this makes `resume` return it, with the stack as it stands, so that it can go on later. */
export const HALTED: unique symbol = Symbol("halted");

/** What is to be done with a result, and perhaps with an error. */
type Continuation = ((result: never) => unknown) & { recover?: (error: unknown) => unknown };

export type Stack = Continuation[];

let pausedWork: (() => unknown) | undefined;
const unwound: Continuation[] = [];

/** Calls `step` later, on an empty stack. It takes the arguments so that callers allocate no closure. */
export function pause<Args extends unknown[]>(step: (...args: Args) => unknown, ...args: Args): typeof PAUSED {
  pausedWork = () => step(...args);
  unwound.length = 0;
  return PAUSED;
}

/** Calls `next` with the result of the step that has just paused. */
export function afterwards<T, Args extends unknown[]>(
  next: (result: T, ...args: Args) => unknown,
  ...args: Args
): typeof PAUSED {
  unwound.push((result: T) => next(result, ...args));
  return PAUSED;
}

/** Calls `recover` with the error, if the step that has just paused throws one. */
export function onFailure<Args extends unknown[]>(
  recover: (error: unknown, ...args: Args) => unknown,
  ...args: Args
): typeof PAUSED {
  const pass: Continuation = (result) => result;
  pass.recover = (error) => recover(error, ...args);
  unwound.push(pass);
  return PAUSED;
}

/** Calls `next` with a result, now or when it comes. */
export const andThen = <T, U>(result: Pending<T>, next: (result: T) => Pending<U>): Pending<U> =>
  result === PAUSED ? afterwards(next) : next(result);

/** The results of `step` for each index below `count`, in order. A step sees the results so far. */
export function collect<T>(
  count: number,
  step: (index: number, results: readonly T[]) => Pending<T>,
  results: T[] = [],
): Pending<T[]> {
  while (results.length < count) {
    const result = step(results.length, results);
    if (result === PAUSED) return afterwards(collectRest<T>, count, step, results);
    results.push(result);
  }
  return results;
}

function collectRest<T>(result: T, count: number, step: Parameters<typeof collect<T>>[1], results: T[]): Pending<T[]> {
  results.push(result);
  return collect(count, step, results);
}

/** Runs paused work to its end. */
export const settle = <T>(result: Pending<T>): T => (result === PAUSED ? (resume([], () => PAUSED) as T) : result);

/** Runs `first`, and then whatever waits for its result. */
export function resume(waiting: Stack, first: () => unknown): unknown {
  for (let work = first; ; ) {
    try {
      return runAll(waiting, work());
    } catch (error) {
      waiting.length = waiting.findLastIndex((next) => next.recover) + 1;
      const recover = waiting.pop()?.recover;
      if (!recover) throw error;
      work = () => recover(error);
    }
  }
}

function runAll(waiting: Stack, first: unknown): unknown {
  for (let result = first; ; ) {
    if (result === PAUSED) {
      while (unwound.length > 0) waiting.push(unwound.pop() as Continuation);
      const work = pausedWork as () => unknown;
      pausedWork = undefined;
      result = work();
    } else {
      const next = result === HALTED ? undefined : waiting.pop();
      if (!next) return result;
      result = next(result as never);
    }
  }
}

/** Names the way round a stack overflow in a user's own recursion. Any other error is returned as it is. */
export function explainOverflow(error: unknown, remedy: string): unknown {
  // The stack is still nearly full here. Compiling a regular expression would fail, with a SyntaxError.
  const said = isInstance(error, Error) ? String(error.message) : "";
  const overflowed = said.startsWith("Maximum call stack") || said.startsWith("too much recursion");
  if (!overflowed) return error;
  const message = `The stack ran out. ${remedy}`;
  return new EspalierError("STACK_OVERFLOW", message, { cause: error });
}
