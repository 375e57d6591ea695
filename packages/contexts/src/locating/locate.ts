// An error is noted where it arises, and wrapped only as it leaves the call. So a handler that catches one sees the
// same error with and without the option `locate`.

import { type Expr, spanOf } from "@espalier/core";
import { foldUp, locate, onFailure, PAUSED, pathTo } from "@espalier/core/internal";
import type { Call } from "../frame.js";
import type { Step } from "../plan.js";
import { EvaluationError } from "./evaluation-error.js";

/** Notes that `error` has come out of `node`, unless it was seen further in. It gives the error back. */
export function noted(error: unknown, node: Expr, call: Call | undefined): unknown {
  if (!call) return error;
  call.places ??= new Map();
  if (!call.places.has(error)) call.places.set(error, node);
  return error;
}

export function located(step: Step, node: Expr): Step {
  return (frame) => {
    try {
      const result = step(frame);
      return result === PAUSED ? onFailure(rethrow, node, frame.call) : result;
    } catch (error) {
      throw noted(error, node, frame.call);
    }
  };
}

function rethrow(error: unknown, node: Expr, call: Call | undefined): never {
  throw noted(error, node, call);
}

export function toEvaluationError(cause: unknown, node: Expr, root: Expr): EvaluationError {
  // A handler may have brought the node in from elsewhere.
  const holds = (): boolean => foldUp<boolean>(root, (each, below) => each === node || below.includes(true));
  return new EvaluationError(
    cause,
    node,
    spanOf(node) ?? (holds() ? locate(root, pathTo(root, node)) : locate(node, [])),
  );
}
