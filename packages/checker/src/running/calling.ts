// From an overload's implementation to the function that a plan calls. The engine puts small closures in line, so each
// wrapper has forms for one operand and for two.

import { fixedCount, type Overload } from "../overload.js";
import type { Change, Test } from "./values.js";

export type Call = (...operands: unknown[]) => unknown;

function gatheringRest(declared: Overload, run: Call): (operands: unknown[]) => unknown {
  const count = fixedCount(declared);
  if (!declared.rest?.length) return (operands) => run(...operands);
  if (count === 0) return run;
  return (operands) => run(...Array.from({ length: count }, (_, index) => operands[index]), operands.slice(count));
}

/** Calls `run` on operands that come in an array. `nulls` says which of them, when null, make `ifNull` the result. */
export function onArray(declared: Overload, run: Call, nulls: readonly boolean[]): (operands: unknown[]) => unknown {
  const gather = gatheringRest(declared, run);
  if (!nulls.includes(true)) return gather;
  return (operands) => (operands.some((each, at) => each === null && nulls[at]) ? declared.ifNull : gather(operands));
}

/** As {@link onArray}, for operands that come one by one. */
export function onOperands(declared: Overload, run: Call, nulls: readonly boolean[]): Call {
  const { ifNull, rest } = declared;
  if (!rest?.length) {
    if (!nulls.includes(true)) return run;
    if (nulls.length === 1) return (a) => (a === null ? ifNull : run(a));
    if (nulls.length === 2 && !nulls[0]) return (a, b) => (b === null ? ifNull : run(a, b));
    if (nulls.length === 2 && !nulls[1]) return (a, b) => (a === null ? ifNull : run(a, b));
    if (nulls.length === 2) return (a, b) => (a === null || b === null ? ifNull : run(a, b));
  }
  const onAll = onArray(declared, run, nulls);
  return (...operands) => onAll(operands);
}

export function changingOperands(run: Call, changes: readonly (Change | undefined)[]): Call {
  if (!changes.some(Boolean)) return run;
  return (...operands) => run(...changes.map((change, index) => (change ? change(operands[index]) : operands[index])));
}

/** Calls `run` where the operands pass their tests, and `otherwise` where they do not. */
export function choosing(tests: readonly (Test | undefined)[], run: Call, otherwise: Call): Call {
  if (!tests.some(Boolean)) return run;
  const [first, second] = tests;
  if (tests.length === 1 && first) return (a) => (first(a) ? run(a) : otherwise(a));
  if (tests.length === 2) {
    if (first && second) return (a, b) => (first(a) && second(b) ? run(a, b) : otherwise(a, b));
    if (first) return (a, b) => (first(a) ? run(a, b) : otherwise(a, b));
    if (second) return (a, b) => (second(b) ? run(a, b) : otherwise(a, b));
  }
  return (...operands) =>
    tests.every((test, index) => !test || test(operands[index])) ? run(...operands) : otherwise(...operands);
}
