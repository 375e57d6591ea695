/**
 * The stable codes that {@link EspalierError} carries. The manual's page on errors says what each one means.
 *
 * @group Errors
 * @example
 * const code: ErrorCode = "NO_MATCH";
 */
export type ErrorCode =
  | "NOT_AN_EXPRESSION"
  | "NOT_A_GRAMMAR"
  | "NOT_A_TRANSFORM"
  | "NOT_A_CONTEXT"
  | "NOT_A_DOMAIN"
  | "INVALID_ARGUMENT"
  | "WRONG_ARITY"
  | "NOT_A_LEAF"
  | "CHILD_OUT_OF_RANGE"
  | "NATIVE_OPERATOR"
  | "UNRELATED_DOMAINS"
  | "OUTSIDE_DOMAIN"
  | "INVALID_GRAMMAR"
  | "NO_MATCH"
  | "UNEXPECTED_MATCH"
  | "MISSING_ARGUMENT"
  | "MISSING_VARIABLE"
  | "MISSING_ENV_KEY"
  | "MISSING_EXTERNAL_TRANSFORM"
  | "UNKNOWN_TAG"
  | "NOT_ASSIGNABLE"
  | "FORBIDDEN_KEY"
  | "SANDBOX_VIOLATION"
  | "EVALUATION_FAILED"
  | "NOT_AWAITED"
  | "SYNTAX_ERROR"
  | "UNSUPPORTED_SYNTAX"
  | "FREE_NAME"
  | "LIMIT_EXCEEDED"
  | "STACK_OVERFLOW"
  | "NOT_PRINTABLE"
  | "NOT_STORABLE"
  | "INVALID_DATA"
  | "UNSUPPORTED_VERSION"
  | "INVALID_RULE"
  | "REWRITE_CYCLE"
  | "REWRITE_BUDGET"
  | "INVALID_EDIT"
  | "UNKNOWN_VARIABLE"
  | "UNKNOWN_FIELD"
  | "UNKNOWN_FUNCTION"
  | "WRONG_TYPE"
  | "INVALID_CONSTANT"
  | "NEEDS_ASYNC"
  | "REFUSED"
  | "INVALID_INPUT"
  | "NOT_CHECKED"
  | "CIRCULAR_FORMULAS"
  | "NAME_CONFLICT";

/**
 * The base of every error that the library raises. Test its `code`: messages may improve between releases.
 *
 * @group Errors
 * @example
 * try {
 *   left(lit(1));
 * } catch (error) {
 *   error instanceof EspalierError && error.code; // => "CHILD_OUT_OF_RANGE"
 * }
 */
export class EspalierError extends Error {
  override name = "EspalierError";
  /** What kind of fault this is. It never changes between releases. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function fail(code: ErrorCode, message: string): never {
  throw new EspalierError(code, message);
}
