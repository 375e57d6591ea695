// What is left of the running call's budget. It is one object for all calls, so that `charge` needs no handle, and so
// that starting a call allocates nothing. A call puts its own figures in, and takes them out again when it ends or waits.

import { EspalierError } from "@espalier/core";
import { checkOptions, refuse } from "@espalier/core/internal";

/**
 * An amount of work: the limits of one call, or what a function {@link charge}s for.
 *
 * @group Contexts
 * @example
 * const budget: Work = { steps: 100, size: 1000 };
 * compile(parse("1 + 2"), defaultContext, { budget })(); // => 3
 */
export interface Work {
  /** The work done. Evaluating one node is one step. */
  readonly steps?: number;
  /** The characters and items made. */
  readonly size?: number;
}

/** Both are infinite while no call with a budget runs. Once either has run out, `steps` stays below 0. */
export const meter = { steps: Number.POSITIVE_INFINITY, size: Number.POSITIVE_INFINITY };

export const isIdle = (): boolean => meter.steps === Number.POSITIVE_INFINITY;

export function exceeded({ size }: typeof meter = meter): EspalierError {
  const what = size < 0 ? "makes more characters and items" : "takes more steps";
  return new EspalierError("LIMIT_EXCEEDED", `The expression ${what} than its budget allows.`);
}

export function stop(): never {
  meter.steps = -1;
  throw exceeded();
}

export function spend(steps: number): void {
  meter.steps -= steps;
  if (meter.steps < 0) stop();
}

export function grow(size: number): void {
  meter.size -= size;
  if (meter.size < 0) stop();
}

/** The error that ends a call. A handler may have caught the budget's error, and thrown another. */
export function failureOf(error: unknown, left: typeof meter = meter): unknown {
  return left.steps < 0 && !(error instanceof EspalierError && error.code === "LIMIT_EXCEEDED")
    ? exceeded(left)
    : error;
}

/**
 * Counts a function's own work against the budget of the evaluation that called it. Call it before the work, and in
 * an async function before the first `await`. Where there is no budget, it does nothing.
 *
 * @param work The steps to be done, and the characters or items to be made.
 * @throws `LIMIT_EXCEEDED` where the budget has run out. Catching that does not save the evaluation.
 * @group Contexts
 * @example
 * const repeat = (text: string, times: number): string => {
 *   charge({ size: text.length * Math.max(times, 0) });
 *   return text.repeat(times);
 * };
 * evaluate(parse("repeat('ab', 1e8)"), sandboxContext({ repeat })); // throws LIMIT_EXCEEDED
 */
export function charge(work: Work): void {
  const { steps = 0, size = 0 } = work ?? {};
  if (!(steps >= 0 && size >= 0) || (work?.steps === undefined && work?.size === undefined)) refuseWork(work);
  if (isIdle()) return;
  spend(steps);
  grow(size);
}

function refuseWork(work: Work): never {
  checkOptions("charge", work, ["steps", "size"]);
  return refuse("charge", "steps or a size, from 0 up", (work.steps ?? 0) >= 0 ? work.size : work.steps);
}
