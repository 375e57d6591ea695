// A user's function cannot pause, yet it may request a child, or call a lambda, that has to. Where the function may be
// restarted, the request interrupts it. The child then runs from the heap, and the function starts again, getting the
// earlier outcomes from a list. So no child runs twice. Any other function gets a promise.

import { afterwards, onFailure, type Pending, pause, settle } from "@espalier/core/internal";
import { spend } from "../budget/meter.js";
import type { Frame } from "../frame.js";
import type { Run, Step } from "../plan.js";
import { awaited, drive, isThenable, Later, promiseOrValue } from "./waiting.js";

/** Requests nest on the stack up to this depth, so a function is restarted for depth only in a very deep tree. */
const MOST_NESTED = 100;
const OUTCOMES_PER_STEP = 16;
const INTERRUPTED = new Error("The evaluation has paused, and will start this function again.");

type Outcome = { value: unknown } | { error: unknown };

/** One call of a user's function. */
export interface Caller {
  readonly kind: "restartable" | "async" | "plain";
  readonly outcomes: Outcome[];
  requests: number;
  /** The work that has interrupted it. */
  pending: (() => Pending<unknown>) | undefined;
  /** The promises that it got. */
  promises: Promise<unknown>[] | undefined;
}

export const callerOf = (kind: Caller["kind"], outcomes: Outcome[] = []): Caller => ({
  kind,
  outcomes,
  requests: 0,
  pending: undefined,
  promises: undefined,
});

let current: Caller | undefined;
let nesting = 0;

export const ignore = (): void => {};

/** Calls a user's function, by way of `work`, and again for as long as it is interrupted. */
export function callAs(caller: Caller, work: Run, frame: Frame): Pending<unknown> {
  const outer = current;
  let result: unknown;
  current = caller;
  try {
    result = work(frame);
  } catch (error) {
    if (!caller.pending) throw error;
  } finally {
    current = outer;
  }
  if (!caller.pending) return result;
  // The function may have caught the interruption, or turned it into a rejection.
  if (isThenable(result)) result.then(ignore, ignore);
  pause(caller.pending);
  afterwards((value) => ({ value }));
  onFailure((error) => ({ error }));
  return afterwards((outcome: Outcome) => {
    spend(Math.floor(caller.outcomes.push(outcome) / OUTCOMES_PER_STEP));
    return callAs(callerOf(caller.kind, caller.outcomes), work, frame);
  });
}

function interrupt(caller: Caller, pending: () => Pending<unknown>): never {
  caller.pending ??= pending;
  throw INTERRUPTED;
}

function runNow(step: Step, frame: Frame): unknown {
  const caller = current;
  current = undefined;
  nesting++;
  try {
    return frame.call?.isAsync ? drive(step, frame) : settle(step(frame));
  } finally {
    nesting--;
    current = caller;
  }
}

function requestFor(caller: Caller, step: Step, frame: Frame): unknown {
  if (caller.pending) throw INTERRUPTED;
  const { outcomes } = caller;
  if (caller.requests === outcomes.length) {
    if (nesting >= MOST_NESTED) interrupt(caller, () => step(frame));
    let outcome: Outcome;
    try {
      outcome = { value: runNow(step, frame) };
    } catch (error) {
      outcome = { error };
    }
    const later = "value" in outcome ? outcome.value : undefined;
    if (later instanceof Later) interrupt(caller, () => awaited(later.promise));
    outcomes.push(outcome);
  }
  const known = outcomes[caller.requests++] as Outcome;
  if ("error" in known) throw known.error;
  return known.value;
}

/** Runs a step for the user's function that is running now. */
export function request(step: Step, frame: Frame): unknown {
  const caller = current;
  if (caller?.kind === "restartable") return requestFor(caller, step, frame);
  if (caller?.kind === "async" && nesting >= MOST_NESTED) {
    return Promise.resolve().then(() => promiseOrValue(runNow(step, frame)));
  }
  const result = runNow(step, frame);
  if (!(result instanceof Later)) return result;
  if (caller) {
    caller.promises ??= [];
    caller.promises.push(result.promise);
  }
  return result.promise;
}
