// From an overload's implementation to the function that a plan calls. The engine puts small closures in line, so each
// wrapper has forms for one operand and for two.

import { fixedCount, type Overload } from "../overload.js";
import type { Change, Test } from "./values.js";

export type Call = (...operands: unknown[]) => unknown;

/** Takes the operands one by one, and hands the repeated ones on in an array. */
export function gatheringRest(declared: Overload, run: Call): (operands: unknown[]) => unknown {
  const count = fixedCount(declared);
  if (!declared.rest?.length) return (operands) => run(...operands);
  if (count === 0) return run;
  return (operands) => run(...Array.from({ length: count }, (_, index) => operands[index]), operands.slice(count));
}

/** `checked` says which operands, when they are null, make `result` the result. */
export function passingNull(run: Call, checked: readonly boolean[], result: unknown): Call {
  if (checked.length === 1) return (a) => (a === null ? result : run(a));
  if (checked.length === 2) {
    if (!checked[0]) return (a, b) => (b === null ? result : run(a, b));
    if (!checked[1]) return (a, b) => (a === null ? result : run(a, b));
    return (a, b) => (a === null || b === null ? result : run(a, b));
  }
  return (...operands) => (operands.some((each, index) => each === null && checked[index]) ? result : run(...operands));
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
