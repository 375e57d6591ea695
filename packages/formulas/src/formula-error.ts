import { EspalierError, EvaluationError, ParseError, type Problem } from "espalier";

/**
 * One thing that is wrong with a formula, in words for the person who wrote it.
 *
 * @group Formulas
 * @example
 * const [problem]: readonly FormulaProblem[] = defineFormulas({ fields: { price: types.number } }).check("prise").problems;
 * problem?.suggestions; // => ["price"]
 */
export interface FormulaProblem extends Problem {
  /** In a set of formulas, the name of the one that has it. */
  readonly formula?: string;
}

const MOST_SHOWN = 10;

function show({ formula, code, message, span }: FormulaProblem): string {
  const underlined = new ParseError(code, message, span).message;
  return formula === undefined ? underlined : `${formula}: ${underlined}`;
}

/**
 * The refusal to compile a formula that has problems. Its `code` is the first one's, and its message underlines each.
 *
 * @group Formulas
 * @example
 * try {
 *   defineFormulas({ fields: {} }).compile("net + tax");
 * } catch (error) {
 *   error instanceof FormulaError && error.problems.length; // => 2
 * }
 */
export class FormulaError extends EspalierError {
  override name = "FormulaError";
  /** All that is wrong, as `check` gives it. */
  readonly problems: readonly FormulaProblem[];

  constructor(problems: readonly FormulaProblem[]) {
    const shown = problems.slice(0, MOST_SHOWN).map(show);
    if (problems.length > MOST_SHOWN) shown.push(`And ${problems.length - MOST_SHOWN} more.`);
    // The problems are for the customer, and this is for the programmer.
    if (problems.some(({ code }) => code === "NEEDS_ASYNC")) shown.push("Use compileAsync or compileAllAsync.");
    super(problems[0]?.code ?? "REFUSED", shown.join("\n"));
    this.problems = problems;
  }
}

/**
 * A failed run of a set of formulas. Its `span` is a place in the text of the one that failed.
 *
 * @group Formulas
 * @example
 * try {
 *   defineFormulas({ fields: { qty: types.number } }).compileAll({ total: "each + 1", each: "6 / qty" })({ qty: 0 });
 * } catch (error) {
 *   error instanceof FormulaSetError && [error.formula, error.reason]; // => ["each", "This divides by zero."]
 * }
 */
export class FormulaSetError extends EvaluationError {
  override name = "FormulaSetError";
  /** The name of the formula that failed. */
  readonly formula: string;

  constructor(formula: string, { cause, node, span }: EvaluationError) {
    super(cause, node, span);
    this.formula = formula;
    this.message = `${formula}: ${this.message}`;
  }
}
