import type { ErrorCode, Expr, Span } from "@espalier/core";
import type { Type } from "../typing/type.js";

/**
 * One thing that is wrong with an expression.
 *
 * @group Checking
 * @example
 * const [problem] = defineChecker({ variables: { price: types.number } }).check("prise").problems;
 * [problem?.code, problem?.suggestions]; // => ["UNKNOWN_VARIABLE", ["price"]]
 */
export interface Problem {
  /** What kind of problem it is. It never changes between releases. */
  readonly code: ErrorCode;
  /** What is wrong, in the language's words, without the place. */
  readonly message: string;
  /** The text at fault. A node that was built, and not parsed, has its own printed text as the source. */
  readonly span: Span;
  /** Texts that may be meant in place of the span, the likeliest first. */
  readonly suggestions: readonly string[];
}

/** An operand, as checking found it. */
export interface Operand {
  /** As it was written. */
  readonly node: Expr;
  /** Its own type, before any conversion. */
  readonly type: Type;
  /** Whether its value is known already. */
  readonly isConstant: boolean;
  /** That value. */
  readonly value?: unknown;
}

/** The parts of a problem to change, or a message alone. With no problem at hand, it makes one. */
export type Review = (place: {
  readonly node: Expr;
  readonly operands: readonly Operand[];
  readonly problem: Problem | undefined;
}) => string | (Partial<Problem> & { readonly message: string }) | undefined;
