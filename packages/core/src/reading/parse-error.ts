import { type ErrorCode, EspalierError } from "../errors.js";
import type { Span } from "../nodes/node.js";
import { underline } from "../writing/underline.js";

/**
 * Text that cannot be read. Its message names the cause and underlines the place.
 *
 * @group Errors
 * @example
 * try {
 *   parse("a + * b");
 * } catch (error) {
 *   error instanceof ParseError && [error.offset, error.line, error.column]; // => [4, 1, 5]
 * }
 */
export class ParseError extends EspalierError {
  override name = "ParseError";
  /** The cause alone, without the place. */
  readonly reason: string;
  /** The text at fault. */
  readonly span: Span;
  /** Where the fault starts, in UTF-16 units from 0. */
  readonly offset: number;
  /** Its line, from 1. */
  readonly line: number;
  /** Its column, in UTF-16 units from 1. A byte-order mark takes no column. */
  readonly column: number;
  /** Texts that could replace the span, the likeliest first. Often there is none. */
  readonly suggestions: readonly string[];

  constructor(
    code: ErrorCode,
    reason: string,
    span: Span,
    more: { suggestions?: readonly string[]; cause?: unknown } = {},
  ) {
    const lines = span.source
      .slice(0, span.start)
      .replace(/^\ufeff/, "")
      .split(/\r\n|[\n\r\u2028\u2029]/);
    const column = (lines.at(-1) as string).length + 1;
    super(
      code,
      `${reason} (line ${lines.length}, column ${column})\n${underline(span)}`,
      more.cause === undefined ? undefined : more,
    );
    this.reason = reason;
    this.span = span;
    this.offset = span.start;
    this.line = lines.length;
    this.column = column;
    this.suggestions = more.suggestions ?? [];
  }
}
