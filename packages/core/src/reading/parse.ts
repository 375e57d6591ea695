import { checkLimit, checkOptions, refuse } from "../arguments.js";
import { checkDomain, defaultDomain } from "../domains/domain.js";
import { syntaxOf } from "../syntax/syntax.js";
import type { Domain, ExprIn } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { Lexer } from "./lexer.js";
import { ParseError } from "./parse-error.js";
import { Parser } from "./parser.js";

export const MAX_DEPTH = 1_000;
const MAX_LENGTH = 1_000_000;
const OPTIONS = ["domain", "syntax", "maxLength", "maxDepth"];

/**
 * What {@link parse} takes beside the text.
 *
 * @group Text
 * @example
 * const options: ParseOptions = { maxLength: 200, maxDepth: 10 };
 * parse("(1)", options).tag; // => "terminal"
 */
export interface ParseOptions<D extends Domain = Domain> {
  /** The domain to build in. Its operators are read, its hooks run, and its grammar checks each operator. */
  readonly domain?: D;
  /** A domain whose operators to read, without building in it: for a rule's pattern, or text that is not checked yet. */
  readonly syntax?: Domain;
  /** The most characters to accept. The default is 1,000,000. */
  readonly maxLength?: number;
  /** The most levels of brackets, prefix operators and right-grouping operators. The default is 1,000. */
  readonly maxDepth?: number;
}

/**
 * Reads JavaScript's expression syntax. A name becomes a variable, but for `true`, `false`, `null`, `undefined`,
 * `NaN` and `Infinity`. Nothing is evaluated.
 *
 * @throws {@link ParseError} for bad text, for syntax that has no node (functions, `new`, spread), or past a limit.
 * @throws `OUTSIDE_DOMAIN` where the domain's grammar refuses the tree.
 * @group Text
 * @example
 * evaluate(parse("(b - a) / b * 100"), defaultContext, { a: 45, b: 50 }); // => 10
 */
export function parse<D extends Domain = Domain>(text: string, options?: ParseOptions<D>): ExprIn<D>;
export function parse(text: string, options?: ParseOptions): Expr {
  if (typeof text !== "string") refuse("parse", "a string", text);
  if (options !== undefined) checkOptions("parse", options, OPTIONS);
  const { domain = defaultDomain, syntax = domain, maxLength = MAX_LENGTH, maxDepth = MAX_DEPTH } = options ?? {};
  checkDomain("parse", domain);
  checkDomain("The option syntax", syntax);
  checkLimit("maxLength", maxLength);
  checkLimit("maxDepth", maxDepth);
  if (text.length > maxLength) {
    const reason = `The text is longer than the limit of ${maxLength} characters. The option maxLength raises it.`;
    throw new ParseError("LIMIT_EXCEEDED", reason, { source: text, start: Math.floor(maxLength), end: text.length });
  }
  return new Parser(new Lexer(text, syntaxOf(syntax)), domain, maxDepth).parse();
}
