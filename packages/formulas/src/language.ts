import {
  _1,
  type Checker,
  type CheckOptions,
  type CheckResult,
  type CompileOptions,
  compile,
  defaultContext,
  defineChecker,
  type ErrorCode,
  EspalierError,
  type ParseOptions,
  type Type,
  types,
} from "espalier";
import { review } from "./advice/review.js";
import { type Clock, clockFor } from "./dates/clock.js";
import { checkKeys, refuse } from "./fail.js";
import type { FormulaProblem } from "./formula-error.js";
import { libraryFor } from "./library/library.js";
import { type Usage, usageWithout } from "./library/usage.js";
import { fraction } from "./numbers/fractions.js";
import type { FormulasOptions } from "./options.js";
import { syntaxFor } from "./syntax/domain.js";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./syntax/marks.js";
import { refuseForeignTypes } from "./types.js";

export interface Checked extends CheckResult {
  readonly problems: readonly FormulaProblem[];
}

const OPTIONS = ["fields", "functions", "timeZone", "now", "decimalComma", "budget", "codegen"];
const BUDGET = { steps: 2_000_000, size: 10_000_000 };
const LIMITS = { maxLength: 100_000 };
const WORDS = { string: "text", variable: "field", arrayLiteral: "A list" };

/** Checking computes the constant parts of a stranger's text, so it is held to a budget as a run is. */
const callWithinBudget = compile(_1.call(), defaultContext, { budget: BUDGET, codegen: false });

export const isOverBudget = (error: unknown): boolean =>
  error instanceof EspalierError && error.code === "LIMIT_EXCEEDED";

/** One product's options, made into the framework's parts. */
export class Language {
  readonly checker: Checker;
  readonly reading: ParseOptions;
  readonly running: CompileOptions;
  readonly clock: Clock;
  /** The fields' names, in Unicode's composed form. */
  readonly fields: ReadonlySet<string>;
  /** The built-in functions that the product has kept, by name in small letters. */
  readonly builtIn: ReadonlyMap<string, Usage>;
  /** What the checker gives where there is a problem. Its type fits everywhere, so no problem follows from it. */
  readonly failed: CheckResult;

  constructor(options: FormulasOptions) {
    checkKeys("defineFormulas", options, OPTIONS);
    const { fields = {}, functions = {}, decimalComma = false, budget = {}, codegen = true } = options;
    if (typeof decimalComma !== "boolean") refuse("The option decimalComma needs true or false.");
    checkKeys("The option budget", budget, ["steps", "size"]);
    refuseForeignTypes("The option fields", [types.record(fields)]);
    const marks = decimalComma ? DECIMAL_COMMA : DECIMAL_POINT;
    const syntax = syntaxFor(marks);

    this.clock = clockFor(options.timeZone, options.now);
    this.fields = new Set(Object.keys(fields).map((name) => name.normalize()));
    this.builtIn = usageWithout(Object.keys(functions), marks);
    this.reading = { syntax, ...LIMITS };
    this.running = {
      locate: true,
      codegen,
      budget: { steps: budget.steps ?? BUDGET.steps, size: budget.size ?? BUDGET.size },
    };
    this.checker = defineChecker({
      ...libraryFor(marks, this.clock, functions),
      syntax,
      parse: LIMITS,
      variables: fields,
      literals: [fraction, types.string, types.boolean, types.null],
      ignoreCase: true,
      words: WORDS,
      review: (place) => review(place, marks),
    });
    this.failed = this.checker.check("");
  }

  withinBudget<T>(work: () => T): T {
    return callWithinBudget(work) as T;
  }

  check(text: string, options: CheckOptions): Checked {
    if (typeof text !== "string") return this.#refusing("", "INVALID_ARGUMENT", "A formula must be text.");
    if (options.gives) refuseForeignTypes("The option gives", [options.gives]);
    try {
      return this.withinBudget(() => this.checker.check(text, options));
    } catch (error) {
      if (!isOverBudget(error)) throw error;
      return this.#refusing(text, "LIMIT_EXCEEDED", "This formula takes too much work. Make it simpler.");
    }
  }

  #refusing(source: string, code: ErrorCode, message: string): Checked {
    const span = { source, start: 0, end: source.length };
    return { ...this.failed, problems: [{ code, message, span, suggestions: [] }] };
  }
}

export type Variables = ReadonlyMap<string, Type> | undefined;
