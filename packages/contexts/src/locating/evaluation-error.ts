import { EspalierError, type Expr, type Span } from "@espalier/core";
import { clip, describe, isObject, underline } from "@espalier/core/internal";

function reasonOf(cause: unknown): string {
  if (cause instanceof EvaluationError) return cause.reason;
  return isObject(cause) && typeof cause.message === "string"
    ? clip(cause.message, 1000)
    : `${describe(cause)} was thrown.`;
}

/**
 * A failure while a tree ran, with its place. {@link compile} throws it under the option `locate`.
 * Its `code` is that of its `cause`, where that is one of the library's errors, and otherwise `EVALUATION_FAILED`.
 *
 * @group Errors
 * @example
 * try {
 *   compile(parse("1 + a.b.c"), defaultContext, { locate: true })({ a: {} });
 * } catch (error) {
 *   error instanceof EvaluationError && [String(error.node), error.span.start]; // => ["a.b.c", 4]
 * }
 */
export class EvaluationError extends EspalierError {
  override name = "EvaluationError";
  /** What was thrown. */
  declare readonly cause: unknown;
  /** The cause's message, without the place. */
  readonly reason: string;
  /** The innermost node that failed. */
  readonly node: Expr;
  /** Its place in the text that it was parsed from, or else in an excerpt of the printed tree. */
  readonly span: Span;

  constructor(cause: unknown, node: Expr, span: Span) {
    const reason = reasonOf(cause);
    super(cause instanceof EspalierError ? cause.code : "EVALUATION_FAILED", `${reason}\n${underline(span)}`, {
      cause,
    });
    this.reason = reason;
    this.node = node;
    this.span = span;
  }
}
