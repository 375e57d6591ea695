import { charge, EspalierError } from "espalier";

/** Making an error and throwing it takes as long as this many steps. */
const STEPS_TO_ABSORB = 30;

export function fail(message: string): never {
  throw new EspalierError("EVALUATION_FAILED", message);
}

/**
 * Takes a caught error as a CEL error, which the rest of the expression may make irrelevant. What the host's own code
 * has thrown is thrown on, and `charge` throws again where the budget has run out.
 */
export function absorb(error: unknown): EspalierError {
  charge({ steps: STEPS_TO_ABSORB });
  if (!(error instanceof EspalierError)) throw error;
  return error;
}
