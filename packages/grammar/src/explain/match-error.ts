import { EspalierError, type Expr } from "@espalier/core";
import type { Grammar } from "../types/grammar.js";
import { type Explanation, explainFailure } from "./explanation.js";

/**
 * A tree that a grammar refused: in {@link assertMatches} or as a transform (`NO_MATCH`), or in a domain
 * (`OUTSIDE_DOMAIN`).
 *
 * @group Errors
 * @example
 * try {
 *   assertMatches(parse("-x"), negate(terminal(Number)));
 * } catch (error) {
 *   error instanceof MatchError && error.explanation.path; // => [0]
 * }
 */
export class MatchError extends EspalierError {
  override name = "MatchError";
  /** The cause, as {@link explain} gives it. */
  readonly explanation: Explanation;

  constructor(code: "NO_MATCH" | "OUTSIDE_DOMAIN", heading: string, explanation: Explanation) {
    super(code, `${heading}\n${explanation.message}`);
    this.explanation = explanation;
  }
}

export const noMatch = (root: Expr, grammar: Grammar, state?: unknown, data?: unknown): MatchError =>
  new MatchError(
    "NO_MATCH",
    "The expression does not match the grammar.",
    explainFailure(root, grammar, { state, data }),
  );

export const outsideDomain = (root: Expr, grammar: Grammar, domainName: string): MatchError =>
  new MatchError(
    "OUTSIDE_DOMAIN",
    `The domain ${domainName} cannot build this ${root.tag}.`,
    explainFailure(root, grammar, { owner: domainName }),
  );
