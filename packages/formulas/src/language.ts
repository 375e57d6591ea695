import {
  type Checker,
  type CheckOptions,
  type CheckResult,
  type CompileOptions,
  defineChecker,
  type Type,
  types,
} from "espalier";

import { review } from "./advice/review.js";
import { type Clock, clockFor } from "./dates/clock.js";
import { checkKeys, isTable, refuse } from "./fail.js";
import type { FormulaProblem } from "./formula-error.js";
import { libraryFor } from "./library/library.js";
import { type Usage, usageWithout } from "./library/usage.js";
import { fraction } from "./numbers/fractions.js";
import type { FormulasOptions } from "./options.js";
import { syntaxFor } from "./syntax/domain.js";
import { keyOf } from "./syntax/literals.js";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./syntax/marks.js";
import { refuseForeignTypes } from "./types.js";

export interface Checked extends CheckResult {
  readonly problems: readonly FormulaProblem[];
}

const OPTIONS = ["fields", "functions", "timeZone", "now", "decimalComma", "budget", "codegen"];
const BUDGET = { steps: 2_000_000, size: 10_000_000 };
const LIMITS = { maxLength: 100_000 };
const WORDS = { string: "text", variable: "field", arrayLiteral: "A list" };

const NOT_TEXT: FormulaProblem = Object.freeze({
  code: "INVALID_ARGUMENT",
  message: "A formula must be text.",
  span: Object.freeze({ source: "", start: 0, end: 0 }),
  suggestions: Object.freeze([]),
});

/** A mistake shows where the language is defined, and not at the first customer's formula. */
function checkOptions(options: FormulasOptions): void {
  checkKeys("defineFormulas", options, OPTIONS);
  const { fields = {}, functions = {}, budget = {} } = options;
  refuseForeignTypes("The option fields", [types.record(fields)]);
  if (!isTable(functions)) refuse("The option functions needs an object of functions by name.");
  for (const flag of ["decimalComma", "codegen"] as const) {
    if (![true, false, undefined].includes(options[flag])) refuse(`The option ${flag} needs true or false.`);
  }
  checkKeys("The option budget", budget, ["steps", "size"]);
  for (const [name, limit = 0] of Object.entries(budget)) {
    if (!(typeof limit === "number" && limit >= 0)) refuse(`The budget's ${name} must be a number, from 0 up.`);
  }
}

/** One product's options, made into the framework's parts. */
export class Language {
  readonly checker: Checker;
  readonly running: CompileOptions;
  readonly clock: Clock;
  /** The keys of the fields' names. */
  readonly fields: ReadonlySet<string>;
  /** The built-in functions that the product has kept, by name in small letters. */
  readonly builtIn: ReadonlyMap<string, Usage>;
  /** What the checker gives where there is a problem. Its type fits everywhere, so no problem follows from it. */
  readonly failed: CheckResult;

  constructor(options: FormulasOptions) {
    checkOptions(options);
    const { fields = {}, functions = {}, decimalComma = false, budget = {}, codegen = true } = options;
    const marks = decimalComma ? DECIMAL_COMMA : DECIMAL_POINT;
    const syntax = syntaxFor(marks);

    this.clock = clockFor(options.timeZone, options.now);
    this.fields = new Set(Object.keys(fields).map(keyOf));
    this.builtIn = usageWithout(Object.keys(functions), marks);
    this.running = {
      locate: true,
      codegen,
      budget: { steps: budget.steps ?? BUDGET.steps, size: budget.size ?? BUDGET.size },
    };
    this.checker = defineChecker({
      ...libraryFor(marks, this.clock, functions),
      syntax,
      parse: LIMITS,
      // For the constants that checking computes. A run has the product's budget.
      budget: BUDGET,
      variables: fields,
      literals: [fraction, types.string, types.boolean, types.null],
      ignoreCase: true,
      words: WORDS,
      review: (place) => review(place, marks),
    });
    this.failed = this.checker.check("");
  }

  check(text: string, options: CheckOptions): Checked {
    if (options.gives) refuseForeignTypes("The option gives", [options.gives]);
    return typeof text === "string" ? this.checker.check(text, options) : { ...this.failed, problems: [NOT_TEXT] };
  }
}

export type Variables = ReadonlyMap<string, Type> | undefined;
