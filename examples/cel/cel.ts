// CEL, the Common Expression Language, without protocol buffers.

import { compile, EspalierError, type Expr, ParseError, type Problem, parse, type Work } from "espalier";
import { type CelVariables, celChecker } from "./checker.js";
import { Cel } from "./syntax.js";
import { toResult } from "./values/results.js";
import type { CelValue } from "./values/values.js";

export { type CelVariables, celChecker } from "./checker.js";
export { Cel } from "./syntax.js";
export { showValue } from "./values/show.js";
export { type CelValue, Duration, Timestamp, TypeName, Uint } from "./values/values.js";

export interface CelOptions {
  /** With these, the text is type-checked before it runs, and may use no other variables. */
  readonly variables?: CelVariables | undefined;
  /** The limits of one call. */
  readonly budget?: Work | undefined;
  /** With `false`, no code is generated. */
  readonly codegen?: boolean | undefined;
}

/** A text that cannot run. Its code, its message and its place are those of its first problem. */
export class CelProblems extends ParseError {
  override name = "CelProblems";

  constructor(readonly problems: readonly [Problem, ...Problem[]]) {
    const [{ code, message, span, suggestions }] = problems;
    super(code, message, span, { suggestions });
  }
}

/** The tree of a text, with its macros as they were written. `print` gives CEL again. */
export const parseCel = (text: string): Expr => parse(text, { domain: Cel });

/**
 * Gives the function that evaluates a text, on an object or a `Map` of the variables' values.
 * It throws a CEL error as an `EvaluationError`, which has the place.
 */
export function compileCel(text: string | Expr, options: CelOptions = {}): (bindings?: object) => CelValue {
  const { variables, budget = {}, codegen = true, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new EspalierError("INVALID_ARGUMENT", `compileCel has no option ${unknown}.`);
  const checker = celChecker(variables);
  const { tree, problems } = checker.check(text);
  const [first, ...more] = problems;
  if (first) throw new CelProblems([first, ...more]);
  const run = compile(tree, checker.context, { locate: true, budget, codegen });
  return (bindings = {}) => toResult(run(bindings));
}
